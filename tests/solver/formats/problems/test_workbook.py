import io
import zipfile

import numpy as np
import pytest
import scipy.io
import xlsxwriter

import immunogap as ig
from immunogap.errors import AmbiguousInput
from immunogap.tables import grid
from immunogap.tables.workbooks import package

COSTS, WEIGHTS, CAPACITIES = [[1, 2, 3], [4, 5, 6]], [[7, 8, 9], [10, 11, 12]], [20, 21]
BARE = {"Costs": COSTS, "Weights": WEIGHTS, "Capacities": [CAPACITIES]}


def labelled(rows, down=("A", "B"), across=("x", "y", "z"), corner=None):
    return [[corner, *across], *([name, *row] for name, row in zip(down, rows, strict=True))]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


NAMED = {
    "Custos": labelled(COSTS),
    "Pesos": labelled(WEIGHTS),
    "Capacidades": [["Agente", "Capacidade"], ["B", 21], ["A", 20]],
}


@pytest.fixture
def read(tmp_path):
    def read(content, prepare=lambda _: None, **answers):
        with xlsxwriter.Workbook(tmp_path / "w.xlsx") as book:
            for name, rows in content.items():
                page = book.add_worksheet(name)
                for number, row in enumerate(rows):
                    page.write_row(number, 0, row)
            prepare(book.worksheets()[0])
        return ig.read_instances(tmp_path / "w.xlsx", **answers)[0]

    return read


def tables(problem):
    return problem.costs.tolist(), problem.weights.tolist(), problem.capacities.tolist()


@pytest.mark.parametrize(
    ("content", "agents"),
    [
        (BARE, "12"),
        ({name: turned(rows) for name, rows in BARE.items()}, "12"),
        (BARE | {"Weights": turned(WEIGHTS), "Capacities": [["Capacity"], [20], [21]]}, "12"),
        (BARE | {"Capacities": [["A", 20], ["B", 21]]}, "AB"),
        (BARE | {"Costs": [["1,0", "2", " 3 "], [4, 5, 6]], "Notes": [["hello"]]}, "12"),
        (NAMED, "AB"),
        (NAMED | {"Capacidades": [["Van", "kg", "Obs."], ["A", 20], ["B", 21, "new"]]}, "AB"),
        (
            NAMED | {"Custos": labelled([[1, 2, 3, "?"], [4, 5, 6]], "AB", [*"xyz", "Note"])},
            "AB",
        ),
        (NAMED | {"Capacidades": [["ID", "Van", "Capacity"], [7, "B", 21], [9, "A", 20]]}, "AB"),
        (NAMED | {"Pesos": labelled(WEIGHTS, "ab", "XYZ")}, "AB"),
        ({name: turned(rows) for name, rows in NAMED.items()}, "AB"),
        (NAMED | {"Pesos": turned(labelled([[12, 10, 11], [9, 7, 8]], "BA", "zxy"))}, "AB"),
        (NAMED | {"Custos": [["Março"], [], *([None, *row] for row in labelled(COSTS))]}, "AB"),
        (
            NAMED
            | {"Capacidades": [["Van", "Placa", "Capacidade"], ["A", "q", 20], ["B", "r", 21]]},
            "AB",
        ),
        (
            {
                "Costs": labelled(COSTS, (7, 8), (1, 2, 3)),
                "Weights": labelled(WEIGHTS, (7, 8), (1, 2, 3)),
                "Capacities": [[8, 21], [7, 20]],
            },
            "78",
        ),
    ],
)
def test_the_same_problem_comes_out(read, content, agents):
    problem = read(content)
    assert tables(problem) == (COSTS, WEIGHTS, CAPACITIES)
    assert problem.agents == tuple(agents)


def test_gaps_profits_penalties_and_one_weight_a_task(read):
    problem = read(
        {
            "Lucro": labelled([[None, 2, 3], [4, "NA", 6]]),
            "Pesos": [["z", 9], ["x", 7], ["y", 8]],
            "Capacidades": NAMED["Capacidades"],
            "Penalidades": [["Tarefa", "Penalidade"], ["y", 50]],
        }
    )
    assert (problem.sense, problem.weights.tolist()) == ("max", [[7, 8, 9]] * 2)
    assert problem.forbidden.tolist() == [[True, False, False], [False, True, False]]
    assert problem.optional.tolist() == [False, True, False]


def test_a_square_needs_labels_or_an_answer(read):
    square = {"Costs": [[1, 2], [3, 4]], "Weights": [[1, 1], [1, 1]], "Capacities": [[5, 6]]}
    with pytest.raises(AmbiguousInput, match="square"):
        read(square)
    assert read(square, agents_as="columns").costs.tolist() == [[1, 3], [2, 4]]
    named = {"Costs": labelled([[1, 2], [3, 4]], "xy", "AB"), "Capacities": [["A", 5], ["B", 6]]}
    assert read(square | named).costs.tolist() == [[1, 3], [2, 4]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (BARE | {"Costs": [[1, 2, 3], [4, "5x", 6]]}, "sheet “Costs”, cell B2: expected a number"),
        (BARE | {"Weights": [[7, 8, 9], [10, None, 12]]}, "sheet “Weights”, cell B2"),
        (BARE | {"Capacities": [[20, -1]]}, "sheet “Capacities”, cell B1"),
        (BARE | {"Capacities": [[1, 2, 3, 4]]}, "has 4 values where"),
        (NAMED | {"Capacidades": [["A", 20], ["C", 21]]}, "“C” .*Capacidades.* not among .*Custos"),
        (NAMED | {"Custos": labelled(COSTS, across="xyx")}, "“x” is in both .*B1 and .*D1"),
        ({"Sheet1": COSTS}, "No capacities were found"),
    ],
)
def test_a_refusal_names_the_sheet_and_cell(read, content, message):
    with pytest.raises(ig.InputError, match=message):
        read(content)


@pytest.mark.parametrize(("value", "message"), [("#DIV/0!", "#DIV/0!"), ("", "never calculated")])
def test_a_broken_formula_does_not_forbid_a_pair(read, value, message):
    with pytest.raises(ig.InputError, match=f"cell B2: .*{message}"):
        read(BARE, lambda page: page.write_formula("B2", "=1/0", None, value))


def test_oversized_workbooks_are_refused_before_they_are_read(read, monkeypatch):
    monkeypatch.setattr(grid, "MAX_SHEET_CELLS", 5)
    with pytest.raises(ig.InputError, match="cell C2, which is over the limit"):
        read(BARE)
    monkeypatch.setattr(package, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(ig.InputError, match="Unpacked"):
        read(BARE)


def test_a_sheet_of_pairs(read):
    problem = read(
        {"Data": [["Task", "Agent", "Profit", "Weight", "Capacity"], [101, "Van", 2, 3, 4]]}
    )
    assert (problem.tasks, problem.sense, tables(problem)) == (("101",), "max", ([[2]], [[3]], [4]))


def test_open_document(tmp_path):
    def table(name, rows):
        cell = '<table:table-cell office:value-type="float" office:value="{}"/>'.format
        body = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
        return f'<table:table table:name="{name}">{body}</table:table>'

    with zipfile.ZipFile(tmp_path / "w.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        content = "".join(table(*sheet) for sheet in BARE.items())
        archive.writestr("content.xml", f"<office:spreadsheet>{content}</office:spreadsheet>")
    assert tables(ig.read_instances(tmp_path / "w.ods")[0]) == (COSTS, WEIGHTS, CAPACITIES)


def test_matlab_variables_by_name_or_by_choice(tmp_path):
    path = tmp_path / "p.mat"
    scipy.io.savemat(path, {"C": np.transpose(COSTS), "A": np.transpose(WEIGHTS), "b": CAPACITIES})
    assert tables(ig.read_instances(path)[0]) == (COSTS, WEIGHTS, CAPACITIES)
    scipy.io.savemat(path, {"X": [[1, np.inf, 3], [4, 5, 6]], "Y": WEIGHTS, "z": CAPACITIES})
    with pytest.raises(AmbiguousInput, match=r"X \(2 × 3\)"):
        ig.read_instances(path)
    assert ig.read_instances(path, variables=["X", "Y", "z"])[0].forbidden.sum() == 1


def test_damaged_files_are_explained(tmp_path):
    scipy.io.savemat(whole := io.BytesIO(), {"c": COSTS, "a": WEIGHTS, "b": CAPACITIES})
    for data in (b"PK\x03\x04 cut short", whole.getvalue()[:150]):
        (tmp_path / "file").write_bytes(data)
        with pytest.raises(ig.InputError, match="damaged"):
            ig.read_instances(tmp_path / "file")
