"""The lines of a laboratory export: their delimiter, their cells, and which cells are numbers."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice

from checker.errors import InputError, Problem
from checker.units import DecimalMark

SPACES = " "
"""The delimiter of columns that are set apart by any run of white space."""

# The comma comes last: it also splits a line of decimal commas into numbers.
_DELIMITERS = ("\t", ";", "|", SPACES, ",")
_LONGEST_LINE = 50_000
_SAMPLED_LINES = 100
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9](?:[0-9.,]|[ \u00a0\u2009\u202f'’](?=[0-9]{3}))*+(?:[eE][-+−]?[0-9]+)?")
_FAILED_READING = re.compile(r"(?i)[-+]?(?:nan|inf(?:inity)?|∞|n/?a|null|none|over(?:load|flow)?|ovl|#[\w/]+[!?]|#n/a)")
_DATE = re.compile(r"[0-9]{1,4}\.[0-9]{1,2}\.[0-9]{1,4}")
_DOUBTFUL = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_HEAD = 16 * 1024
# The second line of a wrapped cell holds no delimiter, so an unclosed quote cannot swallow a sample.
_WRAPPED_ROW = re.compile(r'(?m)^(?:[^"\n]++|"[^"\n]*+(?:\n(?![ \d.+-])[^"\n\t;,|]*+){0,3}")++(?=\n)')
_WORD_OR_QUOTED = re.compile(r'"([^"]*)"|(\S+)')


@dataclass(frozen=True)
class Row:
    number: int
    """The line of the file, from 1."""
    start: int
    """Where it starts in the text."""
    line: str
    cells: list[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def width(self) -> int:
        """Without the empty cells at the end."""
        return max((index + 1 for index, cell in enumerate(self.cells) if cell), default=0)

    @property
    def numbers(self) -> int:
        return sum(map(is_number, self.cells))

    @property
    def labelled(self) -> bool:
        """It starts with a word, as a heading or a remark does, not with a reading."""
        first = next(iter(self.filled), "")
        return not (re.match(r"[-+−]?[.,]?[0-9]", first) or is_reading(first))

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell)) and not _DATE.fullmatch(cell)


def is_reading(cell: str) -> bool:
    """A number, or what an instrument or a spreadsheet writes in place of one."""
    return is_number(cell) or bool(_FAILED_READING.fullmatch(cell))


def one_row_to_a_line(text: str) -> str:
    """Rows end in a line feed, and a header that a spreadsheet has wrapped is joined. Line numbers stay as they are.

    A carriage return before a line feed may stay: removing millions takes time, and NumPy ignores them.
    """
    head = text[:_HEAD]
    if head.count("\r") > head.count("\r\n") + head.endswith("\r") or "\n" not in head:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        head = text[:_HEAD]
    joined = _WRAPPED_ROW.sub(lambda row: row[0].replace("\n", " ") + "\n" * row[0].count("\n"), head)
    return text if joined == head else joined + text[_HEAD:]


def split_line(line: str, delimiter: str) -> list[str]:
    line = line.replace("\r", " ").replace("\x1a", " ").rstrip("\x00")
    if '"' not in line:
        return line.split() if delimiter == SPACES else [cell.strip() for cell in line.split(delimiter)]
    if delimiter == SPACES:
        return [(quoted or word).strip() for quoted, word in _WORD_OR_QUOTED.findall(line)]
    return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]


def make_row(number: int, start: int, line: str, delimiter: str) -> Row:
    if len(line) > _LONGEST_LINE:
        message = f"the line is longer than {_LONGEST_LINE:,} characters. Export one sample to a line."
        raise InputError(Problem(message, place=f"row {number}"))
    return Row(number, start, line, split_line(line, delimiter))


def rows(text: str, delimiter: str, start: int = 0, number: int = 1) -> Iterator[Row]:
    """The rows that are not blank, from a place in the text on."""
    while start < len(text):
        end = line_end(text, start)
        if end > start and (row := make_row(number, start, text[start:end], delimiter)).filled:
            yield row
        start, number = end + 1, number + 1


def rows_past_blanks(text: str, delimiter: str, start: int, number: int, blank: Collection[int]) -> Iterator[Row]:
    """As `rows`, but it passes at once over the first lines that plainly have nothing in the columns `blank`.

    >>> [row.number for row in rows_past_blanks("1;;3\\n1\\n1;2;3\\n1;;3\\n", ";", 0, 1, [1])]
    [3, 4]
    """
    mark = re.escape(delimiter)
    cells = (" *" if index in blank else f'[^{mark}"\\n]*+' for index in range(max(blank) + 1))
    line = "".join(f"{cell}(?:{mark}|(?=\\r?\\n))" for cell in cells)
    skipped = re.compile(f"(?:{line}.*\\n)*+").match(text, start)
    end = skipped.end() if skipped else start
    return rows(text, delimiter, end, number + text.count("\n", start, end))


def line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def sample_lines(text: str, start: int = 0) -> list[str]:
    """The first lines, and lines spread over all the rest."""
    head = list(islice(re.compile(r"[^\n]+").finditer(text, start), _SAMPLED_LINES))
    rest = head[-1].end() if head else len(text)
    step = max(1, (len(text) - rest) // _SAMPLED_LINES)
    lines = [match[0] for match in head]
    while (rest := line_end(text, rest) + 1) < len(text):
        lines.append(text[rest : line_end(text, rest)])
        rest += step
    return [line for line in lines if len(line) <= _LONGEST_LINE]


def find_delimiter(text: str) -> str:
    """The delimiter that makes numbers of the most text.

    >>> find_delimiter("t;F\\n0,1;2,5"), find_delimiter("t F\\n0,1 2,5"), find_delimiter("t, F\\n0.1, 2.5")
    (';', ' ', ',')
    """
    lines = sample_lines(text)
    scores = {mark: sum(_numeric_length(line, mark) for line in lines if mark in line) for mark in _DELIMITERS}
    return next(mark for mark, score in scores.items() if score >= 0.9 * max(scores.values()))


def _numeric_length(line: str, delimiter: str) -> int:
    cells = split_line(line, delimiter)
    if delimiter == SPACES and any(cell.endswith(",") for cell in cells):
        return 0
    numbers = [cell for cell in cells if is_number(cell)]
    return sum(map(len, numbers)) if len(numbers) > 1 else 0


def decimal_marks(cells: Iterator[str]) -> set[DecimalMark]:
    """The decimal marks that the cells prove. "1,250" proves nothing.

    >>> decimal_marks(iter(["1,250", "7"])), decimal_marks(iter(["1.250", "1.250,5", "0,125"]))
    (set(), {','})
    """
    proven: set[DecimalMark] = set()
    for cell in cells:
        last = max(cell.rfind("."), cell.rfind(","))
        if last >= 0 and is_number(cell) and cell.count(cell[last]) == 1 and not _DOUBTFUL.fullmatch(cell):
            proven.add("," if cell[last] == "," else ".")
    return proven
