"""The workbook says where the figure for the dearest disruption comes from."""

from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

import immunogap as ig
from immunogap.formats.reports.plan_report import as_solved
from immunogap.formats.reports.workbook import write_workbook
from immunogap.problem.checking import evaluate

PROBLEM = ig.Instance([[1, 1], [3, 3], [900, 900]], capacities=[5, 5, 5])


@pytest.fixture
def result():
    """Its only fallback is far dearer than the best."""
    return replace(ig.solve(PROBLEM, seed=1), plans=evaluate(PROBLEM, [[0, 0], [2, 2]]))


def sheet(path, name):
    return CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()


def test_a_figure_from_the_set_is_called_that(result, tmp_path):
    ig.write_report(path := tmp_path / "r.xlsx", result)
    facts = dict(sheet(path, "Summary"))
    assert facts["Extra cost with the set's fallback"] == 1798
    assert "Its extra cost" not in facts
    assert "a much better one may exist" in facts["Note"]
    assert sheet(path, "Contingency")[0][2] == "Extra cost with the set's fallback"


def test_a_proved_figure_is_given_plainly(result, tmp_path):
    table = ig.contingency_table(result, complete=True)
    plan_report = replace(as_solved(result, result.best), table=table)
    write_workbook(path := tmp_path / "r.xlsx", plan_report, 0.2)
    facts = dict(sheet(path, "Summary"))
    assert (facts["Dearest disruption with a fallback"], facts["Its extra cost"]) == (
        "Agent 1 is out",
        4,
    )


def test_a_proof_that_rests_on_locks_says_so(result, tmp_path):
    table = ig.contingency_table(result, complete=True)
    plan_report = replace(as_solved(result, result.best), table=table, table_keeps_locks=True)
    write_workbook(path := tmp_path / "r.xlsx", plan_report, 0.2)
    assert "kept the locked tasks" in dict(sheet(path, "Summary"))["Locks"]
    assert sheet(path, "Contingency")[1][6] == "With the locks kept: Proved best"
