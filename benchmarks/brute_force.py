"""Every plan of a small problem, in exact arithmetic and written apart from the library's check.

Each rule is a condition on the set of tasks that one agent has. Sets are kept as bits.
"""

import math
from fractions import Fraction
from functools import cache
from itertools import accumulate, combinations

import immunogap as ig

_LEFT_OUT = -1


def exact(value: float) -> Fraction:
    return Fraction(repr(float(value)))


def all_plans(problem: ig.Instance) -> dict[tuple[int, ...], Fraction]:
    """The objective of each plan. −1 leaves a place out, and a task's places ascend."""
    sign, firsts = problem.sign, _first_places(problem)
    (*costs, penalties, fixed_costs), unit = _whole(
        [*problem.costs, sign * problem.penalties, sign * problem.fixed_costs]
    )
    agents = [_Agent(problem, number) for number in range(problem.agent_count)]
    partial = [((), 0, (0,) * len(agents))]
    for task, place in enumerate(firsts):
        longer = []
        for hosts, gaps in _choices(problem, task, place):
            price = sum(costs[agent][place] for agent in hosts) + len(gaps) * penalties[place]
            for plan, cost, sets in partial:
                after = list(sets)
                for agent in hosts:
                    after[agent] |= 1 << task
                    if not agents[agent].can_hold(after[agent]):
                        break
                else:
                    longer.append((plan + gaps + hosts, cost + price, after))
        partial = longer
    if any(fixed_costs):
        partial = [
            (plan, cost + sum(fixed_costs[a] for a, tasks in enumerate(sets) if tasks), sets)
            for plan, cost, sets in partial
        ]
    if problem.limits or problem.together or problem.pinned:
        partial = [each for each in partial if all(map(_Agent.accepts, agents, each[2]))]
    return {plan: Fraction(cost, unit) for plan, cost, _ in partial}


def value_of(problem: ig.Instance, assignment: tuple[int, ...]) -> Fraction | None:
    """The objective of one assignment, with its places in any order; None if it breaks a rule."""
    total, sets = Fraction(0), [0] * problem.agent_count
    tasks = [task for task, count in enumerate(problem.needs) for _ in range(count)]
    for place, (task, agent) in enumerate(zip(tasks, assignment, strict=True)):
        if agent == _LEFT_OUT:
            if not problem.optional[place]:
                return None
            total += problem.sign * exact(problem.penalties[place])
        elif problem.forbidden[agent, place] or sets[agent] >> task & 1:
            return None
        else:
            total += exact(problem.costs[agent, place])
            sets[agent] |= 1 << task
    for number, held in enumerate(sets):
        agent = _Agent(problem, number)
        if not (agent.can_hold(held) and agent.accepts(held)):
            return None
        total += problem.sign * exact(problem.fixed_costs[number]) * bool(held)
    return total


class _Agent:
    def __init__(self, problem: ig.Instance, number: int) -> None:
        stated = [(problem.weights[number], 0, problem.capacities[number], False)]
        stated += [
            (limit.weights[number], limit.least[number], limit.most[number], limit.if_used)
            for limit in problem.limits
        ]
        self._mosts, self._leasts = [], []
        for by_place, least, most, if_used in stated:
            by_task = by_place[_first_places(problem)]
            (weights, (low, high)), _ = _whole([by_task, [least, most]])
            if math.isfinite(most):
                self._mosts.append((weights, high))
            self._leasts.append((weights, low, if_used))
        self._together = [sum(1 << task for task in group) for group in problem.together]
        self._apart = [sum(1 << task for task in group) for group in problem.apart]
        self._pinned = sum(1 << task for task, agent in problem.pinned if agent == number)
        self.can_hold, self._accepts = cache(self._can_hold), cache(self._is_complete)

    def accepts(self, tasks: int) -> bool:
        return self._accepts(tasks)

    def _can_hold(self, tasks: int) -> bool:
        """The rules that more tasks cannot mend."""
        return all(_load(weights, tasks) <= most for weights, most in self._mosts) and all(
            (tasks & group).bit_count() <= 1 for group in self._apart
        )

    def _is_complete(self, tasks: int) -> bool:
        if tasks & self._pinned != self._pinned:
            return False
        return all(tasks & group in (0, group) for group in self._together) and all(
            _load(weights, tasks) >= least or (if_used and not tasks)
            for weights, least, if_used in self._leasts
        )


def _load(weights: list[int], tasks: int) -> int:
    return sum(weight for task, weight in enumerate(weights) if tasks >> task & 1)


def _first_places(problem: ig.Instance) -> list[int]:
    return [0, *accumulate(problem.needs.tolist())][:-1]


def _choices(problem: ig.Instance, task: int, place: int) -> list[tuple[tuple[int, ...], ...]]:
    """Each way to fill a task's places: its agents, and a −1 for each place left out."""
    needs = int(problem.needs[task])
    allowed = [a for a in range(problem.agent_count) if not problem.forbidden[a, place]]
    return [
        (hosts, (_LEFT_OUT,) * (needs - count))
        for count in range(0 if problem.optional[place] else needs, needs + 1)
        for hosts in combinations(allowed, count)
    ]


def _whole(rows: list) -> tuple[list[list[int]], int]:
    """The rows times their common denominator, and that denominator. NaN and infinity become 0."""
    fractions = [[exact(v) if math.isfinite(v) else Fraction(0) for v in row] for row in rows]
    unit = math.lcm(*(value.denominator for row in fractions for value in row))
    return [[int(value * unit) for value in row] for row in fractions], unit
