"""A map from a PLM's own columns, units and values to fields."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.errors import quoted
from checker.readers.formats.settings_files import Keys, SettingsFile
from checker.records.keys import splits, squash

_SECTIONS = ("format_version", "columns", "constants", "skip", "only")
_ENTRY_KEYS = ("field", "unit", "unit_column", "values", "optional")


@dataclass(frozen=True)
class Entry:
    column: str
    key: str | None
    """The field, with its unit if the map gives one. None for a column that is carried as an attribute."""
    unit_column: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    optional: bool = False


@dataclass(frozen=True)
class Filter:
    column: str
    values: frozenset[str]
    skips: bool
    """Whether it skips the rows with these values, or those with any other."""


@dataclass(frozen=True)
class ColumnMap:
    """Names and values are held squashed."""

    entries: Mapping[str, Entry] = field(default_factory=dict)
    constants: Mapping[str, Any] = field(default_factory=dict)
    filters: tuple[Filter, ...] = ()
    sha256: str | None = None

    def __bool__(self) -> bool:
        return bool(self.entries or self.constants or self.filters)

    def entry(self, title: str) -> Entry | None:
        return self.entries.get(squash(title))


def read_map(path: Path, field_named: Callable[[str], str | None]) -> ColumnMap:
    """`field_named` gives the field that a key names, in any type. Raises InputError."""
    file = SettingsFile(path)
    sections = file.mapping((), file.data, _SECTIONS)

    def check_field(at: Keys, key: str) -> None:
        if not field_named(key):
            named = next((name for name, unit in splits(key) if unit and field_named(name)), None)
            cause = "has a unit that is not known" if named else "is not a field of any type"
            file.refuse(at, f"{quoted(key)} {cause}. `buffercheck schema` lists the fields.")

    entries: dict[str, Entry] = {}
    for column, data in file.mapping(("columns",), sections.get("columns")).items():
        entry = _entry(file, column, data)
        if entries.setdefault(squash(column), entry) is not entry:
            file.refuse(("columns", column), "this column is mapped twice. Keep one.")
        if entry.key is not None:
            check_field(("columns", column), entry.key)
    constants = file.mapping(("constants",), sections.get("constants"))
    for key in constants:
        check_field(("constants", key), key)
    filters = tuple(
        Filter(column, frozenset(squash(file.text((name, column), each)) for each in _listed(values)), name == "skip")
        for name in ("skip", "only")
        for column, values in file.mapping((name,), sections.get(name)).items()
    )
    if not sections.keys() - {"format_version"}:
        file.refuse((), "the map is empty. Give it columns, constants, skip or only.")
    file.finish()
    return ColumnMap(entries, constants, filters, file.sha256)


def _entry(file: SettingsFile, column: str, data: Any) -> Entry:
    at = ("columns", column)
    parts = file.mapping(at, data, _ENTRY_KEYS) if isinstance(data, dict) else {"field": data}
    name, unit, unit_column = (file.text((*at, key), parts.get(key)) for key in _ENTRY_KEYS[:3])
    if unit and unit_column:
        file.refuse(at, "give unit or unit_column, not both.")
    values = {squash(key): item for key, item in file.mapping((*at, "values"), parts.get("values")).items()}
    key = None if squash(name) == "attribute" else f"{name} [{unit}]" if unit else name
    return Entry(column, key, unit_column or None, values, parts.get("optional") is True)


def _listed(values: Any) -> list[Any]:
    return values if isinstance(values, list) else [values]
