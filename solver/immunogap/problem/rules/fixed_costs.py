"""An agent that has a task is paid its fixed cost."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from immunogap.language import number_text, plain_number, tr
from immunogap.problem.arguments import MAX_MAGNITUDE, Shape, as_amounts
from immunogap.problem.arrays import Floats, Integers
from immunogap.problem.plan import LEFT_OUT, Plan, used_agents
from immunogap.problem.rules.rule import Arguments, Rule


class FixedCosts(Rule):
    """The price of using each agent at all."""

    key = "fixed_costs"
    charge_name = "fixed costs"

    @classmethod
    def checked(cls, given: Mapping[str, Any], shape: Shape) -> dict[str, Any]:
        """Take one cost for all agents or one for each. None may be negative."""
        return {cls.key: as_amounts(cls.key, given[cls.key], shape.agents, 0, MAX_MAGNITUDE)}

    @property
    def is_in_force(self) -> bool:
        return bool(self.problem.fixed_costs.any())

    def arguments(self, tasks: Integers, agents: Integers) -> Arguments:
        return {self.key: self.problem.fixed_costs[agents]}

    def charges(self, rows: np.ndarray) -> Floats:
        """Charge each agent that has a task."""
        return used_agents(rows, self.problem.agent_count) * self.problem.fixed_costs

    @property
    def title(self) -> str:
        return tr("the fixed costs")

    def facts(self) -> list[str]:
        return [tr("fixed costs")]

    def agent_notes(self, agent: int) -> list[str]:
        if cost := self.problem.fixed_costs[agent]:
            return [tr("fixed cost {value}, paid if it is used", value=number_text(cost))]
        return []

    def summary_rows(self, plan: Plan) -> list[tuple[str, float]]:
        return [
            (tr("Agents used"), len(set(plan.assignment) - {LEFT_OUT})),
            (tr("Fixed costs counted in the total"), self.paid(plan)),
        ]

    def plan_members(self, plan: Plan) -> dict[str, Any]:
        return {"fixed_cost": plain_number(self.paid(plan))}

    def plan_columns(self, plan: Plan) -> dict[str, list[float | None]]:
        # A cost stands only on its agent's first row, so that the column can be added up.
        unpaid = dict(enumerate(self.problem.fixed_costs.tolist()))
        return {"fixed_cost": [unpaid.pop(agent, None) for agent in plan.assignment]}
