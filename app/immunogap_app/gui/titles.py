"""What the window calls the values of its settings."""

from immunogap.language import tr


def method_titles() -> dict[str, str]:
    return {"paper": tr("Paper's"), "enhanced": tr("Enhanced")}


def sense_titles() -> dict[str, str]:
    return {"min": tr("Minimise"), "max": tr("Maximise")}


def creation_titles() -> dict[str, str]:
    return {"random": tr("Random"), "roulette": tr("Roulette"), "feasible": tr("Feasible")}
