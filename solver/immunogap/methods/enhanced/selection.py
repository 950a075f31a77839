"""Which antibodies are cloned in a generation, and which live on."""

from typing import NamedTuple

from immunogap.methods.enhanced.mutation.maturation import MaturedClone
from immunogap.methods.enhanced.repertoire import Antibody, Assessor
from immunogap.methods.enhanced.solution_set.memory_cells import Memory

CLONES = 16

_CHALLENGERS = 2
# An antibody has stalled after this much work for each task without improving.
_STALLED_A_TASK = 500_000
_FIRST_SET_GENERATION = 5  # until then the best plan changes too fast to build a set around it


class Allotment(NamedTuple):
    """The division of a generation's clones among the repertoire, the set and the openings."""

    survivors: list[Antibody]
    parents: list[int | None]
    """The index in `survivors` of each improving clone's parent, or None for a new antibody."""
    for_the_set: int
    """The number of clones that look for alternative plans."""
    for_openings: int = 0
    """The number of clones that try other sets of agents."""

    @property
    def injected(self) -> int:
        return self.parents.count(None)


def is_stalled(antibody: Antibody) -> bool:
    """Return whether the antibody has gone without improving for long, given the problem's size."""
    return antibody.idle_work > _STALLED_A_TASK * len(antibody.agents)


def allot(
    generation: int,
    repertoire: list[Antibody],
    memory: Memory,
    set_size: int,
    closed: bool,
    openings: int = 0,
) -> Allotment:
    """Share out a generation's clones, which are few in early generations.

    `closed` means that the champion is proved best.
    """
    champion, *challengers = repertoire
    if generation == 1:
        return Allotment([champion], [None, None], 0)
    clones = min(CLONES, 2 * generation)
    for_the_set = 0
    if len(memory.costs) and set_size > 1:
        if closed:
            return Allotment([champion], [], clones)
        if generation >= _FIRST_SET_GENERATION:
            pressing = memory.in_set.sum() < set_size or is_stalled(champion)
            for_the_set = clones // 2 if pressing else clones // 4
    for_openings = min(openings, 2 * (clones - for_the_set) // 3)
    improving = clones - for_the_set - for_openings
    if not is_stalled(champion) or improving <= _CHALLENGERS:
        return Allotment([champion], [0] * improving, for_the_set, for_openings)
    # Stalled challengers are suppressed, and new antibodies are injected in their place.
    survivors = [champion, *(other for other in challengers if not is_stalled(other))]
    new: list[int | None] = [None] * (1 + _CHALLENGERS - len(survivors))
    old = [place % len(survivors) for place in range(improving - len(new))]
    return Allotment(survivors, [*new, *old], for_the_set, for_openings)


def recombine_broods(
    assessor: Assessor, allotment: Allotment, matured: list[MaturedClone]
) -> list[Antibody]:
    """Return the next repertoire, best first. `matured` begin with the allotment's parents'."""
    broods: dict[int | None, list[MaturedClone]] = {}
    for parent, each in zip(allotment.parents, matured, strict=False):
        broods.setdefault(parent, []).append(each)
    successors = []
    for place, survivor in enumerate(allotment.survivors):
        brood = broods.get(place, [])
        clones = [each.agents for each in brood]
        successors.append(assessor.recombine(survivor, clones, work_of(brood)))
    successors += [assessor.assess(each.agents) for each in broods.get(None, [])]
    return sorted(successors, key=lambda antibody: antibody.fitness)


def adopt_best_of_set(repertoire: list[Antibody], memory: Memory) -> list[Antibody]:
    """Make the set's best plan the champion if it is better, as a clone for the set may find."""
    if len(memory.costs) and (0, memory.costs[0]) < repertoire[0].fitness:
        return [Antibody(memory.plans[0], 0, int(memory.costs[0])), *repertoire[1:]]
    return repertoire


def work_of(matured: list[MaturedClone]) -> int:
    """Return the total work that these clones took."""
    return sum(int(each.work[0]) for each in matured)
