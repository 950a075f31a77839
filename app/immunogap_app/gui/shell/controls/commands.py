"""The actions that menus, the toolbar and panels share, kept in step with the search."""

from collections.abc import Callable
from importlib.metadata import version

import numpy as np
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QInputDialog, QMenu, QMessageBox, QWidget

from immunogap import ImmunoGapError
from immunogap.errors import AmbiguousInput
from immunogap.formats.results import read_plan_file
from immunogap.language import tr
from immunogap.runs import HistoryRows
from immunogap.validation import MAX_GENERATIONS
from immunogap_app.gui.learn.search.method_actions import MethodActions
from immunogap_app.gui.learn.search.run_notes import RunNotesDialog
from immunogap_app.gui.plan.editor.editors import Editors
from immunogap_app.gui.plan.exact_check import ExactCheckDialog
from immunogap_app.gui.plan.importing.actions import ImportActions
from immunogap_app.gui.plan.importing.new_problem import NewProblemDialog
from immunogap_app.gui.shell.exporting.exporter import Exporter
from immunogap_app.gui.shell.manual import ManualDialog
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.plan_commands import open_plan
from immunogap_app.gui.state.preferences.localisation import chosen_language
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets import file_dialogs
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.messages import confirm_discard, show_message, tooltip
from immunogap_app.gui.widgets.reading_question import ReadingQuestion
from immunogap_app.gui.widgets.theme import ThemedIcon


class Commands(QObject):
    """Makes each action once, and keeps its text, its keys and whether it is enabled up to date."""

    def __init__(self, window: QWidget, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        search, library = workspace.search, workspace.library
        self.exporter = exporter = Exporter(window, workspace)
        self.editors = Editors(window, workspace, exporter)
        self.methods = MethodActions(window, workspace)
        self.importing = ImportActions(window, workspace)
        self._has_last_time = bool(workspace.earlier_runs.kept.files())

        self.new = make_action(
            self, tr("&New problem…"), self._new, "Ctrl+N", tr("Blank, from a template or random")
        )
        self.open = make_action(self, tr("&Open…"), self._open, "Ctrl+O", tr("Open a problem file"))
        self.add_folder = make_action(self, tr("Add &folder…"), self._add_folder)
        self.get_orlib = make_action(self, tr("&Get the OR-Library problems"), library.get_orlib)
        self.export_plans = make_action(
            self, tr("&Export solutions…"), exporter.export_plans, "Ctrl+E", tr("Save them as CSV")
        )
        self.export_history = make_action(self, tr("Export &history…"), exporter.export_history)
        edit, hint = self.editors.edit_open_problem, tr("Change the tables and names")
        self.edit = make_action(self, tr("E&dit problem…"), edit, "Ctrl+D", hint)
        self.edit.setIconText(tr("Edit"))
        self.new.setIconText(tr("New"))
        exports = QMenu(tr("Export"), window)
        self.export = exports.menuAction()
        self.save_problem = make_action(self, tr("Save problem &as…"), exporter.save_open_problem)
        self.export_report = make_action(self, tr("Export &workbook…"), exporter.export_report)
        self.export_pdf = make_action(self, tr("Export P&DF…"), exporter.export_pdf)
        exports.addActions([self.export_report, self.export_pdf, self.export_plans])
        self.print_plan = make_action(self, tr("Prin&t…"), exporter.print_plan, "Ctrl+P")
        self.open_plan = make_action(self, tr("Open a pla&n…"), self._open_plan, "Ctrl+Shift+O")
        self.check = make_action(self, tr("&Check with exact solver…"), self._check, "F9")
        self.save_run = make_action(self, tr("&Save run…"), exporter.save_run, "Ctrl+S")
        self.run_notes = make_action(self, tr("Name and notes of the r&un…"), self._edit_notes)
        self.export_distances = make_action(
            self, tr("Export &matrix D…"), exporter.export_distances
        )
        self.until_improvement = make_action(
            self, tr("Until the next &improvement"), lambda: search.run_until(_improved), "Ctrl+F6"
        )
        self.until_injection = make_action(
            self, tr("Until the next in&jection"), lambda: search.run_until(_injected), "Shift+F6"
        )
        self.until_generation = make_action(self, tr("Until &generation…"), self._until, "Ctrl+G")
        self.forget_runs = make_action(self, tr("&Forget earlier runs"), workspace.overlays.clear)
        self.manual = make_action(self, tr("&Manual"), self._show_manual, "F1")
        self.quit = make_action(self, tr("&Quit"), window.close, "Ctrl+Q")
        self.run = make_action(self, tr("&Run"), self._run_or_pause, "F5", tr("Run or pause"))
        self.step = make_action(self, tr("S&tep"), self._step, "F6", tr("Advance one generation"))
        self.stop = make_action(
            self, tr("&Stop"), search.stop, "Shift+F5", tr("End the run and keep its solutions")
        )
        self.reset = make_action(self, tr("R&eset"), search.reset, "Ctrl+R", tr("Clear the run"))
        self.bring_back = make_action(self, tr("Bring bac&k the last run"), self._bring_back)
        self.open_kept = make_action(self, tr("&All kept work…"), self._open_kept)
        self.about = make_action(self, tr("&About ImmunoGAP"), self._about)

        for signal in (
            search.playback_changed,
            search.moment_changed,
            workspace.timeline.changed,
            library.changed,
            workspace.earlier_runs.changed,
        ):
            signal.connect(self._refresh)
        workspace.store.watch(self._refresh, "settings", "plan")
        library.may_discard = lambda: confirm_discard(window, exporter.save_open_problem)
        library.asked.connect(self._ask)
        workspace.checks.checked.connect(self._inform)
        ThemedIcon(self.new, workspace.theme, "new")
        ThemedIcon(self.open, workspace.theme, "open")
        ThemedIcon(self.edit, workspace.theme, "edit")
        ThemedIcon(self.export, workspace.theme, "export")
        ThemedIcon(self.step, workspace.theme, "step")
        ThemedIcon(self.stop, workspace.theme, "stop")
        ThemedIcon(self.reset, workspace.theme, "reset")
        self._run_icon = ThemedIcon(self.run, workspace.theme, "run")
        self._refresh()

    def _refresh(self) -> None:
        search, timeline = self._workspace.search, self._workspace.timeline
        running = search.playback is Playback.RUNNING or timeline.playing
        start = tr("&Replay") if timeline.takes_controls else tr("&Run")
        self.run.setText(tr("&Pause") if running else start)
        self._run_icon.switch_to("pause" if running else "run")
        # One press too many must not wipe the result that was just stepped to.
        for action in (self.until_improvement, self.until_injection):
            action.setEnabled(search.playback is not Playback.FINISHED)
        self.step.setEnabled(search.playback is not Playback.FINISHED or timeline.takes_controls)
        self.run_notes.setEnabled(self._workspace.document.latest is not None)
        self.stop.setEnabled(search.active)
        self.reset.setEnabled(search.playback is not Playback.READY)
        has_set = bool(search.moment and search.moment.result.plans)
        self.export_distances.setEnabled(has_set)
        for action in (self.export_plans, self.export_report, self.export_pdf, self.print_plan):
            action.setEnabled(has_set or self._workspace.document.plan.in_use is not None)
        self.export.setEnabled(self.export_plans.isEnabled())
        self.check.setEnabled(search.playback is Playback.FINISHED)
        self.export_history.setEnabled(search.moment is not None)
        works = self._workspace.earlier_runs.works
        self.bring_back.setEnabled(bool(works) or self._has_last_time)
        if self._has_last_time and not works:
            self.bring_back.setText(tr("Go bac&k to last time's work"))
        else:
            self.bring_back.setText(tr("Bring bac&k the last run"))
        is_undo = bool(works) and not self._workspace.store.history.canUndo()
        self.bring_back.setShortcut("Ctrl+Z" if is_undo else "")
        self.bring_back.setToolTip(tooltip(works[0].title) if works else "")
        self.get_orlib.setEnabled(not self._workspace.library.downloading.busy)

    def _run_or_pause(self) -> None:
        if self._workspace.timeline.takes_controls:
            self._workspace.timeline.play_or_pause()
        else:
            self._workspace.search.run_or_pause()

    def _step(self) -> None:
        if self._workspace.timeline.takes_controls:
            self._workspace.timeline.step()
        else:
            self._workspace.search.step()

    def _edit_notes(self) -> None:
        RunNotesDialog(self._window, self._workspace.store).open()

    def _bring_back(self) -> None:
        earlier, self._has_last_time = self._workspace.earlier_runs, False
        if earlier.works:
            self._workspace.bring_back(earlier.works[0])
        else:
            self._workspace.reopen_latest()

    def _open_kept(self) -> None:
        folder = self._workspace.earlier_runs.kept.folder
        if path := file_dialogs.ask_saved_run(self._window, folder):
            self._workspace.library.reopen([path])

    def _new(self) -> None:
        dialog = NewProblemDialog(self._window, self._workspace.library)
        dialog.blank_chosen.connect(self.editors.start_blank)
        dialog.template_chosen.connect(self.editors.start_from)
        dialog.open()

    def _until(self) -> None:
        search, latest = self._workspace.search, self._workspace.document.latest
        now = latest.result.generations if latest else 0
        goal, accepted = QInputDialog.getInt(
            self._window, tr("Run until"), tr("Generation"), now + 10, now + 1, MAX_GENERATIONS
        )
        if accepted and search.playback is Playback.FINISHED:
            search.extend(goal)
        elif accepted:
            search.run_until(lambda history: len(history) > goal)

    def _show_manual(self) -> None:
        ManualDialog(self._window, chosen_language(self._workspace.settings)).show()

    def _check(self) -> None:
        ExactCheckDialog(self._window, self._workspace.checks).open()

    def _ask(self, doubt: AmbiguousInput, answered: Callable[[object], None]) -> None:
        ReadingQuestion(self._window, doubt, answered).open()

    def _inform(self, text: str) -> None:
        show_message(self._window, text, QMessageBox.Icon.Information)

    def _open(self) -> None:
        if path := file_dialogs.ask_file_to_open(self._window, self._workspace.settings):
            self._workspace.library.open(path)

    def _open_plan(self) -> None:
        workspace = self._workspace
        if path := file_dialogs.ask_file_to_open(self._window, workspace.settings):
            try:
                reading = read_plan_file(path, workspace.document.problem)
            except ImmunoGapError as error:
                show_message(self._window, str(error))
                return
            opened = open_plan(workspace.document, reading.match, reading.locked)
            workspace.store.do(step_titles.opening_plan, opened)
            workspace.noted.emit(tr("The plan in {name} is now in use.", name=path.name))
            if sentences := reading.sentences(keeps_locks=True):
                self._inform("\n".join(sentences))

    def _add_folder(self) -> None:
        if folder := file_dialogs.ask_folder(self._window, self._workspace.settings):
            self._workspace.library.add_folder(folder)

    def _about(self) -> None:
        text = tr(
            "ImmunoGAP {version}\n\nSets of good, different solutions to the Generalized "
            "Assignment Problem, by the artificial immune system of Almeida, Dias, Almeida, Silva "
            "and Yamakami.\n\nMIT licence. Built with Qt for Python (LGPL), pyqtgraph, NumPy and "
            "Numba.",
            version=version("immunogap"),
        )
        show_message(self._window, text, QMessageBox.Icon.NoIcon)


def _improved(history: HistoryRows) -> bool:
    """Return whether the last generation changed the best value, which can only get better."""
    latest = history["best"][-1]
    return len(history) > 1 and bool(np.isfinite(latest) and latest != history["best"][-2])


def _injected(history: HistoryRows) -> bool:
    return bool(history["injected"][-1])
