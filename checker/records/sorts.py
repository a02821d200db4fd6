"""The types of values that are not numbers. A number's type is its `Kind`."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.units import Kind


class Figure(NamedTuple):
    """A named number for a report, in SI."""

    name: str
    value: float | tuple[float, ...]
    kind: Kind
    description: str = ""


@dataclass(frozen=True)
class Sort:
    name: str
    """With its article, for messages."""
    figures: Callable[[Any], Iterable[Figure]] | None = None
    """What a report lists when a pack holds such a value under a `let` name."""


ValueType = Kind | Sort

YES_NO = Sort("a yes/no fact")
TEXT = Sort("a text")
LIST = Sort("a list")
SERIES = Sort("a series")
PLOT = Sort("a plot")
TABLE = Sort("a table")
