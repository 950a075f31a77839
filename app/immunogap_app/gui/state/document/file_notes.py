"""What the user should know of how the open problem was read."""

import re
from typing import NamedTuple

from immunogap.language import number_text, tr
from immunogap.tables import Note

_FLAG = re.compile(r" \(--(sense|forbidden-value)[ =](min|max|-?\d+)\)")


class Settlement(NamedTuple):
    """The answer that a note proposes, with the title of the link that gives it."""

    title: str
    option: str
    answer: str | float


def settlement(note: Note) -> Settlement | None:
    """Return the answer that a note proposes by naming a command-line flag, if it names one."""
    found = _FLAG.search(note.text)
    if found is None:
        return None
    if found[2] in ("min", "max"):
        title = tr("Minimise instead") if found[2] == "min" else tr("Maximise instead")
        return Settlement(title, "sense", found[2])
    value = float(found[2])
    title = tr("Treat {value} as forbidden", value=number_text(value))
    return Settlement(title, "forbidden_value", value)


def note_text(note: Note) -> str:
    """Return the note's text without its flag, which is of no use in the window."""
    return _FLAG.sub("", note.text)
