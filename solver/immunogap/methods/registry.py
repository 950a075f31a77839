"""Every method, declared once. Nothing else in the toolbox lists them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from pkgutil import resolve_name

from immunogap.errors import InputError
from immunogap.language import tr, tr_later
from immunogap.methods.compiled.ahead import COMPILERS
from immunogap.methods.enhanced.params import EnhancedParams
from immunogap.methods.own.params import params_class, source_of
from immunogap.methods.own.source import is_method_file, read_source
from immunogap.methods.paper.params import PaperParams
from immunogap.methods.parameters import TIME_LIMIT, Parameter, Params
from immunogap.methods.protocol import Method
from immunogap.methods.rivals.params import AnnealingParams, AntsParams, GeneticParams, TabuParams

DEFAULT_SECONDS = 10.0
"""The time limit of a run that was given neither a generation limit nor a time limit."""
OWN_IMPLEMENTATION = "immunogap.methods.own.method:OwnMethod"


@dataclass(frozen=True)
class MethodEntry:
    """All that the toolbox knows of a method without importing its code."""

    params: type[Params]
    """The class that gives the method's name and its parameters."""
    title: str
    implementation: str
    """The class that follows `Method`, as "module:name". It is imported only when it is needed,
    because numba takes longer to import than the window takes to open."""
    watched: bool = False
    """True if the window plays the method at a pace that a person can follow."""
    replays_from: int = 1
    """The earliest revision whose runs the method can still recompute."""
    warm_ups: tuple[str, ...] = ("compile",)
    """The class's methods that call its kernels. Each may be given a core of its own."""

    @property
    def name(self) -> str:
        return self.params.method

    @property
    def timed(self) -> bool:
        """True if the method's runs usually end by the clock rather than at a generation."""
        return self.params().generations is None

    @property
    def settings(self) -> dict[str, Parameter]:
        """All that can be set for a run: the method's parameters and the time limit."""
        return self.params.parameters() | {TIME_LIMIT.name: TIME_LIMIT}


METHODS = {
    entry.name: entry
    for entry in (
        MethodEntry(
            EnhancedParams,
            tr_later("Enhanced"),
            "immunogap.methods.enhanced.method:EnhancedMethod",
            replays_from=EnhancedParams.revision,
            warm_ups=("compile", "compile_proof"),
        ),
        MethodEntry(
            PaperParams,
            tr_later("Paper's"),
            "immunogap.methods.paper.method:PaperMethod",
            watched=True,
        ),
        MethodEntry(GeneticParams, tr_later("Genetic"), "immunogap.methods.rivals.genetic:Genetic"),
        MethodEntry(
            AnnealingParams, tr_later("Annealing"), "immunogap.methods.rivals.annealing:Annealing"
        ),
        MethodEntry(TabuParams, tr_later("Tabu search"), "immunogap.methods.rivals.tabu:Tabu"),
        MethodEntry(AntsParams, tr_later("Ant colony"), "immunogap.methods.rivals.ants:Ants"),
    )
}
"""The built-in methods by name. The first is the default."""


def entry_of(params: type[Params]) -> MethodEntry:
    """Return the entry for a parameter class. An own method is not listed, so its entry is made."""
    if source_of(params):
        return MethodEntry(params, params.method, OWN_IMPLEMENTATION)
    return METHODS[params.method]


def find_method(method: str | Path, *, run_code: bool = True) -> MethodEntry:
    """Return a built-in method by its name, or an own method by reading its file.

    Without `run_code`, the file's text is not given permission to run.
    """
    if is_method_file(method):
        source = replace(read_source(Path(method)), path=None)
        if run_code:
            source.allow()
        return entry_of(params_class(source))
    if not isinstance(method, str) or method not in METHODS:
        raise InputError(
            tr(
                "method must be one of {names}, or a .py file, not {method!r}.",
                names=", ".join(METHODS),
                method=method,
            )
        )
    return METHODS[method]


def warm_ups_of(name: str) -> list[str]:
    """Return the method's warm-ups (see compiled/ahead.py). An own method has none."""
    entry = METHODS.get(name)
    return [f"{entry.implementation}.{each}" for each in entry.warm_ups] if entry else []


@cache
def load_method(name: str) -> Callable[..., Method]:
    """Return the class of the named method, with its kernels compiled or read from the cache."""
    COMPILERS.wait_for(warm_ups_of(name))
    implementation = OWN_IMPLEMENTATION if is_method_file(name) else METHODS[name].implementation
    method_class = resolve_name(implementation)
    method_class.compile()
    return method_class  # type: ignore[no-any-return]
