"""A unit is applied once, whether the cell's text, its format or its heading gives it."""

import pytest

import immunogap as ig
from immunogap.tables.pasted import parse_pasted
from immunogap.tables.workbooks.number_formats import meaning_of_code
from tests.solver.tables.made_workbooks import (
    PAIRS,
    SAMPLES,
    number_cell,
    ods,
    opened,
    respelt,
    text_cell,
    xlsx,
)


def loads(data):
    problem, notes = opened(data)
    return problem.weights[0, 0], problem.capacities[0], notes


def test_the_samples():
    assert loads((SAMPLES / "percent-load.xlsx").read_bytes()) == (0.6, 1, "")
    assert loads((SAMPLES / "forty-hours.ods").read_bytes()) == (1.5, 40, "")


@pytest.mark.parametrize(
    "weight", [("Load (%)", 0.6, "0%"), ("Load (%)", 60), ("Load (%)", "60%"), ("Load", 60, '0"%"')]
)
@pytest.mark.parametrize(
    "capacity",
    [("Capacity (%)", 1, "0.0%;-0.0%"), ("Capacity (%)", 100, "0\\%"), ("Capacity", 1)],
)
def test_percentages_in_any_form(weight, capacity):
    assert loads(xlsx(weight, capacity)) == (0.6, 1, "")


@pytest.mark.parametrize(
    ("weight", "capacity", "expected", "note"),
    [
        (("Load", 0.6, "0%"), ("Capacity", 100), (0.6, 1), "E2:E7 were read in %"),
        (("Load", 0.6, "0%"), ("Capacity", 8), (0.6, 8), "8 counts as 800%"),
        (("Load (FTE)", 0.6, "0%"), ("Capacity", 50), (0.6, 50), ""),
        (("Load (%)", 0.6), ("Capacity (%)", 100), (0.006, 1), "0.6 was read as 0.6%"),
        (("Time (h)", 90, '0" min"'), ("Capacity (h)", 8), (90, 480), ""),
        (("Time (h)", 1.5 / 24, "h:mm"), ("Capacity (h)", 40 / 24, "[h]:mm"), (1.5, 40), ""),
        (("Time", 1.5 / 24, "h:mm"), ("Capacity", 40 / 24, "h:mm"), (1.5, 40), ""),
        (("Time (min)", "1:30"), ("Capacity (h)", 8), (1.5, 8), "D2) was read as 90 min"),
        (("Time (mm:ss)", "01:30"), ("Capacity (h)", 8), (1.5, 8), "D2) was read as 90 min"),
        (("Time", 90, '0" min."'), ("Capacity (h)", 8), (90, 480), ""),
        (("Time", "90 min."), ("Capacity (h)", 8), (90, 480), ""),
        (("Hours", 2), ("Capacity", 3, '0" weeks"'), (2, 3), "E2:E7 shows “weeks”"),
        (("Hours", 130, '00":"00'), ("Capacity", 800), (130, 800), "D2:D7 shows “:”"),
    ],
)
def test_what_was_assumed_is_noted(weight, capacity, expected, note):
    *numbers, notes = loads(xlsx(weight, capacity))
    assert tuple(numbers) == expected
    assert note in notes if note else not notes


def test_a_mixed_column():
    def prepare(_, page):
        page.write_column("D4", [40, 40, "30%", "30%"])

    problem, notes = opened(xlsx(("Load (%)", 0.6, "0%"), ("Capacity", 1), prepare))
    assert (problem.weights[0].tolist(), notes) == ([0.6, 0.4, 0.3], "")


def test_fractions_under_a_percent_heading_beside_other_fractions_are_refused():
    rows = "".join(f"{task},{agent},1,0.6,1\n" for task, agent in PAIRS)
    with pytest.raises(ig.InputError, match=r"D2:D7: .* 0.6 could mean 0.6% or 60%"):
        opened(f"Task,Agent,Cost,Load (%),Capacity\n{rows}")


def test_a_format_leaves_costs_and_penalties_as_stored():
    def prepare(book, page):
        page.write_column("C2", [1 / 3] * 6, book.add_format({"num_format": "0%"}))
        page.write_column("F1", ["Penalty", *[100] * 6])

    problem, notes = opened(xlsx(prepare=prepare))
    assert (problem.costs[0, 0], problem.penalties[0]) == (1 / 3, 100)
    assert "read as written" in notes


def test_percentages_in_ods():
    share = '<t:table-cell o:value-type="percentage" o:value="0.6"/>'
    styles = (
        '<n:number-style s:name="N"><n:number/><n:text>%</n:text></n:number-style>'
        '<s:style s:name="a" s:family="table-cell" s:data-style-name="N"/>'
    )
    literal = number_cell(100, 't:style-name="a"')
    assert loads(ods(share, literal, heading="Load (%)", styles=styles)) == (0.6, 1, "")


def test_what_xls_hides_is_refused_or_noted():
    with pytest.raises(ig.InputError, match=r"D2:D5: .*Save the file as xlsx"):
        opened((SAMPLES / "percent-heading.xls").read_bytes())
    _, notes = opened((SAMPLES / "error-and-percent.xls").read_bytes())
    assert "from a blank, such as sheet “S”, cell C3" in notes
    assert "percentages in sheet “S”, cells D2:D5" in notes


def test_pasted_percentages():
    pasted = parse_pasted("\tAna\tBob\nT1\t60%\t7,5%\nT2\t\t100%")
    assert (pasted.values[0].tolist(), pasted.row_names) == ([0.6, 0.075], ["T1", "T2"])
    with pytest.raises(ig.InputError, match="row 2, column 2"):
        parse_pasted("1\t2\n3\t60%")


@pytest.mark.parametrize(
    ("code", "meaning"),
    [
        ("General", ""),
        ("0.00E+00", ""),
        ("0.0_%", ""),
        ("R$ #,##0", "?R$"),
        ('#,##0.0,," m"', ""),
        ('[Red]"R$" #,##0.00', "?R$"),
        ('#,##0" kg"', "kg"),
        ('0 "days"', "days"),
        ("[$-409]d-mmm;@", "date"),
        ("[mm]:ss", "elapsed"),
    ],
)
def test_format_codes(code, meaning):
    assert meaning_of_code(code) == meaning


@pytest.mark.parametrize(
    ("iso", "seconds"),
    [
        ("PT40H00M00S", 144_000),
        ("P1DT16H", 144_000),
        ("P2D", 172_800),
        ("PT24H0M0.25S", 86_400.25),
        ("PT40H0-1M59.999999999S", 144_000),
    ],
)
def test_durations_are_the_same_in_ods_and_xlsx(iso, seconds):
    twin = xlsx(("Hours", 2), ("Capacity", seconds / 86_400, "[h]:mm:ss.00"))
    as_text = respelt(
        xlsx(("Hours", 2), ("Capacity", 77)),
        lambda text: text.replace("><v>77<", f' t="d"><v>{iso}<'),
    )
    in_ods = ods(capacity=f'<t:table-cell o:value-type="time" o:time-value="{iso}"/>')
    weight, capacity, _ = loads(twin)
    assert capacity / weight == pytest.approx(seconds / 7200, rel=1e-12)
    assert loads(in_ods) == loads(as_text) == loads(twin)


def test_a_negative_duration_keeps_its_sign():
    with pytest.raises(ig.InputError, match="E2: this may not be negative"):
        opened(ods(capacity='<t:table-cell o:value-type="time" o:time-value="-PT01H30M00S"/>'))


def test_a_raised_footnote_mark_does_not_join_its_number():
    def prepare(book, page):
        page.write_rich_string("C3", "12", book.add_format({"font_script": 1}), "1")

    style = (
        '<s:style s:name="r" s:family="text"><s:text-properties s:text-position="super"/></s:style>'
    )
    cell = text_cell('12<x:span x:style-name="r">1</x:span>')
    for data in (xlsx(prepare=prepare), ods(cost=cell, styles=style)):
        with pytest.raises(ig.InputError, match=r"C3: .*12¹"):
            opened(data)


def test_units_that_cannot_be_compared_within_a_range():
    with pytest.raises(ig.InputError, match="cells D2:D3: h and days cannot be compared"):
        opened("Task,Agent,Cost,Time,Capacity\nT1,Ana,1,2 days,40\nT2,Ana,1,3 h,40")


@pytest.mark.parametrize(
    ("code", "is_mixed"),
    [('"R$" 0', True), ("0 [$CHF-807]", True), ("[$EUR] 0", False), ("0", False)],
)
def test_currencies_in_formats(code, is_mixed):
    def prepare(book, page):
        page.write("C2", 1, book.add_format({"num_format": "€0.00"}))
        page.write("C4", 3, book.add_format({"num_format": code}))

    problem, notes = opened(xlsx(prepare=prepare))
    assert problem.costs.tolist() == [[1, 3, 5], [2, 4, 6]]
    assert "EUR (sheet “S”, cell C2) and in" in notes if is_mixed else not notes


@pytest.mark.parametrize(
    ("heading", "cost", "fixed"),
    [("Cost", "€1", "R$ 9"), ("Cost (EUR)", "1", "R$ 9"), ("Cost (BRL)", "€1", "9")],
)
def test_currencies_in_texts_and_headings(heading, cost, fixed):
    rows = [f"T1,Ana,{cost},{fixed}", "T1,Bob,2,8", "T2,Ana,3,9", "T2,Bob,4,8"]
    problem, notes = opened("\n".join([f"Task,Agent,{heading},Fixed cost", *rows]))
    assert problem.fixed_costs.tolist() == [9, 8]
    assert "EUR" in notes and "BRL" in notes
