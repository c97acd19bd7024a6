"""The cut-ready DXF of gearcad objects."""

import cmath
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from freecad.gearcad.objects import design_of
from gearcad.base.files import extension_of, write_files
from gearcad.export.cutting import CutPart, Polyline, laid_apart
from gearcad.export.formats import Job
from gearcad.export.options import Output
from gearcad.geometry.curves import Arc

# Settings of our own, so that the user's export scale and DXF version do not apply.
_SETTINGS = "User parameter:BaseApp/Preferences/Mod/gearcad"


def export_dxf(objects: Sequence[Any], path: str, kerf: float = 0) -> list[str]:
    """Write the objects' outlines, laid apart, and return any warnings."""
    extension_of(path, ("dxf",))
    output = Output(kerf=kerf)
    jobs = [Job(design_of(obj), output) for obj in objects]
    parts = jobs[0].cut_parts if len(jobs) == 1 else laid_apart([part for job in jobs for part in job.cut_parts])
    if has_ezdxf():
        from gearcad.export.dxf import dxf_bytes

        content = dxf_bytes(parts, output)
    else:
        content = _by_freecad(parts)
    write_files({Path(path): content})
    return [message for job in jobs for message in (*job.design.warnings, *job.warnings)]


def has_ezdxf() -> bool:
    try:
        import ezdxf
    except ImportError:
        return False
    return tuple(ezdxf.version[:2]) >= (1, 3)


def _by_freecad(parts: Sequence[CutPart]) -> bytes:
    """The same contours as separate lines and arcs, end to end, in millimetres."""
    import Import

    edges = [edge for part in parts for contour in part.contours for edge in _edges(contour)]
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "cut.dxf"
        Import.writeDXFShape([Part.makeCompound(edges)], str(draft), 14, False, _SETTINGS)
        return draft.read_bytes()


def _edges(contour: Polyline | Arc) -> list[Any]:
    if isinstance(contour, Arc):
        return [Part.makeCircle(contour.radius, _vector(contour.center))]
    edges = []
    for start, end, sweep in zip(contour.points, np.roll(contour.points, -1), contour.sweeps, strict=True):
        if abs(sweep) < 1e-6:
            edges.append(Part.makeLine(_vector(start), _vector(end)))
        else:
            middle = (start + end) / 2 - 0.5j * (end - start) * cmath.tan(sweep / 4)
            edges.append(Part.Arc(_vector(start), _vector(middle), _vector(end)).toShape())
    return edges


def _vector(point: complex) -> Any:
    return App.Vector(point.real, point.imag, 0)
