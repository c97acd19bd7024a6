"""Solids and assemblies as CadQuery objects."""

from collections.abc import Sequence
from typing import Any

from gearcad.geometry.body import Body, Member, bodies_of
from gearcad.solids.builder import build_solid
from gearcad.solids.ocp import OcpKernel, location

# isort: split
# After the adapter, whose import explains a missing kernel.
import cadquery


def cadquery_solid(body: Body, tolerance: float) -> Any:
    return cadquery.Solid(build_solid(body, tolerance, OcpKernel()))


def cadquery_assembly(name: str, members: Sequence[Member], tolerance: float) -> Any:
    solids = {body: cadquery_solid(body, tolerance) for body in bodies_of(members)}
    assembly = cadquery.Assembly(name=name)
    for member in members:
        assembly.add(solids[member.body], name=member.name, loc=cadquery.Location(location(member.placement)))
    return assembly
