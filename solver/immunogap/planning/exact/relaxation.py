"""The problem in small whole numbers, rounded so that it loses no plan and overprices none.

HiGHS works to tolerances of about a millionth, so with large or long numbers it may crash, or prove
what is false. With whole numbers well below a million, its tolerances cannot hide a difference of
one. And what it proves about a relaxation, a bound or that there is no solution, holds for the
user's problem too.
"""

import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from immunogap.model.model import ScaledLimit, unpack_limits
from immunogap.model.program import LimitEnd, Program
from immunogap.model.scaling import ScaledProblem
from immunogap.problem.arrays import Integers
from immunogap.problem.feasibility import fitting_pairs

LARGEST_WEIGHT = 100_000
LARGEST_COST = 500_000


class Relaxation:
    """A problem's program in small whole numbers. Its costs are the objective times its sign.

    With `to_beat`, the cost of a known plan, it drops the pairs that no cheaper plan uses.
    """

    def __init__(self, scaled: ScaledProblem, to_beat: Fraction | None) -> None:
        model, open_pairs = scaled.model, scaled.model.allowed.copy()
        agents, places = np.nonzero(~fitting_pairs(scaled.problem))
        open_pairs[scaled.model_tasks[places], agents] = False
        least = np.where(open_pairs, model.costs, np.iinfo(np.int64).max).min(axis=1)
        excess = np.where(open_pairs, model.costs - least[:, None], 0)
        self._unit, self._base = 1 / Fraction(abs(scaled.cost_factor)), int(least.sum())
        if to_beat is not None:
            open_pairs &= excess + model.fixed_costs <= math.ceil(to_beat / self._unit) - self._base
        fixed_costs = model.fixed_costs * open_pairs.any(axis=0)
        costs = np.append(excess[open_pairs], fixed_costs)
        self._step = _divisor(costs, int(costs.max()), LARGEST_COST)
        firsts = model.places[:, 0] if len(model.places) else np.arange(len(excess))
        agent_costs = {
            a: fixed_costs[a] // self._step for a in np.flatnonzero(fixed_costs).tolist()
        }
        self.program = program = Program(
            open_pairs,
            excess // self._step,
            firsts.astype(np.int64),
            model.real_agents,
            agent_costs,
        )
        windows = unpack_limits(model.limits.roomy)
        # The last only keep each task's places apart, which their shared columns do already.
        for window in windows[: len(windows) - int((scaled.problem.needs > 1).sum())]:
            ends = _rounded_ends(window, program.open_weights(window.tasks, window.weights))
            program.add_limit("{end}", window.tasks, ends, window.if_used)

    def least_cost(self, bound: float) -> Fraction:
        """Turn a finite bound from HiGHS into a bound on the cost of the user's plans."""
        whole = math.ceil(bound - min(1e-4 + 1e-6 * abs(bound), 0.5))
        return (self._base + self._step * max(whole, 0)) * self._unit


def _rounded_ends(window: ScaledLimit, table: Integers) -> Iterator[LimitEnd]:
    """Round the weights down against the most, and up against the least."""
    for agent, weights in enumerate(table):
        least, most = int(window.least[agent]), int(window.most[agent])
        if weights.sum() > most:
            parts = np.minimum(weights, most + 1)
            step = _divisor(parts, int(parts.max()), LARGEST_WEIGHT)
            yield LimitEnd(agent, "most", parts // step, most // step)
        if least > 0:
            parts = np.minimum(weights, least)
            step = _divisor(parts, least, LARGEST_WEIGHT)
            yield LimitEnd(agent, "least", -(-parts // step), -(-least // step))


def _divisor(values: Integers, largest: int, allowed: int) -> int:
    """Return a divisor that brings `largest` within `allowed`, if possible without rounding."""
    common = max(int(np.gcd.reduce(values)), 1)
    return common * max(-(-largest // (common * allowed)), 1)
