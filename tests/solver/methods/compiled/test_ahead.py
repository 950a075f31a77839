"""The children are real, and their warm-ups are toys that need no compiling."""

import os
import subprocess
import sys
import threading

import pytest

from immunogap.methods.compiled import ahead, compiler
from immunogap.methods.compiled.waiting import WAITS

TOYS = """
import os, pathlib, time
here = pathlib.Path(__file__).parent
def report(name):
    with open(here / "log", "a") as log:
        print(name, os.getpid(), file=log)
def quick(): report("quick")
def other(): report("other")
def broken(): raise RuntimeError
def held():
    while not (here / "released").exists():
        time.sleep(0.01)
    report("held")
"""


@pytest.fixture
def toys(tmp_path, monkeypatch):
    (folder := tmp_path / "toys").mkdir()
    (folder / "warm.py").write_text(TOYS)
    (folder / "log").touch()
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("IMMUNOGAP_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(ahead, "available_cores", lambda: 1)
    yield folder
    (folder / "released").touch()
    sys.modules.pop("toys", None)


def enabled():
    compilers = ahead.Compilers()
    compilers.enabled = True
    return compilers


def log_of(toys):
    return dict(line.split() for line in (toys / "log").read_text().splitlines())


def test_an_awaited_warm_up_jumps_the_queue_and_none_is_done_twice(toys, monkeypatch):
    waits, compilers = [], enabled()
    monkeypatch.setattr(WAITS, "on_start", lambda: waits.append(WAITS.under_way))
    everything = ["toys.warm:held", "toys.warm:other", "toys.warm:quick"]
    compilers.hurry(everything[:1])
    compilers.start(everything)
    compilers.wait_for(["toys.warm:quick"])
    assert (list(log_of(toys)), waits, WAITS.under_way) == (["quick"], [True], False)

    cancel = threading.Event()
    cancel.set()
    compilers.wait_for(["toys.warm:held"], cancel)
    assert not compiler.is_compiled("toys.warm:held")

    (toys / "released").touch()
    compilers.finish(everything)
    log = log_of(toys)
    assert log["held"] == log["other"] != log["quick"] != str(os.getpid())
    assert all(map(compiler.is_compiled, everything))
    (toys / "log").write_text("")
    enabled().finish(everything)
    assert not log_of(toys)


def test_a_child_that_fails_leaves_its_kernels_to_their_first_use(toys):
    enabled().finish(["toys.warm:broken", "toys.warm:quick"])
    assert not compiler.is_compiled("toys.warm:broken")
    assert compiler.is_compiled("toys.warm:quick")


def test_no_child_is_started_unasked_or_in_vain(toys, tmp_path, monkeypatch):
    ahead.Compilers().wait_for(["toys.warm:quick"])
    (tmp_path / "file").touch()
    monkeypatch.setenv("IMMUNOGAP_CACHE_DIR", str(tmp_path / "file" / "cache"))
    enabled().wait_for(["toys.warm:quick"])
    assert not log_of(toys)


def test_two_threads_may_be_the_first_to_need_numba():
    """As when Run is pressed while a new window looks for missing kernels."""
    program = """
import sys, time
from concurrent.futures import ThreadPoolExecutor
from immunogap.methods.compiled.compiler import is_shipped
from immunogap.methods.registry import load_method

with ThreadPoolExecutor(1) as pool:
    loading = pool.submit(load_method, "paper")
    while "numba" not in sys.modules and not loading.done():
        time.sleep(0.001)
    print(is_shipped(), loading.result().__name__)
"""
    said = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert said.split() == ["False", "PaperMethod"]
