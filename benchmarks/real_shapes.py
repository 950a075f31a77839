"""Seeded problems shaped like those that planners have."""

import numpy as np

import immunogap as ig


def real_shaped(
    agents: int, tasks: int, fullness: float, heavy_tailed: bool, forbidden: float, seed: int
) -> ig.Instance:
    """Costs are distances up to 10^5, with one weight a task and unequal capacities."""
    random = np.random.default_rng(seed)
    side = 1e5 / np.sqrt(2)
    depots, towns = random.uniform(0, side, (agents, 2)), random.uniform(0, side, (6, 2))
    stops = random.uniform(0, side, (tasks, 2))
    if seed % 2:
        near_towns = towns[random.integers(6, size=tasks)] + random.normal(0, side / 9, (tasks, 2))
        stops = near_towns.clip(0, side)
    costs = np.rint(np.linalg.norm(depots[:, None] - stops, axis=2))
    if heavy_tailed:
        weights = np.ceil(random.lognormal(6, 1.1, tasks))
        weights = np.minimum(weights, weights.sum() // agents)
    else:
        weights = random.integers(1000, 9000, tasks)
    shares = random.uniform(0.5, 1.5, agents)
    capacities = np.floor(shares / shares.sum() * weights.sum() / fullness)
    barred = random.random((agents, tasks)) < forbidden
    barred[random.choice(agents, tasks, p=shares / shares.sum()), range(tasks)] = False
    tail = "heavy" if heavy_tailed else "even"
    name = f"{agents}×{tasks}, {fullness:.0%} full, {tail}, {forbidden:.0%} forbidden"
    return ig.Instance(costs, weights, capacities, forbidden=barred, name=name)


RECIPES = [
    (10, 40, 0.97, False, 0.0),
    (25, 100, 0.97, False, 0.0),
    (25, 100, 0.95, True, 0.3),
    (50, 200, 0.97, False, 0.5),
    (50, 200, 0.90, True, 0.0),
    (100, 400, 0.93, False, 0.8),
    (12, 300, 0.97, True, 0.0),
    (30, 300, 0.95, False, 0.6),
    (40, 600, 0.85, True, 0.5),
    (20, 1000, 0.97, False, 0.2),
    (80, 1000, 0.96, True, 0.7),
    (150, 900, 0.95, False, 0.0),
]


def family(first_seed: int) -> list[ig.Instance]:
    return [real_shaped(*recipe, first_seed + place) for place, recipe in enumerate(RECIPES)]
