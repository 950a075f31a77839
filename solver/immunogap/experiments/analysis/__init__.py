"""Turns an experiment's runs into tables, curves, significance tests and a verdict in words.

Start at results.py, which groups the runs, and comparison.py, which ranks the configurations.
"""

from immunogap.experiments.analysis import curves
from immunogap.experiments.analysis.comparison import Comparison
from immunogap.experiments.analysis.outline import Outline
from immunogap.experiments.analysis.reopening import (
    Reopened,
    in_store,
    reopen_experiment,
    runs_files,
)
from immunogap.experiments.analysis.results import Results
from immunogap.experiments.analysis.verdict import verdict

__all__ = [
    "Comparison",
    "Outline",
    "Reopened",
    "Results",
    "curves",
    "in_store",
    "reopen_experiment",
    "runs_files",
    "verdict",
]
