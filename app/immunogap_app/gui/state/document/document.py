"""The open work as one immutable value, and what follows from it."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from immunogap import Instance, PaperParams, Plan, Scenario
from immunogap.language import number_text, tr
from immunogap.methods import Params, entry_of
from immunogap.problem import KnownProblem, KnownValue, recognise
from immunogap.runs import RunRecord, SavedRun, unstarted
from immunogap.tables import Note
from immunogap_app.gui.state.document.current_plan import CurrentPlan
from immunogap_app.gui.state.document.moment import RunMoment, moment_of, resumable
from immunogap_app.gui.state.document.scenario_changes import applicable, combined, has_additions
from immunogap_app.gui.state.document.source import Source
from immunogap_app.method_settings import method_title

_recognise = lru_cache(maxsize=1)(recognise)  # it reads the whole problem, and each frame asks


@dataclass(frozen=True)
class RunSettings:
    """The method with its parameters, the seed and the time limit of the next run."""

    params: Params = field(default_factory=PaperParams)
    seed: int = 1
    time_limit: float | None = None

    @classmethod
    def after(cls, record: RunRecord) -> "RunSettings":
        """Return the settings with which a recorded run would go on."""
        params = record.params_at(record.generations + 1)
        if len(record.history):
            # The record keeps its revision of the method; the next run uses the present one.
            params = entry_of(type(params)).params(**vars(params))
        return cls(params, record.seed, record.time_limit)


@dataclass(frozen=True, eq=False)
class Opening:
    """One act of putting a problem in the window. Even the same problem gets a new one."""

    path: Path | None = None
    """The file that the user opened. An edit, an undo and work that is brought back have none."""
    names: tuple[str, ...] = ()
    """The names of the file's problems."""
    place: int = 0
    """Which of them was opened."""
    left_out: tuple[Scenario, ...] = ()
    """The changes in a saved run that conflict with its others."""


@dataclass(frozen=True, eq=False)
class Document:
    """A problem with its run, its plan in use and its scenario.

    This is what the views draw, what undo steps and earlier runs hold, and what is saved.
    """

    problem: Instance
    settings: RunSettings = field(default_factory=RunSettings)
    is_edited: bool = False
    """Whether the problem has edits that are saved nowhere."""
    opening: Opening = field(default_factory=Opening)
    source: Source | None = None
    """The file or pasted table that the problem was read from, and how it was read."""
    source_notes: tuple[Note, ...] = ()
    """What was left unread or assumed, until the user dismisses it."""
    experiment_notes: tuple[str, ...] = ()
    """Notes on reading an experiment's files, which are shown and dismissed with the source's."""
    latest: RunMoment | None = None
    """The run, as far as it has got."""
    run_name: str = ""
    run_notes: str = ""
    run_file: Path | None = None
    plan: CurrentPlan = field(default_factory=CurrentPlan)
    changes: tuple[Scenario, ...] = ()
    """The scenario, as several small ones, so that the user can remove any of them."""

    @classmethod
    def from_saved(cls, saved: SavedRun, path: Path | None = None) -> "Document":
        """Return the document that a saved run holds. `path` is the user's own file, if any."""
        record, latest = saved.record, None
        if len(record.history):
            latest = resumable(moment_of(saved.result, record, []))
        changes, left_out = applicable(record.problem, saved.scenarios)
        return cls(
            record.problem,
            RunSettings.after(record),
            opening=Opening(path, left_out=tuple(left_out)),
            latest=latest,
            run_name=saved.name,
            run_notes=saved.notes,
            run_file=path,
            plan=CurrentPlan(saved.in_use, is_own=saved.in_use is not None),
            changes=tuple(changes),
        )

    def to_saved(self) -> SavedRun:
        """Return the part of the document that is written to a file."""
        # Each saved scenario must stand alone, and a change may name what another adds.
        whole = combined(self.changes)
        scenarios = [whole] if has_additions(whole) else list(self.changes)
        if self.latest:
            run = SavedRun(self.latest.record, self.latest.result, scenarios)
        else:
            settings = self.settings
            run = unstarted(
                self.problem, settings.params, settings.seed, settings.time_limit, scenarios
            )
        return replace(run, in_use=self.plan.own, name=self.run_name, notes=self.run_notes)

    @property
    def recognised(self) -> KnownProblem | None:
        """The published problem that this one is, if any."""
        return _recognise(self.problem)

    @property
    def known(self) -> KnownValue | None:
        """The best published value, in the problem's own sense."""
        return self.recognised.values.get(self.problem.sense) if self.recognised else None

    @property
    def is_from_table(self) -> bool:
        """Whether the import assistant can show how the problem was read."""
        return self.source is not None and self.source.book is not None

    @property
    def grown(self) -> Instance:
        """The problem with the scenario's new tasks and agents."""
        return combined(self.changes).grow(self.problem)[0]

    @property
    def record(self) -> RunRecord | None:
        """The run's record, once it has a generation in it."""
        return self.latest.record if self.latest and len(self.latest.record.history) else None

    @property
    def best(self) -> Plan | None:
        """The best plan that the run has found."""
        return self.latest.result.best if self.latest else None

    @property
    def better_plan(self) -> Plan | None:
        """The run's best plan, if the user's own plan is worse or breaks a rule."""
        best, own, sign = self.best, self.plan.own, self.problem.sign
        if best is None or own is None:
            return None
        if own.plan.feasible and sign * best.objective >= sign * own.plan.objective:
            return None
        return best

    @property
    def has_work(self) -> bool:
        """Whether there is a run, a scenario or a plan that is not kept already."""
        return bool(self.latest or self.changes or self.plan.is_new_work)

    @property
    def is_handmade(self) -> bool:
        """Whether it holds something that running again would not bring back."""
        return bool(self.plan.own or self.changes or self.run_name or self.run_notes)

    @property
    def title(self) -> str:
        """One line that tells this work from other work in a list."""
        record, name = self.record, self.problem.name
        if record:
            return tr(
                "{name}: {method}, seed {seed}, generation {generation}, best {value}",
                name=self.run_name or name,
                method=method_title(record.params.method),
                seed=record.seed,
                generation=record.generations,
                value=number_text(self.best.objective) if self.best else "–",
            )
        if own := self.plan.own:
            value = number_text(own.plan.objective)
            return tr("{name}: a plan, at {value}", name=name, value=value)
        return tr("{name}: a scenario", name=name)


def replaces_problem(old: Document, new: Document) -> bool:
    """Return whether a change put another problem in the window, or the same one afresh."""
    return new.problem is not old.problem or new.opening is not old.opening


def drops_run(old: Document, new: Document) -> bool:
    """Return whether a change cleared the run away, as opposed to taking it further."""
    return replaces_problem(old, new) or (old.latest is not None and new.latest is None)
