from unittest.mock import Mock

from immunogap_app.gui.state.search.solver_thread import SolverThread


def test_the_stack_to_compile_in_is_not_left_to_the_system(qapp):
    assert SolverThread(Mock(), Mock(), 1).stackSize() >= 8 * 2**20
