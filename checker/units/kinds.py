"""Kinds of quantity: a dimension, and the units in which people read it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from checker.errors import quoted
from checker.units.dimension import DIMENSIONLESS, Dimension
from checker.units.symbols import Unit, find_units

UnitSystem = Literal["si", "us"]

_ONE = Unit(DIMENSIONLESS, 1.0)


@dataclass(frozen=True)
class Kind:
    name: str
    """With its article, for messages."""
    si: str
    """The unit of every computed and stored value."""
    metric: tuple[str, ...]
    """What people read, from small to large."""
    us: tuple[str, ...] = ()
    fixed_dimension: Dimension | None = None

    @cached_property
    def dimension(self) -> Dimension:
        return self.fixed_dimension or (DIMENSIONLESS if self.si == "1" else find_units(self.si)[0].dimension)

    def unit(self, spelling: str) -> Unit:
        """The one reading of a spelling for this kind. Raises ValueError with a message for the user.

        >>> FORCE.unit("kn").to_si(22), TEMPERATURE.unit("°C").to_si(20)
        (22000.0, 293.15)
        """
        if spelling == self.si or (self.dimension == DIMENSIONLESS and spelling.strip() in ("", "-")):
            return Unit(self.dimension, 1.0)
        readings = find_units(spelling, self.dimension)
        if len(readings) == 1:
            return readings[0]
        if readings:
            raise ValueError(f"the unit {quoted(spelling)} could be milli or mega. Write its capitals exactly.")
        usual = [symbol for symbol in dict.fromkeys((*self.metric, self.si, *self.us)) if symbol not in ("", "1")]
        mend = f"Use {' or '.join(usual)}." if usual else "Write the number alone."
        if others := find_units(spelling):
            raise ValueError(
                f"{quoted(spelling)} measures {kind_of(others[-1].dimension).name}, not {self.name}. {mend}"
            )
        raise ValueError(f"the unit {quoted(spelling)} is not known. {mend}")

    def display(self, value: float, system: UnitSystem = "si") -> tuple[str, Unit]:
        """The unit in which to show a value: the largest that leaves it at 1 or more."""
        symbols = (system == "us" and self.us) or self.metric
        ladder = [(symbol, self.unit(symbol) if symbol else _ONE) for symbol in symbols]
        return next((step for step in reversed(ladder) if abs(value) >= step[1].factor), ladder[0])


NUMBER = Kind("a plain number", "1", ("",))
LENGTH = Kind("a length", "m", ("mm",), ("in",))
AREA = Kind("an area", "m^2", ("mm²",), ("in²",))
MASS = Kind("a mass", "kg", ("kg",), ("lb",))
TIME = Kind("a time", "s", ("ms", "s"))
FREQUENCY = Kind("a frequency", "Hz", ("Hz",))
SPEED = Kind("a speed", "m/s", ("m/s",), ("ft/min",))
ACCELERATION = Kind("an acceleration", "m/s^2", ("gₙ",))
FORCE = Kind("a force", "N", ("N", "kN"), ("lbf",))
STIFFNESS = Kind("a stiffness", "N/m", ("N/mm", "kN/mm"), ("lbf/in",))
DAMPING = Kind("a damping coefficient", "N*s/m", ("N·s/m", "kN·s/m"), ("lbf·s/in",))
STRESS = Kind("a stress", "Pa", ("MPa",), ("psi", "ksi"))
ENERGY = Kind("an energy", "J", ("J", "kJ", "MJ"), ("ft·lbf",))
DENSITY = Kind("a density", "kg/m^3", ("kg/m³",), ("lb/ft³",))
ANGLE = Kind("an angle", "rad", ("°",))
TEMPERATURE = Kind("a temperature", "K", ("°C",), ("°F",))

# These share their dimension with a kind above, which is the one that a bare dimension is shown as.
SHARE = Kind("a share", "1", ("%",))
MODULUS = Kind("a modulus", "Pa", ("GPa",), ("ksi",))
TORQUE = Kind("a torque", "N*m", ("N·m",), ("lbf·ft",))

_KINDS = tuple(kind for kind in list(globals().values()) if isinstance(kind, Kind))


def kind_of(dimension: Dimension) -> Kind:
    """The usual kind of a dimension, or one in base units."""
    for kind in _KINDS:
        if kind.dimension == dimension:
            return kind
    return Kind(f"a quantity in {dimension}", str(dimension), (str(dimension),), fixed_dimension=dimension)


def kind_of_unit(spelling: str) -> Kind:
    """The kind that a unit measures, for the units of stored results and of packs. Raises ValueError."""
    spelling = spelling.strip()
    for kind in _KINDS:
        if spelling == kind.si:
            return kind
    for kind in _KINDS:
        if spelling in kind.metric:
            return kind
    readings = find_units(spelling)
    if len({unit.dimension for unit in readings}) != 1:
        raise ValueError(f"the unit {quoted(spelling)} is {'ambiguous' if readings else 'not known'}.")
    return kind_of(readings[0].dimension)
