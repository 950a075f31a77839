"""The slider that goes back to any generation, and the buttons that play on from there."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QStyle, QToolButton, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import fill_box, whole_box
from immunogap_app.gui.widgets.fitting import ElidedLabel
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.text_size import keep_digits
from immunogap_app.gui.widgets.theme import ThemedIcon


class _JumpingSlider(QSlider):
    """A slider that jumps to a click, as in a video player, rather than a page towards it."""

    def mousePressEvent(self, event: QMouseEvent) -> None:
        handle = self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, self)
        place, span = int(event.position().x()) - handle // 2, self.width() - handle
        value = QStyle.sliderValueFromPosition(0, self.maximum(), place, span)
        self.setValue(value)
        landed = QStyle.sliderPositionFromValue(0, self.maximum(), value, span)
        # If the jump was refused, Qt would take this for a press in the groove, and repeat it.
        if self.value() == value and abs(landed - place) < handle // 2:
            super().mousePressEvent(event)  # the handle is under the pointer, so a drag may follow


class TimelineBar(QWidget):
    """The controls of the workspace's timeline, which stand under the tabs."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._search, self._timeline = workspace.search, workspace.timeline
        self.slider, self.generation = _JumpingSlider(Qt.Orientation.Horizontal), whole_box(0, 0, 0)
        self.generation.setKeyboardTracking(False)
        self.slider.setMinimumWidth(60)
        keep_digits(self.generation, 7, 28)
        self.setToolTip(tooltip(tr("Go back to any generation. The run itself does not change.")))
        self._store = workspace.store
        self.play, self.step = QToolButton(), QToolButton()
        self._play_icon = ThemedIcon(self.play, workspace.theme, "run")
        ThemedIcon(self.step, workspace.theme, "step")
        for button, name, slot in (
            (self.play, tr("Play or pause the recorded run"), self._timeline.play_or_pause),
            (self.step, tr("Show the next recorded generation"), self._timeline.step),
        ):
            button.setAccessibleName(name)
            button.setToolTip(name)
            button.clicked.connect(slot)
        self.to_end = QToolButton()
        self.to_end.setText(tr("To the end"))
        self.to_end.setToolTip(tr("Go to the last generation, which unlocks the parameters."))
        self.to_end.clicked.connect(lambda: self._timeline.go_to(self.slider.maximum()))
        title = ElidedLabel(tr("Timeline"))
        parts = title, self.play, self.step, self.slider, self.generation, self.to_end
        fill_box(QHBoxLayout(self), *parts, growing=self.slider, margins=(2, 0, 0, 0))
        for control in (self.slider, self.generation):
            control.setAccessibleName(tr("Timeline"))
            control.valueChanged.connect(self._timeline.go_to)
        self._search.moment_changed.connect(self._follow)
        self._search.consent_wanted.connect(self._let_go)
        self._timeline.changed.connect(self._show_playing)
        self._follow()
        self._show_playing()

    def _let_go(self) -> None:
        """End a drag, since a dialog that opens during one swallows the release of the button."""
        self.slider.setSliderDown(False)

    def _show_playing(self) -> None:
        self._play_icon.switch_to("pause" if self._timeline.playing else "run")

    def _follow(self) -> None:
        latest, shown = self._store.value.latest, self._search.result
        last = latest.result.generations if latest else 0
        self.setEnabled(last > 0)
        self.to_end.setEnabled(self._search.looking_back)
        self.slider.setPageStep(max(last // 10, 1))
        for control in (self.slider, self.generation):
            with QSignalBlocker(control):
                control.setMaximum(last)
                if control is self.generation or not self.slider.isSliderDown():
                    control.setValue(shown.generations if shown else 0)
