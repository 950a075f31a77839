"""The Step inside tab: one antibody's way through the next generation, a phase at a time."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QPushButton, QSizePolicy, QVBoxLayout

from immunogap import PaperParams
from immunogap.compiling import prepare_tracing
from immunogap.language import tr
from immunogap.model import scale
from immunogap.problem import evaluate
from immunogap.runs import RunRecord
from immunogap_app.gui.learn.step_inside.mutation_table import MutationTable, Rows
from immunogap_app.gui.learn.step_inside.slides import Slide, pseudocode, slides
from immunogap_app.gui.learn.step_inside.strips_view import StripsView, moves_text
from immunogap_app.gui.state.jobs.background import Background
from immunogap_app.gui.state.search.runner import Playback
from immunogap_app.gui.state.search.selection import PlanDisplay
from immunogap_app.gui.state.workspace import Workspace
from immunogap_app.gui.widgets.fields import labelled_row, whole_box
from immunogap_app.gui.widgets.messages import plain_label
from immunogap_app.gui.widgets.page import Page
from immunogap_app.gui.widgets.text_size import follow_font

_FEWEST_CODE_LINES = 3
_TABLE_DIGITS = 33


def _slides_after(record: RunRecord, number: int) -> tuple[list[Slide], Rows]:
    from immunogap.methods.paper.maturation import MOST_MUTATIONS, MUTATION_TABLE
    from immunogap.methods.paper.trace import trace_generation

    prepare_tracing()
    generation = record.generations + 1
    params = record.params_at(generation)
    assert isinstance(params, PaperParams)
    trace = trace_generation(
        record.problem, params, record.seed, generation, record.state, number - 1
    )
    repertoire = scale(record.problem).assignments(record.state["repertoire"].astype(np.int32))
    best = evaluate(record.problem, repertoire).index(trace.best) + 1
    return slides(record.problem, trace, number, best), (*MUTATION_TABLE, (0, MOST_MUTATIONS))


class StepInsidePage(Page):
    """Traces the next generation in the background, and shows a slide for each line of code."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._search = search = workspace.search
        self.slides: list[Slide] = []
        self._traced: tuple[RunRecord, int] | None = None
        self.tracing = Background(self, workspace.report)
        self.antibody = whole_box(1, PaperParams().population, 1)
        self.back, self.next = QPushButton(tr("Back")), QPushButton()
        for button, keys in ((self.back, "Alt+Left"), (self.next, "Alt+Right")):
            QShortcut(QKeySequence(keys), self, button.click)
            button.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
        self.heading = plain_label(wrap=True)
        self.code = QListWidget()
        self.code.setAccessibleName(tr("Pseudocode"))
        self.code.addItems(pseudocode())
        self.code.setCurrentRow(0)
        self.code.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.code.setWordWrap(True)
        self.code.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.sentence = plain_label(wrap=True, bold=True)
        self.table, self.moves = MutationTable(workspace.theme), plain_label(wrap=True)
        for label in (self.sentence, self.moves, self.table):
            label.setMinimumWidth(1)  # a long name must not widen the page
        self.strips = StripsView(workspace.theme, workspace.document.problem)
        self._column = layout = QVBoxLayout(self)
        layout.setSpacing(4)
        controls = (tr("Antibody"), self.antibody), ("", self.back), ("", self.next)
        top = labelled_row(*controls)
        top.insertWidget(top.count() - 1, self.heading, stretch=1)
        layout.addLayout(top)
        self._beside = QHBoxLayout()
        self._beside.addWidget(self.code, stretch=1)
        # Once the rows are legible, spare height goes to the code until all of it shows.
        layout.addLayout(self._beside, stretch=100)
        layout.addWidget(self.sentence)
        layout.addWidget(self.strips, stretch=1)
        layout.addWidget(self.moves)
        follow_font(self.moves, self._fit)

        self.antibody.valueChanged.connect(self.refresh_if_shown)
        code = self.code
        self.back.clicked.connect(lambda: code.setCurrentRow(max(code.currentRow() - 1, 0)))
        self.next.clicked.connect(self._advance)
        self.code.currentRowChanged.connect(lambda: self._show_slide())
        self.strips.picked.connect(self._show_slide)
        workspace.compiler_wait.changed.connect(self.refresh_if_shown)
        for signal in (search.moment_changed, search.playback_changed):
            signal.connect(self.refresh_if_shown)
        workspace.store.watch(self.refresh_if_shown, "settings")

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        """Give the sentences the lines that they need, and let the pseudocode scroll for them."""
        metrics, margins = self.fontMetrics(), self._column.contentsMargins()
        width = self.width() - margins.left() - margins.right()
        code_width = max(map(metrics.horizontalAdvance, pseudocode())) + 2 * metrics.height()
        table_width = metrics.horizontalAdvance("0" * _TABLE_DIGITS)
        is_beside = code_width + table_width <= width
        holder, place = (self._beside, 1) if is_beside else (self._column, 2)
        if holder.indexOf(self.table) < 0:
            holder.insertWidget(place, self.table)
        self.table.setVisible(is_beside or self.table.in_use is not None)
        self.table.setFixedWidth(table_width if is_beside else min(2 * table_width, width))
        self.table.setMinimumWidth(table_width if is_beside else 1)
        for label in (self.sentence, self.moves, self.table):
            label.setMinimumHeight(0)  # or the old one would count as the height needed
            needed = label.heightForWidth(min(width, label.maximumWidth()))
            label.setMinimumHeight(max(needed, metrics.height()))
        line = self.code.sizeHintForRow(self.code.count() - 1)
        self.code.setMinimumHeight(_FEWEST_CODE_LINES * line + 6)
        for widget in (self.code, self.table):
            widget.setMaximumHeight(max(self.code.count() * line + 6, widget.minimumHeight()))
        self._column.activate()
        self.code.scrollTo(self.code.currentIndex(), QListWidget.ScrollHint.PositionAtCenter)

    def refresh(self) -> None:
        """Trace again if the generation or the antibody has changed, and show the slide."""
        search, params = self._search, self._search.shown_params
        record = search.moment.record if search.moment and search.moment.record.state else None
        if not isinstance(params, PaperParams) or search.playback is Playback.RUNNING:
            record = None
        elif self.antibody.maximum() != params.population:
            self.antibody.setMaximum(params.population)
        wanted = (record, self.antibody.value()) if record else None
        if wanted != self._traced:
            self._traced, self.slides = wanted, []
            self.tracing.drop()
            if wanted:
                self.tracing.start(lambda: _slides_after(*wanted), self._take_slides)
        now = record.generations if record else 0
        heading = tr("Generation {now} → {next}", now=now, next=now + 1)
        self.heading.setText(heading if record else "")
        self._show_slide()

    def _take_slides(self, made: tuple[list[Slide], Rows]) -> None:
        self.slides, self.table.rows = made
        if self.isVisible():
            self._show_slide()

    def _show_slide(self, row: int | None = None) -> None:
        search, phase = self._search, self.code.currentRow()
        is_paper = isinstance(search.shown_params, PaperParams)
        last = phase == self.code.count() - 1
        slide = self.slides[phase] if self.slides else Slide(self._why_nothing(is_paper))
        self.back.setEnabled(bool(self.slides) and phase > 0)
        can_step = search.playback is not Playback.FINISHED or search.looking_back
        self.next.setEnabled(is_paper and (can_step or not last))
        if self._traced is None:
            self.next.setText(tr("Pause") if search.playback is Playback.RUNNING else tr("Begin"))
        else:
            self.next.setText(tr("Next generation") if last else tr("Next phase"))
        before = self.sentence.text()
        self.sentence.setText(slide.sentence)
        self.table.show_share(slide.share)
        problem, display = self.workspace.document.problem, None
        row = slide.leading_row() if row is None else row
        self.strips.show_strips(problem, slide.strips, row)
        self.moves.clear()
        if row < len(slide.strips):
            strip = slide.strips[row]
            self.moves.setText(moves_text(problem, strip))
            plans = [strip.earlier, strip.plan] if strip.earlier else [strip.plan]
            caption = tr("Solid is before, dashed is after.") if strip.earlier else ""
            display = PlanDisplay(problem, plans, strip.label, caption)
        self.workspace.selection.set_display(display)
        if slide.sentence != before or self.slides:  # a run must not refit at each frame
            self._fit()

    def _why_nothing(self, is_paper: bool) -> str:
        if not is_paper:
            return tr("This view is for the paper's method. Choose it under Parameters.")
        if self._search.playback is Playback.RUNNING:
            return tr("Pause the run to look inside its next generation.")
        if self._search.playback is Playback.READY:
            return tr("Press Begin to create the first repertoire.")
        return self.workspace.compiler_wait.text_or(tr("Recomputing that generation…"))

    def _advance(self) -> None:
        search, phase = self._search, self.code.currentRow()
        if search.playback is Playback.RUNNING:
            search.run_or_pause()
        elif self._traced and phase < self.code.count() - 1:
            self.code.setCurrentRow(phase + 1)
        else:
            if search.result and search.looking_back:
                self.workspace.timeline.go_to(search.result.generations + 1)
            else:
                search.step()
            self.code.setCurrentRow(0)
