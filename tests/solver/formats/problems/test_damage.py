"""Damaged input gives a problem or the project's own error, and nothing else."""

import contextlib
import io
import zipfile

import pytest
import scipy.io
import scipy.sparse
from hypothesis import given, settings
from hypothesis import strategies as st

import immunogap as ig
from immunogap.experiments.running.runs_file import open_runs
from immunogap.experiments.running.trial import carry_out
from immunogap.formats.problems.reading import parse
from immunogap.tables.pasted import parse_pasted
from tests.support import INPUTS

pytestmark = pytest.mark.filterwarnings("ignore::immunogap.InputWarning")

TOKENS = [
    b"",
    b"\n",
    b",",
    b";",
    b'"',
    b"-",
    b"0",
    b"1e999",
    b"9" * 30,
    b"nan",
    b"null",
    b"[",
    b"{}",
    b"\0",
    b"\xff",
]
EDITS = st.lists(
    st.tuples(
        st.integers(0, 10**6),
        st.sampled_from([0, 1, 2, 9, 10**6]),
        st.sampled_from(TOKENS) | st.binary(max_size=2),
    ),
    min_size=1,
    max_size=3,
)
TOML = b'problems = ["p.txt"]\nruns = 3\n[[configuration]]\nmethod = "paper"\nclones = [5, 10]\n'


def damaged(data, edits):
    for place, length, token in edits:
        start = place * 7919 % (len(data) + 1)
        data = data[:start] + token + data[start + length :]
    return data


def damaged_inside(data, edits):
    """A zip whose checksums are right and whose content is not."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as source,
        zipfile.ZipFile(out := io.BytesIO(), "w") as target,
    ):
        names = source.namelist()
        for name in names:
            chosen = name == names[edits[0][0] % len(names)]
            target.writestr(
                name, damaged(source.read(name), edits) if chosen else source.read(name)
            )
    return out.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("damage")
    (folder / "p.txt").write_bytes((INPUTS / "no-count").read_bytes())
    return folder


def survives(read, path, data):
    path.write_bytes(data)
    with contextlib.suppress(ig.InputError):
        assert read(path) is not None


@pytest.mark.parametrize(
    "name",
    ["titled.txt", "decimals.txt", "optional.csv", "pares-excel.csv", "problem.json", "bare.xlsx"],
)
@settings(max_examples=100)
@given(edits=EDITS)
def test_problem_files(folder, name, edits):
    survives(ig.read_instances, folder / "file", damaged((INPUTS / name).read_bytes(), edits))


@pytest.mark.parametrize("name", ["bare.xlsx", "one-weight.xlsx"])
@given(edits=EDITS)
def test_workbooks_from_within(folder, name, edits):
    survives(
        ig.read_instances, folder / "file", damaged_inside((INPUTS / name).read_bytes(), edits)
    )


@pytest.mark.parametrize("compressed", [False, True])
@given(edits=EDITS)
def test_matlab_files(folder, compressed, edits):
    arrays = {"c": [[1, 2, 3], [4, 5, 6]], "a": [[1, 1, 1]] * 2, "b": [3, 3]}
    scipy.io.savemat(data := io.BytesIO(), arrays, do_compression=compressed)
    survives(ig.read_instances, folder / "file", damaged(data.getvalue(), edits))


def test_no_single_byte_of_a_matlab_file_crashes_the_reader(folder):
    weights = scipy.sparse.csc_array([[1.0, 0, 1], [1, 1, 0]])
    scipy.io.savemat(file := io.BytesIO(), {"c": [[1, 2, 3], [4, 5, 6]], "a": weights, "b": [3, 3]})
    data = file.getvalue()
    assert parse(data)[0].problem.weights.tolist() == [[1, 0, 1], [1, 1, 0]]
    for place in range(124, len(data)):
        for byte in (b"\0", b"\x30", b"\xff"):
            survives(ig.read_instances, folder / "file", data[:place] + byte + data[place + 1 :])


@pytest.mark.parametrize("method", ["paper", "enhanced"])
@pytest.mark.parametrize("damage", [damaged, damaged_inside])
@given(edits=EDITS)
def test_saved_runs(folder, method, damage, edits):
    data = damage((INPUTS / f"version-1-{method}.igap").read_bytes(), edits)
    survives(lambda path: ig.load_run(path).resume(generations=7).finish(), folder / "r.igap", data)


@given(edits=EDITS)
def test_experiment_files(folder, edits):
    survives(ig.read_experiment, folder / "e.toml", damaged(TOML, edits))


@given(edits=EDITS)
def test_runs_files(folder, edits):
    experiment = ig.Experiment(
        ig.read_instances(folder / "p.txt"), ig.configurations("paper", generations=2), [1, 2]
    )

    def read(path, jobs=()):
        with open_runs(path, experiment) as runs:
            for job in jobs:
                runs.add(carry_out(job))
            return runs.trials

    if not (whole := folder / "whole.csv").exists():
        read(whole, experiment.jobs())
    survives(read, folder / "runs.csv", damaged(whole.read_bytes(), edits))


@given(st.text("0123456789.,;\t\n []'\"-eNa%=x", max_size=25))
def test_pasted_text(text):
    with contextlib.suppress(ig.InputError):
        assert parse_pasted(text).values.ndim == 2
