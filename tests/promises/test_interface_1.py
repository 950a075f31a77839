"""A program written against the first release keeps working. Do not adapt these tests to the code.

Anything may be added. No test depends on wording, or on what a seed happens to give.
"""

import inspect
import re
import signal
import subprocess
import sys
import threading
import time
import zipfile
from pathlib import Path

import numpy as np
import pytest
import scipy.io
import xlsxwriter

import immunogap as ig
from tests.promises.released import (
    HISTORY,
    PLAN,
    RESULT,
    TRIAL,
    assert_takes_the_same_arguments,
    has,
    holds,
    problem_data,
    read_rows,
    starts_with,
)


class Released:
    """Each callable's arguments, as the release took them."""

    def Instance(
        costs,
        weights,
        capacities,
        sense="min",
        *,
        agents=None,
        tasks=None,
        forbidden=None,
        penalties=None,
        name="",
    ): ...
    def Plan(objective, assignment, loads, feasible=True, found_by=None): ...
    def Result(
        *,
        problem,
        method,
        seed,
        status,
        plans,
        bound,
        reason,
        generations,
        seconds,
        stopped_by,
        history,
    ): ...
    def EnhancedParams(*, plans=100, min_distance=0.05, generations=None): ...
    def PaperParams(
        *,
        population=100,
        generations=500,
        clones=10,
        diversity_threshold=0.7,
        init="roulette",
        lightest_agents=2,
        local_search=True,
    ): ...
    def Run(
        problem, params=None, *, seed=None, threads=None, time_limit=None, target=None, cancel=None
    ): ...
    def Scenario(*, agents_out=(), capacities=(), forbidden=(), pinned=(), cancelled=()): ...
    def Experiment(problems, configurations, seeds=()): ...
    def certify(result, *, time_limit=30, cancel=None): ...
    def configurations(method): ...
    def contingency_table(result, in_use=None, *, cut=0.2): ...
    def find_remedies(problem, *, time_limit=2, threads=None, cancel=None): ...
    def generate(kind, agents, tasks, *, seed, tightness=0.8): ...
    def load_run(path): ...
    def read_experiment(path): ...
    def read_instances(path, sense=None, *, agents_as=None, decimal_mark=None, variables=None): ...
    def replan(
        result,
        scenario,
        in_use=None,
        *,
        max_moves=None,
        time_limit=1,
        seed=1,
        threads=None,
        cancel=None,
    ): ...
    def run_experiment(
        experiment, output, *, workers=None, scheduler=None, progress=None, cancel=None
    ): ...
    def save_run(path, run, scenarios=()): ...
    def solve(problem, params=None, *, seed=None, threads=None, time_limit=None, target=None): ...
    def what_if(result, scenario, in_use=None): ...
    def write_instance(path, problem): ...
    def write_report(path, result, in_use=None, *, cut=0.2): ...


SIGNATURES = {name: stub for name, stub in vars(Released).items() if inspect.isfunction(stub)}

PROBLEM_FLAGS = "--problem --sense --agents-as --decimal-mark --variables"
LIMIT_FLAGS = "--generations --time-limit --target --threads"
METHOD_FLAGS = (
    "--method --plans --min-distance --population --clones --diversity-threshold --init "
    "--lightest-agents --no-local-search"
)
OUTPUT_FLAGS = "--certify --report --save --output --layout --decimal-comma --json"
FLAGS = {
    "solve": f"{PROBLEM_FLAGS} {LIMIT_FLAGS} {METHOD_FLAGS} {OUTPUT_FLAGS} --seed",
    "resume": f"{LIMIT_FLAGS} {OUTPUT_FLAGS}",
    "whatif": f"{PROBLEM_FLAGS} {LIMIT_FLAGS} {METHOD_FLAGS} --seed --agent-out --capacity "
    "--forbid --pin --cancel --plan --replan --max-moves --contingency --cut --report --json",
    "convert": f"{PROBLEM_FLAGS} --drop-names",
    "experiment": f"{METHOD_FLAGS} --paper --sense --runs --generations --time-limit "
    "--local-search --output --summary --workers --threads --scheduler",
    "self-test": "--help",
}
RESULT_KEYS = (
    "status plans bound gap reason remedies best_known stopped_by mean_distance problem sense "
    "method seed generations seconds tasks"
)

# The best plan is A, B, C, B, with z left out: 1 + 2 + 3 + 4 + 5 = 15. Any agent can be spared.
SMALL = ig.Instance(
    [[1, 5, 6, 7, 20], [4, 2, 7, 4, 20], [8, 9, 3, 6, None]],
    [2, 2, 2, 2, 1],
    [6, 6, 6],
    "min",
    agents=["A", "B", "C"],
    tasks=["v", "w", "x", "y", "z"],
    penalties=[None, None, None, None, 5],
    name="small",
)
BEST = (0, 1, 2, 1, -1)
BEST_NAMES = ["A", "B", "C", "B", None]
OVERFULL = ig.Instance([[1, 2]], [[3, 4]], [5], agents=["A"], tasks=["v", "w"])
ENOUGH = 20  # generations to solve SMALL with any seed
QUICK = ("--seed", 1, "--generations", ENOUGH)


def is_workbook(path):
    with zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


@pytest.fixture(scope="module")
def result():
    params = ig.EnhancedParams(plans=50, min_distance=0.1, generations=ENOUGH)
    return ig.solve(SMALL, params, seed=1, threads=1, time_limit=60, target=None)


@pytest.fixture(autouse=True)
def problem_files(among_copies):
    ig.write_instance("small.json", SMALL)
    ig.write_instance(Path("overfull.json"), OVERFULL)


def test_every_name_is_exported():
    assert {*SIGNATURES, "ImmunoGapError", "InputError"} <= set(ig.__all__)
    assert issubclass(ig.InputError, ig.ImmunoGapError)
    assert issubclass(ig.InputError, ValueError)
    with pytest.raises(ig.InputError):
        ig.PaperParams(population=0)
    with pytest.raises(ig.InputError):
        ig.Instance([[1]], [[-1]], [1])


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    assert_takes_the_same_arguments(getattr(ig, name), SIGNATURES[name])


def test_an_instance():
    assert (SMALL.name, SMALL.sense, SMALL.sign) == ("small", "min", 1)
    assert (SMALL.agents, SMALL.tasks) == (("A", "B", "C"), ("v", "w", "x", "y", "z"))
    assert (SMALL.agent_count, SMALL.task_count) == SMALL.costs.shape == SMALL.weights.shape
    assert (SMALL.costs[1, 0], SMALL.weights[1, 0], SMALL.capacities[1]) == (4, 2, 6)
    assert np.argwhere(SMALL.forbidden).tolist() == [[2, 4]]
    assert np.argwhere(np.isnan(SMALL.open_costs)).tolist() == [[2, 4]]
    assert SMALL.penalties[SMALL.optional].tolist() == [5]
    changed = SMALL.replace(sense="max", capacities=[7, 8, 9], forbidden=np.eye(3, 5, dtype=bool))
    assert (changed.sense, changed.capacities.tolist()) == ("max", [7, 8, 9])
    assert changed.forbidden[0, 0]
    assert changed.tasks == SMALL.tasks


@pytest.mark.parametrize("kind", ["paper", "C", "D", "E"])
def test_generating(kind):
    problem = ig.generate(kind, 3, 12, seed=1, tightness=0.9)
    assert problem.costs.shape == (3, 12)
    assert problem.sense == ("max" if kind == "paper" else "min")
    assert problem_data(problem) == problem_data(ig.generate(kind, 3, 12, seed=1, tightness=0.9))


def test_settling_what_a_file_leaves_open(command):
    square = [[1, 2], [3, 4]]
    with xlsxwriter.Workbook("square.xlsx") as book:
        for name, rows in {"Costs": square, "Weights": square, "Capacities": [[9, 9]]}.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    Path("mark.csv").write_text("tarefa;agente;custo;peso;capacidade\nItu;Van;1.500;2;9\n")
    scipy.io.savemat("odd.mat", {"p": [[1, 2, 3], [4, 5, 6]], "q": np.ones((2, 3)), "s": [9, 9]})
    for path, option, answer, costs in (
        ("square.xlsx", "agents_as", "rows", square),
        ("square.xlsx", "agents_as", "columns", [[1, 3], [2, 4]]),
        ("mark.csv", "decimal_mark", "point", [[1.5]]),
        ("mark.csv", "decimal_mark", "comma", [[1500]]),
        ("odd.mat", "variables", ["p", "q", "s"], [[1, 2, 3], [4, 5, 6]]),
    ):
        (problem,) = ig.read_instances(path, "max", **{option: answer})
        assert (problem.sense, problem.costs.tolist()) == ("max", costs)
        words = answer if isinstance(answer, list) else [answer]
        assert (
            command("convert", path, "out.json", f"--{option.replace('_', '-')}", *words).code == 0
        )
        assert ig.read_instances("out.json")[0].costs.tolist() == costs


def test_parameters():
    paper = {"population": 5, "generations": 6, "clones": 7, "diversity_threshold": 0.5}
    paper |= {"init": "feasible", "lightest_agents": 3, "local_search": False}
    enhanced = {"plans": 5, "min_distance": 0.5, "generations": 6}
    for kind, method, values in (
        (ig.PaperParams, "paper", paper),
        (ig.EnhancedParams, "enhanced", enhanced),
    ):
        params = kind(**values)
        assert params.method == method
        assert {name: getattr(params, name) for name in values} == values
    assert ig.EnhancedParams(**enhanced).least_moves(10) == 5


def test_a_result_and_its_plans(result):
    assert has(result, RESULT)
    assert (result.method, result.seed, result.reason) == ("enhanced", 1, None)
    assert result.status in ("optimal", "feasible")
    assert result.stopped_by in ("generations", "settled")
    assert result.bound <= 15
    assert result.gap >= 0
    assert problem_data(result.problem) == problem_data(SMALL)
    assert holds(result.history.dtype.names, HISTORY)
    assert result.history[-1]["generation"] == result.generations
    assert result.history[-1]["best"] == 15
    best = result.best
    assert best == result.plans[0]
    assert has(best, PLAN)
    assert (best.objective, best.assignment, best.loads, best.feasible) == (
        15,
        BEST,
        (2, 4, 2),
        True,
    )
    assert best.agent_names(problem=SMALL) == BEST_NAMES
    assert best.distance(other=ig.Plan(18, (1, 1, 2, 1, -1), (0, 6, 2))) == pytest.approx(0.2)
    objectives = [plan.objective for plan in result.plans]
    assert objectives == sorted(objectives)


def test_a_run_is_stepped_changed_saved_and_resumed():
    params = ig.PaperParams(population=8, generations=6)
    run = ig.Run(SMALL, params, seed=1, threads=1, cancel=threading.Event())
    run.step()
    run.change(clones=3, diversity_threshold=0.5, local_search=False)
    run.step()
    assert not run.finished
    assert run.snapshot().stopped_by is None
    assert run.snapshot().generations == run.history[-1]["generation"]
    assert not any(plan.feasible for plan in run.infeasible_antibodies(most=3))
    ig.save_run("run.igap", run, [ig.Scenario(agents_out=["A"])])
    saved = ig.load_run("run.igap")
    assert saved.result.plans == run.snapshot().plans
    assert saved.scenarios[0].apply(SMALL).forbidden[0].all()
    resumed = saved.resume(generations=6, time_limit=60, target=0, threads=1).finish()
    assert resumed.plans == run.finish().plans
    assert (run.finished, resumed.generations, resumed.stopped_by) == (True, 6, "generations")


def test_each_way_to_stop():
    endless = ig.PaperParams(generations=100_000)
    assert ig.solve(SMALL, endless, time_limit=0.02).stopped_by == "time"
    assert ig.solve(SMALL, endless, target=100).stopped_by == "target"
    run = ig.Run(SMALL, endless)
    run.stop()
    assert run.finish().stopped_by == "request"
    run = ig.Run(SMALL, endless, cancel=(cancel := threading.Event()))
    cancel.set()
    assert run.finish().stopped_by == "request"


def test_a_scenario():
    scenario = ig.Scenario(
        agents_out=["A"],
        capacities={1: 4},
        forbidden=[("v", "B")],
        pinned=[(1, 2)],
        cancelled=["x"],
    )
    assert has(scenario, "agents_out capacities forbidden pinned cancelled")
    changed = scenario.apply(problem=SMALL)
    assert changed.forbidden[0].all()
    assert changed.forbidden[1, :2].all()
    assert (changed.capacities[1], changed.penalties[2]) == (4, 0)


def test_what_if_and_replanning(result):
    outlook = ig.what_if(result, ig.Scenario(capacities={"A": 2}), result.best)
    assert outlook.holding[0] == 0
    assert (outlook.best.plan.assignment, outlook.best.extra_cost) == (BEST, 0)
    assert list(outlook.best.moves) == []
    assert outlook.problem.capacities[0] == 2
    assert ig.what_if(result, ig.Scenario(agents_out=["A", "B"])).best is None

    options = {"max_moves": 1, "time_limit": 0.3, "seed": 2, "threads": 1}
    scenario = ig.Scenario(agents_out=["A"])
    (fallback,) = ig.replan(result, scenario, result.best, **options, cancel=threading.Event())
    assert (fallback.plan.objective, fallback.extra_cost) == (18, 3)
    (move,) = fallback.moves
    assert tuple(move) == (move.task, move.old_agent, move.new_agent) == (0, 0, 1)


def test_the_contingency_table_and_the_report(result):
    table = ig.contingency_table(result, result.best, cut=0.5)
    assert {entry.kind for entry in table} >= {"pair", "cut", "out"}
    for entry in table:
        assert isinstance(entry.description, str)
        assert isinstance(entry.scenario, ig.Scenario)
        assert has(entry, "fallback extra_cost moves")
        if entry.fallback is not None:
            assert entry.extra_cost == result.plans[entry.fallback].objective - 15
            assert 0 <= entry.moves <= 5
    ig.write_report("report.xlsx", result, result.best, cut=0.5)
    assert is_workbook("report.xlsx")


def test_remedies_and_the_exact_check(result):
    remedies = ig.find_remedies(OVERFULL, time_limit=1, threads=1, cancel=threading.Event())
    assert remedies.extra_capacity == {0: 2}
    assert list(remedies.leave_out) in ([0], [1])
    checked = ig.certify(result, time_limit=30, cancel=threading.Event())
    assert isinstance(checked, ig.Result)
    assert (checked.status, checked.bound, checked.gap) == ("optimal", 15, 0)


def test_an_experiment():
    settings = ig.configurations("paper", generations=3, clones=[2, 4], time_limit=60)
    assert [(each.params.clones, each.time_limit) for each in settings] == [(2, 60), (4, 60)]
    experiment = ig.Experiment([SMALL], settings, seeds=range(1, 3))
    assert has(experiment, "problems configurations seeds labels jobs identity")
    assert len(experiment) == 4
    assert list(ig.Experiment([SMALL], settings).seeds) == list(range(1, 31))
    reports = []
    options = {"workers": 1, "scheduler": None, "progress": reports.append}
    trials = ig.run_experiment(experiment, "runs.csv", **options, cancel=threading.Event())
    assert [(trial.run, trial.seed) for trial in trials] == [(1, 1), (2, 2), (3, 1), (4, 2)]
    assert [trial.configuration for trial in trials[::2]] == [each.label for each in settings]
    assert has(trials[0], TRIAL)
    assert has(trials[0].improvements[-1], "generation seconds best")
    assert (reports[-1].done, reports[-1].total) == (4, 4)
    assert has(reports[-1], "seconds_left new")


def test_the_keys_of_an_experiments_file():
    design = 'problems = ["small.json"]\nruns = 3\nsense = "max"\n\n[[configuration]]\n'
    Path("study.toml").write_text(f'{design}name = "one"\nmethod = "enhanced"\ntime_limit = 1\n')
    experiment = ig.read_experiment("study.toml")
    assert (list(experiment.seeds), experiment.labels) == ([1, 2, 3], ["one"])
    assert (experiment.problems[0].sense, experiment.configurations[0].time_limit) == ("max", 1)


@pytest.mark.parametrize("name", FLAGS)
def test_every_command_has_its_flags(command, name):
    outcome = command(name, "--help")
    assert outcome.code == 0
    assert holds(re.findall(r"--[a-z-]+", outcome.out), FLAGS[name])


def test_solve(command):
    flags = "--method enhanced --plans 3 --min-distance 0.2 --time-limit 60 --threads 1 --json"
    files = "--certify --report r.xlsx --save r.igap --output r.csv --layout solutions"
    outcome = command("solve", "small.json", *QUICK, *flags.split(), *files.split())
    answer = outcome.json
    assert outcome.code == 0
    assert holds(answer, RESULT_KEYS)
    known = {"status": "optimal", "bound": 15, "gap": 0, "reason": None, "remedies": None}
    known |= {"problem": "small.json", "sense": "min", "method": "enhanced", "seed": 1}
    known |= {"best_known": None, "tasks": list("vwxyz")}
    assert {key: answer[key] for key in known} == known
    assert (answer["plans"][0]["objective"], answer["plans"][0]["assignment"]) == (15, BEST_NAMES)
    rows = read_rows(Path("r.csv"))
    assert len(rows) == len(answer["plans"]) <= 3
    assert starts_with(rows[0], ["rank", "objective", *"vwxyz"])
    assert starts_with(rows[0].values(), ["1", "15", "A", "B", "C", "B", ""])
    assert is_workbook("r.xlsx")
    assert ig.load_run("r.igap").result.best.assignment == BEST


@pytest.mark.parametrize("init", ["random", "roulette", "feasible"])
def test_the_papers_flags_choose_its_method(command, init):
    flags = "--population 30 --clones 3 --diversity-threshold 0.5 --lightest-agents 3 --target 100"
    flags += f" --init {init} --no-local-search --json"
    answer = command("solve", "small.json", *QUICK, *flags.split()).json
    assert (answer["method"], answer["stopped_by"]) == ("paper", "target")


@pytest.mark.parametrize(("sense", "value"), [("min", "cost"), ("max", "profit")])
def test_one_row_an_assignment(command, sense, value):
    Path("two.txt").write_text("2\n1 1\n7\n1\n1\n1 2\n1.5 2\n1 1\n2\n")
    flags = f"--problem 2 --sense {sense} --output r.csv --layout assignments --decimal-comma"
    assert command("solve", "two.txt", *QUICK, *flags.split()).code == 0
    first, _ = read_rows(Path("r.csv"), ";")
    assert starts_with(first, ["rank", "objective", "task", "agent", value, "weight"])
    assert starts_with(first.values(), ["1", "3,5", "1", "1", "1,5", "1"])


def test_solve_without_a_plan(command):
    outcome = command("solve", "overfull.json", *QUICK, "--json")
    answer = outcome.json
    assert (outcome.code, answer["status"], answer["plans"]) == (1, "infeasible", [])
    assert holds(answer, RESULT_KEYS)
    assert isinstance(answer["reason"], str)
    assert answer["remedies"]["extra_capacity"] == {"A": 2}
    assert answer["remedies"]["leave_out"] in (["v"], ["w"])


def test_resume(command):
    flags = "--generations 10 --time-limit 60 --target 0 --threads 1 --certify 30 --json"
    files = "--report r.xlsx --save r.igap --output r.csv --layout assignments --decimal-comma"
    before = Path("runs/paper-min.igap").read_bytes()
    outcome = command("resume", "runs/paper-min.igap", *flags.split(), *files.split())
    answer = outcome.json
    assert (outcome.code, answer["generations"], answer["status"]) == (0, 10, "optimal")
    assert holds(answer, RESULT_KEYS)
    assert answer["plans"][0]["found_by"] == "HiGHS"  # the stored run is far from the optimum
    assert Path("runs/paper-min.igap").read_bytes() == before
    assert all(Path(name).exists() for name in ("r.xlsx", "r.igap", "r.csv"))


def test_whatif(command):
    changes = "--agent-out A --capacity B 100% --capacity C 4 --forbid w C --pin x C --cancel z"
    flags = "--plan 1 --replan 0.3 --max-moves 1 --contingency --cut 0.5 --report r.xlsx --json"
    outcome = command("whatif", "small.json", *QUICK, *changes.split(), *flags.split())
    answer = outcome.json
    assert outcome.code == 0
    assert holds(answer, "sense seed tasks in_use holding best replanned contingency")
    assert (answer["in_use"]["objective"], answer["in_use"]["assignment"]) == (15, BEST_NAMES)
    (fallback,) = answer["replanned"]
    assert holds(fallback, "objective assignment extra_cost moves")
    (move,) = fallback["moves"]
    assert (move["task"], move["from"], move["to"]) == ("v", "A", "B")
    assert holds(answer["contingency"][0], "kind description fallback extra_cost moves")
    assert is_workbook("r.xlsx")


def test_whatif_exits_by_whether_a_plan_holds(command):
    outcome = command("whatif", "small.json", *QUICK, "--json")
    assert (outcome.code, outcome.json["holding"][0]) == (0, 1)
    assert holds(outcome.json["best"], "objective assignment extra_cost moves")
    assert outcome.json["contingency"]
    outcome = command(
        "whatif", "small.json", *QUICK, "--agent-out", "A", "--agent-out", "B", "--json"
    )
    assert (outcome.code, outcome.json["holding"], outcome.json["best"]) == (1, [], None)


@pytest.mark.parametrize("ending", ["xlsx", "csv", "tsv", "json", "txt"])
def test_convert(command, ending):
    assert command("convert", "overfull.json", f"out.{ending}", "--drop-names").code == 0
    (problem,) = ig.read_instances(f"out.{ending}")
    assert (problem.tasks, problem.weights.tolist()) == (("1", "2"), [[3, 4]])


def test_the_columns_of_a_saved_problem(command):
    assert command("convert", "small.json", "out.csv").code == 0
    assert holds(read_rows(Path("out.csv"))[0], "task agent cost weight capacity penalty")


def test_experiment(command):
    flags = (
        "--method both --sense min --runs 2 --generations 3 --time-limit 60 --population 8 "
        "--clones 2 --diversity-threshold 0.5 --init random --lightest-agents 2 "
        "--local-search on,off --plans 3 --min-distance 0.2 --summary summary.csv --workers 1"
    )
    assert command("experiment", "small.json", *flags.split()).code == 0
    rows = read_rows(Path("runs.csv"))
    assert len(rows) == 6
    assert starts_with(rows[0], list(read_rows(Path("experiment/runs.csv"))[0]))
    summary = "Problem,Configuration,Runs,No plan,Hits,Best,Median,Worst,Mean gap %,Seconds"
    assert {*summary.split(","), "Solutions", "Distance %"} <= set(
        read_rows(Path("summary.csv"))[0]
    )
    assert command("experiment", "small.json", *flags.split(), "--summary", "summary.tex").code == 0
    assert "tabular" in Path("summary.tex").read_text(encoding="utf-8")


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process there")
def test_a_stopped_experiment_exits_130():
    flags = "experiment small.json --method paper --generations 100000 --workers 1"
    with subprocess.Popen([sys.executable, "-m", "immunogap_app", *flags.split()]) as process:
        try:
            deadline = time.monotonic() + 120
            while not Path("runs.csv").exists():
                assert process.poll() is None and time.monotonic() < deadline
                time.sleep(0.02)
            process.send_signal(signal.SIGINT)
            assert process.wait(120) == 130
        finally:
            process.kill()


@pytest.mark.parametrize(
    "line",
    [
        "solve",
        "solve missing.txt",
        "solve small.json --clones 0",
        "solve small.json --no-such-flag",
        "resume small.json",
        "whatif small.json --agent-out nobody",
        "convert small.json out.txt",
        "experiment --paper problems",
        "experiment small.json --output experiment/runs.csv",
    ],
)
def test_bad_input_exits_2(command, line):
    assert command(*line.split()).code == 2


def test_an_internal_error_exits_3(command, monkeypatch):
    def fail(_text):
        raise RuntimeError("unforeseen")

    with monkeypatch.context() as patch:
        patch.setattr(sys.stdout, "write", fail)
        assert command("solve", "small.json", *QUICK, "--json").code == 3


def test_the_version(command):
    outcome = command("--version")
    assert outcome.code == 0
    assert re.search(r"\d+\.\d+", outcome.out)
