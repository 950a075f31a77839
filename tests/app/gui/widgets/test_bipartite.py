import itertools

import numpy as np
from PySide6.QtCore import QPointF

import immunogap as ig
from immunogap.problem.checking import evaluate
from immunogap_app.gui.state.preferences.theme import LIGHT
from immunogap_app.gui.widgets.bipartite.layout import lay_out
from immunogap_app.gui.widgets.messages import tooltip


def test_edges_never_cross():
    problem = ig.generate("C", 7, 40, seed=1)
    (plan,) = evaluate(problem, np.random.default_rng(1).integers(7, size=40))
    layout = lay_out(problem, plan, None)
    edges = [(layout.task_rows[t], layout.agent_rows[a]) for t, a in enumerate(plan.assignment)]
    assert all((a[0] - b[0]) * (a[1] - b[1]) >= 0 for a, b in itertools.combinations(edges, 2))
    assert len(set(layout.task_rows)) == 40


def test_hover_tells_cost_and_weight(user, tiny):
    view = user.view.plan_panel.view
    view.show_plans(tiny, evaluate(tiny, [0, 1, 2, 1]))
    told = {tuple(view.describe(QPointF(20, y))) for y in range(0, view.height(), 4)}
    assert ("Task 3", "on agent C: cost 3, weight 2") in told


def test_only_overload_is_painted_in_the_danger_colour(user, tiny):
    view = user.view.plan_panel.view

    def has_danger(assignment):
        view.show_plans(tiny, evaluate(tiny, assignment))
        pixels = np.frombuffer((image := view.grab().toImage()).constBits(), np.uint32)
        return image and (pixels & 0xFFFFFF == int(LIGHT.danger[1:], 16)).any()

    assert has_danger([0, 1, 2, 0])
    assert not has_danger([0, 1, 2, 1])


def test_zooming_makes_a_large_problem_legible(user):
    user.set_problem(ig.generate("C", 80, 1600, seed=1))
    panel = user.view.plan_panel
    for _ in range(12):
        panel.zoom_actions[0].trigger()
    assert panel.view.drawing().row_height > 14
    panel.zoom_actions[2].trigger()
    assert panel.view.verticalScrollBar().maximum() == 0


def test_names_stay_text_in_tooltips():
    assert "&lt;img src=x&gt;" in tooltip("<img src=x>")
