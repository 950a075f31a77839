"""A student writes a method in the window, and a teacher opens what is handed in."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

import immunogap as ig
from immunogap.methods.own import source
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.learn.search.code_dialog import CodeDialog
from immunogap_app.gui.learn.search.method_actions import NewMethodDialog
from immunogap_app.gui.learn.search.timeline_bar import TimelineBar
from immunogap_app.gui.state.search.runner import Playback

RANDOM = """
def search(problem, rng, *, size: int = 5, rate: float = 0.00125, word="A b"):
    print(size, rate, word)
    while True:
        yield rng.integers(problem.agent_count, size=(size, problem.task_count))
"""
LOOSE = ig.Instance([[1, 2, 3], [3, 2, 1]], [1, 1, 1], [3, 3], name="loose")


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "mine.py").write_text(RANDOM)
    return path


def fields(user):
    return user.window.parameters.forms["mine.py"].fields


def printed(user, text):
    user.wait(lambda: text in user.view.run.method_pane.output.toPlainText())


def test_a_new_method_runs_and_follows_its_file(user, tmp_path):
    user.will_choose(path := tmp_path / "mine.py")
    user.commands.methods.new.trigger()
    user.dialog(NewMethodDialog).accept_button.click()
    assert list(fields(user)) == ["time_limit", "generations", "climbers", "moves"]
    fields(user)["generations"].setValue(20)
    assert user.run_to_end().generations == 20

    path.write_text(RANDOM)
    assert user.run_to_end().generations == 20
    printed(user, "5 0.00125 A b")
    assert fields(user)["rate"].text() == "0.00125"
    fields(user)["size"].setValue(7)
    path.write_text(RANDOM.replace("0.00125", "0.5"))
    user.run_to_end()
    printed(user, "7 0.5 A b")

    for slip, cause in (("size=(size", "SyntaxError"), ("size=(sise, ", "NameError")):
        path.write_text(RANDOM.replace("size=(size, ", slip + " "))
        user.press(user.commands.run)
        assert f"mine.py, line 5: {cause}" in user.read_message()
        printed(user, f"mine.py, line 5: {cause}")


def test_an_endless_loop_yields_to_stop_and_to_the_time_limit(user, file):
    file.write_text("def search(problem, rng):\n    while True: print('busy')\n    yield\n")
    user.open(file)
    user.press(user.commands.run)
    printed(user, "busy")
    user.press(user.commands.stop)
    assert user.search.shut_down(wait_seconds=5)
    fields(user)["time_limit"].setValue(1)
    assert user.run_to_end().stopped_by == "time"
    assert "mine.py yielded nothing" in user.view.run.set_title.text()
    for tab in range(user.view.tabs.count()):
        user.view.tabs.setCurrentIndex(tab)


def test_a_handed_in_run_is_not_executed_until_the_teacher_agrees(user, file, monkeypatch):
    mark, handed_in = file.with_name("ran"), file.with_suffix(".igap")
    file.write_text(f"open({str(mark)!r}, 'w').close()\n{RANDOM}")
    run = ig.Run(LOOSE, ig.read_method(file)(generations=9), seed=1)
    for _ in range(6):
        run.step()
    ig.save_run(handed_in, run)
    mark.unlink()
    monkeypatch.setattr(source, "_allowed_texts", set())

    user.open(handed_in)
    assert user.search.result.plans == run.snapshot().plans
    for attempt in (user.search.step, user.search.run_or_pause, lambda: user.search.extend(20)):
        attempt()
        dialog = user.dialog(CodeDialog)
        assert dialog.code.toPlainText() == file.read_text()
        dialog.reject()
        assert user.search.playback is Playback.PAUSED
    user.search.stop()
    user.workspace.timeline.go_to(2)
    assert not mark.exists()
    user.dialog(CodeDialog).allow.click()
    user.wait(lambda: user.search.result.generations == 2)
    assert mark.exists()


def test_experiments_take_own_methods_and_ask_about_those_in_a_toml_file(user, file):
    page, runner = user.view.experiments, user.workspace.experiments
    file.write_text(f"{RANDOM}# {file}\n")
    ig.write_instance(file.with_name("p.json"), LOOSE)
    file.with_name("e.toml").write_text(
        'problems = "p.json"\nruns = 1\n[[configuration]]\nmethod = "mine.py"\ngenerations = 1\n'
    )
    user.will_choose(file.with_name("e.toml"))
    page.sources.aboutToShow.emit()
    page.sources.actions()[0].trigger()
    user.dialog(CodeDialog).allow.click()
    user.wait(lambda: runner.progress and runner.progress.done == 1 and not runner.running.busy)

    page.design.click()
    design = user.dialog(DesignDialog)
    user.will_choose(file)
    design.methods.actions()[-1].trigger()
    design.grid.set_cell(1, "size", "2 3")
    assert [each.label for each in design.grid.configurations()[-2:]] == [
        "mine.py size=2",
        "mine.py size=3",
    ]


@pytest.mark.parametrize("dragged", [False, True])
def test_refusing_the_code_puts_the_slider_back_for_good(user, file, monkeypatch, dragged):
    run = ig.Run(LOOSE, ig.read_method(file)(generations=200), seed=1)
    run.finish()
    ig.save_run(handed_in := file.with_suffix(".igap"), run)
    monkeypatch.setattr(source, "_allowed_texts", set())
    user.open(handed_in)
    slider = user.window.findChild(TimelineBar).slider
    if dragged:
        slider.setSliderDown(True)
        slider.setSliderPosition(50)
    else:  # the dialog swallows the release
        place = QPoint(slider.width() // 4, slider.height() // 2)
        QTest.mousePress(slider, Qt.MouseButton.LeftButton, pos=place)
    user.dialog(CodeDialog).reject()
    QTest.qWait(0 if dragged else 700)  # a held press repeats after 500 ms
    asks_again = any(each.isVisible() for each in user.window.findChildren(CodeDialog))
    assert (asks_again, slider.value()) == (False, 200)
    QTest.mouseRelease(slider, Qt.MouseButton.LeftButton)


@pytest.mark.parametrize("stopped", [False, True])
def test_run_takes_a_text_edited_after_a_run_was_brought_back(user, file, stopped):
    user.open(file)
    if stopped:
        user.press(user.commands.run)
        user.wait(lambda: user.search.result and user.search.result.generations)
        user.press(user.commands.stop)
        user.wait(lambda: user.search.playback is Playback.FINISHED)
    else:
        fields(user)["generations"].setValue(5)
        user.run_to_end()
    user.search.reset()
    user.workspace.bring_back(user.workspace.earlier_runs.works[0])
    user.wait(lambda: user.search.reopened)
    file.write_text(RANDOM.replace("A b", "edited"))
    user.press(user.commands.run)
    printed(user, "edited")
