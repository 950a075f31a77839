"""Earlier runs on the same problem, kept to be drawn behind the present one."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QObject, Signal

from immunogap.language import tr
from immunogap.methods import Params
from immunogap.methods.own import source_of
from immunogap.runs import HistoryRows, RunRecord
from immunogap_app.gui.state.document.document import Document, drops_run, replaces_problem
from immunogap_app.gui.state.store import Store
from immunogap_app.method_settings import method_title

_MOST_KEPT = 4


@dataclass(frozen=True)
class Overlay:
    """The history of a run that was cleared, with a phrase for each of its settings."""

    settings: dict[str, str]
    history: HistoryRows
    method: str
    label: str = ""
    """The phrases that tell it from the other runs on show."""


def change_text(params: Params, values: dict[str, float]) -> str:
    """Describe new values for some of these parameters, as in “z = 3, local search off”."""
    parameters = params.parameters()
    return ", ".join(parameters[name].describe(value) for name, value in values.items())


def _settings(record: RunRecord) -> dict[str, str]:
    """Return a phrase for each thing in which two runs on one problem may differ."""
    params, parameters = record.params, record.params.parameters()
    values = {name: value for name, value in vars(params).items() if value is not None}
    source = source_of(params)
    return {
        "method": method_title(params.method),
        **({"method_source": tr("text {digest}", digest=source.digest[:4])} if source else {}),
        **{name: parameters[name].describe(value) for name, value in values.items()},
        "seed": f"{tr('seed')} = {record.seed}",
        "changes": "; ".join(
            tr("{change} from {generation}", change=change_text(params, new), generation=generation)
            for generation, new in record.changes.items()
        ),
    }


class RunOverlays(QObject):
    """Keeps the last few runs that were cleared, until the problem is replaced."""

    changed = Signal()

    def __init__(self, store: Store[Document]) -> None:
        super().__init__()
        self._store = store
        self._kept: list[Overlay] = []
        store.changed.connect(self._follow)

    def clear(self) -> None:
        """Forget the earlier runs' curves."""
        self._kept = []
        self.changed.emit()

    def labelled(self) -> tuple[str, list[Overlay]]:
        """Return the present run's label and the other runs. Labels tell only what differs."""
        latest = self._store.value.latest
        present = _settings(latest.record) if latest else None
        others = [run for run in self._kept if run.settings != present]
        every = [run.settings for run in others] + ([present] if present else [])

        def label(settings: dict[str, str]) -> str:
            differing = [
                text
                for name, text in settings.items()
                if text and any(other.get(name, text) != text for other in every)
            ]
            return ", ".join(differing) or tr("unchanged")

        return label(present or {}), [replace(run, label=label(run.settings)) for run in others]

    def _follow(self, old: Document, new: Document) -> None:
        if replaces_problem(old, new):
            self.clear()
        elif drops_run(old, new) and old.latest and old.latest.result.generations:
            self._keep(old.latest.record)

    def _keep(self, record: RunRecord) -> None:
        run = Overlay(_settings(record), record.history, record.params.method)
        earlier = [kept for kept in self._kept if kept.settings != run.settings]
        self._kept = [*earlier, run][-_MOST_KEPT:]
        self.changed.emit()
