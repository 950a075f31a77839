"""The window on a 1024×768 screen."""

from itertools import combinations

import pytest
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication, QDialog, QDialogButtonBox

from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.fitting import Scrolled
from immunogap_app.gui.widgets.plot import Plot
from tests.promises.released import STORED

ROOM = QSize(1008, 688)  # less the task bar and the window's frame


def settle():
    for _ in range(4):  # a change of layout climbs one parent at a time
        QApplication.processEvents()


def shrink(user):
    user.window.resize(ROOM)
    settle()


def open_panels(user):
    return user.window.parameters.isVisible(), user.view.plan_panel.isVisible()


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_every_tab_and_the_main_dialogs_fit(launch, language):
    user = launch(language)
    user.open(STORED / "runs/paper-min.igap")
    shrink(user)
    view, commands = user.view, user.commands
    for place in range(view.tabs.count()):
        view.tabs.setCurrentIndex(place)
        settle()
        assert user.window.size() == ROOM
        assert view.tabs.size() == view.scrolled.size(), view.tabs.tabText(place)
        assert view.tabs.tabBar().sizeHint().width() <= view.tabs.width()
    assert user.window.toolbar.sizeHint().width() <= ROOM.width()

    user.will_choose(STORED / "problems/vans.xlsx")
    actions = commands.new, commands.edit, commands.manual, commands.run_notes
    actions += commands.export_plans, commands.methods.new, commands.importing.from_file
    for show in (*(action.trigger for action in actions), view.experiments.design.click):
        show()
        dialog = user.dialog(QDialog)
        assert dialog.width() <= ROOM.width() and dialog.height() <= 768, dialog
        scrolled = dialog.findChild(Scrolled)  # the tests' screen is narrower than 1024
        least = (scrolled.widget() if scrolled else dialog).minimumSizeHint()
        assert least.boundedTo(ROOM) == least, dialog
        dialog.reject()


def test_panels_fold_only_for_lack_of_room_until_the_user_chooses(launch):
    user = launch()
    settle()
    assert open_panels(user) == (True, True)
    shrink(user)
    assert open_panels(user) == (False, True)
    user.click(user.window.side_fold)
    assert open_panels(user) == (True, False)
    user.view.plan_fold.action.trigger()
    settle()
    assert open_panels(user) == (True, True)
    assert user.window.size() == ROOM
    user.click(user.window.side_fold)
    user.window.close()
    again = launch()
    settle()
    assert open_panels(again) == (False, True)


def test_the_text_size_reaches_the_plots_and_the_drawing_and_is_remembered(launch):
    user = launch()
    shrink(user)
    usual, drawn = user.view.facts.font().pointSizeF(), user.view.plan_panel.view
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)
    for _ in range(4):
        user.qtbot.keyClick(user.window, Qt.Key.Key_Plus, Qt.KeyboardModifier.ControlModifier)
    settle()
    assert user.view.facts.font().pointSizeF() == 1.75 * usual
    assert user.view.run.affinity.getAxis("left").style["tickFont"].pointSizeF() == 1.75 * usual
    assert drawn.drawing().area.width() == pytest.approx(drawn.viewport().width() / 1.75)
    assert user.window.size() == ROOM
    again = launch()
    assert again.view.facts.font().pointSizeF() == 1.75 * usual
    again.workspace.theme.text_size.reset()
    settle()
    assert again.view.facts.font().pointSizeF() == usual


@pytest.fixture
def with_large_text(launch):
    user = launch("pt_BR")
    shrink(user)
    user.workspace.theme.text_size.shift(5)
    settle()
    yield user
    user.workspace.theme.text_size.reset()


def test_a_dialog_that_large_text_makes_too_big_scrolls_above_its_buttons(with_large_text):
    user = with_large_text
    for _ in range(2):
        user.view.experiments.design.click()
        dialog = user.dialog(QDialog)
        settle()
        assert dialog.size().boundedTo(dialog.screen().size()) == dialog.size()
        (scrolled,) = dialog.findChildren(Scrolled)
        assert scrolled.horizontalScrollBar().maximum() > 0
        assert dialog.rect().contains(dialog.findChild(QDialogButtonBox).geometry())
        dialog.reject()


def test_legends_wrap_within_their_plots(with_large_text):
    view, lines = with_large_text.view, []
    for page in (view.run, view.whole_set):
        view.tabs.setCurrentWidget(page)
        settle()
        for plot in page.findChildren(Plot):
            heading = plot.plotItem.titleLabel.item
            assert plot.plotItem.width() == plot.width()
            assert plot.sceneRect().contains(heading.sceneBoundingRect())
            lines.append(heading.document().firstBlock().layout().lineCount())
    assert max(lines) > 1


def test_the_legend_of_an_experiment_follows_the_text_size(user):
    legend, size = user.view.experiments.findChild(Plot).key, user.workspace.theme.text_size
    legend.set_entries([(None, "one")])
    usual = legend.minimumHeight()
    size.shift(5)
    larger = legend.minimumHeight()
    size.reset()
    assert larger > usual == legend.minimumHeight()


def test_the_status_bar_drops_figures_rather_than_widen_the_window(with_large_text):
    user, status = with_large_text, with_large_text.window.status
    user.step_to(3)
    settle()
    assert status.best.isVisible() and not status.feasible.isVisible()
    for action in (user.window.side_fold.action, user.view.plan_fold.action, user.commands.reset):
        action.trigger()
        settle()
        assert user.window.size() == ROOM
        assert status.state.width() >= status.state.sizeHint().width()
    assert status.bring_back_button.isVisible()


def test_step_inside_keeps_its_rows_and_sentences_legible(with_large_text):
    user, page = with_large_text, with_large_text.view.step_inside
    user.view.tabs.setCurrentWidget(page)
    user.view.plan_fold.unfold()
    user.click(page.next)
    user.wait(lambda: page.slides)
    for phase in (0, 2):
        page.code.setCurrentRow(phase)
        settle()
        assert page.strips.height() > 0.9 * page.fontMetrics().height() * len(page.strips.strips)
        assert page.sentence.height() >= page.sentence.heightForWidth(page.sentence.width())
        assert page.code.width() == page.sentence.width()
        assert page.table.isVisible() == (phase == 2)


def test_search_between_both_panels_has_nothing_written_over_anything(with_large_text):
    user, page = with_large_text, with_large_text.view.run
    user.step_to(30)
    user.window.side_fold.unfold()
    user.view.plan_fold.unfold()
    settle()
    image = QImage(ROOM, QImage.Format.Format_RGB32)
    for plot in page.findChildren(Plot):
        plot.grab()  # an axis takes its height when painted, and this one may be scrolled away
        settle()
        heading = plot.plotItem.titleLabel.item.sceneBoundingRect()
        assert heading.bottom() <= plot.getViewBox().sceneBoundingRect().top() + 1
        for side in ("left", "bottom"):
            with QPainter(image) as painter:
                boxes = [text[0] for text in plot.getAxis(side).generateDrawSpecs(painter)[2]]
            assert boxes and not any(a.intersects(b) for a, b in combinations(boxes, 2))
    title = page.table.model().headerData(4, Qt.Orientation.Horizontal)
    assert page.table.columnWidth(4) > page.table.fontMetrics().horizontalAdvance(title)


def test_the_method_is_named_while_its_panel_is_folded(user):
    shrink(user)
    assert user.view.method.isVisible() and user.view.method.text() == "Method: Paper's"
    choose(user.window.parameters.method, "enhanced")
    assert user.view.method.text() == "Method: Enhanced"
