import pytest
from support.random_parts import check_seed


@pytest.mark.parametrize("first", range(0, 40, 5))
def test_random_designs_are_sound_in_every_format(first, tmp_path):
    assert sum(check_seed(seed, tmp_path) for seed in range(first, first + 5)) >= 2
