"""Goes back to any generation of a run, from checkpoints and exact recomputation."""

import threading
from dataclasses import replace

import numpy as np

from immunogap.errors import ImmunoGapError
from immunogap.language import tr
from immunogap.methods.own.params import source_of
from immunogap.methods.own.printing import printing_to
from immunogap.methods.protocol import State
from immunogap.methods.registry import entry_of
from immunogap.runs.record import RunRecord
from immunogap.runs.run import Run
from immunogap.validation import MAX_GENERATIONS

_SPACING_SECONDS = 0.03
_MOST_BYTES = 100_000_000


class _LatestCancel(threading.Event):
    """An event that mirrors the latest call's cancel event, since the viewer outlives a call."""

    def __init__(self) -> None:
        super().__init__()
        self.latest = threading.Event()

    def is_set(self) -> bool:
        return self.latest.is_set()


class Replay:
    """The checkpoints of one run. One thread may add to them while another looks back."""

    def __init__(self) -> None:
        self._checkpoints: dict[int, State] = {}
        self._spacing, self._noted_at, self._bytes = _SPACING_SECONDS, 0.0, 0
        self._viewer: Run | None = None
        self._lock, self._cancel = threading.Lock(), _LatestCancel()

    def note(self, run: Run) -> None:
        """Keep a checkpoint if enough search time has passed since the last. Call after a step."""
        history = run.history
        if len(history) and abs(history[-1]["seconds"] - self._noted_at) >= self._spacing:
            self._noted_at = history[-1]["seconds"]
            self._keep(len(history) - 1, run.record().state)

    def at(self, record: RunRecord, generation: int, cancel: threading.Event) -> Run | None:
        """Return the run as at a generation, valid until the next call; None if cancelled."""
        with self._lock:
            checkpoints = self._checkpoints | {record.generations: record.state}
        start = max((kept for kept in checkpoints if kept <= generation), default=-1)
        if start < 0 and record.params.revision < entry_of(type(record.params)).replays_from:
            raise ImmunoGapError(
                tr(
                    "This run was begun by an earlier version, and its method has changed since, "
                    "so the timeline cannot go back. Its results are intact, and it can go on."
                )
            )
        past = replace(
            record, history=record.history[: start + 1], state=checkpoints.get(start, {})
        )
        if self._viewer is None:
            endless = replace(record.params, generations=MAX_GENERATIONS)
            with printing_to(lambda _: None):  # it was all printed the first time
                self._viewer = Run(record.problem, endless, seed=record.seed, cancel=self._cancel)
        self._cancel.latest = cancel
        # Playing forwards goes on from the last call, which spares an own method a new start.
        is_on_the_way = start + 1 < len(self._viewer.history) <= generation + 1
        if not (is_on_the_way and self._viewer.record().changes == record.changes):
            self._viewer.restore(past)
        while len(self._viewer.history) <= generation:
            if cancel.is_set():
                return None
            self._viewer.step()
            if self._viewer.finished:  # cancelled in mid-step, or an own method ended early
                self._viewer = None
                if cancel.is_set():
                    return None
                raise _disagreement(record, generation)
            if not _agrees(self._viewer, record):
                failed_at, self._viewer = len(self._viewer.history) - 1, None
                raise _disagreement(record, failed_at)
            self.note(self._viewer)
        return self._viewer

    def _keep(self, generation: int, state: State) -> None:
        with self._lock:
            self._checkpoints[generation] = state
            self._bytes += _size(state)
            if self._bytes > _MOST_BYTES:
                self._checkpoints = dict(sorted(self._checkpoints.items())[::2])
                self._bytes = sum(map(_size, self._checkpoints.values()))
                self._spacing *= 2


def _agrees(run: Run, record: RunRecord) -> bool:
    """Return whether the recomputed generation matches the record, so no false past is shown."""
    generation = len(run.history) - 1
    now, then = (
        history[generation][["best", "mean", "diversity"]].tolist()
        for history in (run.history, record.history)
    )
    return now == then or np.allclose(now, then, rtol=1e-12, atol=1e-12, equal_nan=True)


def _disagreement(record: RunRecord, generation: int) -> ImmunoGapError:
    if source := source_of(record.params):
        return source.not_reproducible()
    return ImmunoGapError(
        tr(
            "Generation {generation} comes out differently here, so the timeline cannot go "
            "back. The run may be from another version or another kind of processor. Its "
            "results are intact.",
            generation=generation,
        )
    )


def _size(state: State) -> int:
    return sum(array.nbytes for array in state.values())
