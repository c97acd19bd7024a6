"""Files: one format a module, each loaded only when it is asked for."""
