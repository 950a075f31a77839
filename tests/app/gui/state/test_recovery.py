"""Work is deleted only once a newer copy of it is safely written."""

import os

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QMessageBox

import immunogap as ig
from immunogap.problem.checking import evaluate
from tests.support import INPUTS, outcome

Button = QMessageBox.StandardButton


@pytest.fixture
def data(tmp_path):
    return tmp_path / "user-data"


def with_recovery_copy(user, generation=9):
    user.open(INPUTS / "no-count")
    user.step_to(generation)
    recovery = user.workspace.recovery
    recovery.write()
    user.wait(lambda: not recovery.writing.busy)
    return recovery


def crash(user, generation=9):
    recovery = with_recovery_copy(user, generation)
    recovery.close()
    return recovery.path


def answer(monkeypatch, kind, button):
    asked = []
    monkeypatch.setattr(QMessageBox, kind, lambda *parts: asked.append(parts[2]) or button)
    return asked


def with_plan(user, name, agents=(0, 1), tasks="ab"):
    """Open a named problem, and adopt a plan for it."""
    names = {"agents": [f"{tasks} 1", f"{tasks} 2"], "tasks": list(tasks), "name": name}
    problem = ig.Instance([[1, 2], [3, 4]], capacities=[2, 2], **names)
    user.workspace.library.take_edited(problem, saved=True)
    user.wait(lambda: not user.workspace.library.recalling.busy)
    if agents:
        user.adopt(evaluate(problem, agents)[0])
    return user


def kept_plans(data):
    runs = [ig.load_run(path) for path in (data / "kept").glob("*.igap")]
    return sorted(saved.in_use.plan.assignment for saved in runs if saved.in_use)


@pytest.mark.parametrize("crashed", [True, False])
def test_only_a_crash_leads_to_an_offer_to_restore(launch, monkeypatch, crashed):
    asked = answer(monkeypatch, "question", Button.Yes)
    first = launch()
    (crash if crashed else with_recovery_copy)(first)
    second = launch()
    second.qtbot.wait(50)
    second.wait_for_loading()
    assert bool(asked) == crashed
    assert not crashed or outcome(second.search.result) == outcome(first.search.result)


def test_escape_leaves_the_copy_for_next_time(launch):
    path, second = crash(launch()), launch()
    pressed = []

    def press_escape():
        box = second.dialog(QMessageBox)
        pressed.append(box.defaultButton().text())
        second.qtbot.keyClick(box, Qt.Key.Key_Escape)

    QTimer.singleShot(0, press_escape)
    second.wait(lambda: pressed)
    assert pressed == ["&Yes"]
    assert second.window.close()
    assert second.workspace.recovery.abandoned() == [path]


def test_no_puts_the_copy_under_earlier_runs(launch, monkeypatch):
    crash(launch())
    asked = answer(monkeypatch, "question", Button.No)
    second = launch()
    second.wait(lambda: asked)
    assert second.workspace.recovery.abandoned() == []
    second.earlier_run("no-count: a run").trigger()
    second.wait_for_loading()
    assert second.search.result.generations == 9


def test_a_damaged_copy_is_named_and_blocks_no_other(launch, monkeypatch):
    intact = crash(launch())
    intact.with_stem("later").write_bytes(intact.read_bytes()[:500])
    os.utime(intact, (0, 0))
    answer(monkeypatch, "question", Button.Yes)
    second = launch()
    assert "damaged" in second.read_message()
    assert second.search.result.generations == 9
    assert second.workspace.recovery.abandoned() == []


@pytest.mark.parametrize("button", [Button.Cancel, Button.Discard, Button.Save])
def test_a_failure_at_closing_is_told_and_deletes_nothing(user, data, monkeypatch, button):
    recovery = with_recovery_copy(user)
    (data / "kept").write_text("a file, where the folder should be")
    asked = answer(monkeypatch, "warning", button)
    user.will_choose(elsewhere := data / "elsewhere.igap")
    assert user.window.close() == (button != Button.Cancel)
    assert "cannot be written" in asked[0]
    (copy,) = data.rglob("*.igap")
    assert copy == (elsewhere if button == Button.Save else recovery.path)
    assert ig.load_run(copy).result.generations == 9


def test_a_clean_close_leaves_one_copy_also_after_a_change_of_language(user, data):
    with_recovery_copy(user)
    user.switch_language("pt_BR")
    assert [path.parent.name for path in data.rglob("*.igap")] == ["recovery"]
    assert user.window.close()
    assert [path.parent.name for path in data.rglob("*.igap")] == ["kept"]


def test_two_windows_both_keep_their_plans(launch, data):
    first, second = launch(), launch()
    with_plan(first, "vans", (0, 1))
    with_plan(second, "vans", (1, 0))
    assert first.window.close()
    assert second.window.close()
    assert kept_plans(data) == [(0, 1), (1, 0)]
    assert len(launch().earlier_runs()) == 2


def test_a_plan_that_is_set_aside_is_on_disk_at_once(user, data):
    with_plan(user, "orders", (1, 1), "ab")
    with_plan(user, "orders", (0, 0), "cd")  # another problem of the same name
    user.wait(lambda: not user.workspace.earlier_runs.writing.busy)
    assert kept_plans(data) == [(1, 1)]
    assert user.window.close()
    assert kept_plans(data) == [(0, 0), (1, 1)]


def test_a_plan_is_recalled_past_damaged_files_and_many_later_runs(launch, data):
    first = launch()
    with_plan(first, "vans", (1, 0))
    assert first.window.close()
    (plan,) = (data / "kept").iterdir()
    os.utime(plan, (0, 0))
    (data / "last-plan.igap").write_text("damaged")
    for number in range(20):
        kind = "run" if number else "plan"
        (data / "kept" / f"2026-01-01 {kind} other () {number:08}.igap").write_text("damaged")
    second = launch()
    assert with_plan(second, "vans", None).document.plan.own.plan.assignment == (1, 0)
    assert "All kept work" in second.earlier_runs()[-1].text()


def test_an_earlier_state_of_a_plan_does_not_replace_a_later_one(user, data):
    with_plan(user, "vans", (0, 1))
    user.will_choose(morning := data / "morning.igap")
    data.mkdir(exist_ok=True)
    user.commands.save_run.trigger()
    user.move([0], 1)
    user.open(morning)
    assert user.window.close()
    assert kept_plans(data) == [(0, 1), (1, 1)]


def test_an_untouched_window_buries_no_later_plan(launch, data):
    first = launch()
    with_plan(first, "vans", (0, 1))
    assert first.window.close()
    idle, busy = launch(), launch()
    with_plan(idle, "vans", None)
    with_plan(busy, "vans", None).move([0], 1)
    assert busy.window.close()
    assert idle.window.close()
    last = launch()
    assert with_plan(last, "vans", None).document.plan.own.plan.assignment == (1, 1)
    titles = [action.text().partition(" (")[0] for action in last.earlier_runs()]
    assert titles == ["vans: a plan, at 7", "vans: a plan, at 5"]


def test_a_damaged_plan_of_the_problem_is_named_when_it_opens(user, data):
    (data / "kept").mkdir(parents=True)
    (data / "kept" / "2026-01-01 plan vans (5) 0.igap").write_text("damaged")
    with_plan(user, "vans", None)
    assert "plan vans (5) 0.igap" in user.read_message()


def with_copy_of_plan(user, agents):
    with_plan(user, "vans", agents)
    recovery = user.workspace.recovery
    recovery.write()
    user.wait(lambda: not recovery.writing.busy)
    return recovery


def test_a_plan_that_cannot_be_set_aside_is_told_once_and_keeps_its_copy(user, data):
    recovery = with_copy_of_plan(user, (1, 0))
    (data / "kept").write_text("a file, where the folder should be")
    with_plan(user, "other", (0, 0), "cd")
    assert "vans: a plan, at 5" in user.read_message()
    with_copy_of_plan(user, (1, 1))
    user.wait(lambda: not user.workspace.earlier_runs.writing.busy)
    (left,) = recovery.abandoned()
    assert ig.load_run(left).in_use.plan.assignment == (1, 0)
    (data / "kept").unlink()


@pytest.mark.parametrize("button", [Button.No, Button.Cancel])
def test_a_crashed_plan_comes_before_an_older_one(launch, data, monkeypatch, button):
    first = launch()
    with_plan(first, "vans", (0, 1))
    assert first.window.close()
    os.utime(next((data / "kept").iterdir()), (0, 0))
    with_copy_of_plan(launch(), (1, 1)).close()
    asked = answer(monkeypatch, "question", button)
    last = launch()
    last.wait(lambda: asked)
    if button == Button.No:
        with_plan(last, "vans", None)
    else:
        last.commands.bring_back.trigger()
        last.wait_for_loading()
    assert last.document.plan.own.plan.assignment == (1, 1)


def test_a_run_with_a_plan_in_use_comes_back_on_the_plan(launch):
    first = launch()
    with_plan(first, "vans", (1, 1))
    first.run_to_end()
    assert first.window.close()
    second = launch()
    second.commands.bring_back.trigger()
    second.wait_for_loading()
    assert second.window.main_view.plan.isVisible()
