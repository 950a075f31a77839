"""The researchers' Experiments tab, which designs an experiment, runs it and shows its results."""
