import os
import subprocess
import sys

import numpy as np
import pytest
from numba.core.codegen import get_host_cpu_features

from immunogap.methods.compiled import folders
from immunogap.methods.compiled.jit import kernel
from immunogap.methods.compiled.waiting import WAITS
from immunogap.methods.paper.antibodies import Antibodies, feasible_costs


def call_afresh():
    """Call a kernel as a new process would; return whether it came from the cache."""
    fresh = kernel(feasible_costs.py_func)
    numbers = np.array([4, 6])
    assert fresh(Antibodies(numbers, numbers, numbers, numbers * 0)) == (4, 5, 2)
    return bool(fresh.stats.cache_hits)


def test_a_kernel_is_compiled_once_and_a_damaged_cache_heals(tmp_path, monkeypatch):
    monkeypatch.setenv("IMMUNOGAP_CACHE_DIR", str(tmp_path))
    assert [call_afresh(), call_afresh()] == [False, True]
    for path in tmp_path.rglob("*.nb[ic]"):
        path.write_bytes(b"damaged")
    assert [call_afresh(), call_afresh()] == [False, True]


def test_an_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("IMMUNOGAP_CACHE_DIR", str(tmp_path / "file" / "cache"))
    assert not call_afresh()


def test_editing_a_callee_in_another_folder_recompiles_its_caller(tmp_path):
    (tmp_path / "toy/deep/er").mkdir(parents=True)
    opening = "from immunogap.methods.compiled.jit import inlined, kernel\n"
    (tmp_path / "toy/deep/er/caller.py").write_text(
        f"{opening}from toy.deep.middle import middle\n@kernel\ndef call(): return middle()\n"
    )
    (tmp_path / "toy/deep/middle.py").write_text(
        f"{opening}from toy.callee import callee\n@inlined\ndef middle(): return callee()\n"
    )
    script = "from toy.deep.er.caller import call; print(call(), len(call.stats.cache_hits))"

    def run_with(value):
        (tmp_path / "toy/callee.py").write_text(f"{opening}@inlined\ndef callee(): return {value}")
        environment = os.environ | {"IMMUNOGAP_CACHE_DIR": str(tmp_path / "cache")}
        command = [sys.executable, "-B", "-c", script]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    assert [run_with(1), run_with(1), run_with(2)] == [["1", "0"], ["1", "1"], ["2", "0"]]


def test_compiling_is_a_wait_and_loading_is_not(tmp_path, monkeypatch):
    monkeypatch.setenv("IMMUNOGAP_CACHE_DIR", str(tmp_path))
    waits = []
    monkeypatch.setattr(WAITS, "on_start", lambda: waits.append(True))
    call_afresh()
    assert waits and not WAITS.under_way
    waits.clear()
    call_afresh()
    assert not waits


@pytest.mark.skipif(not folders.reaches_level(get_host_cpu_features()), reason="an older processor")
def test_shipped_kernels_serve_only_a_processor_that_has_every_feature(tmp_path, monkeypatch):
    (tmp_path / "toy").mkdir()
    (tmp_path / "toy/one.py").write_text(
        "from immunogap.methods.compiled.jit import kernel\n@kernel\ndef one(): return 1\n"
    )
    script = (
        "import sys; sys._MEIPASS = '.'; from toy.one import one; "
        "print(one(), len(one.stats.cache_hits))"
    )

    def run_with(cache, **settings):
        environment = os.environ | {"IMMUNOGAP_CACHE_DIR": str(tmp_path / cache), **settings}
        command = [sys.executable, "-B", "-c", script]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    level = folders.SHIPPED_LEVEL
    run_with("build", NUMBA_CPU_NAME=level, NUMBA_CPU_FEATURES=folders.SHIPPED_FEATURES)
    (tmp_path / "immunogap_data/kernels").mkdir(parents=True)
    (tmp_path / "build/kernels").rename(tmp_path / "immunogap_data/kernels" / level)
    assert run_with("fitting") == ["1", "1"]
    assert not list(tmp_path.glob("fitting/**/*.nbc"))
    without_fma = get_host_cpu_features().replace("+fma,", "-fma,")
    assert run_with("older", NUMBA_CPU_FEATURES=without_fma) == ["1", "0"]
