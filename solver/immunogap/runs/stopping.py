"""The rules that decide when a run ends."""

from dataclasses import dataclass
from enum import StrEnum

from immunogap.validation import require_finite, require_positive


class StopReason(StrEnum):
    """The cause of a run's end. SETTLED means that more generations are unlikely to help."""

    GENERATIONS = "generations"
    TIME = "time"
    TARGET = "target"
    REQUEST = "request"
    SETTLED = "settled"


@dataclass(frozen=True)
class StopRules:
    """The limits of a run; the first to be reached ends it."""

    generations: int | None
    seconds: float | None
    target: float | None
    maximise: bool
    open_ended: bool = False
    """True if the user set neither generations nor time, so that a settled search may end."""

    def __post_init__(self) -> None:
        if self.seconds is not None:
            require_positive("time_limit", self.seconds)
        if self.target is not None:
            require_finite("target", self.target)

    def reached(
        self, generation: int, seconds: float, best: float, settled: bool, proved: bool
    ) -> StopReason | None:
        """Return the reason to stop after this generation, or None to go on."""
        target = self.target
        if target is not None and (best >= target if self.maximise else best <= target):
            return StopReason.TARGET
        if self.generations is not None and generation >= self.generations:
            return StopReason.GENERATIONS
        if self.generations is None and settled and (proved or self.open_ended):
            return StopReason.SETTLED
        if self.seconds is not None and seconds >= self.seconds:
            return StopReason.TIME
        return None
