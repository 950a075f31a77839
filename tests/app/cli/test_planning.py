import re

import pytest
from python_calamine import CalamineWorkbook

import immunogap as ig
from tests.support import INPUTS, ROOT

PAIRS = INPUTS / "pairs.csv"
VANS = ROOT / "instances" / "examples" / "deliveries-to-vans.csv"


def test_no_plan_comes_with_the_reason_and_remedies(command):
    outcome = command("solve", INPUTS / "too-tight.csv")
    assert outcome.code == 1
    assert "No plan exists." in outcome.out
    assert "of capacity would do" in outcome.out
    assert command("solve", INPUTS / "too-tight.csv", "--json").json["remedies"]["leave_out"]


def test_certify_labels_its_own_plan(command):
    weak = "--population", 1, "--generations", 0, "--seed", 1
    result = command("solve", PAIRS, *weak, "--certify", "--json").json
    assert (result["status"], result["bound"]) == ("optimal", 140)
    assert result["plans"][0]["found_by"] == "HiGHS"


def test_convert_there_and_back(command, tmp_path):
    assert command("convert", INPUTS / "optional.csv", tmp_path / "p.xlsx").code == 0
    assert command("solve", tmp_path / "p.xlsx", "--json").json["plans"][0]["objective"] == 303
    assert "would lose the names" in command("convert", PAIRS, tmp_path / "p.txt").err
    assert command("convert", PAIRS, tmp_path / "p.txt", "--drop-names").code == 0


def test_a_doubt_names_the_flag_that_settles_it(command, tmp_path):
    (tmp_path / "t.csv").write_text("task;agent;cost;weight;capacity\na;b;1,500;1;1\n")
    assert "--decimal-mark" in command("solve", tmp_path / "t.csv").err
    outcome = command("solve", tmp_path / "t.csv", "--decimal-mark", "comma", "--json")
    assert outcome.json["plans"][0]["objective"] == 1.5


def test_a_scenario_is_answered_from_the_set_and_by_replanning(command, tmp_path):
    scenario = "--capacity", "North van", "80%", "--pin", "Gym", "East lorry", "--cancel", "Café"
    search = "--generations", 12, "--seed", 1
    answer = command("whatif", VANS, *scenario, *search, "--max-moves", 4, "--json").json
    assert answer["replanned"]
    for option in answer["replanned"]:
        agents = dict(zip(answer["tasks"], option["assignment"], strict=True))
        assert (agents["Gym"], agents["Café"]) == ("East lorry", None)
        assert len(option["moves"]) <= 4
    text = command("whatif", VANS, *search, "--report", tmp_path / "r.xlsx").out
    assert "Agent North van is out" in text
    assert (tmp_path / "r.xlsx").exists()


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["--agent-out", "João"], 1),
        (["--agent-out", "Nobody"], 2),
        (["--capacity", "João", "x"], 2),
    ],
)
def test_whatif_exit_codes(command, arguments, code):
    assert command("whatif", PAIRS, *arguments).code == code


@pytest.fixture
def profits(tmp_path):
    """The best plan earns 33, and 23 without agent 1, whose two tasks must then move."""
    problem = ig.Instance([[9, 9, 1, 1], [5, 5, 8, 2], [2, 3, 4, 7]], [[2] * 4] * 3, [4] * 3, "max")
    ig.write_instance(tmp_path / "profits.json", problem)
    return tmp_path / "profits.json"


def test_a_fall_in_profit_is_negative_except_in_json(command, profits, tmp_path):
    arguments = "whatif", profits, "--agent-out", 1, "--replan", 0.2, "--seed", 1
    text = command(*arguments, "--report", tmp_path / "r.xlsx").out
    value, change = re.search(r"at (\d+) \(change in profit (.\d+);", text).groups()
    assert int(change) == int(value) - 33 < 0
    assert ["2", "23", "-10"] in [line.split() for line in text.splitlines()]
    assert command(*arguments, "--json").json["replanned"][-1]["extra_cost"] == 10
    book = CalamineWorkbook.from_path(tmp_path / "r.xlsx")
    assert book.get_sheet_by_name("Plan").to_python()[1][:3] == ["1", 0, 0]
    assert all(row[2] <= 0 for row in book.get_sheet_by_name("Alternatives").to_python()[1:])


def test_replanning_says_why_it_found_nothing(command, profits, tmp_path):
    tight = [part for agent in (1, 2, 3) for part in ("--capacity", agent, 3)]
    outcome = command("whatif", profits, *tight, "--replan", 0.2, "--report", tmp_path / "r.xlsx")
    assert outcome.code == 1
    assert "No plan exists." in outcome.out
    assert "Adding 1 of capacity would do" in outcome.out
    assert not (tmp_path / "r.xlsx").exists()
    capped = command("whatif", profits, "--agent-out", 1, "--max-moves", 1, "--json").json
    assert (capped["replanned"], capped["impasse"]["moves"]) == ([], 2)


def test_whatif_changes_the_ends_of_a_limit(command, monkeypatch):
    problem = ig.Instance([[1, 1], [2, 5]], agents=["A", "B"], limits=[ig.Limit("stops", most=2)])
    monkeypatch.setattr(
        "immunogap_app.cli.commands.whatif.load_problem", lambda options: (problem, [])
    )
    for change in (("--most", "stops", "A", "50%"), ("--least", "stops", "B", 1)):
        answer = command("whatif", PAIRS, *change, "--replan", 0.05, "--json").json
        assert answer["replanned"][-1]["objective"] == 3
    assert "no capacities" in command("whatif", PAIRS, "--capacity", "A", 1).err
    stuck = command("whatif", PAIRS, "--least", "stops", "B", 3, "--replan", 0.1, "--json").json
    assert {"limit": "stops", "agent": "B", "least": -1} in stuck["impasse"]["remedies"][
        "limit_changes"
    ]
