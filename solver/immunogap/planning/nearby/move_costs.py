"""Makes problems in which moving a task from its present agent has a price."""

import math

import numpy as np

from immunogap.planning.moves import NO_HOME
from immunogap.problem.arguments import MAX_MAGNITUDE
from immunogap.problem.arrays import Flags
from immunogap.problem.instance import Instance
from immunogap.problem.places import task_of_place
from immunogap.problem.plan import LEFT_OUT


def charging_moves(problem: Instance, homes: np.ndarray, charge: float) -> Instance:
    """Return the problem in which every agent but a task's present one costs `charge` more."""
    charge = float(f"{charge:.1g}")  # few digits, so that the costs stay exact
    away, dropped = _moving_choices(problem, homes)
    tables = {
        "costs": problem.open_costs + away * (problem.sign * charge),
        "penalties": problem.penalties + dropped * charge,
        "fixed_costs": problem.fixed_costs,
    }
    # Only the plans are wanted, so a larger unit may keep the charged costs within what is allowed.
    peak = max(np.abs(np.nan_to_num(table)).max() for table in tables.values())
    reach = peak * (problem.task_count + problem.agent_count) / MAX_MAGNITUDE
    unit = 10.0 ** math.ceil(math.log10(max(reach, 1)))
    digits = 6 - math.floor(math.log10(charge / unit))
    return problem.replace(**{name: (table / unit).round(digits) for name, table in tables.items()})


def counting_moves(problem: Instance, homes: np.ndarray) -> Instance:
    """Return the problem with the same rules, whose only cost is 1 for each task that moves."""
    away, dropped = _moving_choices(problem, homes)
    return problem.replace(
        costs=np.where(problem.forbidden, np.nan, away),
        penalties=np.where(problem.optional, dropped, np.nan),
        fixed_costs=0,
        sense="min",
    )


def _moving_choices(problem: Instance, homes: np.ndarray) -> tuple[Flags, Flags]:
    """Mark the pairs that are a move, as agents × places, and the places whose emptying is one.

    A task's places must be alike, so if some were empty already, emptying more counts nothing.
    """
    owners = task_of_place(problem.needs)
    at_home = np.zeros((problem.agent_count + 1, len(problem.needs)), bool)
    at_home[np.maximum(homes, LEFT_OUT), owners] = True  # a place left out marks the spare row
    at_home[:, np.setdiff1d(owners, owners[homes != NO_HOME])] = True
    return ~at_home[:-1, owners], ~at_home[-1, owners]
