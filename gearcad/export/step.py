"""STEP AP214 in millimetres: one named solid, or an assembly of them."""

import contextlib
import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from gearcad.export.formats import Job
from gearcad.geometry.body import Member, assembly_name, bodies_of
from gearcad.solids.builder import build_members, build_solid
from gearcad.solids.ocp import OcpKernel

# isort: split
# After the adapter, whose import explains a missing kernel.
from OCP.BRep import BRep_Builder
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message as OcctMessage
from OCP.Message import Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Controller, STEPControl_Writer
from OCP.TopoDS import TopoDS_Compound

_SETTINGS = {
    "write.step.schema": "AP214IS",
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
    "write.step.assembly": "Auto",
    # Readers work out the curves on surfaces themselves, and they would double the file.
    "write.surfacecurve.mode": "Off",
}
_LEADING_NAMES = re.compile(
    rb"FILE_NAME\([^;]*(?=\);)|MANIFOLD_SOLID_BREP\(''|PRODUCT\(\s*'[^']*',\s*'[^']*'"
    rb"|NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*'[^']*',\s*'[^']*'"
)


def step_file(job: Job) -> bytes:
    design, stream = job.design, io.BytesIO()
    members = design._members()
    shape = _shape(members, design._tolerance("solid", job.output.tolerance))
    with _quietly_configured():
        writer = STEPControl_Writer()
        # Without the entity graph, whose check takes time in the square of the tooth count. The XCAF
        # writer always builds it, so the names go in afterwards.
        transferred = writer.Transfer(shape, STEPControl_AsIs, False)
        if transferred != IFSelect_RetDone or writer.WriteStream(stream) != IFSelect_RetDone:
            raise RuntimeError("OpenCASCADE could not write the STEP file")
    return _named(stream.getvalue(), design.name, members)


def _shape(members: Sequence[Member], tolerance: float) -> Any:
    if len(members) == 1:
        return build_solid(members[0].body, tolerance, OcpKernel())
    compound, builder = TopoDS_Compound(), BRep_Builder()
    builder.MakeCompound(compound)
    for solid in build_members(members, tolerance, OcpKernel()):
        builder.Add(compound, solid)
    return compound


@contextlib.contextmanager
def _quietly_configured() -> Iterator[None]:
    """The kernel's settings and its printing to standard output are global, so they are put back."""
    STEPControl_Controller.Init_s()
    printers = [(printer, printer.GetTraceLevel()) for printer in OcctMessage.DefaultMessenger_s().Printers()]
    before = {name: Interface_Static.CVal_s(name) for name in _SETTINGS}
    try:
        for printer, _ in printers:
            printer.SetTraceLevel(Message_Gravity.Message_Fail)
        for name, value in _SETTINGS.items():
            Interface_Static.SetCVal_s(name, value)
        yield
    finally:
        for printer, level in printers:
            printer.SetTraceLevel(level)
        for name, value in before.items():
            Interface_Static.SetCVal_s(name, value)


def _named(text: bytes, title: str, members: Sequence[Member]) -> bytes:
    """With our names in place of the date, and of the counters that run on from file to file."""
    solids = [_string(name) for name in bodies_of(members).values()]
    products = [_string(assembly_name(title, members)), *solids] if len(members) > 1 else [*solids]
    uses = members if len(members) > 1 else []
    replacements = {
        b"FILE_NAME": [b"%b,'2000-01-01T00:00:00',(''),(''),'Open CASCADE','gearcad',''" % _string(title)],
        b"PRODUCT": [b"%b,%b" % (name, name) for name in products],
        b"MANIFOLD_SOLID_BREP": solids,
        b"NEXT_ASSEMBLY_USAGE_OCCURRENCE": [b"'%d',%b" % (n, _string(m.name)) for n, m in enumerate(uses, 1)],
    }

    def replaced(found: re.Match[bytes]) -> bytes:
        entity = found[0].split(b"(")[0]
        return entity + b"(" + replacements[entity].pop(0)

    named = _LEADING_NAMES.sub(replaced, text)
    if any(replacements.values()):
        raise RuntimeError("OpenCASCADE wrote fewer parts than it was given")
    return named


def _string(text: str) -> bytes:
    """A string of ISO 10303-21."""
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub(r"[^ -~]+", lambda m: f"\\X2\\{m[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    return f"'{text}'".encode("ascii")
