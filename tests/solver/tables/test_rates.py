"""Costs that are per hour, per km or per unit."""

import json

import pytest

from immunogap.errors import InputError
from immunogap.tables.guess.guessing import guess_mappings
from immunogap.tables.mapping import Range, Role
from immunogap.tables.mapping_file import write_mapping
from immunogap.tables.sheet import Area
from tests.solver.tables.sketches import book_of, notes_of, read

GRID = "{}\nJob|{}|Rui|Eva\nPaint|3|10|20\nTile|5|10|20\nWire|4|10|20\n{}||9|8"
LISTS = "## Jobs\nJob|{}\nPaint|3\nTile|5\nWire|4\n## Crew\nName|{}|{}\nRui|9|10\nEva|8|20"
PAIRS = "Job|Worker|{}|Hours|Max hours\n" + "\n".join(
    f"{job}|{name}|{rate}|{hours}|{most}"
    for job, hours in (("Paint", 3), ("Tile", 5), ("Wire", 4))
    for name, rate, most in (("Rui", 10, 9), ("Eva", 20, 8))
)
HOURLY = GRID.format("Cost per hour (£)", "Hours", "Max hours")
MULTIPLIED, WRITTEN = [[30, 50, 40], [60, 100, 80]], [[10] * 3, [20] * 3]


@pytest.mark.parametrize(
    "sketch",
    [
        HOURLY,
        "## Costs\n" + HOURLY,
        GRID.format("Custo por hora", "Horas", "Capacidade"),
        GRID.format("Price (€/km)", "Distance (km)", "Max km"),
        GRID.format("Unit cost", "Demand", "Supply"),
        GRID.format("Cost per pallet", "Pallets", "Max pallets"),
        LISTS.format("Hours", "Hours available", "Hourly rate"),
        LISTS.format("Hours", "Capacity", "Rate (£/h)"),
        LISTS.format("Hours", "Hours", "Wage per hour"),
        LISTS.format("Days", "Days available", "Day rate"),
        LISTS.format("Horas", "Horas disponíveis", "Custo/hora"),
        LISTS.format("Horas", "Horas disponíveis", "Taxa horária"),
        LISTS.format("Pallets", "Max pallets", "Cost per pallet"),
        PAIRS.format("Hourly rate"),
        "Details||Values\n" + PAIRS.format("Hourly rate"),
        PAIRS.format("Custo horário"),
    ],
)
def test_rates_are_multiplied_by_the_weights(sketch):
    reading = read(sketch)
    assert reading.problem.costs.tolist() == MULTIPLIED
    assert (reading.problem.sense, reading.problem.agents) == ("min", ("Rui", "Eva"))
    assert ["multiplied by" in note.text for note in reading.notes] == [True]


@pytest.mark.parametrize("times", [("20 min", "1 h", "90 min"), ("0:20", "1:00", "1:30")])
def test_the_weights_are_taken_in_the_unit_of_the_rate(times):
    sketch = "Job|Time\nA|{}\nB|{}\nC|{}\n\nName|Max hours|Hourly rate\nRui|9|30\nEva|8|60"
    assert read(sketch.format(*times)).problem.costs.tolist() == [[10, 30, 45], [20, 60, 90]]


@pytest.mark.parametrize(
    "title", ["Cost per job", "Cost at £30 per hour", "Cost (hours × rate per hour)", "Cost/week"]
)
def test_other_costs_are_no_rates(title):
    reading = read(GRID.format(title, "Hours", "Max hours"))
    assert (reading.problem.costs.tolist(), notes_of(reading)) == (WRITTEN, "")


def test_a_rate_without_weights_in_its_unit_gets_a_note():
    reading = read(GRID.format("Cost per km", "Hours", "Max hours"))
    assert reading.problem.costs.tolist() == WRITTEN
    assert "“Cost per km” (cells C3:D5) looks like a rate" in notes_of(reading)


def test_an_agents_rate_without_such_weights_is_named():
    with pytest.raises(InputError, match=r"“Cost per km” .*C2:C3\) is a rate"):
        read(LISTS.format("Kg", "Max kg", "Cost per km"))


def test_a_table_of_costs_comes_before_a_rate():
    grid = "## Costs\nJob|Hours|Rui|Eva\nPaint|3|1|2\nTile|5|3|4\n"
    reading = read(grid + "## Crew\nName|Max hours|Hourly rate\nRui|9|10\nEva|8|20")
    assert reading.problem.costs.tolist() == [[1, 3], [2, 4]]
    assert "Not read: “Hourly rate”" in notes_of(reading)


def test_the_forbidden_value_is_a_rate_as_written():
    assert read(HOURLY, forbidden_value=20).problem.forbidden.tolist() == [[False] * 3, [True] * 3]


@pytest.mark.parametrize(
    ("sketch", "version", "costs"),
    [(HOURLY, 2, MULTIPLIED), (GRID.format("Costs", "Hours", "Max hours"), 1, WRITTEN)],
)
def test_only_a_mapping_with_a_rate_needs_a_newer_release(tmp_path, sketch, version, costs):
    book, path = book_of(sketch), tmp_path / "m.json"
    write_mapping(path, guess_mappings(book)[0].mapping, book)
    assert json.loads(path.read_text(encoding="utf-8"))["version"] == version
    assert read(sketch, mapping=path).problem.costs.tolist() == costs


def test_rates_that_are_marked_again_stay_rates():
    book = book_of(HOURLY)
    mapping = guess_mappings(book)[0].mapping
    again = mapping.with_range(book, Range(Role.COSTS, Area.parse("", "C3:D4")))
    assert {each.per for each in again.of(Role.COSTS)} == {"h"}


def test_hours_on_a_sheet_named_costs_do_not_stand_in_for_the_rates():
    sketch = (
        "## Costs\nTask|Hours\nA|2\nB|6\n\nAgent|Hours available|Hourly rate\nAnn|40|10\nBob|30|20"
    )
    assert read(sketch).problem.costs.tolist() == [[20, 60], [40, 120]]


@pytest.mark.parametrize(("title", "is_noted"), [("Cost rate", True), ("Flat rate cost", False)])
def test_a_rate_that_is_per_nothing_gets_a_note(title, is_noted):
    reading = read(GRID.format(title, "Hours", "Max hours"))
    assert reading.problem.costs.tolist() == WRITTEN
    assert ("looks like a rate" in notes_of(reading)) == is_noted


@pytest.mark.parametrize("heading", ["Rate", "Cost", "Cost rate", "Monthly cost"])
def test_an_agents_only_cost_must_say_what_it_is_per(heading):
    with pytest.raises(InputError, match=rf"“{heading}” .*C2:C3\) does not say what it is per"):
        read(LISTS.format("Hours", "Hours available", heading))
