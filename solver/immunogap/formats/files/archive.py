"""The container of a saved run: a zip of one JSON description and NumPy arrays. No pickle."""

import io
import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from immunogap.errors import InputError
from immunogap.formats.files.file_bytes import read_bytes
from immunogap.language import tr
from immunogap.problem.arguments import check_size
from immunogap.problem.arrays import read_only

FORMAT, VERSION = "immunogap-run", 3
DESCRIPTION = "run.json"

Arrays = dict[str, np.ndarray]

_MAX_UNPACKED_BYTES = 4_000_000_000
_HARMLESS_BYTES = 16_000_000
_USUAL_PACKING = 30  # a history packs to about a tenth of its size, and so does a description
# The bytes that one task can take in the largest population.
_BYTES_A_TASK = 20_000
_BYTES_A_MULTIPLIER = 420  # a proof stores each one for about fifty depths


def is_archive(data: bytes) -> bool:
    """Recognise an archive, even one cut short, by the description that is its first member."""
    return data.startswith(b"PK") and data[30:].startswith(DESCRIPTION.encode())


def archive_bytes(description: dict[str, Any], arrays: Arrays) -> bytes:
    """Pack a description, marked with the format and its version, and named arrays into a zip."""
    buffer, marked = io.BytesIO(), {"format": FORMAT, "version": VERSION, **description}
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(DESCRIPTION, json.dumps(marked, indent=1, default=np.generic.item))
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.lib.format.write_array(member, array, allow_pickle=False)
    return buffer.getvalue()


def read_archive(path: Path) -> tuple[dict[str, Any], Arrays]:
    """Return an archive's description and read-only arrays, or raise an InputError."""
    data = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _contents(archive)
    except InputError:
        raise
    except Exception as error:  # zip, zlib, JSON and NumPy each have errors of their own
        raise InputError(
            tr("This is not a saved run, or it is damaged ({cause}).", cause=error)
        ) from None


def _contents(archive: zipfile.ZipFile) -> tuple[dict[str, Any], Arrays]:
    _check_unpacked_size([archive.getinfo(DESCRIPTION)], 0)
    description = json.loads(archive.read(DESCRIPTION))
    if description["format"] != FORMAT:
        raise ValueError(description["format"])
    if description["version"] > VERSION:
        raise InputError(
            tr(
                "It was saved by a newer ImmunoGAP (format {found}; this one reads up to {known}). "
                "Update ImmunoGAP to open it.",
                found=description["version"],
                known=VERSION,
            )
        )
    members = [member for member in archive.infolist() if member.filename.endswith(".npy")]
    _check_unpacked_size(members, _table_bytes(description))
    arrays = {}
    for member in members:
        with archive.open(member) as file:
            array = np.lib.format.read_array(file, allow_pickle=False)
        arrays[member.filename.removesuffix(".npy")] = read_only(array)
    return description, arrays


def _check_unpacked_size(members: list[zipfile.ZipInfo], table_bytes: int) -> None:
    """Refuse members that unpack to more than the problem needs, which could fill the memory."""
    unpacked = sum(member.file_size for member in members)
    packed = sum(member.compress_size for member in members)
    if unpacked > min(_HARMLESS_BYTES + _USUAL_PACKING * packed + table_bytes, _MAX_UNPACKED_BYTES):
        raise InputError(
            tr(
                "It is damaged or too large: it unpacks to {size} MB, which is more than its "
                "problem can need, or over the limit of 4 GB.",
                size=unpacked // 10**6,
            )
        )


def _table_bytes(description: dict[str, Any]) -> int:
    """Return the bytes that the described problems and plans may need, however well they pack."""
    total, plans = 0, len(description.get("found_by", []))
    for problem in description.get("problems") or [description["problem"]]:
        agents, tasks = len(problem["agents"]), len(problem["tasks"])
        check_size(agents, tasks)
        limits, groups = len(problem.get("limits", [])), len(problem.get("apart", []))
        total += tasks * (8 * agents * (4 + limits) + 4 * plans + _BYTES_A_TASK)
        total += agents * (limits + groups + tasks) * _BYTES_A_MULTIPLIER
    return total
