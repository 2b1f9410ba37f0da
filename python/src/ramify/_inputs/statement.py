"""States a caller's graph and keywords as a request of the protocol."""

import math
from collections.abc import Iterator, Mapping
from typing import TypeVar

from .. import _enums, _values
from .. import _messages as pb
from .._options import options
from .._request import FILE_KEYWORDS, Request
from .directions import count_opposite_rows
from .graph import Graph
from .networkx_graph import NetworkxGraph
from .plan import read_network
from .problem import choose, has_optional_customers, is_survivable
from .sites import Sites

T = TypeVar("T")

_MOST_EDGES_FOR_ONE_THREAD = 100
"""So small a graph is solved before more threads would have paid for their start."""


class Statement:
    def __init__(self, request: Request) -> None:
        self.graph = graph = _read(request)
        request.refuse(FILE_KEYWORDS, "is for a file's path; it has no meaning for a graph, an array or a table")
        if not graph.nodes:
            raise ValueError("the graph has no nodes")
        self.sites = Sites(request, graph)
        self.problem = choose(request, graph, self.sites)
        self._complete_customers()
        self.warnings = list(self._doubts(request))

    def _complete_customers(self) -> None:
        """As in a node table, a prize makes a customer, and where prizes count, a customer without one is a must."""
        sites = self.sites
        optional = has_optional_customers(self.problem)
        if optional:
            sites.must_serve.update(
                node for node, need in sites.requirements.items() if need and node not in sites.prizes
            )
        if optional or not sites.requirements:
            for node, prize in sites.prizes.items():
                if prize:
                    sites.requirements.setdefault(node, 1)
        if self.problem not in ("kst", "kpcst"):
            for node in sites.must_serve:
                sites.requirements[node] = sites.requirements.get(node) or 1

    def _doubts(self, request: Request) -> Iterator[str]:
        graph = self.graph
        if graph.unused_costs and self.problem != "mwcs":
            yield (
                f"edges without a weight cost 1, though they have {_values.show(graph.unused_costs)}; name the costs"
                " as weight=, or give weight=None if every edge is to cost 1"
            )
        if isinstance(graph, NetworkxGraph) or request.directed is not None or not is_survivable(self.problem):
            return
        advice = "give directed=True if they are the two directions of one street, or directed=False if two ducts"
        if graph.unequal_twins:
            yield f"opposite rows of different lengths count as one duct (pairs: {graph.unequal_twins}); {advice}"
        elif not graph.twins and (count := count_opposite_rows(graph)):
            yield f"opposite rows count as two ducts, and so as two paths (pairs: {count}); {advice}"

    def message(self, request: Request) -> pb.SolveRequest:
        graph, sites = self.graph, self.sites
        message = pb.SolveRequest(options=options(request))
        if request.threads is None and len(graph.costs) <= _MOST_EDGES_FOR_ONE_THREAD:
            message.options.threads = 1
        instance = message.instance
        instance.problem = _enums.number("Problem", self.problem)
        instance.dual_homing = _values.truth("dual_homing", request.dual_homing)
        if len(sites.roots) == 1:
            instance.root = sites.roots[0]
        else:
            instance.roots.extend(sites.roots)
        if request.k is not None:
            instance.k = self._k(request.k)

        # A second direction becomes a loop, which is never chosen, so that every edge keeps its number.
        targets = list(graph.targets)
        for twin in graph.twins:
            targets[twin] = graph.sources[twin]
        instance.graph.node_count = len(graph.nodes)
        instance.graph.node_names.extend(graph.aliases())
        instance.graph.edge_sources.extend(graph.sources)
        instance.graph.edge_targets.extend(targets)
        instance.graph.edge_costs.extend(graph.costs)
        instance.graph.node_requirements.extend(self._dense(sites.requirements, 0))
        instance.graph.node_prizes.extend(self._dense(sites.prizes, 0.0))
        instance.graph.node_weights.extend(self._dense(sites.weights, 0.0))
        instance.graph.node_must_serve.extend(self._dense(dict.fromkeys(sites.must_serve, True), False))

        if request.start is not None:
            message.options.start.CopyFrom(read_network("start", request.start, graph, lenient=request.repair))
        if request.audit is not None:
            message.options.audit.CopyFrom(read_network("audit", request.audit, graph, lenient=False))
        return message

    def _dense(self, values: Mapping[int, T], default: T) -> list[T]:
        return [values.get(node, default) for node in range(len(self.graph.nodes))] if values else []

    def _k(self, k: int | str) -> int:
        """A share is of the nodes under kct, where it stops at a spanning tree, and else of the terminals."""
        if not isinstance(k, str):
            return _values.whole("k", k)
        total = len(self.graph.nodes) if self.problem == "kct" else sum(map(bool, self.sites.requirements.values()))
        count = math.floor(_values.share("k", k) * total / 100 + 0.5)
        return min(count, total - 1) if self.problem == "kct" else max(count, 1)


def _read(request: Request) -> Graph:
    """The readers of arrays and tables import NumPy, which only their users need to have."""
    given = request.graph
    if _values.is_a(given, "networkx", "Graph"):
        return NetworkxGraph(request)
    if _values.is_a(given, "pandas", "DataFrame"):
        from .edge_table import EdgeTable

        return EdgeTable(request)
    if isinstance(given, (list, tuple)) or hasattr(given, "__array__"):
        from .edge_array import EdgeArray

        return EdgeArray(request)
    raise TypeError(
        f"the graph is of the type {type(given).__name__}; use a NetworkX graph, an array of edges, a pandas table"
        " or a file's path"
    )
