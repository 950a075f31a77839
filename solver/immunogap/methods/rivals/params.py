"""The parameters of the four rivals."""

from dataclasses import dataclass
from typing import ClassVar

from immunogap.language import tr_later
from immunogap.methods.parameters import Parameter, Params, generation_limit


@dataclass(frozen=True, kw_only=True)
class RivalParams(Params):
    """The parameters that all the rivals have."""

    plans: int = Parameter(
        "whole",
        100,
        tr_later("Plans"),
        tr_later("The most plans in the set: the best different ones that the search has met."),
        least=1,
        most=1000,
    ).declare()
    generations: int | None = generation_limit(
        None, tr_later("A limit that, unlike time, gives the same result on any number of threads.")
    ).declare()


@dataclass(frozen=True, kw_only=True)
class GeneticParams(RivalParams):
    """The parameters of the genetic algorithm."""

    method: ClassVar[str] = "genetic"

    population: int = Parameter(
        "whole",
        100,
        tr_later("Population"),
        tr_later("How many plans breed. A larger population converges later, on better plans."),
        "p",
        least=2,
        most=10_000,
    ).declare()
    mutations: int = Parameter(
        "whole",
        1,
        tr_later("Mutations"),
        tr_later("How many pairs of tasks exchange their agents in each child."),
        most=1000,
        live=True,
    ).declare()


@dataclass(frozen=True, kw_only=True)
class AnnealingParams(RivalParams):
    """The parameters of simulated annealing."""

    method: ClassVar[str] = "annealing"

    temperature: float = Parameter(
        "share",
        0.6,
        tr_later("Temperature"),
        tr_later(
            "Where each cooling starts, as a share of the usual step in cost between a task's "
            "two best agents. At 0%, no move for the worse is taken."
        ),
        live=True,
    ).declare()
    cooling: float = Parameter(
        "share",
        0.03,
        tr_later("Cooling"),
        tr_later(
            "The share of the temperature that is lost in a generation. Once it is down to a "
            "tenth, the search is heated again."
        ),
        live=True,
    ).declare()


@dataclass(frozen=True, kw_only=True)
class TabuParams(RivalParams):
    """The parameters of tabu search."""

    method: ClassVar[str] = "tabu"

    tenure: int = Parameter(
        "whole",
        4,
        tr_later("Tenure"),
        tr_later(
            "A task may not go back to an agent for between this many moves and twice as many. "
            "With too few, the search goes round in circles."
        ),
        most=10_000,
        live=True,
    ).declare()
    candidates: int = Parameter(
        "whole",
        30,
        tr_later("Candidates"),
        tr_later("How many tasks are examined for each move. More give better moves, but fewer."),
        least=1,
        most=10_000,
        live=True,
    ).declare()


@dataclass(frozen=True, kw_only=True)
class AntsParams(RivalParams):
    """The parameters of the ant colony."""

    method: ClassVar[str] = "ants"

    ants: int = Parameter(
        "whole",
        10,
        tr_later("Ants"),
        tr_later("How many plans are built in a generation. The best of them lays the trail."),
        least=1,
        most=10_000,
    ).declare()
    evaporation: float = Parameter(
        "share",
        0.1,
        tr_later("Evaporation"),
        tr_later(
            "The share of the trail that is renewed in a generation. More makes the ants agree "
            "sooner. At 0% they learn nothing."
        ),
        live=True,
    ).declare()
