"""What users stored with the first release opens whole. Do not adapt these tests to the code."""

from pathlib import Path

import pytest

import immunogap as ig
from tests.promises.released import (
    expected,
    problem_data,
    read_rows,
    run_data,
    scenario_data,
    search_data,
    trial_data,
    without_times,
)

EXPECTED = expected()
RUNS = EXPECTED["runs"]
PAPER_RUNS = [path for path, known in RUNS.items() if "resumed" in known]
ENHANCED_RUNS = [path for path, known in RUNS.items() if known["opened"]["method"] == "enhanced"]


@pytest.mark.parametrize("path", EXPECTED["problems"])
def test_a_problem_opens_whole(path):
    (problem,) = ig.read_instances(path)
    assert problem_data(problem) == EXPECTED["problems"][path]


@pytest.mark.parametrize("path", RUNS)
def test_a_run_opens_whole(path):
    saved = ig.load_run(path)
    assert run_data(saved.result, saved.scenarios) == RUNS[path]["opened"]


@pytest.mark.parametrize("path", PAPER_RUNS)
def test_a_paper_run_resumes_as_it_did_in_the_release(path):
    saved = ig.load_run(path)
    assert search_data(saved.resume().finish()) == RUNS[path]["resumed"]
    assert search_data(saved.resume(generations=24, threads=1).finish()) == RUNS[path]["extended"]


@pytest.mark.parametrize("path", PAPER_RUNS)
def test_a_paper_run_keeps_its_rules_and_scenarios_when_saved_again(command, path):
    assert command("resume", path, "--generations", 12, "--save", "again.igap").code == 0
    saved = ig.load_run("again.igap")
    assert search_data(saved.resume(generations=24).finish()) == RUNS[path]["extended"]
    scenarios = [scenario_data(scenario, saved.result.problem) for scenario in saved.scenarios]
    assert scenarios == RUNS[path]["opened"]["scenarios"]


@pytest.mark.parametrize("path", ENHANCED_RUNS)
def test_an_enhanced_run_resumes_to_something_no_worse(path):
    before = RUNS[path]["opened"]
    total = before["generations"] + 2
    run = ig.load_run(path).resume(generations=total)
    result = run.finish()
    assert result.generations == total or result.stopped_by == "settled"
    sign = 1 if result.problem.sense == "min" else -1
    assert sign * result.best.objective <= sign * before["plans"][0]["objective"]
    assert sign * result.bound <= sign * result.best.objective
    assert len(result.plans) <= 6
    assert all(plan.feasible for plan in result.plans)
    for name, column in search_data(result)["history"].items():
        assert column[: len(before["times"])] == before["history"][name]
    ig.save_run("again.igap", run)
    assert search_data(ig.load_run("again.igap").result) == search_data(result)


def test_an_unstarted_run_starts_with_its_settings():
    saved = ig.load_run("runs/unstarted.igap")
    result = saved.resume().finish()
    assert (result.method, result.seed, result.generations) == ("paper", 21, 5)
    assert len(result.plans) <= 8


def test_a_half_finished_experiment_is_finished(command):
    output = Path("experiment/runs.csv")
    half, done = output.read_bytes(), {int(row["run"]) for row in read_rows(output)}
    assert (
        command("experiment", "experiment/study.toml", "--output", output, "--workers", 1).code == 0
    )
    whole = output.read_bytes()
    assert whole.startswith(half)
    assert sorted(int(row["run"]) for row in read_rows(output)) == list(range(1, 13))

    trials = ig.run_experiment(ig.read_experiment("experiment/study.toml"), output, workers=1)
    assert output.read_bytes() == whole
    for trial, known in zip(trials, EXPECTED["experiment"]["trials"], strict=True):
        if trial.run in done:
            assert trial_data(trial) == known
        elif trial.run in EXPECTED["experiment"]["paper_runs"]:
            assert without_times(trial_data(trial)) == without_times(known)
        else:
            assert (trial.instance, trial.seed) == (known["instance"], known["seed"])
            assert trial.configuration == "enhanced, short"
            assert trial.generations <= 2
            assert trial.set_size <= 5
