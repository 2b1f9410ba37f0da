"""Turns keywords into the flags of `ramify solve`."""

import csv
import json
import math
import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from .. import _values
from .._node_keywords import by_node, listed, requirement, roots_of
from .._options import options
from .._request import FILE_KEYWORDS, Default, Request
from .._result import Result
from .plan import FilePlan

_PATHS = ("nodes", "sites", "rates", "output", "report", "tls_ca", "tls_cert", "tls_key")
_FILTERS = ("important", "existing", "forbid")
_OTHERS = "problem k dual_homing repair formulation preset relaxation server tls tls_ca tls_cert tls_key".split()


def flags(request: Request, folder: Path) -> list[str]:
    """Returns the flags, and writes into a folder the files that stand for values in memory."""
    request.refuse(["costs", "directed"], "is for arrays and tables; a file has weight=")
    pairs = [*_search(request), *_edges(request), *_node_table(request, folder), *_networks(request, folder)]
    pairs += [("root", str(root)) for root in roots_of(request)]
    for keyword in (*FILE_KEYWORDS, *_OTHERS, *(["important"] if _is_filter(request.important) else [])):
        if request.given(keyword):
            pairs += [(keyword, text) for text in _texts(keyword, getattr(request, keyword))]
    return ["--" + name.replace("_", "-") + ("" if text is None else f"={text}") for name, text in pairs]


def path_of(keyword: str, value: Any) -> str:
    if not isinstance(value, (str, os.PathLike)):
        raise TypeError(f"{keyword}= is of the type {type(value).__name__}; use a file's path")
    return os.path.expanduser(value)


def _is_filter(value: object) -> bool:
    return isinstance(value, (str, Mapping))


def _several(value: Any) -> list[Any]:
    many = isinstance(value, Iterable) and not isinstance(value, str) and not _values.is_a(value, "pandas", "DataFrame")
    return list(value) if many else [value]


def _joined(keyword: str, values: Iterable[object]) -> str:
    texts = [str(value) for value in values]
    if any("," in text for text in texts):
        raise ValueError(f"{keyword}= has a comma within one of {_values.show(texts)}; give each value by itself")
    return ",".join(texts)


def _texts(keyword: str, value: Any) -> list[str | None]:
    """Returns a value for each time that a keyword's flag is given; None is for a flag that takes none."""
    if getattr(Request, keyword) is False:
        return [None] if _values.truth(keyword, value) else []
    if keyword in _PATHS:
        return [path_of(keyword, path) for path in _several(value)]
    if keyword in (*_FILTERS, "columns") and isinstance(value, Mapping):
        return [f"{key}={_joined(keyword, _several(values))}" for key, values in value.items()]
    return [str(one) for one in _several(value)]


def _search(request: Request) -> Iterator[tuple[str, str | None]]:
    checked = options(request)
    if checked.HasField("time_limit_seconds") and math.isfinite(checked.time_limit_seconds):
        yield "time_limit", repr(checked.time_limit_seconds)
    yield "gap", repr(min(checked.relative_gap, 1e300))
    yield "absolute_gap", repr(min(checked.absolute_gap, 1e300))
    yield "seed", str(checked.seed)
    yield "priority", str(checked.priority)
    if checked.fail_if_busy:
        yield "fail_if_busy", None
    yield "threads", str(checked.threads)
    yield from (("components", name) for name in checked.components)
    yield from (("disable", name) for name in checked.disabled_techniques)
    yield from (("enable", name) for name in checked.enabled_techniques)
    if checked.statistics:
        yield "stats", None


def _edges(request: Request) -> Iterator[tuple[str, str | None]]:
    if callable(request.weight):
        raise TypeError("weight= is a function, which is for graphs; for a file, name an attribute")
    if request.weight is not Default.AUTO:
        yield "cost", "hops" if request.weight is None else str(request.weight)
    for meaning, keyword in (("from", "source"), ("to", "target")):
        if request.given(keyword):
            yield "columns", f"{meaning}={_joined(keyword, [getattr(request, keyword)])}"


def _node_table(request: Request, folder: Path) -> Iterator[tuple[str, str | None]]:
    """The keywords that name nodes become a node table."""
    rows: defaultdict[str, dict[str, object]] = defaultdict(dict)
    for keyword, column in (("requirements", "requirement"), ("prizes", "prize"), ("node_weights", "weight")):
        values = by_node(getattr(request, keyword))
        if values is None:
            request.refuse([keyword], "must be a dict for a file; name a column as in columns={'prize': 'value'}")
        for node, value in (values or {}).items():
            if keyword == "requirements":
                rows[str(node)][column] = requirement(node, value)
            else:
                text = repr(_values.number(f"{keyword}= of node {_values.show(node)}", value))
                rows[str(node)][column] = text.replace(".", ",") if request.decimal == "comma" else text
    important = None if _is_filter(request.important) else request.important
    for node in listed("terminals", request.terminals):
        rows[str(node)]["requirement"] = rows[str(node)].get("requirement") or "1+"
    for node in listed("important", important):
        rows[str(node)]["requirement"] = 2
    for node in listed("must_serve", request.must_serve):
        rows[str(node)]["must serve"] = "yes"
    if rows:
        request.refuse(["nodes"], "cannot be combined with keywords that list nodes; put those into its table")
        columns = ["id", *dict.fromkeys(column for row in rows.values() for column in row)]
        with open(folder / "nodes.csv", "w", encoding="utf-8-sig", newline="") as file:
            table = csv.DictWriter(file, columns, quoting=csv.QUOTE_ALL)
            table.writeheader()
            table.writerows({"id": name, **row} for name, row in rows.items())
        yield "nodes", file.name


def _networks(request: Request, folder: Path) -> Iterator[tuple[str, str | None]]:
    for keyword in ("start", "audit"):
        value = getattr(request, keyword)
        if isinstance(value, Result):
            if not isinstance(value._plan, FilePlan):
                raise ValueError(f"{keyword}= is a result that has no network, or that is not of a file")
            document = {"nodes": value.nodes, "edges": value.edges, "links": value.network}
            value = folder / f"{keyword}.json"
            value.write_text(json.dumps(document))
        if value is not None:
            yield keyword, path_of(keyword, value)
