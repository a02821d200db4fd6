"""The names that a formula may use, and what a checked expression is."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache

from checker.engine.formula.syntax import FormulaError
from checker.engine.formula.tables import Table
from checker.errors import nearest
from checker.records import Absorber
from checker.records.facts import Definition
from checker.records.fields.textual import Choice
from checker.records.physics import INTERNAL, NOTE
from checker.records.sorts import TABLE, ValueType
from checker.units import NUMBER, Kind, kind_of, named_units


@dataclass(frozen=True)
class Term:
    """A checked expression: Python source that the compiler wrote itself, and the type of its value."""

    source: str
    type: ValueType
    constant: float | None = None
    """Its value, where no record can change it."""
    texts: tuple[str, ...] | None = None
    """The texts that it can be, where those are known."""
    table: Table | None = None


def constant(value: float, kind: Kind) -> Term:
    if not math.isfinite(value):
        raise FormulaError("a number in it is too large.")
    return Term(f"({value!r})", kind, value)


@cache
def constants() -> dict[str, Term]:
    """Units and pi. A scale with an offset, such as degC, is no factor: a `let` holds such a figure as a quantity."""
    units = {name: unit for name, unit in named_units().items() if name.isascii() and not unit.offset and name != "min"}
    found = {name: constant(unit.factor, kind_of(unit.dimension)) for name, unit in units.items()}
    return found | {"pi": constant(math.pi, NUMBER)}


@dataclass(frozen=True)
class Vocabulary:
    absorber: Absorber
    tables: Mapping[str, Table] = field(default_factory=dict)
    lets: Mapping[str, Callable[[], Term]] = field(default_factory=dict)
    seen_through: Callable[[Definition], Definition] | None = None
    """Gives a formula its own view of the facts."""

    def term(self, name: str) -> Term:
        if name in self.lets:
            return self.lets[name]()
        if name in self.tables:
            return Term(f"tables[{name!r}]", TABLE, table=self.tables[name])
        if spec := self.absorber.fields.get(name):
            return Term(f"facts[{name!r}]", spec.type, texts=spec.choices if isinstance(spec, Choice) else None)
        if name in self._metrics:
            return Term(f"facts[{name!r}]", self.absorber.physics.values[name].type)
        if name in constants():
            return constants()[name]
        known = [*self.lets, *self.tables, *self.absorber.fields, *self._metrics, *constants()]
        hint = {"g": ' Did you mean "g_n"?', "true": " Write True.", "false": " Write False."}.get(name)
        raise FormulaError(
            f'"{name}" is not a field or metric of {self.absorber.name}, a let, a table or a unit.'
            f"{hint or nearest(name, known)}"
        )

    def is_constant(self, name: str) -> bool:
        """Whether the name means a unit or pi here."""
        taken = (self.lets, self.tables, self.absorber.fields, self.absorber.physics.values)
        return name in constants() and not any(name in names for names in taken)

    @property
    def _metrics(self) -> list[str]:
        return [name for name, value in self.absorber.physics.values.items() if value.type not in (INTERNAL, NOTE)]
