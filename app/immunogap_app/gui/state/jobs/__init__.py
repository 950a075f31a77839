"""The means of working off the GUI thread, which the other packages build on.

`Background` runs a job and hands its outcome back, and `CompilerWait` tells whether any job is held
up by the compiler.
"""
