"""The textbook integer program, for HiGHS as a peer: its numbers are not rounded."""

import highspy
import numpy as np

from benchmarks.integer_program import IntegerProgram
from immunogap.model.model import Model
from immunogap.problem.arrays import Indices


def build_highs(model: Model, unit: float = 1) -> highspy.Highs:
    """A silent solver that stops only at a gap of zero. Its costs are in this unit."""
    source = IntegerProgram(model)
    columns, weights, leasts, mosts = zip(*source.rows(), strict=True)
    program = highspy.HighsLp()
    program.num_col_, program.num_row_ = len(source.costs), len(columns)
    program.col_cost_ = source.costs / unit
    program.col_lower_, program.col_upper_ = np.zeros(len(source.costs)), source.upper.astype(float)
    program.integrality_ = [highspy.HighsVarType.kInteger] * len(source.costs)
    program.row_lower_ = np.array([-np.inf if end is None else end for end in leasts], float)
    program.row_upper_ = np.array([np.inf if end is None else end for end in mosts], float)
    matrix = program.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_ = np.cumsum([0, *map(len, columns)])
    matrix.index_, matrix.value_ = np.concatenate(columns), np.concatenate(weights).astype(float)
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.passModel(program)
    return highs


def highs_assignment(highs: highspy.Highs, model: Model) -> Indices | None:
    """The model's agent for each task in the best solution that HiGHS holds, if it holds one."""
    if highs.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
        return None
    return IntegerProgram(model).assignment(np.array(highs.getSolution().col_value))
