import dataclasses
import io
import json
import threading
import zipfile

import numpy as np
import pytest

import immunogap as ig
from immunogap.runs import replay
from immunogap.runs.saving import unstarted, write_saved
from tests.support import INPUTS, outcome

PROBLEM = ig.generate("D", 6, 50, seed=2).replace(penalties=[90, None] * 25, name="São Paulo")


@pytest.fixture(
    params=[ig.PaperParams(population=20, generations=40), ig.EnhancedParams(generations=14)],
    ids=lambda params: params.method,
)
def params(request):
    return request.param


def stepped(params, generations):
    run = ig.Run(PROBLEM, params, seed=3)
    for _ in range(generations + 1):
        run.step()
    return run


@pytest.mark.parametrize("cut", [-1, 0, 1, 7])
def test_a_resumed_run_equals_an_unbroken_one(params, cut, tmp_path):
    ig.save_run(tmp_path / "r.igap", stepped(params, cut))
    resumed = ig.load_run(tmp_path / "r.igap").resume(threads=1).finish()
    assert outcome(resumed) == outcome(ig.solve(PROBLEM, params, seed=3))


def test_a_finished_run_opens_whole_and_can_be_extended(params, tmp_path):
    run, scenario = (
        stepped(dataclasses.replace(params, generations=5), 5),
        ig.Scenario(cancelled=["2"]),
    )
    ig.save_run(tmp_path / "r.igap", run, [scenario])
    saved = ig.load_run(tmp_path / "r.igap")
    assert outcome(saved.result) == outcome(saved.resume().finish()) == outcome(run.snapshot())
    assert (saved.result.problem.name, saved.scenarios[0].cancelled) == ("São Paulo", [1])
    longer = saved.resume(generations=params.generations).finish()
    assert outcome(longer) == outcome(ig.solve(PROBLEM, params, seed=3))
    with pytest.raises(ig.InputError, match="generations must be a whole number from 5"):
        saved.resume(generations=4)


def test_a_change_takes_effect_at_once_and_is_part_of_the_record(tmp_path):
    params = ig.PaperParams(population=20, generations=40)
    run, plain = stepped(params, 9), ig.solve(PROBLEM, params, seed=3)
    run.change(clones=2, local_search=False)
    ig.save_run(tmp_path / "r.igap", run)
    changed = run.finish()
    assert np.flatnonzero(changed.history["mean"][1:] != plain.history["mean"][1:])[0] + 1 == 10
    assert outcome(ig.load_run(tmp_path / "r.igap").resume().finish()) == outcome(changed)
    again = replay.Replay().at(run.record(), 39, threading.Event())
    assert again.history["mean"][-1] == changed.history["mean"][39]
    with pytest.raises(ig.InputError, match="population cannot change"):
        run.change(population=5)


def test_replay_gives_every_generation_back_within_its_memory(params, monkeypatch):
    monkeypatch.setattr(replay, "_SPACING_SECONDS", 1e-9)
    monkeypatch.setattr(replay, "_MOST_BYTES", 12_000)
    run, past, seen = ig.Run(PROBLEM, params, seed=3), replay.Replay(), []
    while not run.finished:
        run.step()
        past.note(run)
        seen.append(outcome(run.snapshot()))
    assert 0 < len(past._checkpoints) < len(seen)
    for generation in (9, 0, len(seen) - 1, 3, 12):
        then = past.at(run.record(), generation, threading.Event())
        assert outcome(then.snapshot()) == seen[generation]


@pytest.mark.parametrize("method", ["paper", "enhanced"])
def test_a_version_1_file_opens_and_goes_on(method):
    saved = ig.load_run(INPUTS / f"version-1-{method}.igap")
    assert (saved.result.generations, saved.result.problem.agents[0]) == (6, "João")
    assert saved.result.best.objective == 140
    assert saved.scenarios[0].agents_out == [2]
    assert saved.resume(generations=9).finish().generations == 9


def rewritten(path, name, change):
    with zipfile.ZipFile(path) as archive:
        members = {member: archive.read(member) for member in archive.namelist()}
    members[name] = change(members[name])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, data in members.items():
            archive.writestr(member, data)


def as_npy(array):
    np.save(buffer := io.BytesIO(), array)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        (
            "run.json",
            lambda data: json.dumps(json.loads(data) | {"version": 99}),
            "newer ImmunoGAP",
        ),
        ("run.json", lambda data: json.dumps(json.loads(data) | {"params": 7}), "damaged"),
        ("history.npy", lambda _: as_npy(np.array([print], dtype=object)), "damaged"),
        ("plans.npy", lambda _: as_npy(np.zeros((1, 50), int)), "damaged"),
        ("state/repertoire.npy", lambda data: as_npy(np.load(io.BytesIO(data)) + 9), "damaged"),
    ],
)
def test_a_tampered_file_is_refused(params, tmp_path, name, change, message):
    ig.save_run(tmp_path / "r.igap", stepped(params, 2))
    rewritten(tmp_path / "r.igap", name, change)
    with pytest.raises(ig.InputError, match=message):
        ig.load_run(tmp_path / "r.igap").resume()


def test_a_file_cut_short_is_refused(tmp_path):
    (tmp_path / "r.igap").write_bytes((INPUTS / "version-1-paper.igap").read_bytes()[:900])
    with pytest.raises(ig.InputError, match=r"r\.igap: .*damaged"):
        ig.load_run(tmp_path / "r.igap")


@pytest.mark.parametrize("name", ["run.json", "history.npy", "problem/costs.npy"])
def test_a_small_file_that_swells_is_refused_unread(tmp_path, name):
    ig.save_run(tmp_path / "r.igap", ig.Run(PROBLEM))
    rewritten(tmp_path / "r.igap", name, lambda data: data + b" " * 20_000_000)
    with pytest.raises(ig.InputError, match="unpacks to 20 MB"):
        ig.load_run(tmp_path / "r.igap")


def test_a_large_problem_opens_however_well_it_packs(tmp_path):
    problem = ig.Instance(np.zeros((1500, 1500)), capacities=[1] * 1500)
    write_saved(tmp_path / "r.igap", unstarted(problem, ig.PaperParams(), 1, None, []))
    assert ig.load_run(tmp_path / "r.igap").result.problem.task_count == 1500
