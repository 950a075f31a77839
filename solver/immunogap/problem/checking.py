"""Values plans against the original data, exactly, with nothing taken from the solvers.

`rows` is a table with one assignment a row. No other code decides whether a plan keeps the rules.
"""

from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from immunogap.problem.arrays import Flags, Floats
from immunogap.problem.exact_sums import exact_sum, exact_sums
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.rule import Fault, entries, rules_of


def evaluate(problem: Instance, assignments: ArrayLike) -> list[Plan]:
    """Return a plan for each row, with its objective, loads and feasibility worked out afresh."""
    rows = np.asarray(assignments, dtype=np.int64).reshape(-1, problem.task_count)
    loads = exact_sums(entries(problem.weights, rows, 0), rows, problem.agent_count)
    feasible = are_feasible(problem, rows).tolist()
    needs = tuple(problem.needs.tolist()) if problem.needs.max() > 1 else ()
    figures = objectives(problem, rows).tolist(), rows.tolist(), loads.tolist(), feasible
    return [
        Plan(objective, tuple(agents), tuple(load), fits, _needs=needs)
        for objective, agents, load, fits in zip(*figures, strict=True)
    ]


def objectives(problem: Instance, rows: np.ndarray) -> Floats:
    """Return for each row the float that is nearest to its exact objective."""
    terms = _terms(problem, rows)
    return exact_sums(terms, np.zeros(terms.shape, np.int64), 1)[:, 0] + 0.0  # never -0.0


def exact_cost(problem: Instance, plan: Plan) -> Fraction:
    """Return the objective times its sign, unrounded, since plans may differ by very little."""
    return problem.sign * Fraction(exact_sum(_terms(problem, np.array([plan.assignment]))[0]))


def are_feasible(problem: Instance, rows: np.ndarray) -> Flags:
    """Return for each row whether it keeps every rule."""
    feasible = np.ones(len(rows), bool)
    for rule in rules_of(problem):
        feasible &= ~rule.is_broken(rows)
    return feasible


def faults_of(problem: Instance, plan: Plan) -> list[Fault]:
    """Describe each way in which the plan breaks a rule."""
    if plan.feasible:
        return []
    agents = np.array(plan.assignment)
    return [fault for rule in rules_of(problem) for fault in rule.faults(agents)]


def faults_to_come(problem: Instance, plan: Plan, considered: Plan) -> list[str]:
    """Describe the rules that a change would break, beyond those that the plan breaks now."""
    known = {fault.text for fault in faults_of(problem, plan)}
    return [f.supposed or f.text for f in faults_of(problem, considered) if f.text not in known]


def _terms(problem: Instance, rows: np.ndarray) -> Floats:
    """Return for each row the numbers that add up to its objective."""
    charges = (problem.sign * rule.charges(rows) for rule in rules_of(problem))
    return np.hstack([entries(problem.costs, rows, 0), *charges])
