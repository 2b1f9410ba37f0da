"""Chooses the problem that the keywords suggest, and knows which of them each problem uses."""

from .. import _enums
from .._request import Request
from .._values import choice
from .graph import Graph
from .sites import Sites

WITH_K = ("kct", "kst", "kpcst")


def is_survivable(problem: str) -> bool:
    return problem.startswith("2")


def has_optional_customers(problem: str) -> bool:
    return "pc" in problem and problem not in WITH_K


def choose(request: Request, graph: Graph, sites: Sites) -> str:
    """Data that a named problem does not use gets a note. A problem that is only suggested must use all of it."""
    if request.problem is None:
        problem = _suggest(request, graph, sites)
    else:
        problem = choice("problem", request.problem, [name.lower() for name in _enums.names("Problem").values()])
    if request.k is not None and problem not in WITH_K:
        raise ValueError(f"k= has no meaning for {problem}; leave it out, or choose kct, kst or kpcst")
    customers = any(sites.requirements.values())
    ignored = {
        "the customers": customers and problem in ("kct", "mwcs"),
        "the second path of important customers": 2 in sites.requirements.values() and not is_survivable(problem),
        "prizes=": any(sites.prizes.values()) and "pc" not in problem,
        "node_weights=": any(sites.weights.values()) and problem not in ("kct", "nwst", "mwcs"),
        "must_serve=": bool(sites.must_serve) and problem in (*WITH_K, "mwcs"),
        "dual_homing=": request.dual_homing and not is_survivable(problem),
        "the costs of the edges": problem == "mwcs" and graph.has_costs and any(graph.costs),
    }
    if unused := " and ".join(what for what, applies in ignored.items() if applies):
        if request.problem is None:
            raise ValueError(f"the keywords suggest {problem}, which ignores {unused}; to accept that, give problem=")
        graph.notes.append(f"{problem} ignores {unused}")
    return problem


def _suggest(request: Request, graph: Graph, sites: Sites) -> str:
    prizes = request.prizes is not None
    customers = any(map(request.given, ("terminals", "important", "requirements", "must_serve")))
    if request.k is not None:
        return "kpcst" if prizes else "kst" if customers else "kct"
    if 2 in sites.requirements.values():
        if len(sites.roots) > 1:
            return "2rpcsn" if prizes else "2rsn"
        return "2pcncon" if prizes else "2ncon"
    if prizes:
        return "pcst"
    if request.node_weights is not None:
        return "nwst" if customers else "mwcs"
    if customers:
        return "stp"
    raise ValueError(
        "there is nothing to connect; give terminals=, important= or prizes=, or k= for a k-cardinality tree"
    )
