import shutil
from pathlib import Path

import pytest

import immunogap as ig
from immunogap.experiments.analysis.outline import inferred_outline
from immunogap.experiments.analysis.reopening import reopen_experiment
from immunogap.experiments.design.design_file import design_path, read_design, write_design
from immunogap.experiments.design.labels import readable_labels
from immunogap.experiments.running.trial import Trial
from immunogap.methods.own.params import source_of

STORED = Path(__file__).parents[2] / "promises" / "stored"


@pytest.fixture
def runs(tmp_path):
    return Path(shutil.copy(STORED / "experiment" / "runs.csv", tmp_path))


def test_a_released_folder_opens_with_its_toml_design(tmp_path):
    found = reopen_experiment(STORED / "experiment", tmp_path)
    assert (len(found.trials), len(found.experiment), found.notes) == (6, 12, [])


def test_runs_alone_show_their_senses_and_are_left_as_they_are(runs):
    runs.write_bytes(before := runs.read_bytes() + b"2,tight")
    found = reopen_experiment(runs, runs.parent)
    assert found.experiment is None
    assert [problem.sign for problem in found.outline.problems] == [1, -1]
    assert "incomplete" in found.notes[0]
    assert "cannot be continued" in found.notes[1]
    assert runs.read_bytes() == before


def test_gaps_give_the_known_value_and_a_hidden_sense_is_reported():
    rows = [("known", 190, 0.05), ("known", 180, 0.1), ("hidden", 5, None), ("hidden", 6, None)]
    trials = [
        Trial(run, name, "paper", run, "feasible", best, gap, None, 1, 1, 1, None, ())
        for run, (name, best, gap) in enumerate(rows)
    ]
    outline, doubtful = inferred_outline(trials)
    assert (outline.problems[0].sign, outline.problems[0].known) == (-1, 200)
    assert doubtful == ["hidden"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (b"run,", b"run;", "not a file of runs"),
        (b",829,", b",nan,", "Line 3 is damaged"),
        (b"\n3,", b"\n1,", "Line 3 repeats run 1"),
        (b"829,xc", b"829,xd", "Line 3 is from another experiment"),
    ],
)
def test_a_fault_is_named(runs, old, new, said):
    runs.write_bytes(runs.read_bytes().replace(old, new))
    with pytest.raises(ig.InputError, match=said):
        reopen_experiment(runs, runs.parent)


def test_a_stored_design_keeps_its_identity_and_does_not_allow_its_code(tmp_path):
    (tmp_path / "mine.py").write_text(
        f"open({str(tmp_path / 'ran')!r}, 'w')\ndef search(problem, rng, *, k=1):\n    yield []\n"
    )
    (tmp_path / "study.toml").write_text(
        f"problems = '{STORED / 'problems' / 'vans.json'}'\n"
        "[[configuration]]\nmethod = 'mine.py'\nk = [1, 2]\n"
    )
    experiment = ig.read_experiment(tmp_path / "study.toml", run_code=False)
    write_design(tmp_path, experiment)
    again = read_design(design_path(tmp_path, experiment.identity))
    assert again.identity == experiment.identity
    assert not source_of(again.configurations[0].params).allowed
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("with_design", [True, False])
def test_labels_say_only_what_differs(with_design):
    def shown(*lists):
        made = [each for listed in lists for each in listed]
        return [*readable_labels([c.label for c in made], made * with_design).values()]

    shares = ig.configurations("paper", population=10, diversity_threshold=[0.5, 0.7])
    assert shown(shares) == ["diversity threshold l = 50%", "diversity threshold l = 70%"]
    assert shown(shares[:1], ig.configurations("enhanced")) == ["Paper's", "Enhanced"]
    same = ig.configurations("paper"), ig.configurations("paper", clones=10)
    assert shown(*same) == ["paper", "paper clones=10"]
