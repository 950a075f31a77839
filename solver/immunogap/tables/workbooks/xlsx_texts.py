"""The texts of an xlsx workbook, which stand in a shared table or in their own cells."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from immunogap.tables.cells import with_raised_marks
from immunogap.tables.workbooks.package import (
    Attributes,
    feed,
    is_true,
    local_name,
    new_parser,
)

_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


class Text(NamedTuple):
    text: str
    struck: bool
    """Whether any part of it is struck through."""


class Runs:
    """Joins the runs of a formatted text, without its guides to pronunciation."""

    def __init__(self) -> None:
        self._parts: list[tuple[str, bool]] = []
        self._in_text = self._in_guide = self._struck = self._is_raised = False

    def start(self, tag: str, attributes: Attributes) -> None:
        name = local_name(tag)
        if name == "t":
            self._in_text = not self._in_guide
        elif name in ("r", "vertAlign"):
            self._is_raised = attributes.get("val", "baseline") != "baseline"
        elif name == "rPh":
            self._in_guide = True
        elif name == "strike" and is_true(attributes.get("val", "1")):
            self._struck = True

    def characters(self, text: str) -> None:
        if self._in_text:
            self._parts.append((text, self._is_raised))

    def end(self, tag: str) -> None:
        self._in_text = False
        if self._in_guide and local_name(tag) == "rPh":
            self._in_guide = False

    def take(self) -> Text:
        """Returns the text so far, and begins another."""
        text = Text(unescaped(with_raised_marks(self._parts)), self._struck)
        self._parts, self._struck, self._is_raised = [], False, False
        return text


class SharedTexts:
    def __init__(self, chunks: Iterable[bytes]) -> None:
        self.texts: list[Text] = []
        self._runs, parser = Runs(), new_parser()
        parser.StartElementHandler, parser.EndElementHandler = self._runs.start, self._end
        parser.CharacterDataHandler = self._runs.characters
        feed(parser, chunks)

    def _end(self, tag: str) -> None:
        self._runs.end(tag)
        if local_name(tag) == "si":
            self.texts.append(self._runs.take())


def unescaped(text: str) -> str:
    """Excel writes a control character as, for instance, `_x000D_`."""
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
