"""The toolbar: files, the run controls and the speed."""

import math

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QLabel, QSlider, QToolBar, QToolButton

from immunogap.language import tr
from immunogap_app.gui.shell.controls.commands import Commands
from immunogap_app.gui.state.search.runner import PACES
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.messages import tooltip


class RunToolbar(QToolBar):
    """Holds the commonest actions, and the slider and the actions that set the run's pace."""

    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(movable=False, iconSize=QSize(20, 20))
        self._search = workspace.search
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.addActions([commands.open, commands.new, commands.edit])
        self.addSeparator()
        self.addActions([commands.run, commands.step, commands.stop, commands.reset])
        # Run is wide enough for any of its labels, so that its neighbours stay under the mouse.
        labels = tr("&Run"), tr("&Pause"), tr("&Replay")
        widest = max(map(self.fontMetrics().horizontalAdvance, labels))
        self.widgetForAction(commands.run).setMinimumWidth(widest + 40)
        self.addSeparator()

        self.speed = QSlider(Qt.Orientation.Horizontal)
        self.speed.setMaximum(len(PACES) - 1)
        self.speed.setPageStep(1)
        self.speed.setFixedWidth(96)
        self.speed.setAccessibleName(tr("Speed"))
        self.speed.setToolTip(tooltip(tr("How fast to play the run. It never changes the result.")))
        self._reading = QLabel(indent=8)
        self._reading.setMinimumWidth(self.fontMetrics().horizontalAdvance(self._text(1000)) + 20)
        self.addWidget(QLabel(tr("Speed"), margin=6))
        self.addWidget(self.speed)
        self.addWidget(self._reading)
        self.addSeparator()
        self.addAction(commands.export)
        export = self.widgetForAction(commands.export)
        assert isinstance(export, QToolButton)
        export.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

        self.faster = make_action(self, tr("&Faster"), lambda: self._shift(1), "F8")
        self.slower = make_action(self, tr("S&lower"), lambda: self._shift(-1), "F7")
        self.speed.valueChanged.connect(self._set_pace)
        workspace.store.watch(self._show_pace, "settings")  # each method has its own pace
        self._show_pace()

    def _shift(self, notches: int) -> None:
        self.speed.setValue(self.speed.value() + notches)

    def _set_pace(self, place: int) -> None:
        self._search.set_pace(PACES[place])
        self._show_pace()

    def _show_pace(self) -> None:
        self.speed.setValue(PACES.index(self._search.pace))
        self._reading.setText(self._text(self._search.pace))

    @staticmethod
    def _text(pace: float) -> str:
        return tr("full speed") if math.isinf(pace) else tr("{pace:g} generations/s", pace=pace)
