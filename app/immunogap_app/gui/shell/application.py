"""Starts Qt and shows the window."""

import os
import signal
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from immunogap_app.gui.shell.window_owner import WindowOwner
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.widgets.theme import application_icon


def create_application() -> QApplication:
    """Make the one `QApplication`, with its name and icon."""
    application = QApplication(sys.argv[:1])
    application.setApplicationName("ImmunoGAP")
    application.setWindowIcon(application_icon())
    # Qt gives up the GIL at many calls; by default each wait to get it back could last 5 ms.
    sys.setswitchinterval(0.0002)
    return application


def run_window(file: Path | None) -> int:
    """Show the window, with this file open if one is given, and return the exit code."""
    application = create_application()
    settings = QSettings(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, "immunogap", "window"
    )
    owner = WindowOwner(settings, file)
    sys.excepthook = lambda _kind, error, _trace: owner.workspace.report(error)

    # Python handles a signal only when it next runs, so something has to wake it.
    signal.signal(signal.SIGINT, lambda *_: owner.window.close())
    heartbeat = QTimer(interval=200)
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()

    code = application.exec()
    settings.sync()
    ended = owner.workspace.search.shut_down(wait_seconds=1)
    if not ended or any(thread.name == Background.THREAD_NAME for thread in threading.enumerate()):
        os._exit(code)  # compiling cannot be interrupted, and nobody is waiting for its result
    return code
