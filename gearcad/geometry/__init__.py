"""Curves, outlines and bodies as plain data. Points in the plane are complex numbers. Knows no gears."""
