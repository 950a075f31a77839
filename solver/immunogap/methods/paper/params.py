"""The parameters of the paper's method."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from immunogap.errors import InputError
from immunogap.language import tr, tr_later
from immunogap.methods.parameters import Parameter, Params, generation_limit
from immunogap.problem.instance import Instance

Creation = Literal["random", "roulette", "feasible"]
CREATIONS: tuple[Creation, ...] = ("random", "roulette", "feasible")


@dataclass(frozen=True, kw_only=True)
class PaperParams(Params):
    """The paper's parameters. Defaults are its Table 1, with a middling p and generation count."""

    method: ClassVar[str] = "paper"
    revision: ClassVar[int] = 2

    population: int = Parameter(
        "whole",
        100,
        tr_later("Repertoire size p"),
        tr_later(
            "How many antibodies evolve side by side. Each is a whole assignment of tasks "
            "to agents. More give a larger set of solutions, and take longer."
        ),
        "p",
        least=1,
        most=10_000,
    ).declare()
    generations: int = generation_limit(
        500,
        tr_later(
            "How many times every antibody is cloned and matured. If the best curve is "
            "still moving at the end, use more."
        ),
    ).declare()
    clones: int = Parameter(
        "whole",
        10,
        tr_later("Clones z"),
        tr_later(
            "How many copies of each antibody mutate in a generation. Only the best copy "
            "goes on, so more clones search harder around each antibody."
        ),
        "z",
        least=1,
        most=1_000,
        live=True,
    ).declare()
    diversity_threshold: float = Parameter(
        "share",
        0.7,
        tr_later("Diversity threshold l"),
        tr_later(
            "When the share of distinct antibodies falls below this, the repeats are "
            "suppressed and new antibodies are injected. At 0% that never happens, and "
            "the repertoire may collapse onto a few solutions."
        ),
        "l",
        live=True,
    ).declare()
    init: Creation = Parameter(
        "choice",
        "roulette",
        tr_later("Creation"),
        tr_later(
            "How the first repertoire is made. Random: any agent is as likely as another. "
            "Roulette: agents with more capacity are likelier. Feasible: each task draws "
            "among the k agents on which it weighs least, if they have room."
        ),
        choices={
            "random": tr_later("Random"),
            "roulette": tr_later("Roulette"),
            "feasible": tr_later("Feasible"),
        },
    ).declare()
    lightest_agents: int = Parameter(
        "whole",
        2,
        tr_later("Lightest agents k"),
        tr_later(
            "The feasible method lets a task draw among the k agents on which it weighs "
            "least. A small k fits more often; a large k gives more variety. That method "
            "also replaces infeasible and suppressed antibodies."
        ),
        "k",
        least=1,
        most=10_000,
    ).declare()
    local_search: bool = Parameter(
        "switch",
        True,
        tr_later("Local search"),
        tr_later(
            "Polishes the best clone: overloaded agents hand a task on, then each task "
            "moves to a better agent that has room. Switch it off to see what mutation "
            "achieves alone."
        ),
        live=True,
    ).declare()

    def check_problem(self, problem: Instance) -> None:
        """Raise an InputError if the problem has fixed costs."""
        if problem.fixed_costs.any():
            raise InputError(
                tr(
                    "The paper's method cannot handle fixed costs, because it values each task's "
                    "move by itself. Use the enhanced method."
                )
            )

    def at_revision(self, revision: int) -> Params:
        """Return the same settings, under the mutation rule of version 0.1.0 if `revision` is 1."""
        return FirstPaperParams(**vars(self)) if revision == 1 else self


@dataclass(frozen=True, kw_only=True)
class FirstPaperParams(PaperParams):
    """Marks a run begun by version 0.1.0, which must replay and go on under the rule that it had.

    That rule counted a clone that is better than the best as far from it.
    """

    revision: ClassVar[int] = 1
