"""The enhanced method beside HiGHS and CP-SAT, on problems with rules beyond one capacity.

python -m benchmarks.rules [families] [facility] [reviewers] [--peers] [--seconds S] [--seed N]
"""

import argparse
import math
import time
from statistics import fmean

import immunogap as ig
from benchmarks.common import CORES, facility_problems, header, reviewers_problem, row
from benchmarks.peers import Answer, run_cp_sat, run_highs
from benchmarks.rule_families import family

SECONDS = 10
SEED = 100  # tuning used 0

_PARAMS = ig.EnhancedParams(plans=1)
_PEERS = {"HiGHS": run_highs, "CP-SAT": run_cp_sat}


def families(options: argparse.Namespace) -> None:
    """Each solver in turn has all the cores."""
    problems, shortfalls = family(options.seed), []
    header("Problem", "ImmunoGAP", "Bound", "Status", "Seconds", *_PEERS, "Behind the better peer")
    for problem in problems:
        ours, status = _solve(problem, options.seconds)
        peers = [run(problem, options.seconds) for run in _PEERS.values()]
        found = [peer.objective for peer in peers if peer.objective is not None]
        better = min(found, key=lambda value: problem.sign * value, default=None)
        shortfalls.append(_behind(problem, ours.objective, better))
        figures = _value(ours.objective), _value(ours.bound), status, f"{ours.seconds:.1f}"
        theirs = [_value(peer.objective) for peer in peers]
        row(problem.name, *figures, *theirs, _share(shortfalls[-1]))
    level = sum(shortfall <= 0 for shortfall in shortfalls)
    print(f"\nNo plan, though each problem has one: {shortfalls.count(math.inf)} (target: 0)")
    print(f"Level or ahead: {level} of {len(problems)}, {level / len(problems):.0%} (target: 85%)")
    worst = max(0, *shortfalls)
    print(f"Most behind: {_share(worst)} (target: at most 0.5%)")


def facility(options: argparse.Namespace) -> None:
    peers, gaps = _PEERS if options.peers else {}, []
    header("Problem", "Size", "Optimum", "Status", "Seconds", "ImmunoGAP", *peers)
    for problem, optimum in facility_problems():
        ours, status = _solve(problem, options.seconds)
        answers = [ours, *(run(problem, options.seconds) for run in peers.values())]
        gaps.append([_behind(problem, answer.objective, optimum) for answer in answers])
        size = f"{problem.agent_count}×{problem.task_count}"
        figures = _value(optimum), status, f"{ours.seconds:.1f}"
        row(problem.name, size, *figures, *map(_share, gaps[-1]))
    by_solver = list(zip(*gaps, strict=True))
    row("At the optimum", *[""] * 4, *(column.count(0) for column in by_solver))
    row("Mean gap (target: 0.15%)", *[""] * 4, *(_share(fmean(column)) for column in by_solver))


def reviewers(options: argparse.Namespace) -> None:
    problem = reviewers_problem()
    no_least = problem.replace(limits=[ig.Limit("papers", most=problem.limits[0].most)])
    header("Problem", "Solver", "Objective", "Status", "Seconds (target: 2)")
    for title, variant in (("Reviewers", problem), ("Without the least", no_least)):
        ours, status = _solve(variant, options.seconds)
        row(title, "ImmunoGAP", _value(ours.objective), status, f"{ours.seconds:.2f}")
        for name, run in _PEERS.items():
            peer = run(variant, options.seconds)
            row(title, name, _value(peer.objective), "", f"{peer.seconds:.2f}")


def _solve(problem: ig.Instance, seconds: float) -> tuple[Answer, str]:
    started = time.perf_counter()
    result = ig.solve(problem, _PARAMS, seed=1, threads=CORES, time_limit=seconds)
    objective = result.best.objective if result.best else None
    return Answer(objective, time.perf_counter() - started, result.bound), result.status


def _warm_up() -> None:
    """Loads the kernels, so that the first problem is not charged for that."""
    _solve(ig.Instance([[1, 2], [2, 1]], capacities=[2, 2], fixed_costs=1), 1)


def _behind(problem: ig.Instance, objective: float | None, reference: float | None) -> float:
    """As a share of the reference: negative if ahead, and infinite if either has no plan."""
    if objective is None or reference is None:
        return math.inf if objective is None else -math.inf
    return problem.sign * (objective - reference) / abs(reference) + 0.0


def _share(share: float) -> str:
    return {math.inf: "no plan", -math.inf: "the only plan"}.get(share, f"{share:.3%}")


def _value(value: float | None) -> str:
    return "none" if value is None else f"{value:,.4f}".removesuffix(".0000")


def main() -> None:
    parts = {part.__name__: part for part in (families, facility, reviewers)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--peers", action="store_true", help="run the peers in facility too")
    parser.add_argument("--seconds", type=float, default=SECONDS)
    parser.add_argument("--seed", type=int, default=SEED, help="of the families")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"there is no part {min(unknown)}")
    _warm_up()
    for name in options.parts or parts:
        parts[name](options)


if __name__ == "__main__":
    main()
