"""Checks every claim, from every source, against brute force on random small problems.

python -m benchmarks.claims [COUNT [FIRST_SEED]] exits 1 if it finds a false one.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from multiprocessing import get_context

import numpy as np

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, is_whole, with_random_rules
from benchmarks.brute_force import all_plans, exact, value_of
from benchmarks.common import CORES, header, row
from immunogap.model.scaling import scale
from immunogap.runs.result import Result

Plans = dict[tuple[int, ...], Fraction]

_WEAK = ig.PaperParams(population=2, generations=1, clones=2)
_RIVALS = (
    ig.GeneticParams(plans=5, population=6, generations=2),
    ig.AnnealingParams(plans=5, generations=2),
    ig.TabuParams(plans=5, generations=2),
    ig.AntsParams(plans=5, generations=2),
)
_TO_THE_END = ig.EnhancedParams(plans=1)
_FINISHING = "The enhanced method on whole numbers, allowed to finish"
_FINISHING_LARGE = "The same, with a cost of 1e11 or more"
_LARGE_COST = 1e11  # from here on, rounding can hide the last units of a proof
_SECONDS_TO_FINISH = 2

# The slow sources see a share of the problems. The periods have no common factor with each other,
# or with those that choose the rules and the parameters.
_GENERATIONS = (1,) * 20 + (2, 2, 5)
_CHECK_EVERY = 5
_RIVALS_EVERY = 19
_REMEDY_EVERY = 49


def false_claims(result: Result, plans: Plans) -> Iterator[str]:
    sign = result.problem.sign
    least = min((sign * objective for objective in plans.values()), default=None)
    for plan in result.plans:
        if plan.assignment not in plans or plan.objective != float(plans[plan.assignment]):
            yield f"{plan} is infeasible or wrongly valued"
    if len({plan.assignment for plan in result.plans}) < len(result.plans):
        yield "a plan is in the set twice"
    if result.status == "infeasible" and plans:
        yield "infeasible, but there is a plan"
    if result.status == "optimal" and sign * plans.get(result.best.assignment, 0) != least:
        yield f"{result.best.objective} is not optimal"
    for bound in {result.bound, *result.history["bound"].tolist()}:
        if plans and bound is not None and sign * bound > float(least):
            yield f"the bound {bound} excludes the optimum"


def false_remedies(problem: ig.Instance) -> Iterator[str]:
    remedies = ig.find_remedies(problem, time_limit=0.3, threads=1)
    if (extra := remedies.extra_capacity) is not None:
        changes = [(0, agent, amount) for agent, amount in extra.items()]
        if not all_plans(_with_changes(problem, changes)):
            yield f"{extra} is not enough capacity"
    if remedies.limit_changes:
        changes = [(each.limit, each.agent, each.amount) for each in remedies.limit_changes]
        if not all_plans(_with_changes(problem, changes)):
            yield f"{remedies.limit_changes} are not enough"
    if remedies.leave_out is not None:
        fewer = ig.Scenario(cancelled=remedies.leave_out).apply(problem)
        if not all_plans(fewer):
            yield f"leaving out {remedies.leave_out} is not enough"
    if (kinds := remedies.drop_groups) and not all_plans(problem.replace(**dict.fromkeys(kinds))):
        yield f"dropping the groups kept {kinds} is not enough"
    if not remedies.sentences(problem):
        yield "there is no remedy at all"
    for remedy in remedies.choices(problem) if remedies.combined else []:
        if not all_plans(remedy.apply(problem)):
            yield f"“{remedy.text}” is not enough"


def _with_changes(problem: ig.Instance, changes: list[tuple[int, int, float]]) -> ig.Instance:
    """Each is a place in `all_limits`, an agent, and a rise in its most or a fall in its least."""
    limits = [replace(x, least=x.least.copy(), most=x.most.copy()) for x in problem.all_limits]
    for number, agent, amount in changes:
        ends = limits[number].most if amount > 0 else limits[number].least
        ends[agent] = max(exact(ends[agent]) + exact(amount), 0)
    if len(limits) == len(problem.limits):
        return problem.replace(limits=limits)
    return problem.replace(capacities=limits[0].most, limits=limits[1:])


def false_what_if(result: Result, seed: int) -> Iterator[str]:
    scenario = _random_scenario(result, np.random.default_rng([seed, 2]))
    answer, problem = ig.what_if(result, scenario), result.problem
    costs = {}
    for place, plan in enumerate(result.plans):
        pairs = zip(problem.tasks, plan.assignment, strict=True)
        agents = tuple(-1 if task in scenario.cancelled else agent for task, agent in pairs)
        if (value := value_of(answer.problem, agents)) is not None:
            costs[place] = problem.sign * float(value)
    if sorted(answer.holding) != list(costs):
        yield f"under {scenario}, plans {list(costs)} hold, not {answer.holding}"
    elif [costs[place] for place in answer.holding] != sorted(costs.values()):
        yield f"under {scenario}, the plans that hold are not best first"


def _random_scenario(result: Result, random: np.random.Generator) -> ig.Scenario:
    problem = result.problem
    agent, task = int(random.integers(problem.agent_count)), str(random.choice(problem.tasks))
    changes = [{"agents_out": [agent]}, {"cancelled": [task]}, {"forbidden": [(task, agent)]}]
    if problem.has_capacities:
        changes.append({"capacities": {agent: result.best.loads[agent]}})
    for limit in problem.limits:
        load = limit.weights[agent, np.equal(result.best.assignment, agent)].sum()
        changes += [{end: {(limit.name, agent): min(load, 1e15)}} for end in ("most", "least")]
    return ig.Scenario(**changes[random.integers(len(changes))])


def problem_of(seed: int) -> ig.Instance:
    """Half have rules, in pairs of seeds, so that they meet every setting of the method."""
    problem = awkward_problem(seed)
    return with_random_rules(problem, seed) if seed % 4 >= 2 else problem


def examine(seed: int) -> tuple[list[tuple[str, str]], list[str]]:
    """The status that each source gave for this seed's problem, and its false claims."""
    try:
        return _examine(problem_of(seed), seed)
    except Exception as error:
        return [], [f"seed {seed}: {error!r}"]


def _examine(problem: ig.Instance, seed: int) -> tuple[list[tuple[str, str]], list[str]]:
    try:
        scale(problem)
    except ig.InputError:
        return [("Refused as too large to add exactly", "")], []
    generations = _GENERATIONS[seed % len(_GENERATIONS)]
    params = ig.EnhancedParams(
        plans=1 + seed % 3, min_distance=0.1 * (seed % 2), generations=generations
    )
    enhanced = ig.solve(problem, params, seed=seed, threads=1)
    results, statuses, faults = {"The enhanced method": enhanced}, [], []
    if seed % _CHECK_EVERY == 0:
        try:
            weak = results["The paper's method"] = ig.solve(problem, _WEAK, seed=seed, threads=1)
        except ig.InputError:
            if not problem.fixed_costs.any():
                raise
            statuses.append(("The paper's method", "refused fixed costs"))
            weak = replace(enhanced, plans=[], status="none_found", bound=None)
        results["The exact check"] = ig.certify(weak)
    for rival in _RIVALS if seed % _RIVALS_EVERY == 0 else ():
        result = results[f"The {rival.method} method"] = ig.solve(problem, rival, seed=seed)
        if result.status == "optimal" or result.bound is not None:
            faults.append(f"The {rival.method} method claims a proof")
    if is_whole(problem):
        source = _FINISHING if _largest_cost(problem) < _LARGE_COST else _FINISHING_LARGE
        results[source] = enhanced
        if enhanced.status not in ("optimal", "infeasible"):
            results[source] = ig.solve(
                problem, _TO_THE_END, seed=seed, threads=1, time_limit=_SECONDS_TO_FINISH
            )
    plans = all_plans(problem)
    for source, result in results.items():
        statuses.append((source, result.status))
        faults += [f"{source}: {claim}" for claim in false_claims(result, plans)]
    if len(enhanced.plans) > 1:
        statuses.append(("What if", "answered"))
        faults += false_what_if(enhanced, seed)
    if not plans and seed % _REMEDY_EVERY == 0:
        statuses.append(("Remedies", "infeasible"))
        faults += false_remedies(problem)
    return statuses, [f"seed {seed}: {fault}" for fault in faults]


def _largest_cost(problem: ig.Instance) -> float:
    costs = np.concatenate([problem.costs.ravel(), problem.penalties, problem.fixed_costs])
    return float(np.nanmax(np.abs(costs)))


def main(count: int = 100_000, first: int = 0) -> int:
    tally, fault_count = Counter[tuple[str, str]](), 0
    with get_context("spawn").Pool(CORES) as pool:
        for statuses, faults in pool.imap_unordered(examine, range(first, first + count), 50):
            tally.update(statuses)
            fault_count += len(faults)
            for fault in faults:
                print(fault, flush=True)
    header("Source", "Status", "Problems")
    for (source, status), problems in sorted(tally.items()):
        row(source, status, problems)
    whole = {status: n for (source, status), n in tally.items() if source == _FINISHING}
    proved = whole.get("optimal", 0) + whole.get("infeasible", 0)
    print(f"\n{proved} of {sum(whole.values())} with whole costs below 1e11 were proved.")
    print(f"{fault_count} false claims in {count} problems.")
    return int(fault_count > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
