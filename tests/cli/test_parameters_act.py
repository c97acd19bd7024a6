"""No parameter of any kind is silently ignored."""

import contextlib

import pytest
from support.bases import base_design

from gearcad import GearcadError
from gearcad.parts.design import LOAD
from gearcad.parts.public import to_private
from gearcad.parts.registry import KINDS

BORE, HUB = dict(bore=8), dict(hub_diameter=20, hub_length=8)
KEYWAY, HOLES = dict(bore=8, keyway_width=2, keyway_depth=1), dict(holes=3, hole_diameter=3, hole_circle=18)
SPOKES = dict(spokes=4, spoke_width=5, spoke_fillet=1, boss_diameter=35, rim_diameter=46)
# What each feature is changed to, and what else it needs in order to act.
FEATURES = {
    **{name: (None, needs) for needs in (KEYWAY, HUB, HOLES, SPOKES, BORE) for name in needs},
    "bore_shape": ("hexagon", BORE),
    "bore_flat": (7, BORE),
    "bore_arm": (2, BORE | dict(bore_shape="cross")),
    "bore_chamfer": (0.5, BORE),
    "key": ("DIN 6885", BORE),
    "spline": ("DIN 5480 12x1x10", {}),
    "hub_side": ("both", HUB),
    "set_screw": (3, BORE | HUB),
    "hole_allowance": (0.2, HOLES),
    "web_thickness": (4, {}),
    "web_recess": ("top", dict(web_thickness=4)),
    "chamfer": (0.2, {}),
    "chamfer_ends": ("top", dict(chamfer=0.2)),
    "tip_chamfer": (0.5, {}),
    "tip_chamfer_angle": (30, dict(tip_chamfer=0.5)),
    "tip_rounding": (0.2, {}),
    "sector_teeth": (4, {}),
    "crowning": (0.02, {}),
    "end_relief": (0.02, {}),
    "end_relief_length": (2, dict(end_relief=0.02)),
}
CHANGES = FEATURES | {
    "transverse_module": (2.5, dict(module=None, transverse_module=2)),
    "diametral_pitch": (10, dict(module=None, diametral_pitch=12)),
    "circular_pitch": (7, dict(module=None, circular_pitch=6)),
    "tooth_thickness": (3, {}),
    "span": (None, dict(span=21.4, shift="auto", teeth=30)),
    "herringbone": (True, dict(helix_angle=20)),
    "basic_rack": ("ISO 53 D", {}),
    "additional_shift": (50, {}),
    "additional_shift_tolerance": (50, dict(additional_shift=50)),
    "relief": ("arc", dict(relief_height=0.5, relief_depth=0.02)),
    **{
        name: (None, dict(relief_height=0.5, relief_depth=0.02)) for name in ("relief_height", "relief_depth")
    },
    **{
        name: (None, dict(relief_rack_height=0.6, relief_rack_depth=0.02))
        for name in ("relief_rack_height", "relief_rack_depth")
    },
    "section": (9, {}),
    "section_method": ("drawn", dict(section=11)),
    "plates": (4, {}),
    "optimize": ("wear", {}),
    "contact_ratio": (1.3, dict(optimize="contact")),
}
# These change the results or the name, and not the shape.
ON_PAPER = {
    "span_teeth": 5,
    "pin": 3.45,
    "friction": 0.1,
    "min_tip_thickness": 0.35,
    "min_contact_ratio": 1.25,
    "max_sliding": 15,
    "name": "other",
    "accuracy": "ISO 1328 7",
}
IN_OTHER_TESTS = ("accuracy_table", "accuracy_table_only", "chain")
OWN_CHAIN = dict(chain=None, pitch=25, roller_diameter=15, inner_width=16)
OF_A_CHAIN = dict.fromkeys(("pitch", "roller_diameter"), (None, OWN_CHAIN)) | {
    "inner_width": (12, {}),
    "row_pitch": (None, dict(strands=2)),
    "tooth_form": ("GOST 591", {}),
}
OF_A_BELT = {
    "belt": ("L", {}),
    "flanges": ("top", {}),
    **dict.fromkeys(("flange_thickness", "flange_diameter"), (None, dict(flanges="top"))),
}
# Where one kind needs something else.
OWN_CHANGES = {
    "train": {
        "ratio": (4.5, {}),
        "stages": (3, {}),
        "teeth": ((13, 20), dict(ratio=None, stages=None, min_teeth=None, max_teeth=None, teeth=(13, 21))),
        "ratio_tolerance": (5, {}),
        "min_teeth": (14, dict(ratio_tolerance=5)),
        "max_teeth": (45, {}),
        "owned": ((13, 14, 26, 29), dict(min_teeth=None, max_teeth=None)),
        "hole_allowance": (0.2, {}),
    },
    "ring": {name: (FEATURES[name][0], HOLES | dict(hole_circle=135)) for name in (*HOLES, "hole_allowance")},
    "compound": {"spacer": (2, {})},
    "spline": {
        "spline": ("DIN 5480 W 68x3x21", {}),
        "tooth_thickness": (6, {}),
        "outer_diameter": (90, dict(internal=True)),
    },
    "pair": {
        "outer_diameter": (150, dict(internal=True)),
        "pitch_height": (15, dict(rack=True)),
        "tip_diameter": ((63, 0), {}),
    },
    "bevel": {
        "system": ("gleason", dict(teeth=(30, 40))),
        "cutter_radius": (60, {}),
        "taper": ("uniform", {}),
        "dedendum_angles": ((2, 2), {}),
        "mounting_distance": ((60, 60), {}),
        "spiral_angle": (20, {}),
        "web_thickness": (4, dict(mounting_distance=(60, 60))),
    },
    "worm": {
        "form": ("ZI", {}),
        "outer_diameter": (64.5, {}),
        "hand": ("left", {}),
        "shaft_end_diameter": (None, dict(shaft_end_diameter=10, shaft_end_length=5)),
        "shaft_end_length": (None, dict(shaft_end_diameter=10, shaft_end_length=5)),
        "crowning": (0.02, {}),
    },
    "roller-sprocket": OF_A_CHAIN,
    "chain-drive": OF_A_CHAIN,
    "pulley": OF_A_BELT,
    "belt-drive": OF_A_BELT,
    "clock": {
        "form": ("lantern", {}),
        "rack": (True, dict(form="cycloidal")),
        "leaf_form": ("high ogive", {}),
        "pin_diameter": (None, dict(form="lantern")),
        "rolling_diameter": (None, dict(form="cycloidal")),
    },
    "cycloid-drive": {
        name: (FEATURES[name][0], HOLES | dict(hole_circle=112)) for name in (*HOLES, "hole_allowance")
    },
    "face": {"outer_radius": (50, {}), "cutter_teeth": (32, {})},
    "planetary": {"outer_diameter": (250, {}), "tip_diameter": ((63, 0, 0), {})},
}


def shape_of(design):
    """Its coarse mesh and any outlines, without its name."""
    flats = []
    with contextlib.suppress(GearcadError):
        flats = [flat.region.outer.pitch_chords(0.01).tobytes() for flat in to_private(design).flats()]
    return design.to_bytes("stl", tolerance=0.5)[80:], flats


def for_one_member(kind, values):
    """A drive's features go to one member, since a ring or a worm has no room for some."""
    parameters, index = KINDS[kind].load().parameters(), int(kind == "worm")
    return {
        name: tuple(value if n == index else 0 for n in range(parameters[name].count))
        if name in FEATURES and parameters[name].count > 1
        else value
        for name, value in values.items()
    }


def nudged(value, parameter):
    if isinstance(value, tuple):
        return tuple(item and nudged(item, parameter) if any(value) else 0.02 for item in value)
    return True if parameter.type is bool else value + (1 if parameter.type is int else 0.02)


@pytest.mark.parametrize("kind", KINDS)
def test_no_parameter_is_silently_ignored(kind):
    parameters, shapes = KINDS[kind].load().typed_parameters(), {}
    for name, parameter in parameters.items():
        if name in ON_PAPER:
            assert base_design(kind, **{name: ON_PAPER[name]}).data_sheet() != base_design(kind).data_sheet()
        elif name not in IN_OTHER_TESTS and parameter.group != LOAD:
            value, needs = (CHANGES | OWN_CHANGES.get(kind, {})).get(name, (None, {}))
            before = base_design(kind, **for_one_member(kind, needs))
            if before not in shapes:
                shapes[before] = shape_of(before)
            change = for_one_member(kind, {name: value}) if value else {}
            after = before.replace(**change or {name: nudged(getattr(before, name), parameter)})
            assert shape_of(after) != shapes[before], name


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["bore_chamfer", "set_screw"])
def test_what_needs_a_bore_is_refused_without_one(kind, name):
    with pytest.raises(GearcadError, match=name):
        base_design(kind, **{name: 1})
