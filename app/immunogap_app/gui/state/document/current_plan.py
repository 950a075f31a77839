"""The plan in use, with how it came to be the one in use."""

from dataclasses import dataclass, replace

from immunogap import Instance
from immunogap.language import tr
from immunogap.problem import Match, PlanInUse, adopt, task_names
from immunogap_app.gui.state.document.related_problems import has_names, is_same


@dataclass(frozen=True, eq=False)
class CurrentPlan:
    """The part of a document that a step changes when it leaves the problem alone."""

    in_use: PlanInUse | None = None
    """Always a plan for the document's problem."""
    is_own: bool = False
    """Whether the user has adopted or changed the plan. Until then it follows the runs."""
    match: Match | None = None
    """What was new or gone when the plan met this problem."""
    kept_from: str = ""
    """The name of the problem that the plan was made for, if that was another."""
    is_recalled: bool = False
    """Whether the plan is just as it was found among the kept work."""

    @property
    def own(self) -> PlanInUse | None:
        """The plan, if the user has adopted or changed it."""
        return self.in_use if self.is_own else None

    @property
    def is_new_work(self) -> bool:
        """Whether the plan needs keeping. A recalled one is kept, and must not bury a later one."""
        return self.own is not None and not self.is_recalled

    def news(self) -> list[str]:
        """Return sentences on where the plan came from, and on what was new or gone here."""
        sentences = []
        if self.kept_from:
            sentences.append(tr("The plan was kept from “{name}”.", name=self.kept_from))
        if self.match and self.in_use:
            waiting = task_names(self.in_use.problem, self.in_use.plan.new_places)
            sentences += replace(self.match, new_tasks=waiting).sentences()
        return sentences

    def carried_to(self, problem: Instance) -> "CurrentPlan":
        """Return the plan matched by name to another problem.

        A named plan that has met a change becomes the user's, since people may be working to it.
        """
        if self.in_use is None:
            return self
        in_use, old, kept_from = self.in_use, self.in_use.problem, ""
        if old.name != problem.name:  # another day's changes count from how the last one ended
            in_use, kept_from = adopt(old, in_use.plan, in_use), old.name
        in_use, match = in_use.carried_to(problem)
        has_moved_on = (
            has_names(problem) and old.sense == problem.sense and not is_same(old, problem)
        )
        return CurrentPlan(in_use, self.is_own or has_moved_on, match, kept_from)
