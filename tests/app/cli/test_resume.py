import pytest

from tests.support import INPUTS, ROOT

PROBLEM = ROOT / "instances" / "larger" / "d-5x60.txt"


@pytest.mark.parametrize("method", ["paper", "enhanced"])
def test_save_and_resume_equals_one_run(command, tmp_path, method):
    solve = "solve", PROBLEM, "--method", method, "--seed", 4, "--json", "--generations"
    command(*solve, 5, "--save", tmp_path / "run.igap")
    resumed = command("resume", tmp_path / "run.igap", "--generations", 11, "--json").json
    assert resumed | {"seconds": 0} == command(*solve, 11).json | {"seconds": 0}


def test_the_wrong_kind_of_file_is_explained(command):
    assert "not a saved run" in command("resume", PROBLEM).err
    assert "immunogap resume" in command("solve", INPUTS / "version-1-paper.igap").err
