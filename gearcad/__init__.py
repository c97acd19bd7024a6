"""Involute gears and GOST 13561 chain sprockets, as a cutter leaves them.

The names in `__all__` are the public interface. Every module below this package is private.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from gearcad.base.messages import GearcadError, GearcadWarning

if _TYPE_CHECKING:
    from gearcad.drives.pair import GearPair
    from gearcad.drives.planetary import Planetary
    from gearcad.gears.external import Gear
    from gearcad.gears.rack import Rack
    from gearcad.gears.ring import RingGear
    from gearcad.inspection.form import write_readings_form
    from gearcad.inspection.inspection import inspect_gear
    from gearcad.sprockets.chain import Chain
    from gearcad.sprockets.sprocket import Sprocket

__version__ = "0.1.0"

__all__ = [
    "Chain",
    "Gear",
    "GearPair",
    "GearcadError",
    "GearcadWarning",
    "Planetary",
    "Rack",
    "RingGear",
    "Sprocket",
    "inspect_gear",
    "write_readings_form",
]

# Loaded on first use, so that `gearcad --help` does not wait for numpy.
_HOMES = {
    "Chain": "sprockets.chain",
    "Gear": "gears.external",
    "GearPair": "drives.pair",
    "Planetary": "drives.planetary",
    "Rack": "gears.rack",
    "RingGear": "gears.ring",
    "Sprocket": "sprockets.sprocket",
    "inspect_gear": "inspection.inspection",
    "write_readings_form": "inspection.form",
}

if not _TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'gearcad' has no attribute {name!r}")
        return getattr(_import_module(f"gearcad.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
