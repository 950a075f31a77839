"""The dialog that names a limit, and says how it weighs tasks."""

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from immunogap.language import tr
from immunogap_app.gui.plan.editor.draft_store import DraftStore
from immunogap_app.gui.plan.editor.rule_edits import weighing_of, with_limit
from immunogap_app.gui.widgets.fields import choice_box, choose
from immunogap_app.gui.widgets.form_dialog import FormDialog


class LimitDialog(FormDialog):
    """Changes the limit with the given name, or with None adds one."""

    def __init__(self, parent: QWidget, store: DraftStore, limit: str | None) -> None:
        super().__init__(parent, tr("Limit"), tr("Add") if limit is None else tr("Change"))
        self._store, self._limit = store, limit
        self.name = QLineEdit(limit or "")
        self.weighing = choice_box(
            {
                "count": tr("Each task counts 1"),
                "task_weights": tr("A weight for each task"),
                "weights": tr("A weight for each task on each agent"),
            }
        )
        self.if_used = QCheckBox(tr("An agent with no task is excused from the least"))
        if limit is not None:
            choose(self.weighing, weighing_of(store.value, limit))
            self.if_used.setChecked(store.value.limits[limit])
        self.form.addRow(tr("Name"), self.name)
        self.form.addRow(tr("Weights"), self.weighing)
        self.form.addRow(self.if_used)

    def accept(self) -> None:
        choices = self.name.text(), self.weighing.currentData(), self.if_used.isChecked()
        if self._store.edit(lambda draft: with_limit(draft, self._limit, *choices)):
            super().accept()
