"""An inspection's readings against their tolerances."""

import math
from typing import Any

import numpy as np

from gearcad.base.language import Translator
from gearcad.base.messages import GearcadError, Message
from gearcad.families.cylindrical.accuracy.quantities import QUANTITIES
from gearcad.families.cylindrical.inspection.errors import departures
from gearcad.families.cylindrical.inspection.inspection import InspectionDesign
from gearcad.families.cylindrical.inspection.measures import Measure
from gearcad.families.cylindrical.inspection.traces import Trace
from gearcad.reports import canvas
from gearcad.reports.canvas import Axes, Figure
from gearcad.reports.colours import BLUE, GREEN, ORANGE, RED

_BAND: dict[str, Any] = {"color": GREEN, "alpha": 0.16, "linewidth": 0}
# The total error first.
_OF_TRACE = {
    "kinematic": ("kinematic", "local_kinematic", "tooth_cyclic"),
    "center_distance_deviation": ("radial_composite", "local_radial_composite"),
}


def readings(inspection: InspectionDesign, tr: Translator) -> Figure:
    series, traces = departures(inspection.series, inspection.gear), inspection.turn.traces
    measures = {measure.name: measure for measure in inspection.measures}
    contact = [measure for name, measure in measures.items() if name.startswith("contact_")]
    count = max(len(series) + len(traces) + bool(contact), 1)
    rows, title = (
        math.ceil(count / 2),
        tr.heading(Message("Readings against their tolerances"), inspection.name),
    )
    figure, panels = canvas.new_figure(title, (10, 1 + 2.5 * rows), rows, min(count, 2))
    limits = _limits(inspection)
    for axes, (name, values) in zip(panels, series.items(), strict=False):
        own = [measure for key, measure in measures.items() if key.endswith(name)]
        colour = RED if any(measure.passed is False for measure in own) else BLUE
        axes.plot(
            np.arange(len(values)) + 1, np.multiply(values, tr.scale("µm")), "o-", color=colour, markersize=3
        )
        if band := _band(name, values, limits):
            axes.axhspan(*np.multiply(band, tr.scale("µm")), label=_band_label(inspection, tr), **_BAND)
        label = tr("Additional shift") if name == "additional_shift" else tr(QUANTITIES[name].label)
        sizes = " … ".join(tr.value(measure.value, "µm") for measure in own)
        if name == "cumulative_pitch" and (sector := measures.get("sector_pitch")):
            sizes = f"Fp = {sizes};  Fpk (k = {inspection.turn.pitches}) = {tr.value(sector.value, 'µm')}"
        axes.set(
            title=f"{label}\n{sizes} {tr.unit('µm')}",
            xlabel=tr("reading"),
        )
        canvas.whole_ticks(axes)
        axes.margins(y=0.15)
    for axes, (name, trace) in zip(panels[len(series) :], traces.items(), strict=False):
        _trace(
            axes, trace, [measures[key] for key in _OF_TRACE[name] if key in measures], limits, inspection, tr
        )
    if contact:
        _contact(panels[count - 1], contact, limits, inspection, tr)
    for axes in panels[count:]:
        axes.remove()
    if any(axes.get_legend_handles_labels()[0] for axes in figure.axes):
        canvas.legend(figure)
    return figure


def _trace(
    axes: Axes,
    trace: Trace,
    measures: list[Measure],
    limits: dict[str, float | None],
    inspection: InspectionDesign,
    tr: Translator,
) -> None:
    colour = RED if any(measure.passed is False for measure in measures) else BLUE
    closed = np.append(trace.values, trace.values[0]) * tr.scale("µm")
    axes.plot(np.append(trace.angles, 360), closed, color=colour)
    if band := _band(measures[0].name, trace.values.tolist(), limits):
        axes.axhspan(*np.multiply(band, tr.scale("µm")), label=_band_label(inspection, tr), **_BAND)
    sizes = ";  ".join(f"{QUANTITIES[m.name].symbol} = {tr.value(m.value, 'µm')}" for m in measures)
    axes.set(
        title=f"{tr(measures[0].label)}\n{sizes} {tr.unit('µm')}",
        xlabel=tr("angle of the gear, °"),
        xticks=range(0, 361, 60),
        xlim=(0, 360),
    )
    axes.margins(y=0.15)


def spectrum(inspection: InspectionDesign, tr: Translator) -> Figure:
    traces = {name: trace for name, trace in inspection.turn.traces.items() if trace.spectrum.size}
    if not traces:
        raise GearcadError(
            "A spectrum needs readings against a master gear: kinematic or center_distance_deviation."
        )
    title = tr.heading(Message("Spectrum"), inspection.name)
    figure, panels = canvas.new_figure(title, (10, 1.2 + 2.6 * len(traces)), len(traces))
    for axes, (name, trace) in zip(panels, traces.items(), strict=True):
        sizes = trace.spectrum * tr.scale("µm")
        # Up to the third multiple of the tooth frequency, or farther if there is something to see.
        last = max(
            min(3 * trace.teeth + 2, len(sizes)), int(np.flatnonzero(sizes >= sizes.max() / 20)[-1]) + 1
        )
        harmonics = np.arange(1, last + 1)
        of_teeth = harmonics % trace.teeth == 0
        for chosen, colour, label in (
            (~of_teeth, BLUE, tr("harmonics of the turn")),
            (of_teeth, ORANGE, tr("tooth frequency and its multiples")),
        ):
            axes.vlines(harmonics[chosen], 0, sizes[:last][chosen], colour, linewidth=2.2, label=label)
        axes.set(
            title=tr(QUANTITIES[_OF_TRACE[name][0]].label),
            xlabel=tr("cycles in a turn"),
            ylabel=f"{tr('twice the amplitude')}, {tr.unit('µm')}",
            xlim=(0, last + 1),
        )
        axes.set_ylim(bottom=0)
        axes.grid(alpha=0.3)
        canvas.whole_ticks(axes)
    canvas.legend(figure)
    return figure


def _limits(inspection: InspectionDesign) -> dict[str, float | None]:
    """Those of the required accuracy, or else those of the grade that each measure earned."""
    if inspection.accuracy:
        return {measure.name: measure.limit for measure in inspection.measures}
    tables, limits = inspection.tables, {}
    if tables:
        cells = {m.name: tables.peek(m.name, m.grade) for m in inspection.measures if m.grade}
        limits = {name: cell.value if cell else None for name, cell in cells.items()}
    return limits


def _band_label(inspection: InspectionDesign, tr: Translator) -> str:
    if inspection.accuracy:
        return tr("tolerance of {accuracy}", accuracy=inspection.accuracy)
    return tr("tolerance of the grade earned")


def _band(name: str, values: list[float], limits: dict[str, float | None]) -> tuple[float, float] | None:
    if name == "additional_shift":
        least, greatest = limits.get("least_additional_shift"), limits.get("greatest_additional_shift")
        return None if least is None or greatest is None else (least, greatest)
    limit = limits.get(name)
    if limit is None:
        return None
    # A spread may lie anywhere, so its band is centred on the readings.
    middle = (min(values) + max(values)) / 2
    return (
        (-limit, limit)
        if name in ("base_pitch", "single_pitch")
        else (middle - limit / 2, middle + limit / 2)
    )


def _contact(
    axes: Axes,
    measures: list[Measure],
    limits: dict[str, float | None],
    inspection: InspectionDesign,
    tr: Translator,
) -> None:
    for row, measure in enumerate(measures):
        if (least := limits.get(measure.name)) is not None:
            axes.barh(row, 100 - least, 0.8, least, label=_band_label(inspection, tr), **_BAND)
        axes.barh(row, measure.value, 0.35, color=RED if measure.passed is False else BLUE)
    names = [tr("height") if measure.name == "contact_height" else tr("length") for measure in measures]
    shares = " / ".join(tr.value(measure.value, "%") for measure in measures)
    axes.set(
        yticks=range(len(measures)),
        yticklabels=names,
        xlim=(0, 100),
        xlabel="%",
        title=f"{tr('Contact pattern')}: {shares} %",
    )
