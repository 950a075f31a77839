"""Moves and locks the chosen tasks, by dragging, from a menu or with the keyboard."""

from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QAction, QCursor, QKeySequence
from PySide6.QtWidgets import QMenu, QToolTip

from immunogap.language import number_text, tr
from immunogap.problem import LEFT_OUT, faults_to_come, task_names
from immunogap_app.gui.plan.in_use.plan_tree import PlanTree
from immunogap_app.gui.plan.plan_texts import host_text, value_text
from immunogap_app.gui.state.document import step_titles
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.state.document.plan_commands import lock_tasks, move_tasks
from immunogap_app.gui.state.store import Store
from immunogap_app.gui.widgets.fields import make_action
from immunogap_app.gui.widgets.messages import tooltip
from immunogap_app.gui.widgets.task_drag import TaskDrag


class HandMoves(QObject):
    """Turns the user's gestures on the tree's chosen tasks into steps that can be undone."""

    def __init__(self, store: Store[Document], tree: PlanTree) -> None:
        super().__init__(tree)
        self._store, self._tree = store, tree
        self.lock = make_action(self, tr("Lock"), self._lock, "Space", tr("Lock or unlock"))
        self.move = make_action(self, tr("Move to…"), self._ask_where)
        self.move.setShortcuts([QKeySequence("Return"), QKeySequence("Enter")])
        self.move.setToolTip(tr("Give the chosen tasks to another agent (Enter)"))
        for action in (self.lock, self.move):
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            tree.addAction(action)
        tree.customContextMenuRequested.connect(self._show_menu)
        self.follow(tree.drag)

    def follow(self, drag: TaskDrag) -> None:
        """Foretell what a drag would do while it hovers, and move the tasks when it drops."""
        drag.hovered.connect(self._foretell)
        drag.dropped.connect(self._move)

    def refresh(self) -> None:
        """Enable and name the actions to suit the chosen tasks."""
        tasks = self._tasks()
        for action in (self.lock, self.move):
            action.setEnabled(bool(tasks))
        self.lock.setText(tr("Unlock") if tasks and self._are_locked() else tr("Lock"))

    def _tasks(self) -> list[str]:
        if (in_use := self._store.value.plan.in_use) is None:
            return []
        return task_names(in_use.problem, self._tree.places)

    def _are_locked(self) -> bool:
        in_use = self._store.value.plan.in_use
        return in_use is not None and in_use.locked.issuperset(self._tasks())

    def _lock(self) -> None:
        tasks, locked = self._tasks(), not self._are_locked()
        title = step_titles.locking(tasks, locked)
        self._store.do(title, lock_tasks(self._store.value, tasks, locked))

    def _move(self, agent: int) -> None:
        document, places = self._store.value, self._tree.places
        title = step_titles.moving([document.problem.tasks[place] for place in places])
        self._store.do(title, move_tasks(document, places, agent))
        if places:
            self._tree.scrollToItem(self._tree.task_rows[places[0]])

    def _foretell(self, agent: int | None) -> None:
        if agent is None or (in_use := self._store.value.plan.in_use) is None:
            QToolTip.hideText()
            return
        moved = move_tasks(self._store.value, self._tree.places, agent).plan.in_use or in_use
        problem, old, new = in_use.problem, in_use.plan, moved.plan
        lines = ["→ " + host_text(problem, agent), value_text(problem, new, old)]
        QToolTip.showText(QCursor.pos(), tooltip(*lines, *faults_to_come(problem, old, new)))

    def _ask_where(self) -> None:
        tree = self._tree
        if row := tree.currentItem():
            self._open(self._destinations(), tree.visualItemRect(row).bottomLeft())

    def _show_menu(self, point: QPoint) -> None:
        if self._tree.places:
            menu = self._destinations()
            first = next(iter(menu.actions()), QAction(menu))
            menu.insertAction(first, self.lock)
            menu.insertSeparator(first)
            self._open(menu, point)

    def _open(self, menu: QMenu, point: QPoint) -> None:
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self._tree.viewport().mapToGlobal(point))

    def _destinations(self) -> QMenu:
        """Return a menu of agents, best first, with the chosen tasks' value on each."""
        menu, in_use, places = QMenu(self._tree), self._store.value.plan.in_use, self._tree.places
        if in_use is None:
            return menu
        problem, hosts = in_use.problem, {in_use.plan.assignment[place] for place in places}
        values = problem.costs[:, places].sum(axis=1)
        barred = problem.forbidden[:, places].sum(axis=1) > 0
        for agent in [*np.lexsort((problem.sign * values, barred)).tolist(), LEFT_OUT]:
            if hosts == {agent}:
                continue
            name = " ".join(host_text(problem, agent).split()).replace("&", "&&")
            text = tr("Take off the agent")
            if agent != LEFT_OUT:
                value = tr("forbidden") if barred[agent] else number_text(round(values[agent], 9))
                text = tr("Move to {agent}", agent=name) + "\t" + value
            menu.addAction(make_action(menu, text, partial(self._move, agent)))
        return menu
