"""The form of a scenario that the rules apply."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Changes:
    """A scenario in indices. A pair has its task's first place, and `cancelled` has every place."""

    agents_out: list[int]
    capacities: dict[int, float]
    forbidden: list[tuple[int, int]]
    pinned: list[tuple[int, int]]
    cancelled: list[int]
    most: dict[tuple[int, int], float]
    least: dict[tuple[int, int], float]
    """Like `most`, the new ends by (index in `problem.limits`, agent)."""
