"""A helical pair on its shafts, assembled in CadQuery: python cadquery_assembly.py [FOLDER]"""

import sys
from pathlib import Path

import cadquery as cq

from gearcad import GearPair

folder = Path(sys.argv[1] if len(sys.argv) > 1 else "exports")
folder.mkdir(exist_ok=True)

pair = GearPair.design(module=2, teeth=(11, 16), shift=(0.35, 0.1), helix_angle=20, backlash=0.1, bore=(6, 8))
assembly = pair.to_cadquery()  # the pinion and the wheel, in mesh

for gear, x in zip(pair.gears, (0, pair.center_distance), strict=True):
    shaft = cq.Workplane(origin=(x, 0, -10)).circle(gear.bore / 2).extrude(pair.width + 20)
    assembly.add(shaft, name=f"{gear.name}_shaft")

assembly.export(str(folder / "gearbox.step"), write_pcurves=False)
pair.gears[0].export(folder / "pinion.3mf")
