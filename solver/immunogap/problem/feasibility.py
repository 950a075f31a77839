"""Quick proofs that a problem has no plan, each naming the rule in the way."""

from collections.abc import Iterable, Iterator

import numpy as np

from immunogap.language import number_text, tr
from immunogap.problem.arrays import Flags
from immunogap.problem.exact_sums import as_written, exact_sum
from immunogap.problem.instance import Instance
from immunogap.problem.matching import some
from immunogap.problem.places import places_of
from immunogap.problem.rules import Limit, Pin, bundles

_NAMES_SHOWN = 8


def plain_infeasibility(problem: Instance) -> str | None:
    """Why no plan can exist, if a simple count shows it; otherwise None."""
    return next(_reasons(problem), None)


def no_plan_reason(problem: Instance) -> str:
    """For a proof that came from a search, which cannot say what one rule is to blame."""
    limits = [limit for limit in problem.limits if not isinstance(limit, Pin)]
    rules = [
        *(tr("the limit “{name}”", name=limit.name) for limit in limits),
        *[tr("the pinned tasks")] * (len(limits) < len(problem.limits)),
        *[tr("the tasks kept together")] * bool(problem.together),
        *[tr("the tasks kept apart")] * bool(problem.apart),
        *[tr("the different agents that tasks need")] * bool(problem.needs.max() > 1),
    ]
    if not rules:
        return tr("The capacities cannot hold all the tasks, however they are shared out.")
    if problem.weights.any():
        rules.insert(0, tr("the capacities"))
    return tr(
        "However the tasks are shared out, one of these is broken: {rules}.", rules=", ".join(rules)
    )


def fitting_pairs(problem: Instance) -> Flags:
    """Agents × tasks: the pairs that are allowed, and that break no most by themselves."""
    fits = ~problem.forbidden
    for limit in problem.all_limits:
        fits = fits & (limit.weights <= limit.most[:, None])
    return fits


def _reasons(problem: Instance) -> Iterator[str]:
    fits, required = fitting_pairs(problem), ~problem.optional
    if (homeless := required & ~fits.any(axis=0)).any():
        yield _homeless_reason(problem, homeless)
    for limit in problem.all_limits:
        for reason in _limit_reasons(problem, limit, fits):
            named = limit in problem.limits
            yield tr("Limit “{name}”: {cause}", name=limit.name, cause=reason) if named else reason
    yield from _group_reasons(problem, fits)


def _homeless_reason(problem: Instance, homeless: Flags) -> str:
    names = _some(problem, np.flatnonzero(homeless))
    reason = tr("No agent is allowed and large enough for these tasks: {names}.", names=names)
    for limit in problem.limits:
        if (~problem.forbidden & (limit.weights > limit.most[:, None]))[:, homeless].any():
            return tr("Limit “{name}”: {cause}", name=limit.name, cause=reason)
    return reason


def _limit_reasons(problem: Instance, limit: Limit, fits: Flags) -> Iterator[str]:
    demand = exact_sum(np.where(fits, limit.weights, np.inf).min(axis=0)[~problem.optional])
    if np.isfinite(limit.most).all() and demand > (supply := exact_sum(limit.most)):
        yield tr(
            "Even at their lightest the tasks need {demand} in all, "
            "and the capacities add up to only {supply}.",
            demand=number_text(float(demand)),
            supply=number_text(float(supply)),
        )
    if limit.if_used or not limit.least.any():
        return
    weights = np.where(fits, limit.weights, 0)
    for agent, name in enumerate(problem.agents):
        least, reach = limit.least[agent], exact_sum(weights[agent, problem.first_places])
        if least > limit.most[agent]:
            yield tr(
                "The least of agent {agent}, {least}, is above its most, {most}.",
                agent=name,
                least=number_text(least),
                most=number_text(limit.most[agent]),
            )
        if reach < as_written(least):
            yield tr(
                "Agent {agent} must have at least {least}, but its tasks add up to only {reach}.",
                agent=name,
                least=number_text(least),
                reach=number_text(float(reach)),
            )
    if (offered := exact_sum(weights.max(axis=0))) < (wanted := exact_sum(limit.least)):
        yield tr(
            "The agents must have at least {wanted} in all, "
            "but the tasks add up to only {offered}.",
            wanted=number_text(float(wanted)),
            offered=number_text(float(offered)),
        )


def _group_reasons(problem: Instance, fits: Flags) -> Iterator[str]:
    firsts, required = problem.first_places, ~problem.optional
    counts = fits[:, firsts].sum(axis=0)
    for task in np.flatnonzero(required[firsts] & (counts < problem.needs)):
        yield tr(
            "Task {task} needs {needs} different agents, but only {count} can take it.",
            task=problem.tasks[firsts[task]],
            needs=int(problem.needs[task]),
            count=int(counts[task]),
        )
    for group in problem.apart:
        places = places_of(problem, group)
        places = places[required[places]]
        if (count := int(fits[:, places].any(axis=1).sum())) < len(places):
            yield tr(
                "These tasks are kept apart and so need {needs} agents, but only {count} can take "
                "them: {names}.",
                needs=len(places),
                count=count,
                names=_some(problem, places),
            )
    roots = bundles(problem.together, len(firsts))
    for root in sorted({roots[group[0]] for group in problem.together}):
        places = firsts[roots == root]
        hosts = np.flatnonzero(fits[:, places].all(axis=1)).tolist()
        if required[places].any() and not any(_holds(problem, agent, places) for agent in hosts):
            yield tr(
                "These tasks are kept together, but no agent can take them all: {names}.",
                names=_some(problem, places),
            )


def _holds(problem: Instance, agent: int, places: np.ndarray) -> bool:
    return all(
        exact_sum(limit.weights[agent, places]) <= as_written(limit.most[agent])
        for limit in problem.all_limits
    )


def _some(problem: Instance, places: Iterable[int]) -> str:
    names = list(dict.fromkeys(problem.tasks[place] for place in places))
    return some(names, most=_NAMES_SHOWN)
