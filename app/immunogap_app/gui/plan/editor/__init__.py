"""The editor of a problem's tables."""
