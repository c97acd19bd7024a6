"""Parts for a laser with a 0.2 mm kerf: python laser_cutting.py [FOLDER]"""

import sys
from pathlib import Path

from gearcad import Gear, GearPair, Sprocket

folder = Path(sys.argv[1] if len(sys.argv) > 1 else "exports")
folder.mkdir(exist_ok=True)

pinion = Gear(module=2, teeth=12, shift="auto", backlash=0.1, bore=5, bore_flat=4.5)
pinion.export(folder / "pinion.dxf", kerf=0.2)
pinion.export(folder / "pinion.svg", kerf=0.2)

pair = GearPair.design(module=2, teeth=(14, 35), center_distance=50, backlash=0.15, bore=(5, 8))
pair.export(folder / "pair.dxf", kerf=0.2)
print(f"Drill the axes {pair.center_distance} mm apart.")

wheel = Sprocket(chain="DIN 766 6x18.5", teeth=6, plates=4, bore=10)
wheel.export(folder / "sprocket_plates.dxf", kerf=0.2)
for plate in wheel.stack or ():
    print(plate.name, plate.kind)
