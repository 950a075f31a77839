import threading
from dataclasses import replace

import pytest

import immunogap as ig
from immunogap.experiments.running.runs_file import open_runs
from tests.support import INPUTS, read_csv

PROBLEM = ig.generate("paper", 5, 15, seed=1).replace(name="=mine")
SETTINGS = ig.configurations("paper", generations=5, local_search=[True, False])


def untimed(trials):
    return [replace(t, seconds=0, improvements=[s.best for s in t.improvements]) for t in trials]


def test_runs_equal_solve_and_a_cut_file_is_finished(tmp_path):
    experiment, output = (
        ig.Experiment([PROBLEM, PROBLEM], SETTINGS, [1, 2, 3]),
        tmp_path / "runs.csv",
    )
    trials = ig.run_experiment(experiment, output)
    for job, trial in zip(experiment.jobs(), trials, strict=True):
        result = ig.solve(job.problem, job.configuration.params, seed=job.seed)
        assert (trial.best, trial.set_size) == (result.best.objective, len(result.plans))
        assert trial.improvements[-1].best == trial.best
    assert {row[1] for row in read_csv(output)[1:]} == {"'=mine", "'=mine (2)"}

    lines = output.read_bytes().splitlines(keepends=True)
    output.write_bytes(b"".join(lines[:6]) + lines[6][:-9])
    reports = []
    again = ig.run_experiment(experiment, output, workers=1, progress=reports.append)
    assert untimed(again) == untimed(trials)
    assert [report.done for report in reports] == list(range(5, 13))
    assert output.read_bytes().startswith(b"".join(lines[:6]))
    assert len(read_csv(output)) == 13

    before = output.read_bytes()
    for other in (
        ig.Experiment([PROBLEM, PROBLEM.replace(sense="min")], SETTINGS, [1, 2, 3]),
        ig.Experiment(
            [PROBLEM, PROBLEM], ig.configurations("paper", generations=[5, 6]), [1, 2, 3]
        ),
    ):
        with pytest.raises(ig.InputError, match="other than this experiment"):
            ig.run_experiment(other, output)
    assert output.read_bytes() == before


def test_stop_ends_even_an_endless_run(tmp_path):
    experiment, cancel = (
        ig.Experiment([PROBLEM], ig.configurations("paper", generations=10**9)),
        threading.Event(),
    )
    threading.Timer(1, cancel.set).start()
    assert ig.run_experiment(experiment, tmp_path / "runs.csv", cancel=cancel) == []


def test_a_foreign_or_busy_file_is_left_alone(tmp_path):
    experiment = ig.Experiment([PROBLEM], SETTINGS)
    (tmp_path / "notes.csv").write_text("my notes")
    with pytest.raises(ig.InputError, match="left alone"):
        ig.run_experiment(experiment, tmp_path / "notes.csv")
    assert (tmp_path / "notes.csv").read_text() == "my notes"
    with (
        open_runs(tmp_path / "runs.csv", experiment),
        pytest.raises(ig.ImmunoGapError, match="another"),
    ):
        ig.run_experiment(experiment, tmp_path / "runs.csv")


@pytest.fixture
def toml(tmp_path):
    def toml(text):
        (tmp_path / "two.txt").write_bytes((INPUTS / "titled.txt").read_bytes())
        (tmp_path / "e.toml").write_text(f'problems = ["two.txt"]\n{text}')
        return ig.read_experiment(tmp_path / "e.toml")

    return toml


def test_a_toml_file_lists_every_combination(toml):
    experiment = toml(
        'runs = 4\n[[configuration]]\nmethod = "paper"\n'
        'clones = [5, 10]\ninit = ["random", "feasible"]\n'
        '[[configuration]]\nname = "quick"\ntime_limit = 0.5\n'
    )
    assert len(experiment) == 2 * 5 * 4
    assert experiment.labels[1::3] == ["paper clones=5 init=feasible", "quick"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("runs = many\n", "line 2"),
        ("", "“configuration” is missing"),
        ("repeats = 3", "Unknown key “repeats”"),
        ("[[configuration]]\nclones = 3", "enhanced method has no setting “clones”"),
        ("[[configuration]]\nplans = [0]", "plans must be"),
        ("seeds = [1, 1]\n[[configuration]]", "twice"),
    ],
)
def test_a_bad_toml_file_is_explained(toml, text, message):
    with pytest.raises(ig.InputError, match=f"e.toml: .*{message}"):
        toml(text)
