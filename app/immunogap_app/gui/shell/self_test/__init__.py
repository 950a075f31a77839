"""Works the real window as a user would, so that an installation can be checked.

Between them the steps use every library that is only imported on demand, so they also show that a
trimmed build lacks nothing.
"""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QApplication

from immunogap_app.gui.shell.application import create_application
from immunogap_app.gui.shell.self_test import files, planner, researcher, student
from immunogap_app.gui.shell.self_test.user import User

# Each step starts from what the one before it left.
_STEPS = (
    student.load,
    student.step,
    student.run,
    student.check,
    student.fold_panels,
    student.text_size,
    files.export,
    files.problem_formats,
    files.matlab,
    planner.import_sheet,
    planner.rules,
    planner.move_and_undo,
    planner.why,
    planner.contingency,
    planner.replan,
    files.send_plan,
    researcher.rivals,
    researcher.experiment,
    researcher.own_method,
)


def run_self_test() -> bool:
    """Take every step in each language, print how it went, and return whether all passed."""
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    application = create_application()
    application.setQuitOnLastWindowClosed(False)
    users = []  # they are kept because their windows' threads may still be ending
    for language in student.SEARCH_TAB:
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            os.environ["IMMUNOGAP_DATA_DIR"] = folder
            QSettings.setPath(QSettings.Format.NativeFormat, QSettings.Scope.UserScope, folder)
            users.append(user := User(language, Path(folder)))
            try:
                for step in _STEPS:
                    print(f"{language} {step.__name__}: ", end="", flush=True)
                    step(user)
                    user.wait(lambda: True)  # an error on its way belongs to this step
                    print("ok", flush=True)
            except Exception as error:
                print(f"FAILED: {error}", flush=True)
                return False
            finally:
                user.leave()
    return True
