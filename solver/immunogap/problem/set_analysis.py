"""The shape of a set of plans, given as one assignment a row."""

from collections.abc import Iterator
from operator import itemgetter

import numpy as np

from immunogap.problem.arrays import Floats, Indices, Integers


def distance_matrix(assignments: Indices) -> Floats:
    """Return the paper's D: for each two plans, the share of tasks with different agents."""
    rows = [(assignments != row).mean(axis=1) for row in assignments]
    return np.array(rows).reshape(len(assignments), len(assignments))


def cluster_order(distances: Floats) -> Integers:
    """Order the plans so that similar ones are neighbours, as leaves of an average-linkage tree.

    SciPy gives the same, but its clustering brings a second BLAS and much else into a lab build.
    """
    clusters = {plan: [plan] for plan in range(len(distances))}
    homes = np.arange(len(distances))
    for new, (_, *plans) in enumerate(sorted(_merges(distances), key=itemgetter(0)), len(homes)):
        older, newer = sorted(homes[plans])
        clusters[new] = clusters.pop(older) + clusters.pop(newer)
        homes[clusters[new]] = new
    return np.array([plan for cluster in clusters.values() for plan in cluster], dtype=np.int64)


def _merges(distances: Floats) -> Iterator[tuple[float, int, int]]:
    """Give, for each merge of two clusters, how far apart they were and a plan of each.

    This follows a chain of nearest neighbours until two clusters are each other's nearest.
    """
    apart = np.array(distances, dtype=float)
    np.fill_diagonal(apart, np.inf)
    sizes = np.ones(len(apart))
    chain: list[int] = []
    for _ in range(len(apart) - 1):
        chain = chain or [int(sizes.nonzero()[0][0])]
        while len(chain) < 2 or apart[chain[-1]].min() < apart[chain[-1], chain[-2]]:
            chain.append(int(apart[chain[-1]].argmin()))
        gone, kept = sorted([chain.pop(), chain.pop()])
        yield apart[gone, kept], gone, kept
        total = sizes[gone] * apart[gone] + sizes[kept] * apart[kept]
        sizes[gone], sizes[kept] = 0, sizes[gone] + sizes[kept]
        apart[kept] = apart[:, kept] = total / sizes[kept]
        apart[:, gone] = np.inf


def flat_map(distances: Floats) -> Floats:
    """Place the plans in a plane so as to keep their distances best (classical scaling)."""
    if len(distances) < 2:
        return np.zeros((len(distances), 2))
    # A count of differing tasks is already a squared Euclidean distance.
    centred = (
        distances - distances.mean(axis=0) - distances.mean(axis=1)[:, None] + distances.mean()
    )
    values, vectors = np.linalg.eigh(-centred / 2)
    points = vectors[:, :-3:-1] * np.sqrt(values[:-3:-1].clip(0))
    # Each axis could be mirrored; keeping the best plan on one side stops the map from flipping.
    return np.array(np.where(points[0] > 0, -points, points))


def pair_frequencies(assignments: Indices, row_count: int) -> Floats:
    """Return agents × tasks: the share of plans that use each pair.

    The last row is for left out.
    """
    counts = np.zeros((row_count, assignments.shape[1]))
    np.add.at(counts, (assignments, np.arange(assignments.shape[1])), 1)
    return counts / max(len(assignments), 1)
