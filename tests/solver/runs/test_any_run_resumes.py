"""Any run, of any method on a problem with any rules, can be saved, resumed and replayed."""

import threading
from dataclasses import replace

import numpy as np
import pytest

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, with_random_rules
from immunogap.runs.replay import Replay
from tests.support import ROOT, outcome

GENERATIONS = 4
BUILT_IN = [
    ig.EnhancedParams(plans=1),
    ig.EnhancedParams(plans=6),
    ig.PaperParams(population=6, clones=3),
    ig.GeneticParams(plans=4, population=6),
    ig.AnnealingParams(plans=4),
    ig.TabuParams(plans=4),
    ig.AntsParams(plans=4, ants=3),
]


def crowded_problem(seed):
    """Large enough for a proof to be under way. In most, some tasks must be left out."""
    random = np.random.default_rng(seed)
    agents, tasks = int(random.integers(2, 5)), int(random.integers(5, 22))
    weights = random.integers(3, 20, (agents, tasks))
    room = weights.mean() * tasks / agents * random.choice([0.5, 0.7, 0.9])
    return ig.Instance(
        random.integers(1, 30, (agents, tasks)),
        weights[0] if random.random() < 0.5 else weights,
        np.full(agents, int(room)),
        random.choice(["min", "max"]).item(),
        forbidden=random.random((agents, tasks)) < 0.1,
        penalties=np.where(random.random(tasks) < random.choice([0, 0.6, 1, 1]), 50, np.nan),
    )


def random_problem(seed):
    problem = crowded_problem(seed) if seed % 3 else awkward_problem(seed)
    return with_random_rules(problem, seed) if seed % 2 else problem


def check_round_trip(problem, params, seed, path):
    """The run is saved at a generation that follows from the seed."""
    if params.method == "paper":
        problem = problem.replace(fixed_costs=0)
    run, seen = ig.Run(problem, replace(params, generations=GENERATIONS), seed=seed), []
    while not run.finished:
        run.step()
        seen.append(outcome(run.snapshot()))
        if len(seen) == 1 + seed % 5:
            ig.save_run(path, run)
    saved = ig.load_run(path)
    assert outcome(saved.result) == seen[seed % 5]
    resumed = saved.resume(threads=1)
    assert outcome(resumed.finish()) == seen[-1]
    replay = Replay()
    for generation in (GENERATIONS, 1, 3):
        then = replay.at(resumed.record(), generation, threading.Event())
        assert outcome(then.snapshot()) == seen[generation]


@pytest.mark.parametrize("params", BUILT_IN, ids=lambda params: params.method)
def test_a_built_in_method(params, tmp_path):
    first = 100 * BUILT_IN.index(params)
    for seed in range(first, first + 18):
        check_round_trip(random_problem(seed), params, seed, tmp_path / f"{seed}.igap")


def test_an_own_method(tmp_path):
    params = ig.read_method(ROOT / "resources/methods/hill_climber.py")()
    check_round_trip(random_problem(7), params, 7, tmp_path / "own.igap")
