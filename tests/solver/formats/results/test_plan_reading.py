import json
import warnings
from dataclasses import replace

import pytest

import immunogap as ig
from immunogap.formats.files.xlsx import Worksheet, workbook_bytes
from immunogap.formats.results.plan_reading import read_plan_file
from immunogap.formats.results.plans_csv import write_changed_plan, write_plans
from immunogap.formats.results.result_json import result_object
from immunogap.problem.checking import evaluate
from immunogap.problem.in_use import adopt
from immunogap.runs.saving import unstarted, write_saved

VANS = ig.Instance(
    [[1, 2, 3, 4], [5, 6, 7, 8.5], [9, 9, 9, 9]],
    capacities=[2, 2, 2],
    agents=["North", "São João", "Spare"],
    tasks=["Gym", "Café", "Smith, J", "=Zoo"],
    penalties=[None, None, None, 20],
)
NUMBERED = VANS.replace(agents=["1", "2", "3"], tasks=["1", "2", "3", "4"])
PAIRED = VANS.replace(needs=[2, 1, 1, 1], fixed_costs=[3, 3, 3])


def read(tmp_path, text, problem=VANS):
    (tmp_path / "plan.csv").write_text(text, encoding="utf-8")
    return read_plan_file(tmp_path / "plan.csv", problem)


@pytest.mark.parametrize(
    ("problem", "rows"),
    [
        (VANS, [(1, 0, 0, -1), (0, 0, 1, 1)]),
        (VANS, [(0, 1, 2, -1), (0, 0, 1, 1)]),
        (NUMBERED, [(1, 0, 0, 2), (0, 0, 1, 1)]),
        (PAIRED, [(0, 1, 0, 1, -1), (1, 2, 0, 0, 1)]),
    ],
)
def test_every_export_opens(tmp_path, problem, rows):
    first, second = plans = evaluate(problem, rows)
    result = replace(ig.solve(problem, seed=1), plans=plans)
    for comma in (False, True):
        for layout in ("solutions", "assignments"):
            path = tmp_path / f"set-{layout}-{comma}.csv"
            write_plans(path, problem, {1: first, 2: second}, layout, decimal_comma=comma)
        write_changed_plan(tmp_path / f"{comma}.csv", problem, first, second, decimal_comma=comma)
    (tmp_path / "set.json").write_text(json.dumps(result_object(result)))
    ig.write_report(tmp_path / "set.xlsx", result)
    saved = unstarted(problem, ig.EnhancedParams(), 1, None, [])
    write_saved(tmp_path / "set.igap", replace(saved, result=result))
    write_saved(tmp_path / "in-use.igap", replace(saved, in_use=adopt(problem, first)))
    for path in filter(lambda path: path.is_file(), tmp_path.iterdir()):
        reading = read_plan_file(path, problem)
        assert reading.match.plan == first, path.name
        assert len(reading.sentences()) == path.name.startswith("set"), reading.sentences()


@pytest.mark.parametrize(
    "text",
    [
        'Gym,North\nCafé,São João\n"Smith, J",North\n=Zoo,São João\n',
        "Veículo;Pedido;Obs\nnorth;GYM;x\nSão João;Café\n\nNorth;Smith, J\nSão João;'=Zoo\n",
        "Order\tkg\tVan\nGym\t3\tNorth\nCafé\t1\tSão João\n"
        "Smith, J\t\tNorth\n=Zoo\t\tSão João\nTotal\t4",
        "North;Gym;Smith, J\nSão João;Café;=Zoo\nSpare\n",
        "Van;Stop 1;Stop 2\nNorth;Gym;Smith, J\nSão João;Café;=Zoo\n",
        "North;São João;Spare\nGym;Café\nSmith, J;=Zoo\n",
        "Van|Orders\nNorth|Gym; Smith, J\nSão João|Café, =Zoo\n",
        "Gym;Café;Smith, J;=Zoo\nNorth;São João;North;São João\n",
        ";North;São João;Spare\nGym;x\nCafé;;X\nSmith, J;1;0;0\n=Zoo;;1\n",
        "North;\n;Gym\n;Smith, J\nSão João;\n;Café\n;=Zoo\n",
    ],
)
def test_lists_in_the_users_own_layout(tmp_path, text):
    reading = read(tmp_path, text)
    assert (reading.match.plan.assignment, reading.sentences()) == ((0, 1, 0, 1), [])
    assert reading.match.plan.objective == 18.5


@pytest.mark.parametrize("text", ["1,1\n2,2\n3,1\n4,2\n", "1,1\n2,2\n1,3\n2,4\n"])
def test_numbers_as_names_in_either_order(tmp_path, text):
    assert read(tmp_path, text, NUMBERED).match.plan.assignment == (0, 1, 0, 1)


def test_headings_settle_numbers_that_could_be_either(tmp_path):
    square = ig.Instance([[1] * 3] * 3, capacities=[1] * 3)
    headed, bare = (read(tmp_path, f"{top}1,2\n2,3\n3,1\n", square) for top in ("Van,Job\n", ""))
    assert (headed.match.plan.assignment, headed.notes) == ((2, 0, 1), [])
    assert bare.match.plan.assignment == (1, 2, 0)
    assert "could be of either kind" in bare.notes[0]


def test_a_column_for_each_agent_that_a_task_needs(tmp_path):
    text = "Paper;Reviewer 1;Reviewer 2\nGym;North;Spare\nCafé;North\nSmith, J;Spare\n=Zoo;-\n"
    reading = read(tmp_path, text, PAIRED)
    assert (reading.match.plan.assignment, reading.sentences()) == ((0, 2, 0, 2, -1), [])


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Gym;North;Spare\nCafé;North;Spare\n", "The names in C1:C2 were not read"),
        ("Gym;North\nGym;Spare\nCafé;Spare\n", "the first holds: Gym"),
        ("North;Gym\n;Café\nSpare;=Zoo\n", "went to the one named before"),
        ("Mill;East\nGym;North\nCafé;North\n", "“Mill, East” was taken for a heading"),
        ("North;Gym;Café;Mill\nSpare;=Zoo\n", "Tasks that are gone: Mill"),
    ],
)
def test_nothing_is_dropped_in_silence(tmp_path, text, told):
    assert told in " ".join(read(tmp_path, text).sentences())


def test_what_is_new_gone_or_broken_is_a_warning(tmp_path):
    rows = [
        ["Job", "Who"],
        ["Gym", "North"],
        ["Café", "East"],
        ["Mill", "North"],
        ["=Zoo", "North"],
    ]
    (tmp_path / "old.xlsx").write_bytes(
        workbook_bytes([Worksheet("A", [["x"]]), Worksheet("B", rows)])
    )
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        plan = ig.read_plan(tmp_path / "old.xlsx", VANS.replace(capacities=[1, 2, 2]))
    assert {each.category for each in caught} == {ig.InputWarning}
    told = " ".join(str(each.message) for each in caught)
    for part in ("yet: Smith, J", "gone: Mill", "gone: East", "North is 1 over capacity"):
        assert part in told
    assert (plan.assignment, plan.new_places, plan.feasible) == ((0, -1, -1, 0), (2,), False)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "holds no plan"),
        ("task,agent\n", "holds no plan"),
        ("Mill,North\n", "none of the problem's tasks .*“Mill”"),
        ("Gym,East\nCafé,West\n", "problem's agents .*“East”"),
        ("task,agent\nGym,East\n", "problem's agents .*“East”"),
        ("Gym\nNorth\nCafé\nSpare\n", "does not pair them"),
        ("task,agent,cost\nGym,North,1\nGym,Spare,2\nCafé,North,1\nCafé,Spare,1", "like a problem"),
        (",North,Spare\nGym,1,4\nCafé,3,1\n", "does not pair them"),
        ('{"costs": [[1]]}', "is not what `solve --json`"),
        ('{"plans": [], "tasks": []}', "holds no plan"),
        ('{"plans": [', "damaged"),
        ("%PDF-1.4", "PDF"),
    ],
)
def test_refusals_give_the_cause(tmp_path, text, cause):
    with pytest.raises(ig.InputError, match=f"plan.csv: .*{cause}"):
        read(tmp_path, text)
