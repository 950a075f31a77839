"""The two front ends: the command line and the window. Nothing here is public.

Start at cli/main.py, which is the entry point of both.
"""
