"""How a method declares its parameters. Forms, flags and labels all derive from this."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from immunogap.errors import InputError
from immunogap.language import number_text, tr, tr_later, translated
from immunogap.problem.instance import Instance
from immunogap.validation import (
    MAX_GENERATIONS,
    require_between,
    require_choice,
    require_positive,
    require_whole,
)

Kind = Literal["whole", "share", "seconds", "choice", "switch", "number", "text"]

_SWITCH_WORDS = {
    **dict.fromkeys(("on", "true", "yes", "sim", "1"), True),
    **dict.fromkeys(("off", "false", "no", "não", "nao", "0"), False),
}


@dataclass(frozen=True)
class Parameter:
    """One setting of a method: its kind, range and texts.

    The texts are in English, marked with `tr_later`; show them through `translated`.
    """

    kind: Kind
    default: Any
    """A default of None means that the parameter may be left unset."""
    label: str
    help: str
    short_label: str = ""
    """The label for legends and column heads: the symbol, where the literature has one."""
    least: float = 0
    most: float = 1
    choices: Mapping[str, str] = field(default_factory=dict)
    """The title of each value of a choice."""
    live: bool = False
    """True if the parameter can change during a run."""
    name: str = ""
    """The name of the parameter's field in the method's `Params`."""

    def declare(self) -> Any:
        """Return the dataclass field that holds this parameter in a `Params` class."""
        return field(default=self.default, metadata={"parameter": self})

    def check(self, value: object) -> None:
        """Raise an InputError unless the value suits this parameter's kind and range."""
        if value is None and self.default is None:
            return
        if self.kind == "whole":
            require_whole(self.name, value, int(self.least), int(self.most))
        elif self.kind in ("share", "number"):
            require_between(self.name, value, self.least, self.most)
        elif self.kind == "seconds":
            require_positive(self.name, value)
        elif self.kind != "text":
            require_choice(self.name, value, self.choices or (True, False))

    def parse(self, word: str) -> Any:
        """Read a value as a person types it: “5”, “70%”, “off” or the title of a choice."""
        if self.kind == "text":
            return word
        word = word.lower()
        try:
            if self.kind == "choice":
                titles = {translated(title).lower(): key for key, title in self.choices.items()}
                return titles.get(word, word)
            if self.kind == "switch":
                return _SWITCH_WORDS[word]
            if self.kind == "share" and word.endswith("%"):
                return float(word[:-1]) / 100
            return int(word) if self.kind == "whole" else float(word)
        except (ValueError, KeyError):
            message = tr("“{text}” is not a value for {name}.", text=word, name=self.name)
            raise InputError(message) from None

    def describe(self, value: Any) -> str:
        """Word a value for a legend: “z = 5”, “local search off” or “roulette”."""
        name = translated(self.short_label or self.label).lower()
        if self.kind == "choice":
            return translated(self.choices[value]).lower()
        if self.kind == "switch":
            return tr("{name} on", name=name) if value else tr("{name} off", name=name)
        if self.kind == "text":
            return f"{name} = {value}"
        shown = f"{number_text(100 * value)}%" if self.kind == "share" else number_text(value)
        return f"{name} = {shown}"


@dataclass(frozen=True, kw_only=True)
class Params:
    """The settings of one method. Each field is made by `Parameter.declare`."""

    method: ClassVar[str]
    revision: ClassVar[int] = 1
    """A number to raise whenever a change makes the same seed and settings give another run."""

    if TYPE_CHECKING:  # each method declares it, in its place among the others
        generations: int | None = None

    def __post_init__(self) -> None:
        for name, parameter in self.parameters().items():
            parameter.check(getattr(self, name))

    @classmethod
    def parameters(cls) -> dict[str, Parameter]:
        """Return the declared parameters by name, in the order of the fields."""
        return {
            each.name: replace(each.metadata["parameter"], name=each.name) for each in fields(cls)
        }

    def check_problem(self, problem: Instance) -> None:
        """Raise an InputError that names any rule of the problem which the method cannot keep."""

    def at_revision(self, revision: int) -> "Params":
        """Return the same settings under an earlier revision's rules, if the method keeps those."""
        return self


def generation_limit(default: int | None, explanation: str) -> Parameter:
    """Return the `generations` parameter that every method has, with this default and help."""
    return Parameter("whole", default, tr_later("Generations"), explanation, most=MAX_GENERATIONS)


TIME_LIMIT = Parameter(
    "seconds",
    None,
    tr_later("Time limit"),
    tr_later(
        "How long to search, not counting pauses. The run ends sooner if the best plan is "
        "proved optimal and the set has stopped improving."
    ),
    tr_later("Seconds"),
    least=1,
    most=86_400,
    name="time_limit",
)
"""The time limit belongs to a run rather than a method, but is set beside its parameters."""
