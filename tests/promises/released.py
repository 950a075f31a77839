"""The files that the releases stored, and public objects in the form of `expected.json`."""

import csv
import inspect
import json
import math
from pathlib import Path

import immunogap as ig

STORED = Path(__file__).parent / "stored"
STORED_2 = Path(__file__).parent / "stored_2"
HISTORY = "generation seconds best mean bound diversity feasible_share injected"
PROBLEM = "name sense agents tasks costs weights capacities forbidden penalties"
RULES = "together apart fixed_costs needs"
LIMIT = "name weights least most if_used"
PLAN = "objective assignment loads feasible found_by"
RESULT = "method seed status reason bound gap generations seconds stopped_by"
TRIAL = "run instance seed status best gap bound seconds generations set_size mean_distance"


def expected(folder=STORED):
    return json.loads((folder / "expected.json").read_text(encoding="utf-8"))


def plain(value):
    """As JSON holds it: lists for sequences and arrays, None for NaN."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    return None if isinstance(value, float) and math.isnan(value) else value


def attributes(thing, names):
    return {name: plain(getattr(thing, name)) for name in names.split()}


def problem_data(problem):
    return attributes(problem, PROBLEM)


def search_data(result):
    """What a repeated search must give again: the plans, and the history without its times."""
    columns = [name for name in HISTORY.split() if name != "seconds"]
    return {
        "plans": [attributes(plan, PLAN) for plan in result.plans],
        "history": {name: plain(result.history[name]) for name in columns},
    }


def scenario_data(scenario, problem):
    """By its effect, since a scenario may hold names or indices."""
    return attributes(scenario.apply(problem), "capacities forbidden penalties")


def run_data(result, scenarios):
    return {
        **attributes(result, RESULT),
        **search_data(result),
        "times": plain(result.history["seconds"]),
        "problem": problem_data(result.problem),
        "scenarios": [scenario_data(scenario, result.problem) for scenario in scenarios],
    }


def trial_data(trial):
    return attributes(trial, f"{TRIAL} improvements")


def read_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def ruled_problem_data(problem):
    """The problem with every rule that the second release knew."""
    limits = [attributes(limit, LIMIT) for limit in (*problem.limits, *pins_as_limits(problem))]
    return problem_data(problem) | attributes(problem, RULES) | {"limits": limits}


def pins_as_limits(problem):
    """The second release had no `pinned`, and recorded a pin among several places as a limit."""
    limits = []
    for task, agent in problem.pinned:
        if problem.needs[task] > 1:
            name = problem.tasks[problem.first_places[task]]
            weights = [float(each == name) for each in problem.tasks]
            least = [float(each == agent) for each in range(problem.agent_count)]
            title = f"Task {name} must go to {problem.agents[agent]}"
            limits.append(ig.Limit(title, weights, least=least))
    return problem.replace(limits=limits).limits if limits else ()


def in_use_data(in_use):
    return in_use and {
        "plan": attributes(in_use.plan, f"{PLAN} new_places"),
        "locked": sorted(in_use.locked),
        **attributes(in_use, "adopted before"),
    }


def saved_data(saved):
    """All that a saved run of version 2 holds for its user."""
    problem = saved.result.problem
    return run_data(saved.result, []) | {
        "problem": ruled_problem_data(problem),
        "scenarios": [ruled_problem_data(each.apply(problem)) for each in saved.scenarios],
        "in_use": in_use_data(saved.in_use),
        **attributes(saved, "name notes code"),
    }


def has(thing, names):
    return all(hasattr(thing, name) for name in names.split())


def holds(mapping, keys):
    return set(keys.split()) <= set(mapping)


def starts_with(row, columns):
    """New columns come after the old ones, for programs that read them by place."""
    return list(row)[: len(columns)] == columns


def assert_takes_the_same_arguments(present, released):
    old = inspect.signature(released).parameters
    new = inspect.signature(present)
    placed = [key for key, was in old.items() if was.kind is was.POSITIONAL_OR_KEYWORD]
    named = {key: key for key in old if key not in placed}
    assert new.bind(*placed, **named).arguments == {key: key for key in old}
    new.bind(**{key: key for key, was in old.items() if was.default is was.empty})
    for key, was in old.items():
        if isinstance(was.default, int | float | str):
            assert new.parameters[key].default == was.default


def without_times(trial):
    steps = [(generation, best) for generation, _, best in trial["improvements"]]
    return trial | {"seconds": None, "improvements": steps}
