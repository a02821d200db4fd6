"""Fields that hold a day of the calendar."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from checker.errors import quoted
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.sorts import Sort

_DAY = Sort("a date")

_TIME = r"(?:[T ]\d\d?:\d\d[\d:.,]*\s?(?:Z|[-+][\d:]+)?)?"
_YEAR_FIRST = re.compile(rf"(\d{{4}})[-/.] ?(\d\d?)[-/.] ?(\d\d?)\.?{_TIME}")
_YEAR_LAST = re.compile(rf"(\d\d?)([-/.])(\d\d?)\2(\d{{4}}){_TIME}")
_NAMED_MONTH = re.compile(r"(?:(\d\d?)[-. ]*([a-z]{3,9})|([a-z]{3,9})\.? (\d\d?))[-,. ]+(\d{4})")
_MONTHS = "january february march april may june july august september october november december"


def read_day(raw: Any) -> date:
    """A date and time is read as its date. Raises ValueError with a message for the user.

    >>> read_day("2031-03-25 14:00").day, read_day("05.03.2031").day, read_day("3/25/2031").day
    (25, 5, 25)
    >>> str(read_day("5 Mar 2031")), str(read_day("September 5, 2031"))
    ('2031-03-05', '2031-09-05')
    """
    text = str(raw).strip() if isinstance(raw, str | date) else ""
    year = month = day = 0
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, found.groups())
    elif found := _YEAR_LAST.fullmatch(text):
        day, month, year = int(found[1]), int(found[3]), int(found[4])
        if found[2] != "." and day != month and max(day, month) <= 12:
            readings = f"{year}-{month:02}-{day:02} or {year}-{day:02}-{month:02}"
            raise ValueError(f"{quoted(raw)} could be {readings}. Write it as one of those.")
        if found[2] != "." and month > 12:
            day, month = month, day
    elif found := _NAMED_MONTH.fullmatch(text.lower()):
        day, year = int(found[1] or found[4]), int(found[5])
        month = next((n for n, name in enumerate(_MONTHS.split(), 1) if name.startswith(found[2] or found[3])), 0)
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"{quoted(raw)} is not a date. Write it in the form 2031-03-25.") from None


class Day(Spec):
    @property
    def type(self) -> Sort:
        return _DAY

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        return read_day

    def write(self, value: date) -> str:
        return value.isoformat()

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "format": "date"}


def day(description: str) -> Any:
    return Day(description=description).field()
