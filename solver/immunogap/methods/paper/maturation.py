"""Step 2: mature. The further a clone is from the best, the more it changes (Table 2)."""

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.memory import index
from immunogap.methods.compiled.streams import Stream, draw_below
from immunogap.methods.paper.antibodies import Antibodies, move
from immunogap.methods.paper.antigen import Antigen
from immunogap.problem.arrays import Indices

# Each row is the least affinity, as a percentage of the best, and the number of tasks to move.
MUTATION_TABLE = ((95, 2), (90, 3), (80, 4), (70, 5))
MOST_MUTATIONS = 6


@inlined
def mutation_count(cost: int, best_cost: int, better_is_far: bool) -> int:
    """Look up q by the share 1 − shortfall / |best|, in whole numbers to be exact at the edges."""
    shortfall = abs(cost - best_cost) if better_is_far else max(cost - best_cost, 0)
    for percentage, tasks in MUTATION_TABLE:
        if 100 * shortfall <= (100 - percentage) * abs(best_cost):
            return tasks
    return MOST_MUTATIONS


@inlined
def mature(
    antigen: Antigen,
    clones: Antibodies,
    best_cost: int,
    better_is_far: bool,
    spare: Indices,
    stream: Stream,
) -> None:
    """In each clone, move q different tasks to other agents."""
    for row in range(len(clones.cost)):
        count = mutation_count(clones.cost[row], best_cost, better_is_far)
        for done in range(min(count, len(antigen.movable_tasks))):
            task = _draw_new_task(antigen, spare[:done], stream)
            spare[done] = task
            agent = _draw_other_agent(antigen, task, clones.agents[row, index(task)], stream)
            move(antigen, clones, row, task, agent)


@inlined
def _draw_new_task(antigen: Antigen, taken: Indices, stream: Stream) -> int:
    while True:
        task = antigen.movable_tasks[index(draw_below(stream, len(antigen.movable_tasks)))]
        for earlier in taken:
            if earlier == task:
                break
        else:
            return int(task)


@inlined
def _draw_other_agent(antigen: Antigen, task: int, current: int, stream: Stream) -> int:
    # Draw among all choices but the last, which stands in for the current agent.
    choices, last = antigen.cheapest_first[index(task)], antigen.choice_counts[index(task)] - 1
    drawn, stand_in = choices[index(draw_below(stream, last))], choices[index(last)]
    return int(stand_in if drawn == current else drawn)
