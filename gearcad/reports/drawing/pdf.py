"""A drawing as a PDF: the same sheets as the DXF, one A3 page each."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import matplotlib
from ezdxf.addons.drawing import Frontend, RenderContext, config
from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
from ezdxf.fonts import fonts
from ezdxf.npshapes import to_matplotlib_path
from ezdxf.render.hatching import hatch_entity
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch

from gearcad.base.language import Translator
from gearcad.base.units import INCH
from gearcad.model.diagram import A3
from gearcad.model.drawing import DrawingSheet
from gearcad.reports.canvas import saved, styled
from gearcad.reports.drawing.options import DrawingOptions
from gearcad.reports.drawing.sheets import draw_sheet, drawing_document

# matplotlib's own font is sure to be there, and has Greek and Cyrillic.
_FONT = Path(matplotlib.get_data_path()) / "fonts" / "ttf" / "DejaVuSans.ttf"
_LOOK = config.Configuration(
    background_policy=config.BackgroundPolicy.WHITE,
    color_policy=config.ColorPolicy.BLACK,
    lineweight_scaling=2.5,
)


class _Backend(MatplotlibBackend):
    def draw_filled_paths(self, paths: Iterable[Any], properties: Any) -> None:
        # Letters keep their own winding: ezdxf's search for holes fills half of the diameter sign.
        if outlines := [path for path in paths if len(path)]:
            self.ax.add_artist(PathPatch(to_matplotlib_path(outlines), color=properties.color, linewidth=0))


def _draw_out_hatches(space: Any) -> None:
    """ezdxf would move each pattern at random, and the bytes would vary."""
    for hatch in space.query("HATCH"):
        for start, end in hatch_entity(hatch, jiggle_origin=False):
            space.add_line(start, end, {"layer": hatch.dxf.layer})
        space.delete_entity(hatch)


def drawing_pdf(sheets: Sequence[DrawingSheet], name: str, options: DrawingOptions, tr: Translator) -> bytes:
    pages = []
    with styled():
        if not fonts.font_manager.has_font(_FONT.name):
            fonts.font_manager.scan_folder(_FONT.parent)
        for index in range(len(sheets)):
            document = drawing_document(_FONT.name, tr)
            size = A3 * draw_sheet(document, 0j, sheets, index, options, tr).file_scale
            _draw_out_hatches(document.modelspace())
            pages.append(Figure(figsize=(A3.real / INCH, A3.imag / INCH)))
            axes = pages[-1].add_axes((0, 0, 1, 1))
            Frontend(RenderContext(document), _Backend(axes, adjust_figure=False), _LOOK).draw_layout(
                document.modelspace()
            )
            axes.set(xlim=(0, size.real), ylim=(0, size.imag), aspect="auto")
        return saved(pages, "pdf", name)
