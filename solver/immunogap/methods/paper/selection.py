"""Steps 3 and 5: select the best clone, and let it replace a worse parent."""

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.plan_state import NO_COST
from immunogap.methods.paper.antibodies import Antibodies, copy_antibody


@inlined
def is_better(group: Antibodies, row: int, rivals: Antibodies, rival: int) -> bool:
    """Return whether an antibody beats its rival: lower unfitness first, then better affinity."""
    if group.unfitness[row] != rivals.unfitness[rival]:
        return bool(group.unfitness[row] < rivals.unfitness[rival])
    return bool(group.cost[row] < rivals.cost[rival])


@inlined
def select_best(group: Antibodies) -> int:
    """Return the row of the first best antibody. Two passes without branches beat one with them."""
    least_unfitness = group.unfitness[0]
    for row in range(len(group.cost)):
        least_unfitness = min(least_unfitness, group.unfitness[row])
    best, best_cost = 0, NO_COST
    for row in range(len(group.cost)):
        cost = group.cost[row] + NO_COST * (group.unfitness[row] != least_unfitness)
        best, best_cost = (row if cost < best_cost else best), min(cost, best_cost)
    return best


@inlined
def replace_if_better(
    clones: Antibodies, chosen: int, repertoire: Antibodies, parent: int, successors: Antibodies
) -> None:
    """Fill the parent's place in the next repertoire. A tie keeps the parent."""
    if is_better(clones, chosen, repertoire, parent):
        copy_antibody(clones, chosen, successors, parent)
    else:
        copy_antibody(repertoire, parent, successors, parent)
