"""From a row under a header to a record as plain data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, NamedTuple

from checker import absorbers
from checker.errors import InputError, Problem, quoted
from checker.readers.formats.json_data import parse_json
from checker.readers.tables.batches import Cells, Header
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.row_layout import Column, Layout, columns_of, lay_out
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice, Flag, Text
from checker.records.keys import is_empty, squash
from checker.records.lists import Items

_EMPTY = frozenset(("", "null", "NULL"))
# These say "does not apply", so they must not bring in a default.
_DASHES = _EMPTY | {"-", "–", "—", "--", "n/a", "N/A", "n.a."}


@dataclass(frozen=True)
class Skipped:
    """A part that the map says is no absorber."""

    reason: str


class _Taken(NamedTuple):
    position: int
    key: str
    absent: frozenset[str]
    convert: Callable[[Cells], Any] | None


class RowReader:
    def __init__(self, header: Header, names: ColumnNames, load_list: Callable[[str], Any] | None, *, table: bool):
        """`load_list` reads the file that a list's cell names. A `table` must have every column of the map."""
        self._names, self._map, self._load_list, self._table = names, names.map, load_list, table
        self._columns = columns_of(header, names)
        self._positions = {squash(column.title): column.position for column in self._columns}
        self._filters = [(self._positions.get(squash(each.column)), each) for each in self._map.filters]
        self._types = self._named("type")
        self.unread_columns: dict[str, int] = {}
        self._usual_type = next((value for key, value in self._map.constants.items() if squash(key) == "type"), None)
        self._plan, self._type_name = cache(self._make_plan), cache(absorbers.type_name)

    def read(self, cells: Cells) -> dict[str, Any] | Skipped | InputError:
        tidied = [cell.strip() if cell.__class__ is str else "" if cell is None else cell for cell in cells]
        try:
            return self._read(tidied)
        except InputError as error:
            return error

    def identity(self, cells: Cells) -> dict[str, Any]:
        """What names the row, even if it is refused."""
        found = ((name, column.position) for name in ("id", "revision") for column in self._named(name))
        return {name: _as_text(cells[position]) for name, position in found if position < len(cells)}

    def unread(self, cells: Cells) -> dict[str, Any]:
        layout, _ = self._plan(self._type_of([_as_text(cell) for cell in cells]))
        return {title: cells[at] for title, at in layout.unread.items() if at < len(cells) and not is_empty(cells[at])}

    def placed(self, problem: Problem) -> Problem:
        """With its column as the file spells it."""
        titles = (column.title for column in self._columns if column.key and column.key == problem.key)
        return replace(problem, key=next(titles, problem.key))

    def _named(self, field: str) -> list[Column]:
        return [column for column in self._columns if column.key and squash(column.key) == field]

    def _read(self, cells: list[Any]) -> dict[str, Any] | Skipped:
        given, width = len(cells), len(self._columns)
        if given > width and any(cell != "" for cell in cells[width:]):
            raise InputError(f"the row has {given} cells, and the header {width}. Quote a cell that holds a separator.")
        cells += [""] * (width - given)
        for position, each in self._filters:
            value = "" if position is None else _as_text(cells[position])
            if value and (squash(value) in each.values) is each.skips:
                return Skipped(f"{each.column} is {quoted(value)}")
        layout, taken = self._plan(self._type_of(cells))
        if taken and given <= taken[-1].position:
            raise InputError(f"the row has {given} cells, and the header {width}. Write each, even an empty one.")
        problems = [problem for position, problem in layout.refused if _as_text(cells[position]) not in _DASHES]
        if problems or (self._table and layout.lacking):
            raise InputError(*layout.lacking * self._table, *problems)
        record = {
            key: convert(cells) if convert else cell
            for position, key, absent, convert in taken
            if (cell := cells[position]).__class__ is not str or cell not in absent
        }
        for key, name in layout.constants:
            if not any(field == name and column.key in record for column, field in layout.fields):
                record[key] = self._map.constants[key]
        if own := {name: cells[position] for name, position in layout.attributes.items() if cells[position] != ""}:
            key = next((column.key or "" for column, field in layout.fields if field == "attributes"), "attributes")
            stated = record.get(key, {})
            record[key] = stated | own if isinstance(stated, dict) else stated
        return record

    def _type_of(self, cells: Cells) -> str:
        column = next((column for column in self._types if cells[column.position] != ""), None)
        spelling = _mapped(column, cells) if column else self._usual_type
        title = self._types[0].title if self._types else None
        if spelling is None:
            mend = (
                "Fill it in, or remove a total or a remark"
                if title
                else 'Add a column "type", or a constant in a --map'
            )
            types = ", ".join(absorbers.type_names())
            raise InputError(Problem(f"the row has no type. {mend}. The types are: {types}.", "type", title))
        try:
            return self._type_name(_as_text(spelling))
        except ValueError as error:
            raise InputError(Problem(f"{error} A --map can rename or skip it.", "type", title)) from None

    def _make_plan(self, type_name: str) -> tuple[Layout, list[_Taken]]:
        absorber = self._names.library.absorber(type_name)
        layout, taken = lay_out(self._columns, absorber, self._names), []
        self.unread_columns.update(layout.unread)
        for column, name in layout.fields:
            spec, entry = absorber.fields.get(name), column.entry
            absent = _EMPTY if spec and (spec.default is not None or isinstance(spec, Text)) else _DASHES
            as_it_is = isinstance(spec, Quantity | Flag | Choice | None)
            if entry and (entry.values or entry.unit_column):
                as_it_is = False
            convert = None if as_it_is else partial(self._convert, column, name, spec)
            taken.append(_Taken(column.position, column.key or name, absent, convert))
        return layout, taken

    def _convert(self, column: Column, name: str, spec: Spec | None, cells: Cells) -> Any:
        cell = _mapped(column, cells)
        if column.entry and column.entry.unit_column:
            position = self._positions.get(squash(column.entry.unit_column))
            return cell if position is None or is_empty(cells[position]) else {"value": cell, "unit": cells[position]}
        if isinstance(spec, Text):
            return _as_text(cell) if isinstance(cell, str | float) else cell
        try:
            if isinstance(cell, str) and cell.startswith(("[", "{")):
                return parse_json(cell)
            if isinstance(cell, str) and isinstance(spec, Items) and self._load_list:
                return self._load_list(cell)
        except InputError as error:
            problems = (Problem(f"in this cell, {problem}", name, column.title) for problem in error.problems)
            raise InputError(*problems) from None
        return cell


def _mapped(column: Column, cells: Cells) -> Any:
    cell = cells[column.position]
    return column.entry.values.get(squash(_as_text(cell)), cell) if column.entry and column.entry.values else cell


def _as_text(cell: Any) -> str:
    """
    >>> _as_text(42.0), _as_text('="007"')
    ('42', '007')
    """
    if cell.__class__ is str and cell[:1] != "=":
        return cell.strip()
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = "" if cell is None else str(cell).strip()
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text
