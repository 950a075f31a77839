"""An experiment's verdict, tables and plots."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QPushButton, QTabWidget, QVBoxLayout

from immunogap.experiments.analysis import Comparison, Results, verdict
from immunogap.experiments.presets import paper_verdict, table_3, table_4
from immunogap.formats.files import Cell, write_atomically
from immunogap.formats.results import ResultTable, write_table
from immunogap.language import tr
from immunogap.methods import METHODS, entry_of
from immunogap.problem import names_text
from immunogap_app.gui.compare import plots
from immunogap_app.gui.compare.table_view import ResultTableView
from immunogap_app.gui.state.document.document import RunSettings
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import choice_box, decimal_box, fill_box, labelled_row
from immunogap_app.gui.widgets.file_saver import FileSaver
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.method_settings import method_title

_MakeTable = Callable[[Comparison], ResultTable]


def _explanations() -> dict[str, str]:
    return {
        tr("Wins %"): tr(
            "How often one of its runs beats a run of another configuration on the same problem. "
            "A tie counts half."
        ),
        tr("Better than"): tr("The places that it beats, at the 5% level after Holm's correction."),
        tr("Cannot be told from"): tr(
            "The places that these runs cannot tell it from. They need not be equally good."
        ),
        tr("Unequal budget"): tr(
            "What ends each of its runs. The configurations did not all get the same effort."
        ),
        tr("Survived %"): tr(
            "Of the single disruptions of the best plan (a pair lost, an agent cut by 20%, an "
            "agent out), the share that some plan of the set survives, at whatever cost."
        ),
        tr("Effect"): tr(
            "Rank-biserial correlation: 0 for as many wins as losses, 1 if every run is ahead."
        ),
    }


class ResultsPanel(Page):
    """Shows the verdict above a tab for each table and plot. Only the tab on show is worked out."""

    run_opened = Signal()

    def __init__(self, workspace: Workspace, saver: FileSaver) -> None:
        super().__init__(workspace)
        self._runner, self._saver = workspace.experiments, saver
        self.analysing = Background(self, workspace.report)
        self.verdict = plain_label(wrap=True, bold=True)
        self.remarks = plain_label(wrap=True)
        self.problem, self.target = QComboBox(), decimal_box(0, 100, 0, step=0.1)
        policy = QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        self.problem.setSizeAdjustPolicy(policy)
        self.problem.setMinimumContentsLength(10)
        self.target.setSuffix("%")
        self.clock = choice_box({"seconds": tr("seconds"), "generation": tr("generations")})
        self.export = QPushButton(tr("Export this view…"))
        self.export_runs = QPushButton(tr("Export runs…"))
        self.views = QTabWidget()
        self._tables: dict[ResultTableView, _MakeTable] = {}
        self._add_views()

        choices = labelled_row(
            (tr("Problem"), self.problem),
            (tr("Clock"), self.clock),
            (tr("Target gap"), self.target),
        )
        exports = labelled_row(("", self.export), ("", self.export_runs))
        parts = self.verdict, self.remarks, self.views, choices, exports
        fill_box(QVBoxLayout(self), *parts, growing=self.views)

        self.export.clicked.connect(self._export_view)
        self.export_runs.clicked.connect(self._export_runs)
        self.runs.activated.connect(self._open_run)
        self._runner.defined.connect(self._take_definition)
        for signal in (
            self._runner.results_changed,
            self.views.currentChanged,
            self.problem.activated,
            self.clock.activated,
            self.target.valueChanged,
            workspace.theme.recoloured,
        ):
            signal.connect(self.refresh_if_shown)

    def refresh(self) -> None:
        """Draw the plot on show, and work out the verdict and any table in the background."""
        results = self._runner.results
        view = self.views.currentWidget()
        is_papers = self._runner.is_papers
        self.problem.setEnabled(isinstance(view, plots.ComparisonPlot))
        self.clock.setEnabled(isinstance(view, plots.ConvergencePlot | plots.TimeToTargetPlot))
        self.target.setEnabled(isinstance(view, plots.TimeToTargetPlot))
        for button in (self.export, self.export_runs):
            button.setEnabled(bool(results and results.trials))
        if results is None:
            self._say([tr("Design an experiment, or reproduce the paper's in one click.")])
            return
        if isinstance(view, plots.ComparisonPlot):
            names, clock = self._chosen_problems(results), self.clock.currentData()
            view.show_results(plots.PlottedRuns(results, names, clock, self.target.value()))
        make = self._tables.get(view) if isinstance(view, ResultTableView) else None

        def analyse() -> tuple[ResultTable | None, list[str]]:
            comparison = Comparison(results)
            sentences = [paper_verdict(results)] if is_papers else verdict(comparison)
            return make(comparison) if make else None, sentences

        def show(analysis: tuple[ResultTable | None, list[str]]) -> None:
            table, sentences = analysis
            if table and isinstance(view, ResultTableView):
                view.show_table(table)
            self._say(sentences)

        self.analysing.start(analyse, show)

    def _say(self, sentences: list[str]) -> None:
        self.verdict.setText(sentences[0] if sentences else "")
        self.remarks.setText(" ".join(sentences[1:]))
        self.remarks.setVisible(len(sentences) > 1)

    def _add_views(self) -> None:
        def add_table(title: str, make: _MakeTable) -> ResultTableView:
            view = ResultTableView(title, _explanations())
            self._tables[view] = make
            self.views.addTab(view, title)
            return view

        self.paper_tables = [
            add_table(tr("Table 3"), lambda comparison: table_3(comparison.results)),
            add_table(tr("Table 4"), lambda comparison: table_4(comparison.results)),
        ]
        self.ranking = add_table(tr("Ranking"), Comparison.ranking_table)
        self.tests = add_table(tr("Tests"), Comparison.tests_table)
        self.sets = add_table(tr("Sets"), lambda comparison: comparison.results.sets())
        self.summary = add_table(tr("Summary"), lambda comparison: comparison.results.summary())
        for title, kind, quantity in (
            (tr("Box plots"), plots.BoxPlot, tr("Final gap (%)")),
            (tr("Convergence"), plots.ConvergencePlot, tr("Median gap (%), with quartiles")),
            (tr("Time to target"), plots.TimeToTargetPlot, tr("Runs that reached the target (%)")),
        ):
            plot = kind(self.workspace.theme, quantity)
            plot.apply_theme()
            self.views.addTab(plot, title)
        self.runs = add_table(tr("Runs"), lambda comparison: comparison.results.listing())
        self.runs.setToolTip(tr("Double-click a run to open it in the main view."))
        self._take_definition()

    def _chosen_problems(self, results: Results) -> list[str]:
        return [self.problem.currentText()] if self.problem.currentIndex() > 0 else results.names

    def _take_definition(self) -> None:
        outline, is_papers = self._runner.outline, self._runner.is_papers
        self.problem.clear()
        self.problem.addItems([tr("all"), *(p.name for p in (outline.problems if outline else []))])
        self.views.setCurrentWidget(self.summary)
        for view in self.paper_tables:
            self.views.setTabVisible(self.views.indexOf(view), is_papers)
        compares = outline is not None and len(outline.labels) > 1
        for view in (self.ranking, self.tests, self.sets):
            self.views.setTabVisible(self.views.indexOf(view), compares)
        leading = self.ranking if compares else self.summary
        if outline and outline.labels == [method_title(name) for name in METHODS]:
            leading = self.sets
        self.views.setCurrentWidget(self.paper_tables[0] if is_papers else leading)

    def _export_view(self) -> None:
        view, title = self.views.currentWidget(), self.views.tabText(self.views.currentIndex())
        if isinstance(view, ResultTableView):
            write = partial(write_table, table=view.table, decimal_comma=self._saver.decimal_comma)
            self._saver.save(title, {".csv": tr("CSV table"), ".tex": "LaTeX"}, write)
        elif isinstance(view, plots.ComparisonPlot) and (results := self._runner.results):
            self._saver.export_picture(view, title, names_text(self._chosen_problems(results)))

    def _export_runs(self) -> None:
        kinds, runs = {".csv": tr("CSV table")}, self._runner.output
        self._saver.save(tr("Runs"), kinds, lambda path: write_atomically(path, runs.read_bytes()))

    def _open_run(self, row: Sequence[Cell] | None) -> None:
        results, workspace = self._runner.results, self.workspace
        if row is None or results is None:
            return
        if (experiment := self._runner.experiment) is None:
            workspace.failed.emit(tr("A run cannot be played without its experiment's design."))
            return
        job = next(job for job in experiment.jobs() if job.number == row[0])
        settings = job.configuration.params
        if settings.revision < entry_of(type(settings)).replays_from:
            workspace.failed.emit(
                tr("This run's method has changed since, so it cannot be played again.")
            )
            return
        if not workspace.library.confirm_leaving():
            return
        trial = next(trial for trial in results.trials if trial.run == row[0])
        # A limit of generations, rather than of time, makes even a timed run come out the same.
        params = replace(job.configuration.params_for(job.problem), generations=trial.generations)
        workspace.library.take_edited(job.problem, saved=True)
        workspace.library.recalling.drop()  # the user wants this run, and no earlier plan
        workspace.store.update(replace(workspace.document, settings=RunSettings(params, job.seed)))
        workspace.search.run_until(lambda _: False)
        self.run_opened.emit()
