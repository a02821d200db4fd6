"""The rows of CSV and its kin, streamed. A row that is broken costs that row alone."""

from __future__ import annotations

import csv
import io
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.text import DAMAGE, DAMAGED, TextStream
from checker.readers.tables.batches import Cells, Row

TOP_ROWS = 100
"""How far down the header is looked for."""

_DELIMITERS = "\t;,|"
_STATED = re.compile(r'(?i)"?sep=(.)"?[,;\t]*(?:\r\n?|\n)')
_MOST_LINES = 5_000
_QUOTES = 'a quote is not closed, or text follows a closing one. Close it, and write a quote inside a cell as "".'
_TOO_LONG = f"the row is longer than the limit of {DOCUMENT_BYTES // MIB} MiB. Check that it is the right file."


def delimited_rows(head: str, text: TextStream, score: Callable[[Cells], int]) -> Iterator[Row]:
    """`head` is what has been read so far. The delimiter is the one with which a row gets the best `score`."""
    csv.field_size_limit(max(csv.field_size_limit(), DOCUMENT_BYTES))
    head += "" if head.endswith("\n") else text.readline(DOCUMENT_BYTES)
    if stated := _STATED.match(head):
        head = head[stated.end() :]
    lines = list(io.StringIO(head, newline=""))

    def merit(delimiter: str) -> tuple[int, int]:
        rows = (cells for _, _, cells in islice(_rows(lines, delimiter, 1), TOP_ROWS) if not isinstance(cells, str))
        return max(((score(cells), len(cells)) for cells in rows), default=(0, 0))

    delimiter = stated[1] if stated and stated[1] not in '" \r' else max(_DELIMITERS, key=merit)
    return _rows(chain(lines, iter(lambda: text.readline(DOCUMENT_BYTES), "")), delimiter, 2 if stated else 1)


def _rows(lines: Iterable[str], delimiter: str, line: int) -> Iterator[Row]:
    remaining, again = iter(lines), deque[str]()
    taken: list[str] = []

    def take() -> str | None:
        return again.popleft() if again else next(remaining, None)

    def feed() -> Iterator[str]:
        yield _tidied(taken[0])
        while len(taken) < _MOST_LINES and (more := take()) is not None:
            taken.append(more)
            yield _tidied(more)

    number = 0
    while (first := take()) is not None:
        number, taken[:] = number + 1, [first]
        cells: Cells | str
        if len(first) >= DOCUMENT_BYTES:
            cells = _TOO_LONG
            while first and first[-1] not in "\r\n":
                first = take() or ""
        elif '"' not in first:
            cells = first.rstrip("\r\n\x1a\x00").split(delimiter)
        elif (cells := _quoted_row(feed(), delimiter)) is _QUOTES:
            again.extendleft(reversed(taken[1:]))
            del taken[1:]
        yield number, line, DAMAGED if DAMAGE in "".join(taken) else cells
        line += len(taken)


def _tidied(line: str) -> str:
    """Without the spaces that people leave after a closing quote at the end of a line."""
    return re.sub(r'" +(?=[\r\n]|$)', '"', line) if '" ' in line else line


def _quoted_row(lines: Iterator[str], delimiter: str) -> Cells | str:
    try:
        cells = next(csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return _QUOTES
    # Two stray quotes make one sound cell of all the rows between them.
    wrapped = (cell for cell in cells if "\n" in cell and cell.lstrip()[:1] not in ("[", "{"))
    return _QUOTES if any(cell.count(delimiter) >= max(len(cells) - 1, 2) for cell in wrapped) else cells
