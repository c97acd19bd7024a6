"""Scenarios for the real GUI: they press its buttons and type into its panel."""

import re
import subprocess
import sys
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui


def settle(seconds=0.35):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        Gui.updateGui()
        QtCore.QCoreApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        time.sleep(0.02)


def start(theme=None):
    if theme:
        App.ParamGet("User parameter:Pack").Import(
            f"{App.getResourceDir()}Gui/PreferencePacks/{theme}/{theme}.cfg"
        )
        App.ParamGet("User parameter:Pack/BaseApp/Preferences").Export("pack.xml")
        App.ParamGet("User parameter:BaseApp/Preferences").Insert("pack.xml")
        settle()
    Gui.getMainWindow().setGeometry(0, 0, 1500, 950)
    Gui.activateWorkbench("GearcadWorkbench")
    document = App.newDocument()
    settle()
    return document


def find(name):
    return Gui.getMainWindow().findChild(QtGui.QWidget, name)


def xdotool(*arguments):
    """Real events, through the X server."""
    process = subprocess.Popen(["xdotool", *map(str, arguments)])
    while process.poll() is None:
        settle(0.02)
    settle(0.06)


def focus(widget):
    # Xvfb has no window manager to give a window the keyboard.
    if not widget.window().isActiveWindow():
        xdotool("windowfocus", int(widget.window().winId()))
    widget.setFocus()
    settle(0.02)
    assert widget.hasFocus(), widget.objectName()


def unfold(name):
    """Open the group that holds a field."""
    for heading in find("gearcad_panel").findChildren(QtGui.QToolButton):
        if (
            not find(name).isVisible()
            and heading.objectName().startswith("gearcad_group")
            and not heading.isChecked()
        ):
            heading.click()
            if not find(name).isVisible():
                heading.click()
    return find(name)


def type_into(name, text, delay=12):
    editor = find(name) if find(name).isVisible() else unfold(name)
    focus(editor)
    (editor.findChild(QtGui.QLineEdit) or editor).selectAll()
    for keys in re.findall(r"[ -~]+|.", text):
        if keys.isascii():
            xdotool("type", "--delay", delay, keys)
        else:  # Xvfb's keyboard has no such key
            QtGui.QApplication.sendEvent(
                editor, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, keys)
            )
    settle()


def shown(name):
    return find(name).findChild(QtGui.QLineEdit).text()


def message():
    return find("gearcad_message").text()


def select(*objects):
    Gui.Selection.clearSelection()
    for obj in objects:
        Gui.Selection.addSelection(obj)
    settle(0.2)


def dialog(kind):
    return next((widget for widget in Gui.getMainWindow().findChildren(kind) if widget.isVisible()), None)


def save_as(path):
    chooser = dialog(QtGui.QFileDialog)
    chooser.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(Path(path).resolve()))
    chooser.accept()
    settle()


def press(which):
    boxes = [box for box in Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox) if box.isVisible()]
    boxes[0].button(getattr(QtGui.QDialogButtonBox, which)).click()
    settle()


def run(command):
    Gui.runCommand(command)
    settle()


def double_click(obj):
    obj.ViewObject.doubleClicked()
    settle()


def no_errors_reported():
    report = Gui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")
    text = report.toPlainText() if report else ""
    assert "Error" not in text and "Traceback" not in text and "out of the allowed scope" not in text, text


def every_command(kinds):
    document = start()
    toolbar = Gui.getMainWindow().findChild(QtGui.QToolBar, "gearcad")
    actions = [action for action in toolbar.actions() if not action.isSeparator()]
    assert all(not action.icon().isNull() for action in actions)
    made, commands = [], sorted(name for name in Gui.listCommands() if name.startswith("Gearcad_"))
    for command in sorted(commands, key=lambda name: name == "Gearcad_Gear"):
        if command.removeprefix("Gearcad_").removesuffix("Profile") in kinds:
            run(command)
            assert find("gearcad_panel").isVisible() and not find("gearcad_message").isVisible(), command
            made.append(document.Objects[-1].Name)
            press("Ok")
            obj = document.Objects[-1]
            assert not Gui.Control.activeDialog() and obj.Shape.isValid() and obj.ViewObject.Visibility, (
                command
            )
            run("Std_Undo")
            assert document.Objects == [], command
    run("Std_Redo")
    double_click(document.Gear)
    type_into("teeth", "30")
    press("Ok")
    assert document.Gear.pitch_diameter.Value == 60
    no_errors_reported()
    return {"made": made, "toolbar": [action.text() for action in actions]}


def filters_pass_over_what_is_no_event():
    from freecad.gearcad.number_box import NumberBox, WheelGuard

    from gearcad.base.quantities import Notation

    box = NumberBox(Notation("mm"), 1, print)
    assert not any(own.eventFilter(box.widget, box.widget) for own in (box, WheelGuard(box.widget)))


def edit_cancel_undo():
    document = start()
    filters_pass_over_what_is_no_event()
    run("Gearcad_Gear")
    press("Cancel")
    assert document.Objects == [] and not Gui.Control.activeDialog()

    run("Gearcad_Gear")
    gear = document.Gear
    type_into("module", "1,125")
    type_into("teeth", "10")
    assert shown("module") == "1.125 mm"
    assert gear.pitch_diameter.Value == 11.25 and "11.25" in find("gearcad_results").text()
    assert "undercut" in find("gearcad_message").text()
    unfold("shift_auto").click()
    settle()
    assert "undercut" not in find("gearcad_message").text() and shown("shift").startswith("0.415")
    press("Ok")
    volume = gear.Shape.Volume

    double_click(gear)
    type_into("bore", "50")
    assert "“Bore” is 50" in find("gearcad_message").text() and gear.Shape.Volume == volume
    press("Ok")
    assert Gui.Control.activeDialog()
    type_into("bore", "3")
    type_into("pressure_angle", "25")
    assert gear.Shape.Volume != volume and find("pressure_angle_auto").isVisible()
    press("Cancel")
    assert (gear.bore.Value, gear.pressure_angle_auto, gear.Shape.Volume, gear.isValid()) == (
        0,
        True,
        volume,
        True,
    )

    double_click(gear)
    type_into("teeth", "40")
    press("Ok")
    assert gear.Shape.Volume > 10 * volume and document.UndoCount == 2
    run("Std_Undo")
    assert (gear.teeth, gear.Shape.Volume) == (10, volume) and gear.tip_diameter_auto and gear.shift_auto

    document.saveAs("saved.FCStd")
    App.closeDocument(document.Name)
    gear = App.openDocument("saved.FCStd").Gear
    settle()
    double_click(gear)
    type_into("teeth", "16")
    press("Ok")
    assert gear.pitch_diameter.Value == 18 and gear.ViewObject.Visibility
    no_errors_reported()


def typed_quantities():
    start()
    run("Gearcad_Gear")
    gear = App.ActiveDocument.Gear
    assert sum(box.text() == "auto" for box in find("gearcad_panel").findChildren(QtGui.QCheckBox)) == 1
    assert all(
        find(name).isVisible()
        for name in ("module", "teeth", "width", "pressure_angle", "helix_angle", "bore")
    )
    typed = {
        "0.5 in": 12.7,
        '1/2"': 12.7,
        "1cm": 10,
        "3*4": 12,
        "25.4/12": 25.4 / 12,
        "1,125": 1.125,
        '1 1/4"': 31.75,
        "0.02 m": 20,
    }
    for text, wanted in typed.items():
        type_into("width", text)
        assert abs(gear.width.Value - wanted) < 1e-12 and abs(gear.Shape.BoundBox.ZLength - wanted) < 1e-5, (
            text,
            gear.width,
        )
    type_into("width", "25.4/12")
    type_into("helix_angle", "15°30' LH")
    type_into("teeth", "3*7")
    assert (gear.width.Value, gear.helix_angle.Value, gear.teeth, shown("width")) == (
        25.4 / 12,
        -15.5,
        21,
        "2.116667 mm",
    )
    xdotool("key", "Up")
    assert gear.teeth == 22
    for name, mistake, mended in (("width", "20°", "7"), ("width", "1 2", "7"), ("teeth", "20.5", "20")):
        type_into(name, mistake)
        focus(find("bore"))
        press("Ok")
        assert Gui.Control.activeDialog() and "but must be" in message(), mistake
        type_into(name, mended)

    type_into("module", "0.8", delay=700)
    assert gear.module.Value == 0.8 and not message()
    assert not Gui.getMainWindow().findChild(QtGui.QTextEdit, "Report view").isVisible()

    find("gearcad_size").setCurrentIndex(1)
    type_into("diametral_pitch", "10")
    assert abs(gear.module.Value - 2.54) < 1e-12
    press("Ok")
    App.Units.setSchema(3)  # inches
    double_click(gear)
    type_into("width", "0.5")
    type_into("bore", "3/8")
    assert (gear.width.Value, gear.bore.Value, shown("width")) == (
        12.7,
        9.525,
        "0.5 in",
    ) and "&nbsp;in<" in find("gearcad_results").text()
    press("Ok")
    no_errors_reported()


def wheel_expression_menu_and_chains():
    document = start()
    run("Gearcad_Sprocket")
    wheel = document.Sprocket
    find("chain").setCurrentIndex(find("chain").findText("DIN 766 8x24"))
    settle()
    assert wheel.wire.Value == 8 and find("chain").count() > 20

    for focused, teeth in (("bore", 6), ("teeth", 7)):
        focus(find(focused))
        for name in ("chain", "teeth"):
            place = find(name).mapToGlobal(QtCore.QPoint(20, 10)) * find(name).devicePixelRatioF()
            xdotool("mousemove", place.x(), place.y(), "click", 4)
        settle()
        assert (wheel.teeth, wheel.chain) == (teeth, "DIN 766 8x24"), focused

    type_into("wire", "20")
    assert "“Chain pitch”" in message() and "_" not in message()
    type_into("wire", "8")
    focus(find("bore"))
    xdotool("key", "equal")
    settle()
    formula = Gui.getMainWindow().findChild(QtGui.QLineEdit, "expression")
    focus(formula)
    xdotool("type", "wire * 2")
    settle()
    formula.window().accept()
    settle(0.6)
    assert wheel.bore.Value == 16 and dict(wheel.ExpressionEngine) == {"bore": "wire * 2"}
    press("Ok")

    menu = QtGui.QMenu()
    wheel.ViewObject.Proxy.setupContextMenu(wheel.ViewObject, menu)
    assert menu.actions()[0].text() == "Edit"
    menu.actions()[0].trigger()
    settle()
    assert find("gearcad_panel").isVisible() and shown("bore").startswith("16")
    press("Cancel")
    no_errors_reported()


def preview_members_and_mates():
    from links import chamfered, circle, gear_in_a_body

    start()
    body, gear = gear_in_a_body()
    chamfer = chamfered(body, gear, circle(gear.Shape, 4, 10))
    gear.Visibility = False
    for button, teeth in (("Cancel", 18), ("Ok", 30)):
        double_click(gear)
        type_into("teeth", "30")
        assert (
            gear.ViewObject.isVisible()
            and not chamfer.ViewObject.isVisible()
            and gear.Shape.BoundBox.XMax > 31
        )
        press(button)
        assert (gear.teeth, gear.Visibility, chamfer.Visibility, chamfer.isValid()) == (
            teeth,
            False,
            True,
            True,
        )

    select(body)
    run("Gearcad_Mate")
    type_into("teeth", "20")
    type_into("mate_angle", "90")
    assert "Centre distance" in find("gearcad_results").text() and chamfer.Visibility
    press("Ok")
    assert body.Document.Objects[-1].Placement.Base.isEqual(App.Vector(0, 50, 0), 1e-9)

    document = App.newDocument()
    run("Gearcad_Pair")
    press("Ok")
    member = document.Wheel.Tip
    assert member.ViewObject.isVisible() and not document.Pair.Visibility
    double_click(member)
    type_into("teeth_2", "40")
    assert document.Pair.Visibility and not member.Visibility
    press("Ok")
    assert (
        abs(document.Wheel.Placement.Base.x - 58) < 1e-9
        and member.Visibility
        and not document.Pair.Visibility
    )
    no_errors_reported()


def features_of_a_compound_and_a_pair():
    document = start()
    run("Gearcad_Compound")
    type_into("teeth", "36 12 20")
    type_into("chamfer", "0,2")
    press("Ok")
    compound = document.Compound
    assert compound.Shape.isValid() and abs(compound.Shape.BoundBox.ZLength - 15) < 1e-3, compound.length
    run("Gearcad_Pair")
    type_into("spokes_2", "5")
    press("Ok")
    assert [len(body.Shape.Faces[0].Wires) for body in (document.Pinion, document.Wheel)] == [1, 6]
    no_errors_reported()


def papers(library):
    """Returns what the report's button says without its libraries."""
    document = start()
    run("Gearcad_Gear")
    press("Ok")
    select(document.Gear)
    run("Gearcad_DataSheet")
    assert "Pitch diameter" in find("gearcad_sheet").toPlainText()
    find("gearcad_sheet").window().close()
    sys.modules["manifold3d"] = None
    run("Gearcad_Report")
    advice = dialog(QtGui.QMessageBox).text()
    dialog(QtGui.QMessageBox).accept()
    del sys.modules["manifold3d"]
    sys.path.append(library)
    run("Gearcad_Drawing")
    dialog(QtGui.QFileDialog).findChild(QtGui.QLineEdit, "material").setText("Сталь 45")
    save_as("drawing.dxf")
    sys.modules["ezdxf"].version = (0, 18, 1)
    run("Gearcad_Drawing")
    assert "ezdxf 1.4 or newer" in dialog(QtGui.QMessageBox).text()
    dialog(QtGui.QMessageBox).accept()
    no_errors_reported()
    return advice


def with_an_old_python():
    for name in [
        name for name in sys.modules if name.split(".")[0] == "gearcad" or name.startswith("freecad.gearcad.")
    ]:
        del sys.modules[name]
    Gui.removeWorkbench("GearcadWorkbench")
    real, sys.version_info = sys.version_info, (3, 10, 4)
    import freecad.gearcad.init_gui  # noqa: F401

    sys.version_info = real
    Gui.activateWorkbench("GearcadWorkbench")
    settle()
    return dialog(QtGui.QMessageBox).text()


def active_body_and_drive():
    document = start()
    body = document.addObject("PartDesign::Body", "Body")
    Gui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    run("Gearcad_Gear")
    type_into("module", "1")  # the kernel is slow to fuse two like gears
    press("Ok")
    first = body.Tip
    assert first.TypeId == "PartDesign::FeatureAdditivePython" and body.Shape.isValid()
    run("Gearcad_Gear")
    type_into("teeth", "18")
    type_into("width", "20")
    assert not first.Visibility and body.Tip.Shape.BoundBox.ZMax > 19.99
    press("Cancel")
    assert body.Tip == first and first.Visibility and body.Group == [first]

    run("Gearcad_Pair")
    assert document.Pair not in body.Group and "FAIL" not in find("gearcad_results").text()
    type_into("teeth_1", "10")
    type_into("angle", "12")
    assert "FAIL: Undercut, pinion" in find("gearcad_results").text()
    assert abs(document.Pair.Shape.Solids[0].Placement.Rotation.Angle - 0.20944) < 1e-5
    App.closeDocument(document.Name)
    settle()
    assert not Gui.Control.activeDialog()
    no_errors_reported()


def export_and_repair(document_path, path):
    start()
    document = App.openDocument(document_path)
    settle(0.6)
    find("gearcad_repair").button(QtGui.QMessageBox.Yes).click()
    settle()
    visible = {
        obj.Name: obj.ViewObject.isVisible()
        for obj in (document.Gear, document.Rack, document.Ring, document.Body)
    }
    assert visible == {"Gear": True, "Rack": True, "Ring": False, "Body": True}, visible
    run("Gearcad_Repair")
    double_click(document.Rack)
    type_into("teeth", "7")
    press("Ok")
    assert abs(document.Rack.length.Value - 43.9823) < 1e-4

    select(document.Rack, document.Pair)
    run("Gearcad_ExportDxf")
    type_into("kerf", "0,2")
    save_as(path)


def labels():
    start()
    run("Gearcad_Gear")
    type_into("teeth", "10")
    toolbar = Gui.getMainWindow().findChild(QtGui.QToolBar, "gearcad")
    texts = [label.text() for label in find("gearcad_panel").findChildren(QtGui.QLabel)]
    return " ".join([toolbar.actions()[0].text(), App.ActiveDocument.Gear.getGroupOfProperty("bore"), *texts])


def screenshot(path, command, typed, opened=(), theme=None):
    """This made docs/freecad.png."""
    start(theme)
    run(command)
    for name, text in typed.items():
        type_into(name, text)
    for name in opened:
        unfold(name)
    for dock in Gui.getMainWindow().findChildren(QtGui.QDockWidget):
        if dock.isAncestorOf(find("gearcad_panel")):
            Gui.getMainWindow().resizeDocks([dock], [400], QtCore.Qt.Horizontal)
        else:
            dock.hide()
    settle()
    Gui.ActiveDocument.ActiveView.fitAll()
    settle(2)
    QtGui.QApplication.primaryScreen().grabWindow(0).save(path)


def contrast(theme):
    """Of the warning's text against its ground, by WCAG's formula."""
    start(theme)
    run("Gearcad_Gear")
    type_into("teeth", "10")
    label = find("gearcad_message")
    corner = label.mapTo(label.window(), QtCore.QPoint(0, 0))
    picture = label.window().grab(QtCore.QRect(corner, label.size())).toImage()

    def luminance(colour):
        red, green, blue = (((part + 0.055) / 1.055) ** 2.4 for part in colour.getRgbF()[:3])
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    ground = luminance(picture.pixelColor(picture.width() - 1, picture.height() - 1))
    ink = luminance(QtGui.QColor(message().split("color: ")[1][:7]))
    return ground, max(ground, ink) / min(ground, ink)


def load_and_train():
    document = start()
    run("Gearcad_Pair")
    type_into("torque", "100 lbf*in")
    assert "Speed" in message() and "speed" not in message(), message()
    type_into("speed", "900")
    for name in ("material_1", "material_2"):
        find(name).setCurrentIndex(find(name).findData("18CrNiMo7-6"))
    settle()
    assert (
        "Safeties of the roots" in find("gearcad_results").text()
        and "no certificate" in find("gearcad_results").text()
    )
    press("Ok")
    assert abs(document.Pair.torque - 11.2985) < 1e-3 and len(document.Pair.contact_safeties) == 2

    run("Gearcad_Train")
    type_into("width", "7:2")
    assert "7:2" in message()
    type_into("width", "7")
    type_into("ratio", "7:2")
    press("Ok")
    assert document.Train.teeth == "12 42", document.Train.teeth
    no_errors_reported()
