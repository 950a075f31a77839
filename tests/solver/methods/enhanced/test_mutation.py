"""Regions, belief propagation and the allotment of clones."""

import itertools

import numba
import numpy as np
import pytest

import immunogap as ig
from immunogap.methods.compiled.plan_state import NONE, load_plan
from immunogap.methods.compiled.streams import open_stream
from immunogap.methods.enhanced.bound.landscape import build_landscape
from immunogap.methods.enhanced.mutation import beliefs as propagation
from immunogap.methods.enhanced.mutation.hypermutation import new_scratch
from immunogap.methods.enhanced.mutation.region import Mutation, free_tasks, grow_region, list_pairs
from immunogap.methods.enhanced.repertoire import Antibody
from immunogap.methods.enhanced.selection import CLONES, allot
from immunogap.methods.enhanced.solution_set.disruptions import disruptions_of
from immunogap.methods.enhanced.solution_set.memory_cells import Goals, empty_memory, remember
from immunogap.model.scaling import scale

pytestmark = pytest.mark.filterwarnings("ignore:overflow encountered")  # streams wrap on purpose


def freed(problem, agents, mutation, centre=0):
    """The landscape, the scratch with a region of this plan freed, and its number of tasks."""
    model, halt = scale(problem).model, np.zeros(1, np.int64)
    land, scratch = build_landscape(model, halt), new_scratch(model, halt)
    clone, region, stream = scratch.clone, scratch.region, scratch.stream
    scratch.banned[:] = NONE
    open_stream(stream, 1, 1, 1)
    numba.njit(load_plan)(clone, np.array(agents, np.int32), model.capacities)
    grow_region(land, clone, region, centre, mutation.agent_count, stream)
    count = free_tasks(land, clone, scratch.banned, region, mutation, stream)
    list_pairs(land, region, count, mutation, clone.agents, clone.places, stream)
    return land, scratch, count


def test_a_region_frees_its_agents_tasks_and_gives_back_their_space():
    problem, agents = ig.generate("C", 8, 40, seed=1, tightness=2), np.arange(40) % 8
    _, scratch, count = freed(problem, agents, Mutation(3, 40, 3, 1.0, 0.1, 0.0, 0.0), centre=5)
    region, members = scratch.region, scratch.region.members[:3]
    assert members[0] == 5
    assert len(set(members)) == 3
    assert region.tasks[:count].tolist() == np.flatnonzero(np.isin(agents, members)).tolist()
    assert region.space[:3].tolist() == problem.capacities[members].tolist()
    assert np.diff(region.pair_starts[:4]).tolist() == [count] * 3


def test_beliefs_equal_the_exact_marginals_on_a_tree():
    # Agent 0 shares one task with each of the others, so the graph has no cycle.
    costs = [[1, 2, 1], [2, None, None], [None, 4, None], [None, None, 2]]
    problem, temperature = ig.Instance(costs, [2, 3, 4], [6, 4, 4, 4]), 2.0
    land, scratch, count = freed(problem, [1, 2, 3], Mutation(4, 9, 3, temperature, 0.1, 0.0, 0.0))
    region, beliefs, consult = scratch.region, scratch.beliefs, numba.njit(propagation._consult)
    beliefs.welcomes[:] = 1
    for _, member in itertools.product(range(40), range(4)):
        propagation._add_up(region, beliefs, count, 6)
        consult(region, beliefs, member, 99, land.prices[0, member] / temperature)
    found = (region.pair_odds * beliefs.welcomes)[:3] / beliefs.totals[:3]

    on_first = np.array(
        [x for x in itertools.product((0, 1), repeat=3) if np.dot(x, [2, 3, 4]) <= 6]
    )
    chances = np.exp(-(on_first @ [1, 2, 1] + (1 - on_first) @ [2, 4, 2]) / temperature)
    assert found == pytest.approx(chances @ on_first / chances.sum(), abs=1e-3)


def test_clones_go_to_the_champion_then_to_challengers_then_to_the_set():
    model, agents = (
        scale(ig.Instance(np.ones((2, 4)), [1] * 4, [4, 4])).model,
        np.zeros(4, np.int32),
    )
    land = build_landscape(model, np.zeros(1, np.int64))
    goals = Goals(9, 2, disruptions_of(4, model.capacities), 0.0, model.places)
    memory = remember(
        land.weights, goals, empty_memory(goals.disruptions), agents[None], np.array([4])
    )
    fresh, stalled = Antibody(agents, 0, 4), Antibody(agents, 0, 4, idle_work=10**12)

    assert allot(20, [fresh, stalled], memory, 1, False) == ([fresh], [0] * CLONES, 0, 0)
    after_stall = allot(20, [stalled, fresh, stalled], memory, 1, False)
    assert (len(after_stall.survivors), after_stall.injected) == (2, 1)
    assert set(after_stall.parents) == {None, 0, 1}
    assert allot(20, [fresh], memory, 9, False).for_the_set == CLONES // 2
    assert allot(20, [fresh], memory, 9, True)[1:] == ([], CLONES, 0)
