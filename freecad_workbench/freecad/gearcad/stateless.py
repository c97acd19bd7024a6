"""Proxies keep everything in their object's properties, so a document stores nothing else of them."""

from typing import Any


class Stateless:
    # FreeCAD 0.20 calls the first pair, and later versions the second.
    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: Any) -> None:
        return None

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None
