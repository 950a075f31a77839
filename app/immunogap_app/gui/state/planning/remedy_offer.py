"""The offer that is made to the user when a problem has no plan."""

from dataclasses import dataclass, replace
from functools import cached_property

from immunogap import Instance, Plan, Scenario
from immunogap.formats.reports import PlanReport, as_alone
from immunogap.language import number_text, tr
from immunogap.planning.remedies import Remedies
from immunogap.problem import evaluate, resolve
from immunogap_app.gui.state.search.selection import PlanDisplay


@dataclass(frozen=True)
class RemedyOffer:
    """The changes that would give a problem a plan, and its best plan that leaves tasks out."""

    problem: Instance
    """The problem that has no plan."""
    remedies: Remedies

    @cached_property
    def partial(self) -> Plan | None:
        """The best partial plan. The tasks left out stay in its problem, and so in sight."""
        plan = self.remedies.partial
        return evaluate(self.problem, [plan.assignment])[0] if plan else None

    def partial_text(self) -> str:
        """Return a sentence on the partial plan's value, and on how many tasks it leaves out."""
        assert self.remedies.partial
        return tr(
            "The best partial plan found comes to {value}, without {count} of the required tasks.",
            value=number_text(self.remedies.partial.objective),
            count=len(self.remedies.leave_out or ()),
        )

    def plan_report(self) -> PlanReport:
        """Return what the exports write for the partial plan."""
        scenario, plan = Scenario(cancelled=self.remedies.leave_out or ()), self.remedies.partial
        assert plan
        alone = as_alone(scenario.apply(self.problem), plan)
        return replace(alone, cancelled=resolve(scenario, self.problem).cancelled)

    def display(self) -> PlanDisplay | None:
        """Return the partial plan as the bipartite view draws it, if there is one."""
        if self.partial is None or self.remedies.partial is None:
            return None
        value = number_text(self.remedies.partial.objective)
        title = tr("Best partial plan ({value})", value=value)
        caption = tr("Required tasks left out: {count}.", count=len(self.remedies.leave_out or ()))
        return PlanDisplay(self.problem, [self.partial], title, caption, self.plan_report)
