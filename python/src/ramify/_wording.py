"""Rewrites the solver's messages, which speak of flags and fields, so that they speak of keywords."""

import re

from ._request import Request

_RENAMED = {
    "cost": "weight",
    "stats": "statistics",
    "token_file": "token",
    "repair_start": "repair",
    "relative_gap": "gap",
    "time_limit_seconds": "time_limit",
    "disabled_techniques": "disable",
    "enabled_techniques": "enable",
}
_PHRASES = {
    ", or let 'ramify verify' list all that fails": "",
    "; let 'ramify verify' list all that fails": "",
    "send one in the authorization header": "give one as token=",
    "daemon's; check it": "daemon's; check token=",
    "--cost hops": "weight=None",
    "set options.repair_start": "add repair=True",
    "instance.graph.node_count": "the number of nodes",
    "instance.graph.edge_sources": "the list of edges",
    "instance.graph": "the graph",
}
_PLACEHOLDER = r"[A-Z][A-Z:]*"
_VALUE = (
    r"\d+(?:\.\d+)?|@X,Y|[\w-]+=[^\s;)]*[^\s;,.)]|\d\w+con|\d\w+sn|kct|kst|k?pcst|stp|nwst|mwcs"
    r"|possible|plane|lonlat|point|comma|distance|dcut|dflow"
)
_FLAG = re.compile(rf"(?<![^\s(])--([a-z][a-z-]*)(?: (?:({_PLACEHOLDER})|({_VALUE}))(?![\w-]))?")
_FIELD = re.compile(r"\b(?:options|instance)\.([a-z_]+)|^(root|k)(?=: )")


def in_keywords(message: str) -> str:
    """A flag that has no keyword stays as it is."""
    for phrase, plain in _PHRASES.items():
        message = message.replace(phrase, plain)
    message = re.sub(r"^Invalid value for option '(--[a-z-]+)'", r"\1", message)
    return _FLAG.sub(_flag, _FIELD.sub(_field, message))


def _keyword(name: str) -> str | None:
    name = name.replace("-", "_")
    name = _RENAMED.get(name, name)
    return name if name in Request.__dataclass_fields__ else None


def _field(match: re.Match[str]) -> str:
    keyword = _keyword(match[1] or match[2])
    return match[0] if keyword is None else f"{keyword}="


def _flag(match: re.Match[str]) -> str:
    keyword, value = _keyword(match[1]), match[3]
    if keyword is None:
        return match[0]
    if getattr(Request, keyword, None) is False:
        return f"{keyword}=True{match[0][2 + len(match[1]):]}"
    if value is None:
        return f"{keyword}="
    return f"{keyword}={value if re.fullmatch(r'[0-9.]+', value) else repr(value)}"
