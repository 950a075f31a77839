"""Errors whose message is written for the user."""


class ImmunoGapError(Exception):
    """Something could not be done; the message names the place and the cause."""


class InputError(ImmunoGapError, ValueError):
    """A file, a problem or a parameter is not valid."""
