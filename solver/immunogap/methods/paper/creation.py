"""The three ways to create an antibody (section 4)."""

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import SharedInt, atomic_read, wide
from immunogap.methods.compiled.streams import Stream, draw_below, draw_fraction, open_stream
from immunogap.methods.paper.antibodies import Antibodies, clear, has_room, place
from immunogap.methods.paper.antigen import Antigen
from immunogap.methods.paper.params import CREATIONS
from immunogap.methods.paper.rules import fits, violation_change
from immunogap.methods.paper.scratch import Settings
from immunogap.model.model import Limits
from immunogap.problem.arrays import Indices, Integers

ATTEMPTS = 10
_DEAD_END = -1
_RANDOM, _ROULETTE = CREATIONS.index("random"), CREATIONS.index("roulette")


@kernel
def create_repertoire(
    antigen: Antigen, settings: Settings, repertoire: Antibodies, stream: Stream, halt: SharedInt
) -> None:
    """Fill the first repertoire, in the way that the settings choose."""
    for row in range(len(repertoire.cost)):
        if atomic_read(halt):
            return
        open_stream(stream, settings.seed, 0, row)
        if settings.creation == _RANDOM:
            create_random(antigen, repertoire, row, stream)
        elif settings.creation == _ROULETTE:
            create_by_roulette(antigen, repertoire, row, stream)
        else:
            create_feasible(antigen, repertoire, row, settings.lightest_agents, stream)


@inlined
def create_random(antigen: Antigen, group: Antibodies, row: int, stream: Stream) -> None:
    """Create an antibody in which each task draws an agent uniformly."""
    clear(antigen, group, row)
    for task in range(len(antigen.costs)):
        choice = draw_below(stream, antigen.choice_counts[task])
        place(antigen, group, row, task, antigen.cheapest_first[task, choice])


@inlined
def create_by_roulette(antigen: Antigen, group: Antibodies, row: int, stream: Stream) -> None:
    """Create an antibody in which each task draws an agent in proportion to capacity."""
    clear(antigen, group, row)
    for task in range(len(antigen.costs)):
        place(antigen, group, row, task, _spin(antigen, task, stream))


@inlined
def _spin(antigen: Antigen, task: int, stream: Stream) -> int:
    agents = antigen.cheapest_first[task, : antigen.choice_counts[task]]
    total = 0.0
    for agent in agents:
        total += antigen.wheel[agent]
    pointer = draw_fraction(stream) * total
    for agent in agents:
        pointer -= antigen.wheel[agent]
        if pointer < 0:
            return int(agent)
    return int(agents[draw_below(stream, len(agents))])  # every capacity is zero


@inlined
def create_feasible(
    antigen: Antigen, group: Antibodies, row: int, lightest_agents: int, stream: Stream
) -> None:
    """Create an antibody in which each task draws among its k lightest agents that have room.

    A dead end starts over. The last attempt carries on past dead ends and so ends infeasible.
    """
    for attempt in range(1, ATTEMPTS + 1):
        clear(antigen, group, row)
        for task in range(len(antigen.costs)):
            agent = _draw_with_room(antigen, group, row, task, lightest_agents, stream)
            if agent == _DEAD_END:
                if attempt < ATTEMPTS:
                    break
                choices = min(lightest_agents, antigen.choice_counts[task])
                agent = antigen.lightest_first[task, draw_below(stream, choices)]
            place(antigen, group, row, task, agent)
        else:
            return


@inlined
def _draw_with_room(
    antigen: Antigen, group: Antibodies, row: int, task: int, lightest_agents: int, stream: Stream
) -> int:
    if antigen.has_rules:
        allowed = antigen.lightest_first[task, : antigen.choice_counts[task]]
        real = allowed[: len(allowed) - (allowed[-1] == antigen.real_agents)]
        drawn = _draw_keeping_rules(antigen.limits, group.loads[row], wide(task), real, stream)
        return int(allowed[-1]) if drawn == _DEAD_END and len(real) < len(allowed) else drawn
    # Drawing again until an agent has room is one uniform draw among those that have.
    agents = antigen.lightest_first[task, : min(lightest_agents, antigen.choice_counts[task])]
    with_room = 0
    for agent in agents:
        with_room += agent < antigen.real_agents and has_room(antigen, group, row, task, agent)
    if with_room == 0:
        last_choice = antigen.lightest_first[task, antigen.choice_counts[task] - 1]
        return int(last_choice) if last_choice == antigen.real_agents else _DEAD_END
    skipped = draw_below(stream, with_room)
    for agent in agents:
        skipped -= has_room(antigen, group, row, task, agent)
        if skipped < 0:
            break
    return int(agent)


@routine
def _draw_keeping_rules(
    limits: Limits, loads: Integers, task: int, agents: Indices, stream: Stream
) -> int:
    """Draw among all the agents with room, since with several limits none is the lightest.

    Agents that are short of a least come first, and those that would become so by being used last.
    """
    drawn, best_effect, equals = _DEAD_END, 2, 0
    for agent in agents:
        if fits(limits, loads, task, wide(agent)):
            change = violation_change(limits, loads, task, wide(agent), wide(1))
            effect = min(max(change, -1), 1)
            if effect < best_effect:
                best_effect, equals = effect, 0
            equals += effect == best_effect
            if effect == best_effect and draw_below(stream, equals) == 0:
                drawn = agent
    return drawn
