"""With a real scheduler and two worker processes, all on loopback."""

import ctypes
import json
import os
import socket
import subprocess
import sys
import threading
import time

import pytest

import immunogap as ig
from tests.solver.experiments.test_running import untimed
from tests.support import read_csv

pytestmark = pytest.mark.skipif(
    sys.platform == "win32" and hasattr(ctypes.cdll.ntdll, "wine_get_version"),
    reason="Dask's scheduler and client never answer under Wine 8",
)

EXPERIMENT = ig.Experiment(
    [ig.generate("D", 5, 40, seed=1)],
    [*ig.configurations("paper", generations=300), *ig.configurations("enhanced", generations=5)],
    range(1, 13),
)


@pytest.fixture
def cluster(tmp_path):
    processes = []

    def start(*arguments, **environment):
        command = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
        ]
        command += ["--dashboard-address", "127.0.0.1:0"]
        output = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        processes.append(
            subprocess.Popen(command, cwd=tmp_path, env=os.environ | environment, **output)
        )
        return processes[-1]

    def add_worker(**environment):
        return start("worker", address, "--nthreads", "1", "--no-nanny", **environment)

    note = tmp_path / "scheduler.json"
    try:
        scheduler = start("scheduler", "--port", "0", "--scheduler-file", note)
        while not (note.exists() and note.read_text().endswith("}")):
            assert scheduler.poll() is None
            time.sleep(0.1)
        address = json.loads(note.read_text())["address"]
        yield address, add_worker, scheduler
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_killed_worker_costs_nothing_and_a_killed_scheduler_one_message(
    cluster, tmp_path, caplog
):
    from distributed import Client

    local = ig.run_experiment(EXPERIMENT, tmp_path / "local.csv")
    address, add_worker, scheduler = cluster
    victim, _ = add_worker(), add_worker()
    with Client(address) as client:
        client.wait_for_workers(2, timeout=60)

    def kill_midway(progress):
        if progress.done == 6:
            victim.kill()

    remote = ig.run_experiment(
        EXPERIMENT, tmp_path / "runs.csv", scheduler=address, progress=kill_midway
    )
    assert victim.poll() is not None
    assert untimed(remote) == untimed(local)

    victim, logged = scheduler, len(caplog.records)
    with pytest.raises(ig.ImmunoGapError, match=r"scheduler at .* was lost"):
        ig.run_experiment(EXPERIMENT, tmp_path / "cut.csv", scheduler=address, progress=kill_midway)
    assert len(read_csv(tmp_path / "cut.csv")) > 6
    assert caplog.records[logged:] == []


def test_a_worker_with_another_version_is_named(cluster, tmp_path):
    record = tmp_path / "other" / "immunogap-9.9.dist-info"
    record.mkdir(parents=True)
    (record / "METADATA").write_text("Name: immunogap\nVersion: 9.9\n")
    address, add_worker, _ = cluster
    add_worker(PYTHONPATH=str(record.parent))
    with pytest.raises(ig.ImmunoGapError, match=r"immunogap is 9\.9 on tcp://127\.0\.0\.1"):
        ig.run_experiment(EXPERIMENT, tmp_path / "runs.csv", scheduler=address)


@pytest.mark.parametrize("listens", [False, True])
def test_an_unreachable_scheduler_is_explained(tmp_path, monkeypatch, listens):
    monkeypatch.setattr("immunogap.experiments.running.cluster._CONNECT_SECONDS", 0.1)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        if listens:
            deaf.listen()
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(ig.ImmunoGapError, match="No Dask scheduler answers"):
            ig.run_experiment(EXPERIMENT, tmp_path / "runs.csv", scheduler=address)


def test_an_own_method_travels_as_text_and_its_endless_loop_is_stopped(cluster, tmp_path):
    address, add_worker, _ = cluster
    add_worker()
    file, mark, cancel = tmp_path / "mine.py", tmp_path / "looping", threading.Event()
    file.write_text(
        "def search(problem, rng, *, loop=False):\n"
        f"    while loop: open({str(mark)!r}, 'w').close()\n"
        "    yield rng.integers(2, size=(9, 2))\n"
    )
    problems = [ig.Instance([[1, 2], [2, 1]], [1, 1], [2, 2])]
    endless, sound = (
        ig.Experiment(problems, ig.configurations(file, generations=5, loop=loop), [1])
        for loop in (True, False)
    )
    file.unlink()
    cancel.is_set = mark.exists
    assert ig.run_experiment(endless, tmp_path / "a.csv", scheduler=address, cancel=cancel) == []
    (trial,) = ig.run_experiment(sound, tmp_path / "b.csv", scheduler=address)
    assert trial.best == 2
