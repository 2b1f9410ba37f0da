"""Every problem and option, with optima that can be checked by hand."""

import inspect
import math

import networkx as nx
import pytest
import ramify
from ramify import _enums
from ramify._inputs.statement import Statement
from ramify._request import Request

RING = {"important": ["hospital"], "root": "exchange"}
CASES = {
    "kct": ({"k": 2}, 5),
    "kst": ({"k": 2, "terminals": ["exchange", "hospital", "farm"]}, 4),
    "kpcst": ({"k": 2, "prizes": {"exchange": 1, "hospital": 10, "farm": 10}}, 6),
    "stp": ({"terminals": ["exchange", "farm"]}, 7),
    "pcst": ({"root": "exchange", "prizes": {"hospital": 10, "farm": 1}}, 5),
    "nwst": ({"terminals": ["exchange", "farm"], "node_weights": {"school": 3}}, 9),
    "mwcs": ({"node_weights": {"hospital": 5, "farm": 5, "school": -2, "exchange": -3}, "weight": None}, 2),
    "2ncon": ({**RING, "terminals": ["farm"]}, 14),
    "2econ": ({**RING, "problem": "2econ"}, 12),
    "2rsn": ({"important": ["hospital"], "roots": ["exchange", "farm"], "dual_homing": True}, 9),
    "2pcncon": ({**RING, "prizes": {"farm": 1}}, 13),
    "2pcecon": ({**RING, "prizes": {"hospital": 11}, "problem": "2PCECON"}, 11),
    "2rpcsn": ({**RING, "prizes": {"hospital": 11}, "must_serve": ["hospital"], "problem": "2rpcsn"}, 12),
}


def test_the_cases_are_all_the_problems():
    assert set(CASES) == {name.lower() for name in _enums.names("Problem").values()}


@pytest.mark.parametrize("problem", CASES)
def test_proves_the_optimum(town, problem):
    keywords, optimum = CASES[problem]
    result = ramify.solve(town, **keywords)
    assert (result.problem, result.status, result.stop_reason) == (problem, "OPTIMAL", "COMPLETED")
    assert (result.objective, result.lower_bound, result.gap) == (optimum, optimum, 0)
    assert result.cost + result.prize_left_out == optimum


def test_every_field_of_a_request_has_a_keyword(town):
    def fields(**keywords):
        request = Request(town, **keywords)
        message = Statement(request).message(request)
        parts = (message, message.options, message.instance, message.instance.graph)
        return {field.full_name for part in parts for field, _ in part.ListFields()}, parts

    edges = [("school", "farm")]
    nodes = dict(problem="kpcst", k=1, terminals=["farm"], prizes={"farm": 1}, node_weights={"farm": 1})
    limits = dict(time_limit=1, gap="1%", absolute_gap=1, seed=1, threads=1, priority=1, fail_if_busy=True)
    search = dict(components=["a"], disable=["b"], enable=["c"], formulation="dflow", preset="plain", relaxation=True)
    rest = dict(start=edges, repair=True, audit=edges, statistics=True, incumbent_networks=False, must_serve=["farm"])
    given, parts = fields(**nodes, **limits, **search, **rest, root="farm")
    given |= fields(important=["farm"], roots=["farm", "school"], dual_homing=True)[0]

    assert given == {field.full_name for part in parts for field in part.DESCRIPTOR.fields}


def test_a_terminal_without_a_prize_must_be_served(town):
    assert ramify.solve(town, root="exchange", terminals=["farm"], prizes={"hospital": 1}).objective == 8
    assert ramify.solve(town, root="exchange", terminals=["farm"], prizes={"farm": 1}).nodes == ["exchange"]


def test_a_prize_does_not_add_to_the_named_terminals(town):
    result = ramify.solve(town, k=2, terminals=["exchange", "farm"], prizes={"school": 1})
    assert result.objective == 7
    plain = ramify.solve(town, problem="stp", terminals=["school", "farm"], prizes={"exchange": 9})
    assert (plain.objective, plain.notes) == (2, ["stp ignores prizes="])


def test_k_may_be_a_share(town):
    assert len(ramify.solve(town, k="50%").edges) == 2
    assert len(ramify.solve(town, k="100%").edges) == 3


def test_options_reach_the_solver(town):
    result = ramify.solve(town, **RING, formulation="dflow", relaxation=True)
    assert result.relaxation == pytest.approx(12)
    sizes = ramify.solve(town, **RING, statistics=True).statistics["sizes"]
    assert (sizes[0]["step"], sizes[0]["edges"]) == ("input", 5)
    nothing = ramify.solve(town, **RING, time_limit=0)
    assert (nothing.status, nothing.stop_reason, nothing.network) == ("UNKNOWN", "TIME_LIMIT", None)
    assert (nothing.objective, nothing.gap) == (math.inf, math.inf)


def test_repairs_the_last_result_after_an_edit(town):
    first = ramify.solve(town, terminals=["exchange", "farm"])
    town.remove_edge("school", "exchange")
    with pytest.raises(ValueError, match="'exchange' - 'school' that the graph lacks; add repair=True"):
        ramify.solve(town, terminals=["exchange", "farm"], start=first)

    events = list(ramify.stream(town, terminals=["exchange", "farm"], start=first, repair=True))

    assert next(event.source for event in events if event.kind == "incumbent") == "repair"
    assert events[-1].objective == 9
    assert first.network.size("weight") == 7


def test_infeasibility_is_in_the_callers_terms():
    graph = nx.MultiGraph([(0, 1), (1, (2, "b")), ((2, "b"), 0)])
    graph.add_edge((2, "b"), "#1", key="lane")
    result = ramify.solve(graph, root=0, important=["#1"])
    why = result.infeasibility
    assert (result.status, result.network, why.customers) == ("INFEASIBLE", None, ["#1"])
    assert why.bridge == ((2, "b"), "#1", "lane")
    assert why.message.endswith("customer '#1' to the root 0 crosses the bridge edge ((2, 'b'), '#1', 'lane')")
    assert why.message in repr(result)


def test_help_shows_every_keyword():
    assert list(inspect.signature(ramify.solve).parameters) == list(inspect.signature(Request).parameters)
    assert "terminals" in ramify.stream.__doc__
