"""Errors, uncalculated formulas and marks are seen however the XML is spelt."""

import re

import pytest

import immunogap as ig
from tests.solver.tables.made_workbooks import (
    SAMPLES,
    number_cell,
    ods,
    opened,
    respelt,
    xlsx,
)

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def prefixed(text):
    if f'xmlns="{MAIN}"' not in text:
        return text
    return re.sub(r"<(/?)(\w)", r"<\1x:\2", text).replace("xmlns=", "xmlns:x=")


SPELLINGS = {
    "usual": lambda text: text,
    "prefixed": prefixed,
    "reordered": lambda text: re.sub(r'<(c|row) (r="\w+") ([^>/]+)', r"<\1 \3 \2", text),
    "single quotes": lambda text: text.replace('"', "'"),
    "no addresses": lambda text: re.sub(r'<(c|row) r="\w+"', r"<\1", text),
    "indented": lambda text: text.replace("><", ">\n  <"),
    "strict": lambda text: text.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"),
    "other parts": lambda text: re.sub(r"(sheet1|styles|workbook|Strings)\.xml", r"\1_.xml", text),
}


def formulas(values, first="C2"):
    def prepare(_, page):
        for row, value in enumerate(values, start=int(first[1:])):
            page.write_formula(f"{first[0]}{row}", "=1+1", None, value)

    return prepare


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("error-prefixed.xlsx", "C3: .*#DIV/0!"),
        ("formula-without-value.xlsx", "C3: .*never calculated"),
        ("formula-without-value.ods", "C3: .*never calculated"),
        ("formulas-stored-as-zero.xlsx", r"C2: this formula holds 0.*Ctrl\+Shift\+F9"),
    ],
)
def test_the_samples(name, message):
    with pytest.raises(ig.InputError, match=message):
        opened((SAMPLES / name).read_bytes())


@pytest.mark.parametrize("spelling", SPELLINGS.values(), ids=SPELLINGS)
def test_any_spelling_of_xlsx(spelling):
    for value, message in (("#REF!", "#REF!"), ("", "has no value"), (0, "holds 0")):
        with pytest.raises(ig.InputError, match=f"cell C3: .*{message}"):
            opened(respelt(xlsx(prepare=formulas([value], "C3")), spelling))

    def mark(book, page):
        struck = book.add_format({"font_strikeout": True})
        page.set_row(2, options={"hidden": True})
        page.set_row(3, options={"hidden": True})
        page.set_column("D:D", options={"hidden": True})
        page.write("C5", 4, struck)
        page.write_rich_string("A7", "T", struck, "3")
        page.write_comment("C6", "Ask")

    problem, notes = opened(respelt(xlsx(prepare=mark), spelling))
    assert problem.costs.tolist() == [[1, 3, 5], [2, 4, 6]]
    for part in ("rows (3, 4)", "columns (D)", "cells (C5, A7)", "“Ask” (sheet “S”, cell C6)"):
        assert part in notes


@pytest.mark.parametrize("value", [0, "", "#REF!"])
@pytest.mark.parametrize("column", "ACDE")
def test_a_whole_column_without_values_is_refused_by_its_first_cell(column, value):
    with pytest.raises(ig.InputError, match=f"cell {column}2: (this formula|it holds the error)"):
        opened(xlsx(prepare=formulas([value] * 6, f"{column}2")))


@pytest.mark.parametrize("value", [0, "", "#REF!"])
def test_a_total_without_a_value_does_not_matter(value):
    def prepare(book, page):
        page.write("A8", "Total")
        formulas([value], "C8")(book, page)

    assert opened(xlsx(prepare=prepare))[0].tasks == ("T1", "T2", "T3")


def test_a_single_number_without_a_value_is_refused_but_a_title_is_not():
    def single(book, page):
        page.write("A9", "Max tasks")
        formulas([""], "B9")(book, page)

    with pytest.raises(ig.InputError, match="B9: this formula was never calculated"):
        opened(xlsx(prepare=single))
    title = '<t:table-row><t:table-cell t:formula="of:=TODAY()"/></t:table-row>'
    assert opened(ods(before=title))[0].costs.shape == (2, 3)


def test_a_library_may_give_its_formulas_their_results():
    assert opened(xlsx(prepare=formulas([9, 8])))[1] == ""
    problem, notes = opened(xlsx(prepare=formulas([9, 0])))
    assert problem.costs[:, 0].tolist() == [9, 0]
    assert "cell C3 was read as 0" in notes


def test_results_elsewhere_do_not_vouch_for_costs_that_are_all_zero():
    def prepare(book, page):
        formulas([0] * 6)(book, page)
        formulas([2], "D2")(book, page)

    with pytest.raises(ig.InputError, match="C2: this formula holds 0"):
        opened(xlsx(prepare=prepare))


def test_a_zero_that_a_spreadsheet_saved_is_read():
    def saved(values):
        data = xlsx(prepare=formulas(values))
        return opened(respelt(data, lambda text: text.replace(' fullCalcOnLoad="1"', "")))

    problem, notes = saved([0])
    assert (problem.costs[0, 0], notes) == (0, "")
    assert "Every number in sheet “S”, cells C2:C7 is 0" in saved([0] * 6)[1]


def test_shared_and_array_formulas():
    data = respelt(xlsx(), lambda text: text.replace('C3"><v>2</v>', 'C3"><f t="shared" si="0"/>'))
    with pytest.raises(ig.InputError, match=r"C3: .*never calculated"):
        opened(data)
    array = xlsx(prepare=lambda _, page: page.write_array_formula("C2:C3", "{=D2:D3}", None, 2))
    assert "cell C3 was read as 0" in opened(array)[1]


@pytest.mark.parametrize(
    ("attributes", "shown"),
    [
        ('o:value-type="string" o:string-value="" c:value-type="error"', "错误"),
        ('o:value-type="string" o:string-value=""', "Chyba"),
        ('o:value-type="float" o:value="0"', "#ДЕЛ/0!"),
        ('o:value-type="float" o:value="0"', "Fehler:502"),
        ('o:value-type="error"', "#¡VALOR!"),
    ],
)
def test_an_ods_error_in_any_language(attributes, shown):
    cell = f'<t:table-cell t:formula="of:=1/0" {attributes}><x:p>{shown}</x:p></t:table-cell>'
    with pytest.raises(ig.InputError, match=f"C3: it holds the error “{shown}”"):
        opened(ods(cost=cell))


@pytest.mark.parametrize("shown", ["", "#N/A"])
def test_a_formula_that_gives_a_gap_forbids_its_pair(shown):
    cell = f'<t:table-cell t:formula="of:=A1"><x:p>{shown}</x:p></t:table-cell>'
    assert opened(ods(cost=cell))[0].forbidden[1, 0]


def test_marks_in_ods():
    styles = (
        '<s:style s:name="a" s:family="table-cell"><s:text-properties '
        's:text-line-through-style="solid"/></s:style>'
        '<s:style s:name="b" s:family="table-cell" s:parent-style-name="a"/>'
    )
    columns = (
        '<t:table-column t:number-columns-repeated="3"/>'
        '<t:table-column t:visibility="collapse" t:default-cell-style-name="b"/>'
    )
    commented = number_cell(2).replace("/>", "><o:annotation><x:p>Ask</x:p></o:annotation>")
    _, notes = opened(ods(cost=f"{commented}</t:table-cell>", styles=styles, before=columns))
    for part in ("columns (D)", "cells (D2:D7)", "“Ask” (sheet “S”, cell C3)"):
        assert part in notes
