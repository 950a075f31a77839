"""The disruptions that the set is built to survive, and their numbers.

With n tasks, disruption t < n is the loss of the pair that task t has in the best plan, and
disruption n + a is a cut in the capacity of agent a. Only this module knows that numbering.
"""

from fractions import Fraction
from typing import NamedTuple

import numpy as np

from immunogap.methods.compiled.jit import inlined
from immunogap.methods.compiled.plan_state import NONE
from immunogap.problem.arrays import Flags, Integers
from immunogap.problem.scenario import USUAL_CUT


class Disruptions(NamedTuple):
    """The disruptions of one problem: the loss of each task's pair, and a cut for each agent."""

    task_count: int
    capacities: Integers
    cut_capacities: Integers
    """The capacity that each agent has left after its cut."""

    @property
    def total(self) -> int:
        return self.task_count + len(self.capacities)

    def lost_task(self, disruption: int) -> int:
        """Return the task that must change agent, or NONE."""
        return disruption if disruption < self.task_count else NONE

    def cut_agent(self, disruption: int) -> int:
        """Return the agent that loses capacity, or NONE."""
        return disruption - self.task_count if disruption >= self.task_count else NONE

    def capacities_under(self, disruption: int) -> Integers:
        """Return a copy of the capacities, with the disruption's cut if it has one."""
        capacities = self.capacities.copy()
        if (agent := self.cut_agent(disruption)) != NONE:
            capacities[agent] = self.cut_capacities[agent]
        return capacities

    def flags(self, of_tasks: Flags | bool, of_cuts: bool) -> Flags:
        """Return one flag for each disruption, from one for each task and one for all the cuts."""
        tasks = np.broadcast_to(of_tasks, self.task_count)
        return np.append(tasks, np.full(len(self.capacities), of_cuts))


def disruptions_of(task_count: int, capacities: Integers) -> Disruptions:
    """Return a problem's disruptions, with each cut capacity rounded down exactly."""
    kept = 1 - Fraction(str(USUAL_CUT))
    left = [capacity * kept.numerator // kept.denominator for capacity in capacities.tolist()]
    return Disruptions(task_count, capacities, np.array(left, np.int64))


@inlined
def loss_of_pair(task: int) -> int:
    """Return the number of the disruption in which the task loses its agent."""
    return task


@inlined
def cut_of(disruptions: Disruptions, agent: int) -> int:
    """Return the number of the disruption that cuts the agent's capacity."""
    return disruptions.task_count + agent
