"""Runs HiGHS in a child process. It imports nothing of the library, to start fast.

It answers a request with any number of "solution" and "bound" as they improve, then one "status".
"""

from collections.abc import Callable
from typing import Any

Send = Callable[[str, object], None]

_OPTIONS = {
    "output_flag": False,
    "mip_rel_gap": 0.0,
    # Most of the false proofs reported to HiGHS's tracker come from its presolve.
    "presolve": "off",
}


def start() -> Callable[[dict[str, Any], Send], None]:
    """Import HiGHS, and return the function that answers one request."""
    import highspy

    return lambda request, send: send("status", _solve(highspy, request, send))


def _solve(highspy: Any, request: dict[str, Any], send: Send) -> str:
    """Solve the request, and return the name of the model status that HiGHS ends with."""
    highs = highspy.Highs()
    for name, value in (_OPTIONS | request["limits"]).items():
        highs.setOptionValue(name, value)
    if highs.passModel(_model(highspy, request)) != highspy.HighsStatus.kOk:
        return "kModelError"  # a warning too, since it means that numbers were changed
    if request["start"] is not None:
        start = highspy.HighsSolution()
        start.col_value = request["start"]
        highs.setSolution(start)
    best_bound = -float("inf")

    def report_bound(event: Any) -> None:
        nonlocal best_bound
        if best_bound < event.data_out.mip_dual_bound < float("inf"):
            best_bound = event.data_out.mip_dual_bound
            send("bound", best_bound)

    highs.cbMipInterrupt += report_bound
    highs.cbMipImprovingSolution += lambda event: send("solution", event.data_out.mip_solution)
    if highs.run() == highspy.HighsStatus.kError:
        return "kSolveError"
    if highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
        send("solution", highs.getSolution().col_value)
    send("bound", highs.getInfo().mip_dual_bound)
    return str(highs.getModelStatus().name)


def _model(highspy: Any, request: dict[str, Any]) -> Any:
    model, kinds = highspy.HighsLp(), highspy.HighsVarType
    binary = request["binary"].tolist()
    model.num_col_, model.num_row_ = len(binary), len(request["row_upper"])
    model.col_cost_, model.col_lower_ = request["costs"], [0.0] * len(binary)
    model.col_upper_ = [1.0 if each else highspy.kHighsInf for each in binary]
    model.integrality_ = [kinds.kInteger if each else kinds.kContinuous for each in binary]
    model.row_lower_, model.row_upper_ = request["row_lower"], request["row_upper"]
    matrix = model.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kRowwise
    matrix.start_, matrix.index_ = request["row_starts"], request["columns"]
    matrix.value_ = request["values"]
    return model
