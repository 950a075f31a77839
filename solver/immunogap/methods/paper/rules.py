"""The operators' parts for a problem with more rules than the paper's: several limits, or leasts.

Unfitness is then the total violation. A row of loads has a block of agents for each limit, and a
last block that counts each agent's tasks.
"""

from immunogap.methods.compiled.jit import inlined, routine
from immunogap.methods.compiled.plan_state import outside
from immunogap.model.model import Limits
from immunogap.problem.arrays import Integers


@routine
def fits(limits: Limits, loads: Integers, task: int, agent: int) -> bool:
    """Return whether the agent can take the task without going above a most."""
    for entry in range(limits.starts[task], limits.starts[task + 1]):
        limit = limits.numbers[entry]
        load = loads[_slot(limits, limit, agent)] + limits.weights[entry, agent]
        if load > limits.most[limit, agent]:
            return False
    return True


@routine
def violation_change(limits: Limits, loads: Integers, task: int, agent: int, sign: int) -> int:
    """Return the change in violation if the task came to the agent (sign 1) or left it (−1)."""
    change = 0
    if loads[_slot(limits, len(limits.most), agent)] == (sign < 0):  # its first task, or its last
        for limit in range(len(limits.most)):
            excused = limits.if_used[limit] * limits.least[limit, agent]
            change += sign * limits.severities[limit] * excused
    for entry in range(limits.starts[task], limits.starts[task + 1]):
        limit = limits.numbers[entry]
        room = limits.most[limit, agent] - loads[_slot(limits, limit, agent)]
        width = limits.most[limit, agent] - limits.least[limit, agent]
        after = room - sign * limits.weights[entry, agent]
        change += limits.severities[limit] * (outside(after, width) - outside(room, width))
    return change


@routine
def count_task(limits: Limits, loads: Integers, task: int, agent: int, sign: int) -> int:
    """Add the task to the loads (sign 1) or take it off (−1); return the change in violation."""
    change = violation_change(limits, loads, task, agent, sign)
    for entry in range(limits.starts[task], limits.starts[task + 1]):
        loads[_slot(limits, limits.numbers[entry], agent)] += sign * limits.weights[entry, agent]
    loads[_slot(limits, len(limits.most), agent)] += sign
    return change


@routine
def breach_of(limits: Limits, loads: Integers, agent: int) -> int:
    """Return 1 if the agent is above a most, else −1 if it is below a least, else 0."""
    used, breach = loads[_slot(limits, len(limits.most), agent)] > 0, 0
    for limit in range(len(limits.most)):
        load = loads[_slot(limits, limit, agent)]
        if load > limits.most[limit, agent]:
            return 1
        if load < limits.least[limit, agent] and (used or not limits.if_used[limit]):
            breach = -1
    return breach


@inlined
def _slot(limits: Limits, limit: int, agent: int) -> int:
    return int(limit * limits.most.shape[1] + agent)
