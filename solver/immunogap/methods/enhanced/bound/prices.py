"""Prices on the limits: the dual solution of the linear relaxation.

With a price p on each limit of each agent, positive for a most and negative for a least, no plan
costs less than

    Σ_t min_a (c_ta + Σ p × weight) − Σ p × (the most or the least).

At the best prices that is the linear bound. To find them, the minimum is smoothed to
−τ log Σ_a exp(−… / τ), which Newton's method can maximise, and τ is lowered step by step from the
range of the costs to almost 0. So no step depends on the units, or on how the costs are spread.
"""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, copy_into, index
from immunogap.model.model import Limits, typical_weights
from immunogap.problem.arrays import Floats, Indices, Integers, Singles

_COOLING = 0.2
# A pair that is dearer by this many τ has a share below a millionth.
_REACH = 14.0
_MOST_NEWTON_STEPS, _MOST_CONJUGATE_STEPS = 25, 30
# Newton's method stops when one more step would gain less than this many τ.
_CLOSE_ENOUGH = 0.02


class _Dual(NamedTuple):
    """The dual problem. Vectors have one entry for each limit of each agent, a limit at a time."""

    costs: Floats
    limits: Limits
    least: Integers
    most: Integers
    typical: Floats
    loads: Floats
    """The expected loads, if each task spreads over its agents by the smoothed minimum."""
    priced: Floats
    share_starts: Integers
    share_agents: Indices
    shares: Singles
    """These three arrays list the agents and shares of each task that is split among several."""


class _Newton(NamedTuple):
    slope: Floats
    diagonal: Floats
    step: Floats
    residual: Floats
    direction: Floats
    product: Floats
    prices: Floats
    trial: Floats
    last_stage: Floats


def best_prices(
    costs: Floats, limits: Limits, cost_step: int, halt: SharedInt, rough: bool = False
) -> Floats:
    """Return the prices that give the linear bound, as limits × agents.

    `costs` are above each task's least, and infinite for an unusable pair. `rough` prices are good
    enough to guide a search, and come several times sooner.
    """
    size, dearest = limits.most.size, np.where(costs < np.inf, costs, 0).max(axis=1)
    dual = _Dual(
        costs,
        limits,
        limits.least.ravel(),
        limits.most.ravel(),
        typical_weights(limits).ravel(),
        np.zeros(size),
        np.zeros(costs.shape[1]),
        np.zeros(len(costs) + 1, np.int64),
        np.empty(costs.size, np.int32),
        np.empty(costs.size, np.float32),
    )
    prices, newton = np.zeros(size), _Newton(*np.zeros((len(_Newton._fields), size)))
    first = max(dearest.max(), cost_step) / 8
    finest = 1e-4 * cost_step
    if rough and costs.shape[1] > 1:
        seconds = np.partition(costs, 1, axis=1)[:, 1]
        finest = max(finest, min(0.01 * float(np.median(seconds)), first / 100))
    _maximise(dual, newton, first, finest, dearest.sum() + cost_step, prices, halt)
    return prices.reshape(limits.most.shape)


@kernel
def _maximise(
    dual: _Dual,
    newton: _Newton,
    smoothing: float,
    finest: float,
    dearest: float,
    best: Floats,
    halt: SharedInt,
) -> None:
    """Write the best prices to `best`.

    A bound above `dearest` ends the search: it shows that there is no plan, and would rise for
    ever.
    """
    prices, best_bound, damping, stage = newton.prices, -np.inf, 0.1, 0
    while smoothing > max(finest, 1e-10 * best_bound) and best_bound < dearest:
        value, bound = _evaluate(dual, prices, smoothing)
        for _ in range(_MOST_NEWTON_STEPS):
            if bound > best_bound:
                best_bound = bound
                copy_into(best, prices)
            gain = _newton_step(dual, newton, damping)
            if gain < _CLOSE_ENOUGH or best_bound >= dearest or atomic_read(halt):
                break
            length = smoothing
            for _ in range(12):
                _take_step(newton, length)
                trial_value, bound = _evaluate(dual, newton.trial, smoothing)
                if trial_value > value:
                    break
                length, damping = 0.3 * length, min(3 * damping, 10.0)
            else:
                break
            copy_into(prices, newton.trial)
            value, damping = trial_value, max(0.3 * damping, 1e-7)
        if atomic_read(halt):
            return
        # The best prices move almost in proportion to τ, which predicts the next ones.
        for row in range(len(prices)):
            ahead = prices[row] + _COOLING * (prices[row] - newton.last_stage[row]) * (stage > 0)
            newton.last_stage[row] = prices[row]
            prices[row] = ahead if ahead * prices[row] > 0 else 0.0
        smoothing, damping, stage = _COOLING * smoothing, max(damping, 0.003), stage + 1


@inlined
def _take_step(newton: _Newton, length: float) -> None:
    """Write the stepped prices to `newton.trial`. A price stops at 0 rather than change sign."""
    for row in range(len(newton.prices)):
        price = newton.prices[row]
        moved = price + length * newton.step[row]
        newton.trial[row] = moved if moved * (price if price else newton.slope[row]) > 0 else 0.0


@routine
def _evaluate(dual: _Dual, prices: Floats, smoothing: float) -> tuple[float, float]:
    """Return the smoothed bound and the true one, and fill in the loads and the shares."""
    limits, priced, agent_count = dual.limits, dual.priced, len(dual.priced)
    bound, smoothed, filled = 0.0, 0.0, 0
    for row in range(len(prices)):
        bound -= prices[row] * (dual.most[row] if prices[row] > 0 else dual.least[row])
        dual.loads[row] = 0
    for task in range(len(dual.costs)):
        copy_into(priced, dual.costs[task])
        for entry in range(limits.starts[task], limits.starts[task + 1]):
            own, weights = prices[limits.numbers[entry] * agent_count :], limits.weights[entry]
            for agent in range(agent_count):
                priced[agent] += own[agent] * weights[agent]
        least, total, first = np.inf, 0.0, filled
        for agent in range(agent_count):
            least = min(least, priced[agent])
        for agent in range(agent_count):
            if priced[agent] - least < _REACH * smoothing:
                odds = math.exp((least - priced[agent]) / smoothing)
                dual.share_agents[index(filled)], dual.shares[index(filled)] = agent, odds
                total, filled = total + odds, filled + 1
        for place in range(first, filled):
            dual.shares[index(place)] /= total
            _add_weights(dual, dual.loads, task, place, np.float64(dual.shares[index(place)]))
        bound += least
        if filled - first > 1:
            smoothed -= smoothing * math.log(total)
        else:
            filled = first
        dual.share_starts[task + 1] = filled
    return bound + smoothed, bound


@inlined
def _add_weights(dual: _Dual, vector: Floats, task: int, place: int, factor: float) -> None:
    limits, agent = dual.limits, dual.share_agents[index(place)]
    for entry in range(limits.starts[task], limits.starts[task + 1]):
        row = index(limits.numbers[index(entry)] * len(dual.priced) + agent)
        vector[row] += factor * limits.weights[index(entry), index(agent)]


@routine
def _newton_step(dual: _Dual, newton: _Newton, damping: float) -> float:
    """Solve for the step by conjugate gradients, and return its gain. Both are in units of τ."""
    slope, diagonal, step, residual, direction, product, prices = newton[:7]
    for row in range(len(prices)):
        over, under = dual.loads[row] - dual.most[row], dual.loads[row] - dual.least[row]
        at_most = prices[row] > 0 or (prices[row] == 0 and over > 0)
        at_least = prices[row] < 0 or (prices[row] == 0 and under < 0)
        slope[row] = residual[row] = over if at_most else under if at_least else 0.0
        step[row] = direction[row] = 0
        diagonal[row] = 0
    for task in range(len(dual.costs)):
        for place in range(dual.share_starts[task], dual.share_starts[task + 1]):
            share = np.float64(dual.shares[index(place)])
            _add_weights(dual, diagonal, task, place, share * (1 - share))
    for row in range(len(prices)):
        free = prices[row] != 0 or slope[row] != 0
        typical = dual.typical[row]
        diagonal[row] = typical * (diagonal[row] + damping * typical) if free else np.inf
    gain, first_size, last_size = 0.0, 0.0, np.inf
    for _ in range(_MOST_CONJUGATE_STEPS):
        size = 0.0
        for row in range(len(prices)):
            size += residual[row] ** 2 / diagonal[row]
        first_size = max(first_size, size)
        if size <= 3e-3 * first_size:
            break
        for row in range(len(prices)):
            direction[row] = residual[row] / diagonal[row] + size / last_size * direction[row]
            product[row] = damping * dual.typical[row] ** 2 * direction[row]
        _add_curvature(dual, direction, product)
        curvature = 0.0
        for row in range(len(prices)):
            curvature += direction[row] * product[row]
        if curvature <= 0:
            break
        for row in range(len(prices)):
            step[row] += size / curvature * direction[row]
            residual[row] -= size / curvature * product[row]
        gain, last_size = gain + size * size / curvature, size
    return gain


@inlined
def _add_curvature(dual: _Dual, direction: Floats, product: Floats) -> None:
    """Add the covariance of the loads, times the direction."""
    limits, changes = dual.limits, dual.priced
    for task in range(len(dual.costs)):
        first, end, mean = dual.share_starts[task], dual.share_starts[task + 1], 0.0
        for place in range(first, end):
            agent, change = dual.share_agents[index(place)], 0.0
            for entry in range(limits.starts[task], limits.starts[task + 1]):
                row = index(limits.numbers[index(entry)] * len(changes) + agent)
                change += direction[row] * limits.weights[index(entry), index(agent)]
            changes[index(place - first)] = change
            mean += dual.shares[index(place)] * change
        for place in range(first, end):
            factor = dual.shares[index(place)] * (changes[index(place - first)] - mean)
            _add_weights(dual, product, task, place, factor)
