"""The flags, links and sample files in the README and the docs are real."""

import re
import shutil

import pytest

import immunogap as ig
from immunogap_app.cli.main import main
from tests.support import ROOT
from tests.test_docs import PAGES, blocks

DOCS = ROOT / "docs"
FLAG = re.compile(r"(?<![\w-])--[a-z][a-z-]*")


def text_of(page):
    return page.read_text(encoding="utf-8")


def sample(page, language, path):
    (content,) = blocks(DOCS / page, language)
    path.write_text(content, encoding="utf-8")
    return path


def test_the_flags_are_those_of_the_commands(capsys):
    for command in ("solve", "resume", "whatif", "convert", "experiment"):
        with pytest.raises(SystemExit):
            main([command, "--help"])
    real = set(re.findall(rf"(?:^  |, )({FLAG.pattern})", capsys.readouterr().out, re.MULTILINE))
    of_other_programs = {"benchmarks.md", "lab-builds.md", "architecture.md"}
    text = "\n".join(text_of(page) for page in PAGES if page.name not in of_other_programs)
    named = set(FLAG.findall(re.sub(r"^(dask|glpsol) .*", "", text, flags=re.MULTILINE)))
    assert named - {"--help"} == real - {"--help"}


def test_every_link_leads_somewhere():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    broken = []
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text_of(page)):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert broken == []


def test_the_json_problem(tmp_path):
    (problem,) = ig.read_instances(sample("formats.md", "json", tmp_path / "problem.json"))
    assert [limit.name for limit in problem.limits] == ["kg", "stops"]


def test_the_experiment_file(tmp_path):
    shutil.copytree(ROOT / "instances" / "paper-sizes", tmp_path / "instances" / "paper-sizes")
    experiment = ig.read_experiment(sample("experiments.md", "toml", tmp_path / "study.toml"))
    assert len(list(experiment.jobs())) == 2 * 3 * 30


def test_the_own_method(tmp_path, tiny):
    method = ig.read_method(sample("own-methods.md", "py", tmp_path / "my_method.py"))
    assert ig.solve(tiny, method(size=20, generations=5), seed=1).best.objective == 10
