"""Graphs of NetworkX and OSMnx."""

import itertools
import pickle
import random

import networkx as nx
import pytest
import ramify


@pytest.mark.parametrize("seed", range(10))
def test_agrees_with_the_best_spanning_tree_of_any_subset(seed):
    rng = random.Random(seed)
    graph = nx.connected_watts_strogatz_graph(8, 4, 0.5, seed=seed)
    graph = nx.relabel_nodes(graph, dict(enumerate([(0, 1), "1", 1, frozenset("a"), 2.5, b"x", "\ud800", -1])))
    nx.set_edge_attributes(graph, {edge: rng.randint(1, 20) for edge in graph.edges}, "weight")
    terminals = rng.sample(list(graph), 3)
    others = [node for node in graph if node not in terminals]
    parts = [graph.subgraph([*terminals, *more]) for size in range(6) for more in itertools.combinations(others, size)]

    result = ramify.solve(graph, terminals=terminals)

    best = min(nx.minimum_spanning_tree(part).size("weight") for part in parts if nx.is_connected(part))
    assert result.objective == result.network.size("weight") == best
    assert nx.is_tree(result.network) and set(terminals) <= set(result.nodes)


def test_the_network_is_a_copy_with_attributes_and_keys():
    graph = nx.MultiGraph(name="ducts")
    graph.add_node("a", kind="exchange")
    graph.add_edges_from([("a", "b", "dear", {"weight": 9}), ("a", "b", "x", {"weight": 2}), ("a", "b", "y", {})])

    result = ramify.solve(graph, important=["a", "b"])

    assert (result.objective, result.edges) == (3, [("a", "b", "x"), ("a", "b", "y")])
    graph.edges["a", "b", "x"]["weight"] = 100
    network = pickle.loads(pickle.dumps(result)).network
    assert type(network) is nx.MultiGraph and network.name == "ducts"
    assert (network.nodes["a"], network.edges["a", "b", "x"]) == ({"kind": "exchange"}, {"weight": 2})


def test_weights_are_as_in_networkx(town):
    ends = {"terminals": ["exchange", "farm"]}
    assert ramify.solve(nx.path_graph(4), terminals=[0, 3]).objective == 3
    assert ramify.solve(town, **ends, weight=None).objective == 1
    assert ramify.solve(town, **ends, weight=lambda u, v, data: None if "school" in (u, v) else 2).objective == 2
    nx.set_edge_attributes(town, 10, "price")
    assert ramify.solve(town, **ends, weight="price").objective == 10


def test_node_data_may_be_attributes(town):
    nx.set_node_attributes(town, {"hospital": 2, "farm": 1, "school": float("nan")}, "need")
    nx.set_node_attributes(town, {"farm": 1}, "revenue")
    assert ramify.solve(town, root="exchange", requirements="need", prizes="revenue").objective == 13


def test_one_node_is_a_network(town):
    assert list(ramify.solve(town, terminals=["farm"]).network) == ["farm"]
    assert ramify.solve(town, terminals=[]).nodes == []


def streets(*rows):
    graph = nx.MultiDiGraph(crs="epsg:4326")
    graph.add_edges_from((u, v, {"length": length, "oneway": one_way}) for u, v, length, one_way in rows)
    return graph


@pytest.mark.parametrize(
    "rows, optimum",
    [
        ([(1, 2, 50, False), (2, 1, 50, False)], None),
        ([(1, 2, 50, False), (2, 1, 51, False)], None),
        ([(1, 2, 50, True), (2, 1, 50, True)], None),
        ([(1, 2, 50, True), (2, 1, 60, True)], 110),
        ([(1, 2, 50, False), (1, 2, 70, False), (2, 1, 70, False), (2, 1, 50, False)], 120),
        ([(1, 2, 70, True), (1, 2, 50, False), (2, 1, 50, False)], 120),
    ],
)
def test_a_two_way_street_is_one_duct(rows, optimum):
    result = ramify.solve(streets(*rows), important=[1, 2])
    assert result.status == ("OPTIMAL" if optimum else "INFEASIBLE")
    assert optimum is None or result.objective == result.network.size("length") == optimum


def test_a_street_costs_its_cheaper_direction_and_either_names_it():
    graph = nx.DiGraph([(1, 2, {"weight": 5}), (2, 1, {"weight": 3})])
    result = ramify.solve(graph, terminals=[1, 2], start=[(1, 2), (2, 1)])
    assert (result.objective, result.edges, result.source) == (3, [(2, 1)], "start")


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_any_graph_with_a_crs_costs_its_lengths_and_another_warns_of_them(kind):
    graph = kind(streets((1, 2, 50, False), (2, 1, 50, False)))
    assert ramify.solve(graph, terminals=[1, 2]).objective == 50
    del graph.graph["crs"]
    with pytest.warns(RuntimeWarning, match="cost 1, though they have .'length'."):
        assert ramify.solve(graph, terminals=[1, 2]).objective == 1


def test_a_directed_graph_is_the_same_in_memory_and_as_graphml(tmp_path):
    avenue = [("a", "b", 50, True), ("b", "a", 60, True)]
    unequal = [("b", "c", 20, False), ("c", "b", 21, False)]
    equal = [("c", "a", 200, False), ("a", "c", 200, False)]
    graph = streets(*avenue, *unequal, *equal, ("a", "d", 7, True), ("d", "a", 9, True))
    nx.write_graphml(graph, tmp_path / "streets.graphml")
    for given in (graph, tmp_path / "streets.graphml"):
        assert ramify.solve(given, important=["a", "c", "d"], problem="2econ").objective == 50 + 20 + 200 + 7 + 9
