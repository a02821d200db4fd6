"""From the spelling of a unit to its size. All arithmetic is in floats."""

from __future__ import annotations

import json
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from itertools import product
from math import prod

from checker.units.dimension import DIMENSIONLESS, Dimension

_LONGEST = 40
_MOST_TERMS = 4
_SIGNS = {"**": "^", "−": "-", "·": "*", "⋅": "*", "∙": "*", "•": "*", "×": "*", "%": "percent", "g_n": "gn"}
_INCH_MARKS = ('"', "”", "′′", "''")
_TERM = re.compile(r"([*/_ .-]*)([^\W\d_]+)(?:\s*\^\s*(-?\d)|(-?\d))?")
# The letter g is a gram or an acceleration: the field decides.
_HOMONYMS = {"g": ("gram", "g_n")}


@dataclass(frozen=True)
class Unit:
    dimension: Dimension
    factor: float
    offset: float = 0.0

    @property
    def divisor(self) -> float:
        """1/factor where that is whole, else 0. Dividing by 1000 rounds once; multiplying by 0.001 rounds twice."""
        inverse = 1 / self.factor
        return float(round(inverse)) if inverse > 1 and abs(inverse - round(inverse)) < 1e-12 * inverse else 0.0

    def to_si(self, number: float) -> float:
        divisor = self.divisor
        return (number / divisor if divisor else number * self.factor) + self.offset

    def from_si(self, value: float) -> float:
        divisor = self.divisor
        return (value - self.offset) * divisor if divisor else (value - self.offset) / self.factor


def definitions() -> list[list[str]]:
    """Each unit's name, its definition, and its other spellings."""
    text = files(__package__).joinpath("definitions.txt").read_text(encoding="utf-8")
    return [[part.strip() for part in line.split("=")] for line in text.splitlines() if line and line[0] != "#"]


@cache
def named_units() -> dict[str, Unit]:
    """Every spelling. Pint has worked out the sizes beforehand: to import it would add a third to a check."""
    sizes = json.loads(files(__package__).joinpath("sizes.json").read_bytes())
    units = {}
    for name, _, *spellings in definitions():
        size = sizes[name]
        unit = Unit(Dimension(tuple(size["exponents"])), size["factor"], size["offset"])
        units.update(dict.fromkeys((name, *spellings), unit))
    return units


@lru_cache(maxsize=4096)
def find_units(text: str, dimension: Dimension | None = None) -> tuple[Unit, ...]:
    """The readings of a spelling, within a dimension if one is given. Letter case counts only if it has to.

    >>> force = find_units("N")[0].dimension
    >>> [unit.factor for unit in find_units("kn", force)], [unit.factor for unit in find_units("mn", force)]
    ([1000.0], [0.001, 1000000.0])
    """
    terms = _terms(text)
    for exact in (True, False):
        readings = {
            _combine(choice)
            for choice in product(*([(u, p) for u in _symbol(name, exact) for p in powers] for name, powers in terms))
            if choice
        }
        if fitting := [unit for unit in readings if dimension is None or unit.dimension == dimension]:
            return tuple(sorted(fitting, key=lambda unit: (unit.factor, unit.dimension.exponents)))
    return ()


def _terms(text: str) -> list[tuple[str, tuple[int, ...]]]:
    """Each symbol with the powers it may have: the underscore of a key stands for either times or per."""
    if len(text) > _LONGEST:
        return []
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).strip().rstrip(".")
    text = "in" if text in _INCH_MARKS else text
    for sign, plain in _SIGNS.items():
        text = text.replace(sign, plain)
    text = re.sub(r"(?i)(?:°\s*|deg[\s_]+)(?=[CFС]$)", "", text).replace("°", "deg")
    text = re.sub(r"(?i)[\s_]+per[\s_]+", "/", text)
    text = re.sub(r"/\s*\(([^()/]*)\)$", lambda below: "/" + re.sub(r"[* ]+", "/", below[1].strip()), text)
    text = re.sub(r"^1(?=\s*/)", "", text)
    terms: list[tuple[str, tuple[int, ...]]] = []
    position = 0
    while position < len(text):
        match = _TERM.match(text, position)
        if not match or len(terms) == _MOST_TERMS or (terms and not match[1]):
            return []
        joint, power = match[1], int(match[3] or match[4] or 1)
        terms.append((match[2], (-power,) if "/" in joint else (power, -power) if "_" in joint else (power,)))
        position = match.end()
    return terms


@lru_cache(maxsize=4096)
def _symbol(name: str, exact: bool) -> frozenset[Unit]:
    units, folded = named_units(), name.casefold()
    if folded in _HOMONYMS:
        return frozenset(units[meaning] for meaning in _HOMONYMS[folded])
    return frozenset(
        u for spelling, u in units.items() if (spelling == name if exact else spelling.casefold() == folded)
    )


def _combine(terms: tuple[tuple[Unit, int], ...]) -> Unit:
    if len(terms) == 1 and terms[0][1] == 1:
        return terms[0][0]
    dimension = DIMENSIONLESS
    for unit, power in terms:
        dimension *= unit.dimension**power
    return Unit(dimension, float(f"{prod(unit.factor**power for unit, power in terms):.15g}"))
