"""Checks that the lines of an OR-Library problem do not show another order of its numbers."""

from itertools import accumulate

from immunogap.errors import AmbiguousInput, InputError
from immunogap.language import tr
from immunogap.problem.arrays import Floats
from immunogap.tables.mapping import Note, Role
from immunogap.tables.vocabulary import meaning_of

_ORDER = [Role.COSTS, Role.WEIGHTS, Role.MOST]
_TOO_MANY_FOR_CHANCE = 5


def check_headings(headings: list[str]) -> None:
    """Raise an InputError if the headings do not follow the order costs, weights, capacities."""
    meanings = [meaning_of(heading) for heading in headings]
    places = [_ORDER.index(each.role) for each in meanings if each.plain and each.role in _ORDER]
    if len(set(places)) == len(places) and places != sorted(places):
        raise InputError(tr("the headings show another order: {order}.", order=", ".join(headings)))


def in_order(
    values: Floats, m: int, n: int, lengths: list[int], agents_as: str | None
) -> tuple[Floats, list[Note]]:
    """Return the costs and weights as 2 × agents × tasks, with notes, or refuse another order.

    `lengths` counts the values on each line, which is what shows their order.
    """
    tables, usual = values[:-m].reshape(2, m, n), [n] * 2 * m + [m]
    line_a_task = lengths == [m] * (2 * n + 1)
    both_on_a_line = lengths == [2 * m] * n + [m]
    if agents_as == "columns" and line_a_task:
        return values[:-m].reshape(2, n, m).transpose(0, 2, 1), []
    if agents_as == "columns" and both_on_a_line:
        return values[:-m].reshape(n, 2, m).transpose(1, 2, 0), []
    if lengths == usual or min(m, n) == 1 or agents_as == "rows":
        return tables, []
    breaks = set(accumulate(lengths))
    rows_end_lines = breaks.issuperset(accumulate(usual))
    if both_on_a_line and rows_end_lines:  # such as 5 agents and 100 tasks, ten numbers a line
        text = tr(
            "The numbers were read agent by agent, though there are as many lines as tasks. If "
            "each line has a task's costs and then its weights, use --agents-as columns."
        )
        return tables, [Note(text)]
    if line_a_task or both_on_a_line:
        raise _line_a_task(lengths[0], both_on_a_line)
    evenly_wrapped = len(set(lengths[:-1])) < 2 and lengths[-1] <= lengths[0]
    for rows, order in _other_orders(m, n):
        wrapped = len(rows) >= _TOO_MANY_FOR_CHANCE and not evenly_wrapped
        fits = lengths == rows or (wrapped and breaks.issuperset(accumulate(rows)))
        if fits and not rows_end_lines:
            raise InputError(
                tr(
                    "the count of numbers fits, but the lengths of the lines show {order}.",
                    order=order,
                )
            )
    return tables, []


def _other_orders(m: int, n: int) -> list[tuple[list[int], str]]:
    """Return the lengths of the rows, and a description, for each other order in common use."""
    first, between = tr("the capacities first"), tr("the capacities between the tables")
    beside = tr("a capacity on each agent's line")
    orders = [([m, *[2 * m] * n], first), ([m, *[2 * n] * m], first), ([m, *[2] * m * n], first)]
    for table in ([n] * m, [m] * n, [m * n]):
        orders += [([m, *table, *table], first), ([*table, m, *table], between)]
    return [
        *orders,
        ([n] * m + [n + 1] * m, beside),
        ([n + 1] * m + [n] * m, beside),
        ([n, n + 1] * m, beside),
        ([n, n, 1] * m, beside),
        ([1, n, n] * m, beside),
        ([2 * n + 1] * m, beside),
        ([m] * 2 * n + [1] * m, tr("one line a task")),
    ]


def _line_a_task(length: int, both: bool) -> AmbiguousInput:
    readings = {
        "rows": tr("agent by agent, with the lines wrapped"),
        "columns": tr("a line a task, with its costs and then its weights; then the capacities")
        if both
        else tr("a line a task, for the costs and again for the weights; then the capacities"),
    }
    message = tr(
        "the count of numbers fits, but lines of {length} numbers suggest one line a task.",
        length=length,
    )
    return AmbiguousInput(message, "agents_as", {tr("The numbers go"): readings})
