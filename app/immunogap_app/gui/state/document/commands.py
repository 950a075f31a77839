"""The commands that open a problem or earlier work, and that change the run or the scenario."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from immunogap import Instance, Result, Scenario
from immunogap.problem import Sense, adopt
from immunogap.tables import Note
from immunogap_app.gui.state.document.current_plan import CurrentPlan
from immunogap_app.gui.state.document.document import Document, Opening, RunSettings
from immunogap_app.gui.state.document.file_notes import settlement
from immunogap_app.gui.state.document.moment import RunMoment, moment_of, resumable
from immunogap_app.gui.state.document.related_problems import are_related
from immunogap_app.gui.state.document.scenario_changes import combined, following_agents
from immunogap_app.gui.state.document.source import Source


def open_problem(
    document: Document,
    problem: Instance,
    *,
    is_edited: bool = False,
    opening: Opening | None = None,
    source: Source | None = None,
    notes: Iterable[Note] = (),
) -> Document:
    """Start on another problem. The settings stay, and so does the plan if the two are related."""
    return Document(
        problem,
        document.settings,
        is_edited,
        opening or Opening(),
        source,
        tuple(dict.fromkeys(notes)),
        plan=_inherited_plan(document, problem),
    )


def set_sense(document: Document, sense: Sense) -> Document:
    """Minimise or maximise instead. This clears the run, and settles a note about the sense."""
    problem = document.problem.replace(sense=sense)
    notes = [
        note
        for note in document.source_notes
        if (proposed := settlement(note)) is None or proposed.answer != sense
    ]
    return replace(
        clear_run(document),
        problem=problem,
        source_notes=tuple(notes),
        plan=_inherited_plan(document, problem),
        changes=(),
    )


def open_work(document: Document, work: Document) -> Document:
    """Open a saved or an earlier run. Another run of the open problem leaves the plan alone."""
    if work.problem is document.problem:
        return follow_best(replace(work, plan=document.plan, is_edited=document.is_edited))
    return follow_best(replace(work, plan=CurrentPlan(work.plan.own, work.plan.is_own)))


def take_up_again(work: Document) -> Document:
    """Make a document that was put away ready to go on, under the settings of its own run."""
    # Either way the settings are a new object, which tells the form that they came with the work.
    settings = RunSettings.after(work.latest.record) if work.latest else replace(work.settings)
    latest = resumable(work.latest) if work.latest and work.record else None
    return replace(work, settings=settings, opening=Opening(), experiment_notes=(), latest=latest)


def cross_step(document: Document, other: Document) -> Document:
    """Undo or redo a step, given the document on its other side.

    A step that kept the problem brings back only its plan, so a search that has gone on since is
    not rolled back. A step that changed the problem brings back the whole document.
    """
    if other.problem is not document.problem:
        return take_up_again(other)
    document = replace(document, plan=other.plan)
    has_ended = document.latest is not None and document.latest.result.stopped_by
    return follow_best(document) if has_ended and other.plan.in_use is None else document


def clear_run(document: Document) -> Document:
    """Drop the run, with its name, notes and file."""
    return replace(document, latest=None, run_name="", run_notes="", run_file=None)


def take_moment(document: Document, moment: RunMoment) -> Document:
    """Take the run's next frame. Its last frame may also give the plan in use."""
    document = replace(document, latest=moment)
    return follow_best(document) if moment.result.stopped_by else document


def amend_result(document: Document, result: Result) -> Document:
    """Replace the result of a run that has ended, as after the exact check has improved it."""
    if (latest := document.latest) is None:
        return document
    infeasible = [row.plan for row in latest.rows if row.rank is None]
    return follow_best(replace(document, latest=moment_of(result, latest.record, infeasible)))


def follow_best(document: Document) -> Document:
    """Put the run's best plan in use, unless the user has a plan of their own."""
    if document.best is None or document.plan.is_own:
        return document
    return replace(document, plan=CurrentPlan(adopt(document.problem, document.best)))


def set_scenario(document: Document, changes: Sequence[Scenario]) -> Document:
    """Replace the scenario's changes. Raise an `InputError` if they cannot be made together."""
    changes = following_agents(document.problem, document.changes, changes)
    combined(changes).apply(document.problem)
    return replace(document, changes=tuple(changes))


def _inherited_plan(document: Document, problem: Instance) -> CurrentPlan:
    if document.plan.in_use and are_related(document.problem, problem):
        return document.plan.carried_to(problem)
    return CurrentPlan()
