"""What the readers of every kind of workbook share."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from checker.errors import InputError
from checker.limits import WORKBOOK_CELLS

Grid = list[list[Any]]
Corner = tuple[int, int]

UNCALCULATED = "#formula that was never calculated"


def check_span(cells: int) -> None:
    if cells > WORKBOOK_CELLS:
        raise InputError(f"the sheets span more than the limit of {WORKBOOK_CELLS:,} cells. Export the sheet as CSV.")


def put(rows: Grid, row: int, column: int, cell: Any) -> None:
    rows += ([] for _ in range(row + 1 - len(rows)))
    rows[row] += [""] * (column + 1 - len(rows[row]))
    rows[row][column] = cell


def repeat_merged(rows: Grid, ranges: Iterable[tuple[Corner, Corner]]) -> Grid:
    """A cell that is merged downwards holds for each of its rows."""
    span = 0
    for (top, left), (bottom, right) in ranges:
        if left == right and top < len(rows) and left < len(rows[top]):
            below = range(top + 1, min(bottom + 1, len(rows)))
            check_span(span := span + sum(max(1, left - len(rows[row])) for row in below))
            for row in below:
                put(rows, row, left, rows[top][left])
    return rows
