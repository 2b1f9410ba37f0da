"""Errors speak of keywords and of the caller's nodes."""

import re
import subprocess
import sys

import networkx as nx
import pytest
import ramify
from ramify._wording import in_keywords


@pytest.mark.parametrize(
    "keywords, kind, words",
    [
        ({}, ValueError, "nothing to connect"),
        ({"terminals": ["mill"]}, ValueError, "terminals= names 'mill', which is no node"),
        ({"terminals": "farm"}, TypeError, "use a list of nodes"),
        ({"terminal": ["farm"]}, TypeError, "did you mean terminals=?"),
        ({"k": 1, "root": ["farm"]}, TypeError, "several as roots="),
        ({"k": 9}, ValueError, "k=: a tree in a graph of 4 nodes cannot have 9 edges"),
        ({"k": 1.5}, TypeError, "k= is 1.5"),
        ({"k": 1, "problem": "stp"}, ValueError, "k= has no meaning for stp"),
        ({"k": 1, "important": ["farm"]}, ValueError, "ignores the second path"),
        ({"problem": "tsp"}, ValueError, "choose one of kct, kst"),
        ({"problem": "kct"}, ValueError, "kct needs k"),
        ({"important": ["farm"], "prizes": {"farm": 1}}, ValueError, "root=: 2pcncon needs a root; name one"),
        ({"prizes": {"farm": -1}}, ValueError, "the prize of node 'farm' is -1"),
        ({"prizes": [1, 2, 3, 4]}, TypeError, "use a dict"),
        ({"prizes": "value"}, ValueError, "no node has"),
        ({"requirements": {"farm": 3}}, ValueError, "3 for node 'farm'"),
        ({"k": 1, "weight": "lenght"}, ValueError, "no edge has; the attributes of the first are: 'weight'"),
        ({"k": 1, "weight": lambda u, v, data: "x"}, ValueError, "the weight of edge ('exchange', 'hospital') is 'x'"),
        ({"k": 1, "time_limit": -1}, ValueError, "time_limit= is -1"),
        ({"k": 1, "disable": ["magic"]}, ValueError, "disable=: "),
        ({"k": 1, "formulation": "x"}, ValueError, "choose one of auto, dcut, dflow"),
        ({"k": 2, "start": [("school", "farm")]}, ValueError, "but k is 2; add repair=True"),
        ({"k": 1, "repair": True}, ValueError, "give one as start="),
        ({"k": 1, "rate": 80}, TypeError, "rate= is for a file's path"),
        ({"k": 1, "token": "x"}, TypeError, "name it as server="),
        ({"k": 1, "server": "localhost"}, ValueError, "use 'HOST:PORT'"),
    ],
)
def test_refuses_in_pythons_terms(town, keywords, kind, words):
    with pytest.raises(kind, match=re.escape(words)) as caught:
        ramify.solve(town, **keywords)
    assert not re.search(r"--[a-z]|options\.|instance\.|#\d", str(caught.value))


def test_names_the_edge_with_a_bad_weight():
    with pytest.raises(ValueError, match=r"the cost of edge \('--root', 7\) is -1"):
        ramify.solve(nx.Graph([("--root", 7, {"weight": -1})]), terminals=[7])


def test_refuses_what_is_no_graph(town):
    with pytest.raises(TypeError, match="of the type dict"):
        ramify.solve({"a": "b"}, k=1)
    with pytest.raises(ValueError, match="no nodes"):
        ramify.solve(nx.Graph(), k=1)
    with pytest.raises(TypeError, match="all else by keyword"):
        ramify.solve(town, ["farm"])


@pytest.mark.parametrize(
    "said, meant",
    [
        ("--protect possible would protect", "protect='possible' would protect"),
        ("give --skip-unreachable, or --require-all 2", "give skip_unreachable=True, or require_all=2"),
        ("name one with --cost, or use --cost hops", "name one with weight=, or use weight=None"),
        ("as in --columns from=A,to=B;", "as in columns='from=A,to=B';"),
        ("choose 2rsn without --dual-homing", "choose 2rsn without dual_homing=True"),
        ("Invalid value for option '--rate': 'x' is no number", "rate=: 'x' is no number"),
        ("takes at most 5 (--max-nodes)", "takes at most 5 (--max-nodes)"),
        ("my--root.csv and options.csv", "my--root.csv and options.csv"),
    ],
)
def test_flags_become_keywords(said, meant):
    assert in_keywords(said) == meant


@pytest.mark.parametrize(
    "version, words", [(None, "no Java was found"), ("1.8.0_392", "is Java 8"), ("11.0.2", "is Java 11")]
)
def test_says_when_java_is_missing_or_old(tmp_path, version, words):
    if version:
        java = tmp_path / "java"
        java.write_text(f'#!/bin/sh\necho \'openjdk version "{version}"\' >&2; test "$1" = -version')
        java.chmod(0o755)
    (tmp_path / "edges.csv").write_text("from,to\na,b\n")
    script = """
import ramify
for graph in [(0, 1)], "edges.csv":
    try:
        ramify.solve(graph, k=1)
    except ramify.JavaError as error:
        print(error)
"""
    variables = {"PATH": str(tmp_path), "TMPDIR": str(tmp_path), "PYTHONPATH": ":".join(sys.path)}
    said = subprocess.check_output([sys.executable, "-c", script], env=variables, cwd=tmp_path, text=True)
    assert said.count(f"{words}; Ramify needs Java 17") == 2
    assert not list(tmp_path.glob("ramify-*"))
