"""Text that is not read, and cells that are read though struck through, get a note."""

import io
import zipfile

import pytest
import xlsxwriter

from immunogap.formats.problems.reading import parse
from tests.solver.tables.sketches import notes_of, read

ROWS = ["Job|Hours|Rui|Eva", "Paint|3|0|15", "Tile|5|22|18", "Wire|4|30|31", "Capacity||9|8"]
GRID = "\n".join(ROWS)
LISTS = "## Costs\n" + "\n".join(ROWS[:-1]) + "\n## Crew\n"


@pytest.mark.parametrize(
    ("sketch", "text", "cell"),
    [
        (GRID + "\n\n{}", "The van is in for repair", "A7"),
        (GRID + "\n{}", "Obs.: sem hora extra", "A6"),
        (GRID + "\n\nNotes\n{}", "No overtime", "A8"),
        ("Week 12\n{}\n\n" + GRID, "Eva está de férias", "A2"),
        ("{}\n\n" + GRID, "NB no overtime", "A1"),
        (GRID.replace("22|18", "22|18|||{}"), "ask first", "G3"),
        (LISTS + "Name|Max hours|Notes\nRui|9|\nEva|8|{}", "Half days only", "C3"),
        (LISTS + "Nome|Máx horas|Observações\nRui|9|{0}\nEva|8|{0}", "De licença", "C2"),
        (LISTS + "Name|Max hours\nRui|9\nEva|8\n## Notes\n{}", "No overtime", "A1"),
        ("Job|Rui|Notes|Eva\nPaint|1|{}|2\nTile|2||1\nCapacity|1||1", "cancelled", "C2"),
        (
            "Costs\n" + "\n".join(ROWS[:-1]) + "\n\n{}\n\nCrew\nName|Max hours\nRui|9\nEva|8",
            "Prices go up on Monday",
            "A7",
        ),
    ],
)
def test_unread_text_is_quoted_with_its_cell(sketch, text, cell):
    reading = read(sketch.format(text))
    (note,) = reading.notes
    assert f"“{text}”" in note.text
    assert note.area.text == cell
    assert reading.problem.agents == ("Rui", "Eva")


@pytest.mark.parametrize(
    "sketch",
    [
        "Site plan\nWeek 12\n\n" + GRID,
        GRID + "\n\nx = not qualified; blank = n.a.",
        LISTS + "Name|Max hours|Notes|Email\nRui|9||r@x.org\nEva|8||e@x.org",
    ],
)
def test_text_that_changes_nothing_gets_no_note(sketch):
    assert notes_of(read(sketch)) == ""


def test_many_long_remarks_make_a_few_short_notes():
    notes = read(GRID + "".join(f"\n\nRemark {k} " + "word " * 99 for k in range(30))).notes
    assert len(notes) == 6
    assert max(len(note.text) for note in notes) < 170
    assert notes[-1].area.text == "A17:A65"


def test_the_rarest_text_of_an_unread_column_is_quoted():
    sketch = "Job|Rui|Eva|Status\nA1|1|2|Open\nA2|2|1|Dropped\nA3|3|3|Open\nCapacity|2|2"
    assert "D3 says “Dropped”" in notes_of(read(sketch))


@pytest.mark.parametrize(
    "sketch",
    [
        GRID + "\n\n0 = not qualified",
        GRID + "\n0 = n.a.",
        GRID + "\n\nLegenda: 0 = não habilitado",
        GRID + "\n\nZero means forbidden",
        "Costs (0 = can't do)\n" + GRID,
    ],
)
def test_a_legend_points_to_the_forbidden_value(sketch):
    assert "--forbidden-value=0" in notes_of(read(sketch))
    settled = read(sketch, forbidden_value=0)
    assert settled.problem.forbidden.sum() == 1
    assert "--forbidden-value" not in notes_of(settled)


@pytest.mark.parametrize("legend", ["7 = not qualified", "0 = free", "0 = rather not"])
def test_another_legend_is_only_quoted(legend):
    assert notes_of(read(f"{GRID}\n\n{legend}")) == f"Not read: “{legend}” (row 7, cell A7)."


def test_a_legend_that_was_followed_gets_no_note():
    assert notes_of(read(GRID + "\n\n0 = not qualified", forbidden_value=0)) == ""


def test_struck_cells_and_comments_in_xlsx():
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        page, struck = book.add_worksheet("Costs"), book.add_format({"font_strikeout": True})
        for number, row in enumerate(["Old plan", *ROWS]):
            page.write_row(number, 0, row.split("|"), struck if number in (0, 2) else None)
        page.write_rich_string("A5", struck, "Wi", "re")
        page.write_comment("D2", "Away on\nFriday")
    (reading,) = parse(data.getvalue())
    assert [note.text for note in reading.notes] == [
        "Sheet “Costs” has struck-through cells (A3:D3, A5). They were read like the others.",
        "Not read: the comment “Away on Friday” (sheet “Costs”, cell D2).",
    ]


def test_struck_cells_and_comments_in_ods():
    def cell(text):
        style = ' table:style-name="s"' * (text == "Tile")
        comment = (
            "<office:annotation><dc:date>2026</dc:date><text:p>Away</text:p></office:annotation>"
        )
        inside = comment * (text == "Eva") + f"<text:p>{text}</text:p>"
        return f'<table:table-cell office:value-type="string"{style}>{inside}</table:table-cell>'

    rows = (f"<table:table-row>{''.join(map(cell, r.split('|')))}</table:table-row>" for r in ROWS)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            '<office:document-content><style:style style:name="s"><style:text-properties '
            'style:text-line-through-style="solid"/></style:style><table:table table:name="Costs">'
            f"{''.join(rows)}</table:table></office:document-content>",
        )
    (reading,) = parse(data.getvalue())
    assert [note.area.text for note in reading.notes] == ["A3", "D1"]
    assert "the comment “Away”" in notes_of(reading)
    assert reading.problem.agents == ("Rui", "Eva")
