from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QToolTip

from immunogap_app.gui.plan.options_plot import OptionsPlot
from immunogap_app.gui.state.preferences.theme import DARK, LIGHT


def test_the_read_out_follows_the_pointer(user):
    user.step_to(10)
    plot, best = user.view.run.affinity, user.search.result.history["best"][7]
    place = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(7, best)))
    user.qtbot.mouseMove(plot.viewport(), place)
    user.wait(QToolTip.text)
    assert f"generation: 7<br>best: {best:g}<br>mean: " in QToolTip.text()
    assert user.view.run.diversity.read_out(50, 0) == []


def test_any_plot_reads_out_its_nearest_point(user):
    plot = OptionsPlot(user.workspace.theme)
    user.qtbot.addWidget(plot)
    plot.show_options([(1, 20), (9, 2.5)], 0, (0, 30), ("moves", "cost"))
    plot.show()
    assert plot.read_out(8.9, 2.6) == ["moves: 9", "cost: 2.5"]
    assert plot.read_out(9, 30) == []


@pytest.mark.parametrize("colours", [LIGHT, DARK], ids=["light", "dark"])
def test_agents_have_colours_of_their_own(colours):
    pixels = colours.agent_pixels(np.arange(-1, 80)).astype(int)
    assert [colours.agent(agent).getRgb() for agent in range(-1, 80)] == list(map(tuple, pixels))
    assert len(np.unique(pixels, axis=0)) == 81
    assert min(np.linalg.norm(one - other) for one, other in combinations(pixels[:21], 2)) > 40
