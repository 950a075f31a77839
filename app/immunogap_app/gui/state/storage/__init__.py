"""Keeps documents: in a list while the window is open, and on disk for after it has gone.

Each part follows the store, so no command has to remember to keep anything. Nothing here deletes a
file before a newer copy of it is written.
"""
