"""What the second release added to the interface keeps working. Do not adapt these to the code.

Anything may be added. No test depends on wording, or on what a seed happens to give.
"""

import inspect
import re
import warnings
from pathlib import Path

import numpy as np
import pytest

import immunogap as ig
from tests.promises.released import (
    LIMIT,
    STORED_2,
    assert_takes_the_same_arguments,
    has,
    holds,
    read_rows,
    starts_with,
)


class Released:
    """Each callable that was new or gained arguments, as the release took them."""

    def Instance(
        costs,
        weights=None,
        capacities=None,
        sense="min",
        *,
        agents=None,
        tasks=None,
        forbidden=None,
        penalties=None,
        name="",
        limits=None,
        together=None,
        apart=None,
        fixed_costs=None,
        needs=None,
    ): ...
    def Limit(name, weights=None, *, least=None, most=None, if_used=False): ...
    def Plan(objective, assignment, loads, feasible=True, found_by=None, *, new_places=()): ...
    def Scenario(*, most=(), least=(), new_tasks=(), new_agents=()): ...
    def AnnealingParams(*, plans=100, generations=None, temperature=0.6, cooling=0.03): ...
    def AntsParams(*, plans=100, generations=None, ants=10, evaporation=0.1): ...
    def GeneticParams(*, plans=100, generations=None, population=100, mutations=1): ...
    def TabuParams(*, plans=100, generations=None, tenure=4, candidates=30): ...
    def contingency_table(result, in_use=None, *, cut=0.2, complete=False): ...
    def cost(problem, plans): ...
    def local_search(problem, plans, rng): ...
    def overload(problem, plans): ...
    def read_experiment(path, *, run_code=True): ...
    def read_instances(path, sense=None, *, mapping=None, forbidden_value=None, use=()): ...
    def read_method(path): ...
    def read_plan(path, problem): ...


SIGNATURES = {name: stub for name, stub in vars(Released).items() if inspect.isfunction(stub)}

READING_FLAGS = "--agents-as --decimal-mark --variables --forbidden-value --use --mapping"
METHOD_FLAGS = (
    "--set --mutations --temperature --cooling --tenure --candidates --ants --evaporation"
)
FLAGS = {
    "solve": f"{READING_FLAGS} {METHOD_FLAGS} --from --max-moves",
    "resume": "--show-code --run-code",
    "whatif": f"{READING_FLAGS} {METHOD_FLAGS} --most --least --from --complete",
    "convert": READING_FLAGS,
    "experiment": f"{READING_FLAGS} {METHOD_FLAGS} --rivals --tests --no-local-search",
}

# The best plan is A, B, then A and B: 1 + 4 + 6 + 3, and 2 for using A, make 16.
TEACHING = ig.Instance(
    [[1, 2, 6], [4, 4, 3]],
    agents=["A", "B"],
    tasks=["u", "v", "w"],
    limits=[ig.Limit("hours", [4, 3, 2], least=5, most=6)],
    apart=[["u", "v"]],
    fixed_costs=[2, 0],
    needs=[1, 1, 2],
)
BEST = (0, 1, 0, 1)
SHORT = ig.Instance([[1, 2]], agents=["A"], limits=[ig.Limit("hours", [3, 4], most=5)])
QUICK = ("--seed", 1, "--generations", 10)


@pytest.fixture
def stored():
    return STORED_2


@pytest.fixture(scope="module")
def result():
    return ig.solve(TEACHING, ig.EnhancedParams(generations=10), seed=1)


@pytest.fixture(autouse=True)
def problem_files(among_copies):
    ig.write_instance("teaching.json", TEACHING)
    Path("plan.csv").write_text("task,agent\nu,B\nv,A\nw,A\nw,B\n")


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    assert name in ig.__all__
    assert_takes_the_same_arguments(getattr(ig, name), SIGNATURES[name])


def test_a_problem_with_rules(result):
    assert (TEACHING.tasks, TEACHING.task_count) == (("u", "v", "w", "w"), 4)
    assert (TEACHING.apart, TEACHING.together) == (((0, 1),), ())
    assert (TEACHING.needs.tolist(), TEACHING.fixed_costs.tolist()) == ([1, 1, 2], [2, 0])
    assert (TEACHING.first_places.tolist(), TEACHING.has_capacities) == ([0, 1, 2], False)
    (limit,) = TEACHING.limits
    assert has(limit, LIMIT)
    assert TEACHING.all_limits == (limit,)
    assert (limit.weights[1].tolist(), limit.least.tolist()) == ([4, 3, 2, 2], [5, 5])
    assert TEACHING.replace(apart=None, together=[["u", "v"]]).together == ((0, 1),)
    assert (result.status, result.best.objective, result.best.assignment) == ("optimal", 16, BEST)


def test_notes_are_warnings_and_answers_settle_a_file():
    Path("two.csv").write_text(
        "task,agent,Fuel cost,Toll cost,weight,capacity\nu,A,1,5,1,9\nu,B,99,99,1,9\n"
        "v,A,2,6,1,9\nv,B,3,7,1,9\n"
    )
    assert "InputWarning" in ig.__all__
    assert issubclass(ig.InputWarning, UserWarning)
    with warnings.catch_warnings(record=True, action="always") as caught:
        (problem,) = ig.read_instances("two.csv", use=["Toll cost"], forbidden_value=99)
    assert ig.InputWarning in [each.category for each in caught]
    assert (problem.costs[0].tolist(), problem.forbidden[1].tolist()) == ([5, 6], [True, False])


@pytest.mark.parametrize("method", ["genetic", "annealing", "tabu", "ants"])
def test_the_rivals(command, method):
    params = getattr(ig, f"{method.title()}Params")(generations=5)
    assert ig.solve(TEACHING, params, seed=1).method == params.method == method
    answer = command("solve", "teaching.json", *QUICK, "--method", method, "--json").json
    assert (answer["method"], answer["plans"][0]["objective"]) == (method, 16)


def test_an_own_method_and_its_helpers(command):
    plans = np.array([BEST, (0, 0, 0, 1)])
    assert ig.cost(TEACHING, plans).tolist() == [16, 14]
    assert (ig.overload(TEACHING, plans) > 0).tolist() == [False, True]
    assert ig.local_search(TEACHING, plans, np.random.default_rng(1)).shape == plans.shape
    assert ig.read_method("experiment/climber.py")(size=9, generations=2).size == 9
    flags = "--method", "experiment/climber.py", "--set", "size=40", "--save", "own.igap"
    assert command("solve", "teaching.json", *QUICK, *flags).code == 0
    code = Path("experiment/climber.py").read_text()
    assert command("resume", "own.igap", "--show-code") == (0, code)
    assert has(ig.load_run("own.igap"), "code in_use name notes")


def test_a_scenario_with_limits_and_additions(result):
    scenario = ig.Scenario(
        most={("hours", "A"): 9},
        least={("hours", "B"): 0},
        new_tasks={"x": {"like": "v"}},
        new_agents={"C": {"like": "B"}},
    )
    assert has(scenario, "most least new_tasks new_agents")
    changed = scenario.apply(TEACHING)
    assert (changed.tasks[-1], changed.agents[-1]) == ("x", "C")
    assert (changed.limits[0].most[0], changed.limits[0].least[1]) == (9, 0)
    plan = ig.read_plan("plan.csv", changed)
    assert (plan.assignment, plan.new_places, plan.feasible) == ((1, 0, 0, 1, -1), (4,), False)


def test_the_complete_contingency_table(result):
    table = ig.contingency_table(result, complete=True)
    assert all(has(entry, "plan nearest is_searched is_proved reason remedies") for entry in table)
    found = [entry for entry in table if entry.plan]
    assert {(entry.plan.objective, entry.extra_cost, entry.moves) for entry in found} == {
        (17, 1, 2)
    }
    assert len(found[0].nearest.moves) == 2


def test_the_remedies_for_rules(command):
    remedies = ig.find_remedies(SHORT, time_limit=0.5)
    (change,) = remedies.limit_changes
    assert tuple(change) == (change.limit, change.agent, change.amount) == (0, 0, 2)
    assert remedies.partial.assignment == (0, -1)
    clashing = ig.Instance([[1, 2]], apart=[[0, 1]])
    assert list(ig.find_remedies(clashing, time_limit=0.5).drop_groups) == ["apart"]
    ig.write_instance("short.json", SHORT)
    outcome = command("solve", "short.json", *QUICK, "--json")
    found = outcome.json["remedies"]
    assert (outcome.code, found["drop_groups"]) == (1, [])
    assert found["limit_changes"] == [{"limit": "hours", "agent": "A", "most": 2}]


@pytest.mark.parametrize("name", FLAGS)
def test_every_command_has_its_flags(command, name):
    assert holds(re.findall(r"--[a-z-]+", command(name, "--help").out), FLAGS[name])


def test_solve_with_rules(command):
    flags = "--output", "r.csv", "--layout", "assignments", "--json"
    answer = command("solve", "teaching.json", *QUICK, *flags).json
    best = answer["plans"][0]
    assert (answer["tasks"], best["assignment"]) == (list("uvww"), list("ABAB"))
    assert (best["loads"], best["fixed_cost"]) == ({"hours": {"A": 6, "B": 5}}, 2)
    assert isinstance(answer["notes"], list)
    columns = ["rank", "objective", "task", "agent", "cost", "weight", "weight_hours", "fixed_cost"]
    assert starts_with(read_rows(Path("r.csv"))[0], columns)


def test_solve_from_a_plan(command):
    flags = "--from", "plan.csv", "--max-moves", 2, "--time-limit", 0.2, "--json"
    outcome = command("solve", "teaching.json", *flags)
    answer = outcome.json
    assert (outcome.code, answer["max_moves"], answer["impasse"]) == (0, 2, None)
    keys = "objective assignment feasible new_tasks gone_tasks gone_agents broken"
    assert holds(answer["from"], keys)
    best = answer["plans"][0]
    assert (answer["from"]["objective"], best["objective"], best["extra_cost"]) == (17, 16, -1)
    assert best["moves"][0] == {"task": "u", "from": "B", "to": "A"}


def test_whatif_with_an_impasse(command):
    changes = "--most hours A 4 --least hours A 0 --from plan.csv --replan 0.1 --complete --json"
    outcome = command("whatif", "teaching.json", *QUICK, *changes.split())
    answer = outcome.json
    assert (outcome.code, answer["impasse"]["status"]) == (1, "infeasible")
    assert holds(answer, "notes")
    assert holds(answer["impasse"], "reason moves remedies")
    assert holds(answer["contingency"][0], "plan nearest proved reason remedies")


@pytest.mark.parametrize(("ending", "word"), [("lp", "Subject To"), ("mps", "ENDATA")])
def test_convert_for_another_solver(command, ending, word):
    assert command("convert", "teaching.json", f"out.{ending}").code == 0
    assert word in Path(f"out.{ending}").read_text(encoding="utf-8")


def test_the_rivals_experiment(command):
    flags = "--rivals --runs 1 --time-limit 0.02 --tests --workers 1"
    assert command("experiment", "problems/sales.json", *flags.split()).code == 0
    rows = read_rows(Path("runs.csv"))
    assert len(rows) == 6
    assert starts_with(rows[0], list(read_rows(Path("experiment/runs.csv"))[0]))
