"""What every kind of rule can do, and the rules of a given problem."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

import numpy as np

from immunogap.problem.arguments import Shape
from immunogap.problem.arrays import Flags, Floats, Integers
from immunogap.problem.changes import Changes
from immunogap.problem.exact_sums import exact_sum
from immunogap.problem.plan import LEFT_OUT, Plan

if TYPE_CHECKING:
    from immunogap.problem.instance import Instance

Arguments = dict[str, Any]
"""Arguments of `Instance`, by name."""


class Fault(NamedTuple):
    """One way in which a plan breaks a rule, in the user's names."""

    text: str
    places: tuple[int, ...] = ()
    agents: tuple[int, ...] = ()
    supposed: str = ""
    """The text for a plan that is only being considered, if it differs."""


class Rule(ABC):
    """One kind of rule, as one problem has it. A kind overrides only the methods that it needs.

    `rows` is always a table with one assignment a row. No method takes anything from a solver.
    """

    key: ClassVar[str]
    """The argument of `Instance` that states the rule. It is also the rule's field and JSON key."""
    charge_name: ClassVar[str] = ""
    """What the command line calls the rule's charges, if it has any."""

    def __init__(self, problem: Instance) -> None:
        self.problem = problem

    # Stating the rule

    @classmethod
    @abstractmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Return the rule's fields of `Instance` for the given arguments, or raise InputError."""

    def check_against_others(self) -> None:
        """Raise InputError if the rule contradicts another, whatever the numbers are."""
        return

    @property
    @abstractmethod
    def is_in_force(self) -> bool:
        """Whether the rule says anything about this problem."""

    @property
    def is_basic(self) -> bool:
        """Whether the tables of costs, weights, capacities and penalties already state the rule."""
        return False

    @abstractmethod
    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        """Return the rule's arguments for a problem that is made of these tasks and agents.

        An index that comes again stands for a copy, and a missing one for a removal. A rule that
        has no tab in the editor also gets −1 for a new task or agent.
        """

    def apply(self, changes: Changes, arguments: Arguments) -> None:
        """Add the rule's part of a scenario to the arguments of the changed problem."""
        return

    def json_members(self, arguments: Arguments) -> dict[str, Any]:
        """Return the rule's members of a JSON problem, given the arguments of the whole problem."""
        return {self.key: arguments[self.key]}

    # Checking plans

    def violations(self, rows: np.ndarray) -> np.ndarray:
        """Return for each row how far it is from keeping the rule, to guide a search."""
        return np.zeros(len(rows))

    def is_broken(self, rows: np.ndarray) -> Flags:
        """Return for each row whether it breaks the rule. This must be exact."""
        return self.violations(rows) > 0

    def faults(self, agents: np.ndarray) -> Iterable[Fault]:
        """Describe each way in which one assignment breaks the rule."""
        return ()

    def charges(self, rows: np.ndarray) -> Floats:
        """Return for each row the amounts that the rule adds to a cost, or takes from a profit."""
        return np.zeros((len(rows), 0))

    def paid(self, plan: Plan) -> float:
        """Return the sum of the rule's charges in one plan."""
        return float(exact_sum(self.charges(np.array([plan.assignment]))[0]))

    # Finding that there is no plan

    def folded(self, problem: Instance) -> Instance:
        """Return the problem with as much of the rule as possible turned into forbidden pairs."""
        return problem

    def reasons(self, fits: Flags, required: Flags) -> Iterable[str]:
        """Give each quick proof that no plan keeps the rule.

        `fits` marks the pairs that a plan could use, and `required` the places that it must fill.
        """
        return ()

    def suspects(self) -> list[str]:
        """Name the parts of the rule that could be why a search proves that there is no plan."""
        return []

    # Describing the rule

    @property
    @abstractmethod
    def title(self) -> str:
        """The rule's name inside a sentence, such as “the fixed costs”."""

    @abstractmethod
    def facts(self) -> list[str]:
        """Return the phrases that sum the rule up in a description of the problem."""

    def task_notes(self, task: int, plans: Sequence[Plan]) -> list[str]:
        """Say what the rule asks of one task, beside the plans on show."""
        return []

    def agent_notes(self, agent: int) -> list[str]:
        """Say what the rule asks of one agent."""
        return []

    def summary_rows(self, plan: Plan) -> list[tuple[str, float]]:
        """Return the titles and figures that the rule adds to a report on a plan."""
        return []

    def plan_members(self, plan: Plan) -> dict[str, Any]:
        """Return the members that the rule adds to a plan in JSON."""
        return {}

    def plan_columns(self, plan: Plan) -> dict[str, list[float | None]]:
        """Return the columns, with an entry a place, that the rule adds to a plan in CSV."""
        return {}


def rules_of(problem: Instance) -> list[Rule]:
    """Return the rules that are in force in the problem."""
    return [kind(problem) for kind in problem._kinds_in_force]


def has_rules(problem: Instance) -> bool:
    """Tell whether the problem has any rule beyond capacities, forbidden pairs and penalties."""
    return not all(rule.is_basic for rule in rules_of(problem))


def folded(problem: Instance) -> Instance:
    """Return the same problem, in which every pair that a rule shuts out is forbidden."""
    for rule in rules_of(problem):
        problem = rule.folded(problem)
    return problem


def entries(table: np.ndarray, rows: np.ndarray, if_left_out: Any) -> np.ndarray:
    """Look up each place's agent in a table of agents × places, for every assignment."""
    places = np.arange(rows.shape[-1])
    return np.asarray(np.where(rows == LEFT_OUT, if_left_out, table[rows, places]))
