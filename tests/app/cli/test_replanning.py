import pytest
from python_calamine import CalamineWorkbook

import immunogap as ig


@pytest.fixture
def week(tmp_path):
    """Yesterday a and b were on B, which is dear. Today c is new, and z is gone."""
    problem = ig.Instance(
        [[1, 2, 1, 50], [9, 5, 9, 50]],
        capacities=[3, 3],
        agents=["A", "B"],
        tasks=["a", "b", "c", "d"],
        penalties=[None, None, None, 7],
    )
    ig.write_instance(tmp_path / "today.json", problem)
    (tmp_path / "old.csv").write_text("Order,Van\na,B\nb,B\nz,A\nd,\n")
    return tmp_path / "today.json", "--from", tmp_path / "old.csv", "--time-limit", 0.1


def test_the_best_plan_within_the_cap_comes_first(command, week):
    outcome = command("solve", *week, "--max-moves", 1, "--seed", 5, "--json")
    answer = outcome.json
    assert (outcome.code, answer["status"], answer["seed"]) == (0, "feasible", 5)
    assert [plan["objective"] for plan in answer["plans"]] == [14, 22]
    assert answer["plans"][0]["moves"] == [{"task": "a", "from": "B", "to": "A"}]
    assert (answer["from"]["new_tasks"], answer["from"]["gone_tasks"]) == (["c"], ["z"])
    assert set(command("solve", week[0], "--generations", 1, "--json").json) <= set(answer)


def test_the_report_and_the_files(command, week, tmp_path):
    run, book = tmp_path / "run.igap", tmp_path / "report.xlsx"
    out = command("solve", *week, "--max-moves", 1, "--save", run, "--report", book).out
    for line in (
        "Least cost found within 1 move: 14\n",
        "That is 7 for the tasks done, plus 7 in penalties",
        "left out: d (penalty 7)",
        "a: B -> A",
        "Tasks that are gone: z.",
    ):
        assert line in out
    assert CalamineWorkbook.from_path(book).get_sheet_by_name("Changes").to_python()[1:] == [
        ["a", "B", "A"],
        ["c", "(new task)", "A"],
        ["z", "A", "(task is gone)"],
    ]
    assert command("resume", run, "--generations", 2, "--save", run).code == 0
    assert ig.load_run(run).in_use.plan.objective == 14


def test_no_plan_within_the_cap_says_why(command, week):
    (problem,) = ig.read_instances(week[0])
    ig.write_instance(week[0], problem.replace(capacities=[3, 0]))
    outcome = command("solve", *week, "--max-moves", 1, "--json")
    assert (outcome.code, outcome.json["status"]) == (1, "none_found")
    assert (outcome.json["impasse"]["status"], outcome.json["impasse"]["moves"]) == (
        "too_few_moves",
        2,
    )


@pytest.mark.parametrize(
    "flags",
    [
        ("--generations", 5),
        ("--method", "paper"),
        ("--target", 3),
        ("--max-moves", -1),
        ("--certify", "--max-moves", 2),
    ],
)
def test_flags_that_make_no_sense_are_refused(command, week, flags):
    outcome = command("solve", *week, *flags)
    assert (outcome.code, flags[0] in outcome.err) == (2, True)


def test_a_cap_needs_a_plan(command, week):
    assert "needs --from" in command("solve", week[0], "--max-moves", 1).err


def test_what_if_from_a_plan_with_the_complete_table(command, week, tmp_path):
    week[2].write_text("a,B\nb,B\nc,A\nd,\n")
    book = tmp_path / "report.xlsx"
    answer = command("whatif", *week, "--plans", 1, "--complete", "--json", "--report", book).json
    assert answer["in_use"]["objective"] == 22
    (row,) = (
        row
        for row in answer["contingency"]
        if row["kind"] == "out" and "A" in row["description"].replace("Agent", "")
    )
    assert (row["fallback"], row["plan"]["objective"], row["proved"]) == (None, 30, True)
    rows = CalamineWorkbook.from_path(book).get_sheet_by_name("Contingency").to_python()
    assert [row["description"], "see What to do", 8, 1, 1, 8, "Proved best", "c: A -> B"] in rows
