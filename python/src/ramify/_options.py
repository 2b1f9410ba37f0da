"""Turns the keywords that say how to search into the protocol's options."""

from . import _enums, _values
from . import _messages as pb
from ._request import Request


def options(request: Request) -> pb.Options:
    """Returns all the options but the networks, which only the input can name."""
    gap = _values.share("gap", request.gap) / 100 if isinstance(request.gap, str) else request.gap
    message = pb.Options(
        relative_gap=_values.not_negative("gap", gap),
        absolute_gap=_values.not_negative("absolute_gap", request.absolute_gap),
        seed=_values.whole("seed", request.seed, -(2**63), 2**63 - 1),
        threads=0 if request.threads is None else _values.whole("threads", request.threads),
        components=_values.words("components", request.components),
        incumbent_networks=_values.truth("incumbent_networks", request.incumbent_networks),
        disabled_techniques=_values.words("disable", request.disable),
        enabled_techniques=_values.words("enable", request.enable),
        relaxation=_values.truth("relaxation", request.relaxation),
        priority=_values.whole("priority", request.priority, -(2**31)),
        fail_if_busy=_values.truth("fail_if_busy", request.fail_if_busy),
        statistics=_values.truth("statistics", request.statistics),
        repair_start=_values.truth("repair", request.repair),
    )
    if request.time_limit is not None:
        message.time_limit_seconds = _values.not_negative("time_limit", request.time_limit)
    for enum, default in (("Formulation", "auto"), ("Preset", "full")):
        keyword = enum.lower()
        name = _values.choice(
            keyword, getattr(request, keyword), [default, *map(str.lower, _enums.names(enum).values())]
        )
        if name != default:
            setattr(message, keyword, _enums.number(enum, name))
    if request.repair and request.start is None:
        raise ValueError("repair=True needs a network to repair; give one as start=")
    return message
