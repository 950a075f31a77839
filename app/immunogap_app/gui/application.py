"""Starts Qt and shows the window."""

import os
import signal
import sys
import threading
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from immunogap.language import install_translator
from immunogap_app.gui.main_window import MainWindow
from immunogap_app.gui.messages import error_text
from immunogap_app.gui.theme import application_icon
from immunogap_app.gui.workspace import Workspace

TRANSLATION_CONTEXT = "ImmunoGAP"


def create_application() -> QApplication:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("ImmunoGAP")
    application.setWindowIcon(application_icon())
    install_translator(partial(QCoreApplication.translate, TRANSLATION_CONTEXT))
    # Qt gives up the GIL at many calls; by default each wait to get it back could last 5 ms.
    sys.setswitchinterval(0.0002)
    return application


def run_window(file: Path | None) -> int:
    application = create_application()
    settings = QSettings(
        QSettings.Format.IniFormat, QSettings.Scope.UserScope, "immunogap", "window"
    )
    workspace = Workspace(settings)
    window = MainWindow(workspace)
    sys.excepthook = lambda _kind, error, _trace: workspace.failed.emit(error_text(error))
    workspace.library.open_at_start(file)
    window.show()
    QTimer.singleShot(0, workspace.search.warm_up)

    # Python handles a signal only when it next runs, so something has to wake it.
    signal.signal(signal.SIGINT, lambda *_: window.close())
    heartbeat = QTimer(interval=200)
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()

    code = application.exec()
    settings.sync()
    ended = workspace.search.shut_down(wait_seconds=1)
    if not ended or any(
        thread.name == "highs" or thread.name.startswith("background")
        for thread in threading.enumerate()
    ):
        os._exit(code)  # compiling and parts of HiGHS cannot be interrupted, and nobody is waiting
    return code
