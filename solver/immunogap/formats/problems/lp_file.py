"""Writes a problem in the CPLEX LP format."""

from collections.abc import Iterable

from immunogap.formats.problems.linear_program import LinearProgram, Terms
from immunogap.language import plain_number
from immunogap.problem.instance import Instance

# Some readers take no more than 255 characters a line.
_WORDS_A_LINE = 5


def lp_text(problem: Instance) -> str:
    """Return the text of the LP file, with the user's names in a legend at its head."""
    program = LinearProgram(problem)
    variables = program.variables
    lines = [f"\\ {line}" for line in program.legend]
    lines += [
        "Minimize" if problem.sense == "min" else "Maximize",
        f" total: {_sum({name: variable.cost for name, variable in variables.items()})}",
        "Subject To",
        *(f" {r.name}: {_sum(r.terms)} {r.relation} {plain_number(r.value)}" for r in program.rows),
    ]
    if counts := [name for name, variable in variables.items() if variable.most != 1]:
        lines += ["Bounds", *(f" 0 <= {name} <= {variables[name].most}" for name in counts)]
        lines += ["General", f" {_wrapped(counts)}"]
    if binaries := [name for name, variable in variables.items() if variable.most == 1]:
        lines += ["Binary", f" {_wrapped(binaries)}"]
    return "\n".join([*lines, "End", ""])


def _sum(terms: Terms) -> str:
    signed = (f"{'-' if x < 0 else '+'} {plain_number(abs(x))} {name}" for name, x in terms.items())
    return _wrapped(signed).removeprefix("+ ")


def _wrapped(words: Iterable[str]) -> str:
    listed = list(words)
    starts = range(0, len(listed), _WORDS_A_LINE)
    return "\n   ".join(" ".join(listed[start : start + _WORDS_A_LINE]) for start in starts)
