"""Work that goes on off the GUI thread, whatever problem is open.

`Background` runs a job and hands its outcome back, and the other packages build on it. Experiments
and the wait for the compiler live here because they belong to no document.
"""
