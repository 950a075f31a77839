"""Sentences about problems and results that both front ends show."""

import math
from datetime import timedelta

from immunogap import Instance, Limit, Result
from immunogap.experiments.running import Progress
from immunogap.language import localised, number_text, tr
from immunogap.methods.own import is_method_file
from immunogap.planning import WhatIf, change_title, objective_change
from immunogap.planning.remedies import Remedies
from immunogap.planning.replanning import ReplanFailure
from immunogap.problem import LEFT_OUT, KnownValue, names_text, relative_gap
from immunogap.problem.rules import rules_of
from immunogap.runs import StopReason


def percent_text(share: float | None, digits: int = 2) -> str:
    """Write a share as a percentage. One too small to show is “<0.01%”, never zero."""
    if share is None:
        return "–"
    least = 10**-digits
    tiny = 0 < 100 * share < least / 2
    return localised(f"<{least:.{digits}f}%" if tiny else f"{share:.{digits}%}")


def known_label(known: KnownValue) -> str:
    """Name a known value as an optimum or as the best known."""
    value = number_text(known.value)
    if known.optimal:
        return tr("known optimum {value}", value=value)
    return tr("best known {value}", value=value)


def problem_facts(problem: Instance, known: KnownValue | None) -> list[str]:
    """Return the phrases that describe a problem: its size, sense, rules and known value."""
    facts = [
        tr("{agents} agents × {tasks} tasks", agents=problem.agent_count, tasks=len(problem.needs)),
        tr("minimise cost") if problem.sense == "min" else tr("maximise profit"),
    ]
    for rule in rules_of(problem):
        facts += rule.facts()
    if known:
        facts.append(known_label(known))
    return facts


def gap_to_known(problem: Instance, objective: float, known: KnownValue) -> str:
    """Say how an objective compares with the best known one."""
    label = known_label(known)
    if objective == known.value:
        return tr("equals the {known}", known=label)
    gap = percent_text(relative_gap(objective, known.value))
    if (objective < known.value) == (problem.sense == "min"):
        return tr("{gap} better than the {known}", gap=gap, known=label)
    return tr("{gap} from the {known}", gap=gap, known=label)


def stop_text(reason: StopReason) -> str:
    """Say in a word or two why a run ended."""
    return {
        StopReason.GENERATIONS: tr("Finished"),
        StopReason.TIME: tr("Time is up"),
        StopReason.TARGET: tr("Target reached"),
        StopReason.REQUEST: tr("Stopped"),
        StopReason.SETTLED: tr("Finished"),
    }[reason]


def guarantee_text(result: Result) -> str | None:
    """Say what is proved about the best plan, if anything is."""
    if result.status == "optimal":
        return tr("proved optimal")
    if result.bound is None or result.best is None:
        return None
    if result.gap is None:
        return tr("no plan beats {bound}", bound=number_text(result.bound))
    # Rounded up, or "at most" could be untrue.
    return tr(
        "at most {gap} from optimal", gap=percent_text(max(math.ceil(1e4 * result.gap), 1) / 1e4)
    )


def no_plan_sentences(result: Result, remedies: Remedies | None) -> list[str]:
    """Say whether no plan exists or none was found, and then what would help."""
    if result.status == "infeasible":
        finding = tr("No plan exists. {reason}", reason=result.reason)
    elif result.stopped_by is StopReason.TIME and not len(result.history):
        finding = tr("{method} yielded nothing within the time limit.", method=result.method)
    elif is_method_file(result.method) and len(result.history):
        finding = tr("All that {method} yielded was infeasible.", method=result.method)
    else:
        finding = tr("No plan was found, which does not prove that none exists.")
    return [finding, *(remedies.sentences(result.problem) if remedies else [])]


def broken_locks_text(tasks: list[str]) -> str:
    """Warn that these tasks' locks cannot be kept."""
    return tr(
        "Locked, but cannot stay as they are, so a search moves them and takes their locks off: "
        "{tasks}.",
        tasks=names_text(tasks),
    )


def difference_text(problem: Instance, extra_cost: float) -> str:
    """Write how the cost or the profit changes, with its sign."""
    change = objective_change(problem, extra_cost)
    return f"+{number_text(change)}" if change > 0 else number_text(change)


def agent_text(problem: Instance, agent: int) -> str:
    """Return an agent's name, or “left out”."""
    return tr("left out") if agent == LEFT_OUT else problem.agents[agent]


def load_text(limit: Limit, agent: int, load: float) -> str:
    """Write an agent's load beside the ends of its limit, as in “12/15 (least 4)”."""
    text, least, most = number_text(load), limit.least[agent], limit.most[agent]
    if math.isfinite(most):
        text += f"/{number_text(most)}"
    if least and limit.if_used:
        return tr("{load} (least {least} if used)", load=text, least=number_text(least))
    return tr("{load} (least {least})", load=text, least=number_text(least)) if least else text


def survivors_sentence(survivors: WhatIf, plan_count: int) -> str:
    """Say how many plans of the set hold under a scenario, and which is the best."""
    if survivors.best is None:
        return tr("None of the {count} plans holds.", count=plan_count)
    return tr(
        "{holding} of {count} plans hold. The best is plan {rank}, at {value} "
        "({change} {extra}; tasks moved: {moves}).",
        holding=len(survivors.holding),
        count=plan_count,
        rank=survivors.holding[0] + 1,
        value=number_text(survivors.best.plan.objective),
        change=change_title(survivors.problem).lower(),
        extra=difference_text(survivors.problem, survivors.best.extra_cost),
        moves=len(survivors.best.moves),
    )


def replan_failure_sentences(failure: ReplanFailure) -> list[str]:
    """Say why replanning found nothing, and what would help."""
    nearest, remedies = failure.nearest, failure.remedies
    if failure.moves is not None:
        finding = (
            tr(
                "A plan exists, but it needs more moves than the {most} allowed.",
                most=failure.max_moves,
            )
            if failure.cap_proved_too_low
            else tr(
                "A plan exists, but none was found within the moves allowed ({most}).",
                most=failure.max_moves,
            )
        )
        return [finding, tr("Allowing {moves} would do.", moves=failure.moves)]
    if remedies and (remedies.extra_capacity == {} or remedies.leave_out == []):
        return [tr("A plan exists, but replanning did not reach it. Allow more time.")]
    return no_plan_sentences(nearest, remedies)


def progress_text(progress: Progress) -> str:
    """Say how many of an experiment's runs are done, and how long the rest may take."""
    text = tr("{done} of {total} runs", done=progress.done, total=progress.total)
    if not progress.seconds_left:
        return text
    left = timedelta(seconds=math.ceil(progress.seconds_left))
    return tr("{runs}, about {time} left", runs=text, time=left)
