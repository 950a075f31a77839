"""Reads and writes the files that users exchange with the toolbox.

Start at problems/reading.py, which opens a problem of any kind. results/ writes plans and tables,
reports/ writes them up for people, and files/ handles the bytes for all three.
"""
