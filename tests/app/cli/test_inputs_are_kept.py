"""No output replaces an input or another output."""

import sys
from pathlib import Path

import pytest

import immunogap as ig
from tests.promises.released import STORED_2

STUDY = 'problems = ["p.csv"]\nruns = 1\n[[configuration]]\nmethod = "paper"\ngenerations = 1\n'


@pytest.fixture(autouse=True)
def inputs(tmp_path, monkeypatch, tiny):
    monkeypatch.chdir(tmp_path)
    ig.write_instance("p.csv", tiny)
    run = ig.Run(tiny, ig.PaperParams(generations=1))
    run.finish()
    ig.save_run("run.igap", run)
    Path("plan.csv").write_text("1,A\n2,B\n3,C\n4,B\n")
    Path("mine.py").write_text("def search(problem, rng):\n    yield [0, 1, 2, 1]\n")
    Path("study.toml").write_text(STUDY)
    for name in ("crates.csv", "crates.json"):
        Path(name).write_bytes((STORED_2 / "mappings" / name).read_bytes())


def contents():
    return {path: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.mark.parametrize(
    "line",
    [
        "solve p.csv --report ./p.csv",
        "solve p.csv --from plan.csv --output plan.csv",
        "solve p.csv --from run.igap --save run.igap",
        "solve p.csv --method mine.py --output mine.py",
        "resume run.igap --output run.igap",
        "whatif p.csv --from plan.csv --report plan.csv",
        "whatif p.csv --method mine.py --report mine.py",
        "convert crates.csv crates.json --mapping crates.json",
        "experiment study.toml --summary p.csv",
        "experiment study.toml --output p.csv",
    ],
)
def test_an_input_is_refused_as_an_output(command, line):
    before = contents()
    outcome = command(*line.split())
    assert (outcome.code, "is an input" in outcome.err) == (2, True)
    assert contents() == before


@pytest.mark.skipif(sys.platform == "win32", reason="making a link needs a privilege there")
def test_a_link_to_an_input_is_refused_too(command):
    Path("link.csv").symlink_to("p.csv")
    assert "is an input" in command("solve", "p.csv", "--output", "link.csv").err


def test_two_outputs_need_two_names(command):
    outcome = command("solve", "p.csv", "--output", "out.xlsx", "--report", "./out.xlsx")
    assert (outcome.code, "must be different files" in outcome.err) == (2, True)


def test_a_resumed_run_may_replace_its_own_file(command):
    assert command("resume", "run.igap", "--generations", 3, "--save", "run.igap").code == 0
    assert ig.load_run("run.igap").result.generations == 3
