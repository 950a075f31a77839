"""Finds problems and saved runs, reads them in the background, and puts them in the store.

`Library` is what the window calls. The functions of `reading` do the slow part, without Qt.
"""
