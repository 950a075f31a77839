import threading
from dataclasses import replace

import pytest

import immunogap as ig
from immunogap.experiments.analysis import curves
from immunogap.experiments.analysis.comparison import Comparison
from immunogap.experiments.analysis.outline import inferred_outline
from immunogap.experiments.analysis.reopening import in_store, reopen_experiment
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.analysis.verdict import verdict
from immunogap.experiments.design.design_file import write_design
from immunogap.experiments.design.labels import readable_labels
from immunogap.experiments.running.runs_file import open_runs
from immunogap.experiments.running.trial import Trial
from immunogap.experiments.running.versions import as_begun, versions_of
from immunogap.methods.registry import METHODS
from immunogap.validation import MAX_GENERATIONS

PROBLEM = ig.Instance([[1, 2], [2, 1]], [1, 1], [2, 2])
TIMED = ig.Experiment([PROBLEM], ig.configurations("paper", time_limit=2), [1, 2])
RELEASED_IDENTITIES = {"0.2.0": "xe35e01cc671e", "0.1.0": "x1697c09e6c99"}


def trial_of(job, seconds=0.08, generations=500, status="feasible"):
    names = job.number, job.problem.name, job.configuration.label, job.seed
    return Trial(*names, status, 2, None, None, seconds, generations, 1, None, ())


def half_finish(experiment, folder):
    with open_runs(path := folder / f"runs-{experiment.identity}.csv", experiment) as runs:
        runs.add(trial_of(next(experiment.jobs())))
    return path


def results_of(*rows):
    """From each configuration's method, its settings, and how its runs ended."""
    made = [ig.configurations(method, **settings)[0] for method, settings, _ in rows]
    endings = {each.label: row[2] for each, row in zip(made, rows, strict=True)}
    experiment = ig.Experiment([PROBLEM], made, [1, 2])
    trials = [trial_of(job, *endings[job.configuration.label]) for job in experiment.jobs()]
    return Results(experiment, trials)


@pytest.mark.parametrize("method", METHODS)
def test_a_time_limit_alone_lifts_the_generations(method):
    (alone,) = ig.configurations(method, time_limit=2)
    (both,) = ig.configurations(method, time_limit=2, generations=500)
    assert alone.params.generations in (None, MAX_GENERATIONS)
    assert (alone.label, both.params.generations) == (f"{method} time_limit=2", 500)


@pytest.mark.parametrize("with_design", [True, False])
def test_labels_show_no_lifted_limit(with_design):
    made = [*TIMED.configurations, *ig.configurations("paper", generations=9)]
    shown = readable_labels([each.label for each in made], made * with_design)
    assert list(shown.values()) == ["time limit = 2 s", "generations = 9"]


@pytest.mark.parametrize("identity", RELEASED_IDENTITIES.values())
def test_a_file_begun_by_a_release_keeps_its_generations(tmp_path, identity):
    (earlier,) = (each for each in versions_of(TIMED) if each.identity == identity)
    path, stopped = half_finish(earlier, tmp_path), threading.Event()
    stopped.set()
    assert as_begun(TIMED, path).configurations[0].params.generations == 500
    with pytest.warns(UserWarning, match="500 generations"):
        assert len(ig.run_experiment(TIMED, path, cancel=stopped)) == 1
    assert in_store(TIMED, tmp_path).path == path
    write_design(tmp_path, earlier)
    for found in (in_store(TIMED, tmp_path), reopen_experiment(path, tmp_path)):
        assert found.experiment.identity == identity
        assert "500 generations" in found.notes[0]


def test_clearing_typed_generations_starts_another_experiment(tmp_path):
    made = ig.configurations("paper", time_limit=2, generations=500)
    half_finish(typed := ig.Experiment([PROBLEM], made, [1, 2]), tmp_path)
    write_design(tmp_path, typed)
    assert in_store(TIMED, tmp_path).experiment is TIMED


TABU = "tabu", {"time_limit": 2}, (2, 900)
BOTH = {"time_limit": 2, "generations": 500}


@pytest.mark.parametrize(
    ("paper", "said"),
    [
        (({"time_limit": 1}, (1, 900)), "1 s for “paper time_limit=1”; 2 s for “tabu"),
        (({}, ()), "500 generations for “paper”; 2 s for “tabu"),
        ((BOTH, ()), "stopped at 500 generations after 0.08 s, while “tabu time_limit=2” ran"),
    ],
)
def test_unequal_budgets_are_told_beside_the_verdict_and_in_tables(paper, said):
    results = results_of(("paper", *paper), TABU)
    assert said in " ".join(verdict(Comparison(results)))
    for table in (results.summary(), results.sets(), Comparison(results).ranking_table()):
        assert (table.header[-1], table.rows[1][-1]) == ("Unequal budget", "2 s")
    outline, _ = inferred_outline(results.trials)
    assert Results(outline, results.trials).budget_warnings == results.budget_warnings


@pytest.mark.parametrize(
    "rows",
    [
        [("paper", {"time_limit": 2}, (2, 9000)), TABU],
        [("paper", BOTH, (1.9, 500)), TABU],
        [("enhanced", BOTH, (0.1, 500, "optimal")), TABU],
        [("enhanced", {"time_limit": 2}, (0.1, 5, "optimal")), TABU],
        [("paper", {}, ()), ("paper", {"clones": 90}, (1, 500))],
    ],
)
def test_equal_budgets_and_proofs_bring_no_warning(rows):
    results = results_of(*rows)
    assert (results.budget_warnings, results.summary().header[-1]) == ([], "Distance %")


def test_equal_generations_under_a_time_limit_are_unequal_if_their_times_are():
    (warning,) = results_of(("paper", BOTH, ()), ("tabu", BOTH, (1, 500))).budget_warnings
    assert "after 0.08 s" in warning


def test_a_curve_ends_with_its_last_run():
    first = trial_of(next(TIMED.jobs()))
    trials = [first, replace(first, seconds=0.1, generations=7)]
    assert (curves.end_of(trials, "seconds"), curves.end_of(trials, "generation")) == (0.1, 500)
