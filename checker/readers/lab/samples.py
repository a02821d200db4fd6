"""The samples of a table, as numbers.

NumPy reads whole blocks of lines. A block that it cannot read is halved until the odd lines are found, and those are
read cell by cell, so a footer or a fault costs little and is still placed exactly.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice

import numpy as np

from checker.errors import InputError, Problem, quoted
from checker.limits import SERIES_SAMPLES
from checker.readers.lab.blocks import Samples, Shape, read_block
from checker.readers.lab.columns import Column
from checker.readers.lab.rows import (
    SPACES,
    Row,
    decimal_marks,
    is_number,
    is_reading,
    line_end,
    make_row,
    rows,
    rows_past_blanks,
    sample_lines,
    split_line,
)
from checker.readers.lab.tables import SUMMARY_ROWS, SUMMARY_WORD, Table
from checker.units import DecimalMark, parse_number

_BLOCK_CHARACTERS = 64 * 1024
_FEW_CHARACTERS = 400
# Rows of statistics can look like samples to NumPy, which does not see their labels.
_TAIL_LINES = 40
_FOOTER_ROWS = 5_000
_PADDING = re.compile(r"(?i)nan|#?n/?a|null|none|-*")


def read_samples(
    text: str, table: Table, chosen: Sequence[Column], decimal: DecimalMark | None
) -> tuple[Samples, dict[Column, int]]:
    """One row for each chosen column, in the file's units; and the row at which any runs out before the table does.

    The file's own decimal mark outranks `decimal`.
    """
    lines = [split_line(line, table.delimiter) for line in sample_lines(text, table.rows[0].start)]
    marks = decimal_marks(cells[c.index] for cells in lines for c in chosen if c.index < len(cells))
    marks = marks or decimal_marks(cell for cells in lines for cell in cells)
    mark = decimal if not marks else marks.pop() if len(marks) == 1 else None
    reader = _Reader(text, table, chosen, mark)
    return reader.read(), reader.run_out


def row_of(text: str, table: Table, sample: int) -> int:
    """The line of the file that holds the sample with this index."""
    return next(islice(rows(text, table.delimiter, table.rows[0].start, table.rows[0].number), sample, None)).number


class _Reader:
    def __init__(self, text: str, table: Table, chosen: Sequence[Column], decimal: DecimalMark | None) -> None:
        self._text, self._table, self._chosen, self._decimal = text, table, chosen, decimal
        self._least_width = max(index + 1 for index, cell in enumerate(table.first.cells) if is_number(cell))
        self._parts: list[Samples] = []
        self._count = 0
        self.run_out: dict[Column, int] = {}

    def read(self) -> Samples:
        text, start, number = self._text, self._table.rows[0].start, self._table.rows[0].number
        tail = len(text.rstrip()) if text[-_TAIL_LINES:].isspace() else len(text)
        for _ in range(_TAIL_LINES):
            tail = max(text.rfind("\n", start, tail), start)
        while start < len(text):
            end = min(line_end(text, start + _BLOCK_CHARACTERS), tail) if start < tail else len(text)
            lines, ended = self._block(start, end, number) if start < tail else self._by_cell(start, end, number)
            if self._count > SERIES_SAMPLES:
                raise InputError(
                    f"there are more samples than the limit of {SERIES_SAMPLES:,}. Export the test itself, "
                    "without the time before and after it."
                )
            if ended:
                break
            start, number = end + 1, number + lines
        if not self._count:
            raise self._bad_row(self._table.rows[0])
        return np.concatenate(self._parts, axis=1)

    def _block(self, start: int, end: int, number: int) -> tuple[int, bool]:
        """Reads whole lines. Returns how many, and whether the table ended among them."""
        block = self._text[start:end]
        if len(block) <= _FEW_CHARACTERS or "\n" not in block:
            return self._by_cell(start, end, number)
        first = make_row(number, start, block[: line_end(block, 0)], self._table.delimiter)
        wanted = [column.index for column in self._chosen]
        if not self._misshapen(first) and max(wanted) < len(first.cells):
            shape = Shape(self._table.delimiter, self._decimal, len(first.cells), self._table.width)
            if read := read_block(block, shape, wanted):
                self._keep(read[0])
                return read[1], False
        middle = start + min(block.rfind("\n"), line_end(block, len(block) // 2))
        count, ended = self._block(start, middle, number)
        if ended:
            return count, True
        more, ended = self._block(middle + 1, end, number + count)
        return count + more, ended

    def _by_cell(self, start: int, end: int, number: int) -> tuple[int, bool]:
        block, samples, last = self._text[start:end], [], None
        for row in rows(block, self._table.delimiter, number=number):
            if self._ends_table(row) or self._empty(row):
                last = row
                break
            try:
                samples.append([parse_number(row.cell(column.index), self._decimal) for column in self._chosen])
            except ValueError:
                raise self._bad_row(row) from None
            if self._misshapen(row) and not self._narrows(row, start + row.start):
                raise self._bad_row(row)
        self._keep(np.array(samples, dtype=float).reshape(-1, len(self._chosen)).T)
        if last and self._empty(last) and not (last.labelled and self._ends_table(last)):
            self._check_foot(last, start + last.start)
        elif last:
            self._check_footer(last, start + last.start)
        return block.count("\n") + 1, last is not None

    def _keep(self, samples: Samples) -> None:
        self._parts.append(samples)
        self._count += samples.shape[1]

    def _misshapen(self, row: Row) -> bool:
        """A delimiter was lost or added, so that the cells may stand under the wrong headers."""
        first, table = self._table.first, self._table
        if table.delimiter == SPACES and any(c.header for c in table.columns) and row.width != table.width:
            return True
        extra = row.cells[len(first.cells) :]
        return len(row.cells) < self._least_width or row.width > table.width or any(map(is_number, extra))

    def _narrows(self, row: Row, start: int) -> bool:
        """Columns on the right have run out for good, and their delimiters are not written."""
        if self._table.delimiter == SPACES or len(row.cells) >= self._least_width:
            return False
        # Without its line end, the last row may have been cut off amid a number.
        if line_end(self._text, start) == len(self._text):
            return False
        lost = range(row.width, self._least_width)
        for later in rows_past_blanks(self._text, self._table.delimiter, start, row.number, lost):
            if self._ends_table(later):
                break
            if later.width > row.width:
                return False
        self._least_width = row.width
        return True

    def _empty(self, row: Row) -> list[Column]:
        """The chosen columns with nothing in this row. Between spaces, a gap does not show whose it is."""
        if self._table.delimiter == SPACES:
            return []
        padded = row.numbers and all(_PADDING.fullmatch(row.cell(column.index)) for column in self._chosen)
        return [column for column in self._chosen if padded or not row.cell(column.index)]

    def _check_foot(self, first: Row, start: int) -> None:
        """A column that has run out must stay empty, and the series must lose no peak by ending with it."""
        empty, measured = self._empty(first), self._chosen[-1]
        read = np.concatenate([part[-1] for part in self._parts])
        least, greatest = read.min(initial=np.inf), read.max(initial=-np.inf)
        self.run_out = dict.fromkeys(empty, first.number)
        blank = [column.index for column in (*empty, measured)]
        for row in rows_past_blanks(self._text, self._table.delimiter, start, first.number, blank):
            stays_empty = set(empty) <= set(self._empty(row))
            if (row.labelled or not stays_empty) and self._ends_table(row):
                return self._check_footer(row, row.start)
            if not stays_empty or not self._count:
                raise self._bad_row(first)
            if measured not in empty and is_reading(cell := row.cell(measured.index)):
                with suppress(ValueError):
                    if least <= parse_number(cell, self._decimal) <= greatest:
                        continue
                message = (
                    f"the column ends here, but {quoted(measured.title)} goes on to {quoted(cell)} in row "
                    f"{row.number}, beyond all that was read. Write the missing readings, or remove the rows."
                )
                raise InputError(Problem(message, key=empty[0].title, place=f"row {first.number}"))
        return None

    def _ends_table(self, row: Row) -> bool:
        readings = [is_reading(row.cell(column.index)) for column in self._chosen]
        if not row.labelled:
            dated = not any(readings) and not is_reading(row.filled[0])
            return dated and row.width != self._table.first.width
        if self._table.first.labelled and any(readings):
            return bool(SUMMARY_WORD.match(row.filled[0])) and not SUMMARY_WORD.match(self._table.first.filled[0])
        return not all(readings) or bool(SUMMARY_WORD.match(row.filled[0]))

    def _check_footer(self, first: Row, start: int) -> None:
        """Remarks and results may follow the samples. More samples may not: they would go unjudged."""
        results_left = 0
        rest = rows(self._text, self._table.delimiter, start, first.number)
        for row in islice(rest, _FOOTER_ROWS):
            if row.numbers == 0 and len(row.filled) > 1 and SUMMARY_WORD.search(row.line):
                repeated = any(row.cells == above.cells for above in self._table.heading)
                results_left = 0 if repeated else SUMMARY_ROWS
            elif not self._ends_table(row):
                results_left -= 1
                if results_left < 0:
                    raise self._interruption(first, row)
        if further := next(rest, None):
            raise self._interruption(first, further)

    def _interruption(self, row: Row, resumed: Row) -> InputError:
        if resumed.number == row.number + 1 and row.numbers and (self._table.first.labelled or not resumed.labelled):
            return self._bad_row(row)
        message = (
            f"{quoted(row.line.strip())} interrupts the samples, and more follow from row {resumed.number}. "
            "Remove the text, or keep one test to a file."
        )
        return InputError(Problem(message, place=f"row {row.number}"))

    def _bad_row(self, row: Row) -> InputError:
        for column in self._chosen:
            cell = row.cell(column.index)
            try:
                parse_number(cell, self._decimal)
            except ValueError as error:
                cause = str(error) if cell else "the cell is empty."
                message = cause if is_number(cell) else f"{cause} Write the reading, or remove the row."
                return InputError(Problem(message, key=column.title, place=f"row {row.number}"))
        message = f"the row has {row.width} cells and does not fit the table's {self._table.width} columns."
        if self._table.delimiter == "," and row.width > self._table.width:
            message += " If it has decimal commas, export the file with semicolons or tabs between the columns."
        else:
            message += " Give each column one header and one cell in every row."
        return InputError(Problem(message, place=f"row {row.number}"))
