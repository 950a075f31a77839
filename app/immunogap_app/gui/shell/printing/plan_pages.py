"""Writes what is printed of a plan, which is a summary and a section for each agent."""

import math
from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt

from immunogap import Limit
from immunogap.formats.files import Cell
from immunogap.formats.reports import (
    PlanReport,
    change_rows,
    plan_facts,
    value_of_pairs,
    value_title,
)
from immunogap.formats.results import cell_text
from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, faults_of, is_out
from immunogap.problem.rules import limit_loads, limits_of
from immunogap_app.descriptions import load_text
from immunogap_app.gui.shell.printing.page_layout import (
    CELLS,
    HEAD,
    HEADING,
    PLAIN,
    TITLE,
    WARNING,
    PageColumn,
    PageRow,
)

_Rows = Sequence[Sequence[Cell]]
_SUMMARY_LETTERS, _SUMMARY_LIMITS = 60, 4


class PlanPages:
    """Turns a plan's report into rows, which `PageLayout` breaks into pages."""

    def __init__(self, plan_report: PlanReport) -> None:
        self._plan_report, self._plan = plan_report, plan_report.plan
        self._problem = problem = plan_report.problem
        self._limits, self._faults = limits_of(problem), faults_of(problem, self._plan)
        self._loads = limit_loads(problem, self._plan)
        self._changes = change_rows(plan_report)
        self._places: dict[int, list[int]] = {agent: [] for agent in range(problem.agent_count)}
        for place, agent in enumerate(self._plan.assignment):
            if place not in plan_report.cancelled:
                self._places.setdefault(agent, []).append(place)

    def summary(self, most_rows: int) -> list[PageRow]:
        """Return the summary with each list cut to so many rows, so that it can fit on a page."""

        def listed(title: str, head: Sequence[str], rows: _Rows) -> list[PageRow]:
            shown = [[_short(cell) for cell in row] for row in rows[:most_rows]]
            table = _titled_table(title, [_short(text) for text in head], shown)
            if rest := len(rows) - len(shown):
                table.append(PageRow(PLAIN, [tr("… and {count} more.", count=rest)]))
            return table

        report, problem, limits = self._plan_report, self._problem, self._limits[:_SUMMARY_LIMITS]
        facts = [[name, _short(value)] for name, value in plan_facts(report) if value is not None]
        agents: list[list[Cell]] = [
            [
                name,
                tr("out") if self._is_away(agent) else len(self._places[agent]),
                *self._load_texts(agent)[: len(limits)],
                self._value(agent),
            ]
            for agent, name in enumerate(problem.agents)
        ]
        heads = [tr("Agent"), tr("Tasks"), *map(_load_title, limits), value_title(problem)]
        changed = tr("Moves") if report.departure else tr("Changes since the last adopted plan")
        return [
            PageRow(TITLE, [_short(problem.name or tr("Plan"))]),
            *_warnings([fault.text for fault in self._faults], min(most_rows, 6)),
            *_table([], facts),
            *listed(tr("Agents"), heads, agents),
            *listed(changed, [tr("Task"), tr("From"), tr("To")], self._changes),
        ]

    def sections(self) -> Iterator[tuple[str, list[PageRow]]]:
        """Yield the title and rows of each agent's section, and of one for the tasks left out."""
        for agent, name in enumerate(self._problem.agents):
            if not self._is_away(agent):
                yield name, self._agent(agent, name)
        if places := self._places.get(LEFT_OUT):
            title, problem = tr("Tasks without an agent"), self._problem
            rows = [[problem.tasks[place], problem.penalties[place]] for place in places]
            yield title, [PageRow(TITLE, [title]), *_table([tr("Task"), tr("Penalty")], rows)]

    def _agent(self, agent: int, name: str) -> list[PageRow]:
        problem, places = self._problem, self._places[agent]
        titles = [_load_title(limit) for limit in self._limits]
        facts: list[Sequence[Cell]] = [
            (tr("Tasks"), len(places)),
            *zip(titles, self._load_texts(agent), strict=True),
        ]
        if places and problem.fixed_costs[agent]:
            facts.append((tr("Fixed cost"), problem.fixed_costs[agent]))
        facts.append((value_title(problem), self._value(agent)))
        tables = [*(limit.weights for limit in self._limits), problem.costs]
        tasks = [[problem.tasks[p], *(table[agent, p] for table in tables)] for p in places]
        changes = [row for row in self._changes if any(_lists(cell, name) for cell in row[1:])]
        own = set(places)
        faults = [f.text for f in self._faults if agent in f.agents or own.intersection(f.places)]
        return [
            PageRow(TITLE, [name]),
            *_warnings(faults, len(faults)),
            *_table([], facts),
            *_titled_table(tr("Tasks"), [tr("Task"), *titles, value_title(problem)], tasks),
            *_titled_table(tr("Changes"), [tr("Task"), tr("From"), tr("To")], changes),
        ]

    def _is_away(self, agent: int) -> bool:
        return is_out(self._problem, agent) and not self._places[agent]

    def _load_texts(self, agent: int) -> list[str]:
        if self._is_away(agent):
            return ["–"] * len(self._limits)
        return [load_text(limit, agent, self._loads[limit][agent]) for limit in self._limits]

    def _value(self, agent: int) -> str:
        problem = self._problem
        fixed = problem.sign * problem.fixed_costs[agent] if self._places[agent] else 0
        return number_text(value_of_pairs(problem, self._plan, agent) + fixed)


def _load_title(limit: Limit) -> str:
    return tr("Load") if limit.is_capacity else limit.name


def _warnings(texts: list[str], most: int) -> list[PageRow]:
    if not texts:
        return []
    lines = [tr("This plan breaks rules:"), *(_short(text, 200) for text in texts[:most])]
    if len(texts) > most:
        lines.append(tr("… and {count} more.", count=len(texts) - most))
    return [PageRow(WARNING, [line]) for line in lines]


def _lists(agents: str, name: str) -> bool:
    return f", {name}, " in f", {agents}, "


def _short(cell: Cell, letters: int = _SUMMARY_LETTERS) -> str:
    """Cut a text in the middle, since the end is often what tells two names or sentences apart."""
    text, half = _shown(cell), letters // 2
    return text if len(text) <= letters else f"{text[:half]}…{text[-half:]}"


def _shown(cell: Cell) -> str:
    return "–" if isinstance(cell, float) and math.isnan(cell) else cell_text(cell)


def _titled_table(title: str, head: Sequence[str], rows: _Rows) -> list[PageRow]:
    return [PageRow(HEADING, [title]), *_table(head, rows)] if rows else []


def _table(head: Sequence[str], rows: _Rows) -> list[PageRow]:
    """Return a table's rows, at fixed widths so that a long name cannot push the figures away."""
    others = len(rows[0]) - 1
    if not head:
        other = PageColumn(0.5)
    elif list(head[1:]) == [tr("From"), tr("To")]:
        other = PageColumn(0.3)
    else:
        other = PageColumn(min(0.22, 0.7 / others), Qt.AlignmentFlag.AlignRight)
    columns = [PageColumn(1 - other.share * others), *[other] * others]
    top = PageRow(HEAD, head, columns) if head else None
    body = [PageRow(CELLS, [_shown(cell) for cell in row], columns, top) for row in rows]
    return [top, *body] if top else body
