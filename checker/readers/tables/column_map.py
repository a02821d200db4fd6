"""A map from a PLM's own columns, units and values to fields."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from checker.errors import quoted
from checker.readers.formats.settings_files import Keys, SettingsFile
from checker.records.keys import splits, squash

_SECTIONS = ("format_version", "columns", "constants", "skip", "only", "pivot", "skip_sheets")
_ENTRY_KEYS = ("field", "unit", "unit_column", "default_unit", "values", "absent", "optional")
_PIVOT_KEYS = ("key", "list", "name", "value", "unit", "fill_down")


@dataclass(frozen=True)
class Entry:
    column: str
    key: str | None
    """The field, with its unit if the map gives one. None for a column that is carried as an attribute."""
    unit_column: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    optional: bool = False
    default_unit: str | None = None
    absent: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Filter:
    column: str
    values: frozenset[str]
    skips: bool
    """Whether it skips the rows with these values, or those with any other."""


@dataclass(frozen=True)
class Pivot:
    """A part's parameters are the rows that share its `key`, or the items of its `list`."""

    key: tuple[str, ...]
    list: str
    name: str
    value: str
    unit: str
    fill_down: bool = False
    """Whether a row that holds a parameter alone belongs to the part above."""

    @property
    def columns(self) -> tuple[str, ...]:
        return (self.list,) if self.list else tuple(filter(None, (*self.key, self.name, self.value, self.unit)))


@dataclass(frozen=True)
class ColumnMap:
    """Names and values are held squashed."""

    entries: Mapping[str, Entry] = field(default_factory=dict)
    constants: Mapping[str, Any] = field(default_factory=dict)
    filters: tuple[Filter, ...] = ()
    pivot: Pivot | None = None
    skipped_sheets: frozenset[str] = frozenset()
    sha256: str | None = None

    def __bool__(self) -> bool:
        return bool(self.entries or self.constants or self.filters or self.pivot)

    @cached_property
    def ruled(self) -> frozenset[str]:
        """The columns that it reads for something other than a field."""
        units = (entry.unit_column for entry in self.entries.values() if entry.unit_column)
        pivot = self.pivot.columns if self.pivot else ()
        return frozenset(map(squash, (*units, *pivot, *(each.column for each in self.filters))))

    @cached_property
    def stems(self) -> frozenset[str]:
        """What its dotted paths lead through: `a` and `a.b` for `a.b.c`."""
        return frozenset(path[:at] for path in (*self.entries, *self.ruled) for at, c in enumerate(path) if c == ".")


def read_map(path: Path, field_named: Callable[[str], str | None]) -> ColumnMap:
    """`field_named` gives the field that a key names, in any type. Raises InputError."""
    file = SettingsFile(path)
    sections = file.mapping((), file.data, _SECTIONS)

    def check_field(at: Keys, key: str) -> bool:
        if not (found := field_named(key)):
            named = next((name for name, unit in splits(key) if unit and field_named(name)), None)
            cause = "has a unit that is not known" if named else "is not a field of any type"
            file.refuse(at, f"{quoted(key)} {cause}. `buffercheck schema` lists the fields.")
        return bool(found)

    entries: dict[str, Entry] = {}
    for column, data in file.mapping(("columns",), sections.get("columns")).items():
        entry = _entry(file, column, data)
        if entries.setdefault(squash(column), entry) is not entry:
            file.refuse(("columns", column), "this column is mapped twice. Keep one.")
        if entry.key is not None and check_field(("columns", column), entry.key) and entry.default_unit:
            check_field(("columns", column), f"{entry.key} [{entry.default_unit}]")
    constants = file.mapping(("constants",), sections.get("constants"))
    for key in constants:
        check_field(("constants", key), key)
    filters = tuple(
        Filter(column, _squashed(file, (name, column), values), name == "skip")
        for name in ("skip", "only")
        for column, values in file.mapping((name,), sections.get(name)).items()
    )
    pivot = _pivot(file, sections["pivot"], filters) if "pivot" in sections else None
    sheets = _squashed(file, ("skip_sheets",), sections.get("skip_sheets", []))
    if not sections.keys() - {"format_version"}:
        file.refuse((), "the map is empty. Give it columns, constants, skip, only or pivot.")
    file.finish()
    return ColumnMap(entries, constants, filters, pivot, sheets, file.sha256)


def _entry(file: SettingsFile, column: str, data: Any) -> Entry:
    at = ("columns", column)
    parts = file.mapping(at, data, _ENTRY_KEYS) if isinstance(data, dict) else {"field": data}
    name, unit, unit_column, default_unit = (file.text((*at, key), parts.get(key)) for key in _ENTRY_KEYS[:4])
    if unit and (unit_column or default_unit):
        file.refuse(at, f"give unit or {'unit_column' if unit_column else 'default_unit'}, not both.")
    values = {squash(key): item for key, item in file.mapping((*at, "values"), parts.get("values")).items()}
    key = None if squash(name) == "attribute" else f"{name} [{unit}]" if unit else name
    absent = frozenset(file.text((*at, "absent"), each) for each in _listed(parts.get("absent", [])))
    optional = _is_true(parts.get("optional"))
    return Entry(column, key, unit_column or None, values, optional, default_unit or None, absent)


def _pivot(file: SettingsFile, data: Any, filters: tuple[Filter, ...]) -> Pivot:
    at = ("pivot",)
    parts = file.mapping(at, data, _PIVOT_KEYS)
    key = tuple(file.text((*at, "key"), each) for each in _listed(parts.get("key", [])))
    paths = {name: file.text((*at, name), parts.get(name)) for name in ("list", "name", "value", "unit")}
    pivot = Pivot(key, **paths, fill_down=_is_true(parts.get("fill_down")))
    if bool(pivot.key) is bool(pivot.list) or not (pivot.name and pivot.value):
        file.refuse(at, "give name, value, and either key for a long table or list for a list in each record.")
    elif len(set(map(squash, pivot.columns))) < len(pivot.columns):
        file.refuse(at, "key, name, value and unit each need a column of their own.")
    for each in filters:
        if pivot.key and squash(each.column) in map(squash, pivot.columns[len(pivot.key) :]):
            message = 'skip and only choose whole parts. To set a parameter aside, map its name to "attribute".'
            file.refuse(("skip" if each.skips else "only", each.column), message)
    return pivot


def _squashed(file: SettingsFile, at: Keys, values: Any) -> frozenset[str]:
    return frozenset(squash(file.text(at, each)) for each in _listed(values))


def _is_true(value: Any) -> bool:
    return squash(str(value)) in ("true", "yes")


def _listed(values: Any) -> list[Any]:
    return values if isinstance(values, list) else [values]
