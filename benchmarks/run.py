"""Every benchmark in one run, as Markdown tables: make benchmark"""

import argparse
import compileall
import contextlib
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from measuring import best_time, cold, table
from warm import CASES, MODULE, TOOLS

HERE = Path(__file__).resolve().parent
GEAR = ["-m", "gearcad", "gear", "--module", "2", "--width", "20", "--helix-angle", "20", "--teeth"]


def commands(baseline: float) -> None:
    rows = []
    for name, arguments, target in (
        ("`--help`", ["-m", "gearcad", "--help"], 0.1),
        ("data sheet", [*GEAR, "24"], 0.1),
        *(
            (form.upper(), [*GEAR, "24", "-o", f"g.{form}"], target)
            for form, target in (("dxf", 0.25), ("stl", 0.4), ("step", 0.7))
        ),
    ):
        seconds, peak = cold(arguments)
        rows.append([name, f"{seconds:.2f}", f"{seconds / baseline:.3f}", f"{target:g}", f"{peak:.0f}"])
    table("The whole command, cold", ["command", "s", "share", "target", "peak MB"], rows)


def growth() -> None:
    work = {
        f"{form.upper()}, 120 to 1,200 teeth": [[*GEAR, z, "-o", f"g.{form}"] for z in ("120", "1200")]
        for form in ("dxf", "stl", "step")
    }
    for count in (50, 500):
        Path(f"{count}.csv").write_text(
            "name,kind,module,teeth\n" + "".join(f"g{n},gear,2,{20 + n % 25}\n" for n in range(count))
        )
    work["batch, 50 to 500 rows"] = [
        ["-m", "gearcad", "batch", f"{n}.csv", "--out", "parts", "--format", "dxf,step"] for n in (50, 500)
    ]
    rows = []
    for name, sizes in work.items():
        (short, small), (long, large) = (cold(arguments, 2) for arguments in sizes)
        rows.append(
            [
                name,
                f"{short:.2f} to {long:.2f}",
                f"{long / short:.1f}",
                f"{small:.0f} to {large:.0f}",
                f"{large / small:.1f}",
            ]
        )
    table("Ten times the work, whole commands", ["work", "s", "times", "peak MB", "times"], rows)


def warm_growth() -> None:
    rows = []
    for form in ("solid", "step", "stl", "dxf"):
        short, long = (
            best_time(partial(TOOLS["gearcad"], z, 20, 20, form, f"g.{form}")) for z in (120, 1200)
        )
        rows.append([form, f"{1000 * short:.0f} to {1000 * long:.0f}", f"{long / short:.1f}"])
    table("120 to 1,200 teeth, warm", ["work", "ms", "times"], rows)


def engineering(baseline: float) -> None:
    from gearcad import GearPair, Sprocket

    def optimum(goal: str) -> object:
        return GearPair.design(module=3, teeth=(12, 24), optimize=goal)

    work = {
        "pocket wheel 18×64, z 7, as a solid": (
            lambda: Sprocket(wire=18, pitch=64, link_width=60, teeth=7).to_cadquery(),
            1.0,
        )
    }
    work |= {
        f"optimum for `{goal}`": (partial(optimum, goal), 0.1)
        for goal in ("contact", "bending", "wear", "overlap", "pinion")
    }
    times = {name: (best_time(run), target) for name, (run, target) in work.items()}
    rows = [
        [name, f"{1000 * seconds:.0f}", f"{seconds / baseline:.3f}", f"{target:g}"]
        for name, (seconds, target) in times.items()
    ]
    table("Warm work", ["work", "ms", "share", "target"], rows)


def freecad(baseline: float) -> None:
    program = shutil.which("freecadcmd")
    if not program:
        print("\nFreeCAD is not installed, so its recompute was not measured.")
        return
    subprocess.run([program, str(HERE / "in_freecad.py")], capture_output=True, check=True)
    times = json.loads(Path("freecad.json").read_text())
    table(
        "Recompute in FreeCAD",
        ["case", "ms", "share"],
        [[case, f"{1000 * s:.0f}", f"{s / baseline:.3f}"] for case, s in times.items()],
    )


def beside_peers(python: str) -> None:
    from distance import distance_from_cutter

    found = {}
    for tool in TOOLS:
        done = subprocess.run(
            [sys.executable if tool == "gearcad" else python, str(HERE / "warm.py"), tool],
            capture_output=True,
            text=True,
            check=True,
        )
        found[tool] = json.loads(done.stdout.splitlines()[-1])
    names = [f"{tool} {found[tool]['version']}" for tool in TOOLS]
    rows = []
    for form, target in (("solid", 5), ("step", 2), ("stl", 20)):
        for case in CASES:
            ours, *theirs = times = [found[tool]["times"][case][form] for tool in TOOLS]
            rows.append(
                [
                    form,
                    case,
                    *(f"{1000 * seconds:.1f}" for seconds in times),
                    f"{min(theirs) / ours:.1f}",
                    str(target),
                ]
            )
    table("Parameters to result, warm, in ms", ["to", "case", *names, "times faster", "target"], rows)
    rows = [
        [case, *(f"{os.path.getsize(f'{tool} {case}.step') / 1000:.0f}" for tool in TOOLS)] for case in CASES
    ]
    table("Size of the STEP file, in kB", ["case", *TOOLS], rows)
    rows = [
        [
            case,
            *(
                " / ".join(
                    f"{1000 * d:.3g}"
                    for d in distance_from_cutter(f"{tool} {case}.step", MODULE, teeth, helix)
                )
                for tool in TOOLS
            ),
        ]
        for case, (teeth, helix, _) in CASES.items()
    ]
    table("Distance from the cutter's tooth, in µm: whole tooth / working flank", ["case", *TOOLS], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", help="the Python of an environment with py_gearworks and bd_warehouse")
    peers = parser.parse_args().peers
    peers = peers and os.path.abspath(peers)
    # As pip leaves an installed package.
    compileall.compile_dir(HERE.parent / "gearcad", quiet=1)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        baseline, peak = cold(["-c", "import cadquery"])
        print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
        print(f"import cadquery: {baseline:.2f} s, {peak:.0f} MB. A share is a time over this one.")
        # First, since a child's peak memory starts from its parent's.
        commands(baseline)
        growth()
        warm_growth()
        engineering(baseline)
        freecad(baseline)
        if peers:
            beside_peers(peers)


if __name__ == "__main__":
    main()
