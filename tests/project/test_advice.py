import collections

import pytest
from support.advice import follow_all


def test_following_a_messages_advice_ends_the_complaint():
    followed = collections.Counter(about for seed in range(700) for about in follow_all(seed))
    assert len(followed) > 80 and followed["no advice"] < 0.02 * followed.total()


@pytest.mark.parametrize(
    "seed", [3845, 5167, 9230], ids=["a ring's shift", "the same, with five planets", "a groove"]
)
def test_so_it_does_in_the_rare_cases_that_the_sweep_found(seed):
    assert set(follow_all(seed)) - {"no advice"}
