"""The options of an export, which change a file but not the part."""

from gearcad.base.declared import Declared
from gearcad.base.language import LANGUAGES
from gearcad.base.parameters import Parameter
from gearcad.geometry.outline import TOLERANCE

_GROUP = "Output"


class Output(Declared):
    tolerance: Parameter[float | None] = Parameter(
        float,
        "Tolerance",
        "Largest distance between the exact and the exported shape. By default 0.0001 for solids, 0.001 for "
        "outlines and 0.01 for meshes, and finer below module 1.",
        unit="mm",
        minimum=TOLERANCE.minimum,
        maximum=TOLERANCE.maximum,
        group=_GROUP,
    )
    kerf: Parameter[float] = Parameter(
        float,
        "Kerf",
        "Width of the cut. Outlines move outward and holes inward by half of it; solids stay as they are.",
        unit="mm",
        default=0.0,
        minimum=0,
        maximum=100,
        group=_GROUP,
    )
    r12: Parameter[bool] = Parameter(
        bool, "DXF R12", "Write DXF R12, for older importers.", default=False, group=_GROUP
    )
    lines_only: Parameter[bool] = Parameter(
        bool, "Lines only", "Write outlines with straight segments and no arcs.", default=False, group=_GROUP
    )
    inch: Parameter[bool] = Parameter(
        bool,
        "Inches",
        "Write the DXF in inches. Parameters stay in millimetres.",
        default=False,
        group=_GROUP,
    )
    reference: Parameter[bool] = Parameter(
        bool,
        "Reference",
        "Add pitch circles and names to outlines, on a layer of their own.",
        default=False,
        group=_GROUP,
    )
    lang: Parameter[str] = Parameter(
        str,
        "Language",
        "Language of data sheets, figures, reports and drawings.",
        default="en",
        choices=LANGUAGES,
        group=_GROUP,
    )
