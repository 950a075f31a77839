from PySide6.QtCore import QPointF

import immunogap as ig
from immunogap.problem.checking import evaluate
from immunogap_app.gui.learn.solution_set.figures import measure_set
from immunogap_app.gui.learn.step_inside.slides import unfitness
from immunogap_app.gui.widgets.fields import choose


def test_the_rules_are_on_show(user, ruled):
    user.set_problem(ruled)
    assert "4 tasks  ·  minimise cost  ·  limits: kg, stops" in user.view.facts.text()
    assert user.run_to_end().best.assignment == (0, 0, 1, 0, 1)
    assert user.view.run.table.model().index(0, 4).data() == "A (kg 100%)"
    view = user.view.plan_panel.view
    spots = [QPointF(x, y) for x in (20, view.width() - 30) for y in range(0, view.height(), 6)]
    told = {line for spot in spots for line in view.describe(spot)}
    assert told >= {
        "on agent A: cost 2, kg 3",
        "kept together with: a",
        "kept apart from: c",
        "needs 2 different agents: A, B",
        "stops: 3, at least 2 if used",
        "unused",
        "fixed cost 30, paid if it is used",
    }
    figures = measure_set(ruled, user.search.moment)
    assert figures.frequencies.sum(axis=0).round(9).tolist() == [1, 1, 1, 2]
    assert figures.distances[0].tolist() == [figures.plans[0].distance(p) for p in figures.plans]

    page = user.view.what_if
    user.view.tabs.setCurrentWidget(page)
    assert page.scenario.task.count() == 4
    choose(page.scenario.kind, "most")
    for most in (3, 5):
        page.scenario.capacity.setValue(most)
        page.scenario.add.click()
    assert page.scenario.changes.count() == 1
    assert user.workspace.planning.case.changed.limits[0].most.tolist() == [5, 7, 8]
    user.workspace.planning.set_changes([ig.Scenario(pinned=[("d", "C")])])
    drawing = view.drawing()
    assert (len(drawing.gauges[0]), drawing.clashing) == (2, {3, 4})
    page.scenario.remove.click()
    user.view.tabs.setCurrentWidget(user.view.contingency)
    assert user.view.contingency.table.rows_model.rows


def test_unfitness_is_the_total_violation(ruled):
    (plan,) = evaluate(ruled, [0, 0, 0, 0, 1])
    assert unfitness(ruled, plan) == 4 + 1 + 1  # kg on A, stops on B, b with c


def test_the_papers_method_refuses_fixed_costs(user, ruled):
    user.set_problem(ruled)
    choose(user.window.parameters.method, "paper")
    user.press(user.commands.run)
    assert "fixed costs" in user.read_message()


def test_a_replan_has_the_headline_and_its_pick_comes_back(user, tiny):
    user.window.parameters.forms["paper"].fields["generations"].setValue(1)
    user.run_to_end()
    page, planning = user.view.what_if, user.workspace.planning
    user.view.tabs.setCurrentWidget(page)
    planning.set_changes([ig.Scenario(cancelled=[0])])
    planning.replan(None, 0.3)
    user.wait(lambda: planning.front)
    assert len(planning.front) > 1
    planning.pick(picked := planning.front[0])
    assert page.summary.text().startswith("Replanned, at ")
    user.set_problem(tiny)
    user.commands.bring_back.trigger()
    assert planning.picked is picked


def test_a_cancelled_check_says_so(user):
    user.window.parameters.forms["paper"].fields["generations"].setValue(1)
    user.run_to_end()
    user.workspace.checks.check(30)
    user.workspace.checks.cancel()
    assert user.read_message().startswith("The check was cancelled")


def test_exports_start_beside_the_open_file(user, tiny, tmp_path):
    ig.write_instance(tmp_path / "mine.json", tiny)
    user.workspace.library.open(tmp_path / "mine.json")
    user.wait_for_loading()
    assert user.workspace.settings.value("last_folder") == str(tmp_path)


def test_a_proof_is_told_while_the_set_is_built(user):
    user.set_problem(ig.generate("C", 5, 30, seed=1))
    choose(user.window.parameters.method, "enhanced")
    user.search.set_pace(25)
    user.press(user.commands.run)
    user.wait(lambda: user.search.result and user.search.result.status == "optimal")
    assert user.window.status.state.text() == "Proved optimal. Still building the set…"
