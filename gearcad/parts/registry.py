"""Every kind of part and drive. Commands, batch lists, FreeCAD and the reference page follow this list."""

from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from gearcad.base.messages import not_one_of

if TYPE_CHECKING:
    from gearcad.parts.design import Design


class Kind(NamedTuple):
    name: str  # stored in documents and part lists: never changes
    home: str  # module:class, loaded on first use
    title: str
    summary: str

    def load(self) -> "type[Design]":
        module, name = self.home.split(":")
        return getattr(import_module(f"gearcad.{module}"), name)


KINDS = {
    kind.name: kind
    for kind in (
        Kind("gear", "gears.external:Gear", "Gear", "An external spur, helical or herringbone gear."),
        Kind("ring", "gears.ring:RingGear", "Ring gear", "An internal gear with a round rim."),
        Kind("rack", "gears.rack:Rack", "Rack", "A straight or helical rack whose ends butt on pitch."),
        Kind(
            "sprocket", "sprockets.sprocket:Sprocket", "Sprocket", "A GOST 13561 wheel for round-link chain."
        ),
        Kind(
            "pair", "drives.pair:GearPair", "Gear pair", "Two gears, or a pinion and a ring or rack, in mesh."
        ),
        Kind(
            "planetary", "drives.planetary:Planetary", "Planetary set", "A sun, planets and a ring in mesh."
        ),
    )
}


def find_kind(name: str) -> Kind:
    word = name.strip().lower()
    if word not in KINDS:
        raise not_one_of("kind", name, KINDS)
    return KINDS[word]
