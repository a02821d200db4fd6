"""From rows of one absorber type to records as plain data, a column at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.readers.tables.batches import Header
from checker.readers.tables.cells import DASHES, Faulty, Several, as_attribute, as_text
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.rows.added import AddedColumn
from checker.readers.tables.rows.fields import FieldCells, ListLoader, is_absent
from checker.readers.tables.rows.layout import Column, Layout, lay_out
from checker.records.alike import Alike
from checker.records.keys import squash

Columns = Sequence[Sequence[Any]]


class TypedRows:
    def __init__(
        self, type_name: str, header: Header, columns: Sequence[Column], names: ColumnNames, load: ListLoader | None
    ) -> None:
        absorber = names.library.absorber(type_name)
        self._type_name, self._names, self._field_named = type_name, names, lru_cache(1024)(names.field)
        self._positions = {squash(column.title): column.position for column in columns}
        self.layout = lay_out(header, columns, absorber, names)
        fields = [(column, found) for column, found in self.layout.fields if found.name != "type"]
        self._fields = [FieldCells(column, found, absorber.fields.get(found.name), load) for column, found in fields]
        # Of several columns for one field, a mapped one comes first, and then one with a unit.
        ranked = sorted(self._fields, key=lambda each: (bool(each.column.entry), bool(each.field.unit)))
        best = {each.field.name: each for each in ranked}
        self._added = [
            AddedColumn(each, absorber, header.decimal, is_spare=best[each.field.name] is not each)
            for each in self._fields
            if each.column in self.layout.added
        ]
        self.unread_columns = dict.fromkeys(self.layout.unread)

    def records(self, columns: Columns, count: int) -> Sequence[Any]:
        """Each is a record, or the InputError that refuses it."""
        layout, fields = self.layout, self._fields
        faults: dict[int, list[Problem]] = defaultdict(list)
        own = {title: columns[position] for title, position in layout.attributes.items()}
        columns = list(columns)
        for added in self._added:
            position, title = added.column.position, added.column.title
            columns[position], carried = added.split(columns[position])
            if carried.count("") < count:
                own[title if title not in own else f"{title} (column {position + 1})"] = carried
                self.unread_columns[title] = None
        for column, problem in layout.refused:
            for at, cell in enumerate(columns[column.position]):
                if as_text(getattr(cell, "value", cell)) not in DASHES and not is_absent(cell, column.entry):
                    faults[at].append(problem)
        direct: dict[str, FieldCells] = {}
        for each in fields:
            if each.key not in direct and each.stand_as_they_are(columns[each.column.position]):
                direct[each.key] = each
        cells = {key: columns[each.column.position] for key, each in direct.items()}
        is_plain = len(direct) == len(fields) and not (faults or layout.constants or own or layout.lacking)
        if is_plain and not any(each.empty(cells[key]) for key, each in direct.items()):
            return Alike({"type": [self._type_name] * count, **cells})
        values = zip(repeat(self._type_name, count), *cells.values(), strict=True)
        records: list[Any] = list(map(dict, map(zip, repeat(("type", *direct)), values)))
        for key, each in direct.items():
            for at in each.empty(columns[each.column.position]):
                del records[at][key]
        for each in fields:
            if direct.get(each.key) is not each:
                self._add_field(each, columns, records, faults)
        self._add_constants(layout, records)
        _add_attributes(layout, own, records, faults)
        for at in range(count) if layout.lacking else list(faults):
            records[at] = InputError(*layout.lacking, *faults[at])
        return records

    def _add_field(
        self, field: FieldCells, columns: Columns, records: list[Any], faults: dict[int, list[Problem]]
    ) -> None:
        column, name = field.column, field.field.name
        unit_at = self._positions.get(squash(column.entry.unit_column or "\0")) if column.entry else None
        units = repeat("") if unit_at is None else columns[unit_at]
        for at, (record, cell, unit) in enumerate(zip(records, columns[column.position], units, strict=False)):
            try:
                if cell.__class__ is not str and (fault := fault_of(cell, column)):
                    raise fault
                if found := field.read(cell, unit):
                    if found[0] in record:
                        raise InputError(Problem(f"{name} has two columns. Keep one.", name, column.title))
                    record[found[0]] = found[1]
            except InputError as error:
                faults[at] += error.problems

    def _add_constants(self, layout: Layout, records: list[Any]) -> None:
        for key, name in layout.constants:
            constant, has_column = self._names.map.constants[key], any(found.name == name for _, found in layout.fields)
            for record in records:
                if not has_column or name not in map(self._field_named, record):
                    record[key] = constant


def _add_attributes(
    layout: Layout, columns: dict[str, Sequence[Any]], records: list[Any], faults: dict[int, list[Problem]]
) -> None:
    if not columns:
        return
    key = next((column.key for column, found in layout.fields if found.name == "attributes"), "attributes")
    own = list(columns.values())
    for position, (title, cells) in enumerate(columns.items()):
        if set(map(type, cells)) != {str}:
            own[position] = list(map(as_attribute, cells))
            for at in (at for at, cell in enumerate(cells) if isinstance(cell, Faulty)):
                faults[at].append(Problem(cells[at].message, key=title))
    for record, cells in zip(records, zip(*own, strict=True), strict=True):
        pairs = zip(columns, cells, strict=True)
        if carried := {title: cell for title, cell in pairs if cell != ""} if "" in cells else dict(pairs):
            stated = record.get(key)
            record[key] = carried if stated is None else stated | carried if isinstance(stated, dict) else stated


def fault_of(cell: Any, column: Column) -> InputError | None:
    if isinstance(cell, Several):
        message = f"the rows of this part differ here: {quoted(str(cell))}. Mend them, or add it to the pivot's key."
        return InputError(Problem(message, key=column.title))
    return InputError(Problem(cell.message, key=column.title)) if isinstance(cell, Faulty) else None
