"""Finds a plan in a sheet by where the problem's names stand, whatever the headings say."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from immunogap.formats.results.plan_names import Names
from immunogap.formats.results.plans_csv import NEW_TASK
from immunogap.language import tr
from immunogap.problem.instance import Instance
from immunogap.problem.names import names_text
from immunogap.tables import words
from immunogap.tables.cells import name_in
from immunogap.tables.mapping import Role
from immunogap.tables.sheet import Area, Kind, Sheet
from immunogap.tables.vocabulary import is_total, meaning_of

_HEADER_ROWS = 30
_RANKED = ["rank", "objective"]
_STILL_NEW = {NEW_TASK, "(tarefa nova)"}  # the workbook has it in either language


@dataclass
class Listing:
    """The agents of each task by name, according to one way of reading a file."""

    named: dict[str, list[str | None]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    is_headed: bool = False
    """True if the headings say in so many words which names are tasks and which are agents."""
    locked: frozenset[str] = frozenset()

    def add(self, task: str, agents: list[str]) -> None:
        """Give the task these agents. An empty list means that it is left out."""
        if _STILL_NEW.isdisjoint(agents):  # a task that is not listed is new
            self.named.setdefault(task, []).extend(agents or [None])


def first_of(count: int) -> list[str]:
    """Return a note that the first of so many plans is taken, unless there is only one."""
    if count <= 1:
        return []
    return [tr("The file holds {count} plans; taking the first.", count=count)]


def listings(sheet: Sheet, problem: Instance) -> Iterator[Listing]:
    """Yield the sheet's readings as a list and as a grid of marks, each down and across."""
    tasks = Names(problem.tasks, sheet, problem.agents)
    agents = Names(problem.agents, sheet, problem.tasks)
    for is_across in (False, True):
        table = _PlanTable(sheet, is_across, tasks, agents, int(problem.needs.max()))
        if listing := table.as_solutions() or table.as_list():
            yield listing
            if listing.is_headed:
                return
        if listing := table.as_marks():
            yield listing


class _PlanTable:
    def __init__(
        self, sheet: Sheet, is_across: bool, tasks: Names, agents: Names, most_needs: int
    ) -> None:
        self._sheet, self._is_across = sheet, is_across
        self._tasks, self._agents, self._most_needs = tasks, agents, most_needs
        self._codes = sheet.codes.T if is_across else sheet.codes
        self._kinds = sheet.kind_of_code[self._codes]
        self._has_task, self._has_agent = tasks.is_in[self._codes], agents.is_in[self._codes]
        self._header = next(filter(self._is_header, range(len(self._codes))[:_HEADER_ROWS]), -1)
        self._heads = self._texts(self._header) if self._header >= 0 else []

    def as_solutions(self) -> Listing | None:
        """Read the export that has a row for each plan and a column for each task."""
        for row in range(len(self._codes))[:_HEADER_ROWS]:
            heads = self._texts(row)
            if row != self._header and set(_RANKED) <= set(heads):
                below = row + 1 + np.flatnonzero(self._kinds[row + 1 :].any(axis=1))
                listing = Listing(notes=first_of(len(below)), is_headed=True)
                if not len(below):
                    return listing
                for column in np.delete(range(len(heads)), list(map(heads.index, _RANKED))):
                    for task in self._tasks.in_cell[self._codes[row, column]]:
                        listing.add(task, self._agents.in_cell[self._codes[below[0], column]])
                return listing
        return None

    def as_list(self) -> Listing | None:
        """Read a column of agents beside one of tasks. Either may run on into further columns."""
        listing = Listing(is_headed=bool(self._heads))
        if (columns := self._main_columns(listing)) is None:
            return None
        rows = self._rows(*columns, listing)
        of_tasks, of_agents = self._all_columns(rows, *columns, listing)
        is_grouped = self._is_grouped(rows, *columns, listing)
        hosts: list[str] = []
        for row in rows:
            if not is_grouped or self._kinds[row, columns[1]]:
                hosts = [a for c in of_agents for a in self._agents.in_cell[self._codes[row, c]]]
            for code in self._codes[row, of_tasks]:
                if len(of_tasks) > 1 and self._agents.is_in[code] and not self._tasks.is_in[code]:
                    if columns[1] > of_tasks[0]:
                        return None  # nothing tells whether an agent opens or closes its list
                    hosts = self._agents.in_cell[code]  # the next agent's list follows in line
                    continue
                for task in self._tasks.in_cell[code]:
                    if task in self._tasks.known or not is_total(task):
                        listing.add(task, hosts)
        return listing

    def as_marks(self) -> Listing | None:
        """Read a grid with tasks down the side, agents along the top, and a 1 or x for a pair."""
        top, side = int(self._has_agent.sum(1).argmax()), int(self._has_task.sum(0).argmax())
        columns = [c for c in np.flatnonzero(self._kinds[top]).tolist() if c > side]
        columns = [c for c in columns if self._has_agent[top, c] or not is_total(self._at(top, c))]
        if self._has_agent[top, columns].sum() < 2:
            return None
        marks = [name_in(value).casefold() in ("1", "x", "✓") for value in self._sheet.values]
        marked = np.array(marks)[self._codes]
        body = np.s_[top + 1 :, columns]
        if not marked[body].any() or (self._kinds[body] == Kind.TEXT).mean() > 0.5:
            return None
        listing = Listing()
        for row in range(top + 1, len(self._codes)):
            cells = (self._agents.in_cell[self._codes[top, c]] for c in columns if marked[row, c])
            hosts = [agent for cell in cells for agent in cell]
            for task in self._tasks.in_cell[self._codes[row, side]]:
                if task in self._tasks.known or not is_total(task):
                    listing.add(task, hosts)
        # Any other number is no mark: this is a table of costs or weights.
        others = ~marked & (np.nan_to_num(self._sheet.rough_numbers(self._codes)) != 0)
        return None if others[body][self._has_task[top + 1 :, side]].any() else listing

    def _at(self, row: int, column: int) -> str:
        return name_in(self._sheet.values[self._codes[row, column]])

    def _texts(self, row: int) -> list[str]:
        return [self._at(row, column).casefold() for column in range(self._codes.shape[1])]

    def _is_header(self, row: int) -> bool:
        texts = set(self._texts(row))
        return bool(texts & words.TASK and texts & words.AGENT)

    def _main_columns(self, listing: Listing) -> tuple[int, int] | None:
        """Return the column of the tasks and that of the agents, if they can be found."""
        if heads := self._heads:
            task, agent = (
                next(column for column, head in enumerate(heads) if head in side)
                for side in (words.TASK, words.AGENT)
            )
            return task, agent
        # Where names are numbers, the tasks are the column that repeats itself least.
        found = np.sort(np.where(self._has_task, self._codes, 0), axis=0)
        tasks, agents = (np.diff(found, axis=0, prepend=0) > 0).sum(axis=0), self._has_agent.sum(0)
        pairs = [
            (int(task), int(agent))
            for task in np.argsort(-tasks, kind="stable")[:2]
            for agent in np.argsort(-agents, kind="stable")[:2]
            if task != agent and tasks[task] and agents[agent]
        ]
        above = max(int((self._has_task | self._has_agent).any(axis=1).argmax()) - 1, 0)

        def merit(pair: tuple[int, int]) -> tuple[int, int]:
            sides = [meaning_of(self._at(above, column)).side for column in pair]
            hints = (sides[0] is Role.TASKS) + (sides[1] is Role.AGENTS)
            return tasks[pair[0]] + agents[pair[1]], hints

        best = max(pairs, key=merit, default=None)
        if best and merit(best) == merit((best[1], best[0])):
            listing.notes.append(
                tr("The names could be of either kind; the tasks were taken to come first.")
            )
        return best

    def _rows(self, task: int, agent: int, listing: Listing) -> np.ndarray:
        """Return the rows of the first plan, without the title and the header."""
        first = self._header + 1
        if not self._heads:
            first = int((self._has_task[:, task] | self._has_agent[:, agent]).argmax())
            for row in range(first):
                texts = [text for column in (task, agent) if (text := self._at(row, column))]
                if texts and not any(meaning_of(text).names_a_kind for text in texts):
                    told = tr("“{text}” was taken for a heading.", text=", ".join(texts))
                    listing.notes.append(told)
        rows = first + np.flatnonzero(self._kinds[first:].any(axis=1))
        if not (len(rows) and set(_RANKED) <= set(self._heads)):
            return rows
        ranks = self._codes[rows, self._heads.index("rank")]
        listing.notes += first_of(len(set(ranks[self._has_task[rows, task]])))
        return np.array(rows[ranks == ranks[self._has_task[rows, task].argmax()]])

    def _all_columns(
        self, rows: np.ndarray, task: int, agent: int, listing: Listing
    ) -> tuple[list[int], list[int]]:
        of_tasks, of_agents = [task], [agent]
        is_named = (self._kinds[rows] == Kind.TEXT) | (not self._heads)
        rest = [c for c in range(self._codes.shape[1]) if c not in (task, agent)]
        above = rows[0] - 1 if len(rows) else -1
        if above >= 0:
            rest = [column for column in rest if not _is_aside(self._at(above, column))]
        more_tasks, more_agents = (
            [c for c in rest if (has[rows, c] & is_named[:, c]).any()]
            for has in (self._has_task, self._has_agent)
        )
        if more_tasks and self._stand_once(rows, agent):
            start = min(task, *more_tasks)
            has_text = (self._kinds[rows] == Kind.TEXT).any(axis=0)
            of_tasks = sorted({task, *more_tasks, *(c for c in rest if c > start and has_text[c])})
        elif len(more_agents) < self._most_needs and self._stand_once(rows, task):
            of_agents += more_agents
        if unread := sorted({*more_tasks, *more_agents} - {*of_tasks, *of_agents}):
            listing.notes.append(
                tr(
                    "The agents were taken from {used}. The names in {others} were not read.",
                    used=self._range(rows, agent),
                    others=names_text([self._range(rows, column) for column in unread]),
                )
            )
        return of_tasks, of_agents

    def _stand_once(self, rows: np.ndarray, column: int) -> bool:
        codes = self._codes[rows, column][self._kinds[rows, column] > Kind.GAP]
        return len(set(codes)) == len(codes)

    def _is_grouped(self, rows: np.ndarray, task: int, agent: int, listing: Listing) -> bool:
        """Return whether an agent is named only above its tasks, so a blank does not mean none."""
        has_task, has_agent = (self._kinds[rows, column] > Kind.BLANK for column in (task, agent))
        if agent > task or not (has_agent[:1].any() and (has_task & ~has_agent).any()):
            return False
        if not (has_task & has_agent).any():
            return True
        if self._stand_once(rows, agent):
            listing.notes.append(tr("A task with no agent beside it went to the one named before."))
            return True
        return False

    def _range(self, rows: np.ndarray, column: int) -> str:
        first, end = int(rows[0]), int(rows[-1]) + 1
        if self._is_across:
            return Area("", column, first, column + 1, end).text
        return Area("", first, column, end, column + 1).text


def _is_aside(heading: str) -> bool:
    """Return whether a heading marks a column that is no part of the plan, such as its costs."""
    meaning = meaning_of(heading)
    is_of_numbers = meaning.is_heading and not meaning.heads_names and not meaning.numbered
    return is_of_numbers or heading == "previous_agent"
