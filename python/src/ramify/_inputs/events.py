"""Reads the daemon's events in the caller's terms."""

import math
from dataclasses import replace
from typing import Any

from .. import _enums
from .. import _messages as pb
from .._result import Infeasibility, Result
from .._wording import in_keywords
from .graph import Graph
from .plan import GraphPlan
from .statement import Statement

_STATUSES = _enums.names("Status")
_STOP_REASONS = _enums.names("StopReason")


def advance(last: Result, event: pb.Event, statement: Statement) -> Result | None:
    """Returns where the job stands after an event, or None for a kind that a later release has added."""
    kind = event.WhichOneof("kind")
    if kind == "incumbent":
        found = event.incumbent
        plan = GraphPlan(statement.graph, statement.sites, found.network) if found.HasField("network") else None
        return replace(last, kind=kind, status="FEASIBLE", source=found.source, _plan=plan, **_figures(found.progress))
    if kind == "bound":
        return replace(last, kind=kind, source=event.bound.source, **_figures(event.bound.progress))
    if kind == "result":
        return _result(last, event.result, statement)
    return replace(last, kind=kind) if kind in ("started", "queued", "running") else None


def _figures(progress: pb.Progress) -> dict[str, float]:
    return {
        "seconds": progress.seconds,
        "objective": progress.objective if progress.HasField("objective") else math.inf,
        "lower_bound": progress.lower_bound if progress.HasField("lower_bound") else -math.inf,
        "gap": progress.gap if progress.HasField("gap") else math.inf,
    }


def _result(last: Result, result: pb.Result, statement: Statement) -> Result:
    graph = statement.graph
    return replace(
        last,
        kind="result",
        status=_STATUSES.get(result.status, "UNKNOWN"),
        stop_reason=_STOP_REASONS.get(result.stop_reason, "UNKNOWN"),
        source=result.source or None,
        infeasibility=_infeasibility(result.infeasibility, graph) if result.HasField("infeasibility") else None,
        relaxation=result.relaxation if result.HasField("relaxation") else None,
        statistics=_statistics(result.statistics) if result.HasField("statistics") else None,
        warnings=last.warnings + [graph.translate(in_keywords(warning)) for warning in result.warnings],
        _plan=GraphPlan(graph, statement.sites, result.network) if result.HasField("network") else None,
        **_figures(result.progress),
        **(_breakdown(result.breakdown) if result.HasField("breakdown") else {}),
    )


def _breakdown(parts: pb.Breakdown) -> dict[str, float]:
    return {name: getattr(parts, name) for name in ("cost", "prize_collected", "prize_left_out", "profit")}


def _infeasibility(why: pb.Infeasibility, graph: Graph) -> Infeasibility:
    return Infeasibility(
        message=graph.translate(why.message),
        customers=[graph.nodes[node] for node in why.customers],
        bridge=graph.labels[why.bridge] if why.HasField("bridge") else None,
        cut_node=graph.nodes[why.cut_node] if why.HasField("cut_node") else None,
    )


def _statistics(statistics: pb.Statistics) -> dict[str, list[dict[str, Any]]]:
    return {
        table: [{column.name: getattr(row, column.name) for column in row.DESCRIPTOR.fields} for row in rows]
        for table, rows in ((name, getattr(statistics, name)) for name in ("times", "sizes", "counts"))
    }
