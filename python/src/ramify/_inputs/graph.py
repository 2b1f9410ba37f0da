"""What all kinds of input have in common."""

import re
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from .._values import is_truth, show

_LIKE_A_COST = re.compile(r"cost|price|weight|length|dist(?!ri)|metre|meter(?<!diameter)|(?<![a-z])(len|km)(?![a-z])")


class Graph(ABC):
    """The caller's graph with its nodes and edges numbered, and the way back to the caller's own terms."""

    geographic = False
    has_costs = True
    """False if every edge costs 1 for want of weights."""

    def __init__(self, nodes: Sequence[Hashable]) -> None:
        self.nodes = nodes
        self._numbers = None if isinstance(nodes, range) else {node: at for at, node in enumerate(nodes)}
        self.sources: list[int] = []
        self.targets: list[int] = []
        self.costs: list[float] = []
        self.labels: Sequence[Any] = []
        """What the caller calls each edge."""
        self.twins: dict[int, int] = {}
        """For each second direction of a street, the edge that stands for both."""
        self.unequal_twins = 0
        """How many of those differ in length from their first direction."""
        self.unused_costs: list[Hashable] = []
        """What looks like the costs of edges that cost 1 for want of weights."""
        self.notes: list[str] = []

    def find_unused_costs(self, titles: Iterable[Hashable]) -> None:
        self.unused_costs = [title for title in dict.fromkeys(titles) if _LIKE_A_COST.search(str(title).lower())]

    def number(self, node: Any) -> int | None:
        """Returns the number of one of the caller's nodes, or None if there is no such node."""
        try:
            if self._numbers is not None:
                found = self._numbers.get(node)
            else:
                found = int(node) if node == int(node) and 0 <= node < len(self.nodes) else None
        except (TypeError, ValueError, OverflowError):
            return None
        # True equals 1, so a mask would otherwise pass for a list of the nodes 0 and 1.
        return None if found is None or is_truth(node) != is_truth(self.nodes[found]) else found

    def find(self, keyword: str, node: Any) -> int:
        found = self.number(node)
        if found is None:
            alike = next((other for other in self.nodes[:100_000] if str(other) == str(node)), None)
            advice = f"did you mean {show(alike)}?" if alike is not None else f"nodes are such as {show(self.nodes[0])}"
            raise ValueError(f"{keyword}= names {show(node)}, which is no node of the graph; {advice}")
        return found

    def attribute(self, keyword: str, name: str) -> dict[int, Any]:
        """Returns the values of a node attribute by node."""
        raise TypeError(f"{keyword}= is {show(name)}, but only a NetworkX graph has node attributes; use a dict")

    def place(self, node: int) -> complex | None:
        return None

    def course(self, edge: int) -> list[complex]:
        """Returns the points of an edge that bends."""
        return []

    def own_nodes(self, nodes: list[int]) -> Any:
        return [self.nodes[node] for node in nodes]

    def own_edges(self, edges: list[int]) -> Any:
        return [self.labels[edge] for edge in edges]

    @abstractmethod
    def network(self, nodes: list[int], edges: list[int]) -> Any:
        """Returns a part of the graph in the caller's own type."""

    @abstractmethod
    def parts(self, keyword: str, network: Any) -> tuple[Iterable[Hashable], Iterable[tuple[Hashable, Hashable, Any]]]:
        """Reads a network in the caller's own type as its nodes, and the ends and label of each of its edges."""

    def is_called(self, edge: int, label: Any) -> bool:
        return bool(self.labels[edge] == label)

    def describe(self, edge: int) -> str:
        ends = f"{show(self.nodes[self.sources[edge]])} - {show(self.nodes[self.targets[edge]])}"
        return f"row {show(self.labels[edge])} ({ends})"

    def aliases(self) -> list[str]:
        """Returns names for the solver's messages in which `translate` can find the nodes again."""
        return [f"#{node}" for node in range(len(self.nodes))]

    def translate(self, message: str) -> str:
        return re.sub(
            r"edge (\d+) \(#\d+ - #\d+\)|#(\d+)",
            lambda match: self.describe(int(match[1])) if match[1] else self._name(match),
            message,
        )

    def _name(self, match: re.Match[str]) -> str:
        return show(self.nodes[int(match[2])]) if int(match[2]) < len(self.nodes) else match[0]


def course_of(geometry: Any) -> list[complex]:
    """Returns the points of a Shapely line, or none for anything else."""
    if getattr(geometry, "geom_type", None) != "LineString":
        return []
    return [complex(point[0], point[1]) for point in geometry.coords]
