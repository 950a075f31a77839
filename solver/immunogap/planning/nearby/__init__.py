"""The search near a plan that all of planning shares. Start at `search.py`."""

from immunogap.planning.nearby.budget import Budget
from immunogap.planning.nearby.search import prepare

__all__ = ["Budget", "prepare"]
