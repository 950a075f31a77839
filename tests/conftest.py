import os
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import immunogap as ig
from immunogap.compiling import compile_everything

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if windows := os.environ.get("WINDIR"):  # where that plug-in finds no fonts by itself
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(windows, "Fonts")))
# Many tests start a process, which would otherwise compile every module of ours again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.pop("PYTHONIOENCODING", None)  # only a worker's own start needs it: see below
os.environ["OPENBLAS_NUM_THREADS"] = "1"  # its idle threads take the other worker's core
os.environ["no_proxy"] = "127.0.0.1"
settings.register_profile(
    "project",
    max_examples=50,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("project")


def pytest_xdist_setupnodes():
    """A worker is sent the clone's path in UTF-8, and on Windows would read it in a code page."""
    os.environ["PYTHONIOENCODING"] = "utf-8"


def pytest_sessionstart(session):
    """On a new machine the kernels are compiled on every core, before the workers start."""
    if not hasattr(session.config, "workerinput"):
        compile_everything()


@pytest.fixture(autouse=True)
def private_user_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("IMMUNOGAP_DATA_DIR", str(tmp_path / "user-data"))


@pytest.fixture
def public_data():
    folder = os.environ.get("IMMUNOGAP_PUBLIC_DATA")
    if not folder:
        pytest.skip("set IMMUNOGAP_PUBLIC_DATA to a folder that holds orlib/ and yagiura/")
    return Path(folder)


@pytest.fixture
def tiny():
    """Small enough to check by eye. The optimum is [0, 1, 2, 1], at 1 + 2 + 3 + 4 = 10."""
    return ig.Instance(
        costs=[[1, 5, 6, 2], [4, 2, 7, 4], [8, 9, 3, 6]],
        weights=[[3, 2, 4, 3], [2, 3, 1, 2], [4, 1, 2, 5]],
        capacities=[5, 5, 4],
        agents=["A", "B", "C"],
    )


@pytest.fixture
def orlib_server(tmp_path):
    """A server on loopback: its address, and the folder that it serves."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *_):
            pass

    folder = tmp_path / "served"
    folder.mkdir()
    with HTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", folder
        server.shutdown()
