"""Saves any view that can paint itself as a PNG image or an SVG drawing."""
