"""The shipped examples in the user's language."""

from pathlib import Path

from immunogap import Instance
from immunogap.language import tr, tr_later, translated
from immunogap.locations import instances_folder

_EXAMPLES = {
    "blackboard": (
        tr_later("Blackboard"),
        tr_later("Six dishes and three cookers: small enough to follow by hand."),
    ),
    "classes-to-rooms": (
        tr_later("Classes to rooms"),
        tr_later("Leave the fewest seats empty, within each room's free hours."),
    ),
    "classes-to-teachers": (
        tr_later("Classes to teachers"),
        tr_later("Each teacher has least and most hours, and no two classes at the same time."),
    ),
    "deliveries-to-vans": (
        tr_later("Deliveries to vans"),
        tr_later("Load the vans at the least cost. Some orders may be left out, at a penalty."),
    ),
    "students-to-projects": (
        tr_later("Students to projects"),
        tr_later("Follow the students' rankings. A project needs four students, or does not run."),
    ),
    "vans-to-hire": (
        tr_later("Vans to hire"),
        tr_later("Choose the vans to pay for, within their kilograms and cubic metres."),
    ),
}


def described(path: Path) -> tuple[str, str] | None:
    """Return the title and description, if this is one of the examples."""
    texts = _EXAMPLES.get(path.stem) if path.parent == instances_folder() / "examples" else None
    return (translated(texts[0]), translated(texts[1])) if texts else None


def title_of(path: Path) -> str:
    """Return an example's translated title, or the stem of any other file."""
    return texts[0] if (texts := described(path)) else path.stem


def localised(path: Path, problem: Instance) -> Instance:
    """Return an example under its translated title. The manual's has its names translated too."""
    if not described(path) or title_of(path) == _EXAMPLES[path.stem][0]:
        return problem
    if path.stem == "blackboard":
        problem = problem.replace(
            agents=[tr("Oven"), tr("Grill"), tr("Stove")],
            tasks=[tr("Bread"), tr("Fish"), tr("Pie"), tr("Rice"), tr("Steak"), tr("Corn")],
        )
    return problem.replace(name=title_of(path))
