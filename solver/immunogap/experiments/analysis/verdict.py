"""A comparison in plain sentences: what the runs show, and how far that goes."""

import math

from immunogap.experiments.analysis.comparison import SIGNIFICANCE, Comparison, Finding
from immunogap.experiments.analysis.results import Results
from immunogap.language import localised, tr
from immunogap.problem.names import names_text

_MOST_NAMES = 5
_SMALLEST_P = 0.001  # the digits of a smaller one say nothing more


def verdict(comparison: Comparison) -> list[str]:
    """Return the sentences of the verdict: the conclusion first, and then its limits."""
    results = comparison.results
    if not comparison.overall:
        return [*results.budget_warnings, *_about_the_runs(results)]
    reversal = _reversal(comparison)
    return [
        _conclusion(comparison),
        *reversal,
        *_scope(comparison, reversed_somewhere=bool(reversal)),
        *results.budget_warnings,
        *_about_the_runs(results),
    ]


def _conclusion(comparison: Comparison) -> str:
    if len(comparison.ranking) == 2:
        return _pair(comparison.overall[0])
    if not any(finding.significant for finding in comparison.overall):
        return tr("Overall, these runs cannot tell any two configurations apart.")
    leaders = [label for label, place in comparison.places.items() if place == 1]
    if len(leaders) > 1:
        return _shared_lead(comparison, leaders)
    first, *others = comparison.ranking
    beaten, level = comparison.beaten_by(first), comparison.not_told_from(first)
    if len(beaten) == len(others):
        return tr("“{first}” ranks first, and is better than every other.", first=first)
    if len(level) == 1 and len(beaten) == len(others) - 1:
        return tr(
            "“{first}” ranks first. These runs cannot tell it from “{second}”, "
            "but it is better than the rest.",
            first=first,
            second=level[0],
        )
    return tr(
        "“{first}” ranks first. It is better than {beaten} of the other {others}, "
        "and these runs cannot tell it from {level} of them.",
        first=first,
        beaten=len(beaten),
        others=len(others),
        level=len(level),
    )


def _shared_lead(comparison: Comparison, leaders: list[str]) -> str:
    names = names_text([f"“{label}”" for label in leaders], most=_MOST_NAMES)
    rest = set(comparison.ranking) - set(leaders)
    if rest and all(rest <= set(comparison.beaten_by(label)) for label in leaders):
        return tr("{names} share first place, and each is better than the rest.", names=names)
    return tr(
        "{names} share first place. The ranking shows which others each is better than.",
        names=names,
    )


def _pair(finding: Finding) -> str:
    if finding.adjusted < _SMALLEST_P:
        figures = tr("p < {p}, effect {effect:.2f}", p=_SMALLEST_P, effect=finding.effect)
    else:
        p = localised(f"{finding.adjusted:.3g}")
        figures = tr("p = {p}, effect {effect:.2f}", p=p, effect=finding.effect)
    names = {"ahead": finding.ahead, "behind": finding.behind, "figures": figures}
    if finding.significant:
        return tr("“{ahead}” is better than “{behind}” ({figures}).", **names)
    return tr(
        "Overall, these runs cannot tell “{ahead}” and “{behind}” apart ({figures}).", **names
    )


def _reversal(comparison: Comparison) -> list[str]:
    """Give one example of an order that depends on the problem; the table of tests has the rest."""
    if len(comparison.problems) < 2 or not (reversals := comparison.reversals()):
        return []
    # An exception to the overall order matters most to someone who reads only the ranking.
    win, loss = min(reversals, key=lambda pair: (pair[1].problem is not None, pair[0].adjusted))
    names = {"ahead": win.ahead, "behind": win.behind, "problem": win.problem}
    if loss.problem is None:
        return [
            tr(
                "The order depends on the problem: “{ahead}” is better than “{behind}” "
                "on {problem}, though worse overall.",
                **names,
            )
        ]
    return [
        tr(
            "The order depends on the problem: “{ahead}” is better than “{behind}” "
            "on {problem}, and worse on {other}.",
            other=loss.problem,
            **names,
        )
    ]


def _scope(comparison: Comparison, reversed_somewhere: bool) -> list[str]:
    if any(finding.significant for finding in comparison.overall):
        if len(comparison.problems) == 1:
            return [
                tr(
                    "This is a claim about {problem}, not about other problems like it.",
                    problem=comparison.problems[0],
                )
            ]
        return [
            tr(
                "This is a claim about these {count} problems taken together, "
                "not about each one or about others like them.",
                count=len(comparison.problems),
            )
        ]
    if _too_few_runs(comparison):
        return [tr("So few runs could not tell them apart, whatever the results.")]
    return [] if reversed_somewhere else [tr("That does not show that they are equally good.")]


def _too_few_runs(comparison: Comparison) -> bool:
    """Return whether even the most lopsided way to deal out a pair's runs would be too likely."""
    needed = len(comparison.overall) / SIGNIFICANCE
    for strata in comparison.strata.values():
        deals = math.prod(math.comb(s.first + s.second, s.first) for s in strata.values())
        # With equal samples, every deal has a mirror image that is just as lopsided.
        mirrored = all(stratum.first == stratum.second for stratum in strata.values())
        if deals > needed * (2 if mirrored else 1):
            return False
    return True


def _about_the_runs(results: Results) -> list[str]:
    sentences, runs = [], len(results.trials)
    if failed := sum(trial.best is None for trial in results.trials):
        sentences.append(
            tr(
                "{count} of {runs} runs found nothing feasible; they rank last.",
                count=failed,
                runs=runs,
            )
        )
    if len(results.labels) > 1:
        if len(results.distinct_names) < len(results.names):
            sentences.append(tr("A problem that is listed more than once is compared only once."))
        if 0 < runs < results.outline.planned_runs:
            sentences.append(
                tr(
                    "Provisional: {runs} of {total} runs are done.",
                    runs=runs,
                    total=results.outline.planned_runs,
                )
            )
    return sentences
