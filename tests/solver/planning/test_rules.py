"""What each rule means for scenarios, replanning, remedies and the workbook."""

import pytest
from python_calamine import CalamineWorkbook

import immunogap as ig
from benchmarks.brute_force import all_plans

ONE = ig.EnhancedParams(plans=1, generations=20)


def solved(problem):
    return ig.certify(ig.solve(problem, ONE, seed=1, threads=1))


def remedy_text(problem):
    return " ".join(ig.find_remedies(problem, threads=1, time_limit=0.6).sentences(problem))


@pytest.fixture
def teachers():
    hours = ig.Limit("hours", [2, 2, 3], least=2, most=7)
    costs = [[1, 1, 1], [2, 3, 4]]
    return ig.Instance(costs, agents=["Ann", "Bob"], tasks=["x", "y", "z"], limits=[hours])


def test_an_agent_that_is_out_loses_its_least(teachers):
    assert list(all_plans(ig.Scenario(agents_out=["Bob"]).apply(teachers))) == [(0, 0, 0)]


def test_a_cancellation_can_break_a_least(teachers):
    result, scenario = solved(teachers), ig.Scenario(cancelled=["x"])
    assert ig.what_if(result, scenario).holding == []
    (option,) = ig.replan(result, scenario, time_limit=0.05)
    assert (option.plan.assignment, option.moves) == ((-1, 1, 0), [(1, 0, 1)])


@pytest.mark.parametrize(
    ("scenario", "complaint"),
    [
        (ig.Scenario(capacities={"Ann": 3}), "no capacities"),
        (ig.Scenario(most={("days", "Ann"): 3}), "no limit “days”"),
        (ig.Scenario(most={"hours": 3}), "limit, agent"),
        (ig.Scenario(least={("hours", "Ann"): -1}), "Limit “hours”: least is -1 for agent Ann"),
    ],
)
def test_a_change_without_meaning_is_refused(teachers, scenario, complaint):
    with pytest.raises(ig.InputError, match=complaint):
        scenario.apply(teachers)


def test_a_cancelled_task_leaves_its_group():
    problem = ig.Instance([[1, 1, 1], [2, 2, 2]], together=[[0, 1, 2]])
    assert set(all_plans(ig.Scenario(cancelled=[1]).apply(problem))) == {(0, -1, 0), (1, -1, 1)}


def test_a_change_to_a_task_covers_all_its_places():
    problem = ig.Instance([[1], [2], [3]], needs=2)

    def plans(**changes):
        return set(all_plans(ig.Scenario(**changes).apply(problem)))

    assert plans(forbidden=[(1, 0)]) == {(1, 2)}
    assert plans(cancelled=["1"]) == {(-1, -1)}
    assert plans(pinned=[("1", 2)]) == {(0, 2), (1, 2)}
    assert plans(pinned=[("1", 2), ("1", 0)]) == {(0, 2)}
    with pytest.raises(ig.InputError, match="cannot be pinned"):
        plans(pinned=[(0, 0), (0, 1), (0, 2)])


def test_replanning_opens_an_agent_and_counts_each_task_of_a_group():
    costs = [[1] * 6, [2] * 6, [2] * 6]
    full = ig.Limit("tasks", least=3, most=6, if_used=True)
    problem = ig.Instance(costs, limits=[full], fixed_costs=[10, 50, 30], together=[[0, 1]])
    scenario = ig.Scenario(most={("tasks", 0): 5})
    front = ig.replan(solved(problem), scenario, time_limit=1)
    assert [(len(option.moves), option.plan.objective) for option in front] == [(3, 49), (6, 42)]


def test_replanning_takes_the_largest_costs():
    problem = ig.Instance([[1, 1e15], [1e15, 0.1234567890123]], [1, 1], [2, 2])
    (option,) = ig.replan(solved(problem), ig.Scenario(agents_out=[0]), time_limit=0.05)
    assert option.plan.assignment == (1, 1)


def test_remedies_name_the_limit_and_the_agent(teachers):
    high = ig.Scenario(least={("hours", "Ann"): 9, ("hours", "Bob"): 0}, most={("hours", "Ann"): 9})
    assert remedy_text(high.apply(teachers)) == (
        "Changing the limits would do: lower the least of “hours” for Ann by 2."
    )
    low = ig.Scenario(agents_out=["Ann"], most={("hours", "Bob"): 6})
    assert "raise the most of “hours” for Bob by 1." in remedy_text(low.apply(teachers))


def test_remedies_say_when_only_a_group_is_in_the_way():
    text = remedy_text(ig.Instance([[1, 1, 1], [1, 1, 1]], None, [9, 9], apart=[[0, 1, 2]]))
    assert "Leaving out 1 of" in text
    assert text.endswith("dropping these rules would do: the tasks kept apart.")


def test_amounts_are_short_and_enough():
    assert "Adding 4.334 of" in remedy_text(ig.Instance([[1, 1]], [13 / 3, 5], [5]))
    assert "such as minutes" in remedy_text(ig.Instance([[1, 1, 1]], [5 / 3] * 3, [5]))


def test_a_load_a_last_digit_below_its_least_is_not_accepted():
    hours = ig.Limit("hours", [0.5, 0.499999999999, 0.6], least=[1, 0])
    checked = solved(ig.Instance([[1, 1, 9], [2, 2, 2]], limits=[hours]))
    assert (checked.status, checked.best.objective) == ("optimal", 11)


def test_the_workbook_adds_up_and_shows_each_limit(teachers, tmp_path):
    ig.write_report(tmp_path / "r.xlsx", solved(teachers.replace(fixed_costs=[10, 20])))
    sheet = CalamineWorkbook.from_path(tmp_path / "r.xlsx").get_sheet_by_name
    assert sum(row[2] or 0 for row in sheet("Plan").to_python()[1:]) == 34
    assert [row[:5] for row in sheet("Limits").to_python()[1:]] == [
        ["hours", "Ann", 5, 2, 7],
        ["hours", "Bob", 2, 2, 7],
    ]


def test_changes_to_limits_are_saved(teachers, tmp_path):
    run = ig.Run(teachers, ONE, seed=1)
    run.finish()
    ig.save_run(tmp_path / "r.igap", run, [ig.Scenario(least={("hours", "Bob"): 3})])
    (scenario,) = ig.load_run(tmp_path / "r.igap").scenarios
    assert scenario.apply(teachers).limits[0].least.tolist() == [2, 3]
