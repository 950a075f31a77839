"""Sets up .venv and starts ImmunoGAP. Needs only Python 3.11 or later.

python run.py           open the window
python run.py test      run the tests; further arguments go to pytest
python run.py build     make dist/immunogap/, which needs no Python
python run.py wine      on Linux: test, build and self-test for Windows, under Wine
python run.py ARGS...   the same as `immunogap ARGS...`
"""

import hashlib
import os
import runpy
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "installed.txt"
# The application makes the same check, so the list of libraries lives there.
SYSTEM_CHECK = ROOT / "app" / "immunogap_app" / "desktop.py"
EXTRAS = {"test": "dev", "build": "build"}
WINDOWLESS = ("solve", "experiment", "resume", "whatif", "convert", "-h", "--help", "--version")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def set_up(command: "list[str]", failure: str) -> None:
    # Standard output stays clean for `solve --json`.
    if subprocess.call(command, stdout=sys.stderr) != 0:
        say(failure)
        sys.exit(2)


def installed_state() -> str:
    """What an install depends on. An editable one copies the data folders, so they count."""
    digest = hashlib.sha256(str(ROOT).encode())
    data = [path for folder in ("instances", "resources") for path in (ROOT / folder).rglob("*")]
    for path in [ROOT / "pyproject.toml", *sorted(filter(Path.is_file, data))]:
        digest.update(path.relative_to(ROOT).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()


def make_paths_ascii(venv: Path) -> None:
    """pip writes the clone's path in UTF-8, but Python 3.11 reads it in the system's code page.

    A path from one part of the clone to another leaves out the folders above it.
    """
    for pattern in ("Lib/site-packages", "lib/*/site-packages"):
        for file in venv.glob(f"{pattern}/*immunogap*.pth"):
            if not (data := file.read_bytes()).isascii():
                paths = [os.path.relpath(line, file.parent) for line in data.decode().splitlines()]
                file.write_bytes("\n".join(paths).encode())


def ensure_environment(extra: "str | None") -> None:
    make_paths_ascii(VENV)  # or an earlier install could keep its Python from starting
    has_pip = any(PYTHON.parent.glob("pip*"))
    if not PYTHON.exists() or not has_pip:
        say("Creating the environment in .venv ...")
        set_up(
            [sys.executable, "-m", "venv", "--clear", str(VENV)],
            "Could not create .venv. On Debian or Ubuntu, first: sudo apt-get install python3-venv",
        )
    state = installed_state()
    stamp = STAMP.read_text().split() if STAMP.exists() else []
    installed = set(stamp) if state in stamp else set()
    if installed and (extra is None or extra in installed):
        return
    say("Installing ImmunoGAP and its libraries; the first time takes a few minutes ...")
    project = f"{ROOT}[{extra}]" if extra else str(ROOT)
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check"]
    set_up(
        [*pip, "install", "--quiet", "--editable", project],
        "The installation failed; see pip's message above. It needs a network connection.",
    )
    make_paths_ascii(VENV)
    # pip makes bytecode for the libraries only; without it, the window starts a quarter later.
    subprocess.call([str(PYTHON), "-m", "compileall", "-qq", "solver", "app"], cwd=ROOT)
    STAMP.write_text("\n".join(sorted(installed | {state, extra or state})))


def ensure_qt_libraries() -> None:
    desktop = runpy.run_path(str(SYSTEM_CHECK))
    packages = desktop["missing_packages"]()
    if not packages:
        return
    if hasattr(os, "geteuid") and os.geteuid() == 0 and shutil.which("apt-get"):
        say("Installing the system libraries that Qt needs ...")
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        subprocess.call(["apt-get", "update", "-qq"], stdout=sys.stderr)
        set_up(
            ["apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages],
            desktop["installation_advice"](packages),
        )
    else:
        say(desktop["installation_advice"](packages))
        sys.exit(2)


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        say(f"ImmunoGAP needs Python 3.11 or later; this is {sys.version.split()[0]}.")
        return 2
    command = arguments[0] if arguments else ""
    if command == "wine":  # it needs no .venv on this side
        if sys.platform != "linux":
            say("This command needs Linux. Here, use: python run.py test")
            return 2
        os.execv(sys.executable, [sys.executable, str(ROOT / "packaging" / "wine"), *arguments[1:]])
    ensure_environment(EXTRAS.get(command))
    if command not in WINDOWLESS:
        ensure_qt_libraries()
    if command == "test":
        return subprocess.call([str(PYTHON), "-m", "pytest", *arguments[1:]], cwd=ROOT)
    if command == "build":
        return subprocess.call([str(PYTHON), str(ROOT / "packaging" / "build.py"), *arguments[1:]])
    application = [str(PYTHON), "-m", "immunogap_app", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, application)
    # Ctrl-C reaches the child too, which reports what it found; so this process waits on.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(application)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
