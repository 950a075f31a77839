import os
import subprocess
import sys

import pytest

from immunogap.formats.files.atomic import write_atomically
from immunogap.formats.files.drafts import new_draft

KILLED = """
import os, pathlib, sys
from immunogap.formats.files.atomic import write_atomically
os.fsync = lambda _: os._exit(9)
write_atomically(pathlib.Path(sys.argv[1]), b"new")
"""


@pytest.mark.skipif(os.name != "posix", reason="elsewhere, only a draft's age tells")
def test_the_next_write_clears_what_a_killed_one_left(tmp_path):
    (path := tmp_path / "run.igap").write_bytes(b"old")
    assert subprocess.call([sys.executable, "-c", KILLED, path]) == 9
    assert (len(list(tmp_path.iterdir())), path.read_bytes()) == (2, b"old")
    write_atomically(path, b"newer")
    assert list(tmp_path.iterdir()) == [path]


def test_a_draft_that_may_be_in_use_stays_until_it_is_old(tmp_path):
    ours, others = new_draft(tmp_path), tmp_path / ".immunogap-0123456789ab.tmp"
    for path in (ours, others, users := tmp_path / "notes.tmp"):
        path.touch()
    os.utime(users, (0, 0))
    write_atomically(tmp_path / "out", b"")
    assert (ours.exists(), others.exists()) == (True, True)
    os.utime(others, (0, 0))
    write_atomically(tmp_path / "out", b"")
    assert (ours.exists(), others.exists(), users.exists()) == (True, False, True)
