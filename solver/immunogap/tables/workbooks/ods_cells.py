"""The value of an ods cell, from its attributes and the text that it shows."""

import re

from immunogap.tables.cells import SHARE, Formatted, NoValue, Why, error_value
from immunogap.tables.workbooks.number_formats import as_formatted
from immunogap.tables.workbooks.ods_names import CALC, OFFICE, TABLE
from immunogap.tables.workbooks.package import Attributes, is_true
from immunogap.tables.workbooks.times import EPOCH_1900, from_iso

_TYPE, _CALC_TYPE, FORMULA = f"{OFFICE}value-type", f"{CALC}value-type", f"{TABLE}formula"
_NUMBER, _STRING = f"{OFFICE}value", f"{OFFICE}string-value"
# Each language has its own words, as in #¡VALOR!, #ДЕЛ/0! and Fehler:502.
_ERROR = re.compile(r"#[¡¿]?[^\W\d]|[^\W\d]+ ?[:\uff1a] ?[57]\d\d$")


def cell_value(cell: Attributes, shown: str | None, meaning: str) -> object:
    """None for an empty cell. `shown` is None if the cell has no paragraph, even an empty one."""
    kind = cell.get(_TYPE)
    if "error" in (kind, cell.get(_CALC_TYPE)) or (FORMULA in cell and _shows_error(cell, shown)):
        return error_value(shown or cell.get(_STRING, ""))
    if number := cell.get(_NUMBER):
        if kind == "percentage" and meaning != "%":
            return Formatted(float(number), SHARE)
        return as_formatted(float(number), meaning, EPOCH_1900)
    if moment := cell.get(f"{OFFICE}time-value") or cell.get(f"{OFFICE}date-value"):
        return from_iso(moment)
    if truth := cell.get(f"{OFFICE}boolean-value"):
        return "TRUE" if is_true(truth.lower()) else "FALSE"
    text = cell.get(_STRING, shown)
    if FORMULA in cell and (text is None or (not text and kind not in (None, "string"))):
        return NoValue(Why.UNCALCULATED)
    return text


def _shows_error(cell: Attributes, shown: str | None) -> bool:
    """Some programs do not mark an error. They store 0 or no text, and only show it."""
    if not shown or cell.get(_CALC_TYPE):
        return False
    return cell.get(_STRING) == "" or bool(_ERROR.match(shown.strip()))
