"""The coefficient c of F = c·xⁿ, whose unit holds the exponent."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from checker.errors import quoted
from checker.records import Context, Sort
from checker.records.fields.numeric import number_and_unit
from checker.records.fields.spec import Reader, Spec
from checker.records.fields.tolerance import Pick, Toleranced, Written
from checker.units import FORCE, LENGTH, NUMBER, UnitSystem, figure

_UNIT = re.compile(r"([^\W\d_]+)\s*[/_]\s*([^\W\d_]+?)\s*(?:\^\s*n|\*\*\s*n|ⁿ|_n)", re.IGNORECASE)


@dataclass(frozen=True)
class Coefficient:
    """Kept in its own unit, since its value in SI depends on the exponent."""

    number: float
    force_unit: str
    length_unit: str

    @property
    def unit(self) -> str:
        return f"{self.force_unit}/{self.length_unit}^n"

    def force_at(self, compression: float, exponent: float) -> float:
        """
        >>> Coefficient(2, "kN", "cm").force_at(0.5, exponent=2)
        5000000.0
        """
        steps = LENGTH.unit(self.length_unit).from_si(compression)
        return float(FORCE.unit(self.force_unit).to_si(self.number) * steps**exponent)


class CoefficientSpec(Spec):
    @property
    def type(self) -> Sort:
        return Sort("a power law's coefficient")

    @property
    def allowed(self) -> str:
        return "above zero, in N/mm^n or N/m^n"

    def takes_unit(self, spelling: str) -> bool:
        return bool(_UNIT.fullmatch(spelling))

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> Coefficient:
            number, spelling = number_and_unit(raw, context.decimal)
            parts = _UNIT.fullmatch(spelling or unit or "")
            if not parts:
                raise ValueError(f'{quoted(raw)} needs a unit with the letter n as its power, as in "31.6 N/mm^n".')
            if unit and spelling not in ("", unit):
                raise ValueError(f"{quoted(raw)} is not in {unit}, as its key says. Give the unit once.")
            if number <= 0:
                raise ValueError(f"{quoted(raw)} is not above zero.")
            FORCE.unit(parts[1])
            LENGTH.unit(parts[2])
            return Coefficient(number, parts[1], parts[2])

        return read

    def toleranced(self, written: Written, unit: str | None, read: Reader) -> Coefficient:
        value: Coefficient = read({"value": written.nominal, "unit": written.unit})
        if written.deviation_unit not in ("", "%", written.unit):
            raise ValueError("give its tolerance in its own unit, or in per cent.")
        number = Toleranced(value.number, NUMBER, *written.deviations, written.deviation_unit == "%")
        if number.ends[0] <= 0:
            raise ValueError("its tolerance reaches zero. Narrow it.")
        return replace(value, number=number)

    def picked(self, value: Coefficient, name: str, pick: Pick) -> Coefficient:
        return replace(value, number=super().picked(value.number, name, pick))

    def write(self, value: Coefficient) -> str:
        return _spelt(value, repr)

    def show(self, value: Coefficient, system: UnitSystem = "si") -> str:
        return _spelt(value, partial(figure, digits=7))

    def schema(self) -> dict[str, Any]:
        return {"$ref": "#/$defs/quantity"}


def _spelt(value: Coefficient, digits: Callable[[float], str]) -> str:
    number = value.number
    if isinstance(number, Toleranced):
        return number.spelt(digits(number), value.unit, digits)
    return f"{digits(number)} {value.unit}"
