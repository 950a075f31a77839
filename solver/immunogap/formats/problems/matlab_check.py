"""Checks the layout of arrays in a .mat file. SciPy's reader trusts it, and crashes on damage."""

import re
import struct
import zlib
from collections.abc import Iterator
from itertools import islice

from immunogap.problem.arguments import MAX_PAIRS

_HEADER_BYTES = 128
_COMPRESSED, _SPARSE_CLASS, _OBJECT_CLASS, _COMPLEX_FLAG = 15, 5, 17, 0x800
_PLAIN_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16}
_MOST_ARRAY_BYTES = 24 * MAX_PAIRS
_OBJECT_HEAD_BYTES = 512
_VERSION_4_ITEM_BYTES = (8, 4, 4, 2, 2, 1)


def is_matlab(data: bytes) -> bool:
    """Return whether the bytes start as a .mat file does, of version 4 or later."""
    return _has_header(data) or _version_4_end(data, 0) is not None


def without_objects(data: bytes) -> tuple[bytes, dict[str, str]]:
    """Remove the strings, tables and other objects, which SciPy cannot list.

    Return the rest of the file, and the class of each object by its name.
    """
    if not _has_header(data):
        start: int | None = 0
        while start is not None and start < len(data):
            start = _version_4_end(data, start)
        if start != len(data):
            raise ValueError("an array has the wrong size")
        return data, {}
    order, kept, objects = _byte_order(data), [data[:_HEADER_BYTES]], {}
    for kind, body in _elements(memoryview(data)[_HEADER_BYTES:], order, padded=False):
        parts = _elements(_unpacked(kind, body, _OBJECT_HEAD_BYTES), order, padded=True)
        if struct.unpack_from(f"{order}I", next(parts)[1])[0] & 0xFF == _OBJECT_CLASS:
            name, _, class_name = (bytes(part).decode("latin-1") for _, part in islice(parts, 3))
            objects[name] = class_name
        else:
            kept += [struct.pack(f"{order}II", kind, len(body)), bytes(body)]
    return b"".join(kept) if objects else data, objects


def check_arrays(data: bytes, wanted: list[bool]) -> None:
    """Raise an error if a wanted array is damaged. `wanted` has a flag for each variable."""
    if not _has_header(data):
        return  # version 4 is read by Python, which cannot crash
    order = _byte_order(data)
    variables = _elements(memoryview(data)[_HEADER_BYTES:], order, padded=False)
    for is_wanted, (kind, body) in zip(wanted, variables, strict=False):
        if not is_wanted:
            continue
        parts = list(_elements(_unpacked(kind, body, _MOST_ARRAY_BYTES), order, padded=True))
        flags, _ = struct.unpack(f"{order}II", parts[0][1])
        # Flags, sizes, name and values; then two of indices if sparse, and any imaginary part.
        expected = 6 if flags & 0xFF == _SPARSE_CLASS else 4
        if flags & _COMPLEX_FLAG:
            expected += 1
        if len(parts) != expected or any(kind not in _PLAIN_TYPES for kind, _ in parts):
            raise ValueError("an array has the wrong parts")


def _has_header(data: bytes) -> bool:
    return data.startswith(b"MATLAB ") and b"MAT-file" in data[:30]


def _byte_order(data: bytes) -> str:
    return "<" if data[_HEADER_BYTES - 2 : _HEADER_BYTES] == b"IM" else ">"


def _version_4_end(data: bytes, start: int) -> int | None:
    """Return where the variable at `start` ends, or None if there is none, in a version 4 file."""
    head = data[start : start + 100].ljust(100, b"\xff")
    for order, machine in (("<", 0), (">", 1000)):
        code, rows, columns, imaginary, length = struct.unpack_from(f"{order}5I", head)
        precision, kind = divmod(code - machine, 10)
        named = re.fullmatch(rb"\w+\0", head[20 : 20 + length])
        if named and 0 <= precision < len(_VERSION_4_ITEM_BYTES) and kind < 3 and imaginary < 2:
            size = rows * columns * (1 + imaginary) * _VERSION_4_ITEM_BYTES[precision]
            return int(start + 20 + length + size)
    return None


def _unpacked(kind: int, body: memoryview, most: int) -> memoryview:
    if kind != _COMPRESSED:
        return body
    return memoryview(zlib.decompressobj().decompress(body, most))[8:]


def _elements(data: memoryview, order: str, padded: bool) -> Iterator[tuple[int, memoryview]]:
    """Yield each element's type and bytes. A small one packs type, length and data in 8 bytes."""
    start = 0
    while start < len(data):
        kind, length = struct.unpack_from(f"{order}II", data, start)
        if kind >> 16:
            yield kind & 0xFFFF, data[start + 4 : start + 8]
            start += 8
        else:
            yield kind, data[start + 8 : start + 8 + length]
            start += 8 + length + (-length % 8 if padded else 0)
