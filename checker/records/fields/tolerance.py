"""A quantity with a tolerance, and how people write one."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from checker.errors import quoted
from checker.units import DecimalMark, Kind, split_number

_LONGEST = 200
_EVEN = re.compile(r"±|\+\s*/?\s*[-−–]")
# A sign that belongs to an exponent, as in 1e-05 or m s^-1, starts no deviation.
_SIGN = re.compile(r"(?<![0-9.][eE])(?<![\^*])(?<!^)[-+−–](?=\s*[.,]?[0-9])")
_UNSIGNED_ZERO = re.compile(r"/\s*(?=0(?![0-9.,]*[1-9]))")
_BRACKETED = re.compile(r"\((.*)\)\s*(.+)")
_FORMS = 'Write it as "140 ± 2 mm", "140 +1/-3 mm" or "140 mm ± 10 %".'


class Toleranced(float):
    """The nominal value, which carries its tolerance wherever it goes. Arithmetic on it gives plain numbers."""

    kind: Kind
    lower: float
    upper: float
    """This and `lower` are signed deviations: in SI, or in per cent if `relative`."""
    relative: bool

    def __new__(cls, nominal: float, kind: Kind, lower: float, upper: float, relative: bool) -> Toleranced:
        self = super().__new__(cls, nominal)
        self.kind, self.lower, self.upper, self.relative = kind, lower, upper, relative
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Toleranced, (float(self), self.kind, self.lower, self.upper, self.relative)

    @property
    def ends(self) -> tuple[float, float]:
        scale = abs(self) / 100 if self.relative else 1.0
        return self + self.lower * scale, self + self.upper * scale

    def about(self, nominal: float) -> Toleranced:
        """The same tolerance on another value."""
        return Toleranced(nominal, self.kind, self.lower, self.upper, self.relative)

    def spelt(self, nominal: str, unit: str, number: Callable[[float], str] = repr, factor: float = 1.0) -> str:
        """After the nominal value's digits, in a unit of `factor` times the SI one.

        >>> from checker.units import LENGTH
        >>> Toleranced(0.14, LENGTH, -0.003, 0.001, False).spelt("140", "mm", "{:g}".format, 0.001)
        '140 +1/-3 mm'
        """
        lower, upper = (side / (1.0 if self.relative else factor) for side in (self.lower, self.upper))
        signed = [f"{'-' if side < 0 else '+'}{number(abs(side))}" for side in (upper, lower)]
        band = f"± {number(abs(upper))}" if lower == -upper else "/".join(signed)
        if self.relative:
            return " ".join(filter(None, (nominal, unit, band, "%")))
        return f"({nominal} {band}) %" if unit == "%" else f"{nominal} {band} {unit}".rstrip()


Pick = Callable[[str, Toleranced], float]
"""From the name of a toleranced quantity, such as `orifices[2].diameter`, to the value that it shall take."""


class Written(NamedTuple):
    nominal: float
    unit: str
    deviations: tuple[float, float]
    """The lower and the upper, signed."""
    deviation_unit: str
    """Empty where it is the nominal value's."""


def split_tolerance(text: str, decimal: DecimalMark | None) -> Written | None:
    """None if the text holds no tolerance. Raises ValueError with a message for the user.

    >>> split_tolerance("140 +1/-3 mm", None), split_tolerance("160 N/mm ± 10 %", None).deviation_unit
    (Written(nominal=140.0, unit='mm', deviations=(-3.0, 1.0), deviation_unit=''), '%')
    """
    if len(body := text.strip()) > _LONGEST:
        return None
    outer = ""
    if bracketed := _BRACKETED.fullmatch(body):
        body, outer = bracketed[1].strip(), bracketed[2]
    if even := _EVEN.search(body):
        head, sides = body[: even.start()], [f"{sign}{body[even.end() :].strip()}" for sign in "-+"]
    else:
        body = re.sub(r"(?<=\s)0\s*/", "+0/", _UNSIGNED_ZERO.sub("/-", body))
        starts = [sign.start() for sign in _SIGN.finditer(body)]
        if not any(body[start] == "+" for start in starts):
            return None
        if len(starts) != 2:
            raise ValueError(f"{quoted(text)} needs a deviation each way. {_FORMS}")
        head, sides = body[: starts[0]], [body[starts[0] : starts[1]].rstrip("/ "), body[starts[1] :]]
        sides = [side[0].replace("–", "-") + side[1:].strip() for side in sides]
    nominal, unit = split_number(head, decimal)
    (first, first_unit), (second, last_unit) = (split_number(side, decimal) for side in sides)
    if last_unit.startswith("%"):
        last_unit, trailing = "%", last_unit[1:].strip()
        first_unit = first_unit[:1] if even else first_unit
    else:
        last_unit, trailing = (last_unit, "") if unit else ("", last_unit)
    if first_unit not in ("", last_unit or trailing) or len({unit, trailing, outer} - {""}) > 1:
        raise ValueError(f"{quoted(text)} mixes its units. {_FORMS}")
    return Written(nominal, unit or trailing or outer, (min(first, second), max(first, second)), last_unit)
