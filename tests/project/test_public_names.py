import json
from pathlib import Path

import click

import gearcad
from gearcad import Gear, GearPair, Sprocket, inspect_gear
from gearcad.cli import cli

RELEASED = Path(__file__).with_name("released_names.json")


def public_names():
    def members(value):
        return sorted(name for name in dir(value) if not name.startswith("_"))

    gear, pair = Gear(module=4, teeth=25), GearPair.design(module=2, teeth=(20, 30))
    inspection = inspect_gear({"runout": [1, 2]}, gear)
    plate = Sprocket(chain="10x28", teeth=6, plates=4).stack[0]
    returned = (
        gear.outline(),
        pair.checks[0],
        pair.contact_path[0],
        pair.blocking_contour(),
        plate,
        inspection,
        inspection.measures[0],
    )
    names = {"gearcad": sorted(gearcad.__all__), "checks": [check.name for check in pair.checks]}
    names |= {
        name: members(value)
        for name in gearcad.__all__
        if hasattr(value := getattr(gearcad, name), "replace")
    }
    names |= {type(value).__name__: members(value) for value in returned}
    context = click.Context(cli)
    for command in cli.list_commands(context):
        names[f"gearcad {command}"] = sorted(
            name for option in cli.get_command(context, command).params for name in option.opts
        )
    return names


def test_what_was_released_is_still_there_and_nothing_is_public_by_accident():
    released = {owner: set(names.split()) for owner, names in json.loads(RELEASED.read_text()).items()}
    assert {owner: set(names) for owner, names in public_names().items()} == released
