"""Writes a problem in the free MPS format, always as a minimisation.

The format has no agreed way to say “maximise”: CBC ignores an OBJSENSE section and GLPK rejects it.
"""

from immunogap.formats.problems.linear_program import LinearProgram
from immunogap.language import plain_number, tr
from immunogap.problem.instance import Instance

_ROW_TYPES = {"<=": "L", ">=": "G", "=": "E"}


def mps_text(problem: Instance) -> str:
    """Return the text of the MPS file, with the user's names in a legend at its head."""
    program = LinearProgram(problem)
    columns = {
        name: {"total": problem.sign * each.cost} for name, each in program.variables.items()
    }
    for row in program.rows:
        for name, value in row.terms.items():
            columns[name][row.name] = value
    comments = program.legend
    if problem.sense == "max":
        comments = [
            tr("The problem is a maximisation. This file minimises the negated total,"),
            tr("so change the sign of the objective that your solver reports."),
            *comments,
        ]
    lines = [
        *(f"* {line}" for line in comments),
        "NAME assignment",
        "ROWS",
        " N total",
        *(f" {_ROW_TYPES[row.relation]} {row.name}" for row in program.rows),
        "COLUMNS",
        "    MARKER 'MARKER' 'INTORG'",
        *(
            f"    {name} {row} {plain_number(value)}"
            for name, entries in columns.items()
            for row, value in entries.items()
        ),
        "    MARKER 'MARKER' 'INTEND'",
        "RHS",
        *(f"    RHS {row.name} {plain_number(row.value)}" for row in program.rows if row.value),
        "BOUNDS",
        *(f" UP BOUND {name} {variable.most}" for name, variable in program.variables.items()),
    ]
    return "\n".join([*lines, "ENDATA", ""])
