"""The fields of the paper's method."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QPushButton, QWidget

from immunogap import PaperParams
from immunogap.language import tr
from immunogap.paper.params import MAX_CLONES, MAX_LIGHTEST_AGENTS, MAX_POPULATION
from immunogap.paper.published import published_results
from immunogap_app.gui.fields import add_field, choice_box, choose, whole_box
from immunogap_app.gui.messages import tooltip
from immunogap_app.gui.search import Search
from immunogap_app.gui.titles import creation_titles


class PaperForm(QObject):
    changed = Signal()

    def __init__(self, form: QFormLayout, search: Search) -> None:
        super().__init__(form)
        self._search = search
        self.population = whole_box(1, MAX_POPULATION, 1)
        self.generations = whole_box(1, 1_000_000, 1)
        self.clones = whole_box(1, MAX_CLONES, 1)
        self.threshold = whole_box(0, 100, 0, "%")
        self.creation = choice_box(creation_titles())
        self.lightest = whole_box(1, MAX_LIGHTEST_AGENTS, 1)
        self.local_search = QCheckBox()
        self.papers_settings = QPushButton(tr("Paper's settings"))
        first_row = form.rowCount()
        for title, field, explanation in self._rows():
            add_field(form, title, field, explanation)
        self.papers_settings.setToolTip(
            tooltip(
                tr(
                    "Fill in the paper's Table 1. For one of its 60 problems, also the repertoire "
                    "size and generations of its Table 4."
                )
            )
        )
        form.addRow(self.papers_settings)
        self.rows = range(first_row, form.rowCount())

        self.show_params(PaperParams())
        for box in (self.population, self.generations, self.clones, self.threshold, self.lightest):
            box.valueChanged.connect(self.changed)
        self.creation.currentIndexChanged.connect(self.changed)
        self.local_search.toggled.connect(self.changed)
        self.papers_settings.clicked.connect(self._use_papers_settings)

    def params(self) -> PaperParams:
        return PaperParams(
            population=self.population.value(),
            generations=self.generations.value(),
            clones=self.clones.value(),
            diversity_threshold=self.threshold.value() / 100,
            init=self.creation.currentData(),
            lightest_agents=self.lightest.value(),
            local_search=self.local_search.isChecked(),
        )

    def show_params(self, params: PaperParams) -> None:
        self.population.setValue(params.population)
        self.generations.setValue(params.generations)
        self.clones.setValue(params.clones)
        self.threshold.setValue(round(100 * params.diversity_threshold))
        choose(self.creation, params.init)
        self.lightest.setValue(params.lightest_agents)
        self.local_search.setChecked(params.local_search)

    def _use_papers_settings(self) -> None:
        known = self._search.recognised
        if published := published_results().get(known.name if known else ""):
            self.show_params(published.params)
        else:
            now = self.params()
            self.show_params(PaperParams(population=now.population, generations=now.generations))

    def _rows(self) -> list[tuple[str, QWidget, str]]:
        return [
            (
                tr("Repertoire size p"),
                self.population,
                tr(
                    "How many antibodies evolve side by side. Each is a whole assignment of tasks "
                    "to agents. More give a larger set of solutions, and take longer."
                ),
            ),
            (
                tr("Generations"),
                self.generations,
                tr(
                    "How many times every antibody is cloned and matured. If the best curve is "
                    "still moving at the end, use more."
                ),
            ),
            (
                tr("Clones z"),
                self.clones,
                tr(
                    "How many copies of each antibody mutate in a generation. Only the best copy "
                    "goes on, so more clones search harder around each antibody."
                ),
            ),
            (
                tr("Diversity threshold l"),
                self.threshold,
                tr(
                    "When the share of distinct antibodies falls below this, the repeats are "
                    "suppressed and new antibodies are injected. At 0% that never happens, and "
                    "the repertoire may collapse onto a few solutions."
                ),
            ),
            (
                tr("Creation"),
                self.creation,
                tr(
                    "How the first repertoire is made. Random: any agent is as likely as another. "
                    "Roulette: agents with more capacity are likelier. Feasible: each task draws "
                    "among the k agents on which it weighs least, if they have room."
                ),
            ),
            (
                tr("Lightest agents k"),
                self.lightest,
                tr(
                    "The feasible method lets a task draw among the k agents on which it weighs "
                    "least. A small k fits more often; a large k gives more variety. That method "
                    "also replaces infeasible and suppressed antibodies."
                ),
            ),
            (
                tr("Local search"),
                self.local_search,
                tr(
                    "Polishes the best clone: overloaded agents hand a task on, then each task "
                    "moves to a better agent that has room. Switch it off to see what mutation "
                    "achieves alone."
                ),
            ),
        ]
