"""From the rows under one header to records: which are broken, which are skipped, and of which type the rest are."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import repeat
from typing import Any

from checker import absorbers
from checker.errors import InputError, Problem
from checker.readers.tables.batches import Broken, Cells, Header, Skipped
from checker.readers.tables.cells import EMPTY, Faulty, Filled, Several, as_attribute, as_text
from checker.readers.tables.column_map import Filter
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.grid import Grid
from checker.readers.tables.rows.fields import ListLoader, is_absent, translated
from checker.readers.tables.rows.filters import filtered, is_shifted
from checker.readers.tables.rows.layout import Column, columns_of
from checker.readers.tables.rows.typed import Columns, TypedRows, fault_of
from checker.readers.tables.shapes import is_full_of_numbers
from checker.records.keys import is_empty, squash

Outcome = dict[str, Any] | Skipped | InputError


class RowReader:
    def __init__(self, header: Header, names: ColumnNames, load_list: ListLoader | None) -> None:
        self._header, self._names, self._map, self._load_list = header, names, names.map, load_list
        self._columns = columns_of(header, names)
        self._types = self._named("type")
        self._usual_type = next((value for key, value in self._map.constants.items() if squash(key) == "type"), None)
        self._typed = cache(self._make_typed)
        self._met: list[TypedRows] = []

    @property
    def unread_columns(self) -> list[str]:
        return [title for typed in self._met for title in typed.unread_columns]

    def read(self, rows: Sequence[Cells]) -> Sequence[Outcome]:
        found: list[Any] = [None] * len(rows)
        width = len(self._columns)
        short: dict[int, int] = {}
        if not isinstance(rows, Grid) and (set(map(len, rows)) != {width} or Broken in set(map(type, rows))):
            rows = [self._fitted(cells, at, found, short) for at, cells in enumerate(rows)]
        columns = list(map(_tidied, rows.columns if isinstance(rows, Grid) else zip(*rows, strict=True)))
        for each in self._map.filters if rows else ():
            self._filter(each, rows, columns, short, found)
        groups = self._by_type(columns, found)
        for type_name, group in groups.items():
            if len(group) == len(rows) and not short:
                return self._typed(type_name).records(columns, len(rows))
        cell_at = [list(cells).__getitem__ for cells in columns]
        for type_name, group in groups.items():
            records = self._typed(type_name).records([list(map(cell, group)) for cell in cell_at], len(group))
            layout = self._typed(type_name).layout
            last = max((column.position for column, _ in layout.fields if column not in layout.added), default=-1)
            for at, record in zip(group, records, strict=True):
                too_few = at in short and short[at] <= last
                found[at] = self._miscounted(short[at], "Write each, even an empty one.") if too_few else record
        return found

    def identity(self, cells: Cells) -> dict[str, Any]:
        """What names the row, even if it is refused."""
        found = ((name, column.position) for name in ("id", "revision") for column in self._named(name))
        known = ((name, cells[position]) for name, position in found if position < len(cells))
        return {name: as_text(cell) for name, cell in known if not isinstance(cell, Faulty | dict | list)}

    def unread(self, cells: Cells, type_name: str) -> dict[str, Any]:
        columns = self._typed(type_name).layout.unread.items()
        return {title: as_attribute(cells[at]) for title, at in columns if at < len(cells) and not is_empty(cells[at])}

    def placed(self, problem: Problem) -> Problem:
        """With its column as the file spells it."""
        exact = [column for column in self._columns if column.key and problem.key in (column.key, column.title)]
        alike = [column for column in self._columns if problem.key and problem.field == self._field(column)]
        return replace(problem, key=(exact + alike)[0].title) if exact or (alike and problem.field) else problem

    def _field(self, column: Column) -> str | None:
        return self._names.field(column.key) if column.key else None

    def _named(self, field: str) -> list[Column]:
        return [column for column in self._columns if column.key and squash(column.key) == field]

    def _miscounted(self, given: int, mend: str) -> InputError:
        return InputError(f"the row has {given} cells, and the header {len(self._columns)}. {mend}")

    def _fitted(self, cells: Cells, at: int, found: list[Any], short: dict[int, int]) -> Cells:
        width = len(self._columns)
        if isinstance(cells, Broken):
            found[at], cells = InputError(str(cells)), ()
        elif len(cells) < width:
            short[at] = len(cells)
        elif any(map(as_text, cells[width:])):
            found[at] = self._miscounted(len(cells), "Quote a cell that holds a separator.")
        return [*cells[:width], *repeat("", width - len(cells))]

    def _filter(
        self, each: Filter, rows: Sequence[Cells], columns: Columns, short: Container[int], found: list[Any]
    ) -> None:
        own = [columns[column.position] for column in self._columns if squash(column.title) == squash(each.column)]
        cells = own[0] if len(own) == 1 else list(map(Several, zip(*own, strict=True)))
        reasons = set()
        for at, outcome in enumerate(_each(partial(filtered, each, names=self._names), cells)):
            if isinstance(outcome, Skipped) and not each.skips:
                if at in short and is_shifted(each, rows[at]):
                    continue
                if outcome.reason not in reasons and self._header.lacking is None and self._is_header(rows[at]):
                    outcome = InputError("this row is another header. Keep one table to a file or a sheet.")
                else:
                    reasons.add(outcome.reason)
            if outcome and (not found[at] or (isinstance(outcome, Skipped) and _is_of_a_column(found[at]))):
                found[at] = outcome

    def _is_header(self, cells: Cells) -> bool:
        return self._names.score(cells) > 2 and self._names.is_header(cells)

    def _by_type(self, columns: Columns, found: list[Any]) -> dict[str, Sequence[int]]:
        """The rows that are still to be read. It settles those that have no known type."""
        stated = [_each(partial(self._type_in, column), columns[column.position]) for column in self._types]
        types = stated[0] if len(stated) == 1 else list(map(_agreed, repeat(None, len(found)), *stated))
        if types and types[0].__class__ is str and types.count(types[0]) == len(types) and not any(found):
            return {types[0]: range(len(types))}
        groups = defaultdict(list)
        usual = self._type_name(self._usual_type, self._types[0].title if self._types else None)
        for at, type_name in enumerate(types):
            if found[at]:
                continue
            if type_name is None and self._is_bare([cells[at] for cells in columns]):
                found[at] = Skipped("its mapped cells are empty")
            elif isinstance(type_name := type_name or usual, str):
                groups[type_name].append(at)
            else:
                found[at] = type_name
        return dict(groups)

    def _is_bare(self, cells: Cells) -> bool:
        """An ERP gives a part's second vendor a row of its own."""
        if not self._map.entries or self._header.lacking is not None:
            return False
        pairs = zip(self._columns, cells, strict=True)
        filled = [(column, cell) for column, cell in pairs if cell != "" and not is_absent(cell, column.entry)]
        if any(self._field(column) or self._names.is_type(cell) for column, cell in filled):
            return False
        return any(column.entry and column.key for column in self._columns) and not is_full_of_numbers(cells)

    def _type_in(self, column: Column, cell: Any) -> str | InputError | None:
        if as_text(cell) in EMPTY or is_absent(cell, column.entry):
            return None
        return fault_of(cell, column) or self._type_name(translated(cell, column.entry), column.title)

    def _type_name(self, spelling: Any, title: str | None) -> str | InputError:
        if spelling is None:
            mend = "Fill it in, or remove a total or a remark"
            mend = mend if title else 'Add a column "type", or a constant in a --map'
            types = ", ".join(absorbers.type_names())
            return InputError(Problem(f"the row has no type. {mend}. The types are: {types}.", "type", title))
        try:
            return absorbers.type_name(spelling if isinstance(spelling, dict | list) else as_text(spelling))
        except ValueError as error:
            return InputError(Problem(f"{error} A --map can rename or skip it.", "type", title))

    def _make_typed(self, type_name: str) -> TypedRows:
        typed = TypedRows(type_name, self._header, self._columns, self._names, self._load_list)
        self._met.append(typed)
        return typed


def _tidied(cells: Sequence[Any]) -> Sequence[Any]:
    try:
        return cells if isinstance(cells, Filled) else list(map(str.strip, cells))
    except TypeError:
        return [cell.strip() if cell.__class__ is str else "" if cell is None else cell for cell in cells]


def _each(answer: Callable[[Any], Any], cells: Sequence[Any]) -> list[Any]:
    """Each text is asked about once."""
    if isinstance(cells, Filled) and cells.count(cells[0]) == len(cells):
        return [answer(cells[0])] * len(cells)
    if set(map(type, cells)) != {str}:
        return list(map(answer, cells))
    return list(map({cell: answer(cell) for cell in set(cells)}.__getitem__, cells))


def _agreed(*types: str | InputError | None) -> str | InputError | None:
    stated = list(dict.fromkeys(filter(None, types)))
    return InputError(Problem("type has two columns. Keep one.", "type")) if stated[1:] else next(iter(stated), None)


def _is_of_a_column(outcome: Skipped | InputError) -> bool:
    """A row that one filter cannot judge may still be skipped by another."""
    return isinstance(outcome, InputError) and outcome.problems[0].key is not None
