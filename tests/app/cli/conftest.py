import json
from typing import NamedTuple

import pytest

from immunogap_app.cli.main import main


class Outcome(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def command(capsys):
    def command(*arguments):
        return Outcome(main([str(argument) for argument in arguments]), *capsys.readouterr())

    return command
