"""Whatever a user does, in whatever order, nothing breaks and what is on show is true.

To search further than the suite does, set IMMUNOGAP_RANDOM_SEEDS to a number of seeds.
"""

import os
import random
from dataclasses import replace

import pytest
from PySide6.QtWidgets import QAbstractButton, QDialog, QMenu, QMessageBox, QTableView

from immunogap import EnhancedParams, Instance, Limit, Run, load_run, write_instance
from immunogap.locations import instances_folder
from immunogap.problem.checking import evaluate
from immunogap.tables.sheet import Area
from immunogap_app.gui.plan.contingency.page import ContingencyPage
from immunogap_app.gui.plan.editor.dialog import EditorDialog
from immunogap_app.gui.plan.importing.assistant_dialog import AssistantDialog
from immunogap_app.gui.plan.in_use import options_panel
from immunogap_app.gui.plan.in_use.page import PlanPage
from immunogap_app.gui.plan.in_use.why_panel import APPLY_COLUMN
from immunogap_app.gui.plan.what_if.addition_dialog import AdditionDialog
from immunogap_app.gui.state.search.runner import PACES
from immunogap_app.gui.widgets.form_dialog import FormDialog
from tests.support import INPUTS, outcome

SEEDS = range(int(os.environ.get("IMMUNOGAP_RANDOM_SEEDS", "2")))
ACTIONS_A_SEED = 100
FILES = [
    *(INPUTS / name for name in ("optional.csv", "too-tight.csv", "cut-short.txt", "titled.txt")),
    INPUTS / "version-1-paper.igap",
    INPUTS / "version-1-enhanced.igap",
    instances_folder() / "paper-sizes" / "paper-8x32.txt",
]
SHEETS = ["two-resources.csv", "own-headers.csv", "fixed-cost.xlsx", "total-row.csv", "ranks.xlsx"]
MONDAY = Instance(
    [[1, 2, 3, 4, 2], [2, 3, 4, 1, None], [5, 5, 5, 5, 1]],
    [2, 3, 4, 1, 2],
    [7, 8, 8],
    agents=["A", "B", "C"],
    tasks=["a", "b", "c", "d", "e"],
    penalties=[None, None, None, None, 6],
    limits=[Limit("stops", least=2, most=4, if_used=True)],
    together=[["a", "b"]],
    apart=[["b", "c"]],
    fixed_costs=[10, 10, 30],
    needs=[1, 1, 1, 2, 1],
)
TUESDAY = Instance(
    [[4, 1, 2, 3], [5, 5, 1, 2]], [1, 2, 2, 4], [5, 6], agents=["B", "A"], tasks=list("fdac")
)


class Visitor:
    """Each public method is something that a user may do at any time."""

    def __init__(self, user, draw, folder):
        self._user, self._draw, self._folder = user, draw, folder

    def run(self):
        commands = self._user.commands
        others = commands.stop, commands.reset, commands.until_improvement, commands.bring_back
        self._draw.choice([*[commands.run, commands.step] * 4, *others]).trigger()

    def look_back(self):
        slider = self._user.view.timeline.slider
        slider.setValue(self._draw.randint(0, slider.maximum()))

    def set_up_a_run(self):
        form, draw = self._user.window.parameters, self._draw
        fields = form.forms["paper"].fields
        self._user.search.set_pace(draw.choice(PACES))
        if form.method.isEnabled() and draw.random() < 0.5:
            form.method.setCurrentIndex(draw.choice([0, 1, draw.randrange(form.method.count())]))
        if fields["clones"].isEnabled():
            fields["clones"].setValue(draw.randint(1, 12))
            fields["local_search"].click()

    def turn_to_any_tab(self):
        tabs = self._user.view.tabs
        tabs.setCurrentIndex(self._draw.randrange(tabs.count()))

    def turn_to_a_planning_tab(self):
        self._user.view.tabs.setCurrentIndex(self._draw.randrange(3))

    def change_the_looks(self):
        window, theme, draw = self._user.window, self._user.workspace.theme, self._draw
        changes = [
            lambda: theme.choose(draw.choice(["light", "dark"])),
            lambda: theme.text_size.shift(draw.choice([-1, 2])),
            window.side_fold.click,
            window.main_view.plan_fold.click,
        ]
        draw.choice(changes)()

    def press_a_button(self):
        if buttons := self._on_the_tab(QAbstractButton):
            self._user.will_choose(self._folder / f"export-{self._draw.getrandbits(32)}")
            self._draw.choice(buttons).click()

    def pick_a_row(self):
        for table in self._on_the_tab(QTableView):
            table.selectRow(self._draw.randrange(table.model().rowCount() + 1))

    def open_a_file(self):
        self._user.workspace.library.open(self._draw.choice([*FILES, self._folder / "run.igap"]))

    def open_another_day(self):
        self._user.workspace.library.open(self._folder / f"{self._draw.randrange(2)}.json")

    def import_a_sheet(self):
        self._user.workspace.library.import_table(INPUTS / "sheets" / self._draw.choice(SHEETS))
        dialog, draw = self._user.dialog(AssistantDialog), self._draw
        roles = list(dialog.role_bar.roles.values())
        for _ in range(draw.randrange(4)):
            cells = draw.choice(["B2:B4", "C2:D5", "A1:F1", "A2:A9"])
            dialog.sheet.select(Area.parse(next(iter(dialog.assistant.book)), cells))
            changes = dialog.role_bar.clear, dialog.transpose, dialog.undo, dialog.again
            draw.choice([draw.choice(roles), *changes]).trigger()
        self._user.wait(lambda: not dialog.assistant.reading.busy)
        if not dialog.open_button.isEnabled():
            dialog.reject()
            return
        previewed = dialog.assistant.shown.reading.problem
        dialog.accept()
        self._user.wait_for_loading()
        assert self._user.document.problem.tasks == previewed.tasks

    def edit(self):
        self._user.commands.edit.trigger()
        editor, draw = self._user.dialog(EditorDialog), self._draw
        editor.view.model().setData(editor.view.model().index(0, 0), draw.choice(["3", "", "x"]))
        if draw.random() < 0.3:
            editor.view.remove(draw.choice(["tasks", "agents"]))
        draw.choice([editor.accept, editor.reject])()

    def save(self):
        own = self._user.document.plan.own
        self._user.will_choose(path := self._folder / "run.igap")
        self._user.commands.save_run.trigger()
        assert held(load_run(path).in_use) == held(own)

    def send_or_open_a_plan(self):
        commands = self._user.commands
        self._user.will_choose(self._folder / "plan.xlsx")
        self._draw.choice([commands.export_report, commands.open_plan]).trigger()

    def add_a_change(self):
        self._user.view.tabs.setCurrentWidget(page := self._user.view.what_if)
        panel = page.scenario
        for box in (panel.kind, panel.limit, panel.task, panel.agent):
            box.setCurrentIndex(self._draw.randrange(box.count() or 1))
        panel.capacity.setValue(self._draw.randrange(9))
        panel.add.click()

    def replan(self):
        planning = self._user.workspace.planning
        self._user.view.tabs.setCurrentWidget(self._user.view.what_if)
        planning.replan(self._draw.choice([None, 1]), 0.02)
        self._allow(planning.replanning)

    def get_a_plan(self):
        search = self._user.search
        if self._user.in_use is None and not search.active:
            search.reset()
            self._user.configure(EnhancedParams(plans=4, generations=2), 1, None)
            self._user.commands.run.trigger()
            self._user.wait(lambda: not search.active)

    def move_or_lock(self):
        if page := self._with_a_task_chosen():
            self._draw.choice([page.hand.move, page.hand.move, page.hand.lock]).trigger()

    def ask_about_the_plan(self):
        if page := self._with_a_task_chosen():
            if button := self._draw.choice([None, page.repair, page.improve, page.even_out]):
                button.click()
            self._allow(page.stream)
            before, table = self._user.in_use, page.why.table
            if page.options.options and self._draw.random() < 0.7:
                page.options.apply.click()
                assert self._user.in_use.plan.feasible
                assert keeps(self._user.in_use.plan, before, before.pins)
            elif count := table.model().rowCount():
                table.selectRow(row := self._draw.randrange(count))
                table.clicked.emit(table.model().index(row, APPLY_COLUMN))
                assert self._user.in_use is before or self._user.in_use.plan.feasible

    def undo_or_redo(self):
        store, own, problem = (
            self._user.store,
            self._user.document.plan.own,
            self._user.document.problem,
        )
        if store.history.canUndo() and self._draw.random() < 0.3:
            store.undo()
            store.redo()
            assert (held(store.value.plan.own), self._user.document.problem) == (held(own), problem)
        else:
            self._draw.choice([store.undo, store.undo, store.redo])()

    def _with_a_task_chosen(self):
        self.get_a_plan()
        self._user.view.tabs.setCurrentWidget(page := self._user.view.plan)
        if self._user.in_use is None:
            return None
        page.tree.choose(self._draw.randrange(self._user.document.problem.task_count))
        return page

    def _allow(self, job):
        """Usually a search is given a moment; what comes next may still overtake it."""
        for _ in range(self._draw.choice([0, 30, 30])):
            if job.busy:
                self._user.qtbot.wait(10)

    def _on_the_tab(self, kind):
        tabs = self._user.view.tabs
        if tabs.currentIndex() == tabs.count() - 1:  # Experiments would download, and take long
            return []
        found = tabs.currentWidget().findChildren(kind)
        return [each for each in found if each.isVisible() and each.isEnabled()]


ANYONE = {
    Visitor.press_a_button: 4,
    Visitor.pick_a_row: 2,
    Visitor.change_the_looks: 0.5,
    Visitor.edit: 0.7,
    Visitor.save: 1,
    Visitor.add_a_change: 1,
    Visitor.undo_or_redo: 1,
}
STUDENT = ANYONE | {
    Visitor.run: 11,
    Visitor.look_back: 2,
    Visitor.set_up_a_run: 4,
    Visitor.turn_to_any_tab: 3,
    Visitor.open_a_file: 2,
    Visitor.open_another_day: 0.3,
}
PLANNER = dict.fromkeys(STUDENT, 0.3) | ANYONE
PLANNER |= {
    Visitor.run: 1,
    Visitor.turn_to_a_planning_tab: 3,
    Visitor.open_another_day: 1,
    Visitor.import_a_sheet: 0.6,
    Visitor.send_or_open_a_plan: 1,
    Visitor.add_a_change: 2,
    Visitor.replan: 2,
    Visitor.get_a_plan: 1,
    Visitor.move_or_lock: 2,
    Visitor.ask_about_the_plan: 3,
    Visitor.undo_or_redo: 3,
}


@pytest.mark.parametrize("seed", SEEDS)
def test_random_actions(launch, monkeypatch, tmp_path, seed):
    monkeypatch.setattr(QMessageBox, "warning", lambda *_: QMessageBox.StandardButton.Discard)
    monkeypatch.setattr(options_panel, "SEARCH_SECONDS", 0.02)
    for day, problem in enumerate((MONDAY, TUESDAY)):
        write_instance(tmp_path / f"{day}.json", problem)
    draw, errors, user, recomputed = random.Random(seed), [], None, None
    habits = PLANNER if seed % 2 else STUDENT
    for action in draw.choices(list(habits), list(habits.values()), k=ACTIONS_A_SEED):
        if user is None:
            user = launch(draw.choice(["en", "pt_BR"]))
            user.workspace.went_wrong.connect(errors.append)
            if habits is PLANNER:
                user.open(tmp_path / "0.json")
        print(action.__name__)  # shown on failure, since timing may not let a seed repeat
        action(Visitor(user, draw, tmp_path))
        user.qtbot.wait(draw.choice([0, 0, 5, 40]))
        answer_dialogs(user, draw)
        assert errors == []
        check_the_plans(user)
        check_what_if(user.workspace.planning, user.document.problem)
        check_the_tab(user)
        if (latest := user.document.latest) and latest is not recomputed:
            check_that_it_repeats(recomputed := latest)
        if draw.random() < 0.007:
            assert user.window.close()
            user = None
    if user:
        user.workspace.theme.text_size.reset()  # it is the whole application's


def answer_dialogs(user, draw):
    for menu in user.view.findChildren(QMenu):
        if menu.isVisible():
            draw.choice(menu.actions()).trigger()
            menu.close()
    for dialog in user.window.findChildren(QDialog):
        if dialog.isVisible() and not isinstance(dialog, EditorDialog):
            if isinstance(dialog, AdditionDialog):
                user.qtbot.keyClicks(dialog.name, draw.choice("AaxyZ"))
            if isinstance(dialog, FormDialog | AdditionDialog):
                dialog.accept_button.click()
            dialog.close()


def held(in_use):
    return in_use and (in_use.plan, in_use.locked)


def keeps(plan, in_use, pins):
    """A task's places are interchangeable, so a lock is on the task and not on the place."""
    tasks = in_use.problem.tasks
    pairs = set(zip(tasks, plan.assignment, strict=False))
    return all((tasks[place], agent) in pairs for place, agent in pins.pinned)


def check_claims(problem, plan, *, must_hold=True):
    assert len(plan.assignment) == problem.task_count
    (true,) = evaluate(problem, plan.assignment)
    assert (plan.objective, plan.feasible) == (true.objective, true.feasible)
    assert true.feasible or not must_hold


def check_the_plans(user):
    problem, in_use = user.document.problem, user.in_use
    for plan in user.search.result.plans[:3] if user.search.result else []:
        check_claims(problem, plan)
    if in_use:
        assert in_use.problem is problem
        assert in_use.locked <= set(problem.tasks)
        check_claims(problem, in_use.plan, must_hold=False)
    if display := user.workspace.selection.display:
        assert all(len(plan.assignment) == display.problem.task_count for plan in display.plans)
        for proposal in display.plans[1:]:  # Step inside's antibodies are not for export
            check_claims(display.problem, proposal, must_hold=display.plan_report is not None)


def check_what_if(planning, problem):
    if case := planning.case:
        assert case.problem is problem
        changed = case.scenario.apply(problem)
        for answer in filter(None, [planning.answer, *(planning.front or [])]):
            check_claims(changed, answer.plan)
            assert keeps(answer.plan, case, case.kept_locks)


def check_the_tab(user):
    page, in_use = user.view.tabs.currentWidget(), user.in_use
    if isinstance(page, PlanPage) and in_use:
        tree = page.tree
        listed = [tree.task_rows[place].parent() for place in range(len(tree.task_rows))]
        assert listed == [tree.agent_rows[agent] for agent in in_use.plan.assignment]
        assert bool(page.notices.faults.text()) != in_use.plan.feasible
    if isinstance(page, ContingencyPage) and (rows := page.table.rows_model.rows):
        now = user.workspace.planning.plan_report(with_scenario=page.with_scenario.isChecked())
        problem = now.problem
        for row in [row for row in rows if row.plan][:8]:
            check_claims(row.scenario.apply(problem), row.plan)
            extra = problem.sign * (row.plan.objective - now.plan.objective)
            assert row.extra_cost == pytest.approx(extra)


def check_that_it_repeats(moment):
    record, params = moment.record, moment.record.params
    # The enhanced method keeps no earlier revision of itself, as the paper's does.
    outdated = params.method == "enhanced" and params.revision < EnhancedParams().revision
    if 0 < record.generations < 30 and not outdated:
        run = Run(record.problem, replace(params, generations=record.generations), seed=record.seed)
        run.restore(replace(record, history=record.history[:0]))
        assert outcome(run.finish())[::2] == outcome(moment.result)[::2]
