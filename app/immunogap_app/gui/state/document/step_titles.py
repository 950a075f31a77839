"""The names of the steps that can be undone, as in “Undo adopting a plan”.

A step holds the function and not its text, so that it is translated when it is shown.
"""

from collections.abc import Callable

from immunogap.language import tr
from immunogap.problem import names_text

Title = Callable[[], str]


def adopting() -> str:
    """Name the step that adopts a plan."""
    return tr("adopting a plan")


def opening_plan() -> str:
    """Name the step that takes a plan from a file."""
    return tr("opening a plan")


def keeping_earlier_plan() -> str:
    """Name the step that recalls a plan from the kept work."""
    return tr("keeping the earlier plan")


def changing_problem() -> str:
    """Name the step that takes the plan to a changed or a related problem."""
    return tr("changing the problem")


def moving(tasks: list[str]) -> Title:
    """Return the title of a step that moves these tasks."""
    return lambda: tr("moving {tasks}", tasks=names_text(tasks))


def locking(tasks: list[str], locked: bool) -> Title:
    """Return the title of a step that locks or unlocks these tasks."""
    if locked:
        return lambda: tr("locking {tasks}", tasks=names_text(tasks))
    return lambda: tr("unlocking {tasks}", tasks=names_text(tasks))
