"""A steady-state genetic algorithm.

    child = improve(mutate(crossover(tournament(), tournament())))

The child replaces the member with the most violation or, if all are feasible, the dearest, unless
the population has it already. Cost and violation are kept apart, so there is no penalty to set.

After Chu and Beasley, "A genetic algorithm for the generalised assignment problem", Computers &
Operations Research 24 (1997), 17–23.
"""

from immunogap.methods.compiled.jit import inlined, kernel, routine
from immunogap.methods.compiled.memory import wide
from immunogap.methods.compiled.plan_state import draw_task_of, effect, load_plan, move
from immunogap.methods.compiled.streams import draw_below
from immunogap.methods.rivals.method import Rival
from immunogap.methods.rivals.params import GeneticParams
from immunogap.methods.rivals.pool import offer, replace_worst
from immunogap.methods.rivals.search import RivalSearch, draw_agent, halted

_CHILDREN = 500


class Genetic(Rival):
    """A genetic algorithm in which a generation is a fixed number of children."""

    params_class = GeneticParams

    def population_size(self) -> int:
        return int(self.params.population)

    def make_generation(self) -> None:
        breed(self.search, int(self.params.mutations))


@kernel
def breed(search: RivalSearch, mutations: int) -> None:
    """Breed children one at a time, each replacing the population's worst member."""
    plan, parents = search.plan, search.population.agents
    for _ in range(_CHILDREN):
        if halted(search):
            return
        mother, father = _tournament(search), _tournament(search)
        cut = draw_below(search.stream, len(plan.agents))
        for task in range(len(plan.agents)):
            plan.agents[task] = parents[mother if task < cut else father, task]
        for _ in range(mutations):
            _mutate(search)
        load_plan(plan, plan.agents, search.capacities)
        _improve(search)
        replace_worst(search.population, plan)
        offer(search.archive, plan)


@inlined
def _tournament(search: RivalSearch) -> int:
    """Return the row of the cheaper of two random members."""
    costs = search.population.costs
    one, other = draw_below(search.stream, len(costs)), draw_below(search.stream, len(costs))
    return one if costs[one] <= costs[other] else other


@inlined
def _mutate(search: RivalSearch) -> None:
    """Swap two tasks' agents. Where that is forbidden, or no change, one task draws anew."""
    agents = search.plan.agents
    one, other = draw_below(search.stream, len(agents)), draw_below(search.stream, len(agents))
    allowed = search.allowed[one, agents[other]] and search.allowed[other, agents[one]]
    if allowed and agents[one] != agents[other]:
        agents[one], agents[other] = agents[other], agents[one]
    else:
        agents[one] = draw_agent(search, one)


@inlined
def _improve(search: RivalSearch) -> None:
    """Shift a random task of each agent that breaks a rule, and then try to shift every task."""
    plan, task_count = search.plan, len(search.plan.agents)
    for agent in range(len(plan.violations)):
        if plan.violations[agent] > 0 and plan.task_counts[agent] > 0:
            _shift(search, draw_task_of(plan, agent, search.stream))
    first = draw_below(search.stream, task_count)
    for step in range(task_count):
        _shift(search, (first + step) % task_count)


@routine
def _shift(search: RivalSearch, task: int) -> None:
    """Move the task to the agent that leaves the least violation and, among those, least cost."""
    plan, old = search.plan, wide(search.plan.agents[task])
    cost_out, out = effect(plan, task, old, wide(-1))
    best, least_cost, least = old, -cost_out, -out
    for agent in range(len(plan.violations)):
        if agent != old and search.allowed[task, agent]:
            cost, violation = effect(plan, task, agent, wide(1))
            if violation < least or (violation == least and cost < least_cost):
                best, least_cost, least = agent, cost, violation
    if best != old:
        move(plan, task, best)
