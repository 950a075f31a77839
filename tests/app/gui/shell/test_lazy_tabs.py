"""Pages are built late, and must behave as if they had been there all along."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QMenu, QSplitter

from immunogap_app.gui.widgets.page import Page


def built(user):
    tabs = user.view.tabs
    return [tabs.tabText(p) for p in range(tabs.count()) if tabs.widget(p).children()]


def test_a_click_builds_a_page_and_the_others_follow_unasked(user):
    tabs, bar = user.view.tabs, user.view.tabs.tabBar()
    assert built(user) == ["Search"]
    user.qtbot.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(1).center())
    assert built(user) == ["What if", "Search"]
    assert user.view.what_if.isVisible()
    tabs.building_ahead.start(0)
    user.wait(lambda: not tabs.building_ahead.isActive())
    assert len(built(user)) == tabs.count() == 7
    assert [page for page in tabs.findChildren(Page) if page.isVisible()] == [user.view.what_if]


def test_the_tab_key_goes_from_the_tabs_into_a_late_page(user):
    page, tabs = user.view.what_if, user.view.tabs
    tabs.setCurrentWidget(page)
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)
    tabs.setFocus()
    for expected in (page.scenario.kind, page.scenario.agent, page.scenario.add):
        user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        assert QApplication.focusWidget() is expected


def test_a_late_page_keeps_its_layout_through_a_start_without_it(launch):
    first = launch()
    first.view.plan.findChild(QSplitter).setHandleWidth(13)
    first.window.close()
    launch().window.close()
    assert launch().view.plan.findChild(QSplitter).handleWidth() == 13


def test_the_menu_offers_the_pictures_of_pages_not_yet_built(user):
    menu = next(m for m in user.window.findChildren(QMenu) if m.title() == "Export &picture")
    for _ in range(2):
        menu.aboutToShow.emit()
    titles = [action.text() for action in menu.actions()]
    assert [titles.count(title) for title in ("Matrix D…", "Clones…", "Solution…")] == [1, 1, 1]
