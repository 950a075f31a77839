"""Turns a traced generation into slides, which hold what to show and say at each phase."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from immunogap import Instance, Plan, overload
from immunogap.language import number_text, tr
from immunogap.problem import evaluate
from immunogap.problem.rules import has_rules
from immunogap_app.descriptions import percent_text

if TYPE_CHECKING:  # it imports numba, which the window must not wait for
    from immunogap.methods.paper.trace import Trace

_MOST_ROWS = 40


@dataclass(frozen=True)
class Strip:
    """One antibody, drawn as a coloured row."""

    label: str
    plan: Plan
    earlier: Plan | None = None
    """The antibody before this phase. The tasks that differ from it are marked."""
    lit: bool = False


@dataclass(frozen=True)
class Slide:
    """The sentence and the rows of antibodies that explain one phase."""

    sentence: str
    strips: list[Strip] = field(default_factory=list)
    share: int | None = None
    """The chosen clone's share of the best affinity, in per cent. It picks Table 2's column."""

    def leading_row(self) -> int:
        """Return the row to pick at first: one that changed, and then one that is highlighted."""
        merits = [(strip.earlier is not None, strip.lit) for strip in self.strips]
        return merits.index(max(merits)) if merits else 0


def pseudocode() -> list[str]:
    """Return the lines of the pseudocode, one for each slide."""
    return [
        tr("for each antibody of the repertoire:"),
        "    " + tr("clone it z times (if infeasible, create z new ones)"),
        "    " + tr("mature each clone: move q random tasks"),
        "    " + tr("select the best clone"),
        "    " + tr("local search: repair overloaded agents"),
        "    " + tr("local search: improve each task"),
        "    " + tr("replace the antibody if the clone is better"),
        tr("if diversity < l: suppress the repeats"),
        "    " + tr("inject new antibodies in their place"),
    ]


def unfitness(problem: Instance, plan: Plan) -> float:
    """Return the plan's total violation, without the noise in a float's last digits."""
    return 0 if plan.feasible else round(float(overload(problem, plan.assignment)), 9)


def slides(problem: Instance, trace: Trace, number: int, best: int) -> list[Slide]:
    """Return a slide for each phase. The traced antibody and the best one are numbered from 1."""
    writer = _SlideWriter(problem, trace, number)
    return [
        writer.start(best),
        writer.clone(),
        writer.mature(),
        writer.select(),
        writer.repair(),
        writer.improve(),
        writer.replace(),
        writer.suppress(),
        writer.inject(),
    ]


def _moves(before: Plan, after: Plan) -> int:
    return round(before.distance(after) * len(before.assignment))


def _antibody(number: int) -> str:
    return tr("Antibody {number}", number=number)


class _SlideWriter:
    def __init__(self, problem: Instance, trace: Trace, number: int) -> None:
        self._problem, self._trace, self._name = problem, trace, _antibody(number)
        self._parent = Strip(self._name, trace.parent)
        self._chosen = trace.matured[trace.chosen]
        self._chosen_name = tr("Clone {number}", number=trace.chosen + 1)

    def start(self, best_number: int) -> Slide:
        parent, best = self._trace.parent, self._trace.best
        sentence = tr(
            "{antibody} has {figures}. “The best” is antibody {number}, with {best}: it has the "
            "least unfitness and then the best affinity as the generation begins.",
            antibody=self._name,
            figures=self._figures(parent),
            number=best_number,
            best=self._figures(best),
        )
        label = tr("Antibody {number} (best)", number=best_number)
        return Slide(sentence, [Strip(self._name, parent, lit=True), Strip(label, best)])

    def clone(self) -> Slide:
        count = len(self._trace.cloned)
        if self._trace.parent.feasible:
            sentence = tr("It is feasible, so it is copied {count} times.", count=count)
        else:
            sentence = tr(
                "It is infeasible, so {count} new antibodies are created by the feasible method.",
                count=count,
            )
        return Slide(sentence, self._clones(self._trace.cloned, None))

    def mature(self) -> Slide:
        trace, best = self._trace, self._trace.best.objective
        clone = trace.cloned[trace.chosen]
        worse_by = self._problem.sign * (clone.objective - best)
        if worse_by < 0 and trace.params.revision > 1:
            sentence = tr(
                "{clone} has a better affinity than the best, so only {count} tasks change.",
                clone=self._chosen_name,
                count=_moves(clone, self._chosen),
            )
            return Slide(sentence, self._clones(trace.matured, trace.cloned), 100)
        share = 1 - abs(worse_by) / abs(best) if best else float(worse_by == 0)
        rounded_down = max(int(round(100 * share, 6)), 0)  # 94.9 must not read as 95
        sentence = tr(
            "{clone} had affinity {affinity} and the best has {best}. That is a share of {share}, "
            "so {count} tasks change.",
            affinity=number_text(clone.objective),
            best=number_text(best),
            clone=self._chosen_name,
            share=percent_text(rounded_down / 100, 0),
            count=_moves(clone, self._chosen),
        )
        return Slide(sentence, self._clones(trace.matured, trace.cloned), rounded_down)

    def select(self) -> Slide:
        sentence = tr(
            "{clone} is the best, with {figures}. Lower unfitness counts first, then affinity.",
            clone=self._chosen_name,
            figures=self._figures(self._chosen),
        )
        return Slide(sentence, self._clones(self._trace.matured, self._trace.cloned))

    def repair(self) -> Slide:
        before, after = self._chosen, self._trace.repaired
        figures = {
            "count": _moves(before, after),
            "old": number_text(unfitness(self._problem, before)),
            "new": number_text(unfitness(self._problem, after)),
        }
        if has_rules(self._problem) and before.feasible:
            sentence = tr("No rule is broken, so there is nothing to repair.")
        elif has_rules(self._problem):
            sentence = tr(
                "Number of tasks that move to mend a rule: {count}. Unfitness, the total "
                "violation: {old} → {new}.",
                **figures,
            )
        elif before.feasible:
            sentence = tr("No agent is overloaded, so there is nothing to repair.")
        else:
            sentence = tr(
                "Number of tasks that overloaded agents hand on: {count}. "
                "Unfitness: {old} → {new}.",
                **figures,
            )
        return self._local_search(sentence, tr("Repaired"), before, after)

    def improve(self) -> Slide:
        before, after = self._trace.repaired, self._trace.improved
        sentence = tr(
            "Number of tasks that move to a better agent with room: {count}. "
            "Affinity: {old} → {new}.",
            count=_moves(before, after),
            old=number_text(before.objective),
            new=number_text(after.objective),
        )
        return self._local_search(sentence, tr("Improved"), before, after)

    def replace(self) -> Slide:
        trace = self._trace
        figures = {"new": self._figures(trace.improved), "old": self._figures(trace.parent)}
        replaced = trace.successor != trace.parent
        if replaced:
            sentence = tr("The clone ({new}) beats its parent ({old}) and replaces it.", **figures)
        else:
            sentence = tr(
                "The clone ({new}) is no better than its parent ({old}), which stays.", **figures
            )
        parent = Strip(self._name, trace.parent, lit=not replaced)
        clone = Strip(self._chosen_name, trace.improved, trace.parent, lit=replaced)
        return Slide(sentence, [parent, clone])

    def suppress(self) -> Slide:
        trace = self._trace
        figures = {
            "diversity": percent_text(trace.diversity, 1),
            "threshold": percent_text(trace.params.diversity_threshold, 0),
        }
        if not trace.repeats:
            sentence = tr(
                "After every antibody's turn, diversity is {diversity}. That is not below "
                "l = {threshold}, so nothing is suppressed.",
                **figures,
            )
            return Slide(sentence)
        sentence = tr(
            "After every antibody's turn, diversity is {diversity}. That is below l = {threshold}, "
            "so {count} repeats are suppressed.",
            count=len(trace.repeats),
            **figures,
        )
        return Slide(sentence, self._repeats(trace.before_injection))

    def inject(self) -> Slide:
        if not self._trace.repeats:
            return Slide(tr("Nothing is injected. The generation is complete."))
        sentence = tr(
            "{count} new antibodies come from the feasible method. The generation is complete.",
            count=len(self._trace.repeats),
        )
        return Slide(sentence, self._repeats(self._trace.after_injection))

    def _figures(self, plan: Plan) -> str:
        return tr(
            "affinity {affinity} and unfitness {unfitness}",
            affinity=number_text(plan.objective),
            unfitness=number_text(unfitness(self._problem, plan)),
        )

    def _clones(self, plans: list[Plan], earlier: list[Plan] | None) -> list[Strip]:
        chosen, strips = self._trace.chosen, [self._parent]
        for row in sorted({*range(min(len(plans), _MOST_ROWS)), chosen}):
            label = tr("Clone {number}", number=row + 1)
            if earlier:
                strips.append(Strip(label, plans[row], earlier[row], lit=row == chosen))
            else:
                strips.append(Strip(label, plans[row]))
        return strips

    def _local_search(self, sentence: str, label: str, before: Plan, after: Plan) -> Slide:
        if not self._trace.params.local_search:
            sentence = tr("The local search is switched off, so the clone stays as it is.")
            return Slide(sentence, [Strip(self._chosen_name, before, lit=True)])
        searched = Strip(label, after, before, lit=True)
        return Slide(sentence, [Strip(self._chosen_name, before), searched])

    def _repeats(self, repertoire: np.ndarray) -> list[Strip]:
        rows = self._trace.repeats[:_MOST_ROWS]
        plans = evaluate(self._problem, repertoire[rows])
        return [Strip(_antibody(row + 1), plan) for row, plan in zip(rows, plans, strict=True)]
