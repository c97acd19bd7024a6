"""Scenarios for the DXF for cutting."""

import sys

import FreeCAD as App
import Part
from documents import make


def export(objects, path, kerf=0, library=None):
    from freecad.gearcad.cutting import export_dxf, has_ezdxf

    if library:
        sys.path.append(library)
    else:
        sys.modules["ezdxf"] = None
    assert has_ezdxf() == bool(library)
    return export_dxf(objects, path, kerf)


def plain_gear(path, kerf, library=None):
    App.ParamGet("User parameter:BaseApp/Preferences/Mod/Draft").SetFloat("dxfScaling", 25.4)
    export([make("gear", teeth=10, bore=6)], path, kerf, library)


def pocket(body, geometry, length=None):
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(geometry)
    cut = body.newObject("PartDesign::Pocket", "Pocket")
    cut.Profile, cut.Reversed, cut.Type, cut.Length = sketch, True, "Length", length or 50
    body.Document.recompute()
    assert cut.isValid()


def gear_with_pockets():
    document = App.newDocument()
    body = document.addObject("PartDesign::Body", "Body")
    gear = make("gear", body=body, module=4, teeth=10, shift=0.5, bore=6)
    pocket(body, Part.Circle(App.Vector(10, 0, 0), App.Vector(0, 0, 1), 2))
    pocket(body, Part.Ellipse(App.Vector(-10, 0, 0), 4, 2))
    body.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(10, 20, 30))
    link, twice = (document.addObject("App::Link", "Link") for _ in range(2))
    link.LinkedObject, twice.LinkedObject, twice.Scale = body, link, 2
    folder = document.addObject("App::Part", "Folder")
    plate = folder.newObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height = 2, 30, 20
    document.recompute()
    selections = {
        "body": [body],
        "feature": [gear, body],
        "link": [link],
        "twice": [twice],
        "plate": [folder],
    }
    for name, objects in selections.items():
        assert export(objects, f"{name}.dxf", 0.2) == [], name
    pocket(body, Part.Circle(App.Vector(0, 10, 0), App.Vector(0, 0, 1), 2), 2)
    return export([body], "blind.dxf")


def drive_with_a_pocket():
    pair = make("pair", members=True)
    pocket(pair.Document.Wheel, Part.Circle(App.Vector(10, 0, 0), App.Vector(0, 0, 1), 2))
    export([pair], "drive.dxf")
