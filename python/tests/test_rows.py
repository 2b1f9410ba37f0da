"""Edges as NumPy arrays and pandas tables."""

import numpy as np
import pandas as pd
import pytest
import ramify

EDGES = np.array([[0, 1], [1, 2], [2, 3]])
COSTS = np.array([0.75, 1.5, 2.75])


@pytest.fixture
def ducts():
    rows = {"from": ["a", "b", "c", "c"], "to": ["b", "c", "a", "d"], "Cost": [4, 3, 9, 2], "street": list("wxyz")}
    return pd.DataFrame(rows, index=[40, 30, 20, 10])


def test_arrays_are_as_pcst_fast_has_them():
    prizes = np.array([0, 0, 2, 6.0, 1])
    result = ramify.solve(EDGES, prizes=prizes, costs=COSTS, root=-1)
    assert (result.nodes.tolist(), result.edges.tolist(), result.objective) == ([3], [], 3)
    assert result.edges.dtype == np.int64

    rooted = ramify.solve(EDGES, prizes=prizes, costs=COSTS, root=np.int64(0), start=[0, 1], repair=True)
    assert (rooted.nodes.tolist(), rooted.edges.tolist(), rooted.objective) == ([0, 1, 2, 3], [0, 1, 2], 6)
    assert (rooted.network == EDGES).all()


def test_a_mask_is_not_taken_for_the_nodes_0_and_1():
    assert ramify.solve(EDGES, costs=COSTS, terminals=np.array([False, False, True, True])).objective == 2.75
    with pytest.raises(ValueError, match="terminals= names False"):
        ramify.solve(EDGES, terminals=[False, True])


@pytest.mark.parametrize("keyword", ["terminals", "important", "must_serve", "roots"])
@pytest.mark.parametrize("mask", [[0, 0, 1, 1], np.array([0, 0, 1, 1]), np.ones(4), pd.Series([1, 1], index=[2, 3])])
def test_a_mask_of_numbers_is_refused(keyword, mask):
    with pytest.raises(ValueError, match=rf"{keyword}= has only the numbers 0 and 1.*astype\(bool\)"):
        ramify.solve(EDGES, **{keyword: mask})


def test_the_nodes_0_and_1_can_be_listed():
    for nodes in (np.array([0, 1]), [0, 1, 0]):
        assert ramify.solve(EDGES, costs=COSTS, terminals=nodes).objective == 0.75


@pytest.mark.parametrize("title", ["length_m", "Cost (EUR)", "distance"])
def test_a_column_like_a_cost_is_passed_over_only_with_a_warning(title):
    table = pd.DataFrame({"u": [0], "v": [1], title: [70], "district": "north", "diameter": 5})
    with pytest.warns(RuntimeWarning, match="weight=") as caught:
        assert ramify.solve(table, terminals=[0, 1]).objective == 1
    assert str([title]) in str(caught[0].message)
    assert [ramify.solve(table, terminals=[0, 1], weight=weight).objective for weight in (title, None)] == [70, 1]


def test_rows_of_different_lengths_are_guessed_to_be_one_duct_only_with_a_warning():
    table = pd.DataFrame({"u": ["A", "B"], "v": ["B", "A"], "length": [100, 300], "oneway": False})
    with pytest.warns(RuntimeWarning, match="different lengths.*directed=False"):
        assert ramify.solve(table, important=["A", "B"]).status == "INFEASIBLE"
    assert ramify.solve(table, important=["A", "B"], directed=True).status == "INFEASIBLE"
    assert ramify.solve(table, important=["A", "B"], directed=False).objective == 400


def test_a_named_terminal_is_served_though_the_array_gives_it_no_prize():
    assert ramify.solve(EDGES.tolist(), terminals=[0, 2], prizes=np.zeros(4)).objective == 2


def test_a_table_gives_its_rows(ducts):
    result = ramify.solve(ducts, terminals=["a", "d"])
    assert (result.objective, result.edges, result.nodes) == (9, [40, 30, 10], ["a", "b", "c", "d"])
    pd.testing.assert_frame_equal(result.network, ducts.loc[[40, 30, 10]])
    for start in (result, result.network, result.edges):
        assert ramify.solve(ducts.iloc[::-1], terminals=["a", "d"], start=start).source == "start"


def test_a_table_may_have_other_columns_and_series_for_its_nodes(ducts):
    sites = pd.DataFrame({"prize": [np.nan, 1], "customer": [True, False]}, index=["c", "d"])
    table = ducts.set_axis(["A", "B", "price", "street"], axis=1).set_axis([0, 0, 0, 0])
    result = ramify.solve(
        table, source="A", target="B", weight="price", root="a", terminals=sites.customer, prizes=sites.prize
    )
    assert (result.objective, result.network.street.tolist()) == (8, ["w", "x"])


def test_opposite_rows_are_two_ducts_only_with_a_warning():
    both = pd.DataFrame({"u": [1, 2], "v": [2, 1], "key": 0, "length": 50.0}).set_index(["u", "v", "key"])
    with pytest.warns(RuntimeWarning, match="directed=True") as caught:
        assert ramify.solve(both, important=[1, 2]).objective == 100
    assert caught[0].filename == __file__
    assert ramify.solve(both, important=[1, 2], directed=False).objective == 100
    assert ramify.solve(both, important=[1, 2], directed=True).infeasibility.bridge == (1, 2, 0)
    assert ramify.solve(both.assign(osmid=7), important=[1, 2]).status == "INFEASIBLE"
    assert ramify.solve([(0, 1), (1, 0)], important=[0, 1], directed=True).status == "INFEASIBLE"


@pytest.mark.parametrize(
    "edges, keywords, words",
    [
        (EDGES, {"costs": [1, 2]}, "one number for each of the 3 edges"),
        (EDGES, {"prizes": [1, 2]}, "prizes= has 2 values, but the edges name node 3"),
        (EDGES, {"costs": [1, np.nan, 2]}, r"the cost of row 1 \(1 - 2\) is NaN"),
        (EDGES, {"root": 4}, "root= names 4"),
        (np.array([[0, 1, 5.0]]), {}, "the costs as costs="),
        (np.array([[0, 1, 2, 3], [1, 2, 3, 0]]), {}, "transpose"),
        ([(0, 1), (1, -2)], {}, r"row 1 of the edges is \[1, -2\]"),
        ([(0, 1.5)], {}, "whole numbers"),
        (pd.DataFrame({"a": [0], "b": [1]}), {}, r"source= and target=; the table has \['a', 'b'\]"),
        (pd.DataFrame({"u": [0, 1], "v": [1, None]}), {}, "row 1 has no 'v'"),
        (pd.DataFrame({"u": [0], "v": [1], "cost": ["dear"]}), {}, "the 'cost' of row 0 is 'dear'"),
        (pd.DataFrame({"u": [0], "v": [1]}), {"weight": "km"}, "weight= needs the column 'km'"),
    ],
)
def test_refuses_bad_rows(edges, keywords, words):
    with pytest.raises(ValueError, match=words):
        ramify.solve(edges, terminals=[0, 1], **keywords)
