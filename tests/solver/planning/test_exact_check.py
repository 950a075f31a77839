import subprocess
import sys
import threading
import time
from dataclasses import replace

import numpy as np
import pytest

import immunogap as ig
from benchmarks import claims
from benchmarks.brute_force import all_plans
from immunogap.planning.exact import process
from immunogap.runs.saving import SavedRun, write_saved
from immunogap_app.cli.main import main
from tests.support import INPUTS, optimum

WEAK = ig.PaperParams(population=4, generations=1)


@pytest.fixture
def unproved():
    (problem,) = ig.read_instances(INPUTS / "long-decimals.csv")
    return ig.solve(problem, WEAK, seed=1)


@pytest.fixture
def fake_highs(monkeypatch):
    """Replaces the worker by a script, which can `send` messages after reading its request."""

    def install(script):
        opening = (
            "import os, pickle, sys, time\n"
            "def send(*message): pickle.dump(message, sys.stdout.buffer); sys.stdout.flush()\n"
            "pickle.load(sys.stdin.buffer)\n"
        )
        process.end_idle_children()
        monkeypatch.setattr(
            process, "worker_command", lambda: [sys.executable, "-c", opening + script]
        )

    yield install
    process.end_idle_children()


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_no_source_makes_a_false_claim(first):
    examined = [claims.examine(seed) for seed in range(first, first + 100)]
    assert [fault for _, faults in examined for fault in faults] == []
    assert {"optimal", "infeasible"} <= {status for found, _ in examined for _, status in found}


def test_the_benchmark_notices_each_kind_of_false_claim(tiny):
    result, plans = ig.solve(tiny, seed=1), all_plans(tiny)
    assert not list(claims.false_claims(result, plans))
    overloaded = replace(result.best, assignment=(0, 0, 0, 0))
    for lie in ({"bound": 11}, {"status": "infeasible"}, {"plans": result.plans[1:]}):
        assert len(list(claims.false_claims(replace(result, **lie), plans))) == 1
    assert list(claims.false_claims(replace(result, plans=[overloaded]), plans))


def test_minutes_over_sixty_reach_the_true_optimum(unproved):
    checked = ig.certify(unproved)
    assert (checked.status, checked.best.objective, checked.bound) == ("optimal", 303, 303)


def test_the_extra_capacity_is_enough_as_it_is_shown():
    (problem,) = ig.read_instances(INPUTS / "hours-too-tight.csv")
    assert ig.certify(ig.solve(problem, WEAK, seed=1)).status == "infeasible"
    extra = ig.find_remedies(problem).extra_capacity
    capacities = [round(c + extra.get(a, 0), 12) for a, c in enumerate(problem.capacities)]
    assert optimum(problem.replace(capacities=capacities)) is not None


def test_an_overload_within_the_tolerance_of_highs_is_not_accepted():
    problem = ig.Instance([[1, 1], [5, 9]], [0.5, 0.500000000001], [1, 1])
    checked = ig.certify(ig.solve(problem, ig.PaperParams(population=1, generations=0), seed=1))
    assert (checked.status, checked.best.objective) == ("optimal", 6)


def test_costs_with_long_decimals_can_be_proved():
    problem = ig.generate("C", 3, 9, seed=1)
    problem = problem.replace(costs=np.sqrt(problem.costs))
    checked = ig.certify(ig.solve(problem, WEAK, seed=1))
    assert (checked.status, checked.best.objective) == ("optimal", optimum(problem))


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("send('bound', 1e9); os._exit(139)", "code 139"),
        ("send('bound', 0.0); send('status', 'kModelError')", "kModelError"),
        ("send('status', 'kUnknown')", "kUnknown"),
        ("send('status', 'kOptimal')", "kOptimal"),
        ("send('status', 'kInfeasible')", "rejected a valid plan"),
    ],
)
def test_a_failure_of_highs_proves_nothing(unproved, fake_highs, script, cause):
    fake_highs(script)
    with pytest.raises(ig.ImmunoGapError, match=cause):
        ig.certify(unproved)


def test_the_command_still_reports_its_plans_when_highs_crashes(fake_highs, capsys):
    fake_highs("os._exit(139)")
    file = str(INPUTS / "long-decimals.csv")
    assert main(["solve", file, "--method", "paper", "--certify", "--json"]) == 0
    printed = capsys.readouterr()
    assert "HiGHS failed" in printed.err
    assert '"status": "feasible"' in printed.out


@pytest.mark.parametrize("cancelled", [False, True])
def test_a_hang_is_ended_by_the_time_limit_or_by_cancel(unproved, fake_highs, cancelled):
    fake_highs("time.sleep(3600)")
    cancel = threading.Event()
    if cancelled:
        threading.Timer(0.2, cancel.set).start()
    checked = ig.certify(unproved, time_limit=3600 if cancelled else 0.1, cancel=cancel)
    assert (checked.status, checked.plans, checked.bound) == ("feasible", unproved.plans, None)
    for _ in range(500):
        if not any(thread.name == "highs" for thread in threading.enumerate()):
            return
        time.sleep(0.01)
    pytest.fail("the child was left running")


def test_a_script_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import immunogap as ig\n"
        "problem = ig.generate('C', 3, 9, seed=1)\n"
        "print(ig.certify(ig.solve(problem, ig.PaperParams(generations=1))).status)\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert (done.stdout, done.stderr) == ("optimal\n", "")


@pytest.mark.parametrize(("version", "status"), [(1, "feasible"), (2, "optimal")])
def test_a_proof_that_version_1_drew_from_long_numbers_is_not_repeated(
    unproved, tmp_path, monkeypatch, version, status
):
    run = ig.Run(unproved.problem, WEAK, seed=1)
    claimed = replace(run.finish(), status="optimal", bound=unproved.best.objective)
    monkeypatch.setattr("immunogap.runs.saving.version_for", lambda _: version)
    write_saved(tmp_path / "run.igap", SavedRun(run.record(), claimed, []))
    opened = ig.load_run(tmp_path / "run.igap").result
    assert (opened.status, opened.plans) == (status, claimed.plans)


def test_a_better_plan_that_the_set_already_holds_is_not_added_again():
    assert claims.examine(13385)[1] == []
