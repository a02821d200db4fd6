"""From the cells of one column to a field of each record."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any

from checker.errors import InputError, Problem
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.workbook.shown import Shown
from checker.readers.tables.cells import DASHES, EMPTY, PIECES, Filled, Measured, as_text, has_unit, spellings
from checker.readers.tables.column_map import Entry
from checker.readers.tables.rows.layout import Column
from checker.records.fields.numeric import Count, Quantity
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice, Flag, Text
from checker.records.keys import squash
from checker.records.lists import Items
from checker.records.parser import FieldKey

ListLoader = Callable[[str], Any]
"""Reads the file that a list's cell names."""

_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]*)(?:[.,][0-9]{1,2}|[.,]0+)?")
_FOR_DISPLAY = ("precision", "display")
"""Windchill gives these beside a value and its unit."""
_PLAIN_SORTS = {str, int, float, bool}


class FieldCells:
    def __init__(self, column: Column, field: FieldKey, spec: Spec | None, load_list: ListLoader | None) -> None:
        self.column, self.field, self._spec, self._load_list = column, field, spec, load_list
        self._given_key = column.key or field.name
        self.key = f"{field.name} [{column.default_unit}]" if column.default_unit else self._given_key
        self._empty = EMPTY if spec and (spec.default is not None or isinstance(spec, Text)) else DASHES
        entry = self._entry = column.entry
        self._keys: dict[str, str] = {}
        """By the units that have stood beside its cells."""
        self._direct = isinstance(spec, Quantity | Flag | Choice | Text | None)
        if entry and (entry.values or entry.unit_column or entry.absent):
            self._direct = False

    def stand_as_they_are(self, cells: Sequence[Any]) -> bool:
        """Whether `read` would give each cell back unchanged under `key`, but for the `empty` ones."""
        if isinstance(cells, Filled) and not self.column.default_unit:
            return self._direct
        sorts = set(map(type, cells))
        if not (self._direct and sorts <= _PLAIN_SORTS):
            return False
        if isinstance(self._spec, Text):
            return sorts == {str} and '="' not in "".join(cells)
        text = "\n".join(cells if sorts == {str} else [cell for cell in cells if cell.__class__ is str])
        return '="' not in text and not (self.column.default_unit and has_unit(text))

    def empty(self, cells: Sequence[Any]) -> list[int]:
        """The positions of those that state nothing."""
        if isinstance(cells, Filled) or self._empty.isdisjoint(cells):
            return []
        return [at for at, cell in enumerate(cells) if cell in self._empty]

    def read(self, cell: Any, unit: Any = "") -> tuple[str, Any] | None:
        """The record's key and value, or None if the cell states nothing. Raises InputError."""
        if isinstance(cell, Measured):
            if self._direct and cell.unit in self._keys and cell.value.__class__ is str and cell.value[-1:].isdigit():
                return self._keys[cell.unit], cell.value
            # A parameter's unit is its template's, for a value that has none of its own.
            is_own = isinstance(cell.value, str) and has_unit(cell.value)
            cell, unit = cell.value, "" if is_own else cell.unit
        elif cell.__class__ is dict and isinstance(self._spec, Quantity):
            cell = {key: item for key, item in cell.items() if squash(key) not in _FOR_DISPLAY and "@" not in key}
        if (cell.__class__ is str and cell in self._empty) or is_absent(cell, self._entry):
            return None
        if (cell := translated(cell, self._entry)) is None:
            return None
        # Odoo writes false for a text that is empty.
        if cell is False and isinstance(self._spec, Text):
            return None
        if isinstance(self._spec, Quantity):
            return self._quantity(self._spec, cell, as_text(unit))
        if isinstance(self._spec, Text):
            return self._given_key, as_text(cell) if isinstance(cell, str | float) else cell
        try:
            if isinstance(cell, str) and cell.startswith(("[", "{")):
                cell = parse_json(cell)
            elif isinstance(cell, str) and isinstance(self._spec, Items) and self._load_list:
                cell = self._load_list(cell)
        except InputError as error:
            problems = (Problem(f"in this cell, {each}", self.field.name, self.column.title) for each in error.problems)
            raise InputError(*problems) from None
        return self._given_key, float(cell) if isinstance(cell, Shown) else cell

    def _quantity(self, spec: Quantity, cell: Any, unit: str) -> tuple[str, Any]:
        if unit in DASHES or (isinstance(spec, Count) and unit.casefold() in PIECES):
            unit = ""
        if isinstance(cell, Shown):
            own = cell.unit == "%" or (cell.unit and not isinstance(spec, Count) and spec.takes_unit(cell.unit))
            cell = {"value": cell.amount, "unit": cell.unit} if own else float(cell)
        elif isinstance(cell, str):
            cell = as_text(cell)
        if unit and (self.field.unit or not spec.takes_unit(unit)):
            return self._given_key, {"value": cell, "unit": unit}
        if unit:
            return self._keys.setdefault(unit, f"{self.field.name} [{unit}]"), cell
        stated = has_unit(cell) if isinstance(cell, str) else isinstance(cell, dict) and len(cell) > 1
        return self._given_key if stated else self.key, cell


def translated(cell: Any, entry: Entry | None) -> Any:
    """By the map's `values`."""
    if entry and entry.values:
        return next((entry.values[form] for form in spellings(cell) if form in entry.values), cell)
    return cell


def is_absent(cell: Any, entry: Entry | None) -> bool:
    """By the map's `absent`, in which 0.0 is also 0 and 0,00."""
    if not (entry and entry.absent) or isinstance(cell, dict | list):
        return False
    cell = cell.value if isinstance(cell, Measured) else cell
    return _compared(as_text(float(cell) if isinstance(cell, Shown) else cell)) in map(_compared, entry.absent)


def _compared(text: str) -> str | float:
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else squash(text) or text
