"""Edges as the rows of a pandas table."""

from collections.abc import Hashable, Iterable
from typing import Any

from .._request import Default, Request
from .._values import is_a, number, show, truth
from .directions import merge_directions
from .edge_array import costs_of
from .graph import Graph, course_of

_ENDS = (("source", "target"), ("from", "to"), ("u", "v"), ("src", "dst"), ("node1", "node2"))
_COSTS = ("cost", "weight", "length")


class EdgeTable(Graph):
    def __init__(self, request: Request) -> None:
        table = self._table = request.graph.copy()
        self._ends = _ends(request)
        sources, targets = (_column(table, "source", self._ends[0]), _column(table, "target", self._ends[1]))
        labels = table.index.tolist()
        for title, column in zip(self._ends, (sources, targets)):
            if column.isna().any():
                raise ValueError(
                    f"row {show(labels[column.isna().argmax()])} has no {show(title)}; fill it in or drop it"
                )
        sources, targets = sources.tolist(), targets.tolist()
        super().__init__(list(dict.fromkeys(node for ends in zip(sources, targets) for node in ends)))
        self.labels = labels
        numbers = self._numbers or {}
        self.sources, self.targets = [numbers[node] for node in sources], [numbers[node] for node in targets]
        self.costs = self._costs(request)
        self._geometry = _optional(table, "geometry")
        self._places: dict[int, complex] | None = None
        self.geographic = bool(getattr(getattr(table, "crs", None), "is_geographic", False))
        # OSMnx lists both directions of a street, and marks its tables with these columns.
        streets = any(_titled(table, title) is not None for title in ("osmid", "oneway"))
        if streets if request.directed is None else truth("directed", request.directed):
            merge_directions(self, _optional(table, "length"), _optional(table, "oneway"))

    def _costs(self, request: Request) -> list[float]:
        title = request.weight
        if request.costs is not None:
            request.refuse(["weight"], "and costs= both give the costs; leave one out")
            if is_a(request.costs, "pandas", "Series") and not self._table.index.equals(
                getattr(request.costs, "index")
            ):
                raise ValueError("costs= has another index than the table; align the two, or give an array")
            return costs_of(request.costs, len(self.labels))
        if callable(title):
            raise TypeError("weight= is a function, which is for graphs; for a table, name a column or give costs=")
        if title is Default.AUTO:
            title = next((found for name in _COSTS if (found := _titled(self._table, name)) is not None), None)
            self.notes.append(
                f"the costs are the column {show(title)}" if title else "with no weights, each edge costs 1"
            )
            if title is None:
                self.find_unused_costs(title for title in self._table.columns if title not in self._ends)
        if title is None:
            self.has_costs = False
            return costs_of(None, len(self.labels))
        return [
            value if type(value) is float else number(f"the {show(title)} of row {show(label)}", value)
            for label, value in zip(self.labels, _column(self._table, "weight", title).tolist())
        ]

    def place(self, node: int) -> complex | None:
        if self._places is None:
            self._places = {}
            for edge in range(len(self._geometry or ())):
                if course := self.course(edge):
                    self._places.update({self.sources[edge]: course[0], self.targets[edge]: course[-1]})
        return self._places.get(node)

    def course(self, edge: int) -> list[complex]:
        return course_of(self._geometry[edge]) if self._geometry else []

    def network(self, nodes: list[int], edges: list[int]) -> Any:
        return self._table.iloc[edges].copy()

    def parts(self, keyword: str, network: Any) -> tuple[Iterable[Hashable], Iterable[tuple[Hashable, Hashable, Any]]]:
        if not is_a(network, "pandas", "DataFrame"):
            try:
                network = self._table.loc[network if is_a(network, "pandas", "Series") else list(network)]
            except (KeyError, TypeError, IndexError):
                raise ValueError(f"{keyword}= is {show(network)}; use a result, rows, or labels of the index") from None
        sources, targets = (_column(network, keyword, title).tolist() for title in self._ends)
        return [], zip(sources, targets, network.index.tolist())


def _titles(table: Any) -> list[Hashable]:
    return [*table.columns, *(name for name in table.index.names if name is not None)]


def _titled(table: Any, name: str) -> Hashable | None:
    """Finds a column or a level of the index, in any letter case."""
    return next((title for title in _titles(table) if str(title).lower() == name), None)


def _column(table: Any, keyword: str, title: Hashable) -> Any:
    if title not in _titles(table):
        raise ValueError(f"{keyword}= needs the column {show(title)}, but the table has {show(_titles(table))}")
    if list(table.columns).count(title) > 1:
        raise ValueError(f"the table has several columns called {show(title)}; rename all but one")
    return table[title] if title in table.columns else table.index.get_level_values(title)


def _optional(table: Any, name: str) -> list[Any] | None:
    title = _titled(table, name)
    return None if title is None else list(_column(table, name, title))


def _ends(request: Request) -> tuple[Hashable, Hashable]:
    if request.source is not None and request.target is not None:
        return request.source, request.target
    request.refuse(["source", "target"], "names one end; give both source= and target=")
    for names in _ENDS:
        source, target = (_titled(request.graph, name) for name in names)
        if source is not None and target is not None:
            return source, target
    raise ValueError(
        f"name the columns of the ends as source= and target=; the table has {show(_titles(request.graph))}"
    )
