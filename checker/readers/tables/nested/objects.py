"""From a nested object to a row: the map's paths become columns, and so do the parameters in its list."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.readers.formats.xml_data import Leaf, is_unit_name, plain
from checker.readers.tables.cells import Faulty, Measured, as_text
from checker.readers.tables.column_map import Pivot
from checker.readers.tables.column_names import ColumnNames
from checker.records.keys import is_empty, squash

TWICE = Faulty("this parameter is given twice for one part. Keep one.")

_INDEX = re.compile(r"\.[0-9]+(?=\.|$)")
_NOWHERE: Any = object()


def as_row(record: dict[str, Any], names: ColumnNames, met: set[str] | None = None) -> dict[str, Any]:
    """`met` is told of the map's keys that are there, though the row does not show them."""
    pivot, stems = names.map.pivot, names.map.stems
    if not (stems or (pivot and pivot.list)) and record.__class__ is dict:
        return record
    row: dict[str, Any] = {}
    met = set() if met is None else met
    lists: list[Any] = []
    wanted = squash(pivot.list) if pivot and pivot.list else None

    def put(path: str, item: Any) -> None:
        row[path] = Faulty("this key is given twice. Keep one.") if path in row else item

    def add(path: str, item: Any) -> None:
        name = squash(path)
        general = _INDEX.sub("", name) if "." in name else name
        is_stem = name in stems or (general in stems and bool(wanted and wanted.startswith(f"{general}.")))
        if general == wanted:
            lists.append(item)
        elif isinstance(item, Leaf):
            if not names.knows(f"{path}.value"):
                put(path, _leaf(item))
            for key, text in item.items():
                if names.knows(f"{path}.{key}") or not (key == "value" or is_unit_name(key)):
                    put(f"{path}.{key}", text)
        elif is_stem and item and isinstance(item, dict | list):
            for step, inner in item.items() if isinstance(item, dict) else enumerate(item):
                # Odoo gives a link as its row's number and its name.
                if step != 0 or list(map(type, item)) != [int, str] or names.knows(f"{path}.0"):
                    add(f"{path}.{step}", inner)
            if name in names.map.entries or name in names.map.ruled:
                put(path, plain(path, item))
        else:
            put(path, item if item.__class__ is str else plain(path, item))
            if is_stem and (is_empty(item) or item is False):
                met.update(each for each in (*names.map.entries, *names.map.ruled) if each.startswith(f"{name}."))

    for key, item in record.items():
        if item.__class__ is str and item and key not in row and not wanted:
            row[key] = item
        else:
            add(key, item)
    if pivot and lists:
        met.add(squash(pivot.list))
        _add_parameters(row, lists, pivot, names, met)
    return row


def add_parameter(row: dict[str, Any], seen: dict[str, str], name: str, cell: Any, names: ColumnNames) -> None:
    """`seen` holds the spelling of each parameter that the row has already."""
    if (squashed := squash(name)) in seen:
        row[seen[squashed]] = TWICE
        return
    if name in row and not is_empty(row[name]):
        if names.knows(name):
            cell = row[name] if is_empty(cell) or cell == row[name] else TWICE
        else:
            name = f"{name} (parameter)"
    seen[squashed], row[name] = name, cell


def measured(value: Any, unit: Any) -> Any:
    if value.__class__ is unit.__class__ is str:
        value, unit = value.strip(), unit.strip()
        return Measured(value, unit) if value and unit else value
    if is_empty(value) or is_empty(unit) or unit is False:
        return value
    if isinstance(unit, dict | list):
        return Faulty(f"its unit is {quoted(unit)}. Give the pivot the path of the unit's text.")
    if isinstance(value, Measured):
        return value if value.unit == unit else Faulty(f"it has the units {quoted(value.unit)} and {quoted(unit)}.")
    return Measured(value.strip() if isinstance(value, str) else value, as_text(unit))


def _add_parameters(row: dict[str, Any], lists: list[Any], pivot: Pivot, names: ColumnNames, met: set[str]) -> None:
    seen: dict[str, str] = {}
    for item in _parameters(lists, pivot):
        name, value, unit = (_at(item, path) if path else _NOWHERE for path in (pivot.name, pivot.value, pivot.unit))
        if name is _NOWHERE or is_empty(name) or isinstance(name, dict | list):
            row[pivot.list] = Faulty(f"an item of this list has no {quoted(pivot.name)}. Check the map's pivot.")
            continue
        if unit is not _NOWHERE:
            met.add(squash(pivot.unit))
        if value is _NOWHERE and isinstance(item, Leaf):
            value = item["value"]
        elif value is _NOWHERE:
            absent = f"this parameter has no {quoted(pivot.value)}. Check the map's pivot."
            value = Faulty(absent) if names.meaning(as_text(name)) else None
        cell = value if isinstance(value, Faulty) else measured(value, None if unit is _NOWHERE else unit)
        add_parameter(row, seen, as_text(name), cell, names)


def _parameters(data: Any, pivot: Pivot) -> Iterator[Any]:
    """XML wraps its items in an element, and gives one item as itself."""
    if isinstance(data, list):
        for item in data:
            yield from _parameters(item, pivot)
    elif isinstance(data, dict) and _at(data, pivot.name) is _NOWHERE and _at(data, pivot.value) is _NOWHERE:
        inner = [item for item in data.values() if isinstance(item, dict | list)]
        yield from _parameters(inner, pivot) if inner else [data] * bool(data)
    elif not is_empty(data) and data is not False:
        yield data


def _at(data: Any, path: str) -> Any:
    if isinstance(data, list):
        data = {str(position): item for position, item in enumerate(data)}
    if not isinstance(data, dict):
        return _NOWHERE
    if path in data:
        return _leaf(item) if isinstance(item := data[path], Leaf) else plain(path, item)
    name = squash(path)
    for key, item in data.items():
        if squash(key) == name:
            return _at(data, key)
        if name.startswith(f"{squash(key)}."):
            found = None if item is None or item is False else _at(item, name[len(squash(key)) + 1 :])
            if found is not _NOWHERE:
                return found
    return _NOWHERE


def _leaf(leaf: Leaf) -> Any:
    cell = leaf["value"]
    for key in filter(is_unit_name, leaf):
        cell = cell if isinstance(cell, Faulty) else measured(cell, leaf[key])
    return cell


def unread_nesting(row: dict[str, Any], names: ColumnNames) -> InputError | None:
    """Records or parameters that lie within a row, where they would be carried as an attribute and never judged."""
    for key, item in row.items():
        if not isinstance(item, dict | list) or names.entry(key):
            continue
        if names.meaning(key) and (isinstance(item, dict) or names.meaning(key) != "attributes"):
            continue
        mend = f'If it is data of your own, map {quoted(key)} to "attribute".'
        for inner, listed in _objects(item, False):
            if names.is_record(as_row(inner, names)):
                message = "further records or fields lie within this key. Export the parts as one flat list"
                return InputError(Problem(f"{message}, or name the paths in a --map. {mend}", key=key))
            if listed and any(
                isinstance(value, str) and _is_parameter(value, names) for _, value in leaves(key, inner)
            ):
                message = "this is a list of parameters. Give it a --map with pivot: {list: …, name: …, value: …}"
                return InputError(Problem(f"{message}, which `buffercheck map FILE` drafts. {mend}", key=key))
    return None


def _is_parameter(text: str, names: ColumnNames) -> bool:
    return len(text) < 100 and names.marks_a_part(text) and names.holds_numbers(text)


def _objects(data: Any, listed: bool) -> Iterator[tuple[dict[str, Any], bool]]:
    if isinstance(data, dict):
        yield data, listed
    for item in data.values() if isinstance(data, dict) else data:
        if isinstance(item, dict | list):
            yield from _objects(item, isinstance(data, list))


def leaves(path: str, data: Any) -> Iterator[tuple[str, Any]]:
    """Each plain value with its path.

    >>> dict(leaves("Specs", {"Pit": {"Buffers": 2}, "Tags": ["a"]}))
    {'Specs.Pit.Buffers': 2, 'Specs.Tags.0': 'a'}
    """
    if isinstance(data, dict | list):
        for step, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(f"{path}.{step}" if path else str(step), item)
    else:
        yield path, data
