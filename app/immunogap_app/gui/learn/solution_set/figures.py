"""Works out the figures behind the pictures of a set, without Qt."""

from dataclasses import dataclass

import numpy as np

from immunogap import Instance, PaperParams, Plan
from immunogap.model import scale
from immunogap.problem import (
    Floats,
    Indices,
    Integers,
    assignment_matrix,
    in_order,
    plan_distances,
    set_analysis,
)
from immunogap_app.gui.state.document.moment import RunMoment

_MOST_PLANS = 500


@dataclass(frozen=True)
class SetFigures:
    """Everything that the four plots draw for one generation."""

    problem: Instance
    plans: list[Plan]
    distances: Floats
    order: Integers
    """The plans' ranks from 0, arranged so that similar plans are neighbours."""
    points: Floats
    """Each plan's place on the map."""
    frequencies: Floats
    """For each agent and task, the share of the plans that pair them."""
    repertoire: Indices


def measure_set(problem: Instance, moment: RunMoment | None) -> SetFigures:
    """Return the figures for a moment's best plans. With no moment, they are empty."""
    plans = moment.result.plans[:_MOST_PLANS] if moment else []
    rows = in_order(problem.needs, assignment_matrix(plans).reshape(-1, problem.task_count))
    distances = plan_distances(plans)
    # Only the paper's method has a repertoire to show; for the others, the set stands in.
    repertoire = rows
    if moment and isinstance(moment.record.params, PaperParams) and moment.record.state:
        repertoire = scale(problem).assignments(moment.record.state["repertoire"].astype(np.int32))
    return SetFigures(
        problem,
        plans,
        distances,
        set_analysis.cluster_order(distances),
        set_analysis.flat_map(distances),
        _frequencies(problem, rows),
        repertoire,
    )


def _frequencies(problem: Instance, rows: Indices) -> Floats:
    agents, firsts = problem.agent_count, problem.first_places
    choices = agents + 1 if problem.optional.any() else agents  # being left out is one more
    by_place = set_analysis.pair_frequencies(rows, choices)
    by_task = np.add.reduceat(by_place[:agents], firsts, axis=1)
    return np.vstack([by_task, by_place[agents:, firsts]])  # a place left out is sorted first
