"""TODO"""

from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.contingency.disruption import Contingency

__all__ = ["Contingency", "complete_table"]
