"""A small file never makes a huge sheet."""

import pytest

import immunogap as ig
from immunogap.tables.delimited import read_delimited
from immunogap.tables.workbooks import read_workbook
from tests.solver.tables.made_workbooks import (
    PAIRS,
    number_cell,
    ods,
    opened,
    respelt,
    xlsx,
)

BLANKS = '<t:table-cell t:number-columns-repeated="16383"/>'


def rows(count, cells):
    return f'<t:table-row t:number-rows-repeated="{count}">{cells}</t:table-row>'


@pytest.mark.parametrize("cell", ["Z1048576", "XFD1", "XFD1048576", "C9000"])
def test_a_stray_cell_is_left_out_with_a_note(cell):
    data = xlsx(prepare=lambda _, page: page.write(cell, 7))
    assert read_workbook(data)["S"].codes.shape == (7, 5)
    assert opened(data)[1] == f"Not read: “7” (sheet “S”, cell {cell}), far from the other cells."


def test_a_stray_cell_in_ods():
    data = ods(after=rows(1_048_568, BLANKS) + rows(1, BLANKS + number_cell(7)))
    assert "cell XFD1048576" in opened(data)[1]


def test_a_stray_cell_in_text():
    table = "".join(f"{task},{agent},1\n" for task, agent in PAIRS)
    sheet = read_delimited(table + "\n" * 50_000 + ",,7\n" + "\n" * 50_000, ",")[""]
    assert (sheet.codes.shape, sheet.strays) == ((6, 3), [((50_006, 2), "7")])


def test_a_table_far_down_is_no_stray():
    problem, notes = opened(ods(before=rows(50_000, BLANKS)))
    assert (problem.costs.shape, notes) == ((2, 3), "")


def test_a_value_repeated_over_the_whole_sheet_is_refused():
    data = ods(after=rows(1_048_569, number_cell(1, 't:number-columns-repeated="16384"')))
    with pytest.raises(ig.InputError, match="as far out as sheet “S”, cell XFD1048576"):
        opened(data)


def test_a_huge_merged_range_ends_with_the_cells():
    merge = '</sheetData><mergeCells><mergeCell ref="E2:XFD1048576"/></mergeCells>'
    problem, _ = opened(respelt(xlsx(), lambda text: text.replace("</sheetData>", merge)))
    assert problem.capacities.tolist() == [5, 5]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("</sheetData>", " " * 4_000_000 + "</sheetData>", "sheet1.xml unpacks to 5 MB"),
        ("<worksheet ", '<!DOCTYPE w [<!ENTITY a "b">]><worksheet ', "ENTITY a"),
    ],
    ids=["padding", "entity"],
)
def test_xml_that_swells_is_refused(old, new, message):
    with pytest.raises(ig.InputError, match=message):
        opened(respelt(xlsx(), lambda text: text.replace(old, new)))
