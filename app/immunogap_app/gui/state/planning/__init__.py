"""Answers questions about the document's plan and scenario, in the background.

Replans, contingency tables, remedies and the exact check are worked out for one state of the
document and dropped when it moves on. Only an answer that the user adopts enters the document.
"""
