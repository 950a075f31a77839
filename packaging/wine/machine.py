"""A Windows machine made of Wine and a Windows CPython, kept in the user's cache."""

import fcntl
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path, PureWindowsPath

HOME = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "immunogap-wine")
DRIVE = HOME / "drive_c"
PYTHON = DRIVE / "Python311" / "python.exe"
WHEELS = DRIVE / "wheels"

_SYSTEM = DRIVE / "windows" / "system32"
_LINKER = "x86_64-w64-mingw32-ld"
_FONTS = Path("/usr/share/fonts/truetype/dejavu")
_QT_FONTS = DRIVE / "fonts"
# Settings of this machine's Python, pip and screen, which mean nothing on the other.
_NOT_PASSED_ON = ("PYTHON", "PIP_", "IMMUNOGAP_", "VIRTUAL_ENV", "DISPLAY", "WAYLAND_")


def reserve() -> None:
    """Until this process ends. A second run would replace the files under the first."""
    HOME.mkdir(parents=True, exist_ok=True)
    try:
        fcntl.flock(os.open(HOME, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise SystemExit(f"Another run is using {HOME}. Wait until it ends.") from None


def set_up() -> None:
    """Does only what is missing."""
    _install_wine()
    ready = HOME / "ready"
    if not ready.exists():
        for command in (["wine", "wineboot", "--init"], ["wine", "winecfg", "-v", "win10"]):
            subprocess.run(command, env=_environment(), check=True)
        _add_random_numbers()
        _add_fonts()
        _install_python()
        _add_c_runtime()
        ready.touch()


def run(command: Sequence[object], folder: Path, minutes: float = 0, **variables: str) -> int:
    """Runs a Windows program and shows its output. Then the machine is switched off."""
    arguments = [on_windows(part) if isinstance(part, Path) else str(part) for part in command]
    with (
        subprocess.Popen(
            ["wine", *arguments],
            cwd=folder,
            env=_environment() | variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as program,
        ThreadPoolExecutor(1) as reader,
    ):
        reader.submit(_show_output, program)
        try:
            return program.wait(minutes * 60 or None)
        except subprocess.TimeoutExpired:
            print(f"Stopped after {minutes:g} minutes.")
            return 1  # under Wine, a program that is killed may end with 0
        finally:
            switch_off()  # a console that Wine left behind would hold the pipe open for ever


def _show_output(program: subprocess.Popen[bytes]) -> None:
    while program.stdout and (said := os.read(program.stdout.fileno(), 65536)):
        print(said.decode("cp1252", "replace").replace("\r\n", "\n"), end="", flush=True)


def switch_off() -> None:
    """Ends the programs of this Wine prefix, and of no other."""
    subprocess.call(["wineserver", "--kill"], env=_environment())


def on_windows(path: Path) -> str:
    if path.is_relative_to(DRIVE):
        return str(PureWindowsPath("C:/", path.relative_to(DRIVE)))
    return str(PureWindowsPath("Z:", path.resolve()))


def download(folder: Path, *arguments: str) -> None:
    pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "download", "--quiet"]
    subprocess.run([*pip, "--dest", str(folder), *arguments], check=True)


def _environment() -> dict[str, str]:
    kept = {name: text for name, text in os.environ.items() if not name.startswith(_NOT_PASSED_ON)}
    if data := os.environ.get("IMMUNOGAP_PUBLIC_DATA"):
        kept["IMMUNOGAP_PUBLIC_DATA"] = on_windows(Path(data))
    return kept | {
        "WINEPREFIX": str(HOME),
        "WINEDEBUG": "-all",
        # No offer of .NET or a browser, no entries in the user's menus, no waiting after a crash.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d;ucrtbase=n,b",
        "LC_ALL": "C.UTF-8",  # accented file names here, and code page 1252 there
        "PIP_NO_INDEX": "1",
        "PIP_FIND_LINKS": on_windows(WHEELS),
        # Wine passes Qt's variables on only behind this prefix.
        "WINEQT_QPA_PLATFORM": "offscreen",  # the Windows plug-in needs UISettings, not in Wine 8
        "WINEQT_QPA_FONTDIR": on_windows(_QT_FONTS),
    }


def _install_wine() -> None:
    found = {
        "wine wine64": shutil.which("wine"),
        "binutils-mingw-w64-x86-64": shutil.which(_LINKER),
        "fonts-dejavu-core": _FONTS.is_dir(),
        "git": shutil.which("git"),
    }
    missing = " ".join(packages for packages, present in found.items() if not present)
    if not missing:
        return
    if os.geteuid() != 0 or not shutil.which("apt-get"):
        raise SystemExit(f"Some tools are missing. On Debian, run: sudo apt-get install {missing}")
    subprocess.call(["apt-get", "update", "-qq"])
    subprocess.run(
        ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing.split()],
        env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"},
        check=True,
    )


def _add_random_numbers() -> None:
    """Libraries written in Rust ask for ProcessPrng, which Wine 8 has only by an older name."""
    library = _SYSTEM / "bcryptprimitives.dll"
    if not library.exists():
        exports = HOME / "bcryptprimitives.def"
        exports.write_text("EXPORTS\nProcessPrng = advapi32.SystemFunction036\n")
        subprocess.run([_LINKER, "--shared", "--entry=0", "-o", library, exports], check=True)


def _add_c_runtime() -> None:
    """numpy calls crealf, which Wine 8 lacks. Microsoft's own runtime comes with the Python."""
    library = _SYSTEM / "ucrtbase.dll"
    library.unlink(missing_ok=True)
    shutil.copyfile(PYTHON.with_name(library.name), library)


def _add_fonts() -> None:
    """One family only: without a screen, Qt takes the first that it finds for all text."""
    _QT_FONTS.mkdir(exist_ok=True)
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        shutil.copyfile(_FONTS / name, _QT_FONTS / name)


def _install_python() -> None:
    """conda-forge's CPython for Windows."""
    if not shutil.which("micromamba"):
        raise SystemExit("Install micromamba, which fetches Python for Windows from conda-forge.")
    shutil.rmtree(PYTHON.parent, ignore_errors=True)
    create = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(PYTHON.parent)]
    source = ["--platform=win-64", "--override-channels", "--channel=conda-forge"]
    subprocess.run([*create, *source, "--always-copy", "python=3.11"], check=True)
    # pip lands in lib/, as on Linux, and Wine could take that folder for Lib/.
    shutil.rmtree(PYTHON.parent / "lib", ignore_errors=True)
