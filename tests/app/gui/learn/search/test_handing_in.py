import pytest

import immunogap as ig
from immunogap_app.gui.learn.search.run_notes import RunNotesDialog
from immunogap_app.gui.state.search.runner import Playback
from tests.support import INPUTS, outcome

NOTES = "<b>l</b> = 70%\nIt found the optimum."


@pytest.fixture
def teacher(user, tmp_path):
    """A window that has opened a finished run with a name and notes."""
    user.window.parameters.forms["paper"].fields["generations"].setValue(6)
    user.run_to_end()
    user.commands.run_notes.trigger()
    dialog = user.dialog(RunNotesDialog)
    dialog.name.setText("Ana, exercise 3")
    dialog.notes.setPlainText(NOTES)
    dialog.accept()
    user.will_choose(tmp_path / "ana.igap")
    user.commands.save_run.trigger()
    assert user.window.windowTitle() == "ana.igap – paper-5x25 – ImmunoGAP"
    user.commands.reset.trigger()
    assert user.view.run_notes.isHidden()
    assert user.window.windowTitle() == "paper-5x25 – ImmunoGAP"
    user.open(tmp_path / "ana.igap")
    return user


def test_the_name_notes_and_file_are_shown_in_either_language(teacher, tmp_path):
    assert ig.load_run(tmp_path / "ana.igap").notes == NOTES
    teacher.switch_language("pt_BR")
    strip = teacher.view.run_notes
    assert strip.isVisible()
    assert (strip.name.text(), strip.notes.text()) == ("Ana, exercise 3", NOTES.replace("\n", " "))
    assert teacher.window.windowTitle().startswith("ana.igap")
    assert ig.load_run(INPUTS / "version-1-paper.igap").notes == ""


def test_run_and_step_play_a_reopened_run(teacher):
    search, latest, seen = teacher.search, teacher.document.latest, []
    search.moment_changed.connect(lambda: search.result and seen.append(search.result.generations))
    assert teacher.commands.run.text() == "&Replay"
    teacher.press(teacher.commands.step)
    teacher.wait(lambda: seen == [0])
    teacher.click(teacher.view.timeline.step)
    teacher.wait(lambda: seen == [0, 1])
    assert outcome(search.result) == outcome(
        ig.solve(teacher.document.problem, ig.PaperParams(generations=1), seed=1)
    )
    for button in (teacher.commands.run.trigger, teacher.view.timeline.play.click):
        button()
        assert teacher.commands.run.text() == "&Pause"
        teacher.wait(lambda: not teacher.workspace.timeline.playing)
    assert seen == [*range(7)] * 2
    assert (teacher.document.latest, search.playback) == (latest, Playback.FINISHED)


def test_other_settings_make_it_a_new_run_without_the_notes(teacher):
    teacher.window.parameters.seed.setValue(2)
    assert teacher.commands.run.text() == "&Run"
    assert teacher.run_to_end().seed == 2
    assert teacher.view.run_notes.isHidden()
    teacher.commands.bring_back.trigger()
    assert teacher.document.run_notes == NOTES


def test_restoring_the_defaults(user):
    panel = user.window.parameters
    panel.forms["paper"].fields["clones"].setValue(3)
    panel.seed.setValue(9)
    user.click(panel.defaults)
    assert (user.document.settings.params, user.document.settings.seed) == (ig.PaperParams(), 1)
