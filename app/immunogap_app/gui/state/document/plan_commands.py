"""The commands that change the plan in use, or the problem under it. Each can be undone."""

from collections.abc import Iterable
from dataclasses import replace

from immunogap import Instance, Plan, Scenario
from immunogap.problem import Match, PlanInUse, adopt, adopt_under
from immunogap_app.gui.state.document.current_plan import CurrentPlan
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.related_problems import are_related

_NO_CHANGE = Scenario()


def adopt_plan(document: Document, plan: Plan, scenario: Scenario = _NO_CHANGE) -> Document:
    """Put in use a plan for the problem under a scenario, which then becomes the problem."""
    adopted = adopt_under(document.problem, scenario, plan, document.plan.in_use)
    return _with_problem(document, adopted.problem, CurrentPlan(adopted, is_own=True))


def open_plan(document: Document, match: Match, locked: Iterable[str] = ()) -> Document:
    """Put in use a plan that was read from a file, with the file's locks."""
    in_use = adopt(document.problem, match.plan, document.plan.in_use).with_locks(locked, True)
    return replace(document, plan=CurrentPlan(in_use, is_own=True, match=match))


def change_problem(document: Document, problem: Instance) -> Document:
    """Go on with a mended problem, and carry the plan over to it."""
    return _with_problem(document, problem, document.plan.carried_to(problem))


def change_plan(document: Document, in_use: PlanInUse) -> Document:
    """Change the plan or its locks. Moves are still counted from the plan that was adopted."""
    plan = replace(document.plan, in_use=in_use, is_own=True, is_recalled=False)
    return replace(document, plan=plan)


def move_tasks(document: Document, places: list[int], agent: int) -> Document:
    """Give the tasks in these places to an agent. If it has them all, nothing changes."""
    if (in_use := document.plan.in_use) is None:
        return document
    for place in places:
        if in_use.plan.assignment[place] != agent:
            in_use = in_use.moved(place, agent)
    return document if in_use is document.plan.in_use else change_plan(document, in_use)


def lock_tasks(document: Document, tasks: list[str], locked: bool) -> Document:
    """Lock these tasks where they are, or unlock them."""
    if document.plan.in_use is None or not tasks:
        return document
    return change_plan(document, document.plan.in_use.with_locks(tasks, locked))


def recalled_plan(earlier: Iterable[Document], problem: Instance) -> CurrentPlan | None:
    """Return the plan of the first related work, if it is one that people may be working to."""
    for work in earlier:
        if are_related(work.problem, problem):
            in_use = work.plan.own
            if in_use is None and work.best:
                in_use = adopt(work.problem, work.best)
            plan = CurrentPlan(in_use, work.plan.is_own).carried_to(problem)
            if not plan.is_own:
                return None
            return replace(plan, kept_from=work.problem.name, is_recalled=True)
    return None


def _with_problem(document: Document, problem: Instance, plan: CurrentPlan) -> Document:
    if problem is document.problem:
        return replace(document, plan=plan)
    return Document(problem, document.settings, is_edited=True, plan=plan)
