"""How thin the metal under the teeth may be: the rim thickness factor YB of ISO 6336-3.

YB = 1.6 ln(2.242 h / sR) for a rim sR of 0.5 to 1.2 tooth depths h under external teeth, and
YB = 1.15 ln(8.324 mn / sR) for 1.75 to 3.5 modules round a ring. A thicker rim costs nothing, and a thinner one
is outside the method. The figures are those on which public implementations agree.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from gearcad.base.messages import Message
from gearcad.parts.blank.toothed_rim import SOLID_RIM


class RimRule(NamedTuple):
    least: float  # mm
    solid: float
    slope: float
    reference: float

    def factor(self, thickness: float) -> float:
        return max(self.slope * math.log(self.reference / thickness), 1)

    def warnings(self, thickness: float, advice: Message) -> Iterator[Message]:
        if thickness < self.least - 1e-9:
            yield Message(
                "The rim under the teeth is thin: {thickness:.3f} mm, and ISO 6336-3 wants {least:.3f} mm or more. {advice}",
                thickness=thickness,
                least=self.least,
                advice=advice,
            )

    def notes(self, thickness: float) -> Iterator[Message]:
        if self.least - 1e-9 <= thickness < self.solid - 1e-9:
            yield Message(
                "A rim of {thickness:.3f} mm raises the root stress {factor:.2f} times, by ISO 6336-3. "
                "From {solid:.3f} mm on it does not.",
                thickness=thickness,
                factor=self.factor(thickness),
                solid=self.solid,
            )


def external_rim(tooth_depth: float) -> RimRule:
    return RimRule(0.5 * tooth_depth, SOLID_RIM * tooth_depth, 1.6, 2.242 * tooth_depth)


def internal_rim(module: float) -> RimRule:
    return RimRule(1.75 * module, 3.5 * module, 1.15, 8.324 * module)
