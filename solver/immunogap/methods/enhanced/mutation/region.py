"""The part of a plan that one hypermutation frees: some agents, their tasks, and likely pairs."""

import math
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.memory import private_zeros
from immunogap.methods.compiled.plan_state import NONE, PlanState, places_with, times_in
from immunogap.methods.compiled.streams import Stream, draw_below, draw_fraction
from immunogap.methods.enhanced.bound.landscape import Landscape
from immunogap.problem.arrays import Floats, Indices, Integers

MOST_CHOICES = 10
_REGRET_REACH = 9.0  # measured in temperatures
_GROWTH_TRIES = 20


class Mutation(NamedTuple):
    """The settings of one hypermutation: how much it frees, and how boldly it reassigns that."""

    agent_count: int
    task_limit: int
    least_choices: int
    temperature: float
    """The cost difference that makes one plan e times likelier than another."""
    reinforcement: float
    """The rate at which beliefs harden into decisions. With 0, the region is repacked instead."""
    noise: float
    pull: float
    """A term added to the log-odds of the anchor plan's pairs; a negative one repels."""


class Region(NamedTuple):
    """A group of agents, called members, and their freed tasks. Pairs are grouped by member."""

    members: Integers
    member_of: Indices
    """Each agent's index in `members`, or NONE."""
    space: Integers
    """The capacity of each member that the freed tasks may use."""
    tasks: Integers
    choices: Indices
    """The members that each freed task may go to, ended by NONE."""
    pair_starts: Indices
    pair_tasks: Indices
    """Each pair's task, as an index into `tasks`."""
    pair_weights: Integers
    pair_odds: Floats


def new_region(task_count: int, agent_count: int) -> Region:
    """Allocate a region that can hold the whole problem."""
    pairs = task_count * (MOST_CHOICES + 1)
    return Region(
        private_zeros(agent_count, np.int64),
        private_zeros(agent_count, np.int32),
        private_zeros(agent_count, np.int64),
        private_zeros(task_count, np.int64),
        private_zeros((task_count, MOST_CHOICES + 2), np.int32),
        private_zeros(agent_count + 2, np.int32),
        private_zeros(pairs, np.int32),
        private_zeros(pairs, np.int64),
        private_zeros(pairs, np.float64),
    )


@routine
def grow_region(
    land: Landscape, clone: PlanState, region: Region, centre: int, size: int, stream: Stream
) -> None:
    """Choose `size` members, from the centre on, adding agents that the members' tasks favour.

    An overflow agent is always the last member.
    """
    region.member_of[:] = NONE
    agent_count, overflow = len(region.members), land.overflow
    if overflow != NONE:
        region.members[size - 1], region.member_of[overflow] = overflow, size - 1
    for count in range(size - (overflow != NONE)):
        agent = centre if size < agent_count else count
        tries = 0
        while region.member_of[agent] != NONE:
            tries += 1
            if size == agent_count:
                agent = (agent + 1) % agent_count
            elif tries > _GROWTH_TRIES or count == 0:
                agent = draw_below(stream, agent_count)
            else:
                agent = _neighbour(land, clone, region.members[draw_below(stream, count)], stream)
        region.members[count], region.member_of[agent] = agent, count


@inlined
def _neighbour(land: Landscape, clone: PlanState, agent: int, stream: Stream) -> int:
    """Return a favourite agent of one of this agent's tasks, drawn at random."""
    task = clone.first_task[agent]
    if task == NONE:
        return int(clone.agents[draw_below(stream, len(clone.agents))])
    for _ in range(draw_below(stream, 2 + 2 * len(clone.agents) // len(clone.violations))):
        task = clone.next_task[task] if clone.next_task[task] != NONE else clone.first_task[agent]
    return int(land.ranked[task, draw_below(stream, min(land.choice_counts[task], 3))])


@routine
def free_tasks(
    land: Landscape,
    clone: PlanState,
    banned: Indices,
    region: Region,
    mutation: Mutation,
    stream: Stream,
) -> int:
    """Choose the tasks to free and where each may go, and return how many there are."""
    held = 0
    for agent in clone.agents:
        held += region.member_of[agent] != NONE
    region.pair_starts[:] = 0
    for member in range(mutation.agent_count):
        region.space[member] = clone.room[0, region.members[member]]
    count = 0
    for task in range(len(clone.agents)):
        home = clone.agents[task]
        if region.member_of[home] == NONE or draw_below(stream, held) >= mutation.task_limit:
            continue
        choices = region.choices[count]
        listed = _list_choices(land, clone, banned, region, task, mutation, choices)
        if listed > 1:
            region.tasks[count] = task
            region.space[region.member_of[home]] += land.weights[task, home]
            for member in choices[:listed]:
                region.pair_starts[member + 2] += 1
            count += 1
    return count


@inlined
def _list_choices(
    land: Landscape,
    clone: PlanState,
    banned: Indices,
    region: Region,
    task: int,
    mutation: Mutation,
    choices: Indices,
) -> int:
    home = clone.agents[task]
    choices[0], listed = region.member_of[home], 1
    least, overflow_open = land.regrets[task, home], False
    if land.overflow != NONE and land.overflow != banned[task]:
        overflow_open = land.regrets[task, land.overflow] < np.inf
    for agent in land.ranked[task, : land.choice_counts[task]]:
        if agent == home or agent == banned[task] or region.member_of[agent] == NONE:
            continue
        least = min(least, land.regrets[task, agent])
        if agent == land.overflow:
            continue
        too_dear = land.regrets[task, agent] > least + _REGRET_REACH * mutation.temperature
        if listed + overflow_open > MOST_CHOICES or (too_dear and listed >= mutation.least_choices):
            break
        choices[listed] = region.member_of[agent]
        listed += 1
    if overflow_open and land.overflow != home:
        choices[listed], listed = region.member_of[land.overflow], listed + 1
    choices[listed] = NONE
    return listed


@routine
def list_pairs(
    land: Landscape,
    region: Region,
    task_count: int,
    mutation: Mutation,
    anchor: Indices,
    places: Indices,
    stream: Stream,
) -> None:
    """Sort the choices by member, and give each its odds from its regret alone."""
    starts = region.pair_starts
    for member in range(mutation.agent_count):
        starts[member + 2] += starts[member + 1]
    for place in range(task_count):
        task, choices = region.tasks[place], region.choices[place]
        regrets, (first, end) = land.regrets[task], places_with(places, task)
        least = np.inf
        for member in choices:
            if member == NONE:
                break
            least = min(least, regrets[region.members[member]])
        for member in choices:
            if member == NONE:
                break
            agent, pair = region.members[member], starts[member + 1]
            starts[member + 1] += 1
            energy = min((regrets[agent] - least) / mutation.temperature, 60.0)
            energy += mutation.noise * (draw_fraction(stream) - 0.5)
            energy -= mutation.pull * (times_in(anchor, agent, first, end) > 0)
            region.pair_tasks[pair], region.pair_weights[pair] = place, land.weights[task, agent]
            region.pair_odds[pair] = math.exp(-energy)
