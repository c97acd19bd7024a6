"""The rows of a drawing's parameter table: name, symbol and value. A gear's follow GOST 2.403-75."""

from typing import Any

from gearcad.gears.external import Gear
from gearcad.gears.rack import Rack
from gearcad.gears.ring import RingGear
from gearcad.reports.words import Words
from gearcad.sprockets.sprocket import Sprocket

Row = tuple[str, str, str]


def table_parts(part: Gear | RingGear | Rack | Sprocket, mate: Any, words: Words) -> list[list[Row]]:
    """Main data, inspection data and reference data."""
    if isinstance(part, Sprocket):
        dimensions = ("pitch_diameter", "pocket_spacing", "root_radius", "flank_radius", "floor_distance")
        main = [_row(part, name, words) for name in ("wire", "pitch", "link_width", "teeth")]
        main.append((words("Profile"), "–", words("GOST 13561-89")))
        reference = [
            _row(part, name, words)
            for name in ("clearance", "plates", "chain_per_turn")
            if getattr(part, name)
        ]
        return [main, [_row(part, name, words) for name in dimensions], reference]
    reference = [_row(part, "transverse_pitch" if isinstance(part, Rack) else "pitch_diameter", words)]
    if isinstance(part, Gear) and part.relief:
        reference += [_row(part, name, words) for name in ("relief_diameter", "relief_depth")]
    if mate:
        reference += [(words("Mating part"), "–", mate.name if mate.name not in _ROLES else words(mate.name))]
        reference += [(words("Teeth of the mate"), "z", str(mate.teeth))]
    return [_main(part, words), _inspection(part, words), reference]


_ROLES = ("pinion", "wheel", "ring", "rack", "sun", "planet")


def _row(part: Any, name: str, words: Words) -> Row:
    member = (part._parameters | part._results)[name]
    limits = getattr(part, f"{name}_limits", None)
    text = (
        "…".join(words.number(value, 3) for value in limits)
        if limits
        else words.number(getattr(part, name), 3)
    )
    # Not every CAD font can put a bar over a letter.
    return words(member.label), member.symbol.replace("\u0304", "") or "–", text


def _main(part: Gear | RingGear | Rack, words: Words) -> list[Row]:
    rows = [_row(part, "module", words), _row(part, "teeth", words)]
    if part.helix_angle:
        hand = (
            words("herringbone")
            if part.herringbone
            else words("right")
            if part.helix_angle > 0
            else words("left")
        )
        rows += [
            (words("Helix angle"), "β", f"{words.number(abs(part.helix_angle))}°"),
            (words("Hand of the helix"), "–", hand),
        ]
    if part.standard_rack:
        rows.append((words("Basic rack"), "–", words(part.basic_rack)))
    else:
        rows.append((words("Pressure angle"), "α", f"{words.number(part.pressure_angle)}°"))
        rows += [_row(part, name, words) for name in ("addendum", "clearance", "root_radius")]
    if not isinstance(part, Rack):
        accuracy = (part.accuracy or "–").replace("GOST", words("GOST"))
        grade, _, standard = (
            accuracy.partition(" ")
            if not accuracy.startswith("ISO")
            else (accuracy.split()[-1], "", "ISO 1328-1")
        )
        rows += [_row(part, "shift", words), (f"{words('Accuracy')} {standard}".strip(), "–", grade)]
    return rows


def _inspection(part: Gear | RingGear | Rack, words: Words) -> list[Row]:
    if isinstance(part, Rack):
        return [_row(part, "tooth_thickness", words)]
    names: list[str] = []
    if part.span_measurable and isinstance(part, Gear):
        names += ["span", "span_teeth"]
    if part.pins_measurable and (not names or "pin" in part._given):
        names += ["over_pins", "pin"]
    if not names:
        names = ["chordal_thickness", "chordal_height"] if part.chordal_thickness else ["tooth_thickness"]
    return [_row(part, name, words) for name in names]
