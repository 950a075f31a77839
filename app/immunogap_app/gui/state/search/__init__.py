"""Runs the search, and keeps track of what the user is looking at in it.

The runner writes each frame into the document. The generation on show, the picked plans and the
curves of earlier runs are ways of looking at it, and are neither saved nor undone.
"""
