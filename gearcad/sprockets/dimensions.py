"""A sprocket's parameters, and the dimensions that GOST 13561-89 gives it."""

import math
from functools import cached_property
from typing import Any

from gearcad.base.messages import GearcadError
from gearcad.base.parameters import Parameter
from gearcad.base.results import result
from gearcad.base.values import rounded_down, rounded_up
from gearcad.parts.design import Part
from gearcad.sprockets.chain import Chain, chain_size, check_link, missing_size
from gearcad.sprockets.pocket import SLACK, Pocket


def _read_chain(value: Any) -> Chain:
    if isinstance(value, Chain | str):
        return value if isinstance(value, Chain) else Chain(name=value)
    raise GearcadError("{parameter} must be a Chain or the name of a listed one.", parameter="chain")


def _dimension(label: str, help: str, symbol: str = "", group: str = "Dimensions") -> Parameter[float]:
    return Parameter(float, label, help, unit="mm", minimum=0.01, derived=True, group=group, symbol=symbol)


class SprocketDimensions(Part):
    teeth: Parameter[int] = Parameter(
        int,
        "Teeth",
        "Number of teeth, and of pockets.",
        required=True,
        minimum=4,
        maximum=200,
        example=6,
        symbol="z",
    )
    width: Parameter[float] = _dimension(
        "Width",
        "Width of the wheel. By default the link's width and one wire, which leaves side walls.",
        group="Main",
    )
    clearance: Parameter[float] = Parameter(
        float,
        "Clearance",
        "Room all round the link, for printed or cast wheels.",
        unit="mm",
        default=0.0,
        minimum=0,
    )
    chain: Parameter[Chain] = Parameter(
        str,
        "Chain",
        'A listed chain such as "DIN 766 10x28", in place of its sizes.',
        derived=True,
        example="DIN 766 10x28",
        convert=_read_chain,
        group="Chain",
    )
    wire: Parameter[float] = chain_size(Chain.wire.label, Chain.wire.help, "d")
    pitch: Parameter[float] = chain_size(Chain.pitch.label, Chain.pitch.help, "P")
    link_width: Parameter[float] = chain_size(Chain.width.label, Chain.width.help, "b")
    outer_diameter: Parameter[float] = _dimension(
        "Outer diameter", "Diameter of the blank. By default B + 2d.", "C"
    )
    groove_diameter: Parameter[float] = _dimension(
        "Groove diameter", "Diameter of the groove's bottom. By default B − b − d, less the clearance.", "D"
    )
    groove_width: Parameter[float] = _dimension(
        "Groove width", "Width of the groove. By default 1.25 d, and the clearance.", "F"
    )

    def _resolve(self) -> None:
        self._resolve_chain()
        self._derive("name", f"sprocket_{self.wire:g}x{self.pitch:g}_z{self.teeth}")
        self._check_between("clearance", 0, self.wire / 4)
        pocket = self._pocket
        if pocket.past_center(pocket.joint(0.0)) > -0.01 * self.wire:
            raise GearcadError(
                "{parameter} is {value:g}, which leaves no tooth between the pockets: the chain needs a longer "
                "pitch, or the wheel less clearance.",
                parameter="clearance" if self.clearance else "pitch",
                value=self.clearance or self.pitch,
            )
        self._derive("outer_diameter", self.pitch_diameter + 2 * self.wire)
        self._derive("groove_diameter", self._usual_groove_diameter)
        self._derive("groove_width", 1.25 * self.wire + 2 * self.clearance)
        self._check_between("outer_diameter", self._least_outer_diameter, 2 * self.pitch_diameter)
        self._check_between("groove_diameter", 0.01, 2 * self.floor_distance - 0.02)
        self._check_between("groove_width", self.wire, 2 * pocket.disc - 0.02)

    def _resolve_chain(self) -> None:
        chain = self._given.get("chain")
        for name in ("wire", "pitch"):
            self._exclude(name, "chain")
        for name, size in (("wire", "wire"), ("pitch", "pitch"), ("link_width", "width")):
            self._derive(name, getattr(chain, size, None))
            if self._values[name] is None:
                raise missing_size(name)
        check_link(self.wire, self.pitch, self.link_width, "link_width")
        if chain is None:
            self._derive("chain", Chain(wire=self.wire, pitch=self.pitch, width=self.link_width))
        elif chain.width != self.link_width:
            self._values["chain"] = chain.replace(width=self.link_width)

    def _check_between(self, name: str, low: float, high: float) -> None:
        if not low <= self._values[name] <= high:
            raise GearcadError(
                "{parameter} is {value:g}, but for this chain and wheel it must be from {low:.3f} to {high:.3f}.",
                parameter=name,
                value=self._values[name],
                low=rounded_up(low),
                high=rounded_down(high),
            )

    @cached_property
    def _pocket(self) -> Pocket:
        return Pocket(self.wire, self.pitch, self.link_width, self.teeth, self.clearance)

    @property
    def _least_outer_diameter(self) -> float:
        """Every flank must begin inside the blank."""
        return 2 * abs(self._pocket.corner + 1j * self._pocket.rim) + 0.02 * self.wire

    @property
    def _standing_link_diameter(self) -> float:
        """The circle that the inner bars of the standing links touch."""
        return math.sqrt(self.pitch_diameter**2 - self._pocket.swing**2) - self.link_width

    @property
    def _usual_groove_diameter(self) -> float:
        return self.pitch_diameter - self.link_width - self.wire - 2 * self.clearance

    @result("Pitch diameter", "mm", symbol="B")
    def pitch_diameter(self) -> float:
        """Diameter of the circle through the wire centres of the seated chain."""
        return self._pocket.pitch_diameter

    @result("Pocket spacing", "mm", symbol="M")
    def pocket_spacing(self) -> float:
        """Distance between the centres of a pocket's two root arcs."""
        return self._pocket.spacing

    @result("Root radius", "mm", symbol="H")
    def root_radius(self) -> float:
        """Radius of the arcs that leave the floor, with the clearance."""
        return self._pocket.rim

    @result("Flank radius", "mm", symbol="R")
    def flank_radius(self) -> float:
        """Radius of the convex flank, less the clearance."""
        return self._pocket.swing - self._pocket.rim

    @result("Floor distance", "mm", symbol="K")
    def floor_distance(self) -> float:
        """From the axis to a pocket's floor, less the clearance."""
        return self._pocket.seat - self._pocket.rim

    @result("Tip diameter", "mm")
    def tip_diameter(self) -> float:
        """Where the middle profile ends: on the outer circle, or where the flanks meet."""
        return min(2 * self._pocket.point_radius(0), self.outer_diameter)

    @result("Pointed")
    def pointed(self) -> bool:
        """Whether the middle profile's flanks meet inside the outer circle."""
        return self.tip_diameter < self.outer_diameter

    @result("Chain hauled in one turn", "mm", group="Running")
    def chain_per_turn(self) -> float:
        """Two links for each tooth."""
        return 2 * self.teeth * self.pitch

    @result("Speed ripple", "%", group="Running")
    def speed_ripple(self) -> float:
        """How far a long strand's least speed falls below its greatest, as the polygon turns."""
        return 100 * (1 - 2 * self._pocket.seat / self.pitch_diameter)

    @result("Pitch stretch that a pocket accepts", "%", group="Running")
    def pitch_stretch(self) -> float:
        """The stretch at which one flat link fills its pocket."""
        return 100 * (SLACK + 2 * self.clearance / self.pitch)

    @result("Pitch stretch over half a turn", "%", group="Running")
    def wrapped_pitch_stretch(self) -> float:
        """The stretch at which the links of half a turn have used up that room between them."""
        return self.pitch_stretch / (2 * (self.teeth // 2) + 1)
