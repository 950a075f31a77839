"""Keeps the user's work: in a list while the window is open, and on disk for after it has gone."""
