"""What a cell can hold, beside plain data."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from checker.readers.formats.workbook.shown import Shown
from checker.records.alike import Joined
from checker.records.keys import squash

EMPTY = frozenset(("", "null", "NULL"))
DASHES = EMPTY | {"-", "–", "—", "--", "n/a", "N/A", "n.a."}
"""These say "does not apply", so they must not bring in a default."""

PIECES = frozenset(("", "-", "1", "unit", "units", "unit(s)", "each", "ea", "piece", "pieces", "pc", "pcs", "stück"))
"""What stock systems give as the unit of a count."""

_NUMBER = re.compile(
    r"[-+−]?[.,]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?(?:\s?(?:[±+][-+/−0-9., ]+)?[^\s0-9.,:/-][^\s,;]{0,5})?"
)
_SHARE = re.compile(r"(?:±|\+|/\s*[-−])[-+/−0-9.,\s]*%")
_UNIT_SIGN = re.compile(r"""[^\W\d_eE]|[eE](?![-+]?\d)|["”″'′%°]""")


class Filled(Joined):
    """A column of texts that need no tidying: each is stripped, holds no quote and is none of the `DASHES`."""


@dataclass(slots=True)
class Measured:
    """A value whose unit stands beside it."""

    value: Any
    unit: str

    def __str__(self) -> str:
        return f"{as_text(self.value)} {self.unit}"


@dataclass(frozen=True, slots=True)
class Faulty:
    """It makes its record invalid, unless the map skips that."""

    message: str


@dataclass(frozen=True, slots=True)
class Several:
    """The rows of one part differ in this column."""

    values: tuple[Any, ...]

    def __str__(self) -> str:
        return "; ".join(map(as_text, self.values))


def as_text(cell: Any) -> str:
    """
    >>> as_text(42.0), as_text('="007"')
    ('42', '007')
    """
    if cell.__class__ is str and cell[:1] != "=":
        return cell.strip()
    if isinstance(cell, Shown):
        return cell.text
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = "" if cell is None else str(cell).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def spellings(cell: Any) -> tuple[str, ...]:
    """The forms in which a map may list a cell: as it is shown, and as it is stored."""
    if isinstance(cell, Measured):
        return (*spellings(cell.value), squash(str(cell)))
    if isinstance(cell, dict | list):
        return ()
    text = squash(as_text(cell))
    return (text, as_text(float(cell))) if isinstance(cell, Shown) else (text,)


def as_attribute(cell: Any) -> Any:
    if isinstance(cell, Shown):
        return (
            cell.text
            if cell.unit == "%" or re.match(r"0[0-9]|.*[0-9]-[0-9]|[A-Za-z]+-?[0-9]+$", cell.text)
            else float(cell)
        )
    if isinstance(cell, Measured):
        return as_attribute(cell.value) if cell.unit.casefold() in PIECES else str(cell)
    if isinstance(cell, Several):
        return list(map(as_attribute, cell.values))
    return cell


def is_number(cell: Any) -> bool:
    """With or without a unit.

    >>> [is_number(cell) for cell in (2, "1,5", "140 mm", "14.12.2026 10:30", "2026-12-14", "3 parts of 4", True)]
    [True, True, True, False, False, False, False]
    """
    if isinstance(cell, str):
        return len(cell) < 40 and bool(_NUMBER.fullmatch(cell.strip())) and cell.count(".") < 2
    return isinstance(cell, int | float | Measured) and not isinstance(cell, bool)


def has_unit(text: str) -> bool:
    """The percent sign of a tolerance is none.

    >>> [has_unit(text) for text in ("140", "1.4e2", "160 ± 10 %", '5.5"', "0.12 m", "80 %", "160 N/mm ± 10 %")]
    [False, False, False, True, True, True, True]
    """
    return bool(_UNIT_SIGN.search(_SHARE.sub("", text) if "%" in text else text))
