import re
from string import Formatter

import pytest
from support.phrases import phrases

from gearcad import Gear, GearPair, Planetary, Rack, RingGear, Sprocket
from gearcad.base.language import catalogue


def test_every_phrase_has_its_russian_and_none_is_left_over():
    assert phrases() - catalogue("ru").keys() == set()
    assert catalogue("ru").keys() - phrases() == set()


def test_translations_keep_their_fields():
    def fields(text):
        return sorted(field[1:] for field in Formatter().parse(text) if field[1])

    assert [
        english for english, russian in catalogue("ru").items() if fields(english) != fields(russian)
    ] == []


@pytest.mark.parametrize(
    "design",
    [
        Gear(module=2, teeth=8, bore=4, bore_flat=3.5, relief="arc", relief_height=0.4, relief_depth=0.01),
        RingGear(module=2, teeth=30, helix_angle=10),
        Rack(module=2, teeth=8),
        Sprocket(wire=10, pitch=28, link_width=34, teeth=5, plates=4),
        GearPair.design(module=2, teeth=(12, 30), optimize="wear"),
        Planetary(module=2, sun_teeth=12, planet_teeth=18, planets=7),
    ],
    ids=lambda design: design._kind,
)
def test_a_russian_data_sheet_has_no_english(design):
    words = set(re.findall(r"\b[a-zA-Z]{4,}\b", design.data_sheet("ru")))
    assert words <= {"xmin", "shift"}
