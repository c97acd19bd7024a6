"""Involute gears, rings and racks."""
