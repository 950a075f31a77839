import io
import os
import subprocess
import sys

import pytest

from immunogap.experiments.running.local import _death
from immunogap.methods.own.printing import printer

# An own method needs no kernels, so its worker starts quickly.
METHOD = "def search(problem, rng):\n    print('σ')\n    yield [0]\n"
SCRIPT = """
import immunogap as ig
print("started")
(usual,) = ig.configurations("mine.py")
class Mine(type(usual)): pass
design = ig.Experiment([ig.Instance([[7]], [1], [1])], [{configuration}], [1])
if {condition}:
    print(ig.run_experiment(design, "runs.csv")[0].best)
"""
MINE = "Mine(**vars(usual))"


def run_script(folder, way, **parts):
    (folder / "mine.py").write_text(METHOD, encoding="utf-8")
    (folder / "study.py").write_text(script := SCRIPT.format(**parts))
    return subprocess.run(
        [sys.executable, way],
        input=script,
        cwd=folder,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        capture_output=True,
        text=True,
    )


def test_a_script_needs_neither_a_guard_nor_a_file(tmp_path):
    done = run_script(tmp_path, "-", configuration="usual", condition=True)
    assert (done.stdout.split(), done.stderr) == (["started", "7.0"], "\\u03c3\n")


def test_a_class_of_the_script_reaches_the_workers(tmp_path):
    done = run_script(tmp_path, "study.py", configuration=MINE, condition="__name__ == '__main__'")
    assert done.stdout.split() == ["started", "7.0"]


def test_a_class_of_an_unguarded_script_is_told_of_the_guard(tmp_path):
    done = run_script(tmp_path, "study.py", configuration=MINE, condition=True)
    assert "__main__" in done.stderr.splitlines()[-1]


@pytest.mark.skipif(sys.platform == "win32", reason="it has no signals")
def test_a_death_is_reported_by_its_cause():
    assert "Segmentation fault" in str(_death(-11))
    assert "killed" in str(_death(-9))
    assert "code 3)" in str(_death(3))
    assert "0xc0000005" in str(_death(0xC0000005))


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "utf-8"])
def test_no_stream_makes_printing_fail(monkeypatch, encoding):
    monkeypatch.setattr(sys, "stderr", stream := io.TextIOWrapper(io.BytesIO(), encoding))
    printer.get()("σ \udc80 end")
    assert stream.buffer.getvalue().endswith(b"end")
    stream.close()
    printer.get()("σ")
    monkeypatch.setattr(sys, "stderr", None)
    printer.get()("σ")
