"""Networks on their way from the solver's numbers to the caller's terms, and back."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property
from typing import Any

from .. import _messages as pb
from .._drawing import Mark, Sketch
from .._result import Result
from .._values import show
from .graph import Graph
from .sites import Sites


class GraphPlan:
    """A solution on a graph in memory. Its forms are made when they are asked for, as most events' never are."""

    def __init__(self, graph: Graph, sites: Sites, network: pb.Network) -> None:
        self._graph, self._sites = graph, sites
        self._nodes, self._edges = list(network.nodes), list(network.edges)

    @cached_property
    def nodes(self) -> Any:
        return self._graph.own_nodes(self._nodes)

    @cached_property
    def edges(self) -> Any:
        return self._graph.own_edges(self._edges)

    @cached_property
    def network(self) -> Any:
        return self._graph.network(self._nodes, self._edges)

    def parts(self) -> tuple[Iterable[Hashable], Iterable[tuple[Hashable, Hashable, Any]]]:
        graph, names = self._graph, self._graph.nodes
        edges = [(names[graph.sources[edge]], names[graph.targets[edge]], graph.labels[edge]) for edge in self._edges]
        return [names[node] for node in self._nodes], edges

    def sketch(self) -> Sketch:
        graph = self._graph
        at = {node: position for position, node in enumerate(self._nodes)}
        return Sketch(
            [Mark(str(graph.nodes[node]), self._sites.role(node), graph.place(node)) for node in self._nodes],
            [(at[graph.sources[edge]], at[graph.targets[edge]], graph.course(edge)) for edge in self._edges],
            self._background(),
            graph.geographic,
        )

    def _background(self) -> Iterator[list[complex]]:
        graph = self._graph
        places = [graph.place(node) for node in range(len(graph.nodes))]
        for edge, (source, target) in enumerate(zip(graph.sources, graph.targets)):
            start, end = places[source], places[target]
            if edge not in graph.twins and start is not None and end is not None:
                yield graph.course(edge) or [start, end]


def read_network(keyword: str, given: Any, graph: Graph, lenient: bool) -> pb.Network:
    """Finds a network's edges by their ends, so that it outlasts edits of the graph.

    Among parallel edges the one with the same label is taken, and else the cheapest. A lenient reading passes over the
    nodes and edges that the graph no longer has.
    """
    if not isinstance(given, Result):
        names, edges = graph.parts(keyword, given)
    elif isinstance(given._plan, GraphPlan):
        names, edges = given._plan.parts()
    else:
        raise ValueError(f"{keyword}= is a result that has no network, or that is of a file")
    between: defaultdict[frozenset[int | None], list[int]] = defaultdict(list)
    for edge, ends in enumerate(zip(graph.sources, graph.targets)):
        between[frozenset(ends)].append(edge)

    chosen: set[int] = set()
    unlabelled = []
    advice = "; add repair=True to do without it" if keyword == "start" else ""
    for source, target, label in edges:
        parallel = between.get(frozenset((graph.number(source), graph.number(target))), [])
        if not parallel and not lenient:
            raise ValueError(f"{keyword}= has an edge {show(source)} - {show(target)} that the graph lacks{advice}")
        same = [edge for edge in parallel if graph.is_called(edge, label)]
        if len(same) == 1:
            chosen.add(graph.twins.get(same[0], same[0]))
        else:
            unlabelled.append(parallel)
    for parallel in unlabelled:
        free = [edge for edge in parallel if edge not in chosen and edge not in graph.twins]
        if free:
            chosen.add(min(free, key=graph.costs.__getitem__))

    nodes = {graph.number(name) if lenient else graph.find(keyword, name) for name in names}
    return pb.Network(nodes=sorted(node for node in nodes if node is not None), edges=sorted(chosen))
