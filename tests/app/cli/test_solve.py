import json
import signal
import subprocess
import sys
import time

import pytest

from tests.support import INPUTS, ROOT, read_csv

EXPECTED = read_csv(INPUTS / "expected.csv")[1:]
SMALL = INPUTS / "no-count"


@pytest.mark.parametrize(("file", "arguments", "expected", "note"), EXPECTED)
def test_the_sample_files(command, file, arguments, expected, note):
    outcome = command("solve", INPUTS / file, *arguments.split(), "--seed", 1, "--json")
    if expected == "error":
        assert (outcome.code, outcome.out) == (2, ""), note
        assert file in outcome.err
    elif expected == "infeasible":
        assert (outcome.code, outcome.json["status"]) == (1, "infeasible"), note
    else:
        assert (outcome.code, outcome.json["plans"][0]["objective"]) == (0, float(expected)), note


def test_json_and_csv_hold_the_same_plans_by_name(command, tmp_path):
    output = tmp_path / "plans.csv"
    result = command("solve", INPUTS / "problem.json", "--json", "--output", output).json
    assert result["sense"] == "min"
    assert set(result["plans"][0]["assignment"]) == {"João", "Conceição", "Van 3"}
    assert [row[2:] for row in read_csv(output)[1:]] == [p["assignment"] for p in result["plans"]]


def test_the_reported_seed_repeats_the_run(command):
    arguments = "solve", SMALL, "--method", "paper", "--generations", 2, "--json"
    first = command(*arguments).json
    assert command(*arguments, "--seed", first["seed"]).json["plans"] == first["plans"]


def test_the_report_names_a_known_problem(command, public_data):
    outcome = command("solve", public_data / "orlib" / "gap1.txt", "--problem", 3, "--seed", 1)
    assert "gap1-3: 5 agents × 15 tasks, maximise profit" in outcome.err
    assert "339 (proved optimal) (equals the known optimum 339)" in outcome.out


def test_no_plan_is_exit_one(command, tmp_path):
    (tmp_path / "tight").write_text("2 3  1 1 1 1 1 1  2 2 2 2 2 2  3 3")
    outcome = command("solve", tmp_path / "tight", "--method", "paper", "--json")
    assert (outcome.code, outcome.json["status"], outcome.json["plans"]) == (1, "none_found", [])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--problem", 2], "from 1 to 1"),
        (["--population", 0], "population must be"),
        (["--time-limit", -1], "time_limit must be"),
        (["--method", "enhanced", "--clones", 3], "--clones does not apply"),
        (["--output", INPUTS / "absent" / "plans.csv"], "folder does not exist"),
        (["--output", SMALL], "this file is an input"),
    ],
)
def test_bad_usage_is_exit_two(command, arguments, message):
    outcome = command("solve", SMALL, *arguments)
    assert outcome.code == 2
    assert message in outcome.err


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
def test_ctrl_c_still_reports_and_writes(tmp_path):
    output = tmp_path / "plans.csv"
    arguments = ["solve", SMALL, "--method", "paper", "--generations", "1000000000", "--json"]
    with subprocess.Popen(
        [sys.executable, "-m", "immunogap_app", *arguments, "--output", output],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        next(line for line in process.stderr if "Searching" in line)
        time.sleep(0.5)
        process.send_signal(signal.SIGINT)
        result = json.loads(process.communicate(timeout=30)[0])
    assert (process.returncode, result["stopped_by"]) == (0, "request")
    assert len(read_csv(output)) == 1 + len(result["plans"])


@pytest.mark.parametrize(
    ("arguments", "method"),
    [([], "enhanced"), (["--plans", 3], "enhanced"), (["--clones", 3], "paper")],
)
def test_the_flags_choose_the_method(command, arguments, method):
    assert (
        command("solve", SMALL, "--generations", 3, "--json", *arguments).json["method"] == method
    )


def test_the_report_says_what_is_proved(command):
    assert (
        "% from optimal)"
        in command("solve", ROOT / "instances/larger/d-5x60.txt", "--generations", 1).out
    )
    assert "(proved optimal)" in command("solve", ROOT / "instances/examples/blackboard.json").out
