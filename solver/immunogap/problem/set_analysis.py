"""The shape of a set of plans, given as one assignment a row."""

import numpy as np

from immunogap.problem.arrays import Floats, Indices, Integers


def distance_matrix(assignments: Indices) -> Floats:
    """The paper's D: for each two plans, the share of tasks that they give to different agents."""
    rows = [(assignments != row).mean(axis=1) for row in assignments]
    return np.array(rows).reshape(len(assignments), len(assignments))


def cluster_order(distances: Floats) -> Integers:
    """An order in which similar plans are neighbours."""
    if len(distances) < 3:
        return np.arange(len(distances))
    from scipy.cluster import hierarchy  # slow to import

    tree = hierarchy.linkage(distances[np.triu_indices(len(distances), 1)], "average")
    return np.array(hierarchy.leaves_list(tree), dtype=np.int64)


def flat_map(distances: Floats) -> Floats:
    """Two coordinates a plan that keep the distances as well as a plane can (classical scaling)."""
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
    """Agents × tasks: the share of plans that use each pair. Leaving out is the last row."""
    counts = np.zeros((row_count, assignments.shape[1]))
    np.add.at(counts, (assignments, np.arange(assignments.shape[1])), 1)
    return counts / max(len(assignments), 1)
