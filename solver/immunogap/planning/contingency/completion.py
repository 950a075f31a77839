"""Fills in a contingency table by searching for each disruption, apart from the set."""

import contextlib
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Any

import numpy as np

from immunogap.errors import ImmunoGapError
from immunogap.language import tr
from immunogap.methods.compiled.workers import Workers
from immunogap.planning.contingency.disruption import Contingency, worst_first
from immunogap.planning.exact.certificate import certify
from immunogap.planning.moves import fallback_from
from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import (
    FEWEST_MOVES,
    LEAST_COST,
    NearbyPlans,
    SearchAim,
    prepare,
    search_near,
)
from immunogap.planning.remedies.finding import find_remedies
from immunogap.problem.in_use import locks_under
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.scenario import Scenario

_SECONDS_A_ROW, _LEAST_SECONDS, _MOST_SECONDS = 0.08, 5.0, 45.0
_SHORTEST_SEARCH = 0.01
_EXACT_SECONDS = 2.0
_EXPLAINING_SECONDS = 2.5  # for the proofs of all rows without a plan, and again for remedies

Progress = Callable[[Contingency], None]


def complete_table(
    problem: Instance,
    in_use: Plan,
    entries: Sequence[Contingency],
    *,
    pins: Scenario | None = None,
    cancel: threading.Event | None = None,
    progress: Progress | None = None,
) -> list[Contingency]:
    """Give every row a short search, worst first, and the time left to those not yet proved.

    `progress` hears of a row whenever it changes, from another thread. `pins` are kept wherever the
    disruption allows.
    """
    prepare()
    table = _TableSearch(
        problem, in_use, entries, pins or Scenario(), cancel or threading.Event(), progress
    )
    budget = min(max(_SECONDS_A_ROW * len(entries), _LEAST_SECONDS), _MOST_SECONDS)
    deadline, threads = time.perf_counter() + budget, Workers(None).threads
    # What each pass does, to which rows, and in what share of the time that is left.
    passes = (
        (table.cheapen, _is_open, 0.4),
        (table.shorten, _has_several_moves, 0.3),
        (table.cheapen, _is_open, 1.0),
    )
    with ThreadPoolExecutor(threads) as pool:
        try:
            for seed, (search, wants, share) in enumerate(passes, start=1):
                rows = [row for row, entry in enumerate(table.entries) if wants(entry)]
                left = share * (deadline - time.perf_counter())
                seconds = max(left * min(threads / max(len(rows), 1), 1), _SHORTEST_SEARCH)
                if left > 0:
                    list(pool.map(search, rows, [seconds] * len(rows), [seed] * len(rows)))
            for explain in (table.prove, table.advise):
                ending = _Deadline(table.cancel, _EXPLAINING_SECONDS)
                list(pool.map(explain, range(len(entries)), [ending] * len(entries)))
        except BaseException:  # such as Ctrl+C, which must not wait for the other rows
            table.cancel.set()
            raise
    return worst_first(table.entries)


def _is_open(entry: Contingency) -> bool:
    return not entry.is_proved


def _has_several_moves(entry: Contingency) -> bool:
    return entry.nearest is not None and len(entry.nearest.moves) > 1


class _Deadline(threading.Event):
    """A cancel event that also sets itself when its time is up."""

    def __init__(self, cancel: threading.Event, seconds: float) -> None:
        super().__init__()
        self._cancel, self._end = cancel, time.perf_counter() + seconds

    def is_set(self) -> bool:
        return self._cancel.is_set() or time.perf_counter() >= self._end


class _TableSearch:
    """The rows of a table, and the kinds of search that improve one of them."""

    def __init__(
        self,
        problem: Instance,
        in_use: Plan,
        entries: Sequence[Contingency],
        pins: Scenario,
        cancel: threading.Event,
        progress: Progress | None,
    ) -> None:
        self._problem, self._in_use = problem, in_use
        self._pins, self._progress = pins, progress
        self.entries, self.cancel = list(entries), cancel

    def cheapen(self, row: int, seconds: float, seed: int) -> None:
        """Look for the row's cheapest plan, or for a proof that it has none."""
        if not self.cancel.is_set():
            result = self._search(
                row, SearchBudget(seconds, self.cancel, 1, seed), LEAST_COST
            ).result
            is_proved = result.status in ("optimal", "infeasible")
            self._take(row, reason=result.reason, is_proved=is_proved, is_searched=True)

    def shorten(self, row: int, seconds: float, seed: int) -> None:
        """Look for fewer moves, and then for the least cost with so few."""
        if not self.cancel.is_set():
            self._search(row, SearchBudget(seconds, self.cancel, 1, seed), FEWEST_MOVES)

    def _search(self, row: int, budget: SearchBudget, aim: SearchAim) -> NearbyPlans:
        entry = self.entries[row]
        plans = entry.plan, entry.nearest and entry.nearest.plan
        changed, known = self._changed(entry), [np.array(plan.assignment) for plan in plans if plan]
        found = search_near(changed, self._in_use, budget, aim, known=known)
        self._take(row, **self._answers(changed, found.plans))
        return found

    def _answers(self, changed: Instance, front: list[Plan]) -> dict[str, Any]:
        if not front:
            return dict.fromkeys(("plan", "extra_cost", "moves", "nearest"))
        nearest, best = (fallback_from(changed, self._in_use, front[end]) for end in (0, -1))
        figures = {"extra_cost": best.extra_cost, "moves": len(best.moves)}
        return figures | {"plan": best.plan, "nearest": nearest}

    def prove(self, row: int, ending: threading.Event) -> None:
        """Ask HiGHS for a proof or a plan, if the row still has neither."""
        entry = self.entries[row]
        if entry.plan is not None or entry.is_proved or ending.is_set():
            return
        changed = self._changed(entry)
        # If HiGHS fails, less is known, but what the search has shown still stands.
        with contextlib.suppress(ImmunoGapError):
            start = search_near(changed, None, SearchBudget(0.1, ending, threads=1)).result
            result = certify(start, time_limit=_EXACT_SECONDS, cancel=ending)
            is_proved = result.status in ("optimal", "infeasible")
            answers = self._answers(changed, result.plans[:1])
            self._take(row, reason=result.reason, is_proved=is_proved, **answers)

    def advise(self, row: int, ending: threading.Event) -> None:
        """Find the remedies for a row that has no plan."""
        entry = self.entries[row]
        if entry.plan is not None:
            return
        sentences = [
            tr("There was no time to look for remedies. Replan with this change for them.")
        ]
        with contextlib.suppress(ImmunoGapError):
            if not ending.is_set():
                changed = self._changed(entry)
                remedies = find_remedies(changed, time_limit=0.5, threads=1, cancel=ending)
                if not ending.is_set():  # a search that was cut short gives other advice
                    sentences = remedies.sentences(changed)
        self._take(row, remedies=sentences)

    def _changed(self, entry: Contingency) -> Instance:
        changed = entry.scenario.apply(self._problem)
        kept = locks_under(self._pins, changed)
        return changed if kept == Scenario() else kept.apply(changed)

    def _take(self, row: int, **changes: Any) -> None:
        if not self.cancel.is_set():  # a search that was cut short has shown nothing
            self.entries[row] = replace(self.entries[row], **changes)
            if self._progress:
                self._progress(self.entries[row])
