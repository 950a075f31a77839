"""The desktop window.

Imports run from the shell to the features, then to the widgets, then to the state. No feature
imports another: each is handed the workspace, and follows its store and its signals.
"""
