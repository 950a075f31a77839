"""A run: its steps, result and history, when it stops, and how it is replayed and saved.

Start at run.py, whose `Run` advances a method a generation at a time for every front end.
"""

from immunogap.runs.history import HISTORY_ROW, HistoryRows
from immunogap.runs.record import RunRecord
from immunogap.runs.replay import Replay
from immunogap.runs.saving import SUFFIX, SavedRun, unstarted, write_saved
from immunogap.runs.stopping import StopReason

__all__ = [
    "HISTORY_ROW",
    "SUFFIX",
    "HistoryRows",
    "Replay",
    "RunRecord",
    "SavedRun",
    "StopReason",
    "unstarted",
    "write_saved",
]
