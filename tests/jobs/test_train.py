"""The search for tooth counts, against brute force; and the train that is built from them."""

import collections
import itertools
import json
import math
import random

import ezdxf
import pytest
from pytest import approx
from support.command import run
from support.readback import step_shape

from gearcad import GearcadError, GearTrain


def every_train(stages, teeth, owned, coaxial):
    if owned:
        trains = (
            tuple(zip(gears[::2], gears[1::2], strict=True))
            for gears in itertools.permutations(owned, 2 * stages)
        )
    else:
        trains = itertools.combinations_with_replacement(itertools.product(teeth, teeth), stages)
    return [train for train in trains if not coaxial or len(set(map(sum, train))) == 1]


def merit(train, ratio, tolerance):
    error = abs(math.prod(driven / driving for driving, driven in train) / ratio - 1)
    error, total = round(error, 11), sum(map(sum, train))
    if tolerance is None:
        return (error, total) if error <= 0.1 else None
    return (total, error) if error <= tolerance / 100 else None


@pytest.mark.parametrize("seed", range(60))
def test_the_best_is_that_of_brute_force(seed):
    dice = random.Random(seed)
    stages, low = dice.choice([1, 2, 2, 3, 3, 4]), dice.randint(12, 18)
    teeth = range(low, low + {1: 40, 2: 16, 3: 7, 4: 5}[stages])
    owned = [dice.randrange(20, 50, 2) for _ in range(7)] if stages < 4 and dice.random() < 0.35 else None
    coaxial, tolerance = stages > 1 and dice.random() < 0.4, dice.choice([None, None, 0, 0.1, 3])
    trains = every_train(stages, teeth, owned, coaxial)
    ratio = math.prod(b / a for a, b in dice.choice(trains or [((1, 1),)])) * dice.choice(
        [1, dice.uniform(0.97, 1.03)]
    )
    merits = [found for train in trains if (found := merit(train, ratio, tolerance))]
    limits = dict(owned=owned) if owned else dict(min_teeth=teeth[0], max_teeth=teeth[-1])
    asked = dict(ratio=ratio, stages=stages, coaxial=coaxial, ratio_tolerance=tolerance, **limits)
    if not merits:
        with pytest.raises(GearcadError, match="No "):
            GearTrain(**asked)
        return
    candidates = [candidate.teeth for candidate in GearTrain(**asked).candidates]
    found = [merit(train, ratio, tolerance) for train in candidates]
    assert found[0] == approx(min(merits), abs=2e-11) and found == sorted(found)
    for train in candidates:
        used = collections.Counter(sum(train, ()))
        assert used <= collections.Counter(owned) if owned else used.keys() <= set(teeth)
        assert not coaxial or len(set(map(sum, train))) == 1


def test_json_has_the_candidates():
    found = json.loads(run("train --ratio 60 --stages 2 --module 1 --json").stdout)["candidates"]
    assert len(found) == 10
    assert all(
        b * d == 60 * a * c and own["ratio"] == 60 for own in found for (a, b), (c, d) in [own["teeth"]]
    )


@pytest.mark.parametrize(("text", "ratio"), [("127:50", 2.54), ("1/3", 1 / 3), ("2,5", 2.5), ("4 : 1", 4)])
def test_a_ratio_as_people_write_it(text, ratio):
    assert GearTrain(ratio=text).ratio == approx(ratio, rel=1e-15)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (dict(ratio="1,000"), "must be a number"),
        (dict(ratio="3:0"), "must be a number"),
        (dict(ratio=-4), "must be a number"),
        (dict(ratio=500, stages=2), "The nearest is 156.25"),
        (dict(ratio=151, stages=2, ratio_tolerance=0), "No train"),
        (dict(ratio=60, stages=4, max_teeth=400), "from 12 to 111"),
        (dict(teeth=(12, 30, 14)), "two values for each stage"),
        (dict(teeth=(12, 30, 14, 30), coaxial=True), "same sum"),
        (dict(), "ratio is missing"),
    ],
)
def test_what_has_no_answer_is_refused(values, words):
    with pytest.raises(GearcadError, match=words):
        GearTrain(**values)


@pytest.mark.parametrize(
    "values",
    [
        dict(teeth=(12, 13, 12, 25)),
        pytest.param(dict(ratio=3, stages=3, coaxial=True, max_teeth=24), marks=pytest.mark.long),
        pytest.param(dict(ratio=0.4, coaxial=True, max_teeth=24), marks=pytest.mark.long),
    ],
)
def test_the_solids_mesh_and_share_no_volume(values):
    GearTrain(**values, backlash=0.04, angle=17).export("t.step")
    *gears, plate = step_shape("t.step").Solids()
    for first, second in itertools.pairwise(gears):
        # Half the backlash, square to the flanks: so the teeth stand in each other's spaces.
        assert first.distance(second) == approx(0.02 * math.cos(math.radians(20)), abs=2e-4)
    assert plate.distance(gears[0]) == approx(0.5)


def test_the_plates_holes_are_at_the_true_distances():
    GearTrain(teeth=(20, 50, 18, 60), module=1.5, bore=5, hole_allowance=0.1).export("p.dxf", member="plate")
    holes = ezdxf.readfile("p.dxf").modelspace().query("CIRCLE")
    assert sorted(hole.dxf.center.x for hole in holes) == approx([0, 52.5, 52.5 + 58.5])
    assert [hole.dxf.radius for hole in holes] == approx([2.55] * 3)


def test_a_wheel_that_hits_an_axle_fails_and_the_search_avoids_one():
    checks = {check.name: check for check in GearTrain(teeth=(20, 100, 20, 30)).checks}
    assert (checks["axle_clearance"].passed, checks["axle_clearance"].value) == (False, 25 - 51 - 1.5)
    assert GearTrain(ratio=1.01, stages=2).passed
