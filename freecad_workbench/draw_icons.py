"""Redraws the workbench's icons from the parts' own outlines: python freecad_workbench/draw_icons.py"""

import cmath
from pathlib import Path

import numpy as np

from gearcad import Gear, GearPair, Planetary, Rack, RingGear, Sprocket
from gearcad.drives.drive import Drive
from gearcad.export.cutting import Polyline
from gearcad.export.svg import path_data
from gearcad.parts.design import Part

FOLDER = Path(__file__).parent / "freecad" / "gearcad" / "icons"
SOLID = [
    'fill="#729fcf" stroke="#0b1521"',
    'fill="#fcaf3e" stroke="#321900"',
    'fill="#8ae234" stroke="#172a04"',
]
PROFILE = ['fill="#ffffff" stroke="#cc0000"']
ARROW = '<path d="M41 30h12v14h8L47 61 33 44h8z" fill="#ef2929" stroke="#280000" stroke-width="2"/>'
CROSS = (
    '<path d="M41 31h10v10h10v10H51v10H41V51H31V41h10z" fill="#73d216" stroke="#172a04" stroke-width="2"/>'
)


def draw(name: str, design: Part | Drive, styles: list[str], badge: str = "") -> None:
    poses = (
        [(p.part, cmath.rect(1, p.angle), p.offset) for p in design._poses(0)]
        if isinstance(design, Drive)
        else [(design, 1, 0)]
    )
    parts = list(dict.fromkeys(part for part, _, _ in poses))
    shapes = [
        [loop.chords(0.04) * turn + offset for loop in (part.outline()._outer, *part.outline()._holes)]
        for part, turn, offset in poses
    ]
    lean = cmath.rect(1, 0.785) if isinstance(design, GearPair) else 1
    points = np.concatenate([loops[0] for loops in shapes]) * lean
    center = complex(points.real.min() + points.real.max(), points.imag.min() + points.imag.max()) / 2
    scale = 60 / max(np.ptp(points.real), np.ptp(points.imag))
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 64 64" stroke-linejoin="round">'
    ]
    for loops, (part, _, _) in zip(shapes, poses, strict=True):
        placed = [np.round((loop * lean - center) * scale + 32 - 32j, 1) for loop in loops]
        data = "".join(path_data(Polyline(loop, np.zeros(len(loop)))) for loop in placed)
        width = 1 if isinstance(design, Planetary) else 2
        lines.append(
            f'<path {styles[parts.index(part)]} stroke-width="{width}" fill-rule="evenodd" d="{data}"/>'
        )
    (FOLDER / f"{name}.svg").write_text("\n".join([*lines, f"{badge}</svg>\n"]))


gear = Gear(module=1, teeth=10, shift=0.2, bore=3)
parts: list[Part] = [
    gear,
    RingGear(module=1, teeth=14, shift=0.3, outer_diameter=21),
    Rack(module=1, teeth=3),
]
for part in (*parts, Sprocket(wire=2, pitch=6.4, link_width=6.6, teeth=5, bore=5)):
    draw(part._kind, part, SOLID)
    draw(f"{part._kind}_profile", part, PROFILE)
draw("pair", GearPair.design(module=1, teeth=(7, 10), shift=(0.3, 0), bore=(2, 3)), SOLID)
draw("planetary", Planetary(module=1, sun_teeth=9, planet_teeth=6, sun_shift=0.2, outer_diameter=28), SOLID)
draw("workbench", gear, SOLID[1:])
draw("export_dxf", gear, PROFILE, ARROW)
draw("repair", gear, SOLID, CROSS)
