"""What an export's columns are and hold, before any map says what they mean."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.engine.library import Library
from checker.errors import InputError, Problem
from checker.readers.tables.batch_records import objects_of
from checker.readers.tables.batches import Broken, RecordBatch, Refusal, TableBatch
from checker.readers.tables.cells import Faulty, as_text, is_number
from checker.readers.tables.column_map import ColumnMap, Pivot
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.objects import as_row
from checker.readers.tables.record_files import file_batches
from checker.records.keys import is_empty
from checker.units import find_units

_SAMPLE = 5_000
_NAME_WORDS = {"name", "parameter", "param", "attribute", "property", "characteristic", "key", "title"}
_VALUE_WORDS = {"value", "data", "val"}

Values = dict[str, list[Any]]


@dataclass
class Survey:
    values: Values = field(default_factory=lambda: defaultdict(list))
    """Each column's filled cells, in the first rows."""
    units: dict[str, str] = field(default_factory=dict)
    """From a row under the header."""
    partial: set[str] = field(default_factory=set)
    """The columns that some sheet lacks."""
    pivot: Pivot | None = None


def survey(path: Path, library: Library, encoding: str | None = None) -> Survey:
    """Raises InputError if no record can be made out."""
    found, names = Survey(), ColumnNames(library, ColumnMap(), guessing=True)
    rows = _rows(path, names, encoding, found)
    if (pivot := _list_pivot(rows, names) or _long_pivot(rows, names)) and str(path) != "-":
        found, names = Survey(pivot=pivot), ColumnNames(library, ColumnMap(pivot=pivot), guessing=True)
        rows = _rows(path, names, encoding, found)
    for row in rows:
        for title, cell in row.items():
            found.values[title] += [] if is_empty(cell) or isinstance(cell, Faulty) else [cell]
    # A pivot gives a part its key as an id, where the export has none.
    if pivot and pivot.key and pivot.key[0] != "id" and all(_is_keyed(row, pivot.key[0]) for row in rows):
        found.values.pop("id", None)
    return found


def _is_keyed(row: Mapping[str, Any], key: str) -> bool:
    return row.get("id") == as_text(row.get(key))


def words_of(title: str) -> list[str]:
    """
    >>> words_of("Spring.maxStroke [mm]")
    ['spring', 'max', 'stroke']
    """
    bare = re.sub(r"[\[(][^\[\]()]*[\])]\s*$", "", title).replace("UoM", "Uom")
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", bare).casefold())


def holds_units(cells: Sequence[Any]) -> bool:
    texts = set(map(as_text, cells))
    return 2 * sum(bool(find_units(text)) for text in texts) > len(texts)


def _rows(path: Path, names: ColumnNames, encoding: str | None, found: Survey) -> list[dict[str, Any]]:
    sheets: dict[str | None, list[dict[str, Any]]] = defaultdict(list)
    refusals: list[Problem | str] = []
    for batch in file_batches(path, names, _SAMPLE, encoding):
        if isinstance(batch, Refusal):
            refusals += batch.problems
        elif isinstance(batch, RecordBatch) and len(rows := sheets[batch.origin.sheet]) < _SAMPLE:
            if isinstance(batch, TableBatch):
                titles = batch.header.names
                found.units |= {title: unit for title, unit in zip(titles, batch.header.units, strict=False) if unit}
                rows += (dict(zip(titles, c, strict=False)) for _, _, c in batch.rows if not isinstance(c, Broken))
            else:
                objects = (each for each in objects_of(batch) if isinstance(each, dict))
                rows += (dict(_flat("", as_row(each, names), names)) for each in objects)
        elif isinstance(batch, RecordBatch) and not batch.origin.sheet:
            break
    if not (tables := [rows for rows in sheets.values() if rows]):
        raise InputError(*refusals[:1] or ["there are no records to draft a map from. Check the export."])
    tables = [rows for rows in tables if sum(map(is_number, rows[0].values())) > 1] or tables
    found.partial = {title for rows in tables for title in rows[0] if any(title not in other[0] for other in tables)}
    return [row for rows in tables for row in rows]


def _flat(path: str, members: Mapping[str, Any], names: ColumnNames) -> Iterator[tuple[str, Any]]:
    for key, item in members.items():
        if isinstance(item, dict) and item and item.keys() != {"value", "unit"} and not names.meaning(path + key):
            yield from _flat(f"{path}{key}.", item, names)
        elif isinstance(item, list) and list(map(type, item)) == [int, str]:
            yield f"{path}{key}.1", item[1]
        else:
            yield path + key, item


def _columns(rows: Iterable[Mapping[str, Any]]) -> Values:
    columns: Values = defaultdict(list)
    for row in rows:
        for title, cell in row.items():
            columns[title] += [] if is_empty(cell) or isinstance(cell, dict | list) else [cell]
    return {title: cells for title, cells in columns.items() if cells}


def _parameter_columns(columns: Values, names: ColumnNames) -> tuple[str, str, str] | None:
    """Those of the names, the values and the units. What they hold counts for more than what they are called."""

    def as_names(title: str) -> tuple[int, int]:
        texts = {cell for cell in columns[title] if isinstance(cell, str) and not is_number(cell)}
        called = _NAME_WORDS.intersection(words_of(title))
        return sum(map(names.is_measure, texts)), len(texts) > 1 and len(called) + bool(called - {"name", "title"})

    def as_values(title: str) -> tuple[bool, int]:
        numbers = set(map(as_text, filter(is_number, columns[title])))
        return not _VALUE_WORDS.isdisjoint(words_of(title)[-1:]), len(numbers)

    if len(columns) < 2 or not any(as_names(name := max(columns, key=as_names))):
        return None
    value = max((title for title in columns if title != name), key=as_values)
    if as_names(name)[0] < 2 and not as_values(value)[0]:
        return None
    return name, value, next((each for each in columns if each not in (name, value) and holds_units(columns[each])), "")


def _list_pivot(rows: Sequence[dict[str, Any]], names: ColumnNames) -> Pivot | None:
    lists: Values = defaultdict(list)
    for row in rows:
        for title, cell in row.items():
            if isinstance(cell, list) and names.meaning(title) in (None, "attributes"):
                lists[title] += [dict(_flat("", item, names)) for item in cell if isinstance(item, dict)]
    found = ((title, _parameter_columns(_columns(items), names)) for title, items in lists.items())
    return next((Pivot((), title, *columns) for title, columns in found if columns), None)


def _long_pivot(rows: Sequence[dict[str, Any]], names: ColumnNames) -> Pivot | None:
    columns = _columns(rows)
    if not (found := _parameter_columns(columns, names)):
        return None

    # Odoo names a part on its first row alone.
    first = [title for title in columns if title not in found and not is_empty(rows[0].get(title))]
    if first and 2 * sum(all(is_empty(row.get(title)) for title in first) for row in rows) >= len(rows):
        return Pivot((max(first, key=lambda title: len(set(map(as_text, columns[title])))),), "", *found, True)

    def distinct(*titles: str) -> int:
        return len({tuple(as_text(row.get(title)) for title in titles) for row in rows})

    keys = [title for title in columns if title not in found and 2 * distinct(title) <= len(rows)]
    if not keys:
        return None
    key = max(keys, key=lambda title: (distinct(title, found[0]), names.meaning(title) == "id", -distinct(title)))
    revisions = [title for title in keys if names.meaning(title) == "revision" and distinct(key, title) > distinct(key)]
    return Pivot((key, *revisions), "", *found)
