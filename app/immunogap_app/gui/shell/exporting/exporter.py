"""The commands that write the open run, its plans or its problem to a file."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter

from immunogap import ImmunoGapError, Instance
from immunogap.formats.reports import PlanReport, write_workbook
from immunogap.formats.results import (
    Ranked,
    write_changed_plan,
    write_distances,
    write_history,
    write_plans,
)
from immunogap.inputs import refuse_input
from immunogap.language import tr
from immunogap.runs import SUFFIX, write_saved
from immunogap_app.gui.shell.exporting.dialogs import (
    ExportPlansDialog,
    WhichPlanDialog,
    in_use_label,
)
from immunogap_app.gui.shell.printing.output import MARGINS, paint_pages, write_pdf
from immunogap_app.gui.state.document.document import Document
from immunogap_app.gui.widgets.fields import choose
from immunogap_app.gui.widgets.file_saver import FileSaver
from immunogap_app.gui.widgets.messages import show_message
from immunogap_app.gui.widgets.waiting import wait_for


class Exporter(FileSaver):
    """Works out what each export or save is to hold, and asks the user where that is in doubt."""

    def export_plans(self) -> None:
        """Ask whether the plan in use, the set or the selected plans are wanted, and write CSV."""
        own, selection = self._workspace.document.plan.own, self._workspace.selection
        display, labels = selection.display, dict[str, str]()
        contents: dict[str, tuple[Instance, Ranked]] = {}
        if in_use := self._in_use():
            labels["in_use"] = in_use_label(in_use.plan)
            contents["in_use"] = in_use.problem, {in_use.rank: in_use.plan}
        shown = self._shown_plan_report(quietly=own is not None)
        if shown and (ranked := shown.ranked):
            picked = {shown.plan} if display and display.plan_report else set(selection.plans)
            labels["all"] = tr("All ({count})", count=len(ranked))
            contents["all"] = shown.problem, ranked
            if selected := {rank: plan for rank, plan in ranked.items() if plan in picked}:
                labels["selected"] = tr("Selected ({count})", count=len(selected))
                contents["selected"] = shown.problem, selected
        elif not own:
            return
        dialog = ExportPlansDialog(self._window, labels, self.decimal_comma)
        if not own:  # the plan in use is only the run's best, which comes first in the set anyway
            choose(dialog.scope, "all")

        def write() -> None:
            scope, layout = dialog.scope.currentData(), dialog.row_kind.currentData()
            self.set_decimal_comma(dialog.decimal_comma.isChecked())
            what = tr("Plan") if scope == "in_use" else tr("solutions")
            self._save_csv(what, write_plans, *contents[scope], layout)

        dialog.accepted.connect(write)
        dialog.open()

    def export_answer(self) -> None:
        """Write the plan that the What if tab shows as CSV."""
        planning = self._workspace.planning
        if planning.case and planning.answer:
            content = planning.case.changed, planning.answer.plan, planning.case.carried.before
            self._save_csv(tr("new plan"), write_changed_plan, *content)

    def export_partial(self, plan_report: PlanReport) -> None:
        """Write a plan that leaves tasks out as CSV, with a row for each assignment."""
        content = plan_report.problem, plan_report.ranked, "assignments"
        self._save_csv(tr("partial plan"), write_plans, *content)

    def export_history(self) -> None:
        """Write the run's history as CSV, up to the generation on show."""
        if result := self._workspace.search.result:
            self._save_csv(tr("history"), write_history, result.history)

    def export_distances(self) -> None:
        """Write the distances between the plans of the set on show as CSV."""
        if result := self._workspace.search.result:
            self._save_csv(tr("distances"), write_distances, result.plans)

    def save_run(self) -> None:
        """Save the document as a run, after which its recovery copy is not needed."""
        workspace = self._workspace
        if path := self.save_work(workspace.document):
            workspace.store.update(replace(workspace.document, is_edited=False, run_file=path))
            workspace.recovery.discard()

    def save_work(self, work: Document) -> Path | None:
        """Save any document, even over the file that it was opened from, and return the file."""
        kinds, write = {SUFFIX: tr("ImmunoGAP run")}, partial(write_saved, saved=work.to_saved())
        if path := self.save("", kinds, write, problem=work.problem, may_renew=lambda _: True):
            self._workspace.library.remember(path)
        return path

    def export_report(self) -> None:
        """Write the chosen plan's report as a workbook."""

        def save(plan_report: PlanReport) -> None:
            write = partial(write_workbook, report=plan_report, cut=self._workspace.planning.cut)
            self.save(tr("report"), {".xlsx": tr("Excel workbook")}, write)

        self._with_chosen_plan(save)

    def export_pdf(self) -> None:
        """Write the chosen plan's pages as a PDF file."""

        def save(plan_report: PlanReport) -> None:
            write = partial(write_pdf, plan_report=plan_report)
            self.save(tr("Plan"), {".pdf": "PDF"}, write, cancellable=True)

        self._with_chosen_plan(save)

    def print_plan(self) -> None:
        """Ask for a printer, and print the chosen plan's pages."""
        self._with_chosen_plan(self._print)

    def save_open_problem(self) -> bool:
        """Save the document's problem, and return whether it was written."""
        saved = self.save_problem(self._workspace.document.problem)
        if saved:
            self._workspace.store.update(replace(self._workspace.document, is_edited=False))
        return saved

    def _print(self, plan_report: PlanReport) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setDocName(plan_report.problem.name)
        printer.setPageMargins(MARGINS, QPageLayout.Unit.Millimeter)
        dialog = QPrintDialog(printer, self._window)
        is_accepted = dialog.exec()
        dialog.setParent(None)  # the dialog must not outlive its printer
        if is_accepted:
            try:
                refuse_input(Path(printer.outputFileName()))
                paint = partial(paint_pages, printer, plan_report)
                wait_for(self._window, tr("Printing…"), paint, cancellable=True)
            except ImmunoGapError as error:
                show_message(self._window, str(error))

    def _with_chosen_plan(self, send: Callable[[PlanReport], None]) -> None:
        """Send the plan in use, unless another is on show. If the user chose both, ask which."""
        workspace = self._workspace
        selection, own = workspace.selection, workspace.document.plan.own
        in_use, shown = self._in_use(), None
        if selection.plans or (selection.display and selection.display.plan_report) or not in_use:
            shown = self._shown_plan_report(quietly=own is not None)
            if shown is None and own is None:
                return
        if in_use and (shown is None or (shown.plan == in_use.plan and not shown.departure)):
            send(in_use)
        elif shown and not (shown.plan.feasible or own):
            complaint = tr("The antibody on show is not a solution. Select one that is.")
            show_message(self._window, complaint)
        elif shown and in_use and own:
            dialog = WhichPlanDialog(self._window, in_use.plan, shown.plan)
            choices = {"in_use": in_use, "shown": shown}
            dialog.accepted.connect(lambda: send(choices[dialog.plan.currentData()]))
            dialog.open()
        elif shown:
            send(shown)

    def _in_use(self) -> PlanReport | None:
        workspace = self._workspace
        if (in_use := workspace.document.plan.in_use) is None:
            return None
        if workspace.planning.case:
            planned = workspace.planning.plan_report(with_scenario=False)
            if planned.table and planned.plan == in_use.plan:
                return replace(planned, in_use=in_use)
        return workspace.in_use_report()

    def _shown_plan_report(self, *, quietly: bool) -> PlanReport | None:
        try:
            return self._workspace.selection.plan_report()
        except ImmunoGapError as error:
            if not quietly:
                show_message(self._window, str(error))
            return None

    def _save_csv(self, what: str, write: Callable[..., None], *content: object) -> None:
        kinds, comma = {".csv": tr("CSV table")}, self.decimal_comma
        self.save(what, kinds, lambda path: write(path, *content, decimal_comma=comma))
