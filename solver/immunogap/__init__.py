"""Sets of good, different solutions to the Generalized Assignment Problem.

The names exported here are the public interface. The modules beneath are internal.
"""

from immunogap.enhanced.params import EnhancedParams
from immunogap.errors import ImmunoGapError, InputError
from immunogap.formats.reading import read_instances
from immunogap.paper.params import PaperParams
from immunogap.problem.generators import generate
from immunogap.problem.instance import Instance
from immunogap.problem.plan import Plan
from immunogap.result import Result
from immunogap.run import Run, solve

__all__ = [
    "EnhancedParams",
    "ImmunoGapError",
    "InputError",
    "Instance",
    "PaperParams",
    "Plan",
    "Result",
    "Run",
    "generate",
    "read_instances",
    "solve",
]
