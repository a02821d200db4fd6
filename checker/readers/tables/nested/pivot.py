"""From a long table, with a row for each parameter, to an object for each part."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.limits import PIVOT_ROWS
from checker.readers.tables.batch_records import objects_of
from checker.readers.tables.batches import (
    Batch,
    Broken,
    Cells,
    ObjectBatch,
    Origin,
    Place,
    RecordBatch,
    Refusal,
    TableBatch,
)
from checker.readers.tables.cells import Faulty, Several, as_text
from checker.readers.tables.column_map import Pivot
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.objects import add_parameter, as_row, measured
from checker.records.keys import is_empty, squash
from checker.units import DecimalMark

_MOST_VALUES = 50


@dataclass(slots=True)
class _Part:
    place: Place
    shared: dict[str, Any] = field(default_factory=dict)
    parameters: list[Any] = field(default_factory=list)
    """Name, value and unit in turn: a tuple for each would double the memory."""


def pivoted(batches: Iterable[Batch], names: ColumnNames, size: int) -> Iterator[Batch]:
    """Each sheet is pivoted apart. Raises InputError."""
    table: _LongTable | None = None
    for batch in batches:
        is_wide = isinstance(batch, TableBatch) and not names.is_long(batch.header.names)
        if table and isinstance(batch, RecordBatch) and batch.origin != table.origin:
            yield from table.batches(size)
            table = None
        if is_wide or not isinstance(batch, RecordBatch):
            yield batch
        else:
            table = table or _LongTable(batch.origin, names)
            yield from table.add(batch)
    if table:
        yield from table.batches(size)


class _LongTable:
    def __init__(self, origin: Origin, names: ColumnNames) -> None:
        assert names.map.pivot
        self.origin, self._names = origin, names
        self._pivot: Pivot = names.map.pivot
        self._parts: dict[tuple[str, ...], _Part] = {}
        self._rows = 0
        self._above: tuple[str, ...] = ()
        self._decimal: DecimalMark | None = None
        self._positions = lru_cache(256)(self._find_positions)
        self._met: set[str] = set()

    def add(self, batch: RecordBatch) -> Iterator[Refusal]:
        rows: Iterable[tuple[Sequence[str], Cells | InputError]]
        if isinstance(batch, TableBatch):
            self._decimal, rows = batch.header.decimal, ((batch.header.names, cells) for _, _, cells in batch.rows)
        else:
            flat = (as_row(each, self._names) if isinstance(each, dict) else each for each in objects_of(batch))
            rows = ((tuple(row), list(row.values())) if isinstance(row, dict) else ((), _error(row)) for row in flat)
        for source, (titles, cells) in zip(batch.sources(), rows, strict=True):
            if problems := self._add_row(source, titles, cells, isinstance(batch, TableBatch)):
                yield Refusal(source, problems)
            self._rows += 1
        if self._rows > PIVOT_ROWS:
            raise InputError(f"a long table may have {PIVOT_ROWS:,} rows, and this has more. Split it between parts.")

    def _find_positions(self, titles: tuple[str, ...]) -> tuple[list[int], list[tuple[int, str]]]:
        """Of the key's columns, the name, the value and the unit, -1 for none; and the part's own columns."""
        found = list(map(squash, titles))
        self._met.update(found)
        wanted = (*self._pivot.key, self._pivot.name, self._pivot.value, self._pivot.unit or "\0")
        positions = [found.index(name) if name in found else -1 for name in map(squash, wanted)]
        for title in (title for title in wanted if found.count(squash(title)) > 1):
            raise InputError(Problem("the map's pivot names this column, and there are two. Keep one.", key=title))
        return positions, [(at, title) for at, title in enumerate(titles) if at not in positions[-3:]]

    def _add_row(self, source: dict[str, Any], titles: Any, cells: Any, is_table: bool) -> tuple[Problem, ...]:
        if isinstance(cells, Broken | InputError):
            return cells.problems if isinstance(cells, InputError) else (Problem(str(cells)),)
        positions, own = self._positions(titles)
        given, cells = len(cells), [*cells, *[""] * (len(titles) + 1 - len(cells)), ""]
        *key_cells, name, value, unit = map(cells.__getitem__, positions)
        key = tuple(map(as_text, key_cells))
        if self._pivot.fill_down and self._above and all(is_empty(cells[at]) for at, _ in own):
            key = self._above
        self._above = key if key[0] else ()
        if not key[0] and (not is_table or positions[0] >= 0):
            message = (
                "the row does not say which part it belongs to. Fill this in on every row, "
                "or give the map's pivot fill_down: true if such a row goes on with the part above."
            )
            return (Problem(message, key=self._pivot.key[0]),)
        if (part := self._parts.get(key)) is None:
            part = self._parts[key] = _Part((source.get("row"), source.get("line"), source.get("item")))
        for at, title in own:
            if (cell := cells[at]) != (known := part.shared.get(title)):
                part.shared[title] = cell if is_empty(known) else known if is_empty(cell) else _both(known, cell)
        fault = None
        if given > len(titles) and any(map(as_text, cells[len(titles) :])):
            fault = f"has {given} cells, and the header {len(titles)}. Quote a cell that holds a separator."
        elif is_table and given <= positions[-2]:
            fault = f"has {given} cells, and the header {len(titles)}. Write each, even an empty one."
        elif name := as_text(name):
            part.parameters += sys.intern(name), value, sys.intern(unit) if unit.__class__ is str else unit
        elif not is_empty(value):
            fault = f"has the value {quoted(value)}, and no name for it. Fill it in."
        if fault:
            place = f"row {source['row']}" if is_table else f"line {source['line']}"
            part.shared[self._pivot.name] = Faulty(f"{place} {fault}")
        return ()

    def batches(self, size: int) -> Iterator[Batch]:
        if self._parts and (lacking := [title for title in self._pivot.columns if squash(title) not in self._met]):
            message = "the map's pivot names this column, and the table has none. Check the map."
            yield Refusal(self.origin.source(), tuple(Problem(message, key=title) for title in lacking))
            return
        keys = iter(list(self._parts))
        while parts := [(key, self._parts.pop(key)) for key in islice(keys, size)]:
            objects = [self._object(key[0], part) for key, part in parts]
            yield ObjectBatch(self.origin, objects, [part.place for _, part in parts], self._decimal)

    def _object(self, key: str, part: _Part) -> dict[str, Any]:
        row, seen, values = part.shared, dict[str, str](), part.parameters
        # In one order, parts with the same parameters are judged together.
        for at in sorted(range(0, len(values), 3), key=values.__getitem__):
            add_parameter(row, seen, values[at], measured(values[at + 1], values[at + 2]), self._names)
        return row if "id" in map(self._names.meaning, row) or "id" in row else row | {"id": key}


def _both(known: Any, cell: Any) -> Any:
    values = known.values if isinstance(known, Several) else (known,)
    if isinstance(known, Faulty) or len(values) >= _MOST_VALUES or as_text(cell) in map(as_text, values):
        return known
    return Several((*values, cell))


def _error(item: Any) -> InputError:
    return item if isinstance(item, InputError) else InputError(f"a row is an object, and this is {quoted(item)}.")
