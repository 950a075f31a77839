"""The fallback for each single disruption of a plan: from the set, or by a search for each."""

from immunogap.planning.contingency.completion import complete_table
from immunogap.planning.contingency.disruption import Contingency

__all__ = ["Contingency", "complete_table"]
