"""What a column's name means: a field, a slip of one, or something of the user's own."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Mapping
from functools import cached_property, lru_cache
from typing import Any

from checker import absorbers
from checker.engine.library import Library
from checker.engine.packs.names import Overlaid, reserved
from checker.readers.tables.batches import Cells
from checker.readers.tables.cells import PIECES
from checker.readers.tables.column_map import ColumnMap, Entry
from checker.records import Absorber
from checker.records.fields.numeric import Quantity
from checker.records.fields.slot import Slot
from checker.records.fields.spec import Spec
from checker.records.keys import splits, squash
from checker.units import find_units

# Each is one letter away from a field, and is what it says.
_ORDINARY_WORDS = ("weight", "series", "server", "driver", "county", "mount", "strings", "heating", "rating")
LABELS = ("type", "id", "revision", "title", "manufacturer")
_BRACKETED = re.compile(r"[\[(]([^\[\]()]+)[\])]\s*$")
_SHORTEST_SLIP, _LONG_NAME = 4, 9
_MOST_TITLES = 8192


class ColumnNames:
    def __init__(self, library: Library, column_map: ColumnMap, *, guessing: bool = False) -> None:
        """When `guessing`, as for the draft of a map, a header need name no field."""
        self.library, self.map, self.guessing = library, column_map, guessing
        self.entry = lru_cache(_MOST_TITLES)(self._find_entry)
        self.meaning = lru_cache(_MOST_TITLES)(self._find_meaning)
        self.spec = lru_cache(_MOST_TITLES)(self._find_spec)
        own = (entry.values for entry in column_map.entries.values() if squash(entry.key or "") == "type")
        self._types = {*map(squash, absorbers.type_names()), *(spelling for values in own for spelling in values)}

    @cached_property
    def fields(self) -> Mapping[str, tuple[str, Spec]]:
        """Of every type, by their squashed names."""
        types = map(self.library.absorber, absorbers.type_names())
        return {squash(name): (name, spec) for absorber in types for name, spec in absorber.fields.items()}

    @cached_property
    def first_fields(self) -> Mapping[str, Spec]:
        """Those of single absorbers, but for any that a type has gained. Only they tell a part from other data."""
        types = [each for each in map(self.library.absorber, absorbers.type_names()) if not each.slots]
        added = frozenset[str]().union(*map(added_fields, types))
        return {name: spec for each in types for name, spec in each.fields.items() if name not in added}

    def marks_a_part(self, title: str) -> bool:
        """Whether it is a field that no PLM is likely to have for something else, as it may a model or a pit depth."""
        meaning = self.meaning(title)
        return bool(meaning and (meaning == "type" or meaning in self.first_fields or self.entry(title)))

    def _find_spec(self, key: str) -> Spec | None:
        return next((self.fields[name][1] for name, _ in splits(key) if name in self.fields), None)

    def field(self, key: str) -> str | None:
        """The field of some type that a key names, with or without a unit."""
        if squash(key) == "type":
            return "type"
        for name, unit in splits(key):
            if name in self.fields and (unit is None or self.fields[name][1].takes_unit(unit)):
                return self.fields[name][0]
        part = self.fields.get(squash(key).removesuffix(".type"))
        return f"{part[0]}.type" if part and isinstance(part[1], Slot) else None

    def _find_entry(self, title: str) -> Entry | None:
        """The map's `Hub` is also for `Hub [mm]`."""
        for name, unit in splits(title):
            if (entry := self.map.entries.get(name)) and (unit is None or self._is_unit_of(entry, title, unit)):
                return entry
        return self.map.entries.get(squash(title))

    def _is_unit_of(self, entry: Entry, title: str, unit: str) -> bool:
        spec = self.spec(entry.key or "")
        if not isinstance(spec, Quantity):
            return entry.key is None and is_bracketed(title) and bool(find_units(unit))
        return spec.takes_unit(unit) and (is_bracketed(title) or bool(find_units(unit, spec.kind.dimension)))

    def header_unit(self, title: str, entry: Entry) -> str | None:
        """The unit that a mapped column has in its own name."""
        return next((unit for _, unit in splits(title) if unit and self._is_unit_of(entry, title, unit)), None)

    def _find_meaning(self, title: str) -> str | None:
        """The field that a column stands for, by the map or by its own name."""
        entry = self.entry(title)
        return self.field(entry.key or "" if entry else title)

    def knows(self, title: str) -> bool:
        return bool(self.entry(title) or self.meaning(title) or squash(title) in self.map.ruled)

    def holds_numbers(self, title: str) -> bool:
        entry = self.entry(title)
        return isinstance(self.spec(entry.key or "" if entry else title), Quantity)

    def is_measure(self, title: str) -> bool:
        """Whether it is a field of numbers, but for `count`, which lists and pages have too."""
        return self.meaning(title) not in (None, "count") and self.holds_numbers(title)

    def is_type(self, cell: object) -> bool:
        return isinstance(cell, str) and squash(cell[:100]) in self._types

    def score(self, cells: Cells) -> int:
        """How many of the cells name a field, or a column of the map."""
        return sum(map(self.knows, {cell for cell in cells[:1000] if isinstance(cell, str) and cell}))

    def is_header(self, cells: Cells) -> bool:
        """A title row such as `Revision, B, Type, export` names fields too, but holds no quantity."""
        titles = [cell for cell in cells[:1000] if isinstance(cell, str) and cell.strip()]
        score = self.score(titles)
        if score < 2 or self.guessing:
            return score >= 2 and score > 0.6 * len(titles)
        marks = list(filter(self.marks_a_part, titles))
        is_mostly_known = score > 0.6 * len(titles) and bool(marks or not any(map(self.meaning, titles)))
        return any(map(self.holds_numbers, marks)) or is_mostly_known or self.is_long(titles)

    def is_long(self, titles: Iterable[str]) -> bool:
        """Whether it is the header of a table that the map pivots."""
        pivot = self.map.pivot
        return bool(pivot and pivot.key and squash(pivot.name) in map(squash, titles))

    def is_record(self, members: Mapping[str, Any]) -> bool:
        """Whether an object is a part, as against an envelope, a link or a parameter."""
        types = {squash(item) for key, item in members.items() if self.is_type(item) and self.meaning(key) == "type"}
        # A part may name the lift that it is for.
        if types - {"lift"} or (types and any(self.meaning(key) not in (None, *LABELS) for key in members)):
            return True
        if (pivot := self.map.pivot) and squash(pivot.list or pivot.name) in map(squash, members):
            return True
        known = [key for key in members if self.marks_a_part(key) and self.meaning(key) != "count"]
        return len(known) >= 2 and any(self.holds_numbers(key) and _is_one_value(members[key]) for key in known)


@lru_cache(64)
def added_fields(absorber: Absorber) -> frozenset[str]:
    """Those that it has gained since its first release, unless a user's pack has the name."""
    # The name `model` was reserved for a metric.
    first = reserved(absorber.name) - {"model"} | (absorber.taken if isinstance(absorber, Overlaid) else set())
    return frozenset(() if absorber.slots else absorbers.absorber(absorber.name).fields.keys() - first)


def _is_one_value(item: Any) -> bool:
    """`springs` is a field, and also a good name for a list of records."""
    return "value" in item if isinstance(item, dict) else isinstance(item, str) or not isinstance(item, Iterable)


def is_bracketed(title: str) -> bool:
    return title.rstrip().endswith(("]", ")"))


def slip_of(title: str, absorber: Absorber, present: Collection[str]) -> str | None:
    """The field for which a column seems to be meant, though it does not name it.

    `present` holds the fields that other columns name.
    """
    readings = [(name, unit) for name, unit in splits(title) if unit is None or _is_unit(title, unit, absorber)]
    words = set(re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title).casefold()))
    for field, spec in sorted(absorber.fields.items(), key=lambda each: each[0] in added_fields(absorber)):
        if not fits_unit(title, spec):
            continue
        if any(_nearly(name, squash(field)) for name, _ in readings):
            return field
        has_default = spec.default is not None or field == "standards"
        alike = words >= set(field.split("_"))
        if has_default and alike and field not in present:
            return field
    return None


def fits_unit(title: str, spec: Spec) -> bool:
    """False only if the title has a known unit that the field cannot have."""
    unit = found[1].strip() if (found := _BRACKETED.search(title)) else ""
    if not (isinstance(spec, Quantity) and unit.casefold() not in PIECES and find_units(unit)):
        return True
    return bool(find_units(unit, spec.kind.dimension))


def _is_unit(title: str, unit: str, absorber: Absorber) -> bool:
    return is_bracketed(title) or len(unit) <= 3 or any(spec.takes_unit(unit) for spec in absorber.fields.values())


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
