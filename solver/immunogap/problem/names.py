"""Lists the user's names in a message."""

from collections.abc import Sequence


def names_text(names: Sequence[str], separator: str = ", ", most: int = 12) -> str:
    """Join the first `most` names, and end with “…” if there are more."""
    shown = [*names[:most], "…"] if len(names) > most else names
    return separator.join(shown)
