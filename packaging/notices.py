"""Gathers the licences of what a build contains."""

import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_NOTE = (
    "Qt and Qt for Python are used under the GNU LGPL, version 3 "
    "(licences/LGPL-3.txt, which adds to licences/GPL-3.txt). They are separate shared libraries "
    "in this folder, which you may replace. Their source is at https://code.qt.io."
)


def dependencies(name: str, found: dict[str, metadata.Distribution]) -> None:
    for text in metadata.distribution(name).requires or []:
        needed = Requirement(text)
        wanted = needed.marker is None or needed.marker.evaluate({"extra": ""})
        if wanted and needed.name.lower() not in found:
            found[needed.name.lower()] = metadata.distribution(needed.name)
            dependencies(needed.name, found)


def write_notices(folder: Path, libraries: list[Path]) -> None:
    """`libraries` are the shared libraries in the build."""
    found = {"pyinstaller": metadata.distribution("pyinstaller")}  # its loader is in the executable
    dependencies("immunogap", found)
    texts, lines = folder / "licences", ["ImmunoGAP includes the following. See licences/.", ""]
    for name, package in sorted(found.items()):
        terms = (
            package.metadata["License-Expression"] or package.metadata["License"] or "see its files"
        )
        lines.append(f"{name} {package.version}: {terms.splitlines()[0]}")
        for file in package.files or []:
            if ".dist-info" in file.parts[0] and _LICENCE_FILE.search(str(file)):
                _copy(Path(str(file.locate())), texts.joinpath(name, *file.parts[1:]))
    lines.append(f"Python {sys.version.split()[0]}: PSF-2.0")
    for place in (sysconfig.get_path("stdlib"), sys.base_prefix):
        for name in ("LICENSE.txt", "LICENSE_PYTHON.txt"):  # the second is conda's name for it
            _copy(Path(place, name), texts / "python" / "LICENSE.txt")
    # Qt's wheels lack these texts, and only some Linux systems have them.
    shutil.copytree(Path(__file__).with_name("licences"), texts, dirs_exist_ok=True)
    for name in _debian_packages(libraries):
        lines.append(f"{name}: a system library")
        _copy(Path("/usr/share/doc", name, "copyright"), texts / "system" / f"{name}.txt")
    (folder / "THIRD-PARTY-NOTICES.txt").write_text("\n".join([*lines, "", _QT_NOTE, ""]), "utf-8")


def _debian_packages(libraries: list[Path]) -> list[str]:
    if not libraries or not shutil.which("dpkg"):
        return []
    search = ["dpkg", "--search", *(f"*/{library.name}" for library in libraries)]
    owners = subprocess.run(search, capture_output=True, text=True, check=False).stdout
    return sorted({line.split(":")[0] for line in owners.splitlines() if "diversion" not in line})


def _copy(source: Path, target: Path) -> None:
    if source.is_file():
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
