"""The load rating, against a published report, the real fillet and Hertz. Example 1 of ISO/TR 6336-30 is among the results."""

import json
import math
import random
import re
from pathlib import Path

import ezdxf
import numpy as np
import pytest
from pytest import approx
from support.command import run

from gearcad import Gear, GearcadError, GearPair, size_pair
from gearcad.base.components import declarations
from gearcad.families.cylindrical.drives.rating.duty import Duty
from gearcad.families.cylindrical.drives.rating.factors import FACTORS

PAIR = GearPair(module=3, teeth=(21, 50), width=30)
STEEL = dict(torque=100, speed=1000, material="18CrNiMo7-6")
PLASTIC = dict(torque=8, speed=100, material="POM")


def safeties(pair):
    return pair.contact_safeties, pair.root_safeties


def test_the_kisssoft_report():
    """Stage 3 of gfsReboucas/Drivetrain's NREL 5 MW gearbox. The 2006 edition lacks fε, fZCa and the cos³β in Yβ."""
    form = dict(module=14, width=360)
    pinion = Gear(**form, teeth=24, helix_angle=10, shift=0.48, tip_diameter=380.747, bore=179.1)
    wheel = Gear(
        **form,
        teeth=95,
        helix_angle=-10,
        shift=0.6691,
        tip_diameter=1395.376,
        rim_diameter=1193.32,
        web_thickness=90,
    )
    given = dict(fpb=15.9, ffalpha=22, Ca=2, KHbeta=1.15, fZCa=1, fepsilon=1, Ybeta=1 - 10 / 120)
    duty = dict(
        torque=40953,
        speed=1165.9,
        application_factor=1.25,
        life=175_200,
        flank_roughness=4.8,
        root_roughness=20,
    )
    pair = GearPair(pinion, wheel, center_distance=861).rate(**duty, material="18CrNiMo7-6", factors=given)
    factors = dict(
        c=[13.832], mred=[0.36503], N=[0.410], Kv=[1.092], KHalpha=[1.069], KFbeta=[1.136], YF=[1.18, 1.24]
    )
    factors |= dict(YS=[2.28, 2.35], sigmaFG=[637.15, 654.72], sigmaHG=[1338.30, 1387.31])
    for key, values in factors.items():
        assert pair.rating_factors[key][: len(values)] == approx(values, rel=0.003), key
    found = [
        pair.nominal_contact_stress,
        *pair.contact_stresses,
        *pair.root_stresses,
        *pair.contact_safeties,
        *pair.root_safeties,
    ]
    assert found == approx([570.79, 739.61, 739.61, 195.64, 211.85, 1.81, 1.88, 3.26, 3.09], rel=0.003)


@pytest.mark.parametrize("seed", range(8))
def test_the_critical_section_is_on_the_real_fillet(seed):
    dice = random.Random(seed)
    form = dict(
        module=2,
        root_radius=dice.uniform(0.1, 0.3),
        pressure_angle=dice.uniform(19, 24),
        backlash=dice.uniform(0, 0.2),
    )
    pair = GearPair(**form, teeth=(dice.randint(20, 90), 60), shift=(dice.uniform(0, 0.5), 0)).rate(**STEEL)
    gear = pair.gears[0]
    points = gear.outline().points(1e-6) @ [1, 1j]
    side = points[
        (points.imag > 0) & (np.angle(points) < math.pi / gear.teeth) & (abs(points) < gear.form_diameter / 2)
    ]
    side = side[np.argsort(side.imag)]
    steps = np.diff(side)
    lean, middles = np.arctan2(steps.imag, -steps.real), (side[1:] + side[:-1]) / 2
    assert pair.rating_factors["sFn"][0] == approx(2 * np.interp(math.pi / 6, lean, middles.imag), abs=1e-4)
    along = np.cumsum(abs(steps)) - abs(steps) / 2
    assert pair.rating_factors["rhoF"][0] == approx(
        np.ptp(np.interp(math.pi / 6 + np.array([-0.02, 0.02]), lean, along)) / 0.04, rel=2e-3
    )


@pytest.mark.parametrize(
    ("mate", "radius"), [({}, 75), (dict(internal=True), -75), (dict(rack=True), math.inf)]
)
def test_the_contact_stress_is_that_of_hertz(mate, radius):
    pair = PAIR.replace(**mate).rate(**STEEL, factors="Zepsilon=1")
    alpha = math.radians(20)
    curvature, line_load = (1 / 31.5 + 1 / radius) / math.sin(alpha), 1e5 / (31.5 * math.cos(alpha)) / 30
    assert pair.nominal_contact_stress == approx(
        math.sqrt(line_load * curvature * 206_000 / (2 * math.pi * 0.91)), rel=1e-4
    )


def test_either_gear_may_be_the_first():
    forward, back = (
        PAIR.rate(**STEEL),
        PAIR.replace(teeth=(50, 21)).rate(**STEEL | dict(torque=5000 / 21, speed=420)),
    )
    assert [*forward.contact_safeties, *forward.root_safeties] == approx(
        [*back.contact_safeties[::-1], *back.root_safeties[::-1]]
    )


def test_a_racks_root_is_the_limit_of_a_wheels():
    rack, wheel = (PAIR.replace(**mate).rate(**STEEL) for mate in (dict(rack=True), dict(teeth=(21, 5000))))
    assert rack.nominal_root_stresses == approx(wheel.nominal_root_stresses, rel=0.005)


@pytest.mark.parametrize(("material", "limit"), [("POM", 35.0), ("PA66", 30.7)])
def test_the_plastics_at_20_degrees_and_100_million_cycles(material, limit):
    pair = PAIR.rate(**PLASTIC | dict(material=material), factors="TF=20")
    assert (pair.rating_factors["NL"][0], pair.rating_factors["sigmaFG"][0] / 2) == approx(
        (1e8, limit), rel=2e-3
    )
    assert any("one source" in note for note in pair.notes)


def test_a_plastics_root_stress_is_near_that_of_lewis():
    """His Y is 0.320 at 20 teeth, for the load at the tip and with no notch."""
    pair = PAIR.replace(teeth=(20, 50)).rate(**PLASTIC, factors="YS=1 fepsilon=1")
    assert pair.nominal_root_stresses[0] == approx(pair.tangential_force / (30 * 3 * 0.320), rel=0.12)


def test_a_printed_gear_gets_stresses_and_is_asked_for_a_limit():
    pair = PAIR.rate(**PLASTIC | dict(material="PLA"))
    assert pair.root_safeties == (None, None) and not pair.passed and "root_limit" in pair.warnings[0]
    assert pair.rate(root_limit=12).root_safeties == approx([12 / stress for stress in pair.root_stresses])


def test_a_material_of_ones_own_is_taken_as_it_stands():
    pair = PAIR.rate(
        **STEEL | dict(material="bronze"), elastic_modulus="110 GPa", contact_limit=500, root_limit=(150, 140)
    )
    assert np.multiply(safeties(pair), (pair.contact_stresses, pair.root_stresses)) == approx(
        np.array([[500, 500], [150, 140]])
    )


@pytest.mark.parametrize(("material", "limits"), [("C45", (545, 211)), ("42CrMo4", (767, 315))])
def test_the_graded_steels(material, limits):
    listed = PAIR.rate(**STEEL | dict(material=material))
    assert np.array(safeties(listed)) == approx(
        np.array(safeties(listed.rate(contact_limit=limits[0], root_limit=limits[1]))), rel=2e-3
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (dict(teeth=(11, 50)), "Undercut or a fillet"),
        (dict(speed=20_000), "resonance"),
        (dict(teeth=(60, 70), pressure_angle=14.5), "from 1 to 2"),
        (dict(bore=(50, 0)), "rim is thinner"),
        (PLASTIC | dict(life=1e5), "100 million"),
        (PLASTIC | dict(speed=3000, torque=40), "°C"),
        (PLASTIC | dict(width=50), "up to a width of 36"),
    ],
)
def test_where_the_method_does_not_reach_there_is_no_number(changes, words):
    pair = PAIR.replace(**STEEL | changes)
    assert pair.root_safeties[0] is None and not pair.passed
    assert any(words in check.advice for check in pair.checks)


def test_the_advised_speed_is_out_of_resonance():
    speed = re.search(r"under (\d+)", PAIR.rate(**STEEL | dict(speed=20_000)).warnings[0])[1]
    assert 0.6 < PAIR.rate(**STEEL | dict(speed=speed)).rating_factors["N"][0] < 0.85


def test_a_rings_root_has_no_number():
    pair = PAIR.replace(internal=True).rate(**STEEL)
    assert (
        pair.root_stresses[1] is None
        and pair.contact_safeties[1] > 1
        and any("root of a ring" in note for note in pair.notes)
    )


def test_every_factor_can_be_overridden():
    helical = PAIR.replace(helix_angle=12).rate(**STEEL | dict(torque=30, material="42CrMo4"))
    pairs, acted = [helical, PAIR.rate(**PLASTIC | dict(material="PA66", lubrication="oil"))], {"Kgamma"}
    for pair in pairs:
        for key, (value, _) in pair.rating_factors.items():
            changed = pair.rate(factors={key: 1.2 * value})
            assert changed.rating_factors[key][0] == approx(1.2 * value)
            acted |= {key} if safeties(changed) != safeties(pair) else set()
    assert acted == FACTORS.keys()
    assert "no effect" in PAIR.rate(**STEEL, factors="TF=40").warnings[0]


def test_every_parameter_of_the_duty_acts():
    shaft = dict(pinion_offset=30, bearing_span=120, shaft_diameter=30)
    steel, plastic = PAIR.rate(**STEEL | dict(material="C45"), **shaft), PAIR.rate(**PLASTIC)
    changes = dict(
        torque=90, power=3, speed=500, material="42CrMo4", life=100, application_factor=1.5, hardness=150
    )
    changes |= dict(
        min_contact_safety=2, min_root_safety=2, contact_limit=600, root_limit=250, elastic_modulus=2e5
    )
    changes |= dict(
        flank_roughness=3, root_roughness=8, viscosity=68, lubrication="oil", temperature=50, factors="Kv=2"
    )
    changes |= {name: 1.1 * value for name, value in shaft.items()}
    assert changes.keys() == declarations(Duty).parameters.keys()
    for name, value in changes.items():
        pair = plastic if name in ("lubrication", "temperature") else steel
        before, after = (
            [(check.value, check.limit) for check in own.checks] for own in (pair, pair.rate(**{name: value}))
        )
        assert before != after, name


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("torque", "100 lbf·in", 11.29848),
        ("torque", "2 kgf*cm", 0.196133),
        ("torque", "12,5 Н·м", 12.5),
        ("power", "1 hp", 0.7457),
        ("power", "200 W", 0.2),
    ],
)
def test_a_load_in_its_units(name, text, value):
    assert getattr(PAIR.rate(**{name: text}, speed="900 rpm", life="50 h", material="C45"), name) == approx(
        value, rel=1e-5
    )


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (dict(material="steel"), "is not listed"),
        (dict(material=None), "without material"),
        (dict(speed=None), "without speed"),
        (dict(torque="5 kW"), "must be a torque"),
        (dict(speed="1,450"), "thousands"),
        (dict(life="20.000 h"), "thousands"),
        (dict(torque="9,000 N·m"), "thousands"),
        (dict(torque=None, speed=None), "torque is missing"),
        (dict(power=3), "exclude each other"),
        (dict(material="C45", hardness=400), "from 135 to 210"),
        (dict(hardness=700), "do not depend on hardness"),
        (dict(factors="Kx=1"), "not one of"),
        (dict(factors="Kv=1.1 1.2"), "2 values for Kv"),
        (dict(factors="Kv=-1"), "above 0"),
        (dict(factors="1.3"), "must be written as"),
    ],
)
def test_a_duty_that_cannot_be_read_is_refused(changes, words):
    with pytest.raises(GearcadError, match=words):
        PAIR.rate(**STEEL | changes)


def test_every_output_says_that_it_is_an_estimate():
    command = "pair --module 3 --teeth 21 50 --width 30 --torque 400 --speed 1000 --material C45 42CrMo4"
    written = run(f"{command} -o p.stl --report r.html --drawing d.dxf --strict")
    assert written.exit_code == 1 and "Safety of the flank, pinion" in written.stderr
    for text in (
        written.stdout,
        run(command).stdout,
        run(f"{command} --json").stdout,
        Path("r.html").read_text("utf-8"),
    ):
        assert "no certificate" in text
    assert {"C45", "42CrMo4"} <= {
        text.dxf.text for text in ezdxf.readfile("d.dxf").modelspace().query("TEXT")
    }


def test_a_part_list_rates_its_pairs_and_keeps_its_own_materials():
    Path("l.csv").write_text(
        'name,kind,module,teeth,width,Material,"Torque, N·m",Speed (rpm)\n'
        "a,pair,3,21 50,30,18CrNiMo7-6,100,1000\nb,gear,3,21,30,oak,,\nc,pair,3,21 50,30,ply,,\n",
        "utf-8",
    )
    rows = json.loads(run("batch l.csv --out parts --format dxf --json").stdout)["parts"]
    flanks = " / ".join(f"{safety:.2f}" for safety in PAIR.rate(**STEEL).contact_safeties)
    assert f"flanks {flanks}" in rows[0]["remarks"][0] and "no certificate" in rows[0]["remarks"][1]
    assert [(row["other_columns"]["Material"], row["warnings"]) for row in rows[1:]] == [
        ("oak", []),
        ("ply", []),
    ]


@pytest.mark.parametrize(
    "duty", [STEEL | dict(helix_angle=15), PLASTIC, STEEL | dict(material="C45", bore=(40, 40))]
)
def test_sizing_gives_the_least_that_passes(duty):
    pair = size_pair(ratio="7:2", **duty)
    assert (pair.passed, pair.ratio, pair.module_series) == (True, 3.5, 1)
    assert pair.width == 5 * pair.module or not pair.replace(width=pair.width - pair.module).passed
    for module in (size for size in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6) if size < pair.module):
        assert not any(pair.replace(module=module, width=n * module, bore=None).passed for n in range(5, 13))


@pytest.mark.parametrize(
    "asked",
    [dict(ratio=0.5, pinion_teeth=6), dict(ratio=0.01, pinion_teeth=20), dict(ratio=1000), dict(ratio=0.001)],
)
def test_sizing_refuses_a_ratio_that_no_pair_has(asked):
    with pytest.raises(GearcadError, match="sizing takes from 5 to 5000") as refusal:
        size_pair(**asked, **STEEL)
    assert refusal.value.parameter == "ratio"


def test_the_proposed_command_makes_the_proposed_pair():
    options = 'size --ratio 3 --power "2 kW" --speed 900 --material "tempered alloy steel" --hardness 300 250 --json'
    proposed = run(options)
    assert json.loads(run(proposed.stderr.split("gearcad ")[1] + " --json").stdout) == json.loads(
        proposed.stdout
    )
    assert "root_limit" in run("size --ratio 3 --torque 1 --speed 90 --material PLA").stderr
