from pathlib import Path

import pytest

from gearcad import Gear, GearcadError

GEAR = Gear(module=4, teeth=25)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("7-C", "7-C"),
        ("8-7-6-Ba GOST 1643-81", "8-7-6-Ba"),
        ("7-Ca/V-128", "7-Ca/V-128"),
        ("8–7–6–Ва ГОСТ 1643–81", "8-7-6-Ba"),
        (" 7 — С а / V — 128  гост 1643-81", "7-Ca/V-128"),
        ("8 7 6 ba", "8-7-6-Ba"),
        ("7-7-7-Cc", "7-C"),
        ("6Н", "6-H"),
        ("7-Ех", "7-Ex"),
        ("9-Ау", "9-Ay"),
    ],
)
def test_gost_designations_as_people_type_them(typed, printed):
    assert GEAR.replace(accuracy=typed).accuracy == f"{printed} GOST 1643-81"
    assert GEAR.replace(accuracy=f"{printed} GOST 1643-81").accuracy == f"{printed} GOST 1643-81"


@pytest.mark.parametrize(
    ("typed", "rule"),
    [
        ("2-A", "grades run from 3 to 12"),
        ("9-6-6-B", "at most two finer or one coarser than the kinematic"),
        ("6-8-8-B", "at most two finer or one coarser than the kinematic"),
        ("7-7-9-B", "at most one coarser than the smoothness"),
        ("8-H", "type H allows smoothness grades 3 to 7"),
        ("10-C", "type C allows smoothness grades 3 to 9"),
        ("7-F", "mating types are"),
        ("7-Ck", "tolerance types are"),
        ("7-C/VII", "classes are I to VI"),
        ("7-Ca/V", "reduced backlash"),
        ("7-8-C", "reads like"),
        ("ISO 1328 12", "from 1 to 11"),
    ],
)
def test_a_broken_rule_is_named(typed, rule):
    with pytest.raises(GearcadError, match=rule):
        GEAR.replace(accuracy=typed)


@pytest.mark.parametrize(
    "typed", ["ISO 1328 6", "iso1328-1:2013 class 6", "ISO 1328-6", "ISO 1328-1 6", "ISO 1328-1:2013 class 6"]
)
def test_iso_tolerances(typed):
    gear = Gear(module=3, teeth=40, width=30, accuracy=typed)
    assert [gear.tolerances[name] for name in ("single_pitch", "cumulative_pitch", "profile_total")] == [
        9.0,
        29,
        12,
    ]
    assert gear.accuracy == "ISO 1328-1:2013 class 6" and gear.span_limits is None and not gear.warnings


@pytest.mark.parametrize(("accuracy", "module"), [("ISO 1328 6", 0.4), ("7-C", 0.8), ("7-C", 60)])
def test_outside_a_standards_scope(accuracy, module):
    with pytest.raises(GearcadError, match="covers"):
        Gear(module=module, teeth=30, width=10, accuracy=accuracy)


def test_a_designation_sets_the_limits_and_says_that_the_figures_are_unconfirmed():
    gear = GEAR.replace(accuracy="7-8-8-C")
    assert (gear.additional_shift, gear.additional_shift_tolerance, gear.tolerances["runout"]) == (
        105,
        120,
        42,
    )
    assert gear.span_limits == GEAR.replace(additional_shift=105, additional_shift_tolerance=120).span_limits
    assert "unconfirmed" in gear.notes[0] and "profile" in gear.notes[1] and "doubtful" in gear.notes[1]
    assert not any("doubtful" in note for note in GEAR.replace(accuracy="7-C").notes)


def test_nothing_is_extrapolated():
    gear = Gear(module=2, teeth=30, accuracy="7-C")
    assert gear.tolerances == {"span_variation": 24} and gear.span_limits is None
    assert "runout" in gear.notes[-1] and "no limit sizes" in gear.warnings[0]
    assert gear.replace(additional_shift=80, additional_shift_tolerance=90).span_limits


def test_a_users_table_extends_or_replaces_the_figures():
    Path("own.csv").write_text(
        "quantity;grade;type;diameter_over;diameter_to;value\nrunout;7;;;;36,5\nadditional_shift;6-7;c;;80;77\n"
    )
    extended = Gear(module=2, teeth=30, accuracy="7-C", accuracy_table="own.csv")
    assert (
        extended.tolerances["runout"],
        extended.additional_shift,
        extended.additional_shift_tolerance,
    ) == (36.5, 77, 100)
    alone = GEAR.replace(accuracy="7-C", accuracy_table=Path("own.csv"), accuracy_table_only=True)
    assert alone.tolerances == {"runout": 36.5} and not any("unconfirmed" in note for note in alone.notes)


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("runot,7,,5", "column A"),
        ("runout,13,,5", "column B"),
        ("additional_shift,7,Q,5", "column C"),
        ("runout,7,,x", "column D"),
    ],
)
def test_a_bad_table_cell_is_named(row, place):
    Path("own.csv").write_text(f"quantity,grade,type,value\n{row}\n")
    with pytest.raises(GearcadError, match=f"own.csv, row 2, {place}"):
        GEAR.replace(accuracy="7-C", accuracy_table="own.csv")
