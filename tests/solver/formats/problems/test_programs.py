"""Other solvers read the LP and MPS files, as a user's own would."""

import re
import shutil
import subprocess

import highspy
import numpy as np
import pytest

import immunogap as ig
from benchmarks.awkward_numbers import with_random_rules
from benchmarks.brute_force import all_plans


def optimum(path):
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.setOptionValue("mip_rel_gap", 0)
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue()


def as_written(best, problem, suffix):
    """An MPS file always minimises."""
    sign = problem.sign if suffix == "mps" else 1
    return None if best is None else pytest.approx(sign * float(best), abs=1e-4)


def random_problem(seed, sense):
    """Small numbers, which HiGHS's tolerances cannot blur."""
    random, shape = np.random.default_rng(seed), (3, 5)
    return ig.Instance(
        random.integers(-20, 90, shape) / 4,
        random.integers(0, 9, shape),
        random.integers(5, 20, 3),
        sense,
        forbidden=random.random(shape) < 0.15,
        penalties=np.where(random.random(5) < 0.3, random.integers(0, 30, 5), np.nan),
    )


def with_small_rules(problem, seed):
    random = np.random.default_rng([seed, 2])
    grouped = with_random_rules(problem, seed)
    kg = ig.Limit("kg", random.integers(0, 9, (3, 5)) / 2, most=[7, None, 9.5], least=[0, 2, 0])
    stops = ig.Limit("stops", least=random.integers(0, 4, 3), if_used=seed % 4 > 0)
    return problem.replace(
        limits=[limit for limit in (kg, stops) if random.random() < 0.6],
        fixed_costs=random.integers(0, 3, 3) * 7.5,
        **{rule: getattr(grouped, rule) for rule in ("together", "apart", "needs")},
        **({"weights": None, "capacities": None} if seed % 3 == 0 else {}),
    )


@pytest.mark.parametrize("sense", ["min", "max"])
@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_the_optimum_is_that_of_brute_force(tmp_path, suffix, sense):
    path, solvable = tmp_path / f"p.{suffix}", 0
    for seed in range(80):
        problem = random_problem(seed, sense)
        problem = with_small_rules(problem, seed) if seed % 10 else problem
        ig.write_instance(path, problem)
        best = (min if sense == "min" else max)(all_plans(problem).values(), default=None)
        assert optimum(path) == as_written(best, problem, suffix)
        solvable += best is not None
    assert 30 < solvable < 80


@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_names_stay_in_the_legend(tiny, tmp_path, suffix):
    path = tmp_path / f"p.{suffix}"
    problem = tiny.replace(tasks=["São João", "a\nEnd\nENDATA", "e1 + x <= 3", "long " * 200])
    ig.write_instance(path, problem)
    text = path.read_text(encoding="utf-8")
    assert 'T = 1: "São João"' in text
    assert max(map(len, text.splitlines())) < 255
    assert optimum(path) == min(all_plans(problem).values())


@pytest.mark.parametrize("suffix", ["lp", "mps"])
def test_a_task_that_no_agent_may_have_leaves_no_solution(tmp_path, suffix):
    ig.write_instance(tmp_path / f"p.{suffix}", ig.Instance([[None]], [1], [1]))
    assert optimum(tmp_path / f"p.{suffix}") is None


def test_a_maximising_mps_file_minimises_and_says_so(tiny, tmp_path):
    ig.write_instance(tmp_path / "p.mps", tiny.replace(sense="max"))
    text = (tmp_path / "p.mps").read_text(encoding="utf-8")
    assert "OBJSENSE" not in text
    assert text.startswith("* The problem is a maximisation. This file minimises the negated")


@pytest.mark.parametrize("suffix", ["lp", "mps"])
@pytest.mark.parametrize("program", ["cbc", "glpsol"])
def test_cbc_and_glpk_find_the_same_maximum(tmp_path, program, suffix):
    if not shutil.which(program):
        pytest.skip(f"{program} is not installed")
    path, answer = tmp_path / f"p.{suffix}", tmp_path / "answer.txt"
    problem = random_problem(0, "max").replace(agents=["São\x7f", "漢" * 300, "a\nEnd"])
    ig.write_instance(path, problem)
    arguments = {
        "cbc": [path, "solve", "solution", answer],
        "glpsol": ["--lp" if suffix == "lp" else "--freemps", path, "-o", answer],
    }
    subprocess.run([program, *arguments[program]], check=True, capture_output=True)
    found = re.search(r"(?:Optimal - objective value|total =) (\S+)", answer.read_text())
    assert float(found[1]) == as_written(max(all_plans(problem).values()), problem, suffix)
