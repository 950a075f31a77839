"""One entry in the registry gives a method its form, flags, experiment columns and labels."""

import json
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import pytest

from immunogap import write_instance
from immunogap.methods.parameters import Parameter, Params, generation_limit
from immunogap.methods.protocol import GenerationSummary
from immunogap.methods.registry import METHODS, MethodEntry, load_method
from immunogap_app.cli.main import main
from immunogap_app.gui.compare.design_dialog import DesignDialog
from immunogap_app.gui.widgets.fields import choose


@dataclass(frozen=True, kw_only=True)
class ToyParams(Params):
    method: ClassVar[str] = "toy"

    generations: int = generation_limit(5, "How long to idle.").declare()
    memory: int = Parameter(
        "whole", 7, "Memory t", "Bans 100% of moves.", "t", least=1, most=50, live=True
    ).declare()
    restarts: bool = Parameter("switch", False, "Restarts", "Begin again.").declare()
    patience: int | None = Parameter("whole", None, "Patience", "Wait.", most=9).declare()


class ToyMethod:
    """Offers the optimum of the `tiny` problem, and notes the parameters that it is given."""

    given: ClassVar[list] = []

    def __init__(self, _model, params, *_):
        self.configure(params)

    @staticmethod
    def compile():
        pass

    def configure(self, params):
        self.given.append(params)

    def advance(self, generation):
        return self.summary()

    def summary(self):
        return GenerationSummary(10, 10, 1, 1, 0)

    def solutions(self):
        return np.array([[0, 1, 2, 1]], np.int32)

    def infeasible_antibodies(self):
        return np.zeros((0, 4), np.int32)

    def state(self):
        return {}

    def restore(self, state):
        pass


@pytest.fixture(autouse=True)
def toy(monkeypatch):
    entry = MethodEntry(ToyParams, "Toy", f"{__name__}:ToyMethod", watched=True)
    monkeypatch.setitem(METHODS, "toy", entry)
    yield
    load_method.cache_clear()


@pytest.fixture
def file(tiny, tmp_path):
    write_instance(path := tmp_path / "tiny.json", tiny)
    return str(path)


def test_its_flags(file, capsys):
    assert main(["solve", file, "--memory", "3", "--restarts", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["method"] == "toy"
    assert ToyMethod.given[-1] == ToyParams(memory=3, restarts=True)
    assert main(["solve", file, "--method", "paper", "--restarts"]) == 2
    assert "--restarts does not apply" in capsys.readouterr().err


@pytest.mark.parametrize("command", ["solve", "whatif", "experiment"])
def test_its_help(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert "Bans 100% of moves. (default: 7)" in " ".join(capsys.readouterr().out.split())


def test_its_lists_in_an_experiment(file, monkeypatch):
    designs = []
    monkeypatch.setattr(
        "immunogap_app.cli.commands.experiment.do_runs",
        lambda experiment, *_, **__: designs.append(experiment.labels) or [],
    )
    main(["experiment", file, "--method", "toy,paper", "--memory", "2,4", "--init", "roleta"])
    main(["experiment", file, "--method", "both"])
    assert designs == [
        ["toy memory=2", "toy memory=4", "paper init=roulette"],
        ["enhanced", "paper"],
    ]
    assert main(["experiment", file, "--method", "both", "--memory", "2"]) == 2


def test_its_form_and_overlay_labels(user, tiny):
    panel = user.window.parameters
    user.set_problem(tiny)
    choose(panel.method, "toy")
    fields = panel.forms["toy"].fields
    assert all(field.isVisible() for field in fields.values())
    assert not panel.papers_settings.isVisible()
    assert (user.document.settings.params, user.search.pace) == (ToyParams(), 25)
    assert (fields["memory"].maximum(), fields["patience"].text()) == (50, "not set")
    user.run_to_end()
    assert user.window.status.feasible.text() == "Plans 1"

    fields["memory"].setValue(9)
    user.step_to(2)
    labels = [key.text for key in user.view.run.affinity.runs]
    assert labels == ["t = 9", "t = 7"]
    user.wait(fields["memory"].isEnabled)
    assert not fields["restarts"].isEnabled()
    fields["memory"].setValue(4)
    user.wait(lambda: user.document.latest.record.changes == {3: {"memory": 4}})


def test_its_columns_in_the_design_dialog(user, monkeypatch):
    designs = []
    monkeypatch.setattr(user.workspace.experiments, "define", lambda make: designs.append(make()))
    user.view.experiments.design.click()
    dialog = user.dialog(DesignDialog)
    assert "memory" not in dialog.grid.names
    next(action for action in dialog.methods.actions() if action.text() == "Toy").trigger()
    assert not dialog.grid.isColumnHidden(dialog.grid.names.index("memory"))
    dialog.grid.set_cell(1, "memory", "2 4")
    user.click(dialog.accept_button)
    assert designs[0].labels[-2:] == ["toy memory=2", "toy memory=4"]
