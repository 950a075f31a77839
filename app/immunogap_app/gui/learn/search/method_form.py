"""The fields for one method's settings, made from its entry in the registry."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFormLayout, QWidget

from immunogap.language import translated
from immunogap.methods import DEFAULT_SECONDS, TIME_LIMIT, MethodEntry, Parameter, Params
from immunogap.methods.own import source_of
from immunogap_app.gui.learn.search.parameter_fields import make_field
from immunogap_app.gui.widgets.fields import add_field

_MOST_GENERATIONS = 1_000_000  # a longer number would widen the panel


class MethodForm(QObject):
    """Adds one method's fields to a layout that it shares with the other methods' forms."""

    changed = Signal()

    def __init__(self, layout: QFormLayout, entry: MethodEntry) -> None:
        super().__init__(layout)
        self._layout, self.entry = layout, entry
        self._settings = _shown_settings(entry)
        self._inputs = {name: make_field(each) for name, each in self._settings.items()}
        self.fields = {name: each.widget for name, each in self._inputs.items()}
        for name, setting in self._settings.items():
            field = self._inputs[name]
            field.write(setting.default)
            field.changed.connect(self.changed)
            add_field(layout, translated(setting.label), field.widget, translated(setting.help))

    @property
    def live_fields(self) -> list[QWidget]:
        """The fields that may be changed while a run is paused."""
        return [self.fields[name] for name, setting in self._settings.items() if setting.live]

    def restore_defaults(self) -> None:
        """Put each setting's default in its field."""
        for name, setting in self._settings.items():
            self._inputs[name].write(setting.default)

    def set_visible(self, visible: bool) -> None:
        """Show or hide this method's rows."""
        for field in self.fields.values():
            self._layout.setRowVisible(field, visible)

    def remove(self) -> None:
        """Take the rows out of the layout, and delete the form."""
        for field in self.fields.values():
            self._layout.removeRow(field)
        self.deleteLater()

    def read(self) -> tuple[Params, float | None]:
        """Return the parameters and the time limit that the fields hold."""
        values = {name: field.read() for name, field in self._inputs.items()}
        time_limit = values.pop(TIME_LIMIT.name, None)
        return self.entry.params(**values), time_limit

    def write(self, params: Params, time_limit: float | None = None) -> None:
        """Fill the fields with these parameters and this time limit."""
        values: dict[str, Any] = vars(params) | {TIME_LIMIT.name: time_limit or DEFAULT_SECONDS}
        for name, field in self._inputs.items():
            field.write(values[name])


def _shown_settings(entry: MethodEntry) -> dict[str, Parameter]:
    """Return the settings that get a field, of which only one limits the run.

    The limit is of time if the method's runs end by the clock, and otherwise of generations. An own
    method has both, since its runs are compared both ways.
    """
    settings = entry.params.parameters()
    if entry.timed:
        limit = replace(settings.pop("generations"), most=_MOST_GENERATIONS)
        own = {"generations": limit} if source_of(entry.params) else {}
        return {TIME_LIMIT.name: replace(TIME_LIMIT, default=DEFAULT_SECONDS)} | own | settings
    generations = replace(settings["generations"], least=1, most=_MOST_GENERATIONS)
    return settings | {"generations": generations}
