"""The status bar: progress, the best value, its gap and the feasible count."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QProgressBar, QStatusBar, QToolButton, QWidget

from immunogap import EnhancedParams, PaperParams, Result
from immunogap.language import number_text, tr
from immunogap.methods import DEFAULT_SECONDS
from immunogap.runs import StopReason
from immunogap_app.descriptions import gap_to_known, guarantee_text, stop_text
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fitting import ElidedLabel
from immunogap_app.gui.widgets.messages import ignore_width, plain_label, tooltip
from immunogap_app.gui.widgets.text_size import follow_font

_NOTE_MILLISECONDS = 6000
_BAR_STEPS = 1000
_SPACING = 6


class StatusBar(QStatusBar):
    """Shows the run's state or a passing note, and as many of the run's figures as fit."""

    def __init__(self, workspace: Workspace, bring_back: QAction) -> None:
        super().__init__(sizeGripEnabled=False)
        self._search = search = workspace.search
        self._store, self._compiler_wait = workspace.store, workspace.compiler_wait
        self._note = ""
        self._note_timer = QTimer(self, singleShot=True, interval=_NOTE_MILLISECONDS)
        self.state, self.best, self.feasible = ElidedLabel(), plain_label(bold=True), plain_label()
        self.generation = plain_label()
        self.progress = QProgressBar(maximum=_BAR_STEPS, textVisible=False)
        self.progress.setFixedSize(120, 12)
        ignore_width(self.state)
        self.bring_back_button = QToolButton()
        self.bring_back_button.setDefaultAction(bring_back)
        follow_font(self, self._fit_button)
        self.addPermanentWidget(self.state, 1)
        self.addPermanentWidget(self.bring_back_button)
        for widget in (self.best, self.feasible, self.generation, self.progress):
            self.addPermanentWidget(widget)
        for label in (self.state, self.best, self.feasible, self.generation):
            label.setContentsMargins(6, 0, 6, 0)
        self.setContentsMargins(0, 0, 6, 0)
        self.setMinimumWidth(1)  # what does not fit is left out

        search.moment_changed.connect(self._refresh)
        workspace.compiler_wait.changed.connect(self._refresh)
        workspace.timeline.seeking.busy_changed.connect(self._show_seeking)
        workspace.earlier_runs.changed.connect(self._refresh)
        workspace.noted.connect(self._show_note)
        search.playback_changed.connect(self._show_note)  # with no note, which clears the last
        self._note_timer.timeout.connect(self._show_note)
        workspace.theme.text_size.changed.connect(self._refresh)
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _fit_button(self) -> None:
        self.bring_back_button.setMaximumHeight(self.fontMetrics().height() + 6)

    def _share_width(self) -> None:
        """Give room to the state first, and then to the figures, by importance, while they fit."""

        def width(part: QWidget) -> int:
            return min(part.sizeHint().width(), part.maximumWidth()) + _SPACING

        room = self.width() - width(self.state) - 2 * _SPACING
        if not self.bring_back_button.isHidden():
            room -= width(self.bring_back_button)
        self.state.setToolTip(tooltip(self.state.text()) if room < 0 else "")
        for part in (self.best, self.generation, self.progress, self.feasible):
            room -= width(part)
            part.setVisible(room >= 0)

    def _show_seeking(self, busy: bool) -> None:
        self._show_note(tr("Recomputing that generation…") if busy else "")

    def _show_note(self, note: str = "") -> None:
        self._note = note
        if note:
            self._note_timer.start()
        self._refresh()

    def _refresh(self) -> None:
        self._write()
        self._share_width()

    def _write(self) -> None:
        search = self._search
        result = search.result if search.result and len(search.result.history) else None
        is_ready = search.playback is Playback.READY
        self.bring_back_button.setVisible(is_ready and self.bring_back_button.isEnabled())
        text = self._note or self._state_text()
        is_searching = search.playback is Playback.RUNNING and result is not None
        self.state.setText(text if is_searching else self._compiler_wait.text_or(text))
        self.progress.setMaximum(_BAR_STEPS if self.state.text() == text else 0)
        self.best.setText(self._best_text(result) if result else "")
        if result is None:
            self.feasible.clear()
            self.generation.clear()
            self.progress.setValue(0)
            return
        params = search.shown_params
        if isinstance(params, PaperParams):
            count = round(result.history["feasible_share"][-1] * params.population)
            feasible = tr("Feasible {count} of {p}", count=count, p=params.population)
        elif isinstance(params, EnhancedParams):
            feasible = tr("Plans {count} of {most}", count=len(result.plans), most=params.plans)
        else:
            feasible = tr("Plans {count}", count=len(result.plans))
        self.feasible.setText(feasible)
        if params.generations:
            now, last = result.generations, params.generations
            self.generation.setText(tr("Generation {now} of {last}", now=now, last=last))
            done = now / last
        else:
            self.generation.setText(tr("Generation {now}", now=result.generations))
            time_limit = search.moment.record.time_limit if search.moment else None
            done = result.seconds / (time_limit or DEFAULT_SECONDS)
        settled = result.stopped_by is StopReason.SETTLED
        self.progress.setValue(_BAR_STEPS if settled else int(_BAR_STEPS * min(done, 1)))

    def _state_text(self) -> str:
        search = self._search
        if search.looking_back:
            return tr("Looking back")
        if search.result and search.result.stopped_by:
            ending, seconds = stop_text(search.result.stopped_by), search.result.seconds
            return tr("{ending} ({seconds:.2f} s of search)", ending=ending, seconds=seconds)
        proved = search.result is not None and search.result.status == "optimal"
        if proved and search.playback is Playback.RUNNING:
            return tr("Proved optimal. Still building the set…")
        return {
            Playback.READY: tr("Ready. Press Run (F5)."),
            Playback.RUNNING: tr("Running"),
            Playback.PAUSED: tr("Paused"),
            Playback.FINISHED: tr("Ended by an error"),
        }[search.playback]

    def _best_text(self, result: Result) -> str:
        if result.best is None:
            return tr("No plan exists") if result.status == "infeasible" else tr("Nothing feasible")
        objective, known = result.best.objective, self._store.value.known
        parts = [tr("Best {value}", value=number_text(objective))]
        if guarantee := guarantee_text(result):
            parts.append(guarantee)
        if known and result.status != "optimal":
            parts.append(gap_to_known(result.problem, objective, known))
        return ", ".join(parts)
