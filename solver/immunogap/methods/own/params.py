"""The parameters of an own method: a class for each text, made from its keyword arguments."""

import os
from dataclasses import dataclass, make_dataclass
from functools import cache
from pathlib import Path
from typing import Any, ClassVar

from immunogap.language import tr_later
from immunogap.methods.own.keywords import read_keywords
from immunogap.methods.own.source import MethodSource, read_source
from immunogap.methods.parameters import TIME_LIMIT, Params, generation_limit


@dataclass(frozen=True, kw_only=True)
class OwnParams(Params):
    """The base of the parameter classes that `params_class` makes, one for each text."""

    # Revision 1 would make a run round its numbers as version 0.1.0 did.
    revision: ClassVar[int] = 2
    method_source: ClassVar[MethodSource]

    generations: int | None = generation_limit(
        None, tr_later("Ends the run after this many generations, if the time limit has not.")
    ).declare()

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the text, so that another process makes the class anew and needs no file."""
        source = self.method_source
        return _rebuilt, (MethodSource(source.name, source.text), source.allowed, vars(self))


@cache
def params_class(source: MethodSource) -> type[OwnParams]:
    """Make the class whose fields are the keyword arguments of this text's `search`."""
    reserved = {*dir(OwnParams), "method", "method_source", "seed", "self", TIME_LIMIT.name}
    return make_dataclass(
        "OwnParams",
        [(each.name, Any, each.declare()) for each in read_keywords(source, reserved)],
        bases=(OwnParams,),
        namespace={"method": source.name, "method_source": source},
        frozen=True,
        kw_only=True,
    )


def read_method(path: str | os.PathLike[str]) -> type[OwnParams]:
    """Return the parameter class of the method in this file, to be used as `PaperParams` is."""
    source = read_source(Path(path))
    source.allow()  # to name a file is to ask for it to be run
    return params_class(source)


def source_of(params: Params | type[Params]) -> MethodSource | None:
    """Return the source of an own method, or None for a built-in method."""
    return getattr(params, "method_source", None)


def with_latest_text(params: Params) -> Params:
    """Read an own method's file again. Values that were left at their default follow the file."""
    source = source_of(params)
    if not (source and source.path and source.allowed):
        return params
    latest = read_method(source.path)
    old, new = params.parameters(), latest.parameters()
    kept = {
        name: value
        for name, value in vars(params).items()
        if name in new and value != old[name].default
        if (old[name].kind, old[name].choices) == (new[name].kind, new[name].choices)
    }
    return latest(**kept)


def _rebuilt(source: MethodSource, allowed: bool, values: dict[str, Any]) -> OwnParams:
    if allowed:
        source.allow()
    return params_class(source)(**values)
