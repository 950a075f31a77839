"""Saves a mapping, and fits it to a later file with the same headings and other rows."""

import hashlib
import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from immunogap.errors import InputError
from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.language import tr
from immunogap.locations import user_data_folder
from immunogap.problem.instance import SENSES
from immunogap.tables.anchors import anchor_of, locate
from immunogap.tables.blocks import find_blocks
from immunogap.tables.guess.surveying import survey_sheets
from immunogap.tables.mapping import NUMERIC, ORIENTATIONS, SKIPPED, Mapping, Range, Role
from immunogap.tables.sheet import Area, Book
from immunogap.tables.units import PIECE, UNITS
from immunogap.tables.written_numbers import DECIMAL_MARKS
from immunogap.validation import require_choice

FORMAT, VERSION = "immunogap-mapping", 2


def write_mapping(path: Path, mapping: Mapping, book: Book) -> None:
    content = {
        "format": FORMAT,
        # An older release would pass over “per”, and take the rates for costs.
        "version": VERSION if any(each.per for each in mapping.ranges) else 1,
        "sense": mapping.sense,
        "agents_as": mapping.agents_as,
        "forbidden_value": mapping.forbidden_value,
        "decimal_mark": mapping.decimal_mark,
        "ranges": [_described(each, book) for each in mapping.ranges],
    }
    write_atomically(
        path, json.dumps(content, indent=1, ensure_ascii=False).encode(errors="replace")
    )


def read_mapping(path: Path, book: Book) -> Mapping:
    """Fitted to this file."""
    try:
        return _fitted(json.loads(read_bytes(path)), book)
    except InputError as error:
        cause = str(error)
    except (
        ValueError,
        TypeError,
        LookupError,
        AttributeError,
        RecursionError,
        OverflowError,
    ) as error:
        cause = tr("It is no mapping file, or it is damaged ({cause}).", cause=repr(error))
    raise InputError(tr("Mapping {path}: {cause}", path=path, cause=cause))


def is_mapping_file(path: Path) -> bool:
    with suppress(InputError, ValueError, TypeError, LookupError, RecursionError):
        return bool(json.loads(read_bytes(path))["format"] == FORMAT)
    return False


def remembered_path(book: Book) -> Path:
    """Where the window keeps the mapping for files with these headings."""
    headings = [
        [sheet.text(block.area.top, column).casefold() for column in block.area.span(1)]
        for sheet in book.values()
        for block in find_blocks(sheet)
    ]
    name = hashlib.sha256(json.dumps(headings).encode()).hexdigest()[:24]
    return user_data_folder() / "mappings" / f"{name}.json"


def _described(each: Range, book: Book) -> dict[str, Any]:
    entry: dict[str, Any] = {"role": each.role.value}
    entry |= {
        key: value for key in ("limit", "unit", "affix", "per") if (value := getattr(each, key))
    }
    if each.area is None:
        return entry | {"value": each.value}
    sheet = {"sheet": each.area.sheet} if each.area.sheet else {}
    return entry | sheet | {"cells": each.area.text, "anchor": anchor_of(book, each.area)}


def _fitted(content: dict[str, Any], book: Book) -> Mapping:
    if content["format"] != FORMAT:
        raise ValueError(content["format"])
    if content["version"] > VERSION:
        raise InputError(tr("It was saved by a newer ImmunoGAP. Update ImmunoGAP to open it."))
    mapping = Mapping((), content.get("sense", "min"), content.get("agents_as", "rows"))
    require_choice("sense", mapping.sense, SENSES)
    require_choice("agents_as", mapping.agents_as, ORIENTATIONS)
    require_choice("decimal_mark", content.get("decimal_mark"), (*DECIMAL_MARKS, None))
    marker = content.get("forbidden_value")
    ranges = [each for entry in content["ranges"] if (each := _range(entry, book))]
    # This week's totals stand elsewhere, and last week's file may have had none.
    used = {each.area.sheet for each in ranges if each.area}
    found = survey_sheets([book[name] for name in book if name in used], ())
    ranges += [each for each in found.skipped if each.role is Role.TOTAL]
    return replace(
        mapping,
        ranges=tuple(dict.fromkeys(ranges)),
        forbidden_value=None if marker is None else float(marker),
        decimal_mark=content.get("decimal_mark"),
    )


def _range(entry: dict[str, Any], book: Book) -> Range | None:
    require_choice("role", entry["role"], tuple(role.value for role in Role))
    require_choice("unit", entry.get("unit", ""), ("", *UNITS))
    require_choice("per", entry.get("per", ""), ("", PIECE, *UNITS))
    limit, unit, affix, per = (str(entry.get(key, "")) for key in ("limit", "unit", "affix", "per"))
    bare = Range(Role(entry["role"]), None, limit, unit, None, affix, per)
    if "cells" not in entry:
        require_choice("role", entry["role"], tuple(role.value for role in NUMERIC))
        return replace(bare, value=float(entry["value"]))
    area = Area.parse(str(entry.get("sheet", "")), entry["cells"])
    if not entry.get("anchor"):
        if area.sheet not in book:
            raise InputError(tr("The file has no sheet “{sheet}”.", sheet=area.sheet))
        return replace(bare, area=area)
    try:
        return replace(bare, area=locate(book, area.sheet, entry["anchor"]))
    except InputError:
        if bare.role in SKIPPED:
            return None
        raise
