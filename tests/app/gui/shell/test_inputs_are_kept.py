"""No output replaces an input, even after the file dialog's own question."""

import shutil

import pytest

import immunogap as ig
from immunogap.inputs import forget_inputs
from tests.support import INPUTS


@pytest.fixture
def source(user, tmp_path):
    user.open(path := shutil.copy(INPUTS / "one-weight.xlsx", tmp_path / "orders.xlsx"))
    return path


@pytest.mark.parametrize("command", ["export_report", "save_problem"])
def test_the_users_workbook_is_not_replaced(user, source, command):
    user.run_to_end()
    user.will_choose(source.parent / ".." / source.parent.name / source.name)
    getattr(user.commands, command).trigger()
    assert "orders.xlsx: this file is an input" in user.read_message()
    assert source.read_bytes() == (INPUTS / "one-weight.xlsx").read_bytes()


def test_nor_is_one_that_was_opened_in_an_earlier_launch(user, source, launch):
    forget_inputs()
    later = launch()
    later.will_choose(source)
    later.commands.save_problem.trigger()
    assert "is an input" in later.read_message()


@pytest.mark.parametrize("name", ["mine.xlsx", "mine.csv", "mine.json"])
def test_a_problem_is_saved_again_where_only_that_problem_was(user, tmp_path, tiny, name):
    ig.write_instance(path := tmp_path / name, tiny)
    user.open(path)
    user.workspace.library.take_edited(tiny.replace(capacities=[7, 7, 7]), saved=False)
    user.commands.save_problem.trigger()
    assert ig.read_instances(path)[0].capacities.tolist() == [7, 7, 7]


def test_a_run_is_saved_again_where_it_was_opened(user, tmp_path):
    user.open(path := shutil.copy(INPUTS / "version-1-paper.igap", tmp_path / "run.igap"))
    user.update(run_name="Ana")
    user.commands.save_run.trigger()
    assert ig.load_run(path).name == "Ana"
