"""Figures, drawn with matplotlib from the same geometry as the exports."""
