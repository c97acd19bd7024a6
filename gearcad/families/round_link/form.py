"""What is made of a sprocket's dimensions: a pocket wheel, a flat profile or a stack of plates, and its sections."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Self

from gearcad.base.components import component
from gearcad.base.given import Given
from gearcad.base.messages import GearcadError, Message
from gearcad.base.parameters import parameter
from gearcad.base.results import result
from gearcad.base.units import Millimetres
from gearcad.base.values import rounded_down, rounded_up
from gearcad.families.round_link import plates as plating
from gearcad.families.round_link.dimensions import SprocketDimensions, check_between
from gearcad.families.round_link.sections import drawn_reach, drawn_section, middle_profile, swept_section
from gearcad.geometry.curves import Arc
from gearcad.geometry.outline import LabelledSegment, Loop

_FORM = "Form"


@component
class SprocketForm:
    flat: bool = parameter(
        bool,
        "Flat",
        "Extrude the outline, with no pockets or groove. Chain cannot run on it.",
        excludes=("plates", "with_chain", "groove_diameter", "groove_width"),
        default=False,
        group=_FORM,
    )
    section: float | None = parameter(
        float,
        "Section",
        "Take the outline in the plane this far from the middle, in place of the middle profile.",
        unit="mm",
        group=_FORM,
    )
    section_method: str = parameter(
        str,
        "Section method",
        "swept is the true section, by clause 1.2; drawn is the construction of the standard's section 3.",
        default="swept",
        needs=("section",),
        choices=("swept", "drawn"),
        group=_FORM,
    )
    plates: float | None = parameter(
        float,
        "Plate thickness",
        "Slice the wheel into sheets this thick.",
        unit="mm",
        minimum=0.01,
        excludes=("section", "hub_diameter", "bore_chamfer", "web_thickness", "set_screw"),
        group=_FORM,
    )
    with_chain: bool = parameter(
        bool,
        "With chain",
        "Add the chain, wrapped round the wheel and running off it.",
        default=False,
        group=_FORM,
    )
    sizes: SprocketDimensions

    @classmethod
    def read(cls, given: Given, sizes: SprocketDimensions) -> Self:
        if given["plates"] and "width" not in given:
            sizes = replace(
                sizes,
                width=plating.usual_width(sizes.groove_width, 2 * sizes.pocket.half_width, given["plates"]),
            )
        return cls(**given.of(cls), sizes=sizes)

    def __post_init__(self) -> None:
        if self.plates:
            self._check_plates(self.plates)
        if not self.flat:
            self._check_width()
        self._check_section()

    def _check_plates(self, thickness: float) -> None:
        if self.first_toothed_plane >= self.sizes.pocket.half_width - 1e-6:
            raise GearcadError(
                "{parameter} is {value:g}, too thick to leave any tooth beside the groove: it must be at most {limit:.3f}.",
                parameter="plates",
                value=thickness,
                limit=rounded_down(self.sizes.groove_width / 2),
            )
        if self.sizes.width > plating.MOST_PLATES * thickness:
            raise GearcadError(
                "{parameter} is {value:g}, which makes more than the limit of {limit} plates: use thicker sheets.",
                parameter="plates",
                value=thickness,
                limit=plating.MOST_PLATES,
            )

    def _check_width(self) -> None:
        least = (
            2 * (self.first_toothed_plane + self.plates) - 1e-9
            if self.plates
            else self.sizes.groove_width + 0.02
        )
        check_between("width", self.sizes.width, least, 100 * self.sizes.link_width)
        pocket_width = 2 * self.sizes.pocket.half_width
        if not self.plates and 1e-9 < abs(self.sizes.width - pocket_width) < 0.01:
            raise GearcadError(
                "{parameter} is {value:g}, which leaves a sliver beside the pockets: use {exact:g}, or 0.01 more or less.",
                parameter="width",
                value=self.sizes.width,
                exact=pocket_width,
            )

    def _check_section(self) -> None:
        if self.section:
            reach = self.sizes.pocket.half_width - 1e-3 if self.flat else self.sizes.width / 2
            if self.section_method == "drawn":
                reach = min(reach, drawn_reach(self.sizes.pocket) - 1e-3)
            check_between("section", self.section, -reach, reach)

    @property
    def first_toothed_plane(self) -> float:
        thickness = self.plates or self.sizes.groove_width
        return plating.groove_plates(self.sizes.groove_width, thickness) * thickness / 2

    def _in_groove(self, w: float) -> bool:
        return not self.flat and w < self.sizes.groove_width / 2 - 1e-9

    def _section_pitch(self, w: float) -> list[LabelledSegment]:
        """One pitch of the wheel's section; nothing where that is a plain circle."""
        if self._in_groove(w) or w > self.sizes.pocket.half_width - 1e-6:
            return []
        if self.section_method == "drawn":
            return drawn_section(self.sizes.pocket, self.sizes.outer_diameter / 2, w)[0]
        return swept_section(self.sizes.pocket, self.sizes.outer_diameter / 2, w)

    def section_loop(self, w: float) -> Loop:
        if pitch := self._section_pitch(w):
            return Loop.of_pitch(pitch, self.sizes.teeth)
        return Loop.circle(
            (self.sizes.groove_diameter if self._in_groove(w) else self.sizes.outer_diameter) / 2
        )

    @cached_property
    def middle(self) -> list[LabelledSegment]:
        return middle_profile(self.sizes.pocket, self.sizes.outer_diameter / 2)

    def tooth(self) -> list[LabelledSegment]:
        """Where the section is a plain circle, one pitch of that."""
        w, pitch = abs(self.section or 0), math.tau / self.sizes.teeth
        if segments := self._section_pitch(w) if w else self.middle:
            return segments
        radius = abs(self.section_loop(w).segments[0].start)
        return [LabelledSegment("root" if self._in_groove(w) else "tip", Arc(0j, radius, -pitch / 2, pitch))]

    def loop(self) -> Loop:
        """The middle profile, or the section that was asked for."""
        return (
            self.section_loop(abs(self.section))
            if self.section
            else Loop.of_pitch(self.middle, self.sizes.teeth)
        )

    @property
    def core_diameter(self) -> float:
        """Of the solid metal under the pockets or the groove."""
        return 2 * self.sizes.floor_distance if self.flat else self.sizes.groove_diameter

    def warnings(self) -> Iterator[Message]:
        w, sizes = abs(self.section or 0), self.sizes
        if w and self._in_groove(w):
            yield Message(
                "The section lies in the groove, so it is a plain disc. The teeth begin at {w:g}.",
                w=Millimetres(sizes.groove_width / 2),
            )
        elif (
            w
            and self.section_method == "drawn"
            and not drawn_section(sizes.pocket, sizes.outer_diameter / 2, w)[1]
        ):
            yield Message(
                "In this plane the drawn construction ends below the tip, and the flank is carried straight outward. "
                "It leaves metal in the chain's way: cut from the swept section."
            )
        if not self.stack:
            return
        if self.first_toothed_plane > sizes.pocket.disc:
            yield Message(
                "The plates are too thick to leave a useful tooth: the teeth begin {w:g} mm from the middle, past "
                "the floor's edge at {edge:g}. Use sheets that add up to the groove's {groove:g} mm, or little more.",
                w=self.first_toothed_plane,
                edge=Millimetres(sizes.pocket.disc),
                groove=rounded_up(sizes.groove_width, 2),
            )
        if (height := 2 * self.stack[-1].top) < sizes.width - 1e-6:
            yield Message(
                "Whole sheets make the stack {height:g} mm wide, not {width:g}.",
                height=height,
                width=Millimetres(sizes.width),
            )

    @result("Stacking list", "mm", group="Stacking list", tabulate=plating.TABLE)
    def stack(self) -> tuple[plating.Plate, ...] | None:
        """The plates from the bottom up, each with its name, kind, bottom, top and section."""
        if not self.plates:
            return None
        return tuple(
            plating.stack(
                self.sizes.width, self.sizes.groove_width, 2 * self.sizes.pocket.half_width, self.plates
            )
        )
