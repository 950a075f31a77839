"""Gives a clone the landscape of its regime and room to work, and matures it."""

from collections import defaultdict
from queue import Empty, SimpleQueue
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.memory import SharedInt
from immunogap.methods.compiled.plan_state import NONE, new_plan_state
from immunogap.methods.enhanced.mutation.hypermutation import MutationScratch, new_scratch
from immunogap.methods.enhanced.mutation.maturation import (
    CloneSpec,
    MaturedClone,
    Temperatures,
    mature,
    new_matured_clone,
)
from immunogap.methods.enhanced.preparation import Preparation, Regime, Setting
from immunogap.methods.enhanced.repertoire import Antibody


class Clone(NamedTuple):
    """A clone that is yet to be matured: its job, its regime and the source of its temperatures."""

    spec: CloneSpec
    regime: Regime
    reference: Antibody | None
    """The plan whose cost sets the temperatures; None if no plan yet says much about that."""


def temperatures_for(setting: Setting, reference: Antibody | None) -> Temperatures:
    """Scale the temperatures by what the reference plan pays over the linear bound, per agent."""
    land, usual = setting.land, setting.land.typical_regret
    if reference is not None:
        paid = max(reference.cost - land.floor, 0) / setting.agent_count
        usual = max(paid, usual) if reference.violation else paid
    return Temperatures(float(usual), land.typical_regret, float(land.cost_step))


class CloneMaturer:
    """Matures clones, from several threads at once, reusing their working space."""

    def __init__(self, prepared: Preparation, spacing: int, halt: SharedInt) -> None:
        self._prepared, self._spacing, self._halt = prepared, spacing, halt
        self._idle: defaultdict[int, SimpleQueue[MutationScratch]] = defaultdict(SimpleQueue)
        """The working space that is not in use, keyed by the number of limits that it suits."""

    def mature(self, clone: Clone, key: tuple[int, int, int]) -> MaturedClone:
        """Mature one clone. `key` is the seed, generation and owner of its random stream."""
        spec, setting = clone.spec, self._prepared.setting(clone.regime)
        if spec.lost_task != NONE and setting.land.choice_counts[spec.lost_task] == 1:
            setting = self._prepared.setting(self._prepared.widest)
        model, land, _ = setting
        temperatures = temperatures_for(setting, clone.reference)
        if spec.afresh:
            stays = np.isfinite(land.regrets[np.arange(len(spec.parent)), spec.parent])
            spec = spec._replace(parent=np.where(stays, spec.parent, land.ranked[:, 0]))
        idle, matured = self._idle[len(model.limits.most)], new_matured_clone(len(spec.parent))
        try:
            scratch = idle.get_nowait()
        except Empty:
            scratch = new_scratch(model, self._halt)
        adapted = scratch._replace(clone=new_plan_state(model))
        mature(land, adapted, spec, temperatures, self._spacing, key, matured)
        idle.put(scratch)
        return matured
