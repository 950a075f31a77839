"""The work that windows have left behind. A window replaces only its own, and deletes none."""

import contextlib
import re
import secrets
from datetime import date, datetime
from pathlib import Path

from immunogap import Instance
from immunogap.language import tr
from immunogap.locations import user_data_folder
from immunogap.toolkit.runs import SUFFIX
from immunogap_app.gui.models.kinship import are_related
from immunogap_app.gui.models.storage.work import Work, latest_first, move_copy

_MOST_LISTED = 8  # of the latest files, and again of the problems with a plan in use
_LAST_CLOSED, _LAST_PLAN = "last-closed", "last-plan"  # all that version 0.2.0 kept
_STEM = re.compile(r"[\d-]+ (?P<kind>plan|run|crash) (?P<name>.*?) ?[0-9a-f]{8}")


class KeptWork:
    """A file is named by its day, its kind and its problem, so that listing them opens none."""

    def __init__(self) -> None:
        self.folder = user_data_folder() / "kept"
        self._own: dict[Path, tuple[object, Instance]] = {}
        """This window's files, each with what tells its work from other work."""

    def path_for(self, work: Work) -> Path:
        """A later state of the same work gets the same file from this window."""
        saved, problem = work.saved, work.saved.record.problem
        kind = "plan" if saved.in_use else "run"
        traits = kind, problem.name, saved.name, saved.notes, bool(saved.scenarios)
        for path, (its_traits, its_problem) in self._own.items():
            if its_traits == traits and are_related(its_problem, problem):
                return path
        path = self._new_path(kind, f"{problem.name} {saved.name}")
        self._own[path] = traits, problem
        return path

    def take_in(self, recovery_copy: Path) -> Path:
        """Returns where the copy is now."""
        return move_copy(recovery_copy, self._new_path("crash", ""))

    def files(self) -> list[Path]:
        """The latest comes first."""
        stems = _LAST_CLOSED, _LAST_PLAN
        earliest = [user_data_folder() / f"{stem}{SUFFIX}" for stem in stems]
        with contextlib.suppress(OSError):
            return [*latest_first(self.folder.glob(f"*{SUFFIX}")), *filter(Path.exists, earliest)]
        return []

    def listed(self) -> list[Path]:
        """The latest files, and the latest plan of each of the latest problems."""
        files, plans = self.files(), dict[str, Path]()
        for path in filter(holds_plan, files):
            plans.setdefault(_kind_and_name(path)[1], path)
        wanted = {*files[:_MOST_LISTED], *list(plans.values())[:_MOST_LISTED]}
        return [path for path in files if path in wanted]

    def _new_path(self, kind: str, name: str) -> Path:
        words = re.sub(r"[^\w.#-]+", " ", name)[:50].split()
        stem = " ".join([date.today().isoformat(), kind, *words, secrets.token_hex(4)])
        return self.folder / f"{stem}{SUFFIX}"


def holds_plan(path: Path) -> bool:
    return _kind_and_name(path)[0] in ("plan", _LAST_PLAN)


def title_of(path: Path) -> str:
    kind, name = _kind_and_name(path)
    title = {
        "plan": tr("{name}: the plan in use", name=name),
        "run": name,
        "crash": tr("Unsaved work from a window that did not close properly"),
        _LAST_CLOSED: tr("From when the window was last closed"),
        _LAST_PLAN: tr("The last plan in use that was kept on closing"),
    }.get(kind, path.stem)
    with contextlib.suppress(OSError):
        return f"{title} ({datetime.fromtimestamp(path.stat().st_mtime):%Y-%m-%d %H:%M})"
    return title


def _kind_and_name(path: Path) -> tuple[str, str]:
    found = _STEM.fullmatch(path.stem)
    return (found["kind"], found["name"]) if found else (path.stem, "")
