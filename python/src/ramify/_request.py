"""All that a caller can say."""

import enum
import os
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal, TypeAlias

Path: TypeAlias = "str | os.PathLike[str]"
Nodes: TypeAlias = Iterable[Hashable]
NodeValues: TypeAlias = "Mapping[Any, float] | Iterable[float] | str"
Filter: TypeAlias = "str | Mapping[str, object]"


class Default(enum.Enum):
    """Stands for a keyword that is left out where None has a meaning of its own."""

    AUTO = enum.auto()

    def __repr__(self) -> str:
        return "auto"


@dataclass(frozen=True, eq=False)
class Request:
    """The graph is a NetworkX or OSMnx graph, an array with two node numbers in each row, a pandas table of edges, or
    the path of a file in any format that the command reads.

    What to find:
        problem: kct, kst, kpcst, stp, pcst, nwst, mwcs, 2econ, 2rsn, 2ncon, 2pcecon, 2rpcsn or 2pcncon.
            By default the other keywords decide.
        terminals, important: the nodes to connect, and those that need two disjoint paths.
        requirements: the same as 0, 1 or 2 for each node.
        prizes: what leaving a node out costs. A customer with a prize is optional, unless it is in must_serve.
        node_weights: what taking a node costs, or under mwcs what it is worth.
            These three are a dict, a Series, a node attribute's name, or for edge arrays an array.
        root, roots, dual_homing: the node to connect to, or several that are one backbone.
        k: the number of edges under kct, or of terminals under kst and kpcst; or a share such as "30%".

    The edges:
        weight: the attribute or column of the costs, a function (u, v, data), or None for 1 each.
        costs: one cost for each row of an array or a table.
        source, target: the columns of a table that hold the ends.
        directed: whether opposite rows of an array or a table are the two directions of one duct.

    How to search:
        time_limit, gap, absolute_gap: when to stop, in seconds and by the distance between solution and bound.
        start, repair: an earlier result or network to start from, and whether to mend it if it no longer fits.
        seed, threads, priority, fail_if_busy, incumbent_networks, components, disable, enable, formulation, preset,
        relaxation, statistics, audit: as in the manual.

    Where:
        server, token, tls, tls_ca, tls_cert, tls_key: a running daemon, in place of this process's own.

    For a file, the command's flags are keywords too: sites, rate, protect, output, report and the others.
    """

    graph: Any
    _: KW_ONLY

    problem: str | None = None
    terminals: Nodes | None = None
    important: "Nodes | Filter | None" = None
    requirements: "NodeValues | None" = None
    prizes: "NodeValues | None" = None
    node_weights: "NodeValues | None" = None
    must_serve: Nodes | None = None
    root: Hashable | None = None
    roots: Nodes | None = None
    dual_homing: bool = False
    k: int | str | None = None

    weight: Hashable | Callable[[Any, Any, Any], float | None] | None = Default.AUTO
    costs: Iterable[float] | None = None
    source: Hashable | None = None
    target: Hashable | None = None
    directed: bool | None = None

    time_limit: float | None = None
    gap: float | str = 0.0
    absolute_gap: float = 0.0
    start: Any = None
    repair: bool = False
    seed: int = 0
    threads: int | None = None
    priority: int = 0
    fail_if_busy: bool = False
    incumbent_networks: bool = True
    components: Iterable[str] = ()
    disable: Iterable[str] = ()
    enable: Iterable[str] = ()
    formulation: Literal["auto", "dcut", "dflow"] = "auto"
    preset: Literal["full", "plain"] = "full"
    relaxation: bool = False
    statistics: bool = False
    audit: Any = None

    server: str | None = None
    token: str | None = field(default=None, repr=False)
    tls: bool = False
    tls_ca: "Path | None" = None
    tls_cert: "Path | None" = None
    tls_key: "Path | None" = None

    nodes: "Path | None" = None
    sites: "Path | Iterable[Path] | None" = None
    buildings: bool = False
    require_all: Literal[1, 2] | None = None
    protect: Literal["full", "possible"] | None = None
    attach: Literal["drop", "node"] | None = None
    max_drop: float | None = None
    skip_unreachable: bool = False
    rate: float | None = None
    rates: "Path | None" = None
    drop_rate: float | None = None
    existing: "Filter | None" = None
    forbid: "Filter | None" = None
    layer: str | None = None
    crs: str | None = None
    highways: Iterable[str] | None = None
    snap: float | None = None
    join_crossings: bool = False
    columns: Mapping[str, str | int] | None = None
    encoding: str | None = None
    decimal: Literal["point", "comma"] | None = None
    coordinates: Literal["plane", "lonlat"] | None = None
    output: "Path | Iterable[Path] | None" = None
    report: "Path | None" = None

    def given(self, keyword: str) -> bool:
        """Tells whether a keyword has another value than its default."""
        value, default = getattr(self, keyword), getattr(Request, keyword)
        return value is not default and not (type(value) is type(default) and value == default)

    def refuse(self, keywords: Iterable[str], reason: str) -> None:
        """Raises if any of the keywords is given, since to ignore it would answer another question."""
        for keyword in keywords:
            if self.given(keyword):
                raise TypeError(f"{keyword}= {reason}")


FILE_KEYWORDS = (
    "nodes sites buildings require_all protect attach max_drop skip_unreachable rate rates drop_rate existing forbid"
    " layer crs highways snap join_crossings columns encoding decimal coordinates output report"
).split()
