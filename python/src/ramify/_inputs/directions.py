"""Finds the directed edges that are a street's second direction, since two directions would pass for two ducts.

The rule is that of the file readers. Opposite edges of the same length are one street. So are the remaining opposite
ones, unless one is marked `oneway`, as the two carriageways of an avenue are.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from .graph import Graph

_TOLERANCE = 1e-6


def merge_directions(graph: Graph, lengths: Sequence[Any] | None, one_way: Sequence[Any] | None) -> None:
    """Records the dearer or later edge of each pair as the twin of the other."""
    costs = graph.costs
    metres = [math.nan] * len(costs) if lengths is None else [_length(length) for length in lengths]

    def alike(one: int, other: int) -> bool:
        measure = costs if math.isnan(metres[one] + metres[other]) else metres
        return _close(measure[one], measure[other])

    paired: set[int] = set()
    for same_length in (True, False):
        waiting: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
        for edge, (source, target) in enumerate(zip(graph.sources, graph.targets)):
            if edge in paired or source == target:
                continue
            if not same_length and one_way is not None and str(one_way[edge]).lower() in ("true", "yes", "1", "1.0"):
                continue
            opposite = waiting.get((target, source), [])
            first = next((other for other in opposite if not same_length or alike(edge, other)), None)
            if first is None:
                waiting[source, target].append(edge)
                continue
            opposite.remove(first)
            paired.update((first, edge))
            graph.unequal_twins += not same_length
            if costs[edge] < costs[first] and not _close(costs[edge], costs[first]):
                graph.twins[first] = edge
            else:
                graph.twins[edge] = first
    if graph.twins:
        graph.notes.append(f"streets whose two directions are one duct: {len(graph.twins)}")


def count_opposite_rows(graph: Graph) -> int:
    ends = set(zip(graph.sources, graph.targets))
    return sum(source < target and (target, source) in ends for source, target in ends)


def _length(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan


def _close(one: float, other: float) -> bool:
    return abs(one - other) <= _TOLERANCE * abs(one)
