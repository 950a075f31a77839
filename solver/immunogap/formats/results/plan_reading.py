"""Opens a plan from a file of any kind, and matches it to a problem by name."""

import json
import os
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from immunogap.errors import InputError, InputWarning
from immunogap.formats.files.archive import is_archive
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.formats.files.text import decode
from immunogap.formats.problems.other_kinds import refuse_other_data, refuse_other_text
from immunogap.formats.results.plan_names import Names
from immunogap.formats.results.plan_tables import Listing, first_of, listings
from immunogap.language import tr
from immunogap.problem.checking import faults_of
from immunogap.problem.in_use import PlanInUse
from immunogap.problem.instance import Instance
from immunogap.problem.matching import Match, NamedPlan, by_name, match_plan, same_names
from immunogap.problem.names import names_text
from immunogap.problem.plan import Plan
from immunogap.runs.saving import SavedRun, load_run
from immunogap.tables.delimited import find_delimiter, read_delimited
from immunogap.tables.sheet import Sheet
from immunogap.tables.workbooks import is_workbook, read_workbook

# The workbook's sheets in each language: the summary, the chosen plan and the set.
_REPORT_SHEETS = (("Summary", "Plan", "All plans"), ("Resumo", "Plano", "Todos os planos"))


@dataclass(frozen=True)
class PlanReading:
    """A plan as its file names it, and as it was matched to a problem."""

    problem: Instance
    named: NamedPlan
    match: Match
    notes: list[str]
    """Remarks on how the file was read."""
    locked: frozenset[str] = frozenset()
    """The problem's tasks that a saved run has locked."""

    @property
    def in_use(self) -> PlanInUse:
        """The matched plan as a plan in use, which remembers the names that were read."""
        return PlanInUse(self.problem, self.match.plan, adopted=self.named)

    @property
    def broken(self) -> list[str]:
        """The rules that the plan breaks, other than by lacking the new tasks."""
        plan, new = self.match.plan, set(self.match.plan.new_places)
        faults = faults_of(self.problem, plan)
        return [f.text for f in faults if f.agents or not new.issuperset(f.places)]

    def sentences(self, keeps_locks: bool = False) -> list[str]:
        """Return all that the user should be told: notes, lost locks, mismatches and faults."""
        locks = []
        if self.locked and not keeps_locks:
            names = names_text(sorted(self.locked))
            locks.append(tr("Its locks are not kept: {names}.", names=names))
        broken = [tr("The plan breaks a rule. {fault}", fault=text) for text in self.broken]
        return [*self.notes, *locks, *self.match.sentences(), *broken]


def read_plan(path: str | os.PathLike[str], problem: Instance) -> Plan:
    """Read the plan in an export, a saved run or a list of tasks and agents, for this problem.

    Whatever is new, gone or broken is a warning, and the plan may not be feasible.
    """
    if not isinstance(problem, Instance):
        raise InputError(
            tr("read_plan needs one problem, not {kind}.", kind=type(problem).__name__)
        )
    reading = read_plan_file(Path(path), problem)
    for text in reading.sentences():
        warnings.warn(f"{path}: {text}", InputWarning, stacklevel=2)
    return reading.match.plan


def read_plan_file(path: Path, problem: Instance) -> PlanReading:
    """Read a plan and match it to the problem, returning the notes rather than warning of them."""
    try:
        data = read_bytes(path)
        listing = _of_run(load_run(path)) if is_archive(data) else _of_data(data, problem)
        _require_match(listing, problem)
    except InputError as error:
        raise InputError(f"{path}: {str(error).removeprefix(f'{path}: ')}") from None
    if surplus := _surplus(listing, problem):
        text = tr(
            "Listed more often than needed, so the first holds: {names}.", names=names_text(surplus)
        )
        listing.notes.append(text)
    match, locked = match_plan(problem, listing.named), same_names(problem.tasks, listing.locked)
    return PlanReading(problem, listing.named, match, listing.notes, locked)


def _of_run(saved: SavedRun) -> Listing:
    in_use, plans = saved.in_use, saved.result.plans
    if in_use:
        notes = [tr("Taking the plan in use of the saved run.")] if len(plans) > 1 else []
        return Listing(by_name(in_use.problem, in_use.plan), notes, locked=in_use.locked)
    if not plans:
        raise InputError(tr("The file holds no plan."))
    return Listing(by_name(saved.result.problem, plans[0]), first_of(len(plans)))


def _of_data(data: bytes, problem: Instance) -> Listing:
    refuse_other_data(data)
    if is_workbook(data):
        book = read_workbook(data)
        for summary, chosen, others in _REPORT_SHEETS:
            if list(book)[:2] == [summary, chosen]:
                listing = _of_sheets([book[chosen]], problem)
                if others in book and book[others].codes.shape[1] > 2:
                    told = tr("Of the workbook's plans, taking sheet “{sheet}”.", sheet=chosen)
                    listing.notes.append(told)
                return listing
        return _of_sheets(list(book.values()), problem)
    text = decode(data)
    if re.match(r'\s*(\{\s*["}]|\[\s*[\[{])', text):
        return _of_json(text)
    refuse_other_text(text)
    return _of_sheets(list(_splittings(text)), problem)


def _splittings(text: str) -> Iterator[Sheet]:
    """Yield the text split by each likely delimiter, since a short or ragged list hides its own."""
    likely = find_delimiter(text) or ","
    yield from read_delimited(text, likely).values()
    for delimiter in "\t;,|".replace(likely, ""):
        if delimiter in text[:20_000]:
            with suppress(InputError):
                yield from read_delimited(text, delimiter).values()


def _of_json(text: str) -> Listing:
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(tr("The file is damaged ({cause}).", cause=error)) from None
    try:
        return _of_output(content)
    except (KeyError, IndexError, TypeError, AttributeError):
        raise InputError(
            tr("This JSON is not what `solve --json` or `whatif --json` prints, so it has no plan.")
        ) from None


def _of_output(content: dict[str, Any]) -> Listing:
    if "in_use" in content:
        answers = {"replanned": (content["replanned"] or [None])[-1], "best": content["best"]}
        key = next((key for key, plan in answers.items() if plan), "in_use")
        plan = answers.get(key, content[key])
        listing = Listing(notes=[tr("Taking the best plan under “{key}”.", key=key)])
    elif content["plans"]:
        plan, listing = content["plans"][0], Listing(notes=first_of(len(content["plans"])))
    else:
        raise InputError(tr("The file holds no plan."))
    if len(plan["assignment"]) != len(content["tasks"]):
        raise InputError(tr("The plan does not have one entry for each of “tasks”."))
    for task, agent in zip(content["tasks"], plan["assignment"], strict=True):
        listing.add(str(task), [] if agent is None else [str(agent)])
    return listing


def _of_sheets(sheets: list[Sheet], problem: Instance) -> Listing:
    def merit(listing: Listing) -> tuple[bool, int, int]:
        paired, surplus = len(_paired(listing, problem)), len(_surplus(listing, problem))
        return listing.is_headed and paired > 2 * surplus, paired - surplus, paired

    found = [
        (sheet, listing)
        for sheet in sorted(sheets, key=lambda sheet: sheet.hidden)
        for listing in listings(sheet, problem)
        if listing.is_headed or _paired(listing, problem)
    ]
    if not found:
        raise _mismatch(sheets, problem)
    sheet, best = max(found, key=lambda each: merit(each[1]))
    rivals = {other.name: None for other, listing in found if _paired(listing, problem)}
    if others := [f"“{name}”" for name in rivals if name != sheet.name]:
        told = tr(
            "Taking sheet “{sheet}”, not {others}.", sheet=sheet.name, others=names_text(others)
        )
        best.notes.append(told)
    return best


def _paired(listing: Listing, problem: Instance) -> list[str]:
    """Return the problem's tasks that the listing gives to one of the problem's agents."""
    tasks, agents = set(problem.tasks), set(problem.agents)
    return [task for task, hosts in listing.named.items() if task in tasks and agents & set(hosts)]


def _surplus(listing: Listing, problem: Instance) -> list[str]:
    needs = zip(dict.fromkeys(problem.tasks), problem.needs, strict=True)
    return [task for task, count in needs if len(listing.named.get(task, ())) > count]


def _require_match(listing: Listing, problem: Instance) -> None:
    if not listing.named:
        raise InputError(tr("The file holds no plan."))
    match = match_plan(problem, listing.named)
    if len(match.gone_tasks) == len(listing.named):
        raise _no_task(match.gone_tasks, problem)
    if match.gone_agents and max(match.plan.assignment) < 0:
        raise _no_agent(match.gone_agents, problem)
    distinct = Listing({task: list(set(hosts)) for task, hosts in listing.named.items()})
    spread = _surplus(distinct, problem)
    if 2 * len(spread) > len(listing.named) > 1:
        raise InputError(
            tr(
                "Most tasks, such as “{task}”, are listed with more agents than they need. "
                "This looks like a problem or several plans, not one plan.",
                task=spread[0],
            )
        )


def _mismatch(sheets: list[Sheet], problem: Instance) -> InputError:
    """Return the error that says why no reading of the sheets gives a plan."""
    if not any(sheet.kinds.any() for sheet in sheets):
        return InputError(tr("The file holds no plan."))
    tasks = Names(problem.tasks, sheets[0])
    strangers = [name for cell in tasks.in_cell for name in cell if name not in tasks.known]
    if not any(Names(problem.tasks, sheet).is_in.any() for sheet in sheets):
        return _no_task(strangers, problem)
    if not any(Names(problem.agents, sheet).is_in.any() for sheet in sheets):
        return _no_agent(strangers, problem)
    return InputError(
        tr("It names tasks and agents, but does not pair them. Give each a column of its own.")
    )


def _no_task(found: list[str], problem: Instance) -> InputError:
    told = {"ours": _sample(list(problem.tasks)), "found": _sample(found)}
    return InputError(tr("It names none of the problem's tasks ({ours}). It has: {found}.", **told))


def _no_agent(found: list[str], problem: Instance) -> InputError:
    told = {"ours": _sample(list(problem.agents)), "found": _sample(found)}
    return InputError(
        tr("It gives no task to one of the problem's agents ({ours}). It has: {found}.", **told)
    )


def _sample(names: list[str]) -> str:
    return names_text([f"“{name[:40]}”" for name in names], most=4) or "–"
