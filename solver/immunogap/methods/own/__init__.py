"""A method that a user writes: one Python file with a generator called `search`."""

from immunogap.methods.own.params import source_of, with_latest_text
from immunogap.methods.own.printing import printing_to
from immunogap.methods.own.source import CodeNotAllowed, MethodSource, is_method_file

__all__ = [
    "CodeNotAllowed",
    "MethodSource",
    "is_method_file",
    "printing_to",
    "source_of",
    "with_latest_text",
]
