import re
from string import Formatter

import numpy as np
import pytest
import shiboken6
from PySide6.QtCore import QCoreApplication, QLocale, QSettings, Qt, QUrl
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QTabBar, QWidget

import immunogap as ig
from immunogap.locations import instances_folder, resources_folder
from immunogap.methods.paper.params import CREATIONS
from immunogap.methods.paper.trace import trace_generation
from immunogap_app.gui.shell.manual import PAGES, ManualDialog
from immunogap_app.gui.state.opening.examples import described
from immunogap_app.gui.state.preferences import localisation
from immunogap_app.gui.state.search.runner import Playback
from scripts.update_translations import read_catalogue, source_texts
from tests.support import INPUTS, outcome


def test_every_text_has_a_compiled_translation_with_the_same_fields(launch):
    def fields(text):
        return sorted(field[1:] for field in Formatter().parse(text) if field[1])

    launch("pt_BR")
    catalogue = read_catalogue()
    assert catalogue.keys() == source_texts(), "run scripts/update_translations.py"
    for source, translation in catalogue.items():
        assert translation, f"untranslated: {source}"
        assert fields(translation) == fields(source)
        assert QCoreApplication.translate(localisation.CONTEXT, source) == translation


def visible_texts(user):
    for command in (user.commands.new, user.commands.edit):
        command.trigger()
    window, texts = user.window, {f"{name}…" for name in user.view.pictures()}  # builds every page
    for kind in (QLabel, QAbstractButton, QAction):
        texts |= {child.text() for child in window.findChildren(kind)}
    for box in window.findChildren(QComboBox):
        texts |= {box.itemText(place) for place in range(box.count())}
    for bar in window.findChildren(QTabBar):
        texts |= {bar.tabText(place) for place in range(bar.count())}
    return texts | {widget.toolTip() for widget in window.findChildren(QWidget)}


def test_no_text_in_the_window_bypasses_translation(launch):
    english, portuguese = visible_texts(launch("en")), visible_texts(launch("pt_BR"))
    same_in_both = {
        "paper-5x25",
        "Clones z",
        "Clones…",
        "&Manual",
        "LaTeX",
        *localisation.LANGUAGES.values(),
    }
    same_in_both.add("Export...")  # of pyqtgraph's own menu, which is switched off
    assert {text for text in english & portuguese if re.search("[a-z]{3}", text)} <= same_in_both


def test_switching_language_keeps_the_run_and_translates_the_solver(user):
    user.open(INPUTS / "decimals.txt")
    user.step_to(5)
    before = outcome(user.search.result)
    user.switch_language("pt_BR")
    assert (outcome(user.search.result), user.search.playback) == (before, Playback.PAUSED)
    assert "," in user.view.run.table.model().index(1, 2).data()
    user.open(INPUTS / "negative-capacity.txt")
    assert "A capacidade do agente 2" in user.read_message()


def test_a_search_goes_on_through_a_change_of_language_and_the_old_window_is_gone(user):
    old = user.window
    user.window.parameters.seed.setValue(5)
    user.window.toolbar.slower.trigger()
    pace, settings = user.search.pace, user.document.settings
    user.press(user.commands.run)
    user.switch_language("pt_BR")
    assert not shiboken6.isValid(old)
    assert (user.search.playback, user.search.pace) == (Playback.RUNNING, pace)
    assert (user.document.settings, user.window.parameters.seed.value()) == (settings, 5)
    user.press(user.commands.stop)
    user.wait(lambda: user.search.playback is Playback.FINISHED)
    assert user.window.status.best.text()


@pytest.mark.parametrize(("system", "language"), [("pt_BR", "pt_BR"), ("de_DE", "en")])
def test_the_system_decides_until_the_user_does(qapp, monkeypatch, tmp_path, system, language):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    settings = QSettings(str(tmp_path / "none.ini"), QSettings.Format.IniFormat)
    assert localisation.chosen_language(settings) == language


@pytest.mark.parametrize(
    ("language", "title"), [("en", "ImmunoGAP manual"), ("pt_BR", "Manual do")]
)
def test_the_manual_opens_with_its_pictures(launch, language, title):
    user = launch(language)
    user.commands.manual.trigger()
    manual, pictures = user.dialog(ManualDialog), []
    browser = manual.browser
    assert browser.toPlainText().startswith(title)
    for row, page in enumerate(PAGES):
        browser.anchorClicked.emit(QUrl(page))
        assert browser.toPlainText().startswith(manual.contents.item(row).text())
        assert set(re.findall(r'<a href="(.*?)"', browser.toHtml())) <= set(PAGES)
        pictures += re.findall(r'<img src="(.*?)"', browser.toHtml())
    assert len(pictures) == 3
    assert all((resources_folder() / "manual" / language / name).exists() for name in pictures)


def test_the_examples_are_translated(launch):
    user, examples = launch("pt_BR"), instances_folder() / "examples"
    assert all(map(described, examples.iterdir()))
    assert user.window.library_panel.tree.findItems("Lousa", Qt.MatchFlag.MatchRecursive)
    user.open(examples / "blackboard.json")
    assert (user.document.problem.name, user.document.problem.agents[0]) == ("Lousa", "Forno")
    assert user.document.known


def test_the_exercises_turn_out_as_the_manuals_say(tmp_path):
    def problem(name):
        return ig.read_instances(next(instances_folder().glob(f"*/{name}.*")))[0]

    def solve(name, **params):
        return ig.solve(problem(name), ig.PaperParams(**params), seed=1)

    params = ig.PaperParams(population=10, init="feasible")
    run = ig.Run(problem("blackboard"), params, seed=1)
    run.step()
    trace = trace_generation(run.record().problem, params, 1, 1, run.record().state, 9)
    clone = trace.matured[trace.chosen]
    assert trace.parent.feasible
    found = [trace.parent.objective, trace.best.objective, round(6 * trace.parent.distance(clone))]
    found += [clone.objective, trace.successor.objective]
    found += [len(solve("paper-10x60", init=init, generations=0).plans) for init in CREATIONS]
    found += [solve("paper-10x60", local_search=on).best.objective for on in (True, False)]
    usual, never = solve("paper-5x15"), solve("paper-5x15", diversity_threshold=0)
    found += [np.flatnonzero(usual.history["injected"])[0], len(usual.plans), len(never.plans)]
    found += {usual.best.objective, never.best.objective}
    table = ig.contingency_table(result := solve("paper-8x32"))
    found += [len(result.plans), sum(entry.fallback is not None for entry in table), len(table)]
    assert all(entry.fallback is None for entry in table if entry.kind == "out")
    for kind in (ig.PaperParams, ig.GeneticParams, ig.TabuParams):
        runs = [ig.solve(problem("paper-10x60"), kind(generations=20), seed=s) for s in range(1, 6)]
        found.append(np.median([run.best.objective for run in runs]))
    answers = [
        (resources_folder() / "manual" / language / "answers.md").read_text(encoding="utf-8")
        for language in localisation.LANGUAGES
    ]
    (operator,) = {re.search("```python(.*?)```", text, re.DOTALL)[1] for text in answers}
    template = (resources_folder() / "methods" / "hill_climber.py").read_text(encoding="utf-8")
    for code in (template, template + operator):
        (tmp_path / "mine.py").write_text(code, encoding="utf-8")
        mine = ig.read_method(tmp_path / "mine.py")(generations=300)
        found.append(ig.solve(problem("paper-5x25"), mine, seed=1).best.objective)
    for text in answers:
        assert list(map(int, re.findall(r"\*\*(\d+)\*\*", text))) == found
