"""Carries out an experiment's runs, on this machine or a Dask cluster, and records each.

Start at dispatch.py. trial.py makes one run, and runs_file.py keeps the file from which an
interrupted experiment goes on.
"""

from immunogap.experiments.running.budgets import budget_of, unequal_limits
from immunogap.experiments.running.dispatch import Progress, do_runs, starting_notes
from immunogap.experiments.running.trial import Trial
from immunogap.experiments.running.versions import as_begun

__all__ = [
    "Progress",
    "Trial",
    "as_begun",
    "budget_of",
    "do_runs",
    "starting_notes",
    "unequal_limits",
]
