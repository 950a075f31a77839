import numpy as np
import pytest

import immunogap as ig

GOOD = {"costs": [[1, 2], [3, 4]], "weights": [[1, 1], [1, 1]], "capacities": [2, 2]}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"costs": [1, 2]}, "must be a table"),
        ({"costs": [[1, 2], [3]]}, "equal length"),
        ({"costs": [[1, "x"], [3, 4]]}, "only numbers"),
        ({"costs": [[], []]}, "at least one agent"),
        ({"costs": [[1, 2], [np.inf, 4]]}, "cost of task 1 on agent 2"),
        ({"weights": [[1, -1], [1, 1]], "agents": ["Van", "Bus"]}, "task 2 on agent Van is -1"),
        ({"weights": [[1, None], [1, 1]]}, "weight of task 2"),
        ({"weights": [[1, 1, 1]] * 2}, "2 × 3, but the costs call for 2 × 2"),
        ({"capacities": [2, -1]}, "capacity of agent 2"),
        ({"sense": "maximum"}, "min, max"),
        ({"tasks": ["a", "a"]}, "named “a”"),
        ({"tasks": "ab"}, "list of 2 names"),
        ({"forbidden": [[0, 2], [0, 0]]}, "true and false"),
        ({"penalties": [1]}, "penalties has size 1"),
    ],
)
def test_bad_data_is_refused_with_its_place(change, message):
    with pytest.raises(ig.InputError, match=message):
        ig.Instance(**(GOOD | change))


def test_an_instance_is_a_frozen_copy():
    costs = np.array(GOOD["costs"], dtype=float)
    problem = ig.Instance(**(GOOD | {"costs": costs}))
    costs[0, 0] = 99
    assert problem.costs[0, 0] == 1
    with pytest.raises(ValueError, match="read-only"):
        problem.costs[0, 0] = 5
    with pytest.raises(AttributeError):
        problem.sense = "max"


def test_a_missing_cost_forbids_the_pair_and_survives_replace():
    problem = ig.Instance([[1, None], [3, 4]], [5, 6], [9, 9]).replace(sense="max")
    assert problem.forbidden.tolist() == [[False, True], [False, False]]
    assert problem.weights.tolist() == [[5, 6], [5, 6]]
