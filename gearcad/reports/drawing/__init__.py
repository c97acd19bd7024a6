"""Workshop drawings: A3 sheets with real dimensions, as DXF or PDF."""
