"""Defines an experiment, and reads and stores that definition.

Start at definition.py. toml_file.py reads what a user writes, and design_file.py keeps a design
whole beside its runs.
"""

from immunogap.experiments.design.definition import MAX_RUNS, Configuration
from immunogap.experiments.design.design_file import write_design
from immunogap.experiments.design.labels import readable_labels
from immunogap.experiments.design.published import published_results

__all__ = ["MAX_RUNS", "Configuration", "published_results", "readable_labels", "write_design"]
