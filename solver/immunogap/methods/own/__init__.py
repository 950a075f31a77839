"""A method that a user writes: one Python file with a generator called `search`.

Start at method.py, which presents it to a run. process.py starts the user's code in a child
process, where worker.py runs it. helpers.py and local_search.py are for that code to call.
"""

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
