"""Puts the features together in the main window. It alone may import all of them."""
