"""Sentences about problems and results that both front ends show."""

import math

from immunogap.language import number_text, tr
from immunogap.problem.catalogue import KnownValue
from immunogap.problem.instance import Instance
from immunogap.problem.plan import relative_gap
from immunogap.result import Result
from immunogap.stopping import StopReason


def percent_text(share: float | None, digits: int = 2) -> str:
    if share is None:
        return "–"
    least = 10**-digits
    return f"<{least:.{digits}f}%" if 0 < 100 * share < least / 2 else f"{share:.{digits}%}"


def known_label(known: KnownValue) -> str:
    value = number_text(known.value)
    if known.optimal:
        return tr("known optimum {value}", value=value)
    return tr("best known {value}", value=value)


def problem_facts(problem: Instance, known: KnownValue | None) -> list[str]:
    facts = [
        tr("{agents} agents × {tasks} tasks", agents=problem.agent_count, tasks=problem.task_count),
        tr("minimise cost") if problem.sense == "min" else tr("maximise profit"),
    ]
    if forbidden := int(problem.forbidden.sum()):
        facts.append(tr("forbidden pairs: {count}", count=forbidden))
    if optional := int(problem.optional.sum()):
        facts.append(tr("tasks that may be left out: {count}", count=optional))
    if known:
        facts.append(known_label(known))
    return facts


def gap_to_known(problem: Instance, objective: float, known: KnownValue) -> str:
    label = known_label(known)
    if objective == known.value:
        return tr("equals the {known}", known=label)
    gap = percent_text(relative_gap(objective, known.value))
    if (objective < known.value) == (problem.sense == "min"):
        return tr("{gap} better than the {known}", gap=gap, known=label)
    return tr("{gap} from the {known}", gap=gap, known=label)


def stop_text(reason: StopReason) -> str:
    return {
        StopReason.GENERATIONS: tr("Finished"),
        StopReason.TIME: tr("Time is up"),
        StopReason.TARGET: tr("Target reached"),
        StopReason.REQUEST: tr("Stopped"),
        StopReason.SETTLED: tr("Finished"),
    }[reason]


def guarantee_text(result: Result) -> str | None:
    """What is proved about the best plan, if anything."""
    if result.status == "optimal":
        return tr("proved optimal")
    if result.bound is None or result.best is None:
        return None
    if result.gap is None:
        return tr("no plan beats {bound}", bound=number_text(result.bound))
    # Rounded up, or "at most" could be untrue.
    return tr("at most {gap} from optimal", gap=f"{max(math.ceil(1e4 * result.gap), 1) / 1e4:.2%}")
