"""Graphs of NetworkX and OSMnx."""

import math
from collections.abc import Hashable, Iterable
from numbers import Real
from typing import Any

from .._request import Default, Request
from .._values import is_a, number, show
from .directions import merge_directions
from .graph import Graph, course_of


class NetworkxGraph(Graph):
    """It lists the nodes and edges once, so a result stays whole when the caller removes some from the graph."""

    def __init__(self, request: Request) -> None:
        request.refuse(["costs", "source", "target", "directed"], "is for arrays and tables; a graph has weight=")
        graph = request.graph
        super().__init__(list(graph))
        self._type = type(graph)
        self._directed = graph.is_directed()
        self._attributes = dict(graph.graph)
        self._node_data = [data for _, data in graph.nodes(data=True)]
        rows = list(graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True))
        weights = self._weights(request, rows)
        self._rows = [row for row, weight in zip(rows, weights) if weight is not _HIDDEN]
        self.labels = [row[:-1] for row in self._rows]
        numbers = self._numbers or {}
        self.sources = [numbers[row[0]] for row in self._rows]
        self.targets = [numbers[row[1]] for row in self._rows]
        weights = [weight for weight in weights if weight is not _HIDDEN]
        self.costs = [
            float(weight) if type(weight) in (int, float) else number(f"the weight of {self.describe(edge)}", weight)
            for edge, weight in enumerate(weights)
        ]
        first = self._node_data[0] if self._node_data else {}
        self.geographic = "4326" in str(graph.graph.get("crs")) if "x" in first else "lon" in first
        if self._directed:
            merge_directions(self, *([row[-1].get(name) for row in self._rows] for name in ("length", "oneway")))

    def _weights(self, request: Request, rows: list[Any]) -> list[Any]:
        graph, name = request.graph, request.weight
        if callable(name):
            return [_HIDDEN if (weight := name(row[0], row[1], row[-1])) is None else weight for row in rows]

        def count(attribute: object) -> int:
            return sum(attribute in row[-1] for row in rows)

        if name is Default.AUTO:
            streets = "crs" in graph.graph or (graph.is_multigraph() and graph.is_directed())
            name = "length" if streets and not count("weight") and count("length") else "weight"
            self.find_unused_costs(title for row in rows if name not in row[-1] for title in row[-1])
        weighted = 0 if name is None else count(name)
        self.has_costs = weighted > 0
        if rows and not weighted and name not in (None, "weight"):
            known = ", ".join(map(show, rows[0][-1])) or "none"
            raise ValueError(f"weight= is {show(name)}, which no edge has; the attributes of the first are: {known}")
        if name == "length" and not request.given("weight"):
            self.notes.append("the costs are the attribute 'length'")
        if name is not None and weighted < len(rows):
            self.notes.append(f"edges that cost 1, since they have no attribute {show(name)}: {len(rows) - weighted}")
        return [row[-1].get(name, 1) for row in rows] if weighted else [1] * len(rows)

    def attribute(self, keyword: str, name: str) -> dict[int, Any]:
        values = {node: data[name] for node, data in enumerate(self._node_data) if name in data}
        if not values:
            raise ValueError(f"{keyword}= is {show(name)}, which no node has as an attribute")
        return {
            node: value
            for node, value in values.items()
            if value is not None and not (isinstance(value, float) and math.isnan(value))
        }

    def place(self, node: int) -> complex | None:
        data, name = self._node_data[node], self.nodes[node]
        grid = name if isinstance(name, tuple) and all(isinstance(part, Real) for part in name) else None
        for pair in ((data.get("x"), data.get("y")), (data.get("lon"), data.get("lat")), data.get("pos"), grid):
            try:
                x, y = () if pair is None else pair
                return complex(float(x), float(y))
            except (TypeError, ValueError):
                continue
        return None

    def course(self, edge: int) -> list[complex]:
        return course_of(self._rows[edge][-1].get("geometry"))

    def network(self, nodes: list[int], edges: list[int]) -> Any:
        part = self._type()
        part.graph.update(self._attributes)
        part.add_nodes_from((self.nodes[node], self._node_data[node]) for node in nodes)
        part.add_edges_from(self._rows[edge] for edge in edges)
        return part

    def parts(self, keyword: str, network: Any) -> tuple[Iterable[Hashable], Iterable[tuple[Hashable, Hashable, Any]]]:
        nodes, edges = (list(network), network.edges) if is_a(network, "networkx", "Graph") else ([], network)
        labels = list(edges) if isinstance(edges, Iterable) else [edges]
        if not all(isinstance(label, (tuple, list)) and len(label) in (2, 3) for label in labels):
            raise TypeError(f"{keyword}= is {show(network)}; use a result, a graph, or edges (u, v) or (u, v, key)")
        return nodes, [(label[0], label[1], tuple(label)) for label in labels]

    def is_called(self, edge: int, label: Any) -> bool:
        """An undirected graph may list an edge's ends in either order."""
        own = self.labels[edge]
        return bool(own == label or (not self._directed and (own[1], own[0], *own[2:]) == label))

    def describe(self, edge: int) -> str:
        return f"edge ({', '.join(map(show, self.labels[edge]))})"


_HIDDEN = object()
"""The weight of an edge that a weight function hides by returning None, as in NetworkX."""
