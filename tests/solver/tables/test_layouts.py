"""One small problem, as different people would lay it out."""

import re

import numpy as np
import pytest

import immunogap as ig
from immunogap.errors import AmbiguousInput
from tests.solver.tables.sketches import notes_of, read

COSTS, WEIGHTS, CAPACITIES = [[14, 9, 21], [19, 16, 11]], [4, 3, 5], [8, 7]
GRID = "## Costs\nTask|Ana|Bob\nT1|14|19\nT2|9|16\nT3|21|11\n"
HOURS = "## Tasks\nTask|Hours\nT1|4\nT2|3\nT3|5\n"
PEOPLE = "## People\nName|Max hours\nAna|8\nBob|7\n"


def pairs(header, *extra):
    rows = [
        "|".join(map(str, (f"T{t + 1}", name, COSTS[a][t], WEIGHTS[t], CAPACITIES[a], *more)))
        for t in range(3)
        for a, name in enumerate(("Ana", "Bob"))
        for more in [[column(a, t) for column in extra]]
    ]
    return "\n".join([header, *rows])


CLEAN = {
    "three lists": GRID + HOURS + PEOPLE,
    "own headers": pairs("Pedido|Caminhão|Frete (R$)|Peso (kg)|Carga máxima (kg)"),
    "snake case": pairs("job_id|machine_id|pair_cost|processing_time|available_time"),
    "camel case": pairs("OrderId|DriverName|DeliveryCost|WeightKg|MaxKg"),
    "unknown nouns": pairs("Widget|Gadget|Cost|Weight|Capacity"),
    "distance": pairs("Stop|Van|Distance (km)|Kg|Payload"),
    "same word": pairs("Order|Van|Cost|Pallets|Max pallets"),
    "spacer": re.sub(r"(Agent|Ana|Bob)", r"\1|", pairs("Task|Agent|Cost|Weight|Capacity")),
    "contacts": pairs("Task|Agent|Cost|Weight|Capacity|Email", lambda a, t: f"p{a}@x.org"),
    "margins": "Turma|Horas|Ana|Bob\nT1|4|14|19\nT2|3|9|16\nT3|5|21|11\nMáx. horas||8|7",
    "margins first": "Job|Ana|Bob|Size\nCapacity|8|7\nT1|14|19|4\nT2|9|16|3\nT3|21|11|5",
    "margins turned": "|T1|T2|T3|Hours available\nAna|14|9|21|8\nBob|19|16|11|7\n"
    + "\nHours needed|4|3|5",
    "supply and demand": "|T1|T2|T3|Supply\nAna|14|9|21|8\nBob|19|16|11|7\nDemand|4|3|5",
    "spaced margins": "|T1|T2|T3||Capacity\nAna|14|9|21||8\nBob|19|16|11||7\n\nWeight|4|3|5",
    "stacked": """
        Custos
        |T1|T2|T3
        Ana|14|9|21
        Bob|19|16|11
        Tempo de processamento
        |T1|T2|T3
        Ana|4|3|5
        Bob|4|3|5

        Capacidades
        Ana|8
        Bob|7""",
    "labels in corners": """
        Cost|T1|T2|T3
        Ana|14|9|21
        Bob|19|16|11

        Weight|T1|T2|T3
        Ana|4|3|5
        Bob|4|3|5

        Capacity|8|7""",
    "side by side": """
        Cost||||Hours||||Staff
        |Ana|Bob|||Ana|Bob||Name|Capacity
        T1|14|19||T1|4|4||Ana|8
        T2|9|16||T2|3|3||Bob|7
        T3|21|11||T3|5|5""",
    "two lists beside": GRID + "## Data\nOrder|Kg||Van|Kg\nT1|4||Ana|8\nT2|3||Bob|7\nT3|5",
    "two-row header": """
        |Cost||Hours|
        Task|Ana|Bob|Ana|Bob
        T1|14|19|4|4
        T2|9|16|3|3
        T3|21|11|5|5

        Agent|Capacity
        Ana|8
        Bob|7""",
    "names in headings": "Task|Cost Ana|Cost Bob|Hours (Ana)|Hours (Bob)"
    + "\nT1|14|19|4|4\nT2|9|16|3|3\n"
    + "T3|21|11|5|5\n\nAgent|Capacity\nAna|8\nBob|7",
    "units row": pairs("Order|Van|Cost|Load|Limit\n||R$|kg|kg"),
    "headings over the header": pairs("Pair||Numbers||\nOrder|Van|Cost|Weight|Capacity"),
    "names last": "Capacity|T1|T2|T3|Agent\n8|14|9|21|Ana\n7|19|16|11|Bob\n|4|3|5|Weight",
    "a margin in its own word": "Class|Ana|Bob|Crates\nT1|14|19|4\nT2|9|16|3"
    + "\nT3|21|11|5\nMax crates|8|7",
    "a margin amid the names": "Job|Ana|Hours|Bob\nT1|14|4|19\nT2|9|3|16"
    + "\nT3|21|5|11\nMax hours|8||7",
    "as a form heads them": "Task|Cost [Ana]|Cost [Bob]|Hours\nT1|14|19|4"
    + "\nT2|9|16|3\nT3|21|11|5\n\n"
    + "Agent|Capacity\nAna|8\nBob|7",
    "lists across": GRID + "## A\nTask|T1|T2|T3\nHours|4|3|5\n## B\nName|Ana|Bob\nMax hours|8|7",
    "pairs and lists": "## Rates\nVan|Order|Price\n"
    + "\n".join(
        f"{n}|T{t + 1}|{COSTS[a][t]}" for a, n in enumerate(("Ana", "Bob")) for t in range(3)
    )
    + "\n## Orders\nOrder|Pallets\nT1|4\nT2|3\nT3|5\n## Vans\nVan|Pallets\nAna|8\nBob|7",
    "units in cells": GRID
    + "## T\nTask|Load\nT1|4 kg\nT2|3000 g\nT3|5 kg\n## V\nVan|Limit\nAna|8 kg\nBob|7 kg",
    "tonnes": GRID
    + "## T\nTask|Peso (kg)\nT1|4\nT2|3\nT3|5\n## V\nVan|Cap. (t)\nAna|0.008\nBob|0.007",
    "clock": GRID
    + "## T\nTask|Duration\nT1|4:00\nT2|3h00\nT3|5:00\n## V\nVan|Max hours\nAna|8\nBob|7",
    "seats": GRID + "## T\nClass|Size\nT1|4\nT2|3\nT3|5\n## R\nRoom|Seats\nAna|8\nBob|7",
    "unnamed sheets": (GRID + HOURS + PEOPLE).replace("Costs", "Sheet1").replace("Tasks", "Sheet2"),
    "names on first rows": pairs("Task|Agent|Cost|Weight|Capacity")
    .replace("T1|Bob", "|Bob")
    .replace("T2|Bob", "|Bob")
    .replace("T3|Bob", "|Bob"),
    "section titles": "Job|Hours|Ana|Bob\nT1|4|14|19\nT2|3|9|16\n\nNorth"
    + "\nT3|5|21|11\nMax hours||8|7",
}


def assert_is_ours(problem):
    assert (problem.agents, problem.tasks) == (("Ana", "Bob"), ("T1", "T2", "T3"))
    assert (problem.costs.tolist(), problem.sense) == (COSTS, "min")
    limit = problem.all_limits[0]
    scale = limit.most[0] / CAPACITIES[0]
    assert (limit.weights / scale).tolist() == [WEIGHTS] * 2
    assert (limit.most / scale).tolist() == CAPACITIES


@pytest.mark.parametrize("name", CLEAN)
def test_a_clean_file_is_read_without_a_note(name):
    reading = read(CLEAN[name])
    assert_is_ours(reading.problem)
    assert (len(reading.problem.all_limits), notes_of(reading)) == (1, "")


@pytest.mark.parametrize(
    ("sketch", "named"),
    [
        (pairs("Task|Agent|Cost|Weight|Capacity|Postcode", lambda a, t: 100 + t), "Postcode"),
        (pairs("Task|Agent|Cost|Weight|Capacity|Max speed", lambda a, t: 90 + a), "Max speed"),
        (pairs("Task|Agent|Cost|Weight|Capacity|Allowed", lambda a, t: "ny"[a] * 2), "Allowed"),
        (pairs("Task|Agent|Cost|Weight|Capacity|Distance", lambda a, t: a * t), "Distance"),
        (pairs("Order|Van|Cost|Weight|Bay"), "Bay"),
        (GRID + "## T\nTask|Hours|Locked to\nT1|4|Bob\nT2|3\nT3|5\n" + PEOPLE, "Locked to"),
        (GRID + HOURS.replace("Hours", "Pallets needed") + PEOPLE.replace(" hours", ""), "Pallets"),
        (
            GRID + HOURS.replace("Hours", "Hours a day") + PEOPLE.replace("hours", "hours a week"),
            "scales",
        ),
        (
            "Zone|Job|Ana|Bob|Kg\nN|T1|14|19|4\nN|T2|9|16|3\nTotal N||23|35|7"
            + "\nS|T3|21|11|5\nCapacity||8|7",
            "Total N",
        ),
        (GRID + "Soma|44|46\n" + HOURS + PEOPLE, "Soma"),
        (GRID + "Average|14.667|15.333\n" + HOURS + PEOPLE, "Average"),
        (GRID + "|44|46\n" + HOURS + PEOPLE, "A5:C5"),
        (GRID + HOURS + PEOPLE + GRID.replace("Costs", "Costs last year"), "last year"),
        (GRID + HOURS + PEOPLE + "## Fuel\nMonth|Litres\nMay|300\nJune|280", "Fuel"),
        (GRID + HOURS + PEOPLE + "## Forbidden\nTask|Agent\nT1|Ana\nT2|Bob", "Forbidden"),
        (GRID + HOURS + "## P\nName|Age|Max hours|Cost per km\nAna|31|8|2\nBob|45|7|3", "Age"),
        (GRID + "## T\nTask|Zip|Hours|Floor\nT1|11|4|1\nT2|12|3|2\nT3|15|5|1\n" + PEOPLE, "Zip"),
        (GRID + HOURS + PEOPLE + "\nFuel price|5.2", "Fuel price"),
    ],
    ids=lambda value: value[-12:],
)
def test_what_is_not_read_is_named(sketch, named):
    reading = read(sketch)
    assert_is_ours(reading.problem)
    assert named in notes_of(reading)


@pytest.mark.parametrize(
    "names", [("Max", "Min"), ("Max Weber", "Min Li"), ("Van 1", "Van 2"), ("101", "102")]
)
def test_a_name_may_look_like_a_heading(names):
    sketch = (GRID + HOURS + PEOPLE).replace("Ana", names[0]).replace("Bob", names[1])
    reading = read(sketch.replace("T1", "Cost accounting").replace("T3", "Time series"))
    assert (reading.problem.agents, reading.problem.costs.tolist()) == (names, COSTS)
    assert notes_of(reading) == ""


def test_every_rule_in_portuguese():
    reading = read(
        GRID.replace("Costs", "Custos")
        + """## Pedidos
Pedido|Peso (kg)|Volume (m³)|Multa|Mesmo veículo|Não pode ir com|Motoristas necessários
T1|4|1|50|a||1
T2|3|2||a||1
T3|5|3|||T1|2
## Frota
Veículo|Capacidade (kg)|Capacidade (m³)|Mín. de entregas se usado|Máx. entregas|Custo fixo
Ana|8|5|1|2|100
Bob|7|6|2|3|120"""
    )
    problem = reading.problem
    ends = [(x.least.tolist(), x.most.tolist(), x.if_used) for x in problem.all_limits]
    assert ends == [([0, 0], [8, 7], False), ([0, 0], [5, 6], False), ([1, 2], [2, 3], True)]
    assert [x.weights[0, :3].tolist() for x in problem.all_limits] == [WEIGHTS, [1, 2, 3], [1] * 3]
    assert (problem.together, problem.apart) == (((0, 1),), ((0, 2),))
    assert (problem.needs.tolist(), problem.fixed_costs.tolist()) == ([1, 1, 2], [100, 120])
    assert (problem.optional.tolist(), notes_of(reading)) == ([True, False, False, False], "")


@pytest.mark.parametrize(
    "sketch",
    [
        GRID + HOURS + PEOPLE + "## Apart\nT1|T3",
        GRID + HOURS + PEOPLE + "## Clashes\nClass|Class\nT3|T1",
        GRID + HOURS + PEOPLE + "## Apart\nTask|Group\nT1|Monday\nT3|Monday",
        GRID + "## T\nTask|Hours|Time slot\nT1|4|Mon 9\nT2|3|Tue 9\nT3|5|Mon 9\n" + PEOPLE,
        pairs("Task|Agent|Cost|Weight|Capacity|Keep apart", lambda a, t: "" if t == 1 else 1),
    ],
)
def test_groups_kept_apart(sketch):
    problem = read(sketch).problem
    assert_is_ours(problem)
    assert problem.apart == ((0, 2),)


@pytest.mark.parametrize(
    ("title", "sense"),
    [
        ("Preferences", "min"),
        ("Preference (higher is better)", "max"),
        ("Nota (2 = melhor)", "max"),
    ],
)
def test_a_title_may_say_which_way_the_numbers_go(title, sense):
    sketch = f"{title}\nAluno|Coral|Teatro\nSegunda|1|2\nTerça|2|1\nQuarta|1|2\nVagas|2|2"
    problem = read(sketch).problem
    assert (problem.sense, problem.tasks) == (sense, ("Segunda", "Terça", "Quarta"))


def test_any_condition_makes_a_least_conditional():
    people = "## People\nName|Max hours|Min hours (if called in)\nAna|8|2\nBob|7|3"
    (limit,) = read(GRID + HOURS + people).problem.limits
    assert (limit.least.tolist(), limit.if_used) == ([2, 3], True)


def test_a_least_with_no_capacity_is_about_the_weights():
    reading = read(GRID + HOURS + "## People\nName|Least if used\nAna|2\nBob|3")
    assert reading.problem.limits[0].weights[0].tolist() == WEIGHTS
    assert "No capacities" in notes_of(reading)


def test_a_sign_up_form():
    reading = read("""
        ## Respostas
        Carimbo de data/hora|E-mail|Seu nome|Sua 1ª opção|Sua 2ª opção
        2026-03-01 10:00|a@x|Ana|Robôs|Redes
        2026-03-01 10:05|b@x|Bob|redes|
        ## Projetos
        Projeto|Vagas
        Redes|1
        Robôs|2
        Jogos|2""")
    problem = reading.problem
    assert (problem.tasks, problem.agents) == (("Ana", "Bob"), ("Redes", "Robôs", "Jogos"))
    assert np.array_equal(problem.open_costs, [[2, 1], [1, np.nan], [np.nan] * 2], equal_nan=True)
    assert (problem.capacities.tolist(), notes_of(reading)) == ([1, 2, 2], "")


def test_reviewers_from_pairs_and_single_numbers():
    problem = read("""
        Paper|Reviewer|Score
        P1|Ana|0.5
        P1|Bob|0.25
        P2|Ana|1
        P2|Bob|0.75

        Reviewers needed|2
        Max papers|3""").problem
    assert (problem.sense, problem.needs.tolist()) == ("max", [2, 2])
    assert problem.capacities.tolist() == [3, 3]


def test_a_task_with_one_profit_may_be_left_out():
    reading = read("Item|Value|Weight\nA|5|2\nB|7|3\n\nBag|Capacity\nRed|4\nBlue|1")
    assert ig.solve(reading.problem, seed=1).best.objective == 7
    assert "left out" in notes_of(reading)


@pytest.mark.parametrize(
    ("sketch", "option", "answer"),
    [
        (pairs("Task|Agent|Cost|Crates|Capacity"), "use", ["crates"]),
        (pairs("Task|Agent|Cost|Weight|Capacity|Profit", lambda a, t: a + t), "use", ["Cost"]),
        (
            GRID + HOURS + "## P\nName|Max hours 2025|Max hours 2026\nAna|9|8\nBob|9|7",
            "use",
            ["Max hours 2026"],
        ),
        (GRID.replace("Costs", "Preferences") + HOURS + PEOPLE, "sense", "min"),
        (
            GRID.replace("Costs", "May")
            + GRID.replace("Costs", "June").replace("9", "8")
            + HOURS
            + PEOPLE,
            "use",
            ["May"],
        ),
    ],
)
def test_two_readings_are_put_to_the_user(sketch, option, answer):
    with pytest.raises(AmbiguousInput) as doubt:
        read(sketch)
    assert doubt.value.option == option
    assert_is_ours(read(sketch, **{option: answer}).problem)


@pytest.mark.parametrize(
    ("sketch", "message"),
    [
        (pairs("Task|Agent|Cost|Weight (kg)|Capacity (m3)"), "in kg and .* in m3"),
        (GRID + HOURS, "No capacities"),
        (HOURS + PEOPLE, "No costs"),
        (GRID + HOURS.replace("T2|3\n", "") + PEOPLE, "“T2” .*cell A3.* not among .*“Tasks”"),
        (GRID + HOURS + PEOPLE.replace("Bob", "Bo"), "“Bo” .*cell A3.* not among .*“Costs”"),
        (GRID.replace("16", "tbc") + HOURS + PEOPLE, "cell C3: expected a number, found “tbc”"),
        (GRID + HOURS + PEOPLE.replace("7", "full time"), "cell B3: expected a number"),
        (
            "## F\nName|1st choice\nAna|Amber\nBob|Ambr\n## P\nProject|Places\nAmber|1\nBirch|1",
            "Ambr",
        ),
    ],
)
def test_a_refusal_gives_the_true_cause(sketch, message):
    with pytest.raises(ig.InputError, match=message):
        read(sketch)


def test_twenty_minutes_fit_three_times_in_an_hour():
    problem = read(
        "Job|Time|Ana|Bob\nA|0:20|1|9\nB|0:20|1|9\nC|0:20|1|9\nMax time||1:00|1:00"
    ).problem
    assert ig.solve(problem, seed=1).best.objective == 3


@pytest.mark.parametrize(
    ("marker", "is_noted"), [(9999, True), (-1, True), (99, False), (0, False)]
)
def test_a_number_that_may_mean_forbidden(marker, is_noted):
    sketch = GRID.replace("16", str(marker)) + HOURS + PEOPLE
    assert ("cell C3" in notes_of(read(sketch))) == is_noted
    assert read(sketch, forbidden_value=marker).problem.forbidden.sum() == 1


@pytest.mark.parametrize("title", ["Costs", "Sheet1"])
@pytest.mark.parametrize(
    ("heading", "cells"),
    [("Must be done by", ("Bob", "", "")), ("Qty", (1, 3, 1)), ("Quantidade", (1, 3, 1))],
)
def test_a_further_column_beside_a_grid_holds_no_names(title, heading, cells):
    rows = "T1|4|14|19|{}\nT2|3|9|16|{}\nT3|5|21|11|{}\n".format(*cells)
    reading = read(f"## {title}\nTask|Hours|Ana|Bob|{heading}\n{rows}{PEOPLE}")
    assert_is_ours(reading.problem)
    assert f"Not read: “{heading}”" in notes_of(reading)


@pytest.mark.parametrize(
    ("most", "other"), [("Capacity", "Already booked"), ("Capacidade", "Já reservado")]
)
def test_a_row_under_the_capacities_is_no_task(most, other):
    grid = "Task|Hours|Ana|Bob\nT1|4|14|19\nT2|3|9|16\nT3|5|21|11\n"
    reading = read(f"{grid}{most}||8|7\n{other}||2|0")
    assert_is_ours(reading.problem)
    assert f"Not read: “{other}”" in notes_of(reading)
