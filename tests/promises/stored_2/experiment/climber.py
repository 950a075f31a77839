"""Random plans, each improved once."""

from immunogap import local_search


def search(problem, rng, *, size: int = 6):
    agents, tasks = problem.costs.shape
    while True:
        yield local_search(problem, rng.integers(agents, size=(size, tasks)), rng)
