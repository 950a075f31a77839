"""The open work as one immutable value, and the commands that make the next one.

A command is a plain function from a `Document` to a `Document`. Nothing here imports Qt, starts a
thread or keeps state, so all of it can be tested without a window.
"""
