"""All that is needed to take a run up again."""

from dataclasses import dataclass, field

from immunogap.methods.parameters import Params
from immunogap.methods.protocol import State
from immunogap.problem.instance import Instance
from immunogap.runs.history import HistoryRows


@dataclass(frozen=True, eq=False)
class RunRecord:
    """An immutable record of a run so far, from which it can be saved, replayed or continued."""

    problem: Instance
    params: Params
    """The parameters with which the run began."""
    seed: int
    time_limit: float | None
    history: HistoryRows
    state: State
    """The method's state after the last generation of the history; empty before the first."""
    changes: dict[int, dict[str, float]] = field(default_factory=dict)
    """The parameters that were given new values, keyed by the first generation to use them."""

    @property
    def generations(self) -> int:
        """The number of generations made, not counting generation 0."""
        return max(len(self.history) - 1, 0)

    def params_at(self, generation: int) -> Params:
        """Return the parameters in force in a generation, with the changes up to then applied."""
        values = vars(self.params).copy()
        for start in sorted(self.changes):
            if start <= generation:
                values |= self.changes[start]
        return type(self.params)(**values)
