"""Bodies turned into the solids of a CAD kernel: one builder, and an adapter for each kernel."""
