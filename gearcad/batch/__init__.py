"""Whole part lists: checking the rows, building them on every core, and laying out sheets."""
