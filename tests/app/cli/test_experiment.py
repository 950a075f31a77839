import subprocess
import sys
import time

import pytest

from tests.support import INPUTS, read_csv


def test_after_a_kill_the_same_command_finishes_the_rest(command, tmp_path):
    output = tmp_path / "runs.csv"
    arguments = ["experiment", str(INPUTS / "titled.txt"), "--method", "paper", "--runs", "15"]
    arguments += ["--generations", "300", "--output", str(output)]
    with subprocess.Popen(
        [sys.executable, "-m", "immunogap_app", *arguments], stderr=subprocess.PIPE
    ) as process:
        while not output.exists() or output.read_bytes().count(b"\n") < 4:
            assert process.poll() is None
            time.sleep(0.01)
        process.kill()
        process.communicate(timeout=60)  # returns only once the workers have gone too
    kept = read_csv(output)[:4]
    assert len(read_csv(output)) < 31
    outcome = command(*arguments)
    header, *rows = read_csv(output)
    assert (outcome.code, [header, *rows[:3]]) == (0, kept)
    runs = sorted((row[header.index("instance")], int(row[header.index("seed")])) for row in rows)
    assert runs == [(f"titled.txt #{k}", seed) for k in (1, 2) for seed in range(1, 16)]
    assert "30 of 30 runs" in outcome.err
    assert command(*arguments, "--clones", 3).code == 2


def test_lists_of_values_are_compared(command, tmp_path):
    problem = INPUTS.parent.parent / "instances" / "paper-sizes" / "paper-10x60.txt"
    design = "--generations", 20, "--local-search", "on,off", "--runs", 6
    outcome = command(
        "experiment",
        problem,
        *design,
        "--output",
        tmp_path / "r.csv",
        "--summary",
        tmp_path / "s.tex",
    )
    assert "local_search=true” is better" in outcome.out
    assert r"local\_search=false" in (tmp_path / "s.tex").read_text()


def test_one_ranking_leads_and_the_pairs_are_a_flag_away(command, tmp_path):
    arguments = ["experiment", INPUTS / "titled.txt", "--generations", 2, "--clones", "2,5,10"]
    arguments += ["--runs", 2, "--output", tmp_path / "r.csv", "--summary", tmp_path / "s.csv"]
    brief, full = command(*arguments).out, command(*arguments, "--tests").out
    assert "Cannot be told from" in brief
    assert (brief.count("van Elteren"), full.count("van Elteren")) == (0, 3)
    assert read_csv(tmp_path / "s.csv")[0][:3] == ["Problem", "Configuration", "Runs"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "Name the problem files"),
        (["--paper"], "60 of the paper's 60"),
        ([INPUTS / "no-count", "--clones", "5,x"], "“x” is not a value for clones"),
        ([INPUTS / "no-count", "--method", "best"], "method must be one of"),
    ],
)
def test_bad_usage(command, arguments, message):
    assert message in command("experiment", *arguments).err
