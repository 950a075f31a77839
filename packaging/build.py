"""Builds dist/immunogap/, which needs no Python, and an archive of it."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from kernels import ship_kernels
from notices import write_notices
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from trimming import trim

from immunogap import InputError, read_instances
from immunogap.locations import ADDED_FOLDER, problem_files

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DIST, WORK = ROOT / "dist", ROOT / "build"
FOLDER = DIST / "immunogap"
ICON = ROOT / "resources" / "icons" / "immunogap.svg"


def readable_problems(folder: Path) -> list[Path]:
    """Checked now, rather than by thirty students."""
    readable = []
    for path in problem_files(folder):
        try:
            read_instances(path)
        except InputError as error:
            print(f"Left out: {error}", file=sys.stderr)
        else:
            readable.append(path)
    if not readable:
        raise SystemExit(f"{folder} holds no problem that can be read.")
    return readable


def draw_icon() -> None:
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    WORK.mkdir(exist_ok=True)
    for name in ("icon.ico", "icon.icns"):
        image.save(str(WORK / name))


def stage(added: dict[str, list[Path]]) -> None:
    """Lay out the teacher's problems for the spec to collect."""
    staged = WORK / ADDED_FOLDER
    shutil.rmtree(staged, ignore_errors=True)
    for name, paths in added.items():
        (staged / name).mkdir(parents=True)
        for path in paths:
            shutil.copyfile(path, staged / name / path.name)


def reveal_conda_libraries() -> None:
    """conda's Python for Windows keeps its DLLs apart, and PyInstaller looks for them on PATH."""
    libraries = Path(sys.base_prefix, "Library", "bin")
    if libraries.is_dir():
        os.environ["PATH"] = os.pathsep.join([str(libraries), os.environ["PATH"]])


def finish_folder() -> None:
    if sys.platform == "darwin":  # the application is the build there; the command leads into it
        shutil.rmtree(FOLDER)
        FOLDER.mkdir()
        shutil.move(DIST / "ImmunoGAP.app", FOLDER)
        (FOLDER / "immunogap").symlink_to("ImmunoGAP.app/Contents/MacOS/immunogap")
    else:
        ship_kernels(WORK / "cache", FOLDER / "_internal" / "immunogap_data")
    if sys.platform == "linux":
        trim(FOLDER / "_internal")
        shutil.copyfile(ICON, FOLDER / ICON.name)
        Path(shutil.copyfile(HERE / "immunogap.desktop", FOLDER / "immunogap.desktop")).chmod(0o755)
    shutil.copyfile(ROOT / "LICENSE", FOLDER / "LICENSE.txt")
    system_libraries = (FOLDER / "_internal").glob("lib*.so*")
    write_notices(FOLDER, [path for path in system_libraries if not path.is_symlink()])


def main() -> None:
    if sys.platform == "linux" and not shutil.which("ld"):
        raise SystemExit(
            "A build needs binutils. On Debian or Ubuntu: sudo apt-get install binutils"
        )
    parser = argparse.ArgumentParser("python run.py build", description=__doc__)
    parser.add_argument(
        "--instances", type=Path, action="append", default=[], metavar="DIR", help="problems to add"
    )
    added: dict[str, list[Path]] = {}
    for folder in parser.parse_args().instances:
        added.setdefault(folder.resolve().name, []).extend(readable_problems(folder))
    draw_icon()
    stage(added)
    reveal_conda_libraries()
    options = ["--noconfirm", "--log-level", "WARN", "--distpath", DIST, "--workpath", WORK]
    if subprocess.call([sys.executable, "-m", "PyInstaller", *options, HERE / "immunogap.spec"]):
        raise SystemExit("PyInstaller failed; see its message above.")
    finish_folder()

    files = [path for path in FOLDER.rglob("*") if path.is_file() and not path.is_symlink()]
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    name = f"immunogap-{version('immunogap')}-{platform.system()}-{platform.machine()}".lower()
    kind = "zip" if sys.platform == "win32" else "gztar"  # a zip would lose links and modes
    archive = shutil.make_archive(str(DIST / name), kind, DIST, FOLDER.name)
    print(f"Built {FOLDER} ({megabytes:.0f} MB) and {archive}")


if __name__ == "__main__":
    main()
