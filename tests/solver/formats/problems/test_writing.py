import numpy as np
import pytest
from hypothesis import given

import immunogap as ig
from benchmarks.awkward_numbers import awkward_problem, with_random_rules
from immunogap.formats.problems.reading import Answers, read_file
from immunogap.problem.digest import differing_fields
from immunogap.tables.pasted import parse_pasted
from tests.support import small_problems


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "tsv", "json"])
@given(problem=small_problems())
def test_a_saved_problem_reads_back_the_same(tmp_path_factory, suffix, problem):
    path = tmp_path_factory.getbasetemp() / f"problem.{suffix}"
    ig.write_instance(path, problem)
    (again,) = ig.read_instances(path)
    assert (again.sense, again.agents, again.tasks) == (
        problem.sense,
        problem.agents,
        problem.tasks,
    )
    for field in ("open_costs", "weights", "capacities", "penalties"):
        assert np.array_equal(getattr(again, field), getattr(problem, field), equal_nan=True)


@pytest.mark.parametrize("suffix", ["xlsx", "csv", "json"])
def test_awkward_names_survive(tiny, tmp_path, suffix):
    names = ("=1+1", 'São "Paulo", SP', "NA", "007")
    ig.write_instance(tmp_path / f"p.{suffix}", tiny.replace(tasks=names))
    assert ig.read_instances(tmp_path / f"p.{suffix}")[0].tasks == names


@pytest.mark.parametrize(
    ("change", "loss"),
    [
        ({"agents": list("ABC")}, "the names"),
        ({"sense": "max"}, "the sense"),
        ({"forbidden": np.eye(3, 4)}, "the forbidden pairs"),
        ({"penalties": [1] * 4}, "the penalties"),
        ({"limits": [ig.Limit("stops", most=2)]}, r"the limits \(stops\)"),
        ({"together": [[0, 1]]}, "the groups kept together"),
        ({"apart": [[0, 1]]}, "the groups kept apart"),
        ({"fixed_costs": 5}, "the fixed costs"),
        ({"needs": [1, 2, 1, 1]}, "the number of agents that each task needs"),
    ],
)
def test_or_library_text_refuses_to_lose_anything(tiny, tmp_path, change, loss):
    plain = tiny.replace(agents=None)
    ig.write_instance(tmp_path / "p.txt", plain)
    with pytest.raises(ig.InputError, match=f"would lose {loss}\\."):
        ig.write_instance(tmp_path / "p.txt", plain.replace(**change))
    assert ig.read_instances(tmp_path / "p.txt")[0].costs.tolist() == tiny.costs.tolist()


@pytest.mark.parametrize(
    "text",
    [
        "1\t2,5\r\n3\t\r\n",
        "\tx\ty\nA\t1\t2.5\nB\t3\tNA\n",
        "c = [1, 2.5; 3 Inf];",
        "[1 3 % first\n 2.5 ...\n NaN]'",
        "1 2.5\n3 NaN",
    ],
)
def test_pasted_blocks(text):
    assert np.array_equal(parse_pasted(text).values, [[1, 2.5], [3, np.nan]], equal_nan=True)


def test_a_ragged_block_is_refused():
    with pytest.raises(ig.InputError, match="Row 2 of the pasted block has 1 values"):
        parse_pasted("[1 2; 3]")


@pytest.mark.parametrize("suffix", ["xlsx", "csv"])
def test_a_spreadsheet_keeps_every_rule(tmp_path, suffix):
    for seed in range(40):
        problem = with_random_rules(awkward_problem(seed), seed)
        ig.write_instance(tmp_path / f"p.{suffix}", problem)
        (reading,) = read_file(tmp_path / f"p.{suffix}", Answers())
        assert differing_fields(problem, reading.problem, 1e-15) <= {"name"}, seed
        assert not [note for note in reading.notes if "forbidden" not in note.text], seed
