"""Edges as an array with two node numbers in each row, as pcst_fast takes them."""

from collections.abc import Hashable, Iterable, Mapping, Sized
from typing import Any

import numpy

from .._request import Request
from .._values import is_a, show, truth
from .directions import merge_directions
from .graph import Graph

_MOST_NODES = 10_000_000


class EdgeArray(Graph):
    def __init__(self, request: Request) -> None:
        request.refuse(["weight", "source", "target"], "has no meaning for an array of edges; give costs=")
        self._ends = _ends(request.graph)
        super().__init__(range(_node_count(request, self._ends)))
        self.sources, self.targets = self._ends.T.tolist()
        self.labels = range(len(self._ends))
        self.has_costs = request.costs is not None
        self.costs = costs_of(request.costs, len(self._ends))
        if request.directed is not None and truth("directed", request.directed):
            merge_directions(self, None, None)

    def own_nodes(self, nodes: list[int]) -> Any:
        return numpy.array(nodes, dtype=numpy.int64)

    def own_edges(self, edges: list[int]) -> Any:
        return numpy.array(edges, dtype=numpy.int64)

    def network(self, nodes: list[int], edges: list[int]) -> Any:
        return self._ends[self.own_edges(edges)]

    def parts(self, keyword: str, network: Any) -> tuple[Iterable[Hashable], Iterable[tuple[Hashable, Hashable, Any]]]:
        rows = numpy.asarray(network)
        if rows.ndim == 2 and rows.shape[1] == 2:
            return [], [(source, target, None) for source, target in rows.tolist()]
        if rows.dtype == bool and rows.shape == (len(self.labels),):
            rows = numpy.flatnonzero(rows)
        if rows.ndim != 1 or not all(type(row) is int and row in self.labels for row in rows.tolist()):
            raise ValueError(f"{keyword}= is {show(network)}; use a result, or row numbers below {len(self.labels)}")
        return [], [(self.sources[row], self.targets[row], row) for row in rows.tolist()]


def costs_of(costs: Any, count: int) -> list[float]:
    """Reads the keyword `costs`, which is 1 for each edge if it is left out."""
    if costs is None:
        return [1.0] * count
    try:
        values = numpy.asarray(costs if isinstance(costs, Sized) else list(costs), dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"costs= is {show(costs)}; use one number for each edge") from None
    if values.shape != (count,):
        raise ValueError(f"costs= has the shape {values.shape}; give one number for each of the {count} edges")
    return list(values.tolist())


def _ends(edges: Any) -> Any:
    advice = "give two node numbers from 0 in each row, and the costs as costs=; for names, use a graph or a table"
    try:
        ends = numpy.array(edges)
    except ValueError:
        raise ValueError(f"the edges have rows of different lengths; {advice}") from None
    if ends.size == 0:
        return numpy.empty((0, 2), dtype=numpy.int64)
    if ends.ndim != 2 or ends.shape[1] != 2:
        turned = ends.ndim == 2 and ends.shape[0] == 2 and ends.shape[1] > 3
        raise ValueError(f"the edges have the shape {ends.shape}; {'transpose them with .T' if turned else advice}")
    if ends.dtype.kind not in "iuf":
        raise TypeError(f"the edges are of the type {ends.dtype}; {advice}")
    bad = numpy.flatnonzero(~((ends >= 0) & (ends < _MOST_NODES) & (ends == numpy.floor(ends))).all(axis=1))
    if bad.size:
        raise ValueError(
            f"row {bad[0]} of the edges is {ends[bad[0]].tolist()}; use whole numbers, 0 to {_MOST_NODES - 1}"
        )
    return ends.astype(numpy.int64, copy=False)


def _node_count(request: Request, ends: Any) -> int:
    """An array with a value for each node gives their number, since the last ones may have no edge."""
    touched = int(ends.max(initial=-1)) + 1
    for keyword in ("prizes", "node_weights", "requirements"):
        values = getattr(request, keyword)
        if (
            isinstance(values, Sized)
            and not isinstance(values, (str, Mapping))
            and not is_a(values, "pandas", "Series")
        ):
            if len(values) < touched:
                raise ValueError(f"{keyword}= has {len(values)} values, but the edges name node {touched - 1}")
            return len(values)
    return touched
