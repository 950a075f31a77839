"""Restates each rule in the few terms that the solvers know, still in the user's own numbers."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from immunogap.problem.arrays import Floats, Integers
from immunogap.problem.instance import Instance
from immunogap.problem.places import places_of
from immunogap.problem.rules.apart import Apart
from immunogap.problem.rules.fixed_costs import FixedCosts
from immunogap.problem.rules.forbidden import Forbidden
from immunogap.problem.rules.limit import Limit
from immunogap.problem.rules.limits import LoadLimits, limits_of
from immunogap.problem.rules.needs import Needs
from immunogap.problem.rules.penalties import Penalties
from immunogap.problem.rules.pinned import Pinned, pin_text
from immunogap.problem.rules.rule import Rule, folded, rules_of
from immunogap.problem.rules.together import Together


@dataclass
class Lowered:
    """A problem's tables, with all its other rules as limits, sets of places and agents' costs."""

    problem: Instance
    """The problem whose costs, forbidden pairs and penalties hold."""
    agent_costs: Floats
    """What each agent costs if it has a task."""
    limits: dict[str, Limit] = field(default_factory=dict)
    """Each limit by the name of its rows in a program, where `{end}` is “least” or “most”."""
    tied: list[Integers] = field(default_factory=list)
    """The sets of places that must all have the same agent."""
    exclusive: list[Integers] = field(default_factory=list)
    """The sets of places of which an agent may have only one."""
    alike: list[Integers] = field(default_factory=list)
    """The sets of places that are exclusive too, and can be exchanged without changing a plan."""


def lower(problem: Instance) -> Lowered:
    """Apply the lowering of each rule that the problem has."""
    lowered = Lowered(folded(problem), np.zeros(problem.agent_count))
    # The user's own limits come first, since the solvers take the first to be the capacity.
    for rule in sorted(rules_of(lowered.problem), key=lambda rule: rule.key != LoadLimits.key):
        LOWERINGS[type(rule)](rule, lowered)
    return lowered


def _in_the_tables(rule: Rule, lowered: Lowered) -> None:
    """Do nothing, since the solvers read this rule from the problem's tables."""


def _limits(rule: LoadLimits, lowered: Lowered) -> None:
    limits = list(limits_of(rule.problem))
    if limits and limits[0].is_capacity:
        lowered.limits["capacity"] = limits.pop(0)
    for number, limit in enumerate(limits, start=1):
        lowered.limits[f"{{end}}_{number}"] = limit


def _pinned(rule: Pinned, lowered: Lowered) -> None:
    """Give the agent a least of 1 over the task's places. Single places are folded already."""
    problem = rule.problem
    for number, (task, agent) in enumerate(problem.pinned, start=1):
        places = places_of(problem, task)
        weights, least = np.zeros(problem.task_count), np.zeros(problem.agent_count)
        weights[places], least[agent] = 1, 1
        lowered.limits[f"pinned_{number}"] = Limit(
            pin_text(problem, places[0], agent),
            np.broadcast_to(weights, problem.costs.shape),
            least=least,
            most=np.full(problem.agent_count, np.inf),
        )


def _together(rule: Together, lowered: Lowered) -> None:
    lowered.tied += rule.place_sets()


def _apart(rule: Apart, lowered: Lowered) -> None:
    lowered.exclusive += rule.place_sets()


def _fixed_costs(rule: FixedCosts, lowered: Lowered) -> None:
    lowered.agent_costs += rule.problem.fixed_costs


def _needs(rule: Needs, lowered: Lowered) -> None:
    lowered.alike += rule.place_sets()


LOWERINGS: dict[type[Rule], Callable[[Any, Lowered], None]] = {
    Forbidden: _in_the_tables,
    Penalties: _in_the_tables,
    Pinned: _pinned,
    LoadLimits: _limits,
    Together: _together,
    Apart: _apart,
    FixedCosts: _fixed_costs,
    Needs: _needs,
}
