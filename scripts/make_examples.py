"""Regenerates the two made-up examples that serve as templates."""

from pathlib import Path

import numpy as np

import immunogap as ig

EXAMPLES = Path(__file__).parent.parent / "instances" / "examples"


def deliveries() -> ig.Instance:
    """Cost is the round trip from the van's depot; weights are kilograms."""
    # name: depot (km east, km north), payload, cost a km, refrigerated
    vans = {
        "North van": (2, 9, 900, 1.1, False),
        "South van": (1, -8, 900, 1.1, False),
        "East lorry": (10, 1, 1600, 1.6, False),
        "West chiller": (-9, 0, 800, 1.4, True),
        "Centre chiller": (0, 0, 700, 1.4, True),
    }
    chilled = ["Dairy", "Fish market", "Hospital kitchen", "Ice cream shop", "Butcher"]
    others = (
        "Bakery, Bookshop, Brewery, Builders' yard, Café, Campus store, Florist, Garage, "
        "Garden centre, Gym, Hardware shop, Hotel, Library, Pet shop, Pharmacy, Print shop, "
        "School, Supermarket, Theatre"
    )
    stops = sorted([*chilled, *others.split(", ")])
    random = np.random.default_rng(4)
    places, loads = (
        random.uniform(-12, 12, (len(stops), 2)),
        10 * random.integers(5, 27, len(stops)),
    )
    costs = [
        [
            round(2 * rate * float(np.hypot(*(place - (east, north)))) + 5, 1)
            if cold or stop not in chilled
            else None
            for stop, place in zip(stops, places, strict=True)
        ]
        for east, north, _, rate, cold in vans.values()
    ]
    courier = [45 if stop in ("Bookshop", "Florist", "Library") else None for stop in stops]
    payloads = [van[2] for van in vans.values()]
    return ig.Instance(costs, loads, payloads, agents=vans, tasks=stops, penalties=courier)


def classes() -> ig.Instance:
    """Cost is empty seats × hours; weights and capacities are hours a week."""
    # name: seats, hours free, has benches
    rooms = {
        "Auditorium": (150, 20, False),
        "Room 101": (70, 20, False),
        "Room 102": (60, 18, False),
        "Room 203": (40, 16, False),
        "Seminar room": (25, 12, False),
        "Laboratory": (35, 16, True),
    }
    # name: students, hours, needs benches
    courses = {
        "Calculus I": (130, 6, False),
        "Calculus II": (66, 6, False),
        "Linear algebra": (58, 4, False),
        "Statistics": (64, 4, False),
        "Physics I": (110, 4, False),
        "Physics II": (55, 4, False),
        "Physics lab": (30, 3, True),
        "Chemistry": (52, 4, False),
        "Chemistry lab": (28, 4, True),
        "Programming": (68, 6, False),
        "Algorithms": (45, 4, False),
        "Databases": (38, 4, False),
        "Networks": (33, 4, False),
        "Electronics lab": (24, 4, True),
        "Optimisation": (22, 4, False),
        "Control": (31, 4, False),
        "Economics": (48, 2, False),
        "Technical writing": (20, 2, False),
        "Ethics": (36, 2, False),
        "Graph theory": (18, 4, False),
        "Thesis seminar": (12, 2, False),
    }
    costs = [
        [
            (seats - students) * hours if students <= seats and benches >= needed else None
            for students, hours, needed in courses.values()
        ]
        for seats, _, benches in rooms.values()
    ]
    hours, free = [course[1] for course in courses.values()], [room[1] for room in rooms.values()]
    return ig.Instance(costs, hours, free, agents=rooms, tasks=courses)


if __name__ == "__main__":
    ig.write_instance(EXAMPLES / "deliveries-to-vans.csv", deliveries())
    ig.write_instance(EXAMPLES / "classes-to-rooms.xlsx", classes())
