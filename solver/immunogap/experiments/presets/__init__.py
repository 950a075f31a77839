"""Two ready-made experiments: the paper's own (paper.py), and all methods compared (rivals.py)."""

from immunogap.experiments.presets.paper import (
    MissingProblems,
    paper_experiment,
    paper_verdict,
    table_3,
    table_4,
)
from immunogap.experiments.presets.rivals import RIVALS_RUNS, RIVALS_SECONDS, rivals_experiment

__all__ = [
    "RIVALS_RUNS",
    "RIVALS_SECONDS",
    "MissingProblems",
    "paper_experiment",
    "paper_verdict",
    "rivals_experiment",
    "table_3",
    "table_4",
]
