import pytest
from support.random_parts import (
    built_or_rightly_refused,
    check_seed,
    finished_or_rightly_refused,
    random_design,
)
from support.refusals import is_impossible
from support.samples import long_after


@pytest.mark.parametrize("seed", range(14))
def test_random_designs_are_sound_in_every_format(seed, tmp_path):
    check_seed(seed, tmp_path)


@pytest.mark.parametrize("first", long_after(1, range(0, 1200, 400)))
def test_what_is_refused_is_impossible_and_what_is_built_is_not(first):
    built = {seed: built_or_rightly_refused(seed) for seed in range(first, first + 400)}
    assert not all(built.values()), "the sample holds no refusal"
    # A judge that called everything impossible would excuse any refusal.
    assert [seed for seed in list(built)[::2] if built[seed] and is_impossible(*random_design(seed))] == []


def test_features_are_refused_only_where_they_collide():
    plain = {seed: design for seed in range(400) if (design := built_or_rightly_refused(seed))}
    refused = [seed for seed, design in plain.items() if not finished_or_rightly_refused(seed, design)]
    assert 10 < len(refused) < len(plain) / 5
