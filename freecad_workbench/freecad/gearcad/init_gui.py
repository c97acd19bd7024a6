"""Registers the workbench. FreeCAD imports this at start-up, so the real work waits for Initialize."""

import sys

import FreeCADGui as Gui

if sys.version_info < (3, 11):  # noqa: UP036 (FreeCAD brings its own Python)
    raise ImportError("gearcad needs Python 3.11 or newer, as FreeCAD 1.0 has.")

from freecad.gearcad.look import icon, tr


class GearcadWorkbench(Gui.Workbench):
    MenuText = "gearcad"
    ToolTip = tr("Gears, racks, drives and chain sprockets")
    Icon = icon("workbench")

    def Initialize(self) -> None:
        from freecad.gearcad.commands import register

        names = register()
        self.appendToolbar("gearcad", names)
        self.appendMenu("gearcad", names)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


Gui.addWorkbench(GearcadWorkbench())
