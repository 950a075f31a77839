"""Puts the checkout, and the wheels that it needs, on the Windows machine."""

import filecmp
import shutil
import subprocess
import tomllib
from pathlib import Path

from machine import DRIVE, HOME, WHEELS, download

ROOT = Path(__file__).resolve().parents[2]
CLONE = DRIVE / "João" / "Área de Trabalho" / "immunogap"

_FOR_WINE_8 = ["PySide6-Essentials==6.8.3"]  # the latest Qt needs icuuc.dll, which Wine 8 lacks
# pip judges a marker by the system that it runs on, so it would leave these out.
_ONLY_ON_WINDOWS = ["colorama", "pefile", "pywin32-ctypes", "tzdata"]


def copy_checkout() -> None:
    """The tracked files, as they are now. The clone's .venv and build stay."""
    listing = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    names = {name for name in listing.split("\0") if (ROOT / name).is_file()}
    record = HOME / "copied.txt"
    for name in set(record.read_text().splitlines() if record.exists() else []) - names:
        (CLONE / name).unlink(missing_ok=True)
    record.write_text("\n".join(sorted(names)))
    for name in names:
        copy = CLONE / name
        if not copy.exists() or not filecmp.cmp(ROOT / name, copy, shallow=False):
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / name, copy)


def fetch_wheels() -> None:
    settings = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    extras = settings["project"]["optional-dependencies"]
    wanted = [
        *settings["project"]["dependencies"],
        *extras["dev"],
        *extras["build"],
        *settings["build-system"]["requires"],
        "editables",  # hatchling asks for it only during an editable install
        *_FOR_WINE_8,
        *_ONLY_ON_WINDOWS,
    ]
    record = WHEELS / "wanted.txt"
    if record.exists() and record.read_text().splitlines() == wanted:
        return
    # pip under Wine takes the newest wheel that it finds, so none of an earlier list may stay.
    for outdated in (WHEELS, CLONE / ".venv"):
        shutil.rmtree(outdated, ignore_errors=True)
    target = ["--platform=win_amd64", "--python-version=3.11", "--only-binary=:all:"]
    download(WHEELS, *target, *wanted)
    record.write_text("\n".join(wanted))
