"""Runs the experiment that the Experiments tab shows.

An experiment is no part of the document: it has its own problems and its own file of runs, and
goes on whatever is opened meanwhile.
"""
