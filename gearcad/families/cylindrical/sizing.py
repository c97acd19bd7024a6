"""The smallest pair that carries a duty."""

import math
from collections.abc import Mapping
from typing import Any

from gearcad.base.components import like
from gearcad.base.given import read_each
from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import Parameter
from gearcad.families.cylindrical.drives.pair import GearPair, GearPairDesign
from gearcad.families.cylindrical.standards import preferred_modules
from gearcad.families.cylindrical.tooth_form import MOST_TEETH
from gearcad.families.cylindrical.train.request import TrainRequest
from gearcad.parts.public import to_private, to_public

# Rules of thumb: the pinion's teeth, and the widths in modules, of which none may exceed its diameter.
_PINIONS, _WIDTHS = range(19, 27), range(5, 13)
_LEAST_MODULE = 0.3
_FEWEST_TEETH = _WIDTHS[0]
SIZING = {
    "ratio": like(
        TrainRequest,
        "ratio",
        help="Of the pair, such as 4 or 7:2.",
        derived=False,
    ),
    "pinion_teeth": Parameter(
        int,
        "Teeth",
        "Of the first gear. By default, what suits the ratio best, with 19 to 26 on the smaller gear.",
        minimum=_FEWEST_TEETH,
        maximum=250,
        name="pinion_teeth",
    ),
}
# What sizing chooses, or what presumes a size.
CHOSEN = (
    "module",
    "transverse_module",
    "diametral_pitch",
    "circular_pitch",
    "width",
    "teeth",
    "center_distance",
    "tip_diameter",
    "rack",
    "pitch_height",
    "gears",
)


def sized(values: Mapping[str, Any]) -> GearPairDesign:
    own = read_each("size_pair", SIZING, {name: values.get(name) for name in SIZING})
    others = {name: value for name, value in values.items() if name not in SIZING}
    for name in others.keys() & CHOSEN:
        raise GearcadError(
            "{parameter} is what sizing chooses, or depends on it: leave it out.", parameter=name
        )
    for name, declared, given in (("ratio", SIZING, own), ("speed", GearPairDesign.parameters(), others)):
        if given.get(name) is None:
            raise declared[name].missing_error()
    teeth, refusal, failed = _teeth(own["ratio"], own.get("pinion_teeth")), None, None
    _check_teeth(own["ratio"], teeth)
    widths = [width for width in _WIDTHS if width <= min(teeth)]
    for module in (module for module in preferred_modules(1) if module >= _LEAST_MODULE):
        for width in widths:
            try:
                pair = GearPairDesign.make(
                    {**others, "teeth": teeth, "module": module, "width": round(width * module, 6)}
                )
            except GearcadError as error:  # a bore, say, that only a larger gear has room for
                refusal = error
                continue
            failed = (
                [finding for finding in pair.rating.findings() if not finding.check.passed]
                if pair.rating
                else []
            )
            if not failed:
                return pair
    if failed is None and refusal:
        raise refusal
    assert failed
    reason = (
        failed[-1].fallback
        if failed[-1].check.name.startswith("rated")
        else Message("Use less load, or a stronger material.")
    )
    raise GearcadError("No standard module carries this duty. {advice}", advice=reason)


def _teeth(ratio: float, first: int | None) -> tuple[int, int]:
    if first:
        return first, round(first * ratio)
    step = max(ratio, 1 / ratio)
    small = min(_PINIONS, key=lambda teeth: round(abs(math.log(round(teeth * step) / teeth / step)), 9))
    return (small, round(small * step)) if ratio >= 1 else (round(small * step), small)


def _check_teeth(ratio: float, teeth: tuple[int, int]) -> None:
    if min(teeth) < _FEWEST_TEETH or max(teeth) > MOST_TEETH:
        raise GearcadError(
            "{parameter} is {value:g}, which gives {first} and {second} teeth, but sizing takes from {low} to {high}: "
            "change pinion_teeth, or part the ratio into stages.",
            parameter="ratio",
            value=ratio,
            first=teeth[0],
            second=teeth[1],
            low=_FEWEST_TEETH,
            high=MOST_TEETH,
        )


def size_pair(**values: Any) -> GearPair:
    """The pair of the smallest module of the first series, and then the least width, whose safeties pass.

    Give `ratio`, `torque` or `power`, `speed` and `material`. It takes `pinion_teeth`, and a pair's other keywords.
    """
    return to_public(sized(to_private(values)))
