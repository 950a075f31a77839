"""The fields of the enhanced method."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFormLayout

from immunogap import EnhancedParams
from immunogap.enhanced.params import DEFAULT_SECONDS, MAX_PLANS
from immunogap.language import tr
from immunogap_app.gui.fields import add_field, whole_box


class EnhancedForm(QObject):
    changed = Signal()

    def __init__(self, form: QFormLayout) -> None:
        super().__init__(form)
        usual, first_row = EnhancedParams(), form.rowCount()
        self.seconds = whole_box(1, 86_400, int(DEFAULT_SECONDS), " s")
        self.plans = whole_box(1, MAX_PLANS, usual.plans)
        self.distance = whole_box(0, 100, round(100 * usual.min_distance), "%")
        add_field(
            form,
            tr("Time limit"),
            self.seconds,
            tr(
                "How long to search, not counting pauses. The run ends sooner if the best plan is "
                "proved optimal and the set has stopped improving."
            ),
        )
        add_field(
            form,
            tr("Plans"),
            self.plans,
            tr(
                "The most plans in the set: the best, a fallback for the loss of each of its pairs "
                "or of a fifth of an agent's capacity, and good plans far from the others."
            ),
        )
        add_field(
            form,
            tr("Least distance"),
            self.distance,
            tr(
                "Any two plans differ in at least this share of the tasks, and in at least two. "
                "More gives plans that are really different, but dearer."
            ),
        )
        self.rows = range(first_row, form.rowCount())
        for box in (self.seconds, self.plans, self.distance):
            box.valueChanged.connect(self.changed)

    def params(self) -> EnhancedParams:
        return EnhancedParams(plans=self.plans.value(), min_distance=self.distance.value() / 100)

    def show_params(self, params: EnhancedParams, time_limit: float | None) -> None:
        self.plans.setValue(params.plans)
        self.distance.setValue(round(100 * params.min_distance))
        self.seconds.setValue(round(time_limit or DEFAULT_SECONDS))
