def test_comparing_the_methods_leads_with_their_sets(user, monkeypatch):
    page, runner = user.view.experiments, user.workspace.experiments
    monkeypatch.setattr(runner, "start_or_stop", lambda: None)
    user.view.tabs.setCurrentWidget(page)
    user.click(page.compare)
    user.wait(lambda: runner.experiment)
    assert len(runner.experiment) == 12 * 6 * 3
    assert {each.time_limit for each in runner.experiment.configurations} == {1}
    assert page.results.views.currentWidget() is page.results.sets
