"""These tests run the functions in inside/ in real FreeCAD, in a home folder of their own.

Each runs in the machine's FreeCAD, and in that of Debian 13 where `.ci/debian13 --make` has put one.
"""

import functools
import importlib.util
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from support.command import ROOT

DEBIAN_13 = str(ROOT / ".ci" / "debian13")
INSIDE = Path(__file__).parent / "inside"
# It starts in Part: the Start workbench would open a web page.
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General">
<FCText Name="AutoloadModule">PartWorkbench</FCText><FCText Name="Language">{language}</FCText>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


@functools.cache
def clone_in(folder):
    """What the Addon Manager leaves in Mod: the repository's files. The tests share it, and so compile it once."""
    ignored = shutil.ignore_patterns(".*", "__pycache__", "demo", "dist")
    return shutil.copytree(ROOT, folder / "clone", ignore=ignored)


class FreeCad:
    def __init__(self, home, program, launcher):
        self.home, self.launcher = home, launcher
        self.program = (lambda *names: names[0]) if launcher else program
        self.mod = home / ".local" / "share" / "FreeCAD" / "Mod"
        self.mod.mkdir(parents=True)
        self.set_language("English")
        # FreeCAD brings its own Python, and must see nothing of ours.
        kept = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("PYTHON", "XDG_", "VIRTUAL_", "QT_", "FREECAD"))
        }
        self.environment = kept | {
            "HOME": str(home),
            "PATH": "/usr/bin:/bin",
            "LIBGL_ALWAYS_SOFTWARE": "1",
            "LC_ALL": "C.UTF-8",
        }

    def clone(self):
        (self.mod / "gearcad").symlink_to(clone_in(self.home.parents[1]))
        return self

    def set_language(self, name):
        settings = self.home / ".config" / "FreeCAD" / "user.cfg"
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(SETTINGS.format(language=name))

    def run(self, function, gui=False, **arguments):
        """Call module.function inside FreeCAD, and return its answer. Its failure is the test's."""
        answer = Path("answer.json").resolve()
        answer.unlink(missing_ok=True)
        request = json.dumps(
            {"function": function, "arguments": arguments, "answer": str(answer), "folder": str(INSIDE)}
        )
        command = [self.program("freecadcmd", "FreeCADCmd")]
        if gui:
            self.program("xdotool")
            command = [
                self.program("xvfb-run"),
                "-a",
                "-s",
                "-screen 0 1500x950x24",
                self.program("freecad", "FreeCAD"),
            ]
        environment = self.environment | {"GEARCAD_REQUEST": request}
        done = subprocess.run(
            [*self.launcher, *command, str(INSIDE / "answer_request.py")],
            env=environment,
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert answer.exists(), done.stdout + done.stderr
        outcome = json.loads(answer.read_text())
        assert "error" not in outcome, f"{outcome['error']}\n{done.stderr[-3000:]}"
        return outcome["value"]


@functools.cache
def has_debian_13():
    return os.name == "posix" and subprocess.run([DEBIAN_13, "true"], capture_output=True).returncode == 0


def installed(where, home, program):
    if where == "machine":
        program("freecadcmd", "FreeCADCmd")
    elif not has_debian_13():
        program("FreeCAD 1.0, which .ci/debian13 --make supplies,")
    return FreeCad(home, program, [] if where == "machine" else [DEBIAN_13])


@pytest.fixture(params=["machine", "debian13"])
def bare_freecad(request, tmp_path, program):
    return installed(request.param, tmp_path / "home", program)


@pytest.fixture
def freecad_1(tmp_path, program):
    """For what 0.20 lacks, such as Assembly."""
    return installed("debian13", tmp_path / "home", program).clone()


@pytest.fixture
def freecad(bare_freecad):
    return bare_freecad.clone()


@pytest.fixture
def ezdxf_folder():
    """ezdxf and what it needs, for FreeCAD's Python. All have a form in plain Python."""
    Path("library").mkdir()
    for name in ("ezdxf", "pyparsing", "fontTools", "typing_extensions"):
        source = Path(importlib.util.find_spec(name).origin)
        source = source.parent if source.name == "__init__.py" else source
        Path("library", source.name).symlink_to(source)
    return "library"


# With both at hand, the old FreeCAD's slower tests are left to the sweep.
_KEPT_IN_BOTH = ("test_headless.py", "edit_cancel_undo", "keeps_its_identity", "on_the_bore", "plain_gear")
_SLOW_AMONG_THEM = (
    "match_cadquerys",
    "fillets_the_ends",
    "stays_in_mesh",
    "sprocket",
    "end_face[machine-True",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        is_old = getattr(item, "callspec", None) and item.callspec.params.get("bare_freecad") == "machine"
        is_kept = any(name in item.nodeid for name in _KEPT_IN_BOTH)
        is_slow = any(name in item.nodeid for name in _SLOW_AMONG_THEM)
        if is_old and has_debian_13() and (is_slow or not is_kept):
            item.add_marker(pytest.mark.long)
