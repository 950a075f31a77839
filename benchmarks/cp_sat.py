"""Solves one model with CP-SAT, for peers.py, through standard input and output."""

import pickle
import sys
import time

import numpy as np
from ortools.sat.python import cp_model

from benchmarks.common import CORES


class StopAtGoal(cp_model.CpSolverSolutionCallback):
    def __init__(self, goal: int | None) -> None:
        super().__init__()
        self._goal = goal

    def on_solution_callback(self) -> None:
        if self._goal is not None and self.objective_value <= self._goal:
            self.stop_search()


def main() -> None:
    model, time_limit, goal = pickle.load(sys.stdin.buffer)
    started = time.perf_counter()
    program = cp_model.CpModel()
    tasks, agents = np.nonzero(model.allowed)
    chosen = np.array([program.new_bool_var("") for _ in tasks], dtype=object)
    for of_task in np.split(chosen, np.flatnonzero(np.diff(tasks)) + 1):
        program.add_exactly_one(of_task.tolist())
    weigh = cp_model.LinearExpr.weighted_sum
    for agent, capacity in enumerate(model.capacities.tolist()):
        weights = model.weights[model.allowed[:, agent], agent].tolist()
        program.add(weigh(chosen[agents == agent].tolist(), weights) <= capacity)
    program.minimize(weigh(chosen.tolist(), model.costs[tasks, agents].tolist()))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = CORES
    solver.parameters.max_time_in_seconds = time_limit - (time.perf_counter() - started)
    status = solver.solve(program, StopAtGoal(goal))
    seconds, assignment = time.perf_counter() - started, None
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        assignment = agents[[solver.boolean_value(pair) for pair in chosen]].astype(np.int32)
    pickle.dump((assignment, seconds), sys.stdout.buffer)


if __name__ == "__main__":
    main()
