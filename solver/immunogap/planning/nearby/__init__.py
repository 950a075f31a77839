"""The search near a plan that all of planning shares. Start at `search.py`."""

from immunogap.planning.nearby.budget import SearchBudget
from immunogap.planning.nearby.search import prepare

__all__ = ["SearchBudget", "prepare"]
