import immunogap as ig
from immunogap.locations import instances_folder
from tests.support import outcome


def test_walking_an_antibody_through_a_generation(user):
    page = user.view.step_inside
    user.view.tabs.setCurrentWidget(page)
    user.click(page.next)
    user.wait(lambda: page.slides)
    page.antibody.setValue(7)
    user.wait(lambda: "Antibody 7" in page.sentence.text())
    sentences = []
    for line in range(9):
        assert page.code.currentRow() == line
        sentences.append(page.sentence.text())
        if line == 2:
            before, after = user.view.plan_panel.view.plans
            assert f"so {round(25 * before.distance(after))} tasks change" in sentences[-1]
            assert page.table.rows[page.table.in_use][1] == round(25 * before.distance(after))
        else:
            assert page.table.in_use is None
        user.click(page.next)
    assert "10 new antibodies" in sentences[1]
    user.wait(lambda: page.heading.text() == "Generation 1 → 2")
    assert outcome(user.run_to_end()) == outcome(
        ig.solve(user.document.problem, ig.PaperParams(), seed=1)
    )


def test_the_best_and_the_moves_are_named(user):
    user.open(instances_folder() / "examples" / "blackboard.json")
    page = user.view.step_inside
    user.view.tabs.setCurrentWidget(page)
    user.click(page.next)
    user.wait(lambda: page.slides)
    number = int(page.sentence.text().split("is antibody ")[1].split(",")[0])
    best = page.strips.strips[1].plan
    assert best.objective == user.search.result.best.objective
    page.antibody.setValue(number)
    user.wait(lambda: page.slides and page.slides[0].strips[0].plan == best)
    page.code.setCurrentRow(2)
    before, after = user.view.plan_panel.view.plans
    problem = user.document.problem
    moved = [
        f"{task} ({problem.agents[old]} → {problem.agents[new]})"
        for task, old, new in zip(problem.tasks, before.assignment, after.assignment, strict=True)
        if old != new
    ]
    assert page.moves.text().endswith(", ".join(moved))
