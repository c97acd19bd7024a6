"""Samples that `make test` begins and `make sweep` finishes."""

import pytest


def long_after(count, values):
    return [
        pytest.param(value, marks=pytest.mark.long if number >= count else ())
        for number, value in enumerate(values)
    ]
