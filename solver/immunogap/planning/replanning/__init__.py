"""New plans under a scenario, or the reason why none was found."""

from immunogap.planning.replanning.failure import ReplanFailure, replan_or_explain

__all__ = ["ReplanFailure", "replan_or_explain"]
