"""What Windows does by itself: staged on any system, and really where this is Windows."""

import errno
import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtWidgets import QMessageBox

from immunogap_app.cli.main import main
from immunogap_app.windowed import main_without_console
from tests.support import INPUTS

PROBLEM = INPUTS / "pairs.csv"
QUICK = "--method", "paper", "--generations", "2"

really = pytest.mark.skipif(sys.platform != "win32", reason="only Windows locks an open file")


@pytest.fixture
def refuse(monkeypatch):
    """Make a method of Path fail where `applies` says, although os.access allows it."""

    def refuse(method, applies):
        usual = getattr(Path, method)

        def refusing(*arguments, **named):
            if applies(*arguments):
                raise PermissionError(errno.EACCES, "Permission denied")
            return usual(*arguments, **named)

        monkeypatch.setattr(Path, method, refusing)

    return refuse


@pytest.mark.parametrize(
    "asking",
    [
        ("solve", "--output"),
        ("solve", "--report"),
        ("whatif", "--report"),
        ("experiment", "--output"),
        ("experiment", "--summary"),
    ],
)
def test_an_open_output_is_noticed_before_the_search(command, refuse, tmp_path, asking):
    (held := tmp_path / "held.csv").write_text("old")
    refuse("open", lambda path, mode="r", *_: path == held and "+" in mode)
    outcome = command(asking[0], PROBLEM, asking[1], held)
    assert (outcome.code, outcome.out, held.read_text()) == (2, "", "old")
    assert "close it" in outcome.err


def test_a_protected_folder_is_noticed_before_the_search(command, refuse, tmp_path):
    refuse("touch", lambda path: path.parent == tmp_path)
    outcome = command("solve", PROBLEM, "--output", tmp_path / "plans.csv")
    assert (outcome.code, outcome.out) == (2, "")
    assert "Permission denied" in outcome.err


def test_an_output_opened_during_the_search_loses_nothing(command, refuse, tmp_path):
    held, taken, spare = (tmp_path / f"plans{end}.csv" for end in ("", "-2", "-3"))
    for path in (held, taken):
        path.write_text("old")
    refuse("replace", lambda _, target: target == held)
    outcome = command("solve", PROBLEM, *QUICK, "--output", held, "--report", tmp_path / "r.xlsx")
    assert outcome.code == 2
    assert str(spare) in outcome.err
    assert held.read_text() == taken.read_text() == "old"
    assert outcome.out and spare.stat().st_size and (tmp_path / "r.xlsx").exists()
    assert not list(tmp_path.glob("*.tmp"))


@really
def test_an_output_that_is_really_locked_is_noticed_before_the_search(command, tmp_path):
    import _winapi

    (held := tmp_path / "held.csv").write_text("old")
    others_may_read = 1  # FILE_SHARE_READ, as Excel opens it
    access = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE
    handle = _winapi.CreateFile(str(held), access, others_may_read, 0, _winapi.OPEN_EXISTING, 0, 0)
    outcome = command("solve", PROBLEM, "--output", held)
    _winapi.CloseHandle(handle)
    assert (outcome.code, outcome.out, held.read_text()) == (2, "", "old")
    assert "close it" in outcome.err


@really
def test_an_output_that_really_cannot_be_replaced_loses_nothing(command, tmp_path):
    (held := tmp_path / "plans.csv").write_text("old")
    with held.open():  # others may still write to it, so the check before the search passes
        outcome = command("solve", PROBLEM, *QUICK, "--output", held)
    assert (outcome.code, held.read_text()) == (2, "old")
    assert "plans-2.csv" in outcome.err and (tmp_path / "plans-2.csv").stat().st_size


def test_more_workers_than_windows_allows(command, tmp_path):
    design = *QUICK, "--runs", 1, "--workers", 62, "--output", tmp_path / "runs.csv"
    assert command("experiment", PROBLEM, *design).code == 0


def test_a_closed_pipe_costs_neither_the_file_nor_an_error(tmp_path, monkeypatch):
    class Closed(io.FileIO):
        def write(self, _):
            raise OSError(errno.EINVAL, "Invalid argument")

    with Closed(tmp_path / "pipe", "w") as pipe, monkeypatch.context() as patch:
        for name in ("stdout", "stderr"):
            patch.setattr(sys, name, pipe)
        code = main(["solve", str(PROBLEM), *QUICK, "--output", str(tmp_path / "plans.csv")])
    assert code == 0
    assert (tmp_path / "plans.csv").exists()


def test_help_into_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    asking = [sys.executable, "-m", "immunogap_app", "--help"]
    ended = subprocess.run(asking, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (0, b"")


def test_wildcards_are_expanded(command, tmp_path):
    (folder := tmp_path / "week [1]").mkdir()
    shutil.copyfile(PROBLEM, folder / "a1.csv")
    shutil.copyfile(INPUTS / "forbidden.csv", folder / "b1.csv")
    (folder / "~$a1.csv").write_text("Excel's own")
    design = *QUICK, "--runs", 1, "--workers", 1, "--output", tmp_path / "runs.csv"
    assert command("experiment", folder / "*.csv", *design).code == 0
    assert len((tmp_path / "runs.csv").read_bytes().splitlines()) == 3
    assert command("convert", folder / "a?.csv", tmp_path / "a.json").code == 0
    assert "2 files match" in command("solve", folder / "*.csv").err
    assert "no file matches" in command("experiment", folder / "*.txt").err


@pytest.mark.parametrize(
    ("argument", "code", "words"),
    [("--colour", 2, "unrecognized"), ("<b>.csv", 2, "no such file"), ("--help", 0, "usage")],
)
def test_without_a_console_a_box_says_why(qapp, monkeypatch, argument, code, words):
    shown = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    assert main_without_console([argument]) == code
    assert words in shown[0]
