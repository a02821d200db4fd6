"""Fields that hold a quantity, a plain number or a count."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from numbers import Real
from typing import Any

from checker.errors import quoted
from checker.lazy import msgspec, np
from checker.records.alike import Joined
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.fields.tolerance import Toleranced, Written
from checker.records.keys import squash
from checker.units import DIMENSIONLESS, NUMBER, DecimalMark, Kind, UnitSystem, figure, find_units, show, split_number

# A value on the end of its range may land a rounding error outside it when it is written in another unit.
_ROUNDING = 1e-12
_PIECES = {"", "pc", "pcs", "ea", "x", "no.", "szt", "szt.", "stk", "stk.", "шт", "шт."}
_SHOWN_DIGITS = 7
# `float` takes more than `split_number` does, such as the digits of other scripts, so it is given only these.
_WHOLE, _WITH_POINT = re.compile(r"-?[0-9]{1,30}"), re.compile(r"-?[0-9]{1,30}(?:\.[0-9]{1,30})?")


def number_and_unit(raw: Any, decimal: DecimalMark | None = None) -> tuple[float, str]:
    """The two parts of `140`, `"140 mm"` or `{"value": 140, "unit": "mm"}`. Raises ValueError."""
    if isinstance(raw, str):
        return split_number(raw, decimal)
    if isinstance(raw, dict):
        parts = {squash(str(key)): part for key, part in raw.items()}
        value, unit = parts.get("value"), parts.get("unit") or ""
        if len(parts) == len(raw) and set(parts) <= {"value", "unit"} and isinstance(unit, str):
            number, inner = number_and_unit(None if isinstance(value, dict) else value, decimal)
            if not inner:
                return number, unit.strip()
        raise ValueError('an object here holds a number and its unit alone, as in {"value": 140, "unit": "mm"}.')
    if isinstance(raw, bool) or not isinstance(raw, Real):
        raise ValueError(f"{quoted(raw)} is not a number.")
    if not abs(raw) < 1e300:  # type: ignore[operator]
        raise ValueError(f"{quoted(raw)} is not a finite number.")
    return float(raw), ""


def to_si(text: str | float, kind: Kind) -> float:
    """A quantity with its unit, or a plain number. Raises ValueError."""
    number, spelling = number_and_unit(text)
    if not spelling and kind.dimension != DIMENSIONLESS:
        raise ValueError(f"{quoted(text)} has no unit. Write {kind.name}, such as {figure(number)} {kind.metric[0]}.")
    return kind.unit(spelling).to_si(number)


def _plain_numbers(cells: Sequence[Any], spelling: str, mark: str) -> Any:
    """All are numbers, or all are digits with this mark and unit. Raises ValueError or TypeError otherwise."""
    if cells[0].__class__ is str:
        text = (cells.text if isinstance(cells, Joined) else "\n".join(cells)).encode() + b"\n"
        ending = f" {spelling}\n".encode() if spelling else b"\n"
        bare = text.replace(ending, b"\n")
        rest = bare.translate(None, f"0123456789{mark}".encode())
        if rest != b"\n" * len(cells) or len(text) - len(bare) != len(cells) * (len(ending) - 1):
            raise ValueError
        # As JSON, a column is read several times as fast as by `float`.
        cells = msgspec.json.decode(b"[%b]" % bare[:-1].translate(bytes.maketrans(b",\n", b".,")))
    elif not set(map(type, cells)) <= {int, float}:
        raise ValueError
    return np.fromiter(cells, float, len(cells))


@dataclass(frozen=True, kw_only=True)
class Quantity(Spec):
    kind: Kind
    low: float
    high: float

    @property
    def type(self) -> Kind:
        return self.kind

    def takes_unit(self, spelling: str) -> bool:
        return spelling in ("-", "1") or bool(find_units(spelling))

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        kind, decimal = self.kind, context.decimal
        keyed = kind.unit(unit) if unit else None
        # The units that this key has had, as multiplier, divisor and offset, so that "140 mm" costs one `float`.
        seen: dict[str, tuple[float, float, float]] = {}
        is_plain = (_WHOLE if decimal == "," else _WITH_POINT).fullmatch

        def read_carefully(raw: Any) -> float:
            number, spelling = number_and_unit(raw, decimal)
            if spelling or (keyed is None and kind.dimension == DIMENSIONLESS):
                found = kind.unit(spelling)
                if keyed not in (None, found):
                    raise ValueError(f"{quoted(raw)} is not in {unit}, as its key says. Give the unit once.")
            elif keyed is None:
                raise ValueError(self._lacks_unit(name, number))
            else:
                found = keyed
            if len(seen) < 64:
                seen[spelling] = (1.0 if found.divisor else found.factor, found.divisor or 1.0, found.offset)
            return found.to_si(number)

        def read(raw: Any) -> float:
            try:
                if raw.__class__ is str:
                    digits, _, spelling = raw.partition(" ")
                    if is_plain(digits):
                        times, over, offset = seen[spelling]
                        return float(digits) * times / over + offset
                elif raw.__class__ is float or raw.__class__ is int:
                    times, over, offset = seen[""]
                    return float(raw) * times / over + offset
            except (KeyError, ValueError, OverflowError):
                pass
            return read_carefully(raw)

        return read

    def read_many(self, cells: Sequence[Any], unit: str | None, decimal: DecimalMark | None) -> Any:
        """What `reader` gives for each, as an array; None unless all are plain numbers with one spelling of a unit."""
        try:
            # The first shows that this unit, or the lack of one, is right for the key.
            self.reader("", unit, Context(decimal))(cells[0])
            spelling = cells[0].partition(" ")[2] if cells[0].__class__ is str else ""
            return self.kind.unit(spelling or unit or "").to_si(_plain_numbers(cells, spelling, decimal or "."))
        except (ValueError, TypeError, OverflowError):
            return None

    def toleranced(self, written: Written, unit: str | None, read: Reader) -> Toleranced | None:
        nominal, kind = read({"value": written.nominal, "unit": written.unit}), self.kind
        own = written.unit or unit or ""
        if relative := written.deviation_unit == "%":
            if kind.unit(own).offset or (kind.dimension == DIMENSIONLESS and (own or kind != NUMBER)):
                mend = '"(30 ± 5) %"' if kind.dimension == DIMENSIONLESS else f'"20 ± 2 {own}"'
                raise ValueError(f"a tolerance in per cent has two readings here. Write it as in {mend}.")
            lower, upper = written.deviations
        else:
            scale = kind.unit(written.deviation_unit or own)
            lower, upper = (replace(scale, offset=0.0).to_si(side) for side in written.deviations)
        value = Toleranced(nominal, kind, lower, upper, relative)
        self.check_ends(value)
        return value

    def check_ends(self, value: Toleranced) -> None:
        """Raises ValueError if the tolerance, and not the nominal value itself, leaves the range."""
        for end in value.ends:
            if self.holds(value) and not self.holds(end):
                raise ValueError(
                    f"its tolerance reaches {self.show(end)}, outside the physical range of {self.allowed}. Narrow it."
                )

    def _lacks_unit(self, name: str, number: float) -> str:
        symbols = (*reversed(self.kind.metric), self.kind.si)
        symbol = next((s for s in symbols if self.low <= self.kind.unit(s).to_si(number) <= self.high), symbols[0])
        written = figure(number, 12)
        key = f"{name}_{symbol}" if symbol.isascii() and symbol.isalpha() else f"{name} [{symbol}]"
        return f'{written} has no unit. Write "{written} {symbol}", or put the unit in the key: "{key}".'

    def holds(self, value: Any) -> Any:
        least, most = self._bounds
        return (least <= value) & (value <= most)

    @cached_property
    def _bounds(self) -> tuple[float, float]:
        return self.low - abs(self.low) * _ROUNDING, self.high + abs(self.high) * _ROUNDING

    @property
    def allowed(self) -> str:
        return f"{show(self.low, self.kind)} to {show(self.high, self.kind)}"

    def write(self, value: float) -> Any:
        if isinstance(value, Toleranced):
            return value.spelt(repr(value), "" if self.kind.dimension == DIMENSIONLESS else self.kind.si)
        return value if self.kind.dimension == DIMENSIONLESS else f"{value!r} {self.kind.si}"

    def show(self, value: float, system: UnitSystem = "si") -> str:
        if isinstance(value, Toleranced):
            symbol, unit = self.kind.display(value, system)
            digits = partial(figure, digits=_SHOWN_DIGITS)
            return value.spelt(digits(unit.from_si(value)), symbol, digits, unit.factor)
        return show(value, self.kind, system, _SHOWN_DIGITS)

    def schema(self) -> dict[str, Any]:
        if self.kind.dimension == DIMENSIONLESS:
            return {"anyOf": [{"type": "number", "minimum": self.low, "maximum": self.high}, {"type": "string"}]}
        return {"$ref": "#/$defs/quantity"}


class Count(Quantity):
    def takes_unit(self, spelling: str) -> bool:
        return squash(spelling) in _PIECES

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> int:
            if raw.__class__ is int:
                return raw
            if raw.__class__ is str and len(raw) < 9 and raw.isascii() and raw.isdigit():
                return int(raw)
            number, spelling = number_and_unit(raw, context.decimal)
            if not number.is_integer() or not self.takes_unit(spelling):
                raise ValueError(f"{quoted(raw)} is not a whole number.")
            return int(number)

        return read

    def read_many(self, cells: Sequence[Any], unit: str | None, decimal: DecimalMark | None) -> Any:
        try:
            numbers = _plain_numbers(cells, "", "")
        except (ValueError, TypeError, OverflowError):
            return None
        return numbers if (numbers == np.rint(numbers)).all() else None

    def toleranced(self, written: Written, unit: str | None, read: Reader) -> None:
        return None

    @cached_property
    def _bounds(self) -> tuple[float, float]:
        return int(self.low), int(self.high)

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"type": "integer", "minimum": self.low, "maximum": self.high}, {"type": "string"}]}


def quantity(kind: Kind, low: str, high: str, description: str, *, default: str | None = None) -> Any:
    """Declare a quantity. Its range is wide of real designs, yet tight enough to catch a slip of 1,000."""
    value = None if default is None else to_si(default, kind)
    return Quantity(
        kind=kind, low=to_si(low, kind), high=to_si(high, kind), description=description, default=value
    ).field()


def number(low: float, high: float, description: str, *, default: float | None = None) -> Any:
    value = None if default is None else float(default)
    return Quantity(kind=NUMBER, low=low, high=high, description=description, default=value).field()


def whole(low: int, high: int, description: str, *, default: int | None = None) -> Any:
    return Count(kind=NUMBER, low=low, high=high, description=description, default=default).field()
