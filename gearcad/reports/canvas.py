"""The figures' common look, and the strokes that they are made of. Points are complex numbers."""

import contextlib
import io
import threading
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import matplotlib
import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator, ScalarFormatter

from gearcad.base.language import Translator
from gearcad.geometry.arrays import Numbers, Points, to_xy
from gearcad.geometry.outline import Region
from gearcad.reports.colours import GREY, INK

DASH_DOT = (0, (9, 2, 1.5, 2))

_ONE_AT_A_TIME = threading.RLock()
_STYLE = {
    "font.size": 9,
    "axes.titlesize": 10,
    "axes.edgecolor": GREY,
    "axes.formatter.useoffset": False,
    "lines.linewidth": 1.0,
    "legend.frameon": False,
    "figure.constrained_layout.h_pad": 0.1,
    "hatch.linewidth": 0.4,
    "text.parse_math": False,  # a part's name may hold dollar signs
    "svg.hashsalt": "gearcad",
    "pdf.fonttype": 42,
    "savefig.dpi": 130,
}


@contextlib.contextmanager
def styled() -> Iterator[None]:
    """matplotlib's settings are global, so threads take turns, and each puts back what it found."""
    with _ONE_AT_A_TIME, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def saved(figures: Sequence[Figure], extension: str, name: str) -> bytes:
    """Without dates, so that the bytes repeat. Only a PDF takes more than one figure.

    The name is the file's title too, since the font may lack some of its letters.
    """
    stream, metadata = io.BytesIO(), {"Title": name}
    if extension == "pdf":
        from matplotlib.backends.backend_pdf import PdfPages

        with PdfPages(stream, metadata=metadata | {"CreationDate": None}) as pages:
            for figure in figures:
                pages.savefig(figure)
    else:
        undated = {"Date": None} if extension == "svg" else {}
        figures[0].savefig(stream, format=extension, metadata=metadata | undated)
    return stream.getvalue()


def new_figure(
    title: str, size: tuple[float, float], rows: int = 1, columns: int = 1, **grid: Any
) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=size, layout="compressed")
    figure.suptitle(title if len(title) <= 90 else title[:89] + "…", fontsize=11)
    return figure, list(figure.subplots(rows, columns, squeeze=False, **grid).flat)


def legend(figure: Figure, place: str = "outside lower center", columns: int = 3) -> None:
    """One for the whole figure, outside the axes, where it covers nothing."""
    entries: dict[str, Any] = {}
    for axes in figure.axes:
        handles, labels = axes.get_legend_handles_labels()
        entries |= dict(zip(labels, handles, strict=True))
    if matplotlib.__version_info__ >= (3, 7):
        figure.legend(entries.values(), entries.keys(), loc=place, ncols=columns)  # type: ignore[call-overload]
        return
    # The FreeCAD of Debian 12 has matplotlib 3.6, which makes no room for a legend.
    is_below = "lower" in place
    drawn = figure.legend(
        entries.values(), entries.keys(), loc="lower center" if is_below else "center right", ncols=columns
    )
    box = drawn.get_window_extent().transformed(figure.transFigure.inverted())
    figure.set_layout_engine("compressed", rect=(0, box.y1, 1, 1 - box.y1) if is_below else (0, 0, box.x0, 1))


def frame(axes: Axes, low: complex, high: complex, tr: Translator) -> None:
    """Show this box, at true proportions."""
    axes.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag), aspect="equal", xlabel=tr.unit("mm"))
    axes.locator_params(nbins=6)
    if tr.in_inches():
        for axis, ends in ((axes.xaxis, (low.real, high.real)), (axes.yaxis, (low.imag, high.imag))):
            start, end = (tr.scale() * value for value in ends)
            marks = [
                mark
                for mark in MaxNLocator(6, steps=[1, 2, 2.5, 5, 10]).tick_values(start, end)
                if start <= mark <= end
            ]
            axis.set_ticks([mark / tr.scale() for mark in marks], [tr.number(mark) for mark in marks])


class _CommaFormatter(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return super().__call__(x, pos).replace(".", ",")


def use_decimal_comma(figure: Figure) -> None:
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), ScalarFormatter):
            axis.set_major_formatter(_CommaFormatter())


def whole_ticks(axes: Axes) -> None:
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def bounds(points: Numbers, margin: float = 0.05) -> tuple[complex, complex]:
    low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
    extra = margin * max((high - low).real, (high - low).imag) * (1 + 1j)
    return low - extra, high + extra


def stroke(axes: Axes, points: Numbers, color: str = INK, **style: Any) -> None:
    axes.plot(np.real(points), np.imag(points), color=color, **style)


def dot(axes: Axes, point: complex, color: str, label: str = "", marker: str = "o") -> None:
    stroke(
        axes,
        [point],
        color,
        marker=marker,
        linestyle="",
        markeredgecolor="white",
        markersize=7,
        label=label,
        zorder=9,
    )


def arc(
    radius: float, center: complex = 0j, start: float = 0, end: float = 2 * np.pi, count: int = 720
) -> Points:
    return center + radius * np.exp(1j * np.linspace(start, end, count))


def fill(axes: Axes, loops: Sequence[Points], color: Any, **style: Any) -> None:
    """The first loop, less the others."""
    ordered = [loops[0], *(loop[::-1] for loop in loops[1:])]
    path = Path.make_compound_path(*(Path(to_xy(np.append(loop, loop[0])), closed=True) for loop in ordered))
    # As an artist, since working out the limits of a long path is slow and `frame` sets them.
    patch = PathPatch(path, **{"facecolor": color, "edgecolor": INK, "linewidth": 0.8} | style)
    (axes.add_patch if "label" in style else axes.add_artist)(patch)


def loops_of(region: Region, turn: complex = 1, offset: complex = 0, coarser: float = 2) -> list[Points]:
    tolerance = region.drawn_tolerance(coarser)
    return [loop.chords(tolerance) * turn + offset for loop in region.loops]


def dimension(
    axes: Axes,
    start: complex,
    end: complex,
    text: str,
    label_at: complex | None = None,
    ha: str = "center",
    va: str = "center",
) -> None:
    """A double arrow, with its text on it or at a place of its own."""
    arrow = {"arrowstyle": "<->", "color": INK, "linewidth": 0.8, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", (end.real, end.imag), (start.real, start.imag), arrowprops=arrow)
    at = (start + end) / 2 if label_at is None else label_at
    box = {"facecolor": "white", "edgecolor": "none", "pad": 1.2, "alpha": 0.9}
    axes.text(at.real, at.imag, text, bbox=box, zorder=10, ha=ha, va=va)


def sized(tr: Translator, label: str, symbol: str, value: float, decimals: int = 3, unit: str = "mm") -> str:
    return f"{label} {symbol} = {tr.size(value, unit, decimals)}".strip()
