"""Shrinks a Linux build, with the binutils that PyInstaller needs anyway."""

import re
import struct
import subprocess
import tempfile
from itertools import accumulate, pairwise
from pathlib import Path

# Qt uses ICU to sort and to change case. These are names, word lists and code pages it never asks
# for, and the data of every language but ours.
_UNUSED_ICU = re.compile(
    r"/(brkitr|curr|lang|rbnf|region|translit|unit|zone)/|\.cnv$"
    r"|/(?!en[._]|pt[._])[a-z]{2,3}(_\w+)?(?<!res_index)\.res$"
)


def trim(internal: Path) -> None:
    _remove_orphans(internal)
    for library in _libraries(internal):
        # Those that a wheel renamed were rewritten in a way that strip can break.
        if not library.parent.name.endswith(".libs"):
            _run("strip", "--strip-unneeded", library)
        if library.name.startswith("libicudata"):
            _subset_icu(library)


def _run(*command: object) -> str:
    return subprocess.check_output([str(part) for part in command], text=True)


def _libraries(internal: Path) -> list[Path]:
    named = (path for path in internal.rglob("*.so*") if ".so" in path.suffixes)
    return [path for path in named if path.is_file() and not path.is_symlink()]


def _remove_orphans(internal: Path) -> None:
    """Delete the libraries that only the plug-ins dropped by the spec linked to."""
    libraries = _libraries(internal)
    linked = {
        path.name: path
        for path in libraries
        if path.parent in (internal, internal / "PySide6" / "Qt" / "lib")
        and not path.name.startswith("libpython")
    }
    waiting = [path for path in libraries if path not in linked.values()]
    while waiting:
        for name in re.findall(r"NEEDED\s+(\S+)", _run("objdump", "-p", waiting.pop())):
            if name in linked:
                waiting.append(linked.pop(name))
    for orphan in linked.values():
        orphan.unlink()
    for link in internal.iterdir():
        if not link.exists():
            link.unlink()


def _subset_icu(library: Path) -> None:
    """Link ICU's data library again with fewer items; ICU treats each item as optional.

    The data is a header, a count, a table of (name offset, item offset), the names and the items.
    """
    whole = library.read_bytes()
    start = whole.index(b"CmnD") - 12
    table = start + struct.unpack_from("=H", whole, start)[0]
    (count,) = struct.unpack_from("=I", whole, table)
    entries = [struct.unpack_from("=II", whole, table + 4 + 8 * place) for place in range(count)]
    items = {  # the last has no known end, and is a language that goes anyway
        whole[table + name : whole.index(0, table + name) + 1]: whole[table + first : table + end]
        for (name, first), (_, end) in pairwise(entries)
    }
    kept = {
        name: item for name, item in items.items() if not _UNUSED_ICU.search(name[:-1].decode())
    }
    name_starts = list(accumulate(map(len, kept), initial=4 + 8 * len(kept)))
    padding = -name_starts[-1] % 16
    item_starts = accumulate(map(len, kept.values()), initial=name_starts[-1] + padding)
    offsets = [
        struct.pack("=II", *pair) for pair in zip(name_starts[:-1], item_starts, strict=False)
    ]
    parts = [whole[start:table], struct.pack("=I", len(kept)), *offsets, *kept, bytes(padding)]

    symbol = f"icudt{library.name.split('.')[2]}_dat"
    with tempfile.TemporaryDirectory() as folder:
        data, source, compiled = (Path(folder, name) for name in ("icu.dat", "icu.s", "icu.o"))
        data.write_bytes(b"".join([*parts, *kept.values()]))
        source.write_text(
            f".section .rodata\n.balign 16\n.globl {symbol}\n.type {symbol}, %object\n"
            f'{symbol}: .incbin "{data}"\n.size {symbol}, .-{symbol}\n'
        )
        _run("as", "-o", compiled, source)
        _run("ld", "-shared", "-z", "noexecstack", "-soname", library.name, "-o", library, compiled)
