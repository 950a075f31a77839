import shutil

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from immunogap.formats.problems import download
from immunogap_app.gui.plan.importing.new_problem import NewProblemDialog
from immunogap_app.gui.state.preferences.theme import DARK
from immunogap_app.gui.widgets.fields import choose
from tests.support import INPUTS


def find(user, text):
    return user.window.library_panel.tree.findItems(text, Qt.MatchFlag.MatchRecursive)


def click_item(user, text):
    tree, item = user.window.library_panel.tree, find(user, text)[0]
    tree.scrollToItem(item)
    spot = tree.visualItemRect(item).center()
    user.qtbot.mouseClick(tree.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    user.wait_for_loading()


def test_a_bad_file_gets_a_message_and_loses_nothing(user):
    result = user.run_to_end()
    user.open(INPUTS / "cut-short.txt")
    assert "45 numbers were expected" in user.read_message()
    assert user.search.moment.result is result


def test_a_folder_and_the_second_problem_of_a_file(user):
    user.will_choose(INPUTS)
    user.commands.add_folder.trigger()
    click_item(user, "titled")
    click_item(user, "titled.txt #2")
    assert user.run_to_end().best.objective == 233


def test_dropping_a_file_opens_it(user):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(INPUTS / "tabs.txt"))])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *buttons))
    user.wait_for_loading()
    assert user.view.name.text() == "tabs.txt"


def test_a_new_problem(user):
    user.press(user.commands.new)
    dialog = user.dialog(NewProblemDialog)
    choose(dialog.kind, "D")
    dialog.tasks.setValue(44)
    user.click(dialog.accept_button)
    user.wait_for_loading()
    assert user.document.problem.name == "D-5x44-seed1"


def test_getting_the_or_library(user, orlib_server, public_data, monkeypatch):
    url, served = orlib_server
    monkeypatch.setattr(download, "ORLIB_URL", url)
    user.commands.get_orlib.trigger()
    assert "could not be fetched" in user.read_message()
    for path in (public_data / "orlib").iterdir():
        shutil.copyfile(path, served / path.name)
    user.commands.get_orlib.trigger()
    user.wait(lambda: find(user, "gapd"))
    click_item(user, "gap12")
    assert "known optimum 1451" in user.view.facts.text()


def test_recent_files_theme_and_layout_are_remembered(launch):
    first = launch()
    first.open(INPUTS / "tabs.txt")
    first.workspace.theme.choose("dark")
    usual = first.view.sizes()
    first.view.setSizes([usual[0] + 100, usual[1] - 100])  # away from the tabs' least width
    sizes = first.view.sizes()
    assert sizes[0] > usual[0] + 50
    first.window.close()
    second = launch()
    assert find(second, "tabs.txt")
    assert second.workspace.theme.colours is DARK
    second.qtbot.waitUntil(lambda: abs(second.view.sizes()[0] - sizes[0]) < 20)
