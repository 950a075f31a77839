"""Writes the open run, its plans or its problem to a file, after asking which is meant."""
