"""Step 4: the local search, first for feasibility and then for affinity."""

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.memory import index, wide
from immunogap.methods.compiled.streams import Stream, draw_below
from immunogap.methods.paper.antibodies import Antibodies, has_room, move
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.rules import breach_of, violation_change
from immunogap.problem.arrays import Indices


@inlined
def repair(antigen: Antigen, group: Antibodies, row: int, stream: Stream) -> None:
    """Make each overloaded agent hand one random task to the next agent that has room for it.

    An agent that is short of a least takes one random task, if that lowers the unfitness.
    """
    for agent in range(antigen.real_agents):
        breach = int(group.loads[row, agent] > antigen.capacities[agent])
        if antigen.has_rules:
            breach = breach_of(antigen.limits, group.loads[row], agent)
        if breach > 0:
            task = _draw_task_of(group.agents[row], agent, stream)
            move(antigen, group, row, task, _next_with_room(antigen, group, row, task, agent))
        elif breach < 0:
            task = draw_below(stream, len(antigen.costs))
            movable = antigen.allowed[task, agent] and group.agents[row, task] != agent
            if movable and _unfitness_change(antigen, group, row, task, agent) < 0:
                move(antigen, group, row, task, agent)


@inlined
def _unfitness_change(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int) -> int:
    limits, loads, old_agent = antigen.limits, group.loads[row], wide(group.agents[row, task])
    relief = violation_change(limits, loads, wide(task), old_agent, wide(-1))
    return relief + violation_change(limits, loads, wide(task), wide(agent), wide(1))


@inlined
def _draw_task_of(agents: Indices, agent: int, stream: Stream) -> int:
    held = 0
    for task in range(len(agents)):
        held += agents[task] == agent
    skipped = draw_below(stream, held)
    for task in range(len(agents)):
        skipped -= agents[task] == agent
        if skipped < 0:
            break
    return task


@inlined
def _next_with_room(antigen: Antigen, group: Antibodies, row: int, task: int, agent: int) -> int:
    """Return the first of agents j+1, …, m, 1, …, j−1 with room; else "left out", or else j."""
    other = agent
    for _ in range(antigen.real_agents - 1):
        other = other + 1 if other + 1 < antigen.real_agents else 0
        if antigen.allowed[task, other] and has_room(antigen, group, row, task, other):
            return other
    left_out = antigen.real_agents
    may_leave = left_out < len(antigen.capacities) and antigen.allowed[task, left_out]
    return left_out if may_leave else agent


@inlined
def improve(antigen: Antigen, group: Antibodies, row: int, spare: Indices) -> None:
    """Move each task in turn to the agent with room that improves its cost most.

    A move that would break a least is passed over.
    """
    # Listing the tasks that have a cheaper agent first spares a badly predicted branch a task.
    agents, listed = group.agents[row], 0
    for task in range(len(agents)):
        spare[index(listed)] = task
        listed += antigen.cheaper_counts[task, index(agents[task])] > 0
    for place in range(listed):
        task = index(spare[place])
        for rank in range(antigen.cheaper_counts[task, index(agents[task])]):
            agent = antigen.cheapest_first[task, rank]
            if has_room(antigen, group, row, task, agent):
                if antigen.has_rules and _unfitness_change(antigen, group, row, task, agent) > 0:
                    continue
                move(antigen, group, row, task, agent)
                break
