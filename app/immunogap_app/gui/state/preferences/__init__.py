"""The user's choices of language, colours and text size.

They are kept in the application's settings, and apply to every document.
"""
