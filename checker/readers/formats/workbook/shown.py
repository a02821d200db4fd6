"""A number as its cell's format shows it."""

from __future__ import annotations

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"([^"]*)"?|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|((?i:general)|[eE][-+]|.)', re.DOTALL)
_PLACES = ("0", "#", "?")
_LONGEST_CODE = 255
_WIDE = Context(prec=1000, rounding=ROUND_HALF_UP)


class Shown(float):
    """As a float, it is the number that is stored: 1 for a cell that shows 100 %."""

    __slots__ = ("amount", "text", "unit")

    text: str
    amount: float
    """The number that is shown, unrounded: 100."""
    unit: str
    """What follows it, which may be a unit: %."""


def shown(value: float, text: str, unit: str, power: int = 0) -> Shown:
    """`power` is the power of ten by which the format scales the value."""
    cell = Shown(value)
    cell.text, cell.unit = text, unit
    cell.amount = float(Decimal(repr(value)).scaleb(power)) if power else value
    return cell


class _Section(NamedTuple):
    whole: tuple[tuple[str, bool], ...]
    """Each piece before the decimal point, and whether it is a place for a digit."""
    fraction: str
    suffix: str
    power: int
    grouped: bool


def formatted(value: float, code: str) -> float:
    r"""`Shown` if the format is one of digits, else the value itself.

    >>> [formatted(*cell).text for cell in [(4711002, r"0000\-0000"), (12.1, "0.00"), (7, '"B-"000'), (0.145, "0%")]]
    ['0471-1002', '12.10', 'B-007', '15%']
    >>> cell = formatted(22500, '#,##0.0," kN"')
    >>> cell.text, cell.amount, cell.unit
    ('22.5 kN', 22.5, 'kN')
    """
    section = _section(code)
    if section is None or not abs(value) < 1e100:
        return value
    number = abs(Decimal(f"{value:.15g}").scaleb(section.power))
    rounded = _WIDE.quantize(number, Decimal(1).scaleb(-len(section.fraction)))
    digits, _, fraction = f"{rounded:f}".partition(".")
    fraction = fraction.rstrip("0").ljust(len(section.fraction.rstrip("#?")), "0")
    places = [position for position, (_, is_place) in enumerate(section.whole) if is_place]
    digits = digits.lstrip("0").zfill(sum(section.whole[position][0] == "0" for position in places))
    pieces = ["" if is_place else piece for piece, is_place in section.whole]
    if section.grouped:
        digits = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", digits)
    for position in reversed(places[1:]):
        digits, pieces[position] = digits[:-1], digits[-1:]
    pieces[places[0]] = digits
    text = "-" * (value < 0) + "".join(pieces) + (fraction and f".{fraction}") + section.suffix
    return shown(value, text.strip(), section.suffix.strip(), section.power)


def is_plain(code: str) -> bool:
    return _section(code) is None


@lru_cache(maxsize=1024)
def _section(code: str) -> _Section | None:
    """The format's first section, which is that of positive numbers. None for General, text and dates."""
    tokens: list[tuple[str, bool]] = []
    for quoted, escaped, currency, sign in _TOKEN.findall(code[:_LONGEST_CODE]):
        if sign == ";":
            break
        if sign.lower() == "general":
            tokens += [(each, True) for each in "0.##########"]
        elif sign.lower() in ("y", "m", "d", "h", "s", "e+", "e-", "@") and not re.search("(?i)[0#] ?[a-z]+$", code):
            return _section("0.##########%") if "%" in code else None
        else:
            tokens.append((quoted or escaped or currency or sign, bool(sign)))
    places = [position for position, (token, live) in enumerate(tokens) if live and token in _PLACES]
    if not places or code.lower() == "general":
        return None
    number, rest = tokens[: places[-1] + 1], tokens[places[-1] + 1 :]
    point = number.index((".", True)) if (".", True) in number else len(number)
    whole = [(token, live and token in _PLACES) for token, live in number[:point] if (token, live) != (",", True)]
    return _Section(
        tuple(whole if places[0] < point else [*whole, ("#", True)]),
        "".join(token for token, live in number[point:] if live and token in _PLACES),
        "%" if ("%", True) in number else "".join(token for token, live in rest if not live or token not in ",."),
        2 * (("%", True) in tokens) - 3 * rest.count((",", True)),
        (",", True) in number,
    )
