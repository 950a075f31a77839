import itertools
import math

import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import immunogap as ig
from immunogap.methods.compiled.plan_state import NONE, load_plan, new_plan_state
from immunogap.methods.enhanced.bound.knapsack import new_knapsack, pack
from immunogap.methods.enhanced.bound.landscape import build_landscape
from immunogap.methods.enhanced.mutation.local_search import improve
from immunogap.methods.enhanced.mutation.messages import agent_messages, new_load_tables
from immunogap.methods.enhanced.repertoire import Assessor
from immunogap.methods.enhanced.solution_set.disruptions import Disruptions
from immunogap.methods.enhanced.solution_set.memory_cells import Goals, empty_memory, remember
from immunogap.methods.enhanced.solution_set.spacing import Spacer, displaced
from immunogap.model.scaling import scale

NO_PLACES = np.zeros((0, 2), np.int32)


def landscape(problem):
    model = scale(problem).model
    return build_landscape(model, np.zeros(1, np.int64)), model.capacities


def plan(*agents):
    return np.array(agents, dtype=np.int32)


def test_prices_reach_the_linear_bound():
    # The cheap agent holds one and a half tasks; the other half costs 3 more for 2 of weight.
    land, _ = landscape(ig.Instance([[1, 1], [4, 9]], [2, 2], [3, 3]))
    assert land.prices[0] == pytest.approx([1.5, 0], abs=1e-2)
    assert land.floor == pytest.approx(3.5, abs=1e-2)


@pytest.mark.filterwarnings("ignore:divide by zero")  # a weightless task has an infinite ratio
@given(st.lists(st.tuples(st.integers(-5, 30), st.integers(0, 9)), max_size=9), st.integers(0, 30))
def test_the_knapsack_is_exact(items, room):
    gains, weights = map(np.array, np.array(items, dtype=np.int64).reshape(-1, 2).T)
    subsets = np.array(list(itertools.product((0, 1), repeat=len(items))), dtype=np.int64)
    best, taken = (subsets @ gains)[subsets @ weights <= room].max(), np.zeros(len(items), bool)
    packing = pack(new_knapsack(len(items)), gains.astype(float), weights, room, taken)
    assert packing.gain == pytest.approx(best) == gains @ taken
    assert weights @ taken <= room
    assert packing.linear_gain >= best - 1e-9


@pytest.mark.parametrize(("width", "price"), [(99, 0.4), (5, 0.4), (5, -0.3)])
def test_an_agents_messages_match_an_enumeration(width, price):
    weights, chances, space = np.array([3, 4, 2, 5]), [0.5, 0.3, 0.8, 0.0], 9

    def worth(task, taken):
        total = 0
        for subset in itertools.product((0, 1), repeat=4):
            if subset[task] == taken and space - width <= weights @ subset <= space:
                odds = [c if x else 1 - c for x, c in zip(subset, chances, strict=True)]
                total += math.prod(np.delete(odds, task)) * math.exp(price * (weights @ subset))
        return total

    answers = np.zeros(4)
    arguments = (
        new_load_tables(1),
        0,
        space,
        width,
        price,
        weights,
        np.ones(4),
        np.array(chances),
        answers,
    )
    numba.njit(agent_messages)(*arguments)
    assert answers == pytest.approx([worth(task, 1) / worth(task, 0) for task in range(4)], 1e-4)


def test_a_chain_swaps_two_tasks_of_full_agents():
    land, capacities = landscape(problem := ig.Instance([[1, 5], [5, 1]], [2, 2], [2, 2]))
    clone = new_plan_state(scale(problem).model)
    numba.njit(load_plan)(clone, plan(1, 0), capacities)
    improve(land, clone, plan(NONE, NONE), [0])
    assert clone.agents.tolist() == [0, 1]


def test_independent_gains_of_two_clones_are_combined():
    assessor = Assessor(scale(ig.Instance([[5, 9], [1, 9], [9, 5], [9, 2]], [1, 1], [1] * 4)).model)
    parent = assessor.assess(plan(0, 2))
    child = assessor.recombine(parent, [plan(1, 2), plan(0, 3), plan(3, 3)], work=7)
    assert (child.agents.tolist(), child.cost, child.idle_work) == ([1, 3], 3, 0)
    assert assessor.recombine(child, [plan(0, 2)], work=7).idle_work == 7


def test_a_fallback_is_kept_before_a_cheaper_plan_that_adds_nothing():
    land, capacities = landscape(ig.Instance(np.ones((3, 4)), [1] * 4, [4] * 3))
    best, too_near, fallback, same_cover, dear_fallback = plans = np.array(
        [[0, 0, 0, 0], [1, 0, 0, 0], [1, 1, 0, 0], [2, 2, 0, 0], [0, 0, 1, 1]], dtype=np.int32
    )
    goals = Goals(
        size=3,
        least_moves=2,
        disruptions=Disruptions(4, capacities, capacities),
        move_worth=0.0,
        places=NO_PLACES,
    )
    memory = remember(land.weights, goals, empty_memory(goals.disruptions), plans, np.arange(5))
    assert np.array_equal(memory.solutions, [best, fallback, dear_fallback])
    assert np.array_equal(memory.plans[~memory.in_set], [too_near, same_cover])


def test_a_fallback_is_set_apart_by_the_cheapest_shift_that_fits():
    # The second agent has room for two more: the last task is cheapest to move, but too heavy.
    problem = ig.Instance([[0, 0, 0, 0], [9, 5, 2, 1]], [1, 1, 1, 2], [5, 2])
    land, capacities = landscape(problem)
    goals, best = (
        Goals(10, 2, Disruptions(4, capacities, capacities), 0.0, NO_PLACES),
        plan(0, 0, 0, 0),
    )
    memory = remember(
        land.weights, goals, empty_memory(goals.disruptions), best[None], np.array([0])
    )
    spaced = Spacer(land, Assessor(scale(problem).model), goals, memory).remember(
        [(0, plan(1, 0, 0, 0))]
    )
    assert np.array_equal(spaced.solutions, [best, plan(1, 0, 1, 0)])
    assert spaced.cell_costs[0] == 11


def test_a_cell_pushed_out_by_a_near_neighbour_is_noticed():
    land, capacities = landscape(ig.Instance([[0, 0, 0], [9, 0, 2]], [1, 1, 1], [3, 3]))
    goals, plans = (
        Goals(10, 2, Disruptions(3, capacities, capacities), 0.0, NO_PLACES),
        np.array([plan(0, 0, 0), plan(1, 1, 1)]),
    )
    before = remember(
        land.weights, goals, empty_memory(goals.disruptions), plans, np.array([0, 11])
    )
    after = remember(land.weights, goals, before, plan(0, 1, 1)[None], np.array([2]))
    assert [(task, lost.tolist()) for task, lost in displaced(before, after)] == [(0, [1, 1, 1])]
