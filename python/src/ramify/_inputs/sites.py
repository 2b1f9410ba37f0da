"""What the keywords say of the nodes."""

from collections.abc import Iterable
from typing import Any

from .._node_keywords import by_node, listed, requirement, roots_of
from .._request import Request
from .._values import is_truth, number, show
from .graph import Graph


class Sites:
    """The nodes' data by their numbers. A node of which nothing is said is absent."""

    def __init__(self, request: Request, graph: Graph) -> None:
        self._graph = graph
        self._numbered = isinstance(graph.nodes, range)
        roots = roots_of(request, len(graph.nodes))
        if self._numbered and request.root is not None and request.root == -1:
            # This is how pcst_fast says that there is no root.
            del roots[0]
        self.roots = sorted({graph.find("root", root) for root in roots})

        self.requirements = {
            node: requirement(graph.nodes[node], value)
            for node, value in self._values("requirements", request.requirements).items()
        }
        named = dict.fromkeys(self._nodes("terminals", request.terminals), 1)
        named.update(dict.fromkeys(self._nodes("important", request.important), 2))
        for node, least in named.items():
            self.requirements[node] = max(least, self.requirements.get(node, 0))
        self.must_serve = set(self._nodes("must_serve", request.must_serve))

        self.weights = self._numbers("node_weights", request.node_weights)
        self.prizes = self._numbers("prizes", request.prizes)
        if by_node(request.prizes) is None and not isinstance(request.prizes, str):
            # An array cannot leave a node out, so there a named customer's 0 stands for no prize.
            self.prizes = {node: prize for node, prize in self.prizes.items() if prize or node not in named}

    def _nodes(self, keyword: str, given: Any) -> list[int]:
        nodes = listed(keyword, given, len(self._graph.nodes))
        if self._numbered and len(nodes) == len(self._graph.nodes) and all(map(is_truth, nodes)):
            return [node for node, chosen in enumerate(nodes) if chosen]
        return [self._graph.find(keyword, node) for node in nodes]

    def _values(self, keyword: str, given: Any) -> dict[int, Any]:
        if given is None:
            return {}
        if isinstance(given, str):
            return self._graph.attribute(keyword, given)
        if (mapping := by_node(given)) is not None:
            return {self._graph.find(keyword, node): value for node, value in mapping.items()}
        if not self._numbered or not isinstance(given, Iterable):
            raise TypeError(f"{keyword}= is {show(given)}; use a dict from node to value")
        values, count = dict(enumerate(given)), len(self._graph.nodes)
        if len(values) != count:
            raise ValueError(f"{keyword}= has {len(values)} values; give one for each of the {count} nodes")
        return values

    def _numbers(self, keyword: str, given: Any) -> dict[int, float]:
        return {
            node: float(value)
            if isinstance(value, (int, float))
            else number(f"{keyword}= of node {show(self._graph.nodes[node])}", value)
            for node, value in self._values(keyword, given).items()
        }

    def role(self, node: int) -> str:
        if node in self.roots:
            return "root"
        if self.requirements.get(node, 0) == 2:
            return "important"
        return "customer" if self.requirements.get(node, 0) or self.prizes.get(node, 0) else "junction"
