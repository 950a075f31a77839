"""A mapping that the user changes, saves, and uses on next week's file."""

import json

import pytest

import immunogap as ig
from immunogap.tables.apply.applying import apply_mapping
from immunogap.tables.guess.guessing import guess_mappings
from immunogap.tables.mapping import Mapping, Range, Role
from immunogap.tables.mapping_file import read_mapping, remembered_path, write_mapping
from immunogap.tables.sheet import Area
from tests.solver.tables.sketches import book_of

MONDAY = "Week 1\n\nWhat|Zone|Ana|Bob|Crates\nA|7|1|2|3\nB|8|4|5|6\nRoom||10|11"


def chosen(book, **cells):
    mapping = Mapping()
    for role, text in cells.items():
        mapping = mapping.with_range(book, Range(Role(role), Area.parse("", text)))
    return mapping


def mondays_mapping():
    """Selected carelessly, headings and all."""
    ranges = {"costs": "C3:D5", "agents": "C3:D3", "tasks": "A4:A5", "weights": "E3:E5"}
    return chosen(book_of(MONDAY), **ranges, most="A6:D6")


def test_ranges_take_their_names_from_those_in_line_with_them():
    problem, notes = apply_mapping(book_of(MONDAY), mondays_mapping())
    assert (problem.costs.tolist(), problem.weights[0].tolist()) == ([[1, 4], [2, 5]], [3, 6])
    assert problem.capacities.tolist() == [10, 11]
    assert [note.text for note in notes] == ["Not read: “Zone” (cells B3:B6)."]


def test_a_typed_capacity_and_an_ignored_row():
    book = book_of("|Ana|Bob\nA|1|2\nB|3|4\nC|5|6")
    mapping = chosen(book, costs="B2:C4", agents="B1:C1", tasks="A2:A4", ignored="A3:C3")
    mapping = mapping.with_range(book, Range(Role.MOST, value=2))
    problem, notes = apply_mapping(book, mapping)
    assert (problem.tasks, problem.capacities.tolist(), notes) == (("A", "C"), [2, 2], [])
    assert apply_mapping(book, mapping.transposed())[0].agents == ("A", "C")


@pytest.mark.parametrize(
    "later",
    [
        "Week 2\n\nWhat|Zone|Ana|Bob|Crates\nC|7|1|2|3\nD|8|4|5|6\nE|9|7|8|9\nRoom||12|13",
        "What|Zone|Ana|Bob|Crates\nC|7|1|2|3\nD|8|4|5|6\nE|9|7|8|9\nTotal|24|12|15|18\nRoom||12|13",
    ],
)
def test_a_saved_mapping_fits_more_rows_under_the_same_headings(tmp_path, later):
    write_mapping(tmp_path / "m.json", mondays_mapping(), book_of(MONDAY))
    assert remembered_path(book_of(later)) == remembered_path(book_of(MONDAY))
    (tmp_path / "later.csv").write_text(later.replace("|", ","))
    with pytest.warns(UserWarning, match="Zone|Total"):
        (problem,) = ig.read_instances(tmp_path / "later.csv", mapping=tmp_path / "m.json")
    assert (problem.tasks, problem.costs.tolist()) == (tuple("CDE"), [[1, 4, 7], [2, 5, 8]])
    assert (problem.weights[1].tolist(), problem.capacities.tolist()) == ([3, 6, 9], [12, 13])


def test_columns_are_followed_by_their_headings(tmp_path):
    book = book_of("task|agent|cost|weight|capacity\nA|V|1|2|3\nB|V|4|5|3")
    write_mapping(tmp_path / "m.json", guess_mappings(book)[0].mapping, book)
    moved = book_of("task|agent|weight|cost|capacity\nA|V|2|1|3")
    assert apply_mapping(moved, read_mapping(tmp_path / "m.json", moved))[0].costs == 1
    with pytest.raises(ig.InputError, match="“cost” is not in"):
        read_mapping(tmp_path / "m.json", book_of("task|agent|km|weight|capacity\nA|V|2|1|3"))


@pytest.mark.parametrize(
    ("ranges", "message"),
    [
        ([{"role": "prices", "cells": "A1"}], "role"),
        ([{"role": "costs", "cells": "1A"}], "no range of cells"),
        ([{"role": "costs", "cells": "A1:Z99"}], "ends before"),
        ([{"role": "costs", "sheet": "May", "cells": "A1"}], "no sheet “May”"),
        (7, "damaged"),
    ],
)
def test_a_faulty_mapping_is_explained(tmp_path, ranges, message):
    content = {"format": "immunogap-mapping", "version": 1, "ranges": ranges}
    (tmp_path / "m.json").write_text(json.dumps(content))
    (tmp_path / "t.csv").write_text("1,2\n3,4")
    with pytest.raises(ig.InputError, match=message):
        ig.read_instances(tmp_path / "t.csv", mapping=tmp_path / "m.json")


def test_a_whole_column_may_be_marked_with_its_total():
    book = book_of("|Kg|Ana|Bob\nA|3|1|2\nB|4|3|4\nTotal|7")
    mapping = chosen(book, costs="C2:D3", agents="C1:D1", tasks="A2:A3", weights="B1:B4")
    extra = Range(Role.TOTAL, Area.parse("", "A4:D4")), Range(Role.MOST, value=9)
    assert apply_mapping(book, Mapping((*mapping.ranges, *extra)))[0].weights[0].tolist() == [3, 4]
