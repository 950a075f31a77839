"""Problems with rules, from a file to what each command prints and writes."""

import pytest

import immunogap as ig
from immunogap.problem.digest import differing_fields
from tests.support import ROOT, read_csv

EXAMPLES = ROOT / "instances" / "examples"
# The best plan gives "pair" to A and B, and "solo" to B. It costs 1 + 2 + 3, and 10 + 20 fixed.
PROBLEM = ig.Instance(
    [[1, 1], [2, 3], [9, 9]],
    [2, 1],
    [3, 3, 3],
    agents=["A", "B", "C"],
    tasks=["pair", "solo"],
    limits=[ig.Limit("hours", [1.5, 4], least=[0, 5, 1], most=[6, None, 6], if_used=True)],
    fixed_costs=[10, 20, 30],
    needs=[2, 1],
)


@pytest.fixture
def file(tmp_path):
    ig.write_instance(tmp_path / "p.json", PROBLEM)
    return tmp_path / "p.json"


def test_the_report_has_each_load_and_the_fixed_costs(command, file):
    assert command("solve", file).out.splitlines()[-6:] == [
        "The best uses 2 of 3 agents; their fixed costs of 30 are counted in its total.",
        "",
        "The best plan (agent, loads: tasks):",
        "  A, capacity 2/3, hours 1.5/6, fixed cost 10: pair",
        "  B, capacity 3/3, hours 5.5 (least 5 if used), fixed cost 20: pair, solo",
        "  C, capacity 0/3, hours 0/6 (least 1 if used): (none)",
    ]


def test_json_and_csv_account_for_the_objective(command, file, tmp_path):
    output = tmp_path / "plans.csv"
    result = command("solve", file, "--json", "--output", output, "--layout", "assignments").json
    assert result["tasks"] == ["pair", "pair", "solo"]
    assert result["plans"][0] == {
        "objective": 36,
        "assignment": ["A", "B", "B"],
        "loads": {"capacity": {"A": 2, "B": 3, "C": 0}, "hours": {"A": 1.5, "B": 5.5, "C": 0}},
        "fixed_cost": 30,
    }
    assert [row[2:] for row in read_csv(output)[:4]] == [
        ["task", "agent", "cost", "weight", "weight_hours", "fixed_cost"],
        ["pair", "A", "1", "2", "1.5", "10"],
        ["pair", "B", "2", "2", "1.5", "20"],
        ["solo", "B", "3", "1", "4", ""],
    ]


def test_a_saved_run_keeps_the_rules(command, file, tmp_path):
    saved = tmp_path / "run.igap"
    plans = command("solve", file, "--save", saved, "--json").json["plans"]
    assert differing_fields(ig.load_run(saved).result.problem, PROBLEM) == {"name"}
    assert command("resume", saved, "--json").json["plans"] == plans


def test_an_experiment_keeps_the_rules_and_tells_them_apart(command, file, tmp_path):
    design, runs = tmp_path / "design.toml", tmp_path / "runs.csv"
    design.write_text('problems = ["p.json"]\nruns = 1\n[[configuration]]\ngenerations = 20\n')
    assert command("experiment", design, "--output", runs, "--workers", 1).code == 0
    header, row = read_csv(runs)
    assert float(row[header.index("best")]) == 36
    ig.write_instance(file, PROBLEM.replace(fixed_costs=[10, 20, 31]))
    assert "other than this experiment" in command("experiment", design, "--output", runs).err


def test_a_known_optimum_is_not_shown_once_a_rule_is_added(command, tmp_path):
    (known,) = ig.read_instances(EXAMPLES / "blackboard.json")
    for apart, is_shown in (([], True), ([[0, 1]], False)):
        ig.write_instance(tmp_path / "p.json", known.replace(apart=apart))
        outcome = command("solve", tmp_path / "p.json", "--json")
        assert (outcome.json["best_known"] is not None) == is_shown
        assert ("known" in outcome.err.splitlines()[0].lower()) == is_shown


def test_convert_keeps_the_rules_or_names_them(command, file, tmp_path):
    assert command("convert", file, tmp_path / "p.lp").code == 0
    assert " least_1_2: 1.5 x_2_1 + 4 x_2_2 - 5 used_2 >= 0\n" in (tmp_path / "p.lp").read_text()
    refusal = command("convert", file, tmp_path / "p.txt", "--drop-names")
    assert (refusal.code, (tmp_path / "p.txt").exists()) == (2, False)
    assert "would lose the fixed costs, the limits (hours), the number of agents" in refusal.err


@pytest.mark.parametrize(
    ("name", "optimum"),
    [("vans-to-hire", 554.4), ("classes-to-teachers", 58.5), ("students-to-projects", 32)],
)
def test_the_examples_are_proved(command, name, optimum):
    result = command("solve", EXAMPLES / f"{name}.json", "--seed", 1, "--json").json
    assert (result["status"], result["plans"][0]["objective"]) == ("optimal", optimum)


def test_convert_does_not_turn_a_pin_into_a_limit(command, tmp_path):
    problem = ig.Instance([[1], [2], [3]], capacities=[1, 1, 1], needs=[2], pinned=[(0, 2)])
    ig.write_instance(tmp_path / "p.json", problem)
    refusal = command("convert", tmp_path / "p.json", tmp_path / "p.csv")
    assert "would lose the pinned tasks" in refusal.err
    assert not (tmp_path / "p.csv").exists()
