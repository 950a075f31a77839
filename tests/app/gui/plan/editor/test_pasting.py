import numpy as np
import pytest

import immunogap as ig
from immunogap.errors import AmbiguousInput
from immunogap.formats.problems.reading import Answers
from immunogap_app.gui.plan.editor.draft import Draft
from immunogap_app.gui.plan.editor.pasting import Paste, UnclearLayout
from immunogap_app.gui.plan.editor.transposing import transposed

GRID = "{},Ann,Bob\nWash,1,2\nDry,3,4\nFold,5,6\n"
NAMES = {"agents": ("Ann", "Bob"), "tasks": ("Wash", "Dry", "Fold")}
COSTS = [[1, 3, 5], [2, 4, 6]]


def paste(text, draft=None, part="costs", cell=(0, 0), **answers):
    draft = draft or Draft.of(ig.generate("C", 5, 30, seed=1))
    return Paste(text.replace(",", "\t"), part, cell, Answers(**answers)).into(draft)


def test_a_grid_with_tasks_as_rows_leaves_no_old_numbers():
    draft, notice = paste(GRID.format("Task"))
    assert (draft.names, draft.tables["costs"].tolist()) == (NAMES, COSTS)
    assert np.isnan(draft.tables["weights"]).all() and np.isnan(draft.tables["capacities"]).all()
    assert "2 agents and 3 tasks" in notice


@pytest.mark.parametrize("corner", ["", "Cost", "Weights"])
def test_an_unclear_way_round_is_asked(corner):
    with pytest.raises(AmbiguousInput, match="which way round"):
        paste(GRID.format(corner))
    assert paste(GRID.format(corner), agents_as="columns").draft.names == NAMES


def test_known_names_say_where_the_numbers_go():
    draft = paste(GRID.format("Task")).draft
    draft = paste(",Bob,Ann\nFold,9,8\nDry,7,6\nWash,5,4\n", draft, "weights", (1, 1)).draft
    assert (draft.names, draft.tables["weights"].tolist()) == (NAMES, [[4, 6, 8], [5, 7, 9]])
    draft = paste("Agent,Capacity\nAnn,20\nBob,30\n", draft, "capacities").draft
    assert draft.problem().capacities.tolist() == [20, 30]
    draft = paste(",Ann,Bob\nIron,7,8\nMend,9,9\n", draft, cell=(0, 2)).draft
    assert draft.names["tasks"] == ("Wash", "Dry", "Iron", "Mend")


@pytest.mark.parametrize(
    "text",
    [
        "Profit,Ann,Bob,Hours\nWash,1,2,1\nDry,3,4,1\nFold,5,6,2\nMax hours,3,4,\n",
        "task,agent,profit,weight,capacity\nWash,Ann,1,1,3\nWash,Bob,2,1,4\nDry,Ann,3,1,3\n"
        "Dry,Bob,4,1,4\nFold,Ann,5,2,3\nFold,Bob,6,2,4\n",
    ],
)
def test_a_whole_problem_is_read_as_a_file_would_be(text):
    draft = paste(text).draft
    problem = draft.problem()
    assert (draft.names, problem.costs.tolist(), problem.sense) == (NAMES, COSTS, "max")
    assert (problem.weights[0].tolist(), problem.capacities.tolist()) == ([1, 1, 2], [3, 4])


def test_a_margin_does_not_become_an_agent():
    with pytest.raises(UnclearLayout, match="capacit"):
        paste("Task,Ann,Bob,Total\nWash,1,2,3\nDry,3,4,7\nFold,5,6,11\n")


def test_a_slip_among_bare_numbers_is_refused_at_its_place():
    with pytest.raises(ig.InputError, match="row 2, column 2"):
        paste("1,2\n3,4o\n")


def test_transposing_names_what_it_clears(ruled):
    draft, parts, groups = transposed(Draft.of(ruled))
    assert draft.names == {"agents": ("a", "b", "c", "d"), "tasks": ("A", "B", "C")}
    assert draft.tables["costs"][3].tolist() == [4, 1, 5]
    limits = {("ends", "kg"), ("task_weights", "kg"), ("ends", "stops")}
    assert (set(parts), groups) == ({"fixed_costs", "needs", *limits}, ["together", "apart"])
