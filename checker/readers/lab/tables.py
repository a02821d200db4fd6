"""The tables in a laboratory export, and which of them holds the samples."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice, pairwise

from checker.errors import InputError
from checker.readers.lab.columns import Column, candidates, is_unit, unbracketed
from checker.readers.lab.roles import names_a_role
from checker.readers.lab.rows import SPACES, Row, is_number, is_reading, rows, split_line
from checker.units import Kind

SUMMARY_ROWS = 200
"""A longer table is never a table of results."""

SUMMARY_WORD = re.compile(
    r"(?i)(?<![^\W\d_])(?:f?max|f?min(?:im\w*|\b(?![\])]))|maks|peak|mean\b|average|avg|median|std|standard dev|rms\b"
    r"|total|sum\b|summe|break|bruch|mittel|średni[ae]\b|moyenne|макс|миним|средн|итог)"
)

_RESULT_ROWS = 50
_HEAD_ROWS = 5_000
_HEADING_ROWS = 2
_MOST_TABLES = 100
_MOST_COLUMNS = 500
_RULE = re.compile(r"[-=_*#+|\s,;]+")
_WORD = re.compile(r"[^\w]*(?:\d+[\s:._\[(]+)?[^\W\d]|%")
_SPACED_HEADERS = (
    re.compile(r"\S+(?: \S+)*"),
    re.compile(r'[^\s"]+(?:\s*[\[(][^\[\]()]*[\])])?'),
    re.compile(r"[^\s\[(][^\[(]{0,80}[\[(][^\[\]()]*[\])]"),
)


@dataclass
class Table:
    delimiter: str
    heading: list[Row]
    """The rows of text right above it, which hold its names and units."""
    rows: list[Row] = field(default_factory=list)
    """Its first rows, sound or not."""

    @cached_property
    def first(self) -> Row:
        """The first row with numbers, which sets the shape of all the others."""
        return next(row for row in self.rows if row.numbers > 1)

    @cached_property
    def columns(self) -> list[Column]:
        names, units = self._names_and_units()
        width = min(max(len(names), len(units), self.first.width), _MOST_COLUMNS)
        names, units = names + [""] * width, units + [""] * width
        return [
            Column(index, names[index], units[index], any(is_number(row.cell(index)) for row in self.rows))
            for index in range(width)
        ]

    @cached_property
    def width(self) -> int:
        """How many cells a row may fill."""
        names = [column.index + 1 for column in self.columns if column.header or column.below]
        return max(names, default=len(self.first.cells))

    @property
    def header_row(self) -> int:
        two_rows = any(column.below and column.below != column.header for column in self.columns)
        return (self.heading[0 if two_rows else -1] if self.heading else self.first).number

    @property
    def holds_results(self) -> bool:
        """It is short, and its headers speak of maxima, means or the like."""
        return len(self.rows) <= _RESULT_ROWS and any(SUMMARY_WORD.search(column.name) for column in self.columns)

    def _names_and_units(self) -> tuple[list[str], list[str]]:
        headers = [self._headers(row) for row in self.heading]
        above, last = headers[0] if len(headers) > 1 else [], headers[-1] if headers else []
        if self._are_units(last):
            return above if len(list(filter(None, above))) > 1 else last, last
        return last, above if len(above) == len(last) and self._are_units(above) else []

    def _headers(self, row: Row) -> list[str]:
        line = re.sub(r"^\s*(?:#+|//|%) *(?=[^\t;,|])", "", row.line).strip("\r")
        cells = split_line(line, self.delimiter)
        if self.delimiter != SPACES or '"' in line:
            return cells
        readings = [cells, *(pattern.findall(line) for pattern in _SPACED_HEADERS)]
        loose = re.compile(r"[\[(]")
        fitting = [names for names in readings if len(names) == self.first.width]
        return next((names for names in fitting if len({bool(loose.match(n)) for n in names}) == 1), cells)

    def _are_units(self, cells: list[str]) -> bool:
        over_numbers = zip(cells[:_MOST_COLUMNS], self.first.cells, strict=False)
        filled = [cell for cell, value in over_numbers if cell.strip("-") and is_number(value)]
        units = [cell for cell in filled if unbracketed(cell) != cell or is_unit(cell) or cell in ("V", "mV")]
        return bool(units) and (len(units) > 1 or 2 * len(units) > len(filled) or max(map(len, filled)) < 4)


def find_table(text: str, delimiter: str, kinds: Mapping[str, Kind], names: Mapping[str, str]) -> Table:
    """The first table that has the wanted columns and is no summary of a later one; else the longest."""
    tables = _tables(text, delimiter)
    if not tables:
        raise InputError(
            "no samples were found. Export a row of headers with units, "
            f"and under it one row to a sample, with its {' and '.join(kinds)} as plain numbers."
        )
    fitting = [t for t in tables if all(candidates(t.columns, role, kinds[role], names.get(role)) for role in kinds)]
    for table in fitting:
        if not any(_summarises(table, later) for later in tables if later.first.number > table.first.number):
            return table
    return max(tables, key=lambda table: (not table.holds_results, len(table.rows)))


def _summarises(table: Table, later: Table) -> bool:
    if [column.title for column in table.columns] == [column.title for column in later.columns]:
        return False
    if table.holds_results:
        return not later.holds_results or len(later.rows) > len(table.rows)
    # Without units of its own, the later heading may be only a row of text amid the samples.
    dwarfed = len(table.rows) == 1 or 10 * len(table.rows) <= len(later.rows)
    return dwarfed and any(column.has_unit for column in later.columns)


def _tables(text: str, delimiter: str) -> list[Table]:
    tables: list[Table] = []
    pending: list[Row] = []
    # Pending rows below the last heading are samples too, to be refused and not skipped.
    last = 0
    unruled = (row for row in islice(rows(text, delimiter), _HEAD_ROWS) if not _RULE.fullmatch(row.line))
    for row, below in pairwise(chain(unruled, [Row(0, 0, "", [])])):
        heads = _is_heading(row) or _names_gauges(row, below)
        if heads and pending and last == len(pending) and row.numbers == len(row.filled):
            continue  # Serial numbers, between the names and the units.
        if heads or row.numbers < 2:
            pending.append(row)
            last = len(pending) if heads else last
            continue
        if last or not tables:
            heading = pending[:last][-_HEADING_ROWS:]
            body = pending[last:] if last else [above for above in pending if not above.labelled]
            tables.append(Table(delimiter, heading, body))
        tables[-1].rows.append(row)
        pending, last = [], 0
        if len(tables[-1].rows) > SUMMARY_ROWS:
            break
        if len(tables) > _MOST_TABLES:
            raise InputError(f"the file holds more than {_MOST_TABLES} tables. Keep one test to a file.")
    return tables


def _is_heading(row: Row) -> bool:
    """Words throughout, but for the specimen's number that some machines put first. Dates and times are no words."""
    filled = [cell for cell in row.filled if cell.strip("-")]
    words = [cell for cell in filled if not is_reading(cell) and _WORD.match(cell)]
    if row.numbers > 1 or (row.numbers and not is_number(filled[0])):
        return False
    return len(words) > 1 or (len(words) == len(filled) == 1 and len(row.cells) > 1 and is_unit(unbracketed(words[0])))


def _names_gauges(row: Row, below: Row) -> bool:
    """Names of which some are numbers: they stand over the units, or one that names a quantity over a reading."""
    cells = row.cells[:_MOST_COLUMNS]
    if not row.numbers or any(is_number(value) and is_unit(unit) for value, unit in pairwise(cells)):
        return False
    words = [Column(index, cell) for index, cell in enumerate(cells) if cell and not is_reading(cell)]
    if below.numbers:
        over_readings = [word for word in words if is_number(below.cell(word.index))]
        return any(names_a_role(word.name) or word.name != word.header for word in over_readings)
    units = sum(is_unit(unbracketed(cell)) for cell in below.filled[:_MOST_COLUMNS])
    # One word and a number are a setting, unless the word is a quantity's name.
    named = len(words) != 1 or row.width > 2 or names_a_role(words[0].name)
    return named and row.width >= below.width and units > 1 and _is_heading(below)
