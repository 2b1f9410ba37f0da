"""What a job has found."""

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from ._drawing import Sketch, draw


class Plan(Protocol):
    """A solution in the terms of the input that it came from."""

    @property
    def nodes(self) -> Any:
        ...

    @property
    def edges(self) -> Any:
        ...

    @property
    def network(self) -> Any:
        ...

    def sketch(self) -> Sketch:
        ...


@dataclass(frozen=True)
class Infeasibility:
    """Why no solution exists."""

    message: str
    customers: list[Hashable]
    """All the customers that cannot be served."""
    bridge: Any
    """The edge that all paths of the first of them cross, named as in Result.edges, or None."""
    cut_node: Hashable | None
    """The node that all its paths cross, or None."""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Result:
    """Where a job stands: at its end, or at one event of a stream. A notebook shows it as a drawing."""

    kind: Literal["started", "queued", "running", "incumbent", "bound", "result"] = "started"
    """What has just happened. Only the last event of a job is a "result"."""
    status: Literal["OPTIMAL", "FEASIBLE", "INFEASIBLE", "UNKNOWN"] = "UNKNOWN"
    stop_reason: str | None = None
    """Why the job ended, such as "COMPLETED", "TIME_LIMIT", "GAP_LIMIT" or "INTERRUPTED"."""
    problem: str | None = None
    objective: float = math.inf
    """The value of the best solution; infinite while there is none."""
    lower_bound: float = -math.inf
    """No solution is better than this."""
    gap: float = math.inf
    """The distance between those two, over the larger of their sizes; infinite unless both are known."""
    seconds: float = 0.0
    source: str | None = None
    """The component that found the solution, or in a "bound" event the bound."""
    cost: float | None = None
    """The objective is cost + prize_left_out. These four are known at the end."""
    prize_collected: float | None = None
    prize_left_out: float | None = None
    profit: float | None = None
    infeasibility: Infeasibility | None = None
    relaxation: float | None = None
    statistics: dict[str, list[dict[str, Any]]] | None = None
    sites: list[dict[str, Any]] | None = None
    """For a file, a row for each site, served or not."""
    notes: list[str] = field(default_factory=list)
    """How the input was understood."""
    warnings: list[str] = field(default_factory=list)
    _plan: Plan | None = None

    @property
    def nodes(self) -> Any:
        """The nodes of the best solution as a list, or for edge arrays as an array. None without a solution."""
        return None if self._plan is None else self._plan.nodes

    @property
    def edges(self) -> Any:
        """Its edges: (u, v) or (u, v, key) of a graph, row numbers of an array or a file, or a table's index labels."""
        return None if self._plan is None else self._plan.edges

    @property
    def network(self) -> Any:
        """The solution in the input's own type: a graph, or the rows of an array or a table; for a file, dicts."""
        return None if self._plan is None else self._plan.network

    def _summary(self) -> str:
        if self.infeasibility:
            return f"{self.status}: {self.infeasibility.message}"
        figures = [
            f"{name} {value:{style}}"
            for name, value, style in (
                ("objective", self.objective, ".10g"),
                ("lower bound", self.lower_bound, ".10g"),
                ("gap", self.gap, ".2%"),
            )
            if math.isfinite(value)
        ]
        return ", ".join([self.status, *figures])

    def __repr__(self) -> str:
        return f"<ramify {self.kind} at {self.seconds:.3f} s: {self._summary()}>"

    def _repr_svg_(self) -> str | None:
        return None if self._plan is None else draw(self._plan.sketch(), f"{self.problem}: {self._summary()}")
