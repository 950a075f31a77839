"""The document's commands, which need no window."""

from dataclasses import replace

import pytest

import immunogap as ig
from immunogap.problem import evaluate
from immunogap_app.gui.state.document import commands
from immunogap_app.gui.state.document.document import Document, drops_run
from immunogap_app.gui.state.document.moment import capture
from immunogap_app.gui.state.document.plan_commands import adopt_plan, lock_tasks, move_tasks

VANS = ig.Instance(
    [[1, 2], [3, 4]], capacities=[2, 2], agents=["North", "South"], tasks=["a", "b"], name="vans"
)
NORTH_OUT = ig.Scenario(agents_out=["North"])


@pytest.fixture
def planned():
    return adopt_plan(Document(VANS), evaluate(VANS, [0, 1])[0])


@pytest.fixture
def last_frame():
    run = ig.Run(VANS, ig.PaperParams(generations=1), seed=7)
    run.finish()
    return capture(run)


def test_a_command_that_changes_nothing_returns_the_same_document(planned):
    assert move_tasks(planned, [0], 0) is planned
    assert lock_tasks(planned, [], True) is planned


def test_the_plan_follows_a_finished_run_only_until_it_is_the_users(planned, last_frame):
    following = commands.take_moment(Document(VANS), last_frame)
    assert (following.plan.in_use.plan, following.plan.own) == (following.best, None)
    own = commands.take_moment(planned, last_frame)
    assert (own.plan, own.better_plan) == (planned.plan, own.best)


def test_undoing_a_move_keeps_what_has_happened_since(planned, last_frame):
    later = commands.take_moment(move_tasks(planned, [0], 1), last_frame)
    later = commands.set_scenario(later, [NORTH_OUT])
    undone = commands.cross_step(later, planned)
    assert (undone.plan, undone.latest, undone.changes) == (planned.plan, last_frame, (NORTH_OUT,))
    assert not drops_run(later, undone)


def test_undoing_a_change_of_problem_brings_back_the_whole_document(planned, last_frame):
    before = commands.set_scenario(commands.take_moment(planned, last_frame), [NORTH_OUT])
    after = adopt_plan(before, evaluate(NORTH_OUT.apply(VANS), [1, 1])[0], NORTH_OUT)
    assert (after.is_edited, after.latest, after.changes) == (True, None, ())
    undone = commands.cross_step(after, before)
    assert (undone.problem, undone.plan, undone.latest) == (VANS, planned.plan, last_frame)
    assert (undone.is_edited, undone.changes, undone.settings.seed) == (False, (NORTH_OUT,), 7)


def test_only_a_related_problem_inherits_the_plan(planned):
    tuesday = commands.open_problem(planned, VANS.replace(tasks=["b", "c"], name="Tuesday"))
    assert (tuesday.plan.own.plan.assignment, tuesday.plan.kept_from) == ((1, -1), "vans")
    assert commands.open_problem(planned, VANS.replace(tasks=["x", "y"])).plan.in_use is None


def test_changes_that_conflict_are_refused(planned):
    with pytest.raises(ig.InputError):
        commands.set_scenario(planned, [NORTH_OUT, ig.Scenario(pinned=[("a", "North")])])


def test_a_document_comes_back_from_its_saved_run(planned, last_frame):
    document = replace(planned, latest=last_frame, changes=(NORTH_OUT,), run_name="Ana")
    again = Document.from_saved(document.to_saved())
    assert (again.plan.own, again.record) == (planned.plan.own, last_frame.record)
    assert (again.changes, again.title) == (document.changes, document.title)
