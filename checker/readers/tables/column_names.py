"""What a column's name means: a field, a slip of one, or something of the user's own."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from functools import cache, cached_property

from checker import absorbers
from checker.engine.library import Library
from checker.readers.tables.batches import Cells
from checker.readers.tables.column_map import ColumnMap
from checker.records import Absorber
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Spec
from checker.records.keys import splits, squash

# Each is one letter away from a field, and is what it says.
_ORDINARY_WORDS = ("weight", "series", "server", "driver", "county", "mount", "strings", "heating", "rating")
# Such a column may be the number of buffers, or a quantity in a bill of parts. Only the user can say.
_OTHER_NAMES = {"count": {"qty", "quantity", "pcs", "pieces", "anzahl", "menge"}}
_SHORTEST_SLIP, _LONG_NAME = 4, 9


class ColumnNames:
    def __init__(self, library: Library, column_map: ColumnMap) -> None:
        self.library, self.map = library, column_map
        self._spec = cache(self._find_spec)

    @cached_property
    def _fields(self) -> Mapping[str, tuple[str, Spec]]:
        """Of every type, by their squashed names."""
        types = map(self.library.absorber, absorbers.type_names())
        return {squash(name): (name, spec) for absorber in types for name, spec in absorber.fields.items()}

    def _find_spec(self, key: str) -> tuple[str, Spec] | None:
        return next((self._fields[name] for name, _ in splits(key) if name in self._fields), None)

    def field(self, key: str) -> str | None:
        """The field of some type that a key names, with or without a unit."""
        for name, unit in splits(key):
            if name in self._fields and (unit is None or self._fields[name][1].takes_unit(unit)):
                return self._fields[name][0]
        return "type" if squash(key) == "type" else None

    def holds_numbers(self, title: str) -> bool:
        entry = self.map.entry(title)
        found = self._spec(entry.key or "" if entry else title)
        return bool(found and isinstance(found[1], Quantity))

    def score(self, cells: Cells) -> int:
        """How many of the cells name a field, or a column of the map."""
        titles = {cell for cell in cells[:1000] if isinstance(cell, str) and cell}
        return sum(bool(self.map.entry(title) or self.field(title)) for title in titles)

    def is_header(self, cells: Cells) -> bool:
        """A title row such as `Revision, B, Type, export` names fields too, but holds no quantity."""
        titles = [cell for cell in cells[:1000] if isinstance(cell, str) and cell.strip()]
        score = self.score(titles)
        return score >= 2 and (any(map(self.holds_numbers, titles)) or score > 0.6 * len(titles))


def slip_of(title: str, absorber: Absorber, present: Collection[str]) -> str | None:
    """The field for which a column seems to be meant, though it does not name it.

    `present` holds the fields that other columns name.
    """
    readings = [(name, unit) for name, unit in splits(title) if unit is None or _is_unit(title, unit, absorber)]
    words = set(re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title).casefold()))
    for field, spec in absorber.fields.items():
        if any(_nearly(name, squash(field)) for name, _ in readings):
            return field
        has_default = spec.default is not None or field == "standards"
        alike = words >= set(field.split("_")) or not words.isdisjoint(_OTHER_NAMES.get(field, ()))
        if has_default and alike and field not in present:
            return field
    return None


def _is_unit(title: str, unit: str, absorber: Absorber) -> bool:
    bracketed = title.rstrip().endswith(("]", ")"))
    return bracketed or len(unit) <= 3 or any(spec.takes_unit(unit) for spec in absorber.fields.values())


def _nearly(name: str, field: str) -> bool:
    """
    >>> _nearly("cuont", "count"), _nearly("country", "count"), _nearly("ratedsped", "ratedspeed")
    (True, False, True)
    """
    allowed = 0 if len(field) < _SHORTEST_SLIP else 1 if len(field) < _LONG_NAME else 2
    return name not in _ORDINARY_WORDS and _within(name, field, allowed) and len(field) > 2


def _within(one: str, other: str, slips: int) -> bool:
    """A slip is a letter more, less or wrong, or two letters swapped."""
    if abs(len(one) - len(other)) > slips:
        return False
    while one and other and one[0] == other[0]:
        one, other = one[1:], other[1:]
    if one == other or not slips:
        return one == other
    mended = [(one[1:], other), (one, other[1:]), (one[1:], other[1:]), (one[1:2] + one[:1] + one[2:], other)]
    return any(_within(*pair, slips - 1) for pair in mended)
