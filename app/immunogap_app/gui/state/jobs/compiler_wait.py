"""Whether anything in the window is waiting for the compiler."""

from PySide6.QtCore import QObject, QTimer, Signal

from immunogap.compiling import WAITS
from immunogap.language import tr

_LOOK_MILLISECONDS = 150


class CompilerWait(QObject):
    """Polls for a wait, since one can begin on any thread, deep in the library."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.under_way = False
        timer = QTimer(self, interval=_LOOK_MILLISECONDS)
        timer.timeout.connect(self._look)
        timer.start()

    def text_or(self, usual: str) -> str:
        """Return the text that explains the wait while there is one, and otherwise `usual`."""
        waiting = tr("Compiling the solver. This is done once, and can take a minute or two…")
        return waiting if self.under_way else usual

    def _look(self) -> None:
        if self.under_way != WAITS.under_way:
            self.under_way = not self.under_way
            self.changed.emit()
