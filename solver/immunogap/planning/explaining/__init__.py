"""Answers about the plan in use: why a task is where it is, and the price of room or fairness."""

from immunogap.planning.explaining.alternatives import Alternative, alternatives
from immunogap.planning.explaining.evening import busiest_load, even_out
from immunogap.planning.explaining.worth import Worth, capacity_worth

__all__ = ["Alternative", "Worth", "alternatives", "busiest_load", "capacity_worth", "even_out"]
