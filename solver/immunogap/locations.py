"""Where the shipped data and the user's own data live."""

import os
import re
import secrets
import sys
import tempfile
from contextlib import suppress
from functools import cache
from importlib.resources import files
from pathlib import Path

import platformdirs

ADDED_FOLDER = "added"
KERNELS_FOLDER = "kernels"

_APPLICATION = "immunogap"
_PROBLEM_SUFFIXES = re.compile(r"(\.(txt|dat|gap|json|[ct]sv|xls[xm]?|ods|mat|igap))?", re.I)


def instances_folder() -> Path:
    """Return the folder of the shipped problems and the catalogue of published ones."""
    return _shipped() / "instances"


def resources_folder() -> Path:
    """Return the folder of the shipped files that are not problems."""
    return _shipped() / "resources"


def shipped_kernels_folder() -> Path:
    """Return the folder of precompiled kernels, which exists only in a lab build."""
    return _shipped() / KERNELS_FOLDER


def added_folders() -> list[Path]:
    """Return the folders of problems that a teacher added to a build with --instances."""
    return sorted(instances_folder().glob(f"{ADDED_FOLDER}/*"))


def user_data_folder() -> Path:
    """Return the folder for the user's own files; IMMUNOGAP_DATA_DIR overrides it."""
    chosen = os.environ.get("IMMUNOGAP_DATA_DIR")
    return Path(chosen) if chosen else _writable(platformdirs.user_data_path(_APPLICATION, False))


def user_cache_folder() -> Path:
    """Return the folder for files that can be made again; IMMUNOGAP_CACHE_DIR overrides it."""
    chosen = os.environ.get("IMMUNOGAP_CACHE_DIR")
    return Path(chosen) if chosen else _writable(platformdirs.user_cache_path(_APPLICATION, False))


def orlib_folder() -> Path:
    """Return the folder to which OR-Library's problems are downloaded."""
    return user_data_folder() / "orlib"


def problem_files(folder: Path) -> list[Path]:
    """List the files that may hold problems, gap2 before gap10; none if listing fails."""

    def natural(path: Path) -> str:
        return re.sub(r"\d+", lambda digits: digits[0].zfill(20), path.name)

    try:
        named = [path for path in folder.iterdir() if _PROBLEM_SUFFIXES.fullmatch(path.suffix)]
        return sorted((p for p in named if p.is_file() and p.name[0] not in ".~"), key=natural)
    except OSError:
        return []


def probe_folder(folder: Path) -> None:
    """Raise an OSError unless a file can be made in the folder.

    On Windows, os.access ignores permissions, and tempfile takes a refusal for a name in use and
    tries others for ever.
    """
    probe = folder / f".{_APPLICATION}-{secrets.token_hex(6)}.tmp"
    probe.touch(exist_ok=False)
    with suppress(OSError):  # a virus scanner may be holding it
        probe.unlink()


@cache
def _shipped() -> Path:
    bundle = getattr(sys, "_MEIPASS", None)
    return (
        Path(bundle, "immunogap_data")
        if bundle
        else Path(str(files("immunogap_data") / "instances")).parent
    )


@cache
def _writable(usual: Path) -> Path:
    """Return the usual folder or, if it cannot be written, a temporary one private to the user."""
    with suppress(OSError):
        usual.mkdir(parents=True, exist_ok=True)
        probe_folder(usual)
        return usual
    user = os.getuid() if hasattr(os, "getuid") else None
    with suppress(OSError):
        spare = Path(tempfile.gettempdir(), f"{_APPLICATION}-{user or 0}")
        spare.mkdir(mode=0o700, exist_ok=True)
        # Cached kernels are code, so a folder that someone else could have filled will not do.
        found = spare.lstat()
        if user is None or (found.st_uid == user and not found.st_mode & 0o077):
            return spare
        return Path(tempfile.mkdtemp(prefix=_APPLICATION))
    return usual
