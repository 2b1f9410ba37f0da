"""Checks the values of keywords, and refuses a bad one in its keyword's name."""

import operator
import re
import reprlib
import sys
from collections.abc import Collection, Iterable
from typing import Any

_SHORT = reprlib.Repr()
_SHORT.maxstring = _SHORT.maxother = _SHORT.maxlong = 80


def show(value: object) -> str:
    """Returns a value as the caller would type it, cut short if it is long."""
    return _SHORT.repr(value.item() if is_a(value, "numpy", "generic") and hasattr(value, "item") else value)


def is_a(value: object, library: str, name: str) -> bool:
    """Tests for a class of an optional library without importing it: whoever holds such a value has done that."""
    return isinstance(value, getattr(sys.modules.get(library), name, ()))


def is_truth(value: object) -> bool:
    return isinstance(value, bool) or is_a(value, "numpy", "bool_")


def number(what: str, value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError, OverflowError):
        raise ValueError(f"{what} is {show(value)}; use a number") from None


def not_negative(keyword: str, value: Any) -> float:
    result = number(f"{keyword}=", value)
    if not result >= 0:
        raise ValueError(f"{keyword}= is {show(value)}; use 0 or more")
    return result


def whole(keyword: str, value: Any, least: int = 0, most: int = 2**31 - 1) -> int:
    try:
        result = operator.index(value)
    except TypeError:
        raise TypeError(f"{keyword}= is {show(value)}; use a whole number") from None
    if not least <= result <= most:
        raise ValueError(f"{keyword}= is {result}; use {least} to {most}")
    return result


def share(keyword: str, value: str) -> float:
    """Reads a text such as "30%" as the number of percent."""
    if not re.fullmatch(r"(\d+\.?\d*|\.\d+)%", value) or float(value[:-1]) > 100:
        raise ValueError(f"{keyword}= is {show(value)}; use a number, or a share from '0%' to '100%'")
    return float(value[:-1])


def truth(keyword: str, value: object) -> bool:
    if not is_truth(value) and value not in (0, 1):
        raise TypeError(f"{keyword}= is {show(value)}; use True or False")
    return bool(value)


def choice(keyword: str, value: object, choices: Collection[str]) -> str:
    if not isinstance(value, str) or value.lower() not in choices:
        raise ValueError(f"{keyword}= is {show(value)}; choose one of {', '.join(choices)}")
    return value.lower()


def words(keyword: str, value: object) -> list[str]:
    """Reads a list of names, or a text with commas between them."""
    if isinstance(value, str):
        return [word.strip() for word in value.split(",")]
    if not isinstance(value, Iterable):
        raise TypeError(f"{keyword}= is {show(value)}; use a list of names")
    return [str(word) for word in value]
