import runpy
import subprocess
import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from immunogap_app import desktop
from immunogap_app.cli.commands.window import require_desktop
from tests.support import ROOT

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems have a display")


@linux_only
def test_without_a_display_it_points_to_solve(command, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    outcome = command()
    assert outcome.code == 2
    assert "no display" in outcome.err
    assert "immunogap solve FILE" in outcome.err


@linux_only
def test_a_missing_library_gets_the_exact_command(command, monkeypatch):
    monkeypatch.setattr(desktop, "_loads", lambda library: library != "libEGL.so.1")
    assert "sudo apt-get install libegl1\n" in command().err


def test_a_mistyped_command_does_not_open_the_window(command):
    assert "no such file or command" in command("slove").err


def test_the_command_starts_without_qt_or_numba():
    check = "import sys, immunogap_app.cli.main; print({'PySide6', 'numba'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"


def test_the_window_does_not_wait_for_the_solvers_libraries():
    slow = "{'numba', 'scipy.stats', 'highspy', 'distributed'}"
    check = f"import sys, immunogap_app.gui.shell.application; print({slow} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", check], text=True).strip() == "set()"


@pytest.mark.parametrize("fault", [None, FileNotFoundError])
def test_on_windows_the_systems_icu_is_loaded_before_qt(monkeypatch, fault):
    monkeypatch.setattr(desktop, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(desktop.ctypes, "WinDLL", load := Mock(side_effect=fault), raising=False)
    require_desktop(None)
    load.assert_called_once_with("icuuc.dll", winmode=0x800)


def test_a_build_takes_no_other_programs_icu():
    is_foreign = runpy.run_path(str(ROOT / "packaging" / "icu.py"))["is_foreign_icu"]
    for name in ("icuuc.dll", "ICUUC73.DLL", "icudt73.dll"):
        assert is_foreign(rf"C:\anaconda3\Library\bin\{name}")
    assert not is_foreign(r"C:\anaconda3\Lib\site-packages\PySide6\icuuc.dll")
    assert not is_foreign("/venv/PySide6/Qt/lib/libicuuc.so.73")
