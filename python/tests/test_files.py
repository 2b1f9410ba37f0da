"""Files, which the command solves."""

import json
import os
import re
import subprocess
import sys

import networkx as nx
import pytest
import ramify
from processes import ROOT
from ramify._files.flags import flags
from ramify._request import FILE_KEYWORDS, Request
from ramify._transport import private
from ramify._wording import in_keywords

RIVERTON = ROOT / "examples/riverton"


@pytest.fixture
def ducts(tmp_path):
    file = tmp_path / "-ducts ü.csv"
    rows = ["exchange,hospital,4,tunnel", 'hospital,"school, old",3,', '"school, old",exchange,5,tunnel']
    file.write_text("\n".join(["A,B,cost,risk group", *rows, "hospital,farm,2,"]))
    return {"graph": file, "source": "A", "target": "B", "root": "exchange"}


def test_plans_a_map_and_writes_its_files(tmp_path):
    events = ramify.stream(
        RIVERTON / "streets.geojson",
        sites=RIVERTON / "addresses.csv",
        root="Exchange",
        important={"type": ["hospital", "school"]},
        rate=80,
        protect="possible",
        output=[tmp_path / "plan.geojson"],
        report=tmp_path / "plan.html",
    )
    *steps, result = events

    assert "incumbent" in {step.kind for step in steps} and result.status == "OPTIMAL"
    assert sum(duct["cost"] for duct in result.network) == pytest.approx(result.objective)
    assert {duct["rate"] for duct in result.network if duct["length_m"]} == {80}
    assert {site["outcome"] for site in result.sites if site["type"] == "hospital"} == {"protected"}
    assert json.loads((tmp_path / "plan.geojson").read_text())["features"] and (tmp_path / "plan.html").exists()
    assert "the data suggests problem='2ncon'" in result.notes and not any("ramify-" in n for n in result.notes)
    assert "<title>Exchange</title>" in result._repr_svg_()


def test_takes_nodes_by_keyword_and_repairs_a_result(ducts):
    first = ramify.solve(**ducts, terminals=["school, old"], prizes={"farm": 1.125})
    assert (first.problem, first.objective, first.edges) == ("pcst", 6.125, [2])
    assert first.nodes == ["exchange", "school, old"]

    with pytest.warns(RuntimeWarning, match="tunnel"):
        *steps, second = ramify.stream(**ducts, important=["school, old"], start=first, repair=True, statistics=True)

    assert (second.objective, steps[0].source) == (12, "repair") and second.statistics["sizes"]


def test_terminals_do_not_lower_what_the_file_requires(town, tmp_path):
    nx.set_node_attributes(town, {"exchange": 2, "hospital": 2}, "requirement")
    nx.write_graphml(town, tmp_path / "town.graphml")
    result = ramify.solve(tmp_path / "town.graphml", terminals=["hospital", "farm"])
    assert result.objective == 12 + 2


def test_tells_why_there_is_no_plan(ducts):
    result = ramify.solve(**ducts, important=["farm"])
    assert (result.status, result.infeasibility.customers, result.infeasibility.bridge) == ("INFEASIBLE", ["farm"], 3)
    assert any(note.startswith("protect='possible' would") for note in result.notes)


def test_leaving_early_keeps_the_plan_and_writes_it(ducts, stalled, tmp_path):
    (tmp_path / "start.csv").write_text('from,to\nexchange,"school, old"\n"school, old",hospital\n')
    keywords = {"terminals": ["hospital"], "start": tmp_path / "start.csv", "output": tmp_path / "plan.csv"}
    with ramify.stream(**ducts, **keywords, server=private.address().target) as job:
        assert next(job).objective == 8
    assert (tmp_path / "plan.csv").exists()
    assert (job.stop().stop_reason, job.stop().edges) == ("INTERRUPTED", [1, 2])


def test_refuses_in_keywords(ducts):
    with pytest.raises(ValueError, match="names no customers.*give sites= or buildings=True"):
        ramify.solve(**ducts)
    with pytest.raises(FileNotFoundError):
        ramify.solve("no such file.stp")
    with pytest.raises(TypeError, match="nodes= cannot be combined"):
        ramify.solve(**ducts, terminals=["farm"], nodes="sites.csv")
    with pytest.raises(TypeError, match="directed= is for arrays"):
        ramify.solve(**ducts, directed=True)


def test_a_file_can_refuse_to_wait_for_a_daemon(ducts, town, stalled):
    with ramify.stream(town, **stalled, threads=os.cpu_count()) as job:
        while next(job).kind != "incumbent":
            pass
        with pytest.raises(ramify.BusyError):
            ramify.solve(**ducts, terminals=["farm"], server=private.address().target, priority=-1, fail_if_busy=True)


def test_every_flag_of_the_command_has_a_keyword(tmp_path):
    usage = subprocess.check_output([sys.executable, "-m", "ramify", "solve", "--help"], text=True)
    known = set(re.findall(r"(?m)^ {6}(--[a-z-]+)", usage))
    assert {flag for flag in known if in_keywords(flag) == flag} == {"--json"}

    values = {keyword: True if getattr(Request, keyword) is False else "x" for keyword in FILE_KEYWORDS}
    assert {flag.split("=")[0] for flag in flags(Request("file", **values), tmp_path)} <= known
