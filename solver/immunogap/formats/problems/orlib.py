"""The OR-Library text format: [count], then for each problem m n costs weights capacities."""

import re
from contextlib import suppress
from typing import NamedTuple

from immunogap.errors import InputError
from immunogap.formats.problems.number_lines import NumberLines, find_numbers
from immunogap.formats.problems.orlib_order import check_headings, in_order
from immunogap.language import number_text, plain_number, tr
from immunogap.problem.arguments import check_size
from immunogap.problem.arrays import Floats
from immunogap.problem.catalogue import recognise
from immunogap.problem.instance import Instance
from immunogap.tables.mapping import Note

# A title may hold a date or a size; a line with this many numbers is data with a slip in it.
_TOO_MANY_FOR_A_TITLE = 5


class _Block(NamedTuple):
    """The position of one problem among the file's numbers, and its size."""

    start: int
    agents: int
    tasks: int

    @property
    def end(self) -> int:
        return self.start + 2 + 2 * self.agents * self.tasks + self.agents


def parse_orlib(text: str, agents_as: str | None = None) -> list[tuple[Instance, list[Note]]]:
    """Return each problem of the text, as a minimisation, with the notes on reading it."""
    numbers = find_numbers(text)
    slips = [prose for prose in numbers.prose if prose.looks_like_data]
    try:
        if not len(numbers.values):
            raise InputError(_why_no_numbers(text, numbers))
        blocks = _find_blocks(numbers)
    except InputError as error:
        # A mistyped number makes its line look like a title, which then upsets the count.
        suspects = slips or [prose for prose in numbers.prose if prose.words[0][0].isdigit()]
        if suspects:
            raise suspects[0].error() from None
        raise InputError(f"{error} {_expected_layout()}") from None
    for slip in slips:
        inside = any(block.start < slip.position < block.end for block in blocks)
        if inside or slip.number_count >= _TOO_MANY_FOR_A_TITLE:
            raise slip.error()
    skipped = _skipped_notes(numbers)
    built = (_build(numbers, block, place, agents_as) for place, block in enumerate(blocks, 1))
    return [(problem, notes + skipped) for problem, notes in built]


def _why_no_numbers(text: str, numbers: NumberLines) -> str:
    for prose in numbers.prose:
        if re.search(r"\d", line := " ".join(prose.words)):
            return tr(
                "Line {line} has other text among its numbers (“{text}”), and no line has "
                "numbers alone.",
                line=prose.line,
                text=line[:40],
            )
    if re.search(r"\d", text):
        return tr("All the numbers are in comments, which start with #, % or //.")
    return tr("The file holds no lines of numbers.")


def _skipped_notes(numbers: NumberLines) -> list[Note]:
    lines = [str(prose.line) for prose in numbers.prose if prose.could_be_data]
    text = tr(
        "These lines have words among their numbers, and were skipped as titles: {lines}.",
        lines=", ".join(lines),
    )
    return [Note(text)] if lines else []


def _expected_layout() -> str:
    return tr(
        "The layout expected is: the number of problems (optional); then for each, the numbers of "
        "agents and of tasks, the costs agent by agent, the weights likewise, and the capacities."
    )


def _find_blocks(numbers: NumberLines) -> list[_Block]:
    """Try with and without a count line, first the one that the first lines suggest."""
    lengths = numbers.lengths(0, len(numbers.values))[:3]
    count_first = lengths[:1] == [1] and lengths[1:2] != [1]
    # Sizes on a line of their own leave no doubt: the other reading could fit only by chance.
    certain = lengths[:2] == [1, 2] or (lengths[:1] == [2] and lengths[1:2] != [2])
    try:
        return _split(numbers, count_first)
    except InputError:
        if not certain:
            with suppress(InputError):
                return _split(numbers, not count_first)
        raise


def _split(numbers: NumberLines, has_count: bool) -> list[_Block]:
    total = len(numbers.values)
    count = _size_at(numbers, 0, tr("the number of problems")) if has_count else None
    blocks: list[_Block] = []
    position = int(has_count)
    while position < total and len(blocks) != count:
        if blocks and count is None and not _could_start_problem(numbers, position):
            break
        blocks.append(_block_at(numbers, position, len(blocks) + 1))
        position = blocks[-1].end
    if position < total:
        raise InputError(
            tr(
                "Line {line}: expected the file to end after problem {problem}, at {expected} "
                "numbers, but found {found}.",
                line=numbers.line_of(position),
                problem=len(blocks),
                expected=position,
                found=total,
            )
        )
    if count is not None and len(blocks) < count:
        raise InputError(
            tr(
                "Line {line}: expected {expected} problems, as stated there, but found {found}.",
                line=numbers.line_of(0),
                expected=count,
                found=len(blocks),
            )
        )
    return blocks


def _could_start_problem(numbers: NumberLines, position: int) -> bool:
    return position in numbers.starts or len(numbers.values) - position > position // 2


def _block_at(numbers: NumberLines, start: int, place: int) -> _Block:
    agents = _size_at(numbers, start, tr("the number of agents"))
    tasks = _size_at(numbers, start + 1, tr("the number of tasks"))
    block = _Block(start, agents, tasks)
    if block.end > len(numbers.values):
        raise InputError(
            tr(
                "Line {line}: problem {problem} has {agents} agents and {tasks} tasks, so "
                "{expected} numbers were expected after the sizes, but only {found} were found "
                "up to the end, on line {last}.",
                line=numbers.line_of(start),
                problem=place,
                agents=agents,
                tasks=tasks,
                expected=block.end - start - 2,
                found=len(numbers.values) - start - 2,
                last=numbers.lines[-1],
            )
        )
    return block


def _size_at(numbers: NumberLines, position: int, what: str) -> int:
    if position >= len(numbers.values):
        found = tr("the end of the file")
    elif (value := float(numbers.values[position])) >= 1 and value.is_integer():
        return int(value)
    else:
        found = number_text(value)
    raise InputError(
        tr(
            "Line {line}: expected {what}, a whole number from 1, but found {found}.",
            line=numbers.line_of(position),
            what=what,
            found=found,
        )
    )


def _build(
    numbers: NumberLines, block: _Block, place: int, agents_as: str | None
) -> tuple[Instance, list[Note]]:
    try:
        check_size(block.agents, block.tasks)
        return _read_block(numbers, block, agents_as)
    except InputError as error:
        message = tr(
            "Problem {problem}, lines {first}–{last}: {cause}",
            problem=place,
            first=numbers.line_of(block.start),
            last=numbers.line_of(block.end - 1),
            cause=error,
        )
        error.args = (message,)
        raise


def _read_block(
    numbers: NumberLines, block: _Block, agents_as: str | None
) -> tuple[Instance, list[Note]]:
    start, m, n = block.start + 2, block.agents, block.tasks
    values = numbers.values[start : block.end]
    headings = [" ".join(p.words) for p in numbers.prose if start <= p.position < block.end]
    try:
        check_headings(headings)
        tables, notes = in_order(values, m, n, numbers.lengths(start, block.end), agents_as)
    except InputError as error:
        with suppress(InputError):  # the numbers of a known problem prove their own order
            if recognise(problem := _problem(values[:-m].reshape(2, m, n), values[-m:])):
                return problem, []
        error.args = (f"{error} {_expected_layout()}",)
        raise
    problem = _problem(tables, values[-m:])
    return problem, [] if notes and recognise(problem) else notes


def _problem(tables: Floats, capacities: Floats) -> Instance:
    return Instance(tables[0], tables[1], capacities)


def orlib_text(problem: Instance) -> str:
    """Return the problem's numbers as text; the format has no place for its names or sense."""
    rows = [problem.costs.shape, *problem.costs, *problem.weights, problem.capacities]
    return "".join(" ".join(str(plain_number(value)) for value in row) + "\n" for row in rows)
