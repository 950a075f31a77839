"""Which antibodies are cloned in a generation, and which live on."""

from typing import NamedTuple

from immunogap.methods.enhanced.mutation.maturation import MaturedClone
from immunogap.methods.enhanced.repertoire import Antibody, Assessor
from immunogap.methods.enhanced.solution_set.memory_cells import Memory

CLONES = 16

_CHALLENGERS = 2
_STALLED_A_TASK = 500_000  # work without improvement
_FIRST_SET_GENERATION = 5  # until then the best plan changes too fast to build a set around it


class Allotment(NamedTuple):
    survivors: list[Antibody]
    parents: list[int | None]
    """For each clone that seeks a better plan: its parent's place, or None for a new antibody."""
    for_the_set: int
    """How many clones look for alternatives instead."""
    for_openings: int = 0
    """How many try other sets of agents."""

    @property
    def injected(self) -> int:
        return self.parents.count(None)


def is_stalled(antibody: Antibody) -> bool:
    return antibody.idle_work > _STALLED_A_TASK * len(antibody.agents)


def allot(
    generation: int,
    repertoire: list[Antibody],
    memory: Memory,
    set_size: int,
    closed: bool,
    openings: int = 0,
) -> Allotment:
    """`closed` means that the champion is proved best. Early generations are kept small."""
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
    assessor: Assessor, allotment: Allotment, outcomes: list[MaturedClone]
) -> list[Antibody]:
    """Best first. `outcomes` begin with those of the allotment's parents."""
    broods: dict[int | None, list[MaturedClone]] = {}
    for parent, outcome in zip(allotment.parents, outcomes, strict=False):
        broods.setdefault(parent, []).append(outcome)
    successors = []
    for place, survivor in enumerate(allotment.survivors):
        brood = broods.get(place, [])
        clones = [outcome.agents for outcome in brood]
        successors.append(assessor.recombine(survivor, clones, work_of(brood)))
    successors += [assessor.assess(outcome.agents) for outcome in broods.get(None, [])]
    return sorted(successors, key=lambda antibody: antibody.fitness)


def adopt_best_of_set(repertoire: list[Antibody], memory: Memory) -> list[Antibody]:
    """A clone that worked for the set may have found the best plan of all."""
    if len(memory.costs) and (0, memory.costs[0]) < repertoire[0].fitness:
        return [Antibody(memory.plans[0], 0, int(memory.costs[0])), *repertoire[1:]]
    return repertoire


def work_of(outcomes: list[MaturedClone]) -> int:
    return sum(int(outcome.work[0]) for outcome in outcomes)
