"""Turns a file's bytes into text, however it was saved."""

import codecs
import re

from immunogap.errors import InputError
from immunogap.language import tr

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Read as Windows-1252, an accent saved as UTF-8 would quietly garble a name.
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")


def decode(data: bytes) -> str:
    """Return the text, with plain newlines and no byte-order marks."""
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _UTF8_ACCENT.search(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise InputError(
                    tr("Line {line} is not UTF-8, though other text in the file is.", line=line)
                ) from None
            continue
        if "\0" not in text:
            # Joined files leave marks in the middle, and DOS editors a Ctrl-Z at the end.
            text = text.replace("\ufeff", "").rstrip("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(tr("This is not a text file in UTF-8, UTF-16 or Windows-1252."))


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:4096]
    if head.count(0) > len(head) // 4:
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")
