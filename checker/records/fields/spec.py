"""What a field is: how it is read, stored, shown and described."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from checker.records.fields.tolerance import Pick, Toleranced, Written
from checker.records.sorts import ValueType
from checker.units import DecimalMark, Kind, UnitSystem

Reader = Callable[[Any], Any]
"""From plain data to the value in SI. Raises ValueError with a message, or InputError for faults deeper in."""

SeriesLoader = Callable[[str, Mapping[str, Kind], Mapping[str, str]], tuple[Mapping[str, Any], str]]
"""From a file's name, the wanted columns and the user's names for them, to arrays in SI and a line on their origin."""


@dataclass(frozen=True)
class Context:
    """What the file or the caller has settled for the records that it holds."""

    decimal: DecimalMark | None = None
    load_series: SeriesLoader | None = None
    """Without it, a record can name no file."""


@dataclass(frozen=True, kw_only=True)
class Spec(ABC):
    description: str
    default: Any = None
    label: bool = False
    """It names the design, and states nothing that a rule could judge."""

    @property
    @abstractmethod
    def type(self) -> ValueType: ...

    @abstractmethod
    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        """`unit` is the one in the key, if any."""

    @abstractmethod
    def schema(self) -> dict[str, Any]:
        """The JSON Schema of the plain forms."""

    def takes_unit(self, spelling: str) -> bool:
        """Whether a key that ends in this text is meant for this field."""
        return False

    def toleranced(self, written: Written, unit: str | None, read: Reader) -> Any:
        """The value of a text that `read` refuses because it holds a tolerance. None if this field takes none."""
        return None

    def picked(self, value: Any, name: str, pick: Pick) -> Any:
        """With each toleranced quantity in it at one value."""
        return pick(name, value) if value.__class__ is Toleranced else value

    def write(self, value: Any) -> Any:
        """Plain data that reads back as exactly this value."""
        return value

    def fingerprint(self, value: Any) -> Any:
        """What stands for the value in the record's hash."""
        return self.write(value)

    def show(self, value: Any, system: UnitSystem = "si") -> str:
        return str(value)

    @property
    def allowed(self) -> str:
        """The values that it takes, in words."""
        return self.type.name

    def holds(self, value: Any) -> bool:
        """Whether a value that was read is within the field's range. For a column of values, whether each is."""
        return True

    def field(self) -> Any:
        """The declaration for a model, where its annotation gives the type."""
        return self
