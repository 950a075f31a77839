"""The rules that a plan must keep, one kind a file. `rule.py` says what each kind must do.

Other code loops over `rules_of(problem)`, and names a kind only where it has a place of its own,
such as a column of a spreadsheet. `model/lowering.py` restates each kind for the solvers.
"""

from immunogap.problem.rules.apart import Apart
from immunogap.problem.rules.fixed_costs import FixedCosts
from immunogap.problem.rules.forbidden import Forbidden
from immunogap.problem.rules.limit import limit_title
from immunogap.problem.rules.limits import (
    LoadLimits,
    breaches,
    capacity_of,
    limit_loads,
    limits_of,
    main_limit,
)
from immunogap.problem.rules.needs import Needs
from immunogap.problem.rules.penalties import Penalties
from immunogap.problem.rules.pinned import Pinned
from immunogap.problem.rules.rule import Fault, Rule, has_rules, rules_of
from immunogap.problem.rules.together import Together

__all__ = [
    "Fault",
    "FixedCosts",
    "Rule",
    "breaches",
    "capacity_of",
    "has_rules",
    "limit_loads",
    "limit_title",
    "limits_of",
    "main_limit",
    "rules_of",
]

RULE_KINDS: tuple[type[Rule], ...] = (
    Forbidden,
    Penalties,
    Pinned,
    LoadLimits,
    Together,
    Apart,
    FixedCosts,
    Needs,
)
"""Every kind of rule, in the order in which scenarios apply them and messages list them."""
