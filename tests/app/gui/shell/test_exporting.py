from xml.etree import ElementTree

from PySide6.QtCore import QSize
from PySide6.QtGui import QImage

from immunogap_app.gui.shell.exporting.dialogs import ExportPlansDialog
from immunogap_app.gui.state.preferences.theme import DARK
from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.pictures.saving import TITLE_HEIGHT
from tests.support import INPUTS, read_csv


def test_from_open_to_export(user, tmp_path):
    user.open(INPUTS / "problem.json")
    result = user.run_to_end()
    user.will_choose(tmp_path / "plans")
    user.commands.export_plans.trigger()
    user.click(user.dialog(ExportPlansDialog).accept_button)
    header, best, *others = read_csv(tmp_path / "plans.csv")
    assert (header[2], best[1], len(others)) == ("São Paulo", "140", len(result.plans) - 1)


def test_the_selection_for_brazilian_excel(user, tmp_path):
    user.open(INPUTS / "decimals.txt")
    user.run_to_end()
    user.click_row(user.view.run.table, 2)
    user.will_choose(tmp_path / "plans.csv")
    user.commands.export_plans.trigger()
    dialog = user.dialog(ExportPlansDialog)
    choose(dialog.scope, "selected")
    choose(dialog.row_kind, "assignments")
    dialog.decimal_comma.setChecked(True)
    user.click(dialog.accept_button)
    rows = read_csv(tmp_path / "plans.csv", ";")[1:]
    assert [row[0] for row in rows] == ["3"] * 7
    assert "," in rows[0][-1]


def test_the_history_and_a_failed_write(user, tmp_path):
    user.run_to_end()
    user.will_choose(tmp_path / "history.csv")
    user.commands.export_history.trigger()
    assert [row[0] for row in read_csv(tmp_path / "history.csv")[1:]] == list(map(str, range(501)))
    user.will_choose(tmp_path / "absent" / "history.csv")
    user.commands.export_history.trigger()
    assert "cannot be written" in user.read_message()


def test_every_picture_as_png_and_svg(user, tmp_path):
    user.workspace.theme.choose("dark")
    user.run_to_end()
    user.view.tabs.setCurrentWidget(user.view.step_inside)
    user.wait(lambda: user.view.step_inside.slides)
    for name, picture in user.view.pictures().items():
        user.view.reveal(picture)
        user.qtbot.wait(20)
        if user.view.tabs.currentWidget() is user.view.whole_set:
            user.wait(lambda: user.view.whole_set.plots[0].figures.plans)
        for suffix in ("png", "svg"):
            user.will_choose(tmp_path / f"{name}.{suffix}")
            picture.actions()[0].trigger()
        image = QImage(str(tmp_path / f"{name}.png"))
        assert image.size() == (picture.picture_size() + QSize(0, TITLE_HEIGHT)) * 2
        assert image.pixelColor(image.width() - 1, 2 * TITLE_HEIGHT + 3).name() == "#ffffff", name
        assert user.workspace.theme.colours is DARK
        assert len({image.pixel(image.width() // 2, y) for y in range(image.height())}) > 2
        drawing = ElementTree.parse(tmp_path / f"{name}.svg")
        assert "paper-5x25" in [text.text for text in drawing.iterfind(".//{*}text")]
        strokes = {path.get("vector-effect") for path in drawing.iterfind(".//{*}g/{*}path")}
        assert strokes == {"none"}  # many viewers ignore any other
