"""Reads the three arrays from a MATLAB .mat file."""

import io
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
import scipy.io
import scipy.sparse

from immunogap.errors import AmbiguousInput, InputError
from immunogap.formats.problems.array_names import meaning_of_name
from immunogap.formats.problems.matlab_arrays import Named, fit_arrays, sized
from immunogap.formats.problems.matlab_check import check_arrays, without_objects
from immunogap.language import tr
from immunogap.problem.arguments import as_floats, check_size
from immunogap.problem.instance import Instance
from immunogap.tables.mapping import Note, Role

_ROLES = (Role.COSTS, Role.WEIGHTS, Role.MOST)
_NUMERIC = ("double", "single", "sparse", "int", "uint")
_WORKSPACE = "__function_workspace__"  # SciPy's name for the insides of the objects


def parse_matlab(
    data: bytes, variables: Sequence[str] | None, agents_as: str | None
) -> tuple[Instance, list[Note], bool]:
    """Return the problem, the notes, and whether a variable's name states its sense."""
    if data.startswith(b"MATLAB 7.3"):
        raise InputError(tr("This is a version 7.3 file. In MATLAB, save it again with -v7."))
    with _damage_explained():
        data, objects = without_objects(data)
        listing = scipy.io.whosmat(io.BytesIO(data))
    shapes = {
        name: shape
        for name, shape, kind in listing
        if kind.startswith(_NUMERIC) and len(shape) == 2 and math.prod(shape) and name != _WORKSPACE
    }
    names = list(variables or _guess(shapes))
    if len(names) != len(_ROLES) or not set(names) <= set(shapes):
        raise InputError(
            tr(
                "Expected the names of three numeric arrays: costs, weights and capacities. "
                "The file has: {names}.",
                names=", ".join(shapes) or tr("none"),
            )
        )
    for name in names:
        check_size(*shapes[name])
    with _damage_explained():
        check_arrays(data, [name in names for name, _, _ in listing])
        loaded = scipy.io.loadmat(io.BytesIO(data), variable_names=names)
        arrays = {name: _dense(loaded[name]) for name in names}
    tables = [_table(name, arrays[name]) for name in names]
    costs, maximise = tables[0][1], meaning_of_name(names[0]).sense == "max"
    costs[costs == (-np.inf if maximise else np.inf)] = np.nan
    unread = [
        sized(name, shape)
        for name, shape, kind in listing
        if name not in (*names, _WORKSPACE) and kind != "char" and math.prod(shape)
    ]
    unread += [f"{name} ({kind})" for name, kind in objects.items() if kind != "string"]
    text = tr("These variables were not read: {names}.", names=", ".join(unread))
    problem = fit_arrays(tables, "max" if maximise else "min", agents_as)
    return problem, [Note(text)] if unread else [], maximise


def _dense(array: Any) -> Any:
    if not scipy.sparse.issparse(array):
        return array
    array = array.tocsc()
    array.check_format(full_check=True)
    # SciPy skips this test for an array that claims to be empty.
    if (np.diff(array.indptr) < 0).any():
        raise ValueError("its columns are out of order")
    return array.toarray()


@contextmanager
def _damage_explained() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise InputError(tr("This MATLAB file is damaged ({cause}).", cause=error)) from None


def _guess(shapes: dict[str, tuple[int, int]]) -> list[str]:
    matches = [[name for name in shapes if meaning_of_name(name).role is role] for role in _ROLES]
    if all(len(names) == 1 for names in matches):
        return [names[0] for names in matches]
    if len(shapes) < len(_ROLES):
        return []
    labels = {name: sized(name, shape) for name, shape in shapes.items()}
    titles = tr("Costs"), tr("Weights"), tr("Capacities")
    raise AmbiguousInput(
        tr(
            "The names do not tell which are the costs, weights and capacities: {names}.",
            names=", ".join(labels.values()),
        ),
        "variables",
        {
            title: {name: labels[name] for name in (*likely, *shapes)}
            for title, likely in zip(titles, matches, strict=True)
        },
    )


def _table(name: str, array: Any) -> Named:
    if np.iscomplexobj(array):
        raise InputError(tr("{name} holds complex numbers.", name=name))
    return name, as_floats(name, array)
