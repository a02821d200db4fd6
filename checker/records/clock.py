"""The day on which a design is judged."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date

JUDGED_ON = "judged_on"
"""The name under which a type's metrics take that day. A result records it if a rule has read it."""

_day: ContextVar[date | None] = ContextVar("day", default=None)


def judged_on() -> date:
    """By the clock. No record and no setting can move it, or a lapsed document could be made to count again."""
    return _day.get() or date.today()


@contextmanager
def judging_on(day: date | None) -> Iterator[None]:
    """For repeating a stored result."""
    token = _day.set(day)
    try:
        yield
    finally:
        _day.reset(token)
