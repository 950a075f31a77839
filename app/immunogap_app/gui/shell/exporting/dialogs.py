"""Asks which solutions to export, and how."""

from PySide6.QtWidgets import QCheckBox, QWidget

from immunogap import Plan
from immunogap.language import number_text, tr
from immunogap_app.gui.widgets.fields import choice_box
from immunogap_app.gui.widgets.form_dialog import FormDialog


def in_use_label(plan: Plan) -> str:
    """Return the plan in use as a choice in a list, with a warning if it breaks rules."""
    value = number_text(plan.objective)
    if plan.feasible:
        return tr("The plan in use ({value})", value=value)
    return tr("The plan in use ({value}), which breaks rules", value=value)


class ExportPlansDialog(FormDialog):
    """Asks which plans go into a CSV file, what a row holds, and which decimal mark to use."""

    def __init__(self, parent: QWidget, scopes: dict[str, str], decimal_comma: bool) -> None:
        super().__init__(parent, tr("Export solutions"), tr("Export…"))
        self.scope = choice_box(scopes)
        self.row_kind = choice_box(
            {
                "solutions": tr("A solution, with a column for each task"),
                "assignments": tr("An assignment, with its cost and weight"),
            }
        )
        self.decimal_comma = QCheckBox(tr("&Brazilian Excel: semicolons and decimal commas"))
        self.decimal_comma.setChecked(decimal_comma)
        self.form.addRow(tr("&Solutions"), self.scope)
        self.form.addRow(tr("Each &row is"), self.row_kind)
        self.form.addRow(self.decimal_comma)


class WhichPlanDialog(FormDialog):
    """Asks whether the plan in use or the plan on show is meant."""

    def __init__(self, parent: QWidget, in_use: Plan, shown: Plan) -> None:
        super().__init__(parent, tr("Which plan?"), tr("Continue…"))
        on_show = tr("The plan on show ({value})", value=number_text(shown.objective))
        self.plan = choice_box({"in_use": in_use_label(in_use), "shown": on_show})
        self.form.addRow(tr("&Plan"), self.plan)
