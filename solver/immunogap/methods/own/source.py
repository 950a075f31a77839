"""The text of an own method, and whether the user has agreed to run it."""

import hashlib
import io
import tokenize
from dataclasses import dataclass
from pathlib import Path

from immunogap.errors import InputError
from immunogap.inputs import note_input
from immunogap.language import tr

SUFFIX = ".py"

_MOST_BYTES = 1_000_000
_allowed_texts: set[str] = set()


@dataclass(frozen=True)
class MethodSource:
    """The Python text of an own method, which runs only after `allow` has been called."""

    name: str
    """The name of the file, which is also the method's name."""
    text: str
    path: Path | None = None
    """The file that holds the latest text. The path is never stored or sent."""

    @property
    def digest(self) -> str:
        """The SHA-256 of the text, in hexadecimal."""
        return hashlib.sha256(self.text.encode(errors="replace")).hexdigest()

    @property
    def allowed(self) -> bool:
        return self.text in _allowed_texts

    def allow(self) -> None:
        """Let this text run for as long as the program does."""
        _allowed_texts.add(self.text)

    def require_allowed(self) -> None:
        """Raise CodeNotAllowed unless the user has agreed to run this text."""
        if not self.allowed:
            raise CodeNotAllowed(self)

    def error(self, line: int | None, cause: str) -> InputError:
        """Return an error that names the file and the line, and quotes the line."""
        lines = self.text.split("\n")
        if line is None or not 0 < line <= len(lines):
            return InputError(f"{self.name}: {cause}")
        place = tr("{name}, line {line}", name=self.name, line=str(line))
        return InputError(f"{place}: {cause}\n    {lines[line - 1].strip()[:200]}")

    def not_reproducible(self) -> InputError:
        """Return the error for a method that gave other plans when rerun from the same seed."""
        cause = tr(
            "It is not reproducible: the same seed gave other plans this time, so the run cannot "
            "be replayed or continued. Its results are intact. Draw random numbers only from rng, "
            "and do not let the clock decide anything."
        )
        return self.error(None, cause)


class CodeNotAllowed(InputError):
    """Code that came inside another file was about to run. A front end shows it, and asks."""

    def __init__(self, source: MethodSource) -> None:
        super().__init__(source)
        self.source = source

    def __str__(self) -> str:
        return tr(
            "{name} is code that came with a file, and is not run until you allow it.",
            name=self.source.name,
        )


def is_method_file(name: object) -> bool:
    """Return whether a method's name is a path to a Python file, and so means an own method."""
    return isinstance(name, str | Path) and str(name).lower().endswith(SUFFIX)


def read_source(path: Path) -> MethodSource:
    """Read a method's file, in the encoding that Python would use, without running it."""
    if not is_method_file(path):
        raise InputError(tr("{path}: the name of a method's file must end in .py.", path=path))
    note_input(path)
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
        if len(data) > _MOST_BYTES:
            raise ValueError(tr("it is larger than 1 MB"))
        encoding, _ = tokenize.detect_encoding(io.BytesIO(data).readline)
        text = io.TextIOWrapper(io.BytesIO(data), encoding).read()
    except (OSError, SyntaxError, ValueError) as error:
        undecoded = isinstance(error, SyntaxError | UnicodeError)
        cause = tr("save it as UTF-8") if undecoded else getattr(error, "strerror", error)
        raise InputError(f"{path}: " + tr("It cannot be read ({cause}).", cause=cause)) from None
    return MethodSource(path.name, text, path.absolute())
