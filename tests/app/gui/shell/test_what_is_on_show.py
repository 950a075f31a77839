"""Exports, signs, verdicts and controls agree with what the user is looking at."""

import pytest
from PySide6.QtCore import Qt
from python_calamine import CalamineWorkbook

import immunogap as ig
from immunogap_app.gui.plan.exact_check import ExactCheckDialog
from immunogap_app.gui.shell.exporting.dialogs import ExportPlansDialog
from immunogap_app.gui.widgets.fields import choose
from tests.support import read_csv

VANS = ig.Instance(
    [[9, 9, 1, 1], [5, 5, 8, 2], [2, 3, 4, 7]],
    [[2] * 4] * 3,
    [4, 4, 5],
    "max",
    agents=["North", "South", "East"],
)


def solved(user, page, *changes):
    user.set_problem(VANS)
    user.window.parameters.forms["enhanced"].fields["plans"].setValue(3)
    result = user.run_to_end()
    assert (result.best.objective, result.status) == (33, "optimal")
    user.view.tabs.setCurrentWidget(page)
    user.workspace.planning.set_changes(list(changes))
    return result


def replan(user, most_moves=0):
    page = user.view.what_if
    page.seconds.setValue(1)
    page.max_moves.setValue(most_moves)
    user.click(page.replan)
    user.wait(lambda: not user.workspace.planning.replanning.busy)
    return page.holding.text()


def workbook(user, tmp_path):
    user.will_choose(tmp_path / "report.xlsx")
    user.commands.export_report.trigger()
    book = CalamineWorkbook.from_path(tmp_path / "report.xlsx")
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return sheets | {"Summary": dict(sheets["Summary"])}


def test_the_workbook_is_of_the_selected_plan_or_the_plan_in_use(user, tmp_path):
    plans = solved(user, user.view.run).plans
    user.click_row(user.view.run.table, 2)
    assert workbook(user, tmp_path)["Summary"]["Chosen plan"] == 3
    user.adopt(plans[1])
    for page in (user.view.what_if, user.view.contingency):
        user.view.tabs.setCurrentWidget(page)
        assert user.view.plan_panel.view.plans == [plans[1]]
        assert workbook(user, tmp_path)["Summary"]["Chosen plan"] == "The plan in use"


def test_exports_after_a_replan_are_under_the_scenario(user, tmp_path):
    solved(user, user.view.what_if, ig.Scenario(agents_out=[0]), ig.Scenario(capacities={2: 4}))
    user.commands.export_report.trigger()
    assert "No plan holds" in user.read_message()
    replan(user)
    user.qtbot.keyClick(user.view.what_if.plot, Qt.Key.Key_Right)
    assert user.view.plan_panel.title.text() == "Plan in use → 23 (-10)"
    assert user.view.what_if.plot.options.getData()[1][-1] == -10
    for page in (user.view.contingency, user.view.what_if):
        user.view.tabs.setCurrentWidget(page)
        book = workbook(user, tmp_path)
        summary = book["Summary"]
        assert (summary["Total profit"], summary["Change in profit"]) == (23, -10)
        assert summary["Best plan proved optimal"] == "No"
        assert "No plan can be better than" not in summary
        loads = [row[:3] for row in book["Plan"][1:] if row[0]]
        assert loads == [["North", 0, 0], ["South", 4, 4], ["East", 4, 4]]
        assert not any("North" in str(row) for row in book["All plans"] + book["Contingency"])
        assert book["Moves"][1:] == [["1", "North", "South"], ["2", "North", "East"]]

    user.will_choose(tmp_path / "plans.csv")
    user.commands.export_plans.trigger()
    dialog = user.dialog(ExportPlansDialog)
    choose(dialog.scope, "selected")
    user.click(dialog.accept_button)
    assert read_csv(tmp_path / "plans.csv")[1][1:] == ["23", "South", "East", "South", "East"]


def test_a_fall_in_profit_is_negative_in_the_contingency_table(user):
    page = user.view.contingency
    plans, model = solved(user, page).plans, page.table.model()
    assert model.headerData(1, Qt.Orientation.Horizontal) == "Change in profit"
    for row, entry in enumerate(model.rows):
        if entry.fallback is not None:
            change = plans[entry.fallback].objective - 33
            assert model.index(row, 1).data() == ("" if entry.is_searched else "≥ ") + f"{change:g}"
    assert min(page.chart.bars.opts["height"]) < 0


def test_replan_tells_no_plan_from_too_few_moves(user):
    # There is room for 8 in all, but for only three of the four tasks.
    solved(user, user.view.what_if, ig.Scenario(capacities={0: 3, 1: 3, 2: 3}))
    text = replan(user)
    assert text.startswith("No plan exists.")
    assert "Adding 1 of capacity would do" in user.view.what_if.remedies.text()
    assert "Leaving out 1 of the tasks would do" in user.view.what_if.remedies.text()
    user.workspace.planning.set_changes([ig.Scenario(agents_out=[0])])
    assert replan(user, 1).splitlines() == [
        "A plan exists, but it needs more moves than the 1 allowed.",
        "Allowing 2 would do.",
    ]


def test_a_crash_of_the_exact_solver_is_a_message_and_the_result_stays(user, monkeypatch):
    def crash(*_, **__):
        raise ig.ImmunoGapError("HiGHS crashed.")

    monkeypatch.setattr("immunogap_app.gui.state.planning.result_checks.certify", crash)
    result = user.run_to_end()
    user.commands.check.trigger()
    user.click(user.dialog(ExactCheckDialog).accept_button)
    assert user.read_message() == "HiGHS crashed."
    assert user.search.result is result


def test_the_two_measures_of_diversity_never_share_an_axis(user):
    page, form = user.view.run, user.window.parameters
    user.run_to_end()
    form.forms["enhanced"].fields["time_limit"].setValue(1)
    choose(form.method, "enhanced")
    user.run_to_end()
    assert (len(page.affinity.overlays), len(page.diversity.overlays)) == (1, 0)
    choose(form.method, "paper")
    form.seed.setValue(2)
    user.run_to_end()
    assert (len(page.affinity.overlays), len(page.diversity.overlays)) == (2, 1)


@pytest.mark.parametrize(("generation", "level"), [(10, 50), (20, 50), (21, 90)])
def test_looking_back_shows_the_parameters_of_that_generation(user, generation, level):
    form, line = user.window.parameters, user.view.run.diversity.threshold
    form.forms["paper"].fields["generations"].setValue(40)
    form.forms["paper"].fields["diversity_threshold"].setValue(50)
    user.step_to(20)
    form.forms["paper"].fields["diversity_threshold"].setValue(90)
    user.wait(lambda: user.document.latest.record.changes)
    user.run_to_end()
    assert [values.tolist() for values in line.getData()] == [[0, 20, 20, 40], [50, 50, 90, 90]]
    form.forms["paper"].fields["diversity_threshold"].setValue(30)
    form.seed.setValue(7)
    following = user.document.settings.params

    user.view.timeline.slider.setValue(generation)
    user.wait(lambda: user.search.looking_back)
    assert (form.forms["paper"].fields["diversity_threshold"].value(), line.getData()[1][-1]) == (
        level,
        level,
    )
    assert (form.seed.value(), form.forms["paper"].fields["diversity_threshold"].isEnabled()) == (
        1,
        False,
    )
    user.view.timeline.slider.setValue(40)
    assert (form.forms["paper"].fields["diversity_threshold"].value(), form.seed.value()) == (30, 7)
    assert (
        user.document.settings.params,
        form.forms["paper"].fields["diversity_threshold"].isEnabled(),
    ) == (
        following,
        True,
    )
