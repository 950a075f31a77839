"""TODO"""

from immunogap.planning.nearby.search import prepare

__all__ = ["prepare"]
