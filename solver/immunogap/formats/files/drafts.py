"""The temporary files that a write begins with, and the clearing of those that a kill left."""

import os
import platform
import secrets
import time
import zlib
from contextlib import suppress
from pathlib import Path

_PREFIX, _SUFFIX = ".immunogap-", ".tmp"
_STALE_SECONDS = 600  # no write that is still going on stands still for so long


def new_draft(folder: Path) -> Path:
    """Return a draft's path, which names this process and machine since folders can be shared."""
    return folder / f"{_machine_prefix()}{os.getpid()}-{secrets.token_hex(6)}{_SUFFIX}"


def remove_abandoned_drafts(folder: Path) -> None:
    """Delete the folder's drafts whose writer has died, or that have long stood unchanged."""
    with suppress(OSError):
        for draft in folder.glob(f"{_PREFIX}*{_SUFFIX}"):
            with suppress(OSError):
                if _has_lost_writer(draft) or time.time() - draft.stat().st_mtime > _STALE_SECONDS:
                    draft.unlink()


def _machine_prefix() -> str:
    return f"{_PREFIX}{zlib.crc32(os.fsencode(platform.node())):08x}-"


def _has_lost_writer(draft: Path) -> bool:
    """Return whether the draft's process has died. Only POSIX has a harmless signal to ask with."""
    if os.name != "posix" or not draft.name.startswith(_machine_prefix()):
        return False
    try:
        os.kill(int(draft.name.split("-")[2]), 0)
    except ProcessLookupError:
        return True
    except (PermissionError, ValueError, OverflowError):
        pass
    return False
