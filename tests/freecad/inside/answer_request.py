"""FreeCAD runs this file. It calls the function that the test asked for, and writes down what came of it."""

import importlib
import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD as App


def answer():
    request = json.loads(os.environ["GEARCAD_REQUEST"])
    sys.path.insert(0, request["folder"])
    module, function = request["function"].split(".")
    try:
        text = json.dumps(
            {"value": getattr(importlib.import_module(module), function)(**request["arguments"])}
        )
    except BaseException:
        text = json.dumps({"error": traceback.format_exc()})
    Path(request["answer"]).write_text(text)
    os._exit(0)


if App.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(500, answer)
else:
    answer()
