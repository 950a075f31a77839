"""The editor of a problem's tables and rules.

It works on a draft with its own undo history, which may be incomplete until it is used.
"""
