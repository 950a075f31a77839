import json
import shutil
from typing import NamedTuple

import pytest

from immunogap_app.cli.main import main
from tests.promises.released import STORED


class Outcome(NamedTuple):
    code: int
    out: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def command(capsys):
    def command(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as leaving:
            code = leaving.code
        return Outcome(code, capsys.readouterr().out)

    return command


@pytest.fixture
def stored():
    """The tests of a later release override this with its folder."""
    return STORED


@pytest.fixture(autouse=True)
def among_copies(stored, tmp_path, monkeypatch):
    """Each test works in its own copy of the stored files."""
    monkeypatch.chdir(shutil.copytree(stored, tmp_path / "stored"))
