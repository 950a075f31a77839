"""Does a slow job on another thread, while the window stays alive behind a dialog."""

import threading
from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from immunogap.language import tr
from immunogap_app.gui.state.jobs.background import Background

_UNNOTICED_SECONDS = 0.08
_POLL_MILLISECONDS = 30


class _Cancelled(Exception):
    """Ends a job that the user no longer wants."""


class _Job(threading.Thread):
    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__(name=Background.THREAD_NAME, daemon=True)
        self._work = work
        self.is_cancelled = False
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self._work()
        except Exception as error:
            self.error = error


def stop_if_cancelled() -> None:
    """End the calling job if the user has cancelled it. A job calls this between its steps."""
    job = threading.current_thread()
    if isinstance(job, _Job) and job.is_cancelled:
        raise _Cancelled


def wait_for(
    parent: QWidget, text: str, work: Callable[[], object], *, cancellable: bool = False
) -> bool:
    """Do work that touches no widget, and return whether it was done. Its error is raised here."""
    job = _Job(work)
    job.start()
    job.join(_UNNOTICED_SECONDS)
    if job.is_alive():
        _show_until_done(parent, text, job, cancellable)
    if job.error and not isinstance(job.error, _Cancelled):
        raise job.error
    return not (job.error or job.is_alive())


def _show_until_done(parent: QWidget, text: str, job: _Job, cancellable: bool) -> None:
    dialog = QProgressDialog(text, tr("Cancel"), 0, 0, parent)
    dialog.setWindowTitle("ImmunoGAP")
    if not cancellable:
        dialog.setCancelButton(None)

    def close_if_done() -> None:
        if not job.is_alive():
            dialog.accept()

    timer = QTimer(dialog, interval=_POLL_MILLISECONDS)
    timer.timeout.connect(close_if_done)
    timer.start()
    dialog.exec()
    # Escape closes the dialog, but only the closing of the window gives up waiting for the job.
    job.is_cancelled = cancellable
    while job.is_alive() and parent.isVisible():
        dialog.exec()
    timer.stop()
    dialog.deleteLater()
