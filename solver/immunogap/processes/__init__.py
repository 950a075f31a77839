"""Child processes for work that may crash, hang or be killed without harm to the program.

Start at child.py, the parent's end. serving.py is the program that the child runs.
"""
