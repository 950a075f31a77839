"""The settings of the next run, or those of the generation that is looked back at."""

import secrets
from dataclasses import replace

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QPushButton, QToolButton, QWidget

from immunogap import EnhancedParams, PaperParams
from immunogap.experiments.design import published_results
from immunogap.language import tr
from immunogap.methods import Params, entry_of
from immunogap.methods.own import source_of
from immunogap.problem.rules import has_rules
from immunogap_app.gui.learn.search.method_form import MethodForm
from immunogap_app.gui.state.document.commands import set_sense
from immunogap_app.gui.state.document.document import Document, RunSettings, replaces_problem
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import (
    add_field,
    choice_box,
    choose,
    column_of,
    fill_box,
    whole_box,
)
from immunogap_app.gui.widgets.messages import plain_label, tooltip
from immunogap_app.gui.widgets.theme import ThemedIcon
from immunogap_app.gui.widgets.titles import sense_titles
from immunogap_app.method_settings import listed_methods, method_title


class ParametersPanel(QWidget):
    """Edits the method, the sense, the seed and the chosen method's own parameters."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._store, self._search = workspace.store, workspace.search
        self._library = workspace.library
        self._submitted: RunSettings | None = None
        """The settings that were last read from the fields, and so need not be written back."""
        self._method_chosen = self._filling = self._shows_past = False
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(4)
        self.heading = plain_label(bold=True)
        self.lock_note = plain_label(
            tr("Locked while you look back. To change them, press “To the end”."), wrap=True
        )
        form.addRow(column_of(self.heading, self.lock_note, growing=self.heading))
        titles = {entry.name: method_title(entry.name) for entry in listed_methods()}
        self.method, self.sense = choice_box(titles), choice_box(sense_titles())
        explanation = tr(
            "The paper's method is the one to study. The enhanced method finds better plans, "
            "keeps fallbacks, and proves how far from optimal it can be. The others are "
            "classical rivals to compare them with."
        )
        add_field(form, tr("Method"), self.method, explanation)
        explanation = tr(
            "Whether the first table holds costs to minimise or profits to maximise. "
            "Changing it clears the run."
        )
        add_field(form, tr("Sense"), self.sense, explanation)

        self.seed, seed_row = whole_box(0, 2**31 - 1, 1), QWidget()
        self.seed.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 10))
        dice = QToolButton()
        dice.setToolTip(tr("Draw another seed"))
        ThemedIcon(dice, workspace.theme, "dice")
        seed_row.setFocusProxy(self.seed)
        fill_box(QHBoxLayout(seed_row), self.seed, dice, growing=self.seed, spacing=2)
        explanation = tr(
            "Fixes every random draw. The same problem, parameters and seed give the same "
            "run at any speed. Change it to see how much is luck."
        )
        add_field(form, tr("Seed"), seed_row, explanation)

        self.forms = {entry.name: MethodForm(form, entry) for entry in listed_methods()}
        self.papers_settings = QPushButton(tr("Paper's settings"))
        explanation = tr(
            "Fill in the paper's Table 1. For one of its 60 problems, also the repertoire "
            "size and generations of its Table 4."
        )
        self.papers_settings.setToolTip(tooltip(explanation))
        self.papers_settings.clicked.connect(self._use_papers_settings)
        form.addRow(self.papers_settings)
        self.defaults = QPushButton(tr("Restore defaults"))
        self.defaults.clicked.connect(self._restore_defaults)
        form.addRow(self.defaults)
        self.sense.activated.connect(self._set_sense)
        self.seed.valueChanged.connect(self._submit)
        for method_form in self.forms.values():
            method_form.changed.connect(self._submit)
        self.method.currentIndexChanged.connect(self._submit)
        dice.clicked.connect(lambda: self.seed.setValue(secrets.randbelow(1_000_000)))
        self._store.changed.connect(self._follow_document)
        self.method.activated.connect(lambda: setattr(self, "_method_chosen", True))
        self._search.playback_changed.connect(self._refresh)
        self._search.moment_changed.connect(self._follow_timeline)
        self._fill(self._store.value.settings)
        self._show_fields()
        self._follow_timeline()
        self._refresh()

    def _restore_defaults(self) -> None:
        self.forms[self.method.currentData()].restore_defaults()
        self.seed.setValue(1)

    def _use_papers_settings(self) -> None:
        form, known = self.forms[PaperParams.method], self._store.value.recognised
        now, _ = form.read()
        if published := published_results().get(known.name if known else ""):
            form.write(published.params)
        elif isinstance(now, PaperParams):
            form.write(PaperParams(population=now.population, generations=now.generations))

    def _show_fields(self) -> None:
        chosen = self.method.currentData()
        for method, form in self.forms.items():
            form.set_visible(method == chosen)
        self._form.setRowVisible(self.papers_settings, chosen == PaperParams.method)

    def _submit(self) -> None:
        """Show the chosen method's fields, and make their values the next run's settings."""
        self._show_fields()
        if not (self._filling or self._shows_past):
            params, time_limit = self.forms[self.method.currentData()].read()
            self._submitted = RunSettings(params, self.seed.value(), time_limit)
            self._store.update(replace(self._store.value, settings=self._submitted))

    def _fill(self, settings: RunSettings) -> None:
        """Show values without storing them, since the fields may round."""
        params, self._filling = settings.params, True
        if source := source_of(params):
            self._method_chosen |= source.path is not None
            self._offer_own(type(params))
        self.forms[params.method].write(params, settings.time_limit)
        choose(self.method, params.method)
        self.seed.setValue(min(settings.seed, self.seed.maximum()))
        self._filling = False

    def _offer_own(self, params: type[Params]) -> None:
        """List an own method, with a form for the parameters that its code now declares."""
        name, old = params.method, self.forms.get(params.method)
        if old and old.entry.params is params:
            return
        self.forms[name] = MethodForm(self._form, entry_of(params))
        self.forms[name].changed.connect(self._submit)
        self._form.takeRow(self.defaults)  # the button stays below the fields
        self._form.addRow(self.defaults)
        if old:
            old.remove()
        else:
            # The list keeps its least width, however long the new name is.
            self.method.setMinimumWidth(self.method.minimumSizeHint().width())
            self.method.addItem(name, name)

    def _follow_document(self, old: Document, new: Document) -> None:
        if new.settings is not old.settings:
            if new.settings is not self._submitted:
                self._fill(self._store.value.settings)
                self._refresh()
        elif replaces_problem(old, new):  # the new problem brought no settings of its own
            self._suggest_method()
            self._refresh()

    def _follow_timeline(self) -> None:
        search, showed_past = self._search, self._shows_past
        self._shows_past = search.looking_back
        if search.moment and self._shows_past:
            record = search.moment.record
            self._fill(RunSettings(search.shown_params, record.seed, record.time_limit))
        elif showed_past:
            self._fill(self._store.value.settings)
        else:
            return
        self._refresh()

    def _suggest_method(self) -> None:
        """Choose the enhanced method for a problem with names or rules, until the user picks one.

        Such problems are real work; the others are usually opened for study.
        """
        if not self._method_chosen:
            document = self._store.value
            named = document.problem.agents[0] != "1" and not document.recognised
            real = named or has_rules(document.problem)
            choose(self.method, EnhancedParams.method if real else PaperParams.method)

    def _set_sense(self) -> None:
        problem, sense = self._store.value.problem, self.sense.currentData()
        if sense != problem.sense:
            self._library.take_problem(set_sense(self._store.value, sense))

    def _refresh(self) -> None:
        self.heading.setText(
            tr("Parameters at generation {generation}", generation=self._search.shown_generation)
            if self._shows_past
            else tr("Parameters")
        )
        self.lock_note.setVisible(self._shows_past)
        choose(self.sense, self._store.value.problem.sense)
        changeable = self.forms[self.method.currentData()].live_fields
        paused = self._search.playback is Playback.PAUSED
        for row in range(1, self._form.rowCount()):
            item = self._form.itemAt(row, QFormLayout.ItemRole.FieldRole)
            if item and (field := item.widget()):
                enabled = not self._search.active or (paused and field in changeable)
                field.setEnabled(enabled and not self._shows_past)
                if label := self._form.labelForField(field):
                    label.setEnabled(enabled and not self._shows_past)
