"""The namespaces of an ods file, as the parser puts them before each name."""

_OASIS = "urn:oasis:names:tc:opendocument:xmlns"

OFFICE = f"{_OASIS}:office:1.0 "
TABLE = f"{_OASIS}:table:1.0 "
TEXT = f"{_OASIS}:text:1.0 "
STYLE = f"{_OASIS}:style:1.0 "
NUMBER = f"{_OASIS}:datastyle:1.0 "
CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 "

USUAL_PREFIXES = {
    "office": OFFICE,
    "table": TABLE,
    "text": TEXT,
    "style": STYLE,
    "number": NUMBER,
    "calcext": CALC,
    "dc": "http://purl.org/dc/elements/1.1/ ",
}
