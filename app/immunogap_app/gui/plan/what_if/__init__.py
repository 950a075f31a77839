"""The What if tab, in which the user tries the plan in use under a scenario, and replans.

The scenario is part of the document. Its answers are held by `state.planning`.
"""
