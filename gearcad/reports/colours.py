"""The colours of figures and diagrams."""

INK, GREY = "#22303c", "#8794a1"
BLUE, ORANGE, GREEN, RED, PURPLE = "#1f6fb2", "#d9822b", "#2a9160", "#c8372d", "#7d52a8"
METALS = ("#cddcea", "#f0dcc0", "#d3e6d6", "#e2d8ec")
