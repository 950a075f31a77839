"""The input widget for each kind of parameter."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from PySide6.QtCore import QLocale, SignalInstance
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QLineEdit, QWidget

from immunogap.language import tr, translated
from immunogap.methods import Parameter
from immunogap_app.gui.widgets.fields import choice_box, choose, whole_box

_LARGEST = 2**31 - 1  # the most that a spin box holds


@dataclass(frozen=True)
class ParameterField:
    """A widget, with access to its value in the parameter's own units."""

    widget: QWidget
    changed: SignalInstance
    read: Callable[[], Any]
    write: Callable[[Any], None]


def make_field(parameter: Parameter) -> ParameterField:
    """Return the field that suits the parameter's kind and range."""
    if parameter.kind == "switch":
        switch = QCheckBox()
        return ParameterField(switch, switch.toggled, switch.isChecked, switch.setChecked)
    if parameter.kind == "choice":
        box = choice_box({key: translated(title) for key, title in parameter.choices.items()})
        return ParameterField(box, box.currentIndexChanged, box.currentData, partial(choose, box))
    if parameter.kind == "text":
        line = QLineEdit()
        return ParameterField(line, line.textChanged, line.text, line.setText)
    if parameter.kind == "number":
        spin = _AnyNumberBox(parameter)
        return ParameterField(spin, spin.valueChanged, spin.value, spin.setValue)
    return _number_field(parameter)


class _AnyNumberBox(QDoubleSpinBox):
    """Shows as many decimals as its value has, and rounds none away."""

    def __init__(self, parameter: Parameter) -> None:
        super().__init__(decimals=sys.float_info.max_10_exp)
        self.setRange(parameter.least, parameter.most)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        _keep_narrow(self)

    def textFromValue(self, value: float) -> str:
        locale = self.locale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator)
        shortest = QLocale.FloatingPointPrecisionOption.FloatingPointShortest.value
        return locale.toString(float(f"{value:.15g}"), "f", shortest)


def _keep_narrow(box: QWidget) -> None:
    """Stop a box from asking for room for its longest value, which would widen the panel."""
    box.setMinimumWidth(box.fontMetrics().horizontalAdvance("0" * 10))


def _number_field(parameter: Parameter) -> ParameterField:
    """Return a whole-number field, which shows a share in per cent and a time in seconds."""
    scale, suffix = {"share": (100, "%"), "seconds": (1, " s")}.get(parameter.kind, (1, ""))
    least = max(round(scale * parameter.least), 1 if parameter.kind == "seconds" else 0)
    box = whole_box(least, min(round(scale * parameter.most), _LARGEST), least, suffix)
    if least < 0:
        _keep_narrow(box)
    unset = least - 1
    if parameter.default is None:
        box.setMinimum(unset)
        box.setSpecialValueText(tr("not set"))

    def read() -> float | None:
        if box.value() == unset:
            return None
        return box.value() / scale if parameter.kind == "share" else box.value()

    def write(value: float | None) -> None:
        box.setValue(unset if value is None else min(round(scale * value), box.maximum()))

    return ParameterField(box, box.valueChanged, read, write)
