"""Widgets that take input."""
