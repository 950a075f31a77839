"""Fetches the OR-Library problems, which this project may not ship."""

import http.client
import os
import ssl
import urllib.error
import urllib.request
from collections.abc import Iterator
from pathlib import Path

from immunogap.errors import ImmunoGapError, InputError
from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.text import decode
from immunogap.formats.problems.orlib import parse_orlib
from immunogap.language import tr
from immunogap.problem.catalogue import recognise

ORLIB_URL = "https://people.brunel.ac.uk/~mastjjb/jeb/orlib/files/"

# The catalogue's name of each problem in each file.
ORLIB_FILES = {
    **{f"gap{k}.txt": [f"gap{k}-{place}" for place in range(1, 6)] for k in range(1, 13)},
    **{
        f"gap{kind}.txt": [f"{kind}{m:02}{n}" for m in (5, 10, 20) for n in (100, 200)]
        for kind in "abcd"
    },
}

_TIMEOUT_SECONDS = 15
_MAX_BYTES = 2_000_000
# Where macOS, Debian's family and Red Hat's keep their certificates.
_SYSTEM_CERTIFICATES = (
    "/etc/ssl/cert.pem",
    "/etc/ssl/certs/ca-certificates.crt",
    "/etc/pki/tls/certs/ca-bundle.crt",
)


def download_orlib(folder: Path, base_url: str) -> Iterator[str]:
    """Put each file in the folder, unless it is there already, and yield its name."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ImmunoGapError(
            tr("{path}: cannot be created ({cause}).", path=folder, cause=error.strerror)
        ) from None
    for name, expected in ORLIB_FILES.items():
        path = folder / name
        if not (path.is_file() and _holds(path.read_bytes(), expected)):
            data = _fetch(base_url + name)
            if not _holds(data, expected):
                raise ImmunoGapError(
                    tr(
                        "{url} does not hold the expected problems, so it was not saved. "
                        "A proxy or a sign-in page may have answered in its place.",
                        url=base_url + name,
                    )
                )
            write_atomically(path, data)
        yield name


def _tls_context() -> ssl.SSLContext:
    """Return a context that falls back on the system's certificates.

    A build looks for certificates where its builder kept them, and may find none there.
    """
    context = ssl.create_default_context()
    if os.name == "posix" and not context.get_ca_certs():
        for file in filter(Path.is_file, map(Path, _SYSTEM_CERTIFICATES)):
            context.load_verify_locations(file)
    return context


def _fetch(url: str) -> bytes:
    try:
        context = _tls_context() if url.startswith("https:") else None
        with urllib.request.urlopen(url, timeout=_TIMEOUT_SECONDS, context=context) as response:
            return bytes(response.read(_MAX_BYTES))
    except (OSError, http.client.HTTPException) as error:
        cause = error.reason if type(error) is urllib.error.URLError else error
        raise ImmunoGapError(
            tr(
                "{url} could not be fetched ({cause}). Check the connection and try again, "
                "or save the files with a browser and use “Add folder…”.",
                url=url,
                cause=cause,
            )
        ) from None


def _holds(data: bytes, expected: list[str]) -> bool:
    try:
        known = [recognise(problem) for problem, _ in parse_orlib(decode(data))]
    except InputError:
        return False
    return [entry.name if entry else None for entry in known] == expected
