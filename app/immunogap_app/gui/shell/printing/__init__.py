"""Puts a plan on paper or in a PDF file: what is said, how it fills pages, and where it goes."""
