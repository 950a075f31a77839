"""TODO"""

from immunogap.planning.remedies.finding import Remedies
from immunogap.planning.remedies.remedy import Remedy

__all__ = ["Remedies", "Remedy"]
