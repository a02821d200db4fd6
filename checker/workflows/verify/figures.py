"""Whether two accounts agree, and whether a printed figure is a stored one, in whatever unit and to whatever digit."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from checker.units import kind_of_unit

# Another machine's mathematics library may round the last digits of a simulation otherwise.
_TOLERANCE = 1e-6
_COARSEST = 0.005
_FIGURE = re.compile(r"(?<![\w.])(-?[0-9]+(?:\.[0-9]+)?(?:e[-+]?[0-9]+)?) ?([^\s,;()]*)")


def first_difference(ours: Any, theirs: Any) -> list[str] | None:
    """The path to it, if there is one. Of an object, only our keys are compared."""
    if isinstance(ours, Mapping) and isinstance(theirs, dict):
        pairs = [(str(key), item, theirs.get(key)) for key, item in ours.items()]
    elif isinstance(ours, list | tuple) and isinstance(theirs, list) and len(ours) == len(theirs):
        names = [str(item.get("id", n)) if isinstance(item, dict) else str(n) for n, item in enumerate(ours, 1)]
        pairs = list(zip(names, ours, theirs, strict=True))
    elif isinstance(ours, float) and isinstance(theirs, float):
        return None if math.isclose(ours, theirs, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2) else []
    else:
        return None if ours == theirs else []
    for name, one, other in pairs:
        if (where := first_difference(one, other)) is not None:
            return [name, *where]
    return None


@dataclass(frozen=True, eq=False)
class Printed:
    """Equal to a text that holds these values in SI, rounded, and no other figure.

    >>> [Printed([0.135], "m") == text for text in ("≥ 135 mm", "5.315 in", "134 mm", "135 g", "0.1 m", "?")]
    [True, True, False, False, False, False]
    """

    values: list[float]
    unit: str

    def __eq__(self, text: object) -> bool:
        found = _FIGURE.findall(str(text).replace("−", "-"))
        return len(found) == len(self.values) and all(
            _rounds_to(number, spelling, [value], self.unit)
            for (number, spelling), value in zip(found, self.values, strict=True)
        )


def is_stated(text: str, stored: Any) -> bool:
    """Whether it is a record's number, or its quantity such as "0.14 m"."""
    number, _, unit = str(stored).partition(" ")
    return bool(_FIGURE.fullmatch(f"{number} ")) and Printed([float(number)], unit or "1") == text


def is_margin(text: str, margin: float) -> bool:
    """Its sign is kept however small it is."""
    number = Decimal(text.replace("−", "-").removesuffix("%"))
    return (number < 0) == (margin < 0) and abs(float(number) - 100 * margin) <= max(_half_digit(number), 0.01)


def stray_figure(text: str, known: Iterable[float]) -> str | None:
    """The first figure of a text that is none of the known values in SI, whatever its sign.

    >>> stray_figure("140 mm ≥ 0.135 s²/m × (1.2 m/s)²", [0.14, 0.135, 1.0])
    '1.2 m/s'
    """
    sizes = [abs(value) for value in known]
    for number, spelling in _FIGURE.findall(text):
        if not any(_rounds_to(number.lstrip("-"), unit, sizes) for unit in (spelling, "")):
            return f"{number} {spelling}".strip()
    return None


def _rounds_to(number: str, spelling: str, values: Iterable[float], si: str | None = None) -> bool:
    with suppress(ValueError):
        unit = kind_of_unit(si or spelling or "1").unit(spelling)
        shown = float(number)
        slack = min(_half_digit(Decimal(number)), _COARSEST * abs(shown)) + _TOLERANCE * max(abs(shown), _TOLERANCE)
        return any(abs(unit.from_si(value) - shown) <= slack for value in values)
    return False


def _half_digit(number: Decimal) -> float:
    return float(0.5000001 * 10.0 ** int(number.as_tuple().exponent))
