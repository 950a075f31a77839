"""The problem, its plans and scenarios, and the one exact check of a plan.

Start at `instance.py`. Each kind of rule is in `rules/`, and `checking.py` loops over them. A task
that needs several agents has a *place* for each, and plans and tables have an entry for each place.
"""

from immunogap.problem import set_analysis
from immunogap.problem.adopting import adopt_under
from immunogap.problem.arguments import check_size
from immunogap.problem.arrays import Floats, Indices, Integers
from immunogap.problem.catalogue import KnownProblem, KnownValue, known_value, recognise
from immunogap.problem.checking import evaluate, faults_of, faults_to_come
from immunogap.problem.digest import differing_fields
from immunogap.problem.in_use import PlanInUse, adopt, locks_under
from immunogap.problem.instance import SENSES, Sense
from immunogap.problem.matching import Match, by_name
from immunogap.problem.names import names_text
from immunogap.problem.places import (
    aligned,
    in_order,
    places_of,
    task_at,
    task_names,
    task_of_place,
)
from immunogap.problem.plan import (
    LEFT_OUT,
    assignment_matrix,
    mean_distance,
    plan_distances,
    relative_gap,
)
from immunogap.problem.scenario import USUAL_CUT, cut_capacity, describe, is_out, resolve

__all__ = [
    "LEFT_OUT",
    "SENSES",
    "USUAL_CUT",
    "Floats",
    "Indices",
    "Integers",
    "KnownProblem",
    "KnownValue",
    "Match",
    "PlanInUse",
    "Sense",
    "adopt",
    "adopt_under",
    "aligned",
    "assignment_matrix",
    "by_name",
    "check_size",
    "cut_capacity",
    "describe",
    "differing_fields",
    "evaluate",
    "faults_of",
    "faults_to_come",
    "in_order",
    "is_out",
    "known_value",
    "locks_under",
    "mean_distance",
    "names_text",
    "places_of",
    "plan_distances",
    "recognise",
    "relative_gap",
    "resolve",
    "set_analysis",
    "task_at",
    "task_names",
    "task_of_place",
]
