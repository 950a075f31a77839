import threading
import time
from dataclasses import replace

import numpy as np
import pytest

import immunogap as ig
from benchmarks import claims
from benchmarks.awkward_numbers import is_whole
from benchmarks.brute_force import all_plans
from immunogap.locations import instances_folder
from immunogap.problem.catalogue import known_value
from immunogap.problem.plan import mean_distance
from immunogap.runs.replay import Replay
from tests.support import outcome

pytestmark = pytest.mark.parametrize(
    "rival", [ig.GeneticParams, ig.AnnealingParams, ig.TabuParams, ig.AntsParams]
)
PROBLEM = ig.generate("D", 5, 30, seed=1)


def test_it_keeps_every_rule_and_finds_what_brute_force_finds(rival):
    solvable = missed = 0
    for seed in (seed for seed in range(600) if seed % 4 >= 2):  # those with rules
        problem = claims.problem_of(seed)
        if not is_whole(problem):
            continue
        plans = all_plans(problem)
        result = ig.solve(problem, rival(plans=5, generations=4), seed=seed)
        assert list(claims.false_claims(result, plans)) == [], seed
        assert (result.status != "optimal", result.bound) == (True, None)
        if len(result.plans) > 1:
            assert result.history["diversity"][-1] == pytest.approx(mean_distance(result.plans))
        if plans:
            best = min(plans.values(), key=lambda value: problem.sign * value)
            solvable += 1
            missed += result.best is None or result.best.objective != float(best)
    assert solvable >= 40
    assert missed <= 2  # a heuristic, and a few generations of it


def test_it_is_no_straw_man(rival):
    for size in ("5x30", "8x32", "10x40"):
        [problem] = ig.read_instances(instances_folder() / "paper-sizes" / f"paper-{size}.txt")
        result = ig.solve(problem, rival(generations=60), seed=1)
        assert result.best.objective >= 0.997 * known_value(problem).value
        assert len(result.plans) == 100


def test_threads_saving_and_replay_change_nothing(rival, tmp_path):
    whole = ig.solve(PROBLEM, rival(generations=8), seed=3, threads=1)
    assert outcome(whole) != outcome(ig.solve(PROBLEM, rival(generations=8), seed=4))
    half = ig.Run(PROBLEM, rival(generations=4), seed=3, threads=2)
    half.finish()
    ig.save_run(tmp_path / "run.igap", half)
    resumed = ig.load_run(tmp_path / "run.igap").resume(generations=8)
    assert outcome(resumed.finish()) == outcome(whole)
    replay = Replay()
    for generation in (6, 4):
        past = replay.at(resumed.record(), generation, threading.Event())
    assert outcome(past.snapshot()) == outcome(half.snapshot())


def test_a_timed_run_ends_promptly_at_a_whole_generation(rival):
    problem = ig.generate("C", 20, 400, seed=1)
    run = ig.Run(problem, rival(), seed=1, time_limit=0.3)
    started = time.perf_counter()
    result = run.finish()
    assert time.perf_counter() - started < 3
    counted = ig.Run(problem, rival(generations=result.generations), seed=1)
    assert outcome(counted.finish()) == outcome(result)
    for name, array in run.record().state.items():
        assert np.array_equal(array, counted.record().state[name])


@pytest.mark.parametrize("name", ["population", "archive", "prices", "memory"])
def test_a_damaged_state_is_refused(rival, name):
    run = ig.Run(PROBLEM, rival(generations=1), seed=1)
    run.finish()
    record = run.record()
    damaged = replace(record, state=record.state | {name: np.full((100, 30), -9)})
    with pytest.raises(ig.InputError, match=f"damaged.*{name}"):
        run.restore(damaged)


def test_it_settles_only_where_no_limit_is_given(rival, tiny):
    result = ig.solve(tiny, rival(), seed=1)
    best = result.history["best"]
    assert result.stopped_by == "settled"
    assert np.count_nonzero(best == best[-1]) == 1 + 20 * tiny.task_count
    longer = rival(generations=result.generations + 5)
    assert ig.solve(tiny, longer, seed=1).stopped_by == "generations"
