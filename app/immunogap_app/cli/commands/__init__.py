"""The commands, one a file. Start at solve.py.

Each has `add_arguments(parser)`, which declares its flags, and `execute(options)`, which returns
its exit code. A module's docstring is its text in --help.
"""
