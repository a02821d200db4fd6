"""Telling what may hold a record from a title or a note, and naming the shapes that are not read."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from checker.errors import InputError, quoted
from checker.readers.tables.batches import Broken, Cells, Row, texts_of
from checker.readers.tables.cells import is_number
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import TOP_ROWS

_WIDEST_TITLE = 4
_NUMBERS_OF_A_PART = 4
_NO_HEADER = (
    f"none of the first {TOP_ROWS} rows is a header that names fields, such as type, id and Stroke [mm]. "
    "Name the columns so, or give your own names in a --map, with a pivot if each row is one parameter. "
    "`buffercheck map FILE` drafts one."
)


class NoHeader(InputError):
    """`names_a_type` tells a table of records whose header is wrong from notes and curves."""

    def __init__(self, names_a_type: bool, message: str | None = None, rows: Sequence[Row] = ()) -> None:
        super().__init__(message or _NO_HEADER)
        self.names_a_type, self.rows = names_a_type, rows


def rough_cells(row: Row) -> Cells:
    return row[2].cells if isinstance(row[2], Broken) else row[2]


def names_a_part(cells: Cells, names: ColumnNames) -> bool:
    """A type, in a row that is more than a title or the names of groups."""
    if not any(map(names.is_type, cells)):
        return False
    filled = list(filter(None, texts_of(cells)))
    return sum(map(is_number, cells)) >= 2 or (len(filled) > _WIDEST_TITLE and any(map(str.isdigit, "".join(filled))))


def is_full_of_numbers(cells: Cells) -> bool:
    return sum(map(is_number, cells)) >= _NUMBERS_OF_A_PART


def fits(cells: Cells, titles: Sequence[str], names: ColumnNames) -> bool:
    """Whether a row would make a record, or a parameter of one, if it stood under this header."""
    pairs = [(title, cell) for title, cell in zip(titles, cells, strict=False) if cell != ""]
    if names.is_long(titles):
        return any(isinstance(cell, str) and names.meaning(cell) for _, cell in pairs[1:]) and len(pairs) >= 3
    numbers = sum(is_number(cell) and names.holds_numbers(title) for title, cell in pairs)
    if numbers and any(names.is_type(cell) and names.meaning(title) == "type" for title, cell in pairs):
        return True
    if numbers >= 3:
        return True
    wanted = [title for title in titles if names.meaning(title)]
    return 2 * numbers > sum(map(names.holds_numbers, wanted)) and 2 * len(pairs) > len(wanted)


def unread_shape(titles: Sequence[str], rows: Iterable[Row], names: ColumnNames) -> str | None:
    """Why a table cannot be read, if the names of its fields run down a column. `titles` is empty for no header."""
    for position, column in enumerate(zip_longest(*(rough_cells(row)[:100] for row in rows), fillvalue="")):
        title = titles[position] if position < len(titles) else ""
        if title and names.knows(title):
            continue
        named = [cell for cell in column if isinstance(cell, str) and cell and names.is_measure(cell)]
        if len(set(named)) < 2 or (titles and 3 * len(named) < len(column)):
            continue
        if position == 0 and not titles:
            return "the fields run down the first column, with a column for each part. Transpose the table."
        name = quoted(title or str(column[0]))
        return (
            f"this is a long table, with a row for each parameter and their names under {name}. Give it a --map with "
            "pivot: {key: …, name: …, value: …, unit: …}. `buffercheck map FILE` drafts one."
        )
    return None
