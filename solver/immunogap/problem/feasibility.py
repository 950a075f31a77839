"""Quick proofs that a problem has no plan, each naming the rule in the way."""

from immunogap.language import tr
from immunogap.problem.arrays import Flags
from immunogap.problem.instance import Instance
from immunogap.problem.rules.limits import limits_of
from immunogap.problem.rules.rule import folded, rules_of


def plain_infeasibility(problem: Instance) -> str | None:
    """Say why no plan can exist, if a simple count shows it. Otherwise return None."""
    narrowed = folded(problem)
    fits, required = fitting_pairs(narrowed), ~narrowed.optional
    reasons = (reason for rule in rules_of(problem) for reason in rule.reasons(fits, required))
    return next(reasons, None)


def no_plan_reason(problem: Instance) -> str:
    """List the rules that could be to blame, for a proof by search, which cannot pick one."""
    suspects = [suspect for rule in rules_of(problem) for suspect in rule.suspects()]
    if suspects in ([], [tr("the capacities")]):
        return tr("The capacities cannot hold all the tasks, however they are shared out.")
    return tr(
        "However the tasks are shared out, one of these is broken: {rules}.",
        rules=", ".join(suspects),
    )


def fitting_pairs(problem: Instance) -> Flags:
    """Mark the pairs, as agents × places, that are allowed and break no most by themselves."""
    fits = ~problem.forbidden
    for limit in limits_of(problem):
        fits = fits & (limit.weights <= limit.most[:, None])
    return fits
