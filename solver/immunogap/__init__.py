"""Sets of good, different solutions to the Generalized Assignment Problem.

The names exported here are the public interface. The modules beneath are internal.
"""

from immunogap.errors import ImmunoGapError, InputError, InputWarning
from immunogap.experiments.design.definition import Experiment, configurations
from immunogap.experiments.design.toml_file import read_experiment
from immunogap.experiments.running.dispatch import run_experiment
from immunogap.formats.problems.reading import read_instances
from immunogap.formats.problems.writing import write_instance
from immunogap.formats.reports.workbook import write_report
from immunogap.formats.results.plan_reading import read_plan
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.own.helpers import cost, overload
from immunogap.methods.own.local_search import local_search
from immunogap.methods.own.params import read_method
from immunogap.methods.paper.params import PaperParams
from immunogap.methods.rivals.params import AnnealingParams, AntsParams, GeneticParams, TabuParams
from immunogap.planning.contingency.table import contingency_table
from immunogap.planning.exact.certificate import certify
from immunogap.planning.remedies.finding import find_remedies
from immunogap.planning.replanning.replan import replan
from immunogap.planning.what_if import what_if
from immunogap.problem.generators import generate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.problem.rules.limit import Limit
from immunogap.problem.scenario import Scenario
from immunogap.runs.result import Result
from immunogap.runs.run import Run, solve
from immunogap.runs.saving import load_run, save_run

__all__ = [
    "AnnealingParams",
    "AntsParams",
    "EnhancedParams",
    "Experiment",
    "GeneticParams",
    "ImmunoGapError",
    "InputError",
    "InputWarning",
    "Instance",
    "Limit",
    "PaperParams",
    "Plan",
    "Result",
    "Run",
    "Scenario",
    "TabuParams",
    "certify",
    "configurations",
    "contingency_table",
    "cost",
    "find_remedies",
    "generate",
    "load_run",
    "local_search",
    "overload",
    "read_experiment",
    "read_instances",
    "read_method",
    "read_plan",
    "replan",
    "run_experiment",
    "save_run",
    "solve",
    "what_if",
    "write_instance",
    "write_report",
]
