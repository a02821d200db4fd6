"""The quantities of one design: each is entered once, after those that it is worked from."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from checker.engine.packs.binding import BoundPack
from checker.engine.result import Result
from checker.findings.calculation.terms import Operation, Quantity, Use, spaced
from checker.mechanics.constants import GRAVITY
from checker.records import Absorber
from checker.units import ACCELERATION, Kind


def in_words(name: str, absorber: Absorber) -> str:
    """What has no symbol may have words of its own."""
    symbol, words, *_ = (*absorber.physics.symbols.get(name, ()), "", "")
    return words if words and not symbol else spaced(name)


class Quantities:
    def __init__(self, result: Result) -> None:
        self.result, self.absorber = result, result.design.absorber
        self.entered: dict[Any, Quantity] = {}
        """By where each comes from. Two packs that work out one thing share its entry."""
        self.gravity = Quantity("g_n", "g_n", "Standard gravity", GRAVITY, ACCELERATION, "constant")
        for name in result.design.values:
            if "." not in name and isinstance(self.absorber.fields[name].type, Kind):
                self.of_field(name)

    def __iter__(self) -> Iterator[Quantity]:
        return iter(dict.fromkeys(self.entered.values()))

    def notation(self, name: str, pack: BoundPack | None = None) -> tuple[str, ...]:
        """What the pack, or else the model, has set for a name."""
        own = pack.pack.data.get("symbols", {}).get(name) if pack else None
        if own or (pack and name in pack.lets):
            return tuple(own or ())
        packs = (bound.pack.data.get("symbols", {}).get(name) for bound in self.result.plan.packs)
        from_packs = next(filter(None, packs), ()) if name in self.absorber.fields else ()
        return self.absorber.physics.symbols.get(name) or tuple(from_packs)

    def description(self, name: str, pack: BoundPack | None = None) -> str:
        physics = self.absorber.physics
        declared = self.absorber.fields.get(name) or physics.values.get(name) or physics.functions.get(name)
        words = "" if declared is None or (pack and name in pack.lets) else declared.description
        return words if words not in ("", name) else spaced(name).capitalize()

    def new(self, name: str, pack: BoundPack | None, value: Any, kind: Kind, origin: Any) -> Quantity:
        symbol, meaning, *_ = (*self.notation(name, pack), "", "")
        return Quantity(name, symbol or None, meaning or self.description(name, pack), value, kind, origin)

    def of_field(self, name: str) -> Quantity:
        """One that the record states, or whose default stands in."""
        if name not in self.entered:
            spec, values = self.absorber.fields[name], self.result.design.values
            assert isinstance(spec.type, Kind)
            origin = "stated" if name in values else "assumed"
            self.enter(name, self.new(name, None, values.get(name, spec.default), spec.type, origin))
        return self.entered[name]

    def enter(self, key: Any, quantity: Quantity) -> Quantity:
        """The entry that stands for it from now on."""
        if isinstance(quantity.formula, Use) and not quantity.reasons:
            return self.entered.setdefault(key, quantity.formula.quantity)
        for other in self:
            if _same(other, quantity):
                return self.entered.setdefault(key, other)
        alike = [
            other
            for other in self
            if (other.symbol or other.name) == (quantity.symbol or quantity.name)
            and bool(other.arguments) == bool(quantity.arguments)
        ]
        # One function at other arguments keeps its symbol.
        called = [other.primes for other in alike if other.name == quantity.name and other.arguments]
        quantity.primes = called[0] if called else max((other.primes + 1 for other in alike), default=0)
        return self.entered.setdefault(key, quantity)


def _same(one: Quantity, other: Quantity) -> bool:
    """By name or by formula, and in value."""
    twins = isinstance(one.formula, Operation) and one.formula == other.formula
    return (twins or (one.name, one.arguments) == (other.name, other.arguments)) and math.isclose(
        one.value, other.value, rel_tol=1e-12
    )
