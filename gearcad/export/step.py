"""STEP AP214 in millimetres: one named solid, or an assembly of them."""

import contextlib
import io
import itertools
import re
from collections.abc import Iterator, Sequence
from typing import Any

from gearcad.export.formats import Job
from gearcad.geometry.body import Member, assembly_name, bodies_of
from gearcad.solids.builder import build_solid
from gearcad.solids.ocp import OcpKernel, location

# isort: split
# After the adapter, whose import explains a missing kernel.
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message as OcctMessage
from OCP.Message import Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool

_SETTINGS = {
    "write.step.schema": "AP214IS",
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
    "write.step.assembly": "Auto",
    # Readers work out the curves on surfaces themselves, and they would double the file.
    "write.surfacecurve.mode": "Off",
}


def step_file(job: Job) -> bytes:
    design = job.design
    # Names go in afterwards: the kernel neither escapes nor encodes them as the standard asks.
    names: list[str] = []
    members = design._members()
    solid_names = list(bodies_of(members).values())
    document = _document(design.name, members, design._tolerance("solid", job.output.tolerance), names)
    stream = io.BytesIO()
    with _quietly_configured():
        writer = STEPCAFControl_Writer()
        for unused in (writer.SetColorMode, writer.SetLayerMode, writer.SetPropsMode, writer.SetDimTolMode):
            unused(False)
        if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_RetDone:
            raise RuntimeError("OpenCASCADE could not write the STEP file")
    return _finished(stream.getvalue(), design.name, names, solid_names)


def _document(name: str, members: Sequence[Member], tolerance: float, names: list[str]) -> Any:
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())

    def named(label: Any, text: str) -> Any:
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(f"@{len(names)}@"))
        names.append(text)
        return label

    labels = {
        body: named(shapes.AddShape(build_solid(body, tolerance, OcpKernel()), False, False), first_name)
        for body, first_name in bodies_of(members).items()
    }
    if len(members) > 1:
        assembly = named(shapes.NewShape(), assembly_name(name, members))
        for member in members:
            named(shapes.AddComponent(assembly, labels[member.body], location(member.placement)), member.name)
        shapes.UpdateAssemblies()
    return document


@contextlib.contextmanager
def _quietly_configured() -> Iterator[None]:
    """The kernel's settings and its printing to standard output are global, so they are put back."""
    STEPCAFControl_Controller.Init_s()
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


def _finished(text: bytes, title: str, names: list[str], solid_names: list[str]) -> bytes:
    """With the real names, and without the date and the counters that run on between files."""
    header, data = text.split(b"\nDATA;", 1)
    file_name = b"FILE_NAME(%b,'2000-01-01T00:00:00',(''),(''),'Open CASCADE','gearcad','');" % _string(title)
    header = re.sub(rb"FILE_NAME\(.*?\);", lambda _: file_name, header, count=1, flags=re.DOTALL)
    solids, counter = iter(solid_names), itertools.count(1)
    data = re.sub(
        rb"(= MANIFOLD_SOLID_BREP\()''", lambda m: m[1] + _string(next(solids)), _named(data, names)
    )
    if len(names) > 1:
        data = re.sub(
            rb"(NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*)'\d+'", lambda m: b"%b'%d'" % (m[1], next(counter)), data
        )
    return header + b"\nDATA;" + data


def _named(data: bytes, names: list[str]) -> bytes:
    return re.sub(rb"'@(\d+)@'", lambda m: _string(names[int(m[1])]), data)


def _string(text: str) -> bytes:
    """A string of ISO 10303-21."""
    text = text.replace("\\", "\\\\").replace("'", "''")
    text = re.sub(r"[^ -~]+", lambda m: f"\\X2\\{m[0].encode('utf-16-be').hex().upper()}\\X0\\", text)
    return f"'{text}'".encode("ascii")
