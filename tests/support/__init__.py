"""Independent references for the tests. Nothing here imports gearcad's geometry."""
