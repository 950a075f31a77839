"""Carries a plan from one problem to another by the names of its tasks and agents."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from immunogap.language import tr_later, translated
from immunogap.problem.checking import evaluate
from immunogap.problem.instance import Instance
from immunogap.problem.names import names_text
from immunogap.problem.places import task_names
from immunogap.problem.plan import LEFT_OUT, Plan

NamedPlan = Mapping[str, Sequence[str | None]]
"""A plan as each task's agents, one for each of its places. None is a place left out."""


@dataclass(frozen=True)
class Match:
    """A plan that was carried to another problem, and what was new or gone there."""

    plan: Plan
    """The plan, valued afresh. A task that is new, or whose agent is gone, has no agent."""
    new_tasks: list[str]
    gone_tasks: list[str]
    gone_agents: list[str]
    new_agents: Sequence[str] = ()
    """The new agents, which are known only if the earlier problem is."""
    back_agents: Sequence[str] = ()
    """The agents that were out in the earlier problem, and are not now."""

    def sentences(self) -> list[str]:
        """Say what is new and what is gone."""
        sentences = (
            (tr_later("New tasks, with no agent yet: {names}."), self.new_tasks),
            (tr_later("Tasks that are gone: {names}."), self.gone_tasks),
            (tr_later("Agents that are gone: {names}."), self.gone_agents),
            (tr_later("New agents: {names}."), self.new_agents),
            (tr_later("Agents that were out and are back: {names}."), self.back_agents),
        )
        return [translated(s).format(names=names_text(names)) for s, names in sentences if names]


def by_name(problem: Instance, plan: Plan) -> dict[str, list[str | None]]:
    """Return the plan in names, without the places that are still new."""
    named: dict[str, list[str | None]] = {}
    new = set(plan.new_places)
    for place, (task, agent) in enumerate(
        zip(problem.tasks, plan.agent_names(problem), strict=True)
    ):
        if place not in new:
            named.setdefault(task, []).append(agent)
    return named


def match_plan(problem: Instance, named: NamedPlan) -> Match:
    """Fit a named plan to the problem. Capitals are ignored where that leaves only one match."""
    tasks = [problem.tasks[place] for place in problem.first_places]
    task_of, agent_of = _finder(tasks), _finder(problem.agents)
    agents, is_new = np.full(problem.task_count, LEFT_OUT), np.ones(problem.task_count, bool)
    gone_tasks, gone_agents = [], []
    for name, hosts in named.items():
        if (task := task_of.get(name, task_of.get(name.casefold()))) is None:
            gone_tasks.append(name)
            continue
        found = {h: agent_of.get(h, agent_of.get(h.casefold())) for h in hosts if h is not None}
        gone_agents += [host for host, agent in found.items() if agent is None]
        kept = [agent for host in hosts if host is not None and (agent := found[host]) is not None]
        first, needs = problem.first_places[task], problem.needs[task]
        agents[first : first + min(len(kept), needs)] = kept[:needs]
        is_new[first : first + min(len(hosts), needs)] = False
    new_places = tuple(np.flatnonzero(is_new).tolist())
    new_tasks = task_names(problem, new_places)
    plan = replace(evaluate(problem, agents)[0], new_places=new_places)
    return Match(plan, new_tasks, gone_tasks, list(dict.fromkeys(gone_agents)))


def same_names(names: Sequence[str], wanted: Iterable[str]) -> frozenset[str]:
    """Return those of the names that are wanted, ignoring capitals as `match_plan` does."""
    names = list(dict.fromkeys(names))
    index_of = _finder(names)
    found = (index_of.get(name, index_of.get(name.casefold())) for name in wanted)
    return frozenset(names[index] for index in found if index is not None)


def _finder(names: Sequence[str]) -> dict[str, int | None]:
    folded: dict[str, int | None] = {}
    for index, name in enumerate(names):
        folded[name.casefold()] = None if name.casefold() in folded else index
    return folded | {name: index for index, name in enumerate(names)}
