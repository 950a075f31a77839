"""Tables with several levels of names, laid out as pandas writes them."""

import pytest

from tests.solver.tables.made_workbooks import ods, opened, respelt, text_cell
from tests.solver.tables.sketches import notes_of, read


def with_merged_task(rows_spanned, under):
    """T1 is merged down from A2. A3 holds `under`."""
    merged = text_cell("T1").replace(">", f' t:number-rows-spanned="{rows_spanned}">', 1)

    def change(text):
        return text.replace(text_cell("T1"), merged, 1).replace(text_cell("T1"), under)

    return respelt(ods(), change)


@pytest.mark.parametrize(
    ("rows_spanned", "under"),
    [
        (6, "<t:covered-table-cell/>"),
        (4, "<t:table-cell/>"),
        (2, text_cell("Old").replace("t:table-cell", "t:covered-table-cell")),
    ],
)
def test_a_merge_ends_at_the_next_cell_that_shows(rows_spanned, under):
    problem, _ = opened(with_merged_task(rows_spanned, under))
    assert problem.tasks == ("T1", "T2", "T3")
    assert problem.costs.tolist() == [[1, 3, 5], [2, 4, 6]]


@pytest.mark.parametrize(("task", "agent"), [("Project", "Consultant"), ("task_id", "agent")])
def test_the_heading_of_a_pivots_names_is_no_task(task, agent):
    grids = f"|Cost||Hours|\n{agent}|Ana|Bob|Ana|Bob\n{task}\nA|1|2|5|6\nB|3|4|7|8\nC|9|8|1|1"
    reading = read(f"## Plan\n{grids}\n## Team\n{agent}|Max hours\nAna|9\nBob|9")
    assert (reading.problem.tasks, notes_of(reading)) == (("A", "B", "C"), "")
    assert reading.problem.weights.tolist() == [[5, 7, 1], [6, 8, 1]]
