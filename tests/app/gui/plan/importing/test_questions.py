import scipy.io

from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.reading_question import ReadingQuestion


def test_the_window_asks_what_a_file_leaves_open(user, tmp_path):
    scipy.io.savemat(
        tmp_path / "p.mat", {"X": [[1, 2], [3, 4]], "Y": [[1, 1], [1, 1]], "z": [5, 6]}
    )
    user.open(tmp_path / "p.mat")
    for answers in (["X", "Y", "z"], ["columns"]):
        dialog = user.dialog(ReadingQuestion)
        for box, answer in zip(dialog.boxes, answers, strict=True):
            choose(box, answer)
        user.click(dialog.accept_button)
        user.wait_for_loading()
    assert user.document.problem.costs.tolist() == [[1, 3], [2, 4]]
