"""FreeCAD's quantity field, with its units, arithmetic and expression button, made to misread nothing.

Left to itself it takes 1,125 for 1125, 1 1/4" for 1 mm and 20° for 20 mm, and shows 1.125 as 1.13.
"""

import contextlib
import re
from collections.abc import Callable
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from freecad.gearcad.look import translator
from PySide import QtCore, QtGui

from gearcad.base.quantities import Headed, Notation, WrongUnitError, may_be_thousands, read_quantity
from gearcad.base.units import converted

_READING_EVENTS = (QtCore.QEvent.FocusOut, QtCore.QEvent.Wheel, QtCore.QEvent.MouseButtonPress)
_READING_KEYS = tuple(
    getattr(QtCore.Qt, f"Key_{name}") for name in ("Up", "Down", "PageUp", "PageDown", "Return", "Enter")
)
_BUTTONS = 45  # pixels, for the arrows and the expression button
_UNITS = {"mm": "mm", "µm": "mm", "deg": "deg"}  # as FreeCAD holds them


def _type_of(event: Any) -> Any:
    """PySide may pass the wrapper of a deleted field, where a queued event has taken that field's address."""
    return event.type() if isinstance(event, QtCore.QEvent) else None


class WheelGuard(QtCore.QObject):
    """The wheel scrolls the panel, unless the editor under it has the focus."""

    def __init__(self, editor: Any) -> None:
        super().__init__(editor)
        editor.setFocusPolicy(QtCore.Qt.StrongFocus)
        editor.installEventFilter(self)

    def eventFilter(self, editor: Any, event: Any) -> bool:
        if _type_of(event) != QtCore.QEvent.Wheel or editor.hasFocus():
            return False
        event.ignore()
        return True


def _quantity_field() -> Any:
    while True:
        box = Gui.UiLoader().createWidget("Gui::QuantitySpinBox")
        # Where it lies at the address of an earlier panel's field, FreeCAD 1.0 hands back that one's dead wrapper.
        with contextlib.suppress(RuntimeError):
            box.objectName()
            return box


class NumberBox(QtCore.QObject):
    """`changed` gets each value that is typed or stepped to, in the notation's unit; None for text that is no value."""

    def __init__(self, notation: Notation, step: float, changed: Callable[[float | None], None]) -> None:
        super().__init__()
        self._notation, self._changed = notation, changed
        self._unit = _UNITS.get(notation.unit, "")
        self._typed: float | None = None  # until it is shown in the field's own form
        self._showing = False
        self.unreadable: str | None = None
        self.widget = box = _quantity_field()
        # Wide open, so that an impossible value gets its message and is not silently clamped.
        for name, value in (("unit", self._unit), ("minimum", -1e9), ("maximum", 1e9), ("singleStep", step)):
            box.setProperty(name, value)
        box.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        widest = "00000" if notation.unit == "count" else "000.0000 mm"
        box.setMinimumWidth(box.fontMetrics().boundingRect(widest).width() + _BUTTONS)
        self._guard = WheelGuard(box)
        self._line = box.findChild(QtGui.QLineEdit)
        self._line.setValidator(None)  # it drops what it does not know, and reads the rest
        self._line.textChanged.disconnect()
        self._line.textChanged.connect(self._on_text)
        box.installEventFilter(self)

    def eventFilter(self, box: Any, event: Any) -> bool:
        """Before the field reads its own text, to step from it or to tidy it, that text is made plain."""
        is_step = _type_of(event) == QtCore.QEvent.KeyPress and event.key() in _READING_KEYS
        if self._typed is not None and (is_step or _type_of(event) in _READING_EVENTS):
            self.show(self._typed)
        return False

    def bind(self, obj: Any, name: str, expression_edited: Callable[[], None]) -> None:
        QtCore.QObject.connect(
            self.widget, QtCore.SIGNAL("showFormulaDialog(bool)"), lambda _: expression_edited()
        )
        self._binding = Gui.ExpressionBinding(self.widget)
        self._binding.bind(obj, name)

    def show(self, value: float) -> None:
        quantity = App.Units.Quantity(
            converted(value, self._notation.unit, self._unit) or value,
            App.Units.Unit(self._unit) if self._unit else App.Units.Unit(),
        )
        shown = f"{quantity.Value / quantity.getUserPreferred()[1]:.6f}".rstrip("0")
        quantity.Format = {"Precision": len(shown.partition(".")[2]), "NumberFormat": "f", "Denominator": 64}
        self._showing, self._typed, self.unreadable = True, None, None
        self.widget.setProperty("value", quantity)
        self._line.setCursorPosition(0)
        self._showing = False

    def _on_text(self, text: str) -> None:
        if self._showing or not self.widget.hasFocus():
            return
        value, is_typed = self._read(text), self._line.isModified()
        if is_typed and may_be_thousands(text, self._notation):
            value = None
        if self._notation.unit == "count" and value is not None:
            value = round(value) if abs(value - round(value)) < 1e-9 and abs(value) < 1e9 else None
        if is_typed:
            self._typed, self.unreadable = value, text if value is None else None
        elif value is None or self.unreadable is not None:
            return  # the field's own mending of a mistake
        else:
            self.show(value)
        self._changed(value)

    def _read(self, text: str) -> float | None:
        """As the command would; or else as FreeCAD's arithmetic. A bare number is in the user's own unit."""
        bare = "in" if self._notation.unit == "mm" and translator().in_inches() else ""
        try:
            value = read_quantity(Headed(text, bare), self._notation)
        except WrongUnitError:
            value = None  # unless it is a unit that only FreeCAD knows, such as the metre
        if value is not None:
            return value
        text = text.replace(":", "/") if self._notation.is_ratio else text
        # To FreeCAD, two numbers in a row are a sum, and a sign that it does not know is the end.
        if text.strip() and not re.search(r"""[\d.,] +[\d.,]|[^a-zA-Z0-9µ°′″ .,+*/^()'"-]""", text):
            with contextlib.suppress(Exception):  # its parser raises many kinds
                quantity = App.Units.parseQuantity(re.sub(r"(?<=\d),(?=\d)", ".", text))
                if quantity.Unit == App.Units.Unit():
                    return read_quantity(Headed(repr(quantity.Value), bare), self._notation)
                if self._unit and quantity.Unit == App.Units.Unit(self._unit):
                    return converted(quantity.Value, self._unit, self._notation.unit)
        return None
