from dataclasses import fields

import pytest

import immunogap as ig
from immunogap.problem.catalogue import fingerprint
from immunogap.problem.digest import LABELS, differing_fields, identifying_bytes

# A new field of Instance fails the test below until it has an entry here.
CHANGES = {
    "costs": [[2, 5, 6, 2], [4, 2, 7, 4], [8, 9, 3, 6]],
    "weights": [1, 1, 1, 1],
    "capacities": [5, 5, 5],
    "sense": "max",
    "forbidden": [[1, 0, 0, 0], [0] * 4, [0] * 4],
    "penalties": [1, None, None, None],
    "agents": ["X", "Y", "Z"],
    "tasks": ["a", "b", "c", "d"],
    "name": "other",
    "limits": [ig.Limit("stops", most=2)],
    "together": [[0, 1]],
    "apart": [[0, 1]],
    "fixed_costs": [0, 0, 1],
    "needs": [2, 1, 1, 1],
    "pinned": [(0, 1)],
}


@pytest.mark.parametrize("field", [field.name for field in fields(ig.Instance)])
def test_every_field_but_the_labels_changes_the_digests(tiny, field):
    changed = tiny.replace(**{field: CHANGES[field]})
    assert field in differing_fields(tiny, changed)
    assert (identifying_bytes(changed) == identifying_bytes(tiny)) == (field in LABELS)
    # The catalogue lists a value for each sense under one fingerprint.
    assert (fingerprint(changed) == fingerprint(tiny)) == (field in {*LABELS, "sense"})


@pytest.mark.parametrize(
    "change", [{"weights": 2}, {"least": 2}, {"most": [3, 3, 4]}, {"if_used": True}]
)
def test_every_number_of_a_limit_changes_the_digest(tiny, change):
    ends = {"least": 1, "most": 3}
    one, other = (tiny.replace(limits=[ig.Limit("stops", **e)]) for e in (ends, ends | change))
    assert differing_fields(one, other) == {"limits"}
    assert identifying_bytes(one) != identifying_bytes(other)
    assert identifying_bytes(one) == identifying_bytes(one.replace(name="copy"))


def test_rules_that_say_nothing_leave_a_problem_plain(tiny):
    same = tiny.replace(limits=[], together=[[0]], apart=[], fixed_costs=0, needs=1)
    assert identifying_bytes(same) == identifying_bytes(tiny)
