"""Reads workbooks: xlsx and ods from their XML, and the binary xls and xlsb through calamine."""

from immunogap.tables.workbooks.reading import is_workbook, read_workbook

__all__ = ["is_workbook", "read_workbook"]
