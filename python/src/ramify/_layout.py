"""Places the nodes of a network that has no coordinates."""

import cmath
import math

_MOST_TO_RELAX = 80
_ROUNDS = 60


def lay_out(count: int, edges: list[tuple[int, int]]) -> list[complex]:
    """Returns a point for each node: a radial tree, which for a small network is relaxed so that rings are round."""
    neighbours: list[list[int]] = [[] for _ in range(count + 1)]
    for source, target in edges:
        neighbours[source].append(target)
        neighbours[target].append(source)
    # One more node, joined to the middle of each part, makes the parts one tree.
    seen: set[int] = set()
    for node in range(count):
        if node not in seen:
            part = _search(neighbours, node)
            seen.update(part)
            middle = _middle(neighbours, next(reversed(part)))
            neighbours[count].append(middle)
            neighbours[middle].append(count)
    points = _radial(_search(neighbours, count))
    if count <= _MOST_TO_RELAX:
        _relax(points, neighbours, count)
    return [points[node] for node in range(count)]


def _search(neighbours: list[list[int]], start: int) -> dict[int, int]:
    """Returns each node's parent, in the order of a breadth-first search. The start is its own."""
    parents = {start: start}
    order = [start]
    for node in order:
        for other in neighbours[node]:
            if other not in parents:
                parents[other] = node
                order.append(other)
    return parents


def _middle(neighbours: list[list[int]], end: int) -> int:
    parents = _search(neighbours, end)
    path = [next(reversed(parents))]
    while path[-1] != end:
        path.append(parents[path[-1]])
    return path[len(path) // 2]


def _depths(parents: dict[int, int]) -> dict[int, int]:
    depths: dict[int, int] = {}
    for node, parent in parents.items():
        depths[node] = depths.get(parent, -1) + 1
    return depths


def _radial(parents: dict[int, int]) -> dict[int, complex]:
    """Gives each subtree a wedge in proportion to its leaves."""
    centre, *others = parents
    leaves = dict.fromkeys(parents, 0)
    for node in reversed(others):
        leaves[node] = leaves[node] or 1
        leaves[parents[node]] += leaves[node]
    depths = _depths(parents)
    inner = 1 if sum(parents[node] == centre for node in others) == 1 else 0
    free = {centre: 0}
    points = {}
    for node in others:
        free[node] = free[parents[node]]
        free[parents[node]] += leaves[node]
        points[node] = cmath.rect(depths[node] - inner, math.tau * (free[node] + leaves[node] / 2) / leaves[centre])
    return points


def _relax(points: dict[int, complex], neighbours: list[list[int]], count: int) -> None:
    """Stress majorisation: moves each node so that its distances in the plane approach those in the network."""
    hops = [_depths(_search(neighbours, node)) for node in range(count)]
    for node in range(count):
        # Nodes on one straight line would never leave it.
        points[node] += cmath.rect(0.1, node)
    for _ in range(_ROUNDS if count > 1 else 0):
        for node in range(count):
            total, weights = 0j, 0.0
            for other in range(count):
                if other != node:
                    wanted, apart = hops[node][other], points[node] - points[other]
                    total += (points[other] + wanted * apart / (abs(apart) or 1)) / wanted**2
                    weights += 1 / wanted**2
            points[node] = total / weights
