"""The work that windows have left behind. A window replaces only its own, and deletes none."""

import contextlib
import re
import secrets
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from immunogap import Instance
from immunogap.language import number_text, tr
from immunogap.locations import user_data_folder
from immunogap.problem import by_name
from immunogap.runs import SUFFIX
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.related_problems import are_related
from immunogap_app.gui.state.storage.copies import latest_first, move_copy, read_first_copy

_MOST_LISTED = 8  # of the latest files, and again of the problems with a plan in use
_LAST_CLOSED, _LAST_PLAN = "last-closed", "last-plan"  # all that version 0.2.0 kept
_STEM = re.compile(r"[\d-]+ (plan|run|crash) (.*) \((-?\d+(?:\.\d+)?(?:e[-+]\d+)?)?\) \w+")


class _Label(NamedTuple):
    kind: str
    name: str = ""
    value: str = ""


class KeptWork:
    """The folder of kept work.

    A file is named by its day, kind, problem and value, so that listing them opens none.
    """

    def __init__(self) -> None:
        self.folder = user_data_folder() / "kept"
        self._own: dict[Path, tuple[object, Instance]] = {}
        """This window's files, each with what tells its work from other work."""

    def path_for(self, work: Document) -> Path:
        """Return the work's file. Only work with the same plan, scenario and notes shares one."""
        problem, in_use = work.problem, work.plan.own
        handmade = in_use and (by_name(problem, in_use.plan), in_use.locked), repr(work.changes)
        label = _label_for(work)
        traits = label, handmade, work.run_notes
        for path, (its_traits, its_problem) in self._own.items():
            if its_traits == traits and are_related(its_problem, problem):
                return path
        path = self._new_path(label)
        self._own[path] = traits, problem
        return path

    def take_in(self, recovery_copy: Path) -> Path:
        """Move a recovery copy among the kept work, and return its path."""
        work = read_first_copy([recovery_copy]).work
        return move_copy(
            recovery_copy, self._new_path(_label_for(work) if work else _Label("crash"))
        )

    def files(self) -> list[Path]:
        """Return every kept file, the latest first."""
        stems = _LAST_CLOSED, _LAST_PLAN
        earliest = [user_data_folder() / f"{stem}{SUFFIX}" for stem in stems]
        with contextlib.suppress(OSError):
            return [*latest_first(self.folder.glob(f"*{SUFFIX}")), *filter(Path.exists, earliest)]
        return []

    def listed(self) -> list[Path]:
        """Return the latest files, and the latest plan of each of the latest problems."""
        files, plans = self.files(), dict[str, Path]()
        for path in filter(holds_plan, files):
            plans.setdefault(_label_of(path).name, path)
        wanted = {*files[:_MOST_LISTED], *list(plans.values())[:_MOST_LISTED]}
        return [path for path in files if path in wanted]

    def _new_path(self, label: _Label) -> Path:
        kind, name, value = label
        stem = f"{date.today().isoformat()} {kind} {_plain(name)} ({value}) {secrets.token_hex(4)}"
        return self.folder / f"{stem}{SUFFIX}"


def holds_plan(path: Path) -> bool:
    """Return whether a kept file's name says that it has a plan in use."""
    return _label_of(path).kind in ("plan", _LAST_PLAN)


def is_named_after(path: Path, problem: Instance) -> bool:
    """Return whether a kept file's name starts with that of the problem."""
    return _label_of(path).name.startswith(_plain(problem.name))


def title_of(path: Path) -> str:
    """Return a kept file's line in the menu, made from its name and its time."""
    kind, name, value = _label_of(path)
    shown = number_text(float(value)) if value else "–"
    title = {
        "plan": tr("{name}: a plan, at {value}", name=name, value=shown),
        "run": tr("{name}: a run, best {value}", name=name, value=shown),
        "crash": tr("Unsaved work from a window that did not close properly"),
        _LAST_CLOSED: tr("From when the window was last closed"),
        _LAST_PLAN: tr("The last plan in use that was kept on closing"),
    }.get(kind, path.stem)
    with contextlib.suppress(OSError):
        return f"{title} ({datetime.fromtimestamp(path.stat().st_mtime):%Y-%m-%d %H:%M})"
    return title


def _plain(name: str) -> str:
    """Return the name as any file system takes it."""
    return re.sub(r"[^\w.#-]+", " ", name)[:50].strip()


def _label_for(work: Document) -> _Label:
    own = work.plan.own
    plan = own.plan if own else work.best
    value = f"{plan.objective:.12g}" if plan else ""
    return _Label("plan" if own else "run", f"{work.problem.name} {work.run_name}", value)


def _label_of(path: Path) -> _Label:
    found = _STEM.fullmatch(path.stem)
    return _Label(*found.groups("")) if found else _Label(path.stem)
