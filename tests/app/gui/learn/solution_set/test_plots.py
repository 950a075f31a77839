import numpy as np
from PySide6.QtCore import QPointF, Qt

from tests.support import read_csv


def test_clicking_any_picture_of_the_set_selects_everywhere(user, tmp_path):
    plans, page = user.run_to_end().plans, user.view.whole_set
    user.view.tabs.setCurrentWidget(page)
    matrix, flat, repertoire, choices = page.plots
    user.wait(lambda: matrix.figures.plans)
    figures = matrix.figures

    def click(plot, x, y):
        user.qtbot.wait(30)
        spot = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(x, y)))
        user.qtbot.mouseClick(plot.viewport(), Qt.MouseButton.LeftButton, pos=spot)
        assert user.view.plan_panel.view.plans == user.workspace.selection.plans != []
        return user.workspace.selection.plans

    assert len(click(matrix, 10, 60)) == len(flat.marks.data) == 2
    outlier = figures.points[:, 0].argmax()
    assert click(flat, *figures.points[outlier]) == [plans[outlier]]
    assert user.view.run.table.current_row().plan == plans[outlier]
    assert click(repertoire, 5, 50)[0].assignment in map(tuple, figures.repertoire[48:51].tolist())
    agent, task = np.argwhere((figures.frequencies > 0) & (figures.frequencies < 0.3))[0]
    assert click(choices, task + 1, agent + 1)[0].assignment[task] == agent

    user.will_choose(tmp_path / "d.csv")
    user.commands.export_distances.trigger()
    assert float(read_csv(tmp_path / "d.csv")[1][3]) == plans[0].distance(plans[2])
