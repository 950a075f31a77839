"""Says where a range is by the headings around it, so that it can be found in a later file.

A single row or column is known by its own heading. A run of them is known by the headings of its
table that stand before and after it, and so grows and shrinks with the table.
"""

from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.tables.blocks import find_blocks
from immunogap.tables.cells import name_in
from immunogap.tables.sheet import Area, Book, Kind, Sheet

Anchor = dict[str, Any]

_AXES = ("rows", "columns")


def anchor_of(book: Book, area: Area) -> Anchor | None:
    """None if the range does not lie in one table."""
    sheet = book[area.sheet]
    blocks = [block.area for block in find_blocks(sheet)]
    holding = [block for block in blocks if block.overlaps(area)]
    if len(holding) != 1:
        return None
    anchor: Anchor = {"sheet": list(book).index(area.sheet), "table": blocks.index(holding[0])}
    for axis, key in enumerate(_AXES):
        labels, first = _labels(sheet, holding[0], axis), holding[0].span(axis).start
        start, stop = (max(end - first, 0) for end in (area.span(axis).start, area.span(axis).stop))
        # Under a header, a table's only row is as good as a run.
        if stop - start == 1 and not (axis == 0 and (start, stop) == (1, len(labels))):
            anchor[key] = {"heading": labels[start], "place": start}
        else:
            anchor[key] = {"after": labels[:start], "before": labels[stop:]}
    return anchor


def locate(book: Book, sheet_name: str, anchor: Anchor) -> Area:
    # A sheet may be named after its week.
    sheet = book.get(sheet_name) or next(iter(list(book.values())[anchor["sheet"] :]), None)
    blocks = find_blocks(sheet) if sheet else []
    if sheet is None or not 0 <= anchor["table"] < len(blocks):
        raise InputError(tr("The file lacks a table that the mapping was made for."))
    block = blocks[anchor["table"]].area
    rows, columns = (
        _span(_labels(sheet, block, axis), anchor[key], block) for axis, key in enumerate(_AXES)
    )
    return Area(
        sheet.name,
        block.top + rows.start,
        block.left + columns.start,
        block.top + rows.stop,
        block.left + columns.stop,
    )


def _labels(sheet: Sheet, block: Area, axis: int) -> list[str]:
    """A column's is its top cell, and a row's its first. A number is no label."""
    cells = sheet.codes[block.slices]
    codes, places = np.unique(cells[0] if axis else cells[:, 0], return_inverse=True)
    texts = [
        "" if sheet.kind_of_code[code] == Kind.NUMBER else name_in(sheet.values[code]).casefold()
        for code in codes.tolist()
    ]
    return list(np.array(texts, object)[places])


def _span(labels: list[str], anchor: Anchor, block: Area) -> range:
    if "heading" in anchor:
        heading, place = anchor["heading"], int(anchor["place"])
        if labels[place : place + 1] != [heading]:
            if labels.count(heading) != 1 or not heading:
                raise _missing(heading, block)
            place = labels.index(heading)
        return range(place, place + 1)
    start, stop = 0, len(labels)
    after, before = list(anchor["after"]), list(anchor["before"])
    while start < stop and labels[start] in after:
        after.remove(labels[start])
        start += 1
    while stop > start and labels[stop - 1] in before:
        before.remove(labels[stop - 1])
        stop -= 1
    if not start and after:  # or the header would be read as a row
        raise _missing(after[0], block)
    for label in set(labels[start:stop]) & {*after, *before} - {""}:
        raise InputError(
            tr("“{heading}” has moved into the data ({place}).", heading=label, place=block.place)
        )
    if start == stop:
        raise InputError(tr("{place}: the table has a header but no rows.", place=block.place))
    return range(start, stop)


def _missing(heading: str, block: Area) -> InputError:
    return InputError(
        tr("The heading “{heading}” is not in {place}.", heading=heading, place=block.place)
    )
