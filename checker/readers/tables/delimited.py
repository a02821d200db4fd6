"""The rows of CSV and its kin, streamed. A row that is broken costs that row alone."""

from __future__ import annotations

import csv
import io
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count, islice, repeat

from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.decoder import DAMAGE, DAMAGED
from checker.readers.tables.batches import Block, Broken, Cells, Row
from checker.readers.tables.grid import Grid, grid_of

TOP_ROWS = 100
"""How far down the header is looked for."""

_DELIMITERS = "\t;,|"
_STATED = re.compile(r'(?i)"?sep=(.)"?[,;\t]*(?:\r\n?|\n)')
_USUAL_LINE = 64
_MOST_LINES = 5_000
_QUOTES = 'a quote is not closed, or text follows a closing one. Close it, and write a quote inside a cell as "".'
_TOO_LONG = f"the row is longer than the limit of {DOCUMENT_BYTES // MIB} MiB. Check that it is the right file."


def delimited_rows(head: str, text: io.TextIOBase, score: Callable[[Cells], int]) -> DelimitedRows:
    """`head` is what has been read so far. The delimiter is the one with which a row gets the best `score`."""
    head += "" if head.endswith("\n") else text.readline(DOCUMENT_BYTES)
    if stated := _STATED.match(head):
        head = head[stated.end() :]

    def merit(delimiter: str) -> tuple[int, int]:
        top = islice(DelimitedRows(head, io.StringIO(), delimiter), TOP_ROWS)
        rows = (cells for _, _, cells in top if not isinstance(cells, Broken))
        return max(((score(cells), len(cells)) for cells in rows), default=(0, 0))

    present = [delimiter for delimiter in _DELIMITERS if delimiter in head] or [","]
    delimiter = stated[1] if stated and stated[1] not in '" \r' else max(present, key=merit)
    return DelimitedRows(head, text, delimiter, 2 if stated else 1)


@dataclass(frozen=True)
class _Block(Block):
    text: str
    delimiter: str
    number: int
    line: int

    def __iter__(self) -> Iterator[Row]:
        lines = self.text.split("\n")
        if '"' not in self.text:
            return zip(count(self.number), count(self.line), map(str.split, lines, repeat(self.delimiter)))
        with suppress(csv.Error):
            if len(rows := list(_reader(lines, self.delimiter))) == len(lines):
                return zip(count(self.number), count(self.line), rows)
        return DelimitedRows(self.text, io.StringIO(), self.delimiter, self.line, self.number)

    def grid(self, width: int) -> Grid | None:
        return grid_of(self.text, self.delimiter, width)


class DelimitedRows:
    def __init__(self, head: str, rest: io.TextIOBase, delimiter: str, line: int = 1, number: int = 1) -> None:
        self._held, self._rest = deque(io.StringIO(head, newline="")), rest
        self._delimiter, self._line, self._number = delimiter, line, number

    def __iter__(self) -> DelimitedRows:
        return self

    def __next__(self) -> Row:
        if not (first := self._take()):
            raise StopIteration
        taken = [first]
        cells: Cells | None = first.rstrip("\r\n\x1a\x00").split(self._delimiter)
        if len(first) >= DOCUMENT_BYTES:
            cells = Broken(_TOO_LONG)
            while first and first[-1] not in "\r\n":
                first = self._take()
        elif '"' in first:
            cells = _quoted_row(self._feed(taken), self._delimiter)
        if cells is None:
            self._held.extendleft(reversed(taken[1:]))
            del taken[1:]
        if cells is None or DAMAGE in "".join(taken):
            cells = Broken(DAMAGED if DAMAGE in "".join(taken) else _QUOTES)
            cells.cells = first[:10_000].replace('"', "").split(self._delimiter)
        row = self._number, self._line, cells
        self._number, self._line = self._number + 1, self._line + len(taken)
        return row

    def blocks(self, size: int) -> Iterator[Iterable[Row]]:
        """The rest, about `size` rows at a time. Plain lines are left for whoever reads them to split."""
        while True:
            while self._held:
                yield list(islice(self, min(size, len(self._held))))
            if not (text := self._rest.read(size * _USUAL_LINE) + self._rest.readline(DOCUMENT_BYTES)):
                return
            plain = text.replace("\r\n", "\n").removesuffix("\n")
            spans_lines = '"' in plain and any(line.count('"') % 2 for line in plain.split("\n"))
            if spans_lines or len(text) >= DOCUMENT_BYTES or any(sign in plain for sign in f"\r\x1a\x00{DAMAGE}"):
                self._held.extend(io.StringIO(text, newline=""))
                continue
            yield _Block(plain, self._delimiter, self._number, self._line)
            rows = plain.count("\n") + 1
            self._number, self._line = self._number + rows, self._line + rows

    def _take(self) -> str:
        return self._held.popleft() if self._held else self._rest.readline(DOCUMENT_BYTES)

    def _feed(self, taken: list[str]) -> Iterator[str]:
        yield _tidied(taken[0])
        while len(taken) < _MOST_LINES and (more := self._take()):
            taken.append(more)
            yield _tidied(more)


def _reader(lines: Iterable[str], delimiter: str) -> Iterator[list[str]]:
    csv.field_size_limit(max(csv.field_size_limit(), DOCUMENT_BYTES))
    return csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)


def _tidied(line: str) -> str:
    """Without the spaces that people leave after a closing quote at the end of a line."""
    return re.sub(r'" +(?=[\r\n]|$)', '"', line) if '" ' in line else line


def _quoted_row(lines: Iterator[str], delimiter: str) -> Cells | None:
    try:
        cells = next(_reader(lines, delimiter))
    except csv.Error:
        return None
    # Two stray quotes make one sound cell of all the rows between them.
    wrapped = (cell for cell in cells if "\n" in cell and cell.lstrip()[:1] not in ("[", "{"))
    return None if any(cell.count(delimiter) >= max(len(cells) - 1, 2) for cell in wrapped) else cells
