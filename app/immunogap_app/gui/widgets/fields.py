"""Makes the input widgets, the actions and the simple layouts that the views share."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from immunogap_app.gui.widgets.messages import tooltip

USUAL_MARGINS = -1, -1, -1, -1  # Qt then takes those of the style


def whole_box(least: int, most: int, value: int, suffix: str = "") -> QSpinBox:
    """Return a spin box for a whole number."""
    return QSpinBox(minimum=least, maximum=most, value=value, suffix=suffix)


def decimal_box(least: float, most: float, value: float, step: float) -> QDoubleSpinBox:
    """Return a spin box for a number with decimals."""
    return QDoubleSpinBox(minimum=least, maximum=most, value=value, singleStep=step)


def choice_box(labels: dict[str, str]) -> QComboBox:
    """Return a drop-down list that shows the labels, and has their keys as its items' data."""
    box = QComboBox()
    for value, label in labels.items():
        box.addItem(label, value)
    return box


def choose(box: QComboBox, value: object) -> None:
    """Select the item whose data is this value."""
    box.setCurrentIndex(box.findData(value))


def add_field(form: QFormLayout, title: str, field: QWidget, explanation: str) -> None:
    """Add a labelled field to a form, with the explanation as the tooltip of both."""
    label = QLabel(title)
    label.setBuddy(field)
    for widget in (label, field):
        widget.setToolTip(tooltip(explanation))
    form.addRow(label, field)


def make_action(
    parent: QObject, text: str, slot: Callable[[], object], shortcut: str = "", hint: str = ""
) -> QAction:
    """Return an action that calls `slot` with no arguments, with a tooltip of the hint and keys."""
    action = QAction(text, parent)
    action.setShortcut(QKeySequence(shortcut))
    action.triggered.connect(lambda: slot())
    if hint:
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setToolTip(f"{hint} ({keys})" if keys else hint)
    return action


def labelled_row(*fields: tuple[str, QWidget]) -> QHBoxLayout:
    """Return a row of fields, packed to the left. A field with an empty title gets no label."""
    row = QHBoxLayout()
    for title, field in fields:
        if title:
            label = QLabel(title)
            label.setBuddy(field)
            row.addWidget(label)
        row.addWidget(field)
        row.addSpacing(8)
    row.addStretch()
    return row


def fill_box(
    box: QBoxLayout,
    *parts: QWidget | QLayout,
    growing: QWidget | None = None,
    margins: tuple[int, int, int, int] = (0, 0, 0, 0),
    spacing: int = -1,
) -> QBoxLayout:
    """Put the parts in a row or a column, and return it. `growing` takes the spare room."""
    box.setContentsMargins(*margins)
    box.setSpacing(spacing)
    for part in parts:
        if isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part, stretch=part is growing)
    return box


def column_of(*widgets: QWidget, growing: QWidget) -> QWidget:
    """Return a widget that holds these in a tight column, where `growing` takes the spare room."""
    holder = QWidget()
    fill_box(QVBoxLayout(holder), *widgets, growing=growing, spacing=2)
    return holder
