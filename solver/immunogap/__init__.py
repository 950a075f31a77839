"""Sets of good, different solutions to the Generalized Assignment Problem.

The names exported here are the public interface. The modules beneath are internal.
"""

from immunogap.contingency.certificate import certify
from immunogap.contingency.outlook import what_if
from immunogap.contingency.remedies import find_remedies
from immunogap.contingency.replanning import replan
from immunogap.contingency.report import write_report
from immunogap.contingency.scenario import Scenario
from immunogap.contingency.table import contingency_table
from immunogap.enhanced.params import EnhancedParams
from immunogap.errors import ImmunoGapError, InputError
from immunogap.experiments.definition import Experiment, configurations
from immunogap.experiments.running import run_experiment
from immunogap.experiments.toml_file import read_experiment
from immunogap.formats.reading import read_instances
from immunogap.formats.writing import write_instance
from immunogap.paper.params import PaperParams
from immunogap.problem.generators import generate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.result import Result
from immunogap.run import Run, solve
from immunogap.saving import load_run, save_run

__all__ = [
    "EnhancedParams",
    "Experiment",
    "ImmunoGapError",
    "InputError",
    "Instance",
    "PaperParams",
    "Plan",
    "Result",
    "Run",
    "Scenario",
    "certify",
    "configurations",
    "contingency_table",
    "find_remedies",
    "generate",
    "load_run",
    "read_experiment",
    "read_instances",
    "replan",
    "run_experiment",
    "save_run",
    "solve",
    "what_if",
    "write_instance",
    "write_report",
]
