"""Tabs whose pages are built when first needed, so that the window does not wait for them."""

from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
from typing import Generic, TypeVar, cast

from PySide6.QtCore import QSignalBlocker, Qt, QTimer, Signal
from PySide6.QtWidgets import QTabWidget, QWidget

_Page = TypeVar("_Page", bound=QWidget, covariant=True)

_REST_MILLISECONDS = 100


class LazyTabs(QTabWidget):
    """Builds pages on demand, and ahead of it unless `is_busy`, when they take twice as long."""

    built = Signal(QWidget)

    def __init__(self, is_busy: Callable[[], bool]) -> None:
        super().__init__()
        self._is_busy = is_busy
        self._makers: dict[int, Callable[[], QWidget]] = {}
        self._steps: deque[Callable[[], object]] = deque()
        self.building_ahead = QTimer(self, interval=_REST_MILLISECONDS)
        """The timer that builds a step at a time, so that most pages are there when asked for."""
        self.building_ahead.timeout.connect(self._build_next)
        self.building_ahead.start()
        self.currentChanged.connect(self.page)

    def add(
        self, title: str, make: Callable[[], _Page], parts: Iterable[Callable[[], object]] = ()
    ) -> "Tab[_Page]":
        """Add a tab. A page that is too slow to build in one step gives cached makers of parts."""
        place = self.addTab(QWidget(), title)
        self._makers[place] = make
        self._steps += [*parts, partial(self.page, place)]
        return Tab(self, place)

    def page(self, place: int) -> QWidget | None:
        """Return the page at this place, and build it first if need be."""
        if make := self._makers.pop(place, None):
            self._put(place, page := make())
            self.built.emit(page)
        return self.widget(place)

    def _build_next(self) -> None:
        if not self._steps:
            self.building_ahead.stop()
        elif self.isVisible() and not self._is_busy():
            self._steps.popleft()()

    def _put(self, place: int, page: QWidget) -> None:
        stand_in, current, stops = self.widget(place), self.currentIndex(), _tab_stops(page)
        assert stand_in
        with QSignalBlocker(self):
            self.insertTab(place + 1, page, self.tabText(place))
            self.removeTab(place)
            self.setCurrentIndex(current)
        stand_in.deleteLater()
        # Qt puts late widgets at the end of the window's order.
        for earlier, later in zip([self.tabBar(), *stops], stops, strict=False):
            QWidget.setTabOrder(earlier, later)


class Tab(Generic[_Page]):
    """A place among the tabs. Only `page` and `show` make it build its page."""

    def __init__(self, tabs: LazyTabs, place: int) -> None:
        self._tabs, self.place = tabs, place

    @property
    def page(self) -> _Page:
        return cast(_Page, self._tabs.page(self.place))

    @property
    def is_shown(self) -> bool:
        return self._tabs.currentIndex() == self.place

    def show(self) -> None:
        """Make this the current tab."""
        self._tabs.setCurrentIndex(self.place)


def _tab_stops(page: QWidget) -> list[QWidget]:
    """Return the widgets of a page that has no parent yet, in the order of the Tab key."""
    stops, widget = [], page.nextInFocusChain()
    while widget and widget is not page:
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy():
            stops.append(widget)
        widget = widget.nextInFocusChain()
    return stops
