"""The fields for what a file lacks."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QFormLayout, QGroupBox, QHBoxLayout, QLineEdit

from immunogap.language import number_text, tr, uses_decimal_comma
from immunogap.tables import Role, readings
from immunogap_app.gui.plan.importing.assistant import Assistant
from immunogap_app.gui.widgets.fields import add_field, choice_box, choose
from immunogap_app.gui.widgets.titles import sense_titles


class NumberField(QLineEdit):
    """Reports its number at each key; None while it is empty."""

    def __init__(self, take: Callable[[float | None], None]) -> None:
        super().__init__()
        self._take = take
        self.setMaximumWidth(90)
        self.textEdited.connect(self._report)

    @property
    def value(self) -> float | None:
        both = readings(self.text())[:: -1 if uses_decimal_comma() else 1]
        return next((each for each in both if each is not None and math.isfinite(each)), None)

    @property
    def is_valid(self) -> bool:
        return self.value is not None or not self.text().strip()

    def show_value(self, value: float | None) -> None:
        if value != self.value and self.is_valid:
            self.setText("" if value is None else number_text(value))

    def _report(self) -> None:
        self._take(self.value)


class TypedValues(QGroupBox):
    def __init__(self, assistant: Assistant) -> None:
        super().__init__(tr("Not in the file? Type it here"))
        self._assistant = assistant
        texts = {
            Role.MOST: (tr("&Capacity of every agent"), tr("The most that each agent can take.")),
            Role.LEAST: (tr("&Least for every agent"), tr("The least that each agent must take.")),
            Role.NEEDS: (tr("&Agents for every task"), tr("Empty means one.")),
            Role.PENALTIES: (
                tr("&Penalty for a task left out"),
                tr("Empty means that no task may be left out."),
            ),
        }
        self.fields = {role: NumberField(partial(assistant.type_value, role)) for role in texts}
        self.forbidden, self.sense = NumberField(assistant.forbid), choice_box(sense_titles())
        row, forms = QHBoxLayout(self), [QFormLayout() for _ in range(3)]
        for form in forms:
            row.addLayout(form)
            row.addStretch()
        for place, (role, (title, hint)) in enumerate(texts.items()):
            add_field(forms[place // 2], title, self.fields[role], hint)
        add_field(
            forms[2], tr("&Sense"), self.sense, tr("Whether the numbers are costs or profits.")
        )
        hint = tr("A cost, such as −1 or 9999, that means “not allowed”.")
        add_field(forms[2], tr("&Forbidden value"), self.forbidden, hint)
        self.sense.activated.connect(lambda: assistant.answer("sense", self.sense.currentData()))
        assistant.changed.connect(self._refresh)

    @property
    def fault(self) -> str:
        for field in (*self.fields.values(), self.forbidden):
            if not field.is_valid:
                return tr("“{text}”, typed below, is not a number.", text=field.text()[:60])
        return ""

    def _refresh(self) -> None:
        mapping = self._assistant.shown.mapping
        for role, field in self.fields.items():
            field.show_value(next((r.value for r in mapping.of(role) if r.area is None), None))
            field.setPlaceholderText(tr("in the file") if mapping.areas(role) else "")
        self.forbidden.show_value(mapping.forbidden_value)
        choose(self.sense, mapping.sense)
