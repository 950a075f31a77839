"""Reads the keyword arguments of `search` as parameters, without running any of the file."""

import ast
import re
import warnings
from collections.abc import Collection
from typing import Any

from immunogap.errors import InputError
from immunogap.language import tr
from immunogap.methods.own.source import MethodSource
from immunogap.methods.parameters import Kind, Parameter

_KINDS: dict[type, Kind] = {bool: "switch", int: "whole", float: "number", str: "text"}
_LARGEST = {"whole": 2**31 - 1, "number": 1e15}
_COMMENT = re.compile(rb"\s*,?\s*#(.*)")


def read_keywords(source: MethodSource, reserved: Collection[str]) -> list[Parameter]:
    """Return a parameter for each argument whose default is a number, True, False or a text."""
    module = _parse(source)
    constants = {
        target.id: statement.value
        for statement in module.body
        if isinstance(statement, ast.Assign | ast.AnnAssign) and statement.value
        for target in getattr(statement, "targets", None) or [getattr(statement, "target", None)]
        if isinstance(target, ast.Name)
    }
    parameters = []
    for argument, default in _keywords(source, module):
        name, line = argument.arg, argument.lineno
        if default is None:
            cause = tr("“{name}” needs a default, as in {name}=10.", name=name)
            raise source.error(line, cause)
        if name in reserved:
            cause = tr("The toolbox uses the name “{name}” itself. Choose another.", name=name)
            raise source.error(line, cause)
        value = _literal(constants.get(default.id) if isinstance(default, ast.Name) else default)
        if type(value) in _KINDS:
            parameters.append(_parameter(argument, value, _comment_after(source, default)))
            try:
                parameters[-1].check(value)
            except InputError as error:
                raise source.error(line, str(error)) from None
    return parameters


def _parse(source: MethodSource) -> ast.Module:
    try:
        with warnings.catch_warnings(action="ignore"):  # they are printed when it runs
            return ast.parse(source.text, source.name)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = f"{type(error).__name__}: {getattr(error, 'msg', error)}"
        raise source.error(getattr(error, "lineno", None), cause) from None


def _keywords(source: MethodSource, module: ast.Module) -> list[tuple[ast.arg, ast.expr | None]]:
    """Return each argument after the problem and the random generator, with its default."""
    found = [s for s in module.body if isinstance(s, ast.FunctionDef) and s.name == "search"]
    if not found or len(found[-1].args.posonlyargs + found[-1].args.args) < 2:
        cause = tr("A method needs a function search(problem, rng) that yields its plans.")
        raise source.error(found[-1].lineno if found else None, cause)
    arguments = found[-1].args
    plain = arguments.posonlyargs + arguments.args
    defaults = [*[None] * (len(plain) - len(arguments.defaults)), *arguments.defaults]
    pairs = zip(plain + arguments.kwonlyargs, defaults + arguments.kw_defaults, strict=True)
    return list(pairs)[2:]


def _parameter(argument: ast.arg, default: Any, explanation: str) -> Parameter:
    kind, annotation, choices = _KINDS[type(default)], argument.annotation, {}
    if kind == "whole" and getattr(annotation, "id", "") == "float":
        kind, default = "number", float(default)
    is_literal = annotation and re.match(r"(\w+\.)?Literal\[", ast.unparse(annotation))
    if kind == "text" and is_literal and isinstance(annotation, ast.Subscript):
        listed = _literal(annotation.slice)
        words = listed if isinstance(listed, tuple) else [listed]
        kind, choices = "choice", {word: word for word in words if isinstance(word, str)}
    largest, name = _LARGEST.get(kind, 1), argument.arg
    label = name.replace("_", " ")
    return Parameter(
        kind, default, label, explanation, least=-largest, most=largest, choices=choices, name=name
    )


def _literal(node: ast.expr | None) -> Any:
    try:
        return node and ast.literal_eval(node)
    except (ValueError, TypeError):
        return None


def _comment_after(source: MethodSource, default: ast.expr) -> str:
    line = source.text.split("\n")[(default.end_lineno or 1) - 1].encode()
    comment = _COMMENT.match(line, default.end_col_offset or 0)
    return comment[1].decode().strip() if comment else ""
