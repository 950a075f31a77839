"""Tells, by their content, the kinds of file that ImmunoGAP does not open."""

import io
import re
import zipfile

from immunogap.errors import InputError
from immunogap.language import tr_later, translated

_MODEL = tr_later(
    "This is a model or its data in the {kind} format, which ImmunoGAP does not open. "
    "Put the costs, weights and capacities in a spreadsheet, a CSV file or JSON."
)
_DATA = tr_later(
    "This is data in the {kind} format, which ImmunoGAP does not open. "
    "Export its tables as a workbook or as CSV."
)
_DOCUMENT = tr_later(
    "This is a document in the {kind} format, which ImmunoGAP does not open. "
    "Copy its table into a spreadsheet, or paste it into the editor."
)
_PACKED = tr_later("This is a {kind} archive. Unpack it, and open the file inside.")
_PICTURE = tr_later("This is a {kind} picture, not a text file or a workbook.")
_SCRIPT = tr_later(
    "This is a script that assigns arrays, as in {kind}, which ImmunoGAP does not run. "
    "Paste each array into the editor, or save them as a .mat file or as JSON."
)

_SIGNATURES = (
    (rb"SQLite format 3\0", "SQLite", _DATA),
    (rb"\0\x01\0\0Standard (Jet|ACE)", "Access", _DATA),
    (rb"PAR1\x15", "Parquet", _DATA),
    (rb"ARROW1\0", "Arrow (Feather)", _DATA),
    (rb"\x89HDF", "HDF5", _DATA),
    (rb"\x93NUMPY", "NumPy", _DATA),
    (rb"\x80[\x02-\x05]", "Python pickle", _DATA),
    (rb"%PDF-", "PDF", _DOCUMENT),
    (rb"\{\\rtf", "RTF", _DOCUMENT),
    (rb"\xd0\xcf\x11\xe0(?!.*W\0o\0r\0k\0b\0o\0o\0k\0).*W\0o\0r\0d\0D\0o\0c\0", "Word", _DOCUMENT),
    (rb"PK\x03\x04.{26}mimetypeapplication/vnd.oasis.opendocument.text", "ODT", _DOCUMENT),
    (rb"\x1f\x8b", "gzip", _PACKED),
    (rb"7z\xbc\xaf", "7z", _PACKED),
    (rb"Rar!\x1a", "RAR", _PACKED),
    (rb"\x89PNG", "PNG", _PICTURE),
    (rb"\xff\xd8\xff", "JPEG", _PICTURE),
)
_ZIP_MEMBERS = (
    (r"^word/", "Word", _DOCUMENT),
    (r"^ppt/", "PowerPoint", _DOCUMENT),
    (r"\.iwa$", "Apple Numbers", _DATA),
    (r"\.npy$", "NumPy", _DATA),
    (r"", "zip", _PACKED),
)
# These are matched at the start of the whole text, since comments or an objective may be long.
_OPENINGS = (
    (r"(?i)\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|table|meta)\b", "HTML", _DOCUMENT),
    (r"\s*<(\?xml|(\w+)[^>\n]*>\s*<)", "XML", _DATA),
    (r"# Created by Octave.*\n# name:", "Octave", _SCRIPT),
    (r"(\*.*\n|\s*\n)*+(NAME.*\n)?(OBJSENSE\s+\w+\s+)?ROWS\s+[NLGE]\s", "MPS", _MODEL),
    (
        r"(?i)(\\.*\n|/\*.*\n|\s)*+(min|max)(imi[sz]e|imum)?"
        r"(:[^;]*[-+][^;]*;|\s(?s:.*?)\n *(subject to|such that|st|s\.t\.)\s[^=]*=)",
        "LP",
        _MODEL,
    ),
)
_STATEMENTS = (
    (r"(param|set)\b[^;=]*:=|param +\w+ *[{;]|var +\w+ *\{", "AMPL (MathProg)", _MODEL),
    (
        r"\w+ *=\s*(\[\||array\dd\()|array *\[.*\] *of |solve .*(imize|satisfy).*;",
        "MiniZinc",
        _MODEL,
    ),
    (
        r"\w+ *(=|<-)\s*(np\.array\(|matrix\(c\(|c\(|\[)[\s\[]*-?\d",
        "MATLAB, MiniZinc, OPL, Python, R",
        _SCRIPT,
    ),
)
_HEAD = 5_000


def refuse_other_data(data: bytes) -> None:
    """Raise an InputError with advice if the bytes are a known binary format that is not read."""
    for pattern, kind, message in _SIGNATURES:
        if re.match(pattern, data, re.DOTALL):
            raise InputError(translated(message).format(kind=kind))
    names = _members(data)
    if names and not re.search(r"(?im)^(xl[/\\]|content\.xml$)|\bworkbook\.xml\.rels$", names):
        kind, message = next(row[1:] for row in _ZIP_MEMBERS if re.search(row[0], names, re.M))
        raise InputError(translated(message).format(kind=kind))


def refuse_other_text(text: str) -> None:
    """Raise an InputError with advice if the text is a model, a script or a marked-up document."""
    found = [row for row in _OPENINGS if re.match(row[0], text)]
    found += [row for row in _STATEMENTS if re.search(rf"(?m)^[ \t]*+({row[0]})", text[:_HEAD])]
    if found:
        _, kind, message = found[0]
        raise InputError(translated(message).format(kind=kind))


def _members(data: bytes) -> str:
    """Return a zip's names, one a line. Damage is left for the workbook's reader to explain."""
    try:
        return "\n".join(zipfile.ZipFile(io.BytesIO(data)).namelist()) if data[:2] == b"PK" else ""
    except Exception:
        return ""
