"""The figures behind the pictures of a set. No Qt here."""

from dataclasses import dataclass

import numpy as np

from immunogap import Instance, Plan
from immunogap.problem import set_analysis
from immunogap.problem.arrays import Floats, Indices, Integers
from immunogap.problem.plan import LEFT_OUT, assignment_matrix
from immunogap_app.gui.frame import Frame

_MOST_PLANS = 500


@dataclass(frozen=True)
class Survey:
    problem: Instance
    plans: list[Plan]
    distances: Floats
    order: Integers
    points: Floats
    frequencies: Floats
    repertoire: Indices


def take_survey(problem: Instance, frame: Frame | None) -> Survey:
    plans = frame.result.plans[:_MOST_PLANS] if frame else []
    rows = assignment_matrix(plans).reshape(-1, problem.task_count)
    distances = set_analysis.distance_matrix(rows)
    # The enhanced method's own repertoire is only three antibodies, so its set stands in.
    repertoire = rows
    if frame and frame.result.method == "paper" and frame.record.state:
        repertoire = frame.record.state["repertoire"].astype(np.int32)
        repertoire[repertoire == problem.agent_count] = LEFT_OUT
    return Survey(
        problem,
        plans,
        distances,
        set_analysis.cluster_order(distances),
        set_analysis.flat_map(distances),
        set_analysis.pair_frequencies(rows, problem.agent_count + bool(problem.optional.any())),
        repertoire,
    )
