"""The value of something that is absent or cannot be computed.

An `Unknown` flows through arithmetic like NaN, and gathers on its way every field that would supply it. So one
evaluation of a formula gives either its number or the whole list of what to add.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NoReturn

Ways = tuple[tuple[str, ...], ...]
"""Alternatives, each a set of fields that together would supply the value."""

_MOST_WAYS = 8


@dataclass(frozen=True, slots=True)
class Unknown:
    ways: Ways = ()
    error: str | None = None
    """Why it cannot be computed. This outranks anything absent."""

    def __and__(self, other: Any) -> Unknown:
        """What is unknown of a result that needs both."""
        if other.__class__ is not Unknown or other is self or self.error:
            return self
        return other if other.error else _both(self.ways, other.ways)

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __and__
    __truediv__ = __rtruediv__ = __pow__ = __rpow__ = __and__

    def __neg__(self) -> Unknown:
        return self

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")


class Missing(Exception):
    """Raised by a metric that lacks an input. Each argument is one way to supply it: a field, or several together.

    >>> Missing("curve", ["exponent", "coefficient"]).unknown.ways
    (('curve',), ('exponent', 'coefficient'))
    """

    def __init__(self, *ways: str | Iterable[str]) -> None:
        self.unknown = Unknown(_fewest(tuple((way,) if isinstance(way, str) else tuple(way) for way in ways)))


def unknown_among(values: Iterable[Any]) -> Unknown | None:
    found = None
    for value in values:
        if value.__class__ is Unknown:
            found = value if found is None else found & value
    return found


@lru_cache(maxsize=4096)
def _both(first: Ways, second: Ways) -> Unknown:
    return Unknown(_fewest(tuple(tuple(dict.fromkeys(a + b)) for a in first for b in second)))


@lru_cache(maxsize=4096)
def _fewest(ways: Ways) -> Ways:
    """Without the ways that ask for all that another does, and more."""
    distinct = {frozenset(way): way for way in ways}
    return tuple(way for key, way in distinct.items() if not any(other < key for other in distinct))[:_MOST_WAYS]
