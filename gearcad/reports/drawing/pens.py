"""How each layer of a drawing or a diagram is drawn."""

from typing import NamedTuple

from gearcad.reports.colours import BLUE, GREEN, INK, ORANGE, PURPLE, RED

# Dashes and gaps, in millimetres of paper.
PATTERNS = {"CENTER": (15.0, 2.0, 1.0, 2.0), "DASHED": (3.0, 1.5)}


class Pen(NamedTuple):
    width: float  # mm
    pattern: str = ""
    colour: str = INK


PENS = {
    "OUTLINE": Pen(0.5),
    "THIN": Pen(0.18),
    "HATCH": Pen(0.18),
    "DIMENSIONS": Pen(0.18),
    "TABLE": Pen(0.25),
    "FRAME": Pen(0.5),
    "CENTER": Pen(0.18, "CENTER"),
    "HIDDEN": Pen(0.35, "DASHED"),
    "WORKING": Pen(0.25, "CENTER", RED),
    "REFERENCE": Pen(0.25, "CENTER", GREEN),
    "BASE": Pen(0.25, "DASHED", PURPLE),
    "ACTION": Pen(0.35),
    "ACTIVE": Pen(1.0, colour=RED),
    "FIRST": Pen(1.0, colour=BLUE),
    "SECOND": Pen(1.0, colour=ORANGE),
    "POSITIVE": Pen(0.25, colour=GREEN),
    "NEGATIVE": Pen(0.25, colour=RED),
}
