"""The ways to get a problem: the library of files, a new problem, and the import assistant.

The strip of notes here tells the user what was assumed or left unread on the way.
"""
