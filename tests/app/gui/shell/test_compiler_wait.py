from immunogap.compiling import WAITS


def test_the_window_says_when_it_waits_for_the_compiler(user):
    status = user.window.status
    with WAITS:
        user.wait(lambda: status.state.text().startswith("Compiling the solver"))
        assert status.progress.maximum() == 0  # which keeps the bar moving
    user.wait(lambda: status.state.text().startswith("Ready"))
    assert status.progress.maximum() > 0
