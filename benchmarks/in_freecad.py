"""Recompute times, as JSON. Run by freecadcmd."""

import json
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE))

import freecad  # noqa: E402
from measuring import best_time  # noqa: E402
from warm import CASES, MODULE  # noqa: E402

freecad.__path__.insert(0, str(HERE.parent / "freecad_workbench" / "freecad"))

from freecad.gearcad.objects import create  # noqa: E402


def recompute_time(teeth: int, helix: float, width: float) -> float:
    gear = create("gear", module=MODULE, teeth=teeth, helix_angle=helix, width=width)

    def recompute() -> None:
        gear.touch()
        gear.Document.recompute()
        assert gear.isValid()

    return best_time(recompute)


Path("freecad.json").write_text(json.dumps({case: recompute_time(*size) for case, size in CASES.items()}))
