import numpy as np

from immunogap.compiled.jit import kernel
from immunogap.paper.antibodies import Antibodies
from immunogap.paper.generation import feasible_costs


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
