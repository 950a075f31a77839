"""The command line, with one command a file in commands/.

Start at main.py. The other modules hold the options and the output that commands share.
"""
