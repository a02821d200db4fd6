"""A pack's tables: from a name, or a quantity, to a quantity."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from checker.engine.formula.operations import COMPARISONS
from checker.errors import quoted
from checker.records.fields.numeric import number_and_unit
from checker.records.unknown import Unknown
from checker.units import NUMBER, Kind, kind_of_unit

_ABOVE = "above"
"""The key of a last band that has no upper end."""


def read_quantity(raw: Any) -> tuple[float, Kind]:
    """A figure in a pack, whose own unit says what it is. Raises ValueError."""
    number, spelling = number_and_unit(raw)
    kind = kind_of_unit(spelling) if spelling else NUMBER
    return kind.unit(spelling).to_si(number), kind


class Table(Mapping[str, float]):
    """Values in SI by their keys as written. Keys that all have a unit can also be looked up as quantities."""

    def __init__(self, name: str, rows: Mapping[str, Any]) -> None:
        self.name = name
        values = {key: read_quantity(value) for key, value in rows.items()}
        self.kind = _one_kind([kind for _, kind in values.values()], "values")
        self._values = {key: value for key, (value, _) in values.items()}
        try:
            keys = {key: read_quantity(key) for key in rows if key != _ABOVE}
        except ValueError:
            keys = {}
        self.key_kind = _one_kind([kind for _, kind in keys.values()], "keys") if keys else None
        self._steps = sorted((size, self._values[key]) for key, (size, _) in keys.items())

    def __getitem__(self, key: str) -> float:
        return self._values[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def listed(self, key: Any) -> bool | Unknown:
        return key if key.__class__ is Unknown else self._find(key, "==") is not None

    def lookup(self, key: Any) -> Any:
        found = key if key.__class__ is Unknown else self._find(key, "==")
        return Unknown(error=f"The table {self.name} has no row for {quoted(key)}.") if found is None else found

    def band(self, size: Any) -> Any:
        """The value of the first row whose key is at least `size`."""
        found = size if size.__class__ is Unknown else self._find(size, "<=")
        return (
            self._values.get(_ABOVE, Unknown(error=f"The value is past the table {self.name}."))
            if found is None
            else found
        )

    def _find(self, key: Any, comparison: str) -> float | None:
        if isinstance(key, str):
            return self._values.get(key)
        return next((value for size, value in self._steps if COMPARISONS[comparison](key, size) is True), None)


def _one_kind(kinds: list[Kind], what: str) -> Kind:
    if odd := next((kind for kind in kinds if kind.dimension != kinds[0].dimension), None):
        raise ValueError(f"its {what} mix {kinds[0].name} with {odd.name}. Give each a table of its own.")
    return kinds[0]
