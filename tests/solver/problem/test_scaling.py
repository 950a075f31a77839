import numpy as np
import pytest

import immunogap as ig
from immunogap.problem.scaling import scale


def test_decimals_become_whole_and_maximising_becomes_minimising():
    scaled = scale(ig.Instance([[1.25, -2]], [[0.1, 0.2]], [0.3], "max"))
    assert scaled.model.costs.tolist() == [[-125], [200]]
    assert scaled.model.weights.tolist() == [[1], [2]]
    assert scaled.model.capacities.tolist() == [3]
    assert scaled.objective(75) == -0.75


def test_too_many_digits_are_rounded_to_the_safe_side():
    scaled = scale(ig.Instance([[1e6 / 3, 1 / 3]], [[1e6 / 3, 1 / 3]], [1e6]))
    assert not scaled.costs_exact
    assert not scaled.weights_exact
    assert scaled.model.costs[1, 0] == 333333333
    assert scaled.model.weights[1, 0] == 333333334


def test_totals_that_would_overflow_are_refused():
    with pytest.raises(ig.InputError, match="costs are too large"):
        scale(ig.Instance(np.full((1, 10), 1e15), np.ones(10), [10]))


def test_a_huge_capacity_stands_for_no_limit():
    assert scale(ig.Instance([[1, 1]], [[0.5, 2]], [1e300])).model.capacities.tolist() == [25]
