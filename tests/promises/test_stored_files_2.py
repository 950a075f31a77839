"""What users stored with the second release opens whole. Do not adapt these tests to the code."""

from pathlib import Path

import pytest

import immunogap as ig
from tests.promises.released import (
    STORED_2,
    expected,
    ruled_problem_data,
    saved_data,
    search_data,
    trial_data,
    without_times,
)

EXPECTED = expected(STORED_2)
RUNS = EXPECTED["runs"]
METHODS = ["paper", "enhanced", "genetic", "annealing", "tabu", "ants", "own"]


@pytest.fixture
def stored():
    return STORED_2


@pytest.mark.parametrize("path", EXPECTED["problems"])
def test_a_problem_with_rules_opens_whole(path):
    (problem,) = ig.read_instances(path)
    assert ruled_problem_data(problem) == EXPECTED["problems"][path]


@pytest.mark.parametrize("name", EXPECTED["mappings"])
def test_a_mapping_gives_the_same_problem(name):
    (problem,) = ig.read_instances(f"mappings/{name}.csv", mapping=f"mappings/{name}.json")
    assert ruled_problem_data(problem) == EXPECTED["mappings"][name]


@pytest.mark.parametrize("path", RUNS)
def test_a_run_opens_whole(path):
    assert saved_data(ig.load_run(path)) == RUNS[path]["opened"]


@pytest.mark.parametrize("path", [path for path in RUNS if "resumed" in RUNS[path]])
def test_the_papers_and_an_own_method_resume_as_they_did_in_the_release(path):
    result = ig.load_run(path).resume(run_code=True).finish()
    assert search_data(result) == RUNS[path]["resumed"]


@pytest.mark.parametrize("name", [*METHODS, "pinned", "overbooked"])
def test_a_run_resumes_to_something_no_worse_and_keeps_the_rest(command, name):
    path = f"runs/{name}.igap"
    flags = "--generations", 6, "--run-code", "--save", "again.igap"
    assert command("resume", path, *flags).code == 0
    before, after = RUNS[path]["opened"], saved_data(ig.load_run("again.igap"))
    assert after["generations"] == 6
    sign = 1 if before["problem"]["sense"] == "min" else -1
    assert sign * after["plans"][0]["objective"] <= sign * before["plans"][0]["objective"]
    for key, column in after["history"].items():
        assert column[: len(before["times"])] == before["history"][key]
    for key in ("problem", "scenarios", "in_use", "name", "notes", "code", "method", "seed"):
        assert after[key] == before[key]


def test_an_unstarted_run_starts_with_its_settings():
    result = ig.load_run("runs/unstarted.igap").resume().finish()
    assert (result.method, result.seed, result.generations) == ("tabu", 21, 3)
    assert 1 <= len(result.plans) <= 4


def test_the_plan_in_use_is_read_from_a_run():
    known = RUNS["runs/enhanced.igap"]["opened"]["in_use"]["plan"]
    plan = ig.read_plan("runs/enhanced.igap", ig.read_instances("problems/vans.json")[0])
    assert (list(plan.assignment), plan.objective) == (known["assignment"], known["objective"])


def test_a_half_finished_experiment_goes_on_as_it_began(command):
    output = Path("experiment/runs.csv")
    half = output.read_bytes()
    flags = "--output", output, "--workers", 1
    assert command("experiment", "experiment/study.toml", *flags).code == 0
    whole = output.read_bytes()
    assert whole.startswith(half)

    trials = ig.run_experiment(ig.read_experiment("experiment/study.toml"), output, workers=1)
    assert output.read_bytes() == whole
    for trial, known in zip(trials, EXPECTED["experiment"]["trials"], strict=True):
        if trial.seed == 1:
            assert trial_data(trial) == known
        elif not trial.configuration.startswith("tabu"):
            assert without_times(trial_data(trial)) == without_times(known)
    assert [trial.generations for trial in trials] == [500, 500, 3, 3, 3, 3]
