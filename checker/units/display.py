"""Values as people read them."""

from __future__ import annotations

import math

from checker.units.kinds import Kind, UnitSystem

_DIGITS = 4
_MOST_DIGITS = 12


def figure(number: float, digits: int = _DIGITS) -> str:
    """A number to so many significant digits, with its whole part kept and no trailing zeros.

    >>> figure(7504.65), figure(0.13500001), figure(123456.7), figure(5.35837e-08)
    ('7505', '0.135', '123457', '5.358e-08')
    """
    if number == 0 or not 1e-4 <= abs(number) < 1e9:
        return f"{number + 0.0:.{digits}g}"
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def with_unit(number: str, symbol: str) -> str:
    return f"{number}{symbol}" if symbol in ("", "°") else f"{number} {symbol}"


def show(value: float, kind: Kind, system: UnitSystem = "si", digits: int = _DIGITS) -> str:
    """
    >>> from checker.units import FORCE, LENGTH
    >>> show(22072.5, FORCE), show(0.0635, LENGTH, "us")
    ('22.07 kN', '2.5 in')
    """
    symbol, unit = kind.display(value, system)
    return with_unit(figure(unit.from_si(value), digits), symbol)


def show_pair(value: float, limit: float, kind: Kind, system: UnitSystem = "si") -> tuple[str, str]:
    """A value and its limit in one unit, with digits enough that two that differ never look the same.

    >>> from checker.units import LENGTH
    >>> show_pair(0.1725, 0.172544, LENGTH)
    ('172.5 mm', '172.54 mm')
    """
    symbol, unit = kind.display(limit or value, system)
    first, second = unit.from_si(value), unit.from_si(limit)
    digits = _DIGITS
    if not math.isclose(value, limit, rel_tol=1e-9):
        while digits < _MOST_DIGITS and figure(first, digits) == figure(second, digits):
            digits += 1
    return with_unit(figure(first, digits), symbol), with_unit(figure(second, digits), symbol)


def show_margin(margin: float | None) -> str:
    """A margin in per cent. An unmet one keeps its minus sign however small it is.

    >>> show_margin(0.037), show_margin(0.0), show_margin(-0.00026), show_margin(-1e-9), show_margin(12.5)
    ('+3.7 %', '0 %', '-0.03 %', '-0.01 %', '+1250 %')
    """
    if margin is None:
        return ""
    percent = 100 * margin
    if percent == 0:
        return "0 %"
    if abs(percent) < 0.1:
        return f"{min(percent, -0.01) if percent < 0 else percent:+.2f} %"
    return f"{percent:+.{1 if abs(percent) < 100 else 0}f} %" if abs(percent) < 1e6 else f"{percent:+.0e} %"
