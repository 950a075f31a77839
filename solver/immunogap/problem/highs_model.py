"""The problem as an integer program for HiGHS."""

import threading
import time

import highspy
import numpy as np

from immunogap.problem.arrays import Indices
from immunogap.problem.scaling import Model

_GRACE_SECONDS = 1.0


def build_highs(model: Model) -> highspy.Highs:
    """A silent solver that stops only at a gap of zero, with one column for each allowed pair."""
    task_count, agent_count = model.costs.shape
    tasks, agents = np.nonzero(model.allowed)
    pairs = len(tasks)
    program = highspy.HighsLp()
    program.num_col_, program.num_row_ = pairs, task_count + agent_count
    program.col_cost_ = model.costs[tasks, agents].astype(float)
    program.col_lower_, program.col_upper_ = np.zeros(pairs), np.ones(pairs)
    program.integrality_ = [highspy.HighsVarType.kInteger] * pairs
    program.row_lower_ = np.append(np.ones(task_count), np.full(agent_count, -np.inf))
    program.row_upper_ = np.append(np.ones(task_count), model.capacities)
    matrix = program.a_matrix_
    matrix.start_ = np.arange(0, 2 * pairs + 1, 2)
    matrix.index_ = np.column_stack([tasks, task_count + agents]).ravel()
    matrix.value_ = np.column_stack([np.ones(pairs), model.weights[tasks, agents]]).ravel()
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.passModel(program)
    return highs


def highs_assignment(highs: highspy.Highs, model: Model) -> Indices | None:
    """The model's agent for each task in the best solution that HiGHS holds, if it holds one."""
    if highs.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
        return None
    values = np.zeros(model.costs.shape)
    values[model.allowed] = highs.getSolution().col_value[: model.allowed.sum()]
    return np.array(values.argmax(axis=1), dtype=np.int32)


def allow_overload(highs: highspy.Highs, model: Model) -> None:
    """Let each agent buy capacity at a cost of 1 a unit."""
    for agent in range(model.real_agents):
        row = np.array([len(model.costs) + agent], dtype=np.int32)
        highs.addCol(1.0, 0.0, np.inf, 1, row, np.array([-1.0]))


def start_from(highs: highspy.Highs, model: Model, agents: np.ndarray) -> None:
    chosen = np.arange(model.costs.shape[1]) == agents[:, None]
    solution = highspy.HighsSolution()
    solution.col_value = chosen[model.allowed].astype(float)
    highs.setSolution(solution)


def proved_infeasible(highs: highspy.Highs) -> bool:
    return bool(highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible)


def run_highs(highs: highspy.Highs, seconds: float, cancel: threading.Event | None) -> bool:
    """Whether it ended, so that its answer can be read.

    In parts of a large solve HiGHS heeds neither its clock nor a request. It is then left to end
    by itself.
    """
    highs.setOptionValue("time_limit", float(seconds))
    highs.HandleUserInterrupt = True
    solver = threading.Thread(target=highs.run, name="highs")
    solver.start()
    deadline = time.perf_counter() + 1.1 * seconds
    try:
        while solver.is_alive() and time.perf_counter() < deadline:
            if cancel and cancel.is_set():
                break
            solver.join(0.02)
    finally:
        highs.cancelSolve()  # type: ignore[no-untyped-call]
    solver.join(_GRACE_SECONDS)
    return not solver.is_alive()
