"""The picture that a notebook shows."""

import random
from xml.etree import ElementTree

import networkx as nx
import ramify
from ramify._drawing import Mark, Sketch, draw


def circles(svg):
    found = ElementTree.fromstring(svg).iterfind("{*}circle")
    return {circle[0].text: (int(circle.get("cx")), int(circle.get("cy"))) for circle in found}


def test_names_stay_text():
    names = ["<script>alert(1)</script>", 'a"&b', "nul\0\ud800"]
    svg = ramify.solve(nx.cycle_graph(names), important=names)._repr_svg_()
    assert set(circles(svg)) == {names[0], names[1], "nul  "}
    assert len(set(circles(svg).values())) == 3
    assert not ElementTree.fromstring(svg.encode()).findall(".//{*}script")


def test_keeps_the_shape_of_a_map():
    graph = nx.Graph([("corner", "east"), ("corner", "north")], crs="epsg:4326")
    for name, (x, y) in {"corner": (10, 60), "east": (10.02, 60), "north": (10, 60.01)}.items():
        graph.add_node(name, x=x, y=y)
    at = circles(ramify.solve(graph, terminals=list(graph))._repr_svg_())
    assert at["corner"][1] - at["north"][1] == at["east"][0] - at["corner"][0] == 400


def test_draws_the_smallest_networks_and_no_missing_one(town):
    assert set(circles(ramify.solve(town, terminals=["farm"])._repr_svg_())) == {"farm"}
    assert not circles(ramify.solve(town, terminals=[])._repr_svg_())
    assert len(set(circles(ramify.solve(town, problem="stp", roots=["farm", "school"])._repr_svg_()).values())) == 2
    assert ramify.solve(town, k=1, time_limit=0)._repr_svg_() is None


def test_a_large_network_gives_a_bounded_picture():
    rng, count = random.Random(1), 40_000
    edges = [(node, rng.randrange(node), []) for node in range(1, count)]
    for place in (lambda: None, lambda: complex(rng.random(), rng.random())):
        marks = [Mark("x" * 1000, "customer", place()) for _ in range(count)]
        assert 10_000 < len(draw(Sketch(marks, edges), "caption")) < 400_000
