"""The problem, its plans and how they are checked."""

from immunogap.problem import set_analysis
from immunogap.problem.adopting import adopt_under
from immunogap.problem.arguments import check_size
from immunogap.problem.arrays import Floats, Indices, Integers
from immunogap.problem.catalogue import KnownProblem, KnownValue, known_value, recognise
from immunogap.problem.checking import (
    breaches,
    broken_groups,
    evaluate,
    fixed_costs_paid,
    limit_loads,
)
from immunogap.problem.digest import differing_fields
from immunogap.problem.faults import Fault, faults_of, faults_to_come
from immunogap.problem.in_use import PlanInUse, adopt, locks_under
from immunogap.problem.instance import SENSES, Sense
from immunogap.problem.matching import Match, by_name
from immunogap.problem.places import aligned, in_order, places_of, task_of_place
from immunogap.problem.plan import (
    LEFT_OUT,
    assignment_matrix,
    mean_distance,
    plan_distances,
    relative_gap,
)
from immunogap.problem.rules import Pin
from immunogap.problem.scenario import (
    USUAL_CUT,
    cut_capacity,
    describe,
    has_rules,
    is_out,
    lacks_capacities,
    resolve,
    shown_limits,
)

__all__ = [
    "LEFT_OUT",
    "SENSES",
    "USUAL_CUT",
    "Fault",
    "Floats",
    "Indices",
    "Integers",
    "KnownProblem",
    "KnownValue",
    "Match",
    "Pin",
    "PlanInUse",
    "Sense",
    "adopt",
    "adopt_under",
    "aligned",
    "assignment_matrix",
    "breaches",
    "broken_groups",
    "by_name",
    "check_size",
    "cut_capacity",
    "describe",
    "differing_fields",
    "evaluate",
    "faults_of",
    "faults_to_come",
    "fixed_costs_paid",
    "has_rules",
    "in_order",
    "is_out",
    "known_value",
    "lacks_capacities",
    "limit_loads",
    "locks_under",
    "mean_distance",
    "places_of",
    "plan_distances",
    "recognise",
    "relative_gap",
    "resolve",
    "set_analysis",
    "shown_limits",
    "task_of_place",
]
