"""Results as text for a terminal."""

import textwrap

from immunogap import Instance, Plan, Result
from immunogap.formats.reports import (
    finding_of,
    move_texts,
    set_only_note,
    value_of_pairs,
)
from immunogap.language import number_text
from immunogap.planning import Fallback, change_title
from immunogap.planning.contingency import Contingency
from immunogap.planning.remedies import Remedies
from immunogap.problem import LEFT_OUT, known_value, mean_distance
from immunogap.problem.rules import FixedCosts, capacity_of, limit_loads, rules_of
from immunogap_app.descriptions import (
    difference_text,
    gap_to_known,
    guarantee_text,
    load_text,
    no_plan_sentences,
    percent_text,
    stop_text,
)


def result_report(result: Result, remedies: Remedies | None = None) -> str:
    """Say how a run ended, and then show its best plan or why it has none."""
    ending = stop_text(result.stopped_by) if result.stopped_by else "Ended by an error"
    opening = (
        f"{ending}: {result.generations} generations in {result.seconds:.2f} s "
        f"({result.method} method, seed {result.seed})."
    )
    rest = [best_plan_text(result)] if result.plans else no_plan_sentences(result, remedies)
    return "\n".join([opening, *rest])


def best_plan_text(result: Result, max_moves: int | None = None) -> str:
    """Show the best plan agent by agent, after its total and what is proved of it."""
    problem, best = result.problem, result.plans[0]
    headline = "Least cost found" if problem.sense == "min" else "Greatest profit found"
    if max_moves is not None:
        headline += " within 1 move" if max_moves == 1 else f" within {max_moves} moves"
    known = known_value(problem)
    remarks = [guarantee_text(result), known and gap_to_known(problem, best.objective, known)]
    bracketed = "".join(f" ({remark})" for remark in remarks if remark)
    lines = [f"{headline}: {number_text(best.objective)}{bracketed}", *_split(problem, best)]
    if best.found_by:
        lines.append(f"{best.found_by} found this plan; it is better than the search's own.")
    if len(result.plans) > 1:
        lines.append(
            f"{len(result.plans)} plans were kept, from {number_text(best.objective)} to "
            f"{number_text(result.plans[-1].objective)}. On average, two of them give "
            f"{percent_text(mean_distance(result.plans), 0)} of the tasks to different agents."
        )
    if (fixed_costs := FixedCosts(problem)).is_in_force:
        used, paid = len(set(best.assignment) - {LEFT_OUT}), fixed_costs.paid(best)
        lines.append(
            f"The best uses {used} of {problem.agent_count} agents; "
            f"their fixed costs of {number_text(paid)} are counted in its total."
        )
    loads = ", load/capacity" if capacity_of(problem) else ""
    heading = f"The best plan (agent{', loads' if problem.limits else loads}: tasks):"
    return "\n".join([*lines, "", heading, *_by_agent(problem, best)])


def move_lines(problem: Instance, option: Fallback) -> list[str]:
    """Give an indented line for each move."""
    return [f"  {text}" for text in move_texts(problem, option.moves)]


def front_lines(problem: Instance, front: list[Fallback], changes: list[str]) -> list[str]:
    """Tabulate the replanned options, and then list the changes of the last one."""
    title = change_title(problem).lower()
    lines = ["", "Replanned:", f"  moves   objective  {title}"]
    for option in front:
        objective = number_text(option.plan.objective)
        change = difference_text(problem, option.extra_cost)
        lines.append(f"{len(option.moves):>7} {objective:>11}  {change:>{len(title)}}")
    return [*lines, "The last of these:", *(changes or ["  no task moves"])]


def table_lines(problem: Instance, table: list[Contingency]) -> list[str]:
    """Tabulate a contingency table, with the remedies of each row that has no plan."""
    title, is_complete = change_title(problem).lower(), any(entry.is_searched for entry in table)
    start = "in the set" if is_complete else "fallback"
    rest = "fewest moves  disruption" if is_complete else "disruption"
    lines = [f"{start}  {title}  moves  {rest}"]
    for entry in table:
        rank = "none" if entry.fallback is None else str(entry.fallback + 1)
        change = moves = fewest = ""
        if entry.extra_cost is not None:
            change, moves = difference_text(problem, entry.extra_cost), str(entry.moves)
        if near := entry.nearest:
            fewest = f"{len(near.moves)} ({difference_text(problem, near.extra_cost)})"
        figures = f"{rank:>{len(start)}}  {change:>{len(title)}} {moves:>6}  "
        if is_complete:
            figures += f"{fewest:>12}  "
        lines.append(figures + entry.description)
        if is_complete and (entry.plan is None or not entry.is_searched):
            lines += [" " * len(figures) + f"  {s}" for s in (finding_of(entry), *entry.remedies)]
    return lines if is_complete else [*lines, set_only_note()]


def _split(problem: Instance, plan: Plan) -> list[str]:
    """Split the total into its parts, if it has more than one."""
    extras = {rule.charge_name: rule.paid(plan) for rule in reversed(rules_of(problem))}
    word = "plus" if problem.sense == "min" else "less"
    parts = [f"{word} {number_text(amount)} in {name}" for name, amount in extras.items() if amount]
    done = f"That is {number_text(value_of_pairs(problem, plan))} for the tasks done"
    return [", ".join([done, *parts]) + "."] if parts else []


def _by_agent(problem: Instance, plan: Plan) -> list[str]:
    tasks: dict[int, list[str]] = {agent: [] for agent in range(problem.agent_count)}
    for name, agent, penalty in zip(problem.tasks, plan.assignment, problem.penalties, strict=True):
        if agent == LEFT_OUT:
            name += f" (penalty {number_text(penalty)})"
        tasks.setdefault(agent, []).append(name)
    lines = []
    loads = limit_loads(problem, plan)
    for agent, names in tasks.items():
        if agent == LEFT_OUT:
            label = "left out"
        else:
            parts = []
            for limit, by_agent in loads.items():
                load = load_text(limit, agent, by_agent[agent])
                parts.append(f"{limit.name} {load}" if problem.limits else load)
            if names and problem.fixed_costs[agent]:
                parts.append(f"fixed cost {number_text(problem.fixed_costs[agent])}")
            label = ", ".join([problem.agents[agent], *parts])
        text = f"  {label}: {', '.join(names) or '(none)'}"
        is_long = len(text) > 100 or not text.isprintable()  # wrapping every line would be slow
        lines.append(textwrap.fill(text, 100, subsequent_indent="      ") if is_long else text)
    return lines
