"""Checks that a window can open here, since Qt aborts the process when it cannot.

run.py runs this file before anything is installed, so it uses the standard library only.
"""

import contextlib
import ctypes
import os
import shutil
import sys
from pathlib import Path

# The shared libraries that Qt needs, each with its package on Debian and Ubuntu.
_ALWAYS = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
}
_FOR_X11 = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
}
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts")
_SEARCH_SYSTEM32_ONLY = 0x800  # LOAD_LIBRARY_SEARCH_SYSTEM32


def missing_packages() -> list[str]:
    """Return the Debian names of the system packages that Qt needs and does not have."""
    if sys.platform != "linux":
        return []
    needed = _ALWAYS | (_FOR_X11 if _platform() == "xcb" else {})
    missing = [package for library, package in needed.items() if not _loads(library)]
    if shutil.which("apt-get") and not any(
        next(Path(folder).rglob("*.[ot]t[fc]"), None) for folder in _FONT_FOLDERS
    ):
        missing.append("fonts-dejavu-core")
    return missing


def installation_advice(packages: list[str]) -> str:
    """Return the message that tells the user how to install these packages."""
    return (
        "Qt needs system libraries that are missing. On Debian or Ubuntu, run:\n\n"
        f"    sudo apt-get install {' '.join(packages)}\n\n"
        "On other systems, install the packages that hold the same libraries."
    )


def has_display() -> bool:
    """Return whether Qt will find a display. Only on Linux can the answer be no."""
    if sys.platform != "linux":
        return True
    if _platform() == "wayland":
        return _wayland_answers()
    return _platform() != "xcb" or _x_answers()


def load_system_icu() -> None:
    """On Windows, call this before Qt is imported, so that Qt finds the right icuuc.dll.

    From 6.10, PySide6 needs the one in System32. Anaconda has another of that name, which lacks
    Qt's functions. Windows reuses a library that is loaded, rather than search for its name.
    """
    if sys.platform == "win32":
        with contextlib.suppress(OSError):  # an old Windows has none, and an old Qt needs none
            ctypes.WinDLL("icuuc.dll", winmode=_SEARCH_SYSTEM32_ONLY)


def _platform() -> str:
    chosen = os.environ.get("QT_QPA_PLATFORM", "").split(":")[0].split(";")[0]
    return chosen or ("wayland" if _wayland_answers() else "xcb")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _wayland_answers() -> bool:
    socket = os.environ.get("WAYLAND_DISPLAY")
    return bool(socket and Path(os.environ.get("XDG_RUNTIME_DIR", ""), socket).is_socket())


def _x_answers() -> bool:
    if not os.environ.get("DISPLAY"):
        return False
    if not _loads("libxcb.so.1"):
        return True  # it is then reported with the other missing libraries
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    # Left open on purpose: an X server resets when its last client leaves.
    return not xcb.xcb_connection_has_error(connection)
