import json
import shlex

import pytest

from immunogap.formats.problems.reading import open_book
from immunogap.tables.guess.guessing import guess_mappings
from immunogap.tables.mapping_file import write_mapping

pytestmark = pytest.mark.filterwarnings("error::immunogap.InputWarning")

QUICK = ["--method", "paper", "--generations", 2]
MARKED = "task,agent,cost,capacity\na,A,-1,2\na,B,4,2\nb,A,5,2\nb,B,6,2\n"
RIVALS = "task,agent,Fuel cost,Toll cost,capacity\na,A,1,5,2\na,B,4,2,2\nb,A,5,3,2\nb,B,6,8,2\n"


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def file(text, name="p.csv"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return file


@pytest.mark.parametrize("name", ["solve", "whatif"])
def test_notes_go_to_standard_error_and_into_the_json(command, file, name):
    outcome = command(name, file(MARKED), *QUICK, "--json")
    (note,) = outcome.json["notes"]
    assert "--forbidden-value=-1" in note and f"Note: {note}" in outcome.err
    outcome = command(name, "p.csv", *QUICK, "--json", "--forbidden-value", "-1")
    assert outcome.json["notes"] == [] and "Note" not in outcome.err


def test_a_question_gives_the_flags_that_settle_it(command, file):
    refusal = command("convert", path := file(RIVALS), "p.json")
    assert refusal.code == 2 and '--use "Fuel cost"' in refusal.err
    line = next(line for line in refusal.err.splitlines() if '--use "Toll' in line)
    assert command("convert", path, "p.json", *shlex.split(line)[:2]).code == 0
    assert json.loads(path.with_suffix(".json").read_text())["costs"] == [[5, 3], [2, 8]]


def test_a_mapping_replaces_the_guess(command, file):
    path = file(RIVALS)
    refusal = command("convert", path, "p.json").err
    assert "import assistant" in refusal and "--mapping" in refusal
    book = open_book(path)
    (guess,) = guess_mappings(book, use=["Toll cost"])
    write_mapping(path.with_name("mapping.json"), guess.mapping, book)
    assert command("convert", path, "p.json", "--mapping", "mapping.json").code == 0
    assert json.loads(path.with_suffix(".json").read_text())["costs"] == [[5, 3], [2, 8]]
    assert "--mapping" not in command("solve", file("2 3\n1 2", "short.txt")).err


def test_experiments_give_notes_and_take_answers(command, file):
    design = [*QUICK, "--runs", 1, "--workers", 1]
    assert "--use" in command("experiment", file(RIVALS), *design).err
    outcome = command("experiment", "p.csv", *design, "--use", "Toll cost")
    assert outcome.code == 0 and "Note: p.csv" in outcome.err

    toml = 'problems = "p.csv"\nruns = 1\n[[configuration]]\nmethod = "paper"\ngenerations = 2\n'
    assert "the key “use”" in command("experiment", file(toml, "e.toml")).err
    outcome = command("experiment", file(f'use = "Toll cost"\n{toml}', "e.toml"), "--workers", 1)
    assert outcome.code == 0 and "Note: " in outcome.err and "Fuel cost" in outcome.err


def test_a_sense_that_comes_from_the_catalogue_is_a_note(command, public_data):
    solve = ["solve", public_data / "orlib" / "gap1.txt", "--problem", 1, *QUICK, "--json"]
    (note,) = command(*solve).json["notes"]
    assert "--sense min" in note
    assert command(*solve, "--sense", "max").json["notes"] == []
