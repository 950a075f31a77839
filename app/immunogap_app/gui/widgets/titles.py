"""The window's names for the two senses of a problem."""

from immunogap.language import tr


def sense_titles() -> dict[str, str]:
    """Return the translated title of "min" and of "max"."""
    return {"min": tr("Minimise"), "max": tr("Maximise")}
