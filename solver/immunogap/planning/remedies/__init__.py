"""The changes that would give a plan to a problem that has none. Start at `finding.py`."""

from immunogap.planning.remedies.finding import Remedies
from immunogap.planning.remedies.remedy import Remedy

__all__ = ["Remedies", "Remedy"]
