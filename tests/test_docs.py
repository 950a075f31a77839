"""The examples in the README and the docs run as they are written."""

import re
import shlex
import shutil
import subprocess
import sys

import pytest

from immunogap_app.cli.main import main
from tests.support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMAND = re.compile(
    r"^(?:immunogap|python run\.py(?! +(?:test|build|wine)\b)) +(\w.*)$", re.MULTILINE
)

# A repeated flag overrides the first, so these shorten an example without hiding a slip in it.
SHORTER = {
    "solve": ["--time-limit", "1"],
    "whatif": ["--time-limit", "1"],
    "experiment": ["--runs", "1", "--workers", "1"],
}


def blocks(page, language):
    text = page.read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def commands(page):
    lines = [line for block in blocks(page, "sh") for line in COMMAND.findall(block)]
    return [shlex.split(line, comments=True) for line in lines]


def pages_with(examples):
    pages = [page for page in PAGES if examples(page)]
    assert pages, "no example was recognised"
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture(autouse=True)
def checkout(tmp_path, monkeypatch):
    """A working folder with the files that the examples name."""
    shutil.copytree(ROOT / "instances", tmp_path / "instances")
    # The OR-Library's files may not be shipped, so a problem of the same size stands in.
    shutil.copy(ROOT / "instances" / "paper-sizes" / "paper-8x32.txt", tmp_path / "gap6.txt")
    monkeypatch.chdir(tmp_path)


@pages_with(lambda page: blocks(page, "python"))
def test_the_python_examples(page, tmp_path):
    """A page's blocks make one script, since each may use what those before it defined."""
    script = tmp_path / "example.py"
    script.write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    ended = subprocess.run([sys.executable, script], capture_output=True, text=True)
    assert ended.returncode == 0, ended.stderr


@pages_with(commands)
def test_the_shell_examples(page, tmp_path):
    for arguments in commands(page):
        assert main([*arguments, *SHORTER.get(arguments[0], [])]) == 0, shlex.join(arguments)
        (tmp_path / "runs.csv").unlink(missing_ok=True)  # it would refuse another experiment
