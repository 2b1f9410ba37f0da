"""The protocol's enums by name."""

from typing import Any

from . import _messages as pb


def number(enum: str, name: str) -> Any:
    """Returns the number of a value, such as that of "kct" in "Problem"."""
    return pb.Event.DESCRIPTOR.file.enum_types_by_name[enum].values_by_name[f"{enum}_{name}".upper()].number


def names(enum: str) -> dict[int, Any]:
    """Returns the name of each value but the unspecified one, without the prefix that they share."""
    unspecified, *values = pb.Event.DESCRIPTOR.file.enum_types_by_name[enum].values
    prefix = unspecified.name.removesuffix("UNSPECIFIED")
    return {value.number: value.name.removeprefix(prefix) for value in values}
