"""What the front ends use of planning."""

from immunogap.planning.adopting import adopt_under
from immunogap.planning.completion import complete_table
from immunogap.planning.disruption import Contingency
from immunogap.planning.evening import EvenOption, busiest_load, even_out, load_limit
from immunogap.planning.exact.certificate import DEFAULT_CHECK_SECONDS
from immunogap.planning.exact.process import ExactSolverFailed
from immunogap.planning.explaining import Alternative, Worth, alternatives, capacity_worth
from immunogap.planning.fallbacks import (
    Fallback,
    Move,
    WhatIf,
    change_title,
    fallback_from,
    objective_change,
    result_of,
    with_additions,
    without_cancelled,
)
from immunogap.planning.impasse import Impasse, replan_or_explain
from immunogap.planning.nearby import prepare
from immunogap.planning.remedies import Remedies
from immunogap.planning.remedy import Remedy
from immunogap.planning.report import write_situation
from immunogap.planning.situation import Situation, as_in_use, as_solved, under_scenario
from immunogap.planning.summary import (
    cancelled_names,
    change_rows,
    finding_of,
    move_texts,
    penalties_paid,
    plan_facts,
    set_only_note,
    value_of_pairs,
    value_title,
)
from immunogap.problem.faults import Fault, faults_of, faults_to_come
from immunogap.problem.in_use import Change, PlanInUse, adopt, going_with, locks_under
from immunogap.problem.matching import Match, by_name, match_plan

__all__ = [
    "DEFAULT_CHECK_SECONDS",
    "Alternative",
    "Change",
    "Contingency",
    "EvenOption",
    "ExactSolverFailed",
    "Fallback",
    "Fault",
    "Impasse",
    "Match",
    "Move",
    "PlanInUse",
    "Remedies",
    "Remedy",
    "Situation",
    "WhatIf",
    "Worth",
    "adopt",
    "adopt_under",
    "alternatives",
    "as_in_use",
    "as_solved",
    "busiest_load",
    "by_name",
    "cancelled_names",
    "capacity_worth",
    "change_rows",
    "change_title",
    "complete_table",
    "even_out",
    "fallback_from",
    "faults_of",
    "faults_to_come",
    "finding_of",
    "going_with",
    "load_limit",
    "locks_under",
    "match_plan",
    "move_texts",
    "objective_change",
    "penalties_paid",
    "plan_facts",
    "prepare",
    "replan_or_explain",
    "result_of",
    "set_only_note",
    "under_scenario",
    "value_of_pairs",
    "value_title",
    "with_additions",
    "without_cancelled",
    "write_situation",
]
