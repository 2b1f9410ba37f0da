"""Reads the shapes in which a caller lists nodes, or gives them values."""

from collections.abc import Hashable, Iterable, Mapping
from numbers import Real
from typing import Any

from ._request import Request
from ._values import is_a, is_truth, show


def listed(keyword: str, nodes: Any, node_count: int | None = None) -> list[Any]:
    """Reads a collection of nodes. A Series of truth values selects from its index."""
    if nodes is None:
        return []
    if isinstance(nodes, (str, bytes, dict)) or not isinstance(nodes, Iterable) or is_a(nodes, "pandas", "DataFrame"):
        advice = "for a value by node, use requirements= or prizes=" if isinstance(nodes, dict) else "even for one"
        raise TypeError(f"{keyword}= is {show(nodes)}; use a list of nodes ({advice})")
    values = list(nodes)
    if is_a(nodes, "pandas", "Series") and all(map(is_truth, values)):
        return [node for node, chosen in zip(getattr(nodes, "index"), values) if chosen]
    could_be_mask = len(values) == node_count or hasattr(nodes, "__array__")
    if could_be_mask and all(map(_is_bit, values)) and len(set(values)) < len(values):
        raise ValueError(
            f"{keyword}= has only the numbers 0 and 1, with repeats; if it is a mask, give truth values, as with"
            " .astype(bool); if it lists nodes, name each once"
        )
    return values


def _is_bit(value: object) -> bool:
    return isinstance(value, Real) and not is_truth(value) and value in {0, 1}


def by_node(values: Any) -> Mapping[Any, Any] | None:
    """Reads a mapping, or a Series without its blanks. Returns None for anything else."""
    if is_a(values, "pandas", "Series"):
        known = values.dropna()
        if not known.index.is_unique:
            raise ValueError(f"a Series has several values for node {show(known.index[known.index.duplicated()][0])}")
        return dict(known.items())
    return values if isinstance(values, Mapping) else None


def roots_of(request: Request, node_count: int | None = None) -> list[Any]:
    if not isinstance(request.root, Hashable):
        raise TypeError(f"root= is {show(request.root)}; give one node, or several as roots=")
    return ([] if request.root is None else [request.root]) + listed("roots", request.roots, node_count)


def requirement(node: object, value: Any) -> int:
    if str(value) not in ("0", "1", "2", "0.0", "1.0", "2.0", "False", "True"):
        raise ValueError(f"requirements= has {show(value)} for node {show(node)}; use 0, 1 or 2")
    return int(float(value))
