"""The Plan tab, in which the user reads the plan in use, changes it and asks about it.

A tree lists the plan. The panels under it take turns to show the answers of one stream.
"""
