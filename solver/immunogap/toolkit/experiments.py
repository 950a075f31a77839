"""What the front ends use of experiments."""

from immunogap.experiments import curves
from immunogap.experiments.budgets import budget_of, unequal_limits
from immunogap.experiments.comparison import Comparison
from immunogap.experiments.definition import MAX_RUNS, Configuration
from immunogap.experiments.design_file import write_design
from immunogap.experiments.labels import readable_labels
from immunogap.experiments.outline import Outline
from immunogap.experiments.paper_preset import (
    MissingProblems,
    paper_experiment,
    paper_verdict,
    table_3,
    table_4,
)
from immunogap.experiments.published import published_results
from immunogap.experiments.reopening import Reopened, in_store, reopen_experiment, runs_files
from immunogap.experiments.results import Results
from immunogap.experiments.rivals_preset import RIVALS_RUNS, RIVALS_SECONDS, rivals_experiment
from immunogap.experiments.running import Progress, do_runs, starting_notes
from immunogap.experiments.trial import Trial
from immunogap.experiments.verdict import verdict
from immunogap.experiments.versions import as_begun

__all__ = [
    "MAX_RUNS",
    "RIVALS_RUNS",
    "RIVALS_SECONDS",
    "Comparison",
    "Configuration",
    "MissingProblems",
    "Outline",
    "Progress",
    "Reopened",
    "Results",
    "Trial",
    "as_begun",
    "budget_of",
    "curves",
    "do_runs",
    "in_store",
    "paper_experiment",
    "paper_verdict",
    "published_results",
    "readable_labels",
    "reopen_experiment",
    "rivals_experiment",
    "runs_files",
    "starting_notes",
    "table_3",
    "table_4",
    "unequal_limits",
    "verdict",
    "write_design",
]
