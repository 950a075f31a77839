"""Looks back at an earlier generation of the run on show, and plays on from there."""

import math
import threading
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from immunogap.runs import Replay, RunRecord
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.moment import RunMoment, capture
from immunogap_app.gui.state.jobs.background import Background, Report
from immunogap_app.gui.state.search.runner import Playback, SearchRunner
from immunogap_app.gui.state.store import Store

_FRAME_SECONDS = 0.04
_FRAMES_AT_FULL_SPEED = 100


class Timeline(QObject):
    """Recomputes earlier generations in the background, and has the runner show them."""

    changed = Signal()
    """It has begun or ceased to play, or `takes_controls` may have changed."""

    def __init__(self, store: Store[Document], search: SearchRunner, report: Report) -> None:
        super().__init__()
        self._store, self._search = store, search
        self._one_at_a_time = threading.Lock()
        self.seeking = Background(self, report)
        self._wanted: int | None = None
        self.playing = False
        self._frame = QTimer(self, singleShot=True)
        self._frame.timeout.connect(self._play_frame)
        self.seeking.failed.connect(self._stay)
        search.playback_changed.connect(self._stand_still)
        store.watch(self._follow_latest, "latest")
        store.watch(self._forget_wanted, "settings")
        if isinstance(application := QGuiApplication.instance(), QGuiApplication):
            # The user may be back from editing a method's file.
            application.applicationStateChanged.connect(self.changed)

    @property
    def takes_controls(self) -> bool:
        """Whether Run and Step play the recorded run, since a new one would come as a surprise."""
        search, latest = self._search, self._store.value.latest
        has_past = latest is not None and latest.result.generations > 0
        is_over = search.reopened and search.playback is Playback.FINISHED
        recorded = search.looking_back or (is_over and has_past)
        return self.playing or (recorded and not search.method_edited)

    def play_or_pause(self) -> None:
        """Play from the generation on show or, at the end, from the start."""
        if self.playing:
            self._pause()
            self.seeking.drop()
        else:
            self._hold_run()
            self.playing = True
            self.changed.emit()
            self._play_frame()

    def step(self) -> None:
        """Show the next recorded generation or, at the end, the first."""
        self.go_to(self._after(1))

    def go_to(self, generation: int) -> None:
        """Pause, and show this generation."""
        self._pause()
        self._hold_run()
        self._show(generation)

    def _after(self, generations: int) -> int:
        search = self._search
        return search.shown_generation + generations if search.looking_back else 0

    def _play_frame(self) -> None:
        latest, pace = self._store.value.latest, self._search.pace
        if latest and math.isinf(pace):
            pace = latest.result.generations / (_FRAMES_AT_FULL_SPEED * _FRAME_SECONDS)
        self._show(self._after(max(round(pace * _FRAME_SECONDS), 1)))

    def _pause(self) -> None:
        self._frame.stop()
        if self.playing:
            self.playing = False
            self.changed.emit()

    def _hold_run(self) -> None:
        if self._search.playback is Playback.RUNNING:
            self._search.run_or_pause()

    def _show(self, generation: int) -> None:
        search, latest = self._search, self._store.value.latest
        if latest is None or generation >= latest.result.generations:
            self._stand_still()
            self.seeking.drop()
            search.show_past(None)
            return
        if not search.may_run(latest.record.params, lambda: self.go_to(generation)):
            self._stay()
            return
        self._wanted = generation if search.playback is Playback.PAUSED else None
        replay, record = search.replay, latest.record
        self.seeking.start_cancellable(
            lambda cancel: self._seek(replay, record, generation, cancel), self._arrive
        )

    def _arrive(self, moment: RunMoment | None) -> None:
        self._search.show_past(moment)
        if self.playing:
            self._frame.start(round(1000 * max(1 / self._search.pace, _FRAME_SECONDS)))

    def _follow_latest(self) -> None:
        """Stay at the generation asked for, since a run that was just paused may send one more."""
        if self._wanted is None:
            self._pause()
            self.seeking.drop()
        else:
            self._show(self._wanted)

    def _stay(self) -> None:
        self._stand_still()
        self._search.moment_changed.emit()  # puts the slider back

    def _stand_still(self) -> None:
        self._pause()
        self._forget_wanted()

    def _forget_wanted(self) -> None:
        self._wanted = None

    def _seek(
        self, replay: Replay, record: RunRecord, generation: int, cancel: threading.Event
    ) -> RunMoment | None:
        with self._one_at_a_time:
            run = None if cancel.is_set() else replay.at(record, generation, cancel)
            moment = capture(run) if run else None
        if moment is None:
            return None
        # The recomputed history differs from the real one only in its times.
        history = record.history[: generation + 1]
        result = replace(moment.result, history=history, seconds=float(history["seconds"][-1]))
        return replace(
            moment,
            result=result,
            record=replace(record, history=history, state=moment.record.state),
        )
