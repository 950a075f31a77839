import sys
import tempfile

import pytest

from immunogap import locations


@pytest.fixture
def blocked(tmp_path, monkeypatch):
    """A folder that cannot be made, and a temporary folder of the test's own."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    (tmp_path / "home").touch()
    return tmp_path / "home"


def test_an_unwritable_home_falls_back_to_one_lasting_folder(blocked):
    spare = locations._writable(blocked / "cache")
    assert spare.is_dir()
    assert locations._writable(blocked / "data") == spare


@pytest.mark.skipif(sys.platform == "win32", reason="its temporary folder is the user's own")
def test_a_folder_that_others_can_write_is_not_trusted(blocked):
    spare = locations._writable(blocked / "cache")
    spare.chmod(0o777)
    assert locations._writable(blocked / "again") != spare
