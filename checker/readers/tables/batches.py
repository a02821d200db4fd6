"""Records as they stand in a file, in batches that another process can take up."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from pathlib import Path
from typing import Any

from checker.errors import Problem, quoted
from checker.readers.tables.grid import Grid
from checker.units import DecimalMark

BLANK = " \t\r\n\x1a\x00\ufeff"

Source = dict[str, Any]
"""A record's file and its place there, as a stored result gives them."""

Cells = Sequence[Any]


class Broken(str):
    """Why a row cannot be read."""

    cells: Cells = ()
    """As far as they can be made out."""


Row = tuple[int, int | None, Cells | Broken]
"""Its number as a spreadsheet counts, its line, and its cells."""

Place = tuple[int | None, int | None, int | None]
"""A record's row, line and item."""


@dataclass(frozen=True)
class Origin:
    file: str
    folder: Path | None = None
    """What the files that a record names are relative to. Without it, a record can name none."""
    sheet: str | None = None

    def __str__(self) -> str:
        return f"{self.file}, sheet {quoted(self.sheet)}" if self.sheet else self.file

    def source(self, **place: int | None) -> Source:
        return {key: part for key, part in {"file": self.file, "sheet": self.sheet, **place}.items() if part}

    def sources(self, places: Iterable[Place]) -> list[Source]:
        whole = self.source()
        return [
            ({**whole, "row": row, "line": line} if line else {**whole, "row": row})
            if row
            else ({**whole, "line": line, "item": item} if item else {**whole, "line": line})
            for row, line, item in places
        ]


@dataclass(frozen=True)
class Header:
    names: tuple[str, ...]
    units: tuple[str, ...] = ()
    """From the row under the names; empty where there is none."""
    decimal: DecimalMark | None = None
    headings: tuple[tuple[str, ...], ...] = ()
    """Its rows as they stand, which a report repeats on every page."""
    lacking: frozenset[str] | None = None
    """For an object's keys: the map's columns, squashed, that no record of its file has."""


@dataclass(frozen=True)
class JsonBatch:
    """Items of an array, or one whole document."""

    origin: Origin
    texts: list[str]
    lines: Sequence[int]
    items: Sequence[int] | None = None
    lacking: frozenset[str] = frozenset()

    def source(self, position: int) -> Source:
        return self.origin.source(line=self.lines[position], item=self.items[position] if self.items else None)

    def sources(self) -> list[Source]:
        return self.origin.sources(zip(repeat(None), self.lines, self.items or repeat(None)))


@dataclass(frozen=True)
class LinesBatch:
    """JSON Lines, which whoever reads them splits."""

    origin: Origin
    block: str
    first_line: int
    lacking: frozenset[str] = frozenset()

    @cached_property
    def _split(self) -> tuple[list[str], Sequence[int]]:
        texts = self.block.removesuffix("\n").split("\n")
        if all(map(str.strip, texts, repeat(BLANK))):
            return texts, range(self.first_line, self.first_line + len(texts))
        lines = [line for line, text in enumerate(texts, self.first_line) if text.strip(BLANK)]
        return [texts[line - self.first_line] for line in lines], lines

    @property
    def texts(self) -> list[str]:
        return self._split[0]

    @property
    def lines(self) -> Sequence[int]:
        return self._split[1]

    def source(self, position: int) -> Source:
        return self.origin.source(line=self.lines[position])

    def sources(self) -> list[Source]:
        file = self.origin.file
        return [{"file": file, "line": line} for line in self.lines]


@dataclass(frozen=True)
class ObjectBatch:
    """Elements of XML, or the parts of a long table. Each is a dictionary, or the InputError that refuses it."""

    origin: Origin
    objects: list[Any]
    places: Sequence[Place]
    decimal: DecimalMark | None = None
    lacking: frozenset[str] = frozenset()

    def source(self, position: int) -> Source:
        return self.origin.sources([self.places[position]])[0]

    def sources(self) -> list[Source]:
        return self.origin.sources(self.places)


class Block(ABC):
    """Rows that are text still, one to a line. Whoever reads them splits them."""

    number: int
    line: int
    """This and `number` are those of the first."""

    @abstractmethod
    def __iter__(self) -> Iterator[Row]: ...

    @abstractmethod
    def grid(self, width: int) -> Grid | None:
        """None unless every row is plain, and has so many cells."""


@dataclass(frozen=True)
class TableBatch:
    origin: Origin
    header: Header
    content: Iterable[Row]

    @cached_property
    def rows(self) -> list[Row]:
        """Without the empty ones, and repeats of the header."""
        headings, marks = self.header.headings, self._marks
        return [
            row
            for row in self.content
            if ((cells := row[2]) and str(cells[0]).strip() not in marks)
            or isinstance(cells, Broken)
            or (any(texts := texts_of(cells)) and texts not in headings)
        ]

    @property
    def _marks(self) -> set[str]:
        """What a row that is left out can start with."""
        return {"", *(heading[0] for heading in self.header.headings)}

    @cached_property
    def cells(self) -> Sequence[Cells]:
        """Those of each of the `rows`."""
        grid = self.content.grid(len(self.header.names)) if isinstance(self.content, Block) else None
        if grid and self._marks.isdisjoint(map(str.strip, grid.columns[0])):
            return grid
        return [cells for _, _, cells in self.rows]

    def _places(self, positions: Iterable[int]) -> Iterator[Place]:
        if isinstance(block := self.content, Block) and isinstance(self.cells, Grid):
            return ((block.number + at, block.line + at, None) for at in positions)
        return ((number, line, None) for number, line, _ in map(self.rows.__getitem__, positions))

    def source(self, position: int) -> Source:
        return self.origin.sources(self._places([position]))[0]

    def sources(self) -> list[Source]:
        return self.origin.sources(self._places(range(len(self.cells))))


def texts_of(cells: Cells) -> tuple[str, ...]:
    return tuple(" ".join(str(cell).split()) for cell in cells)


@dataclass(frozen=True)
class Skipped:
    """A part that the map says is no absorber."""

    reason: str


@dataclass(frozen=True)
class Refusal:
    """A file, or a part of one, from which no record can be read."""

    source: Source
    problems: tuple[Problem, ...]


@dataclass(frozen=True)
class Notice:
    """What the user should know of how a file was read."""

    text: str
    left_out: Source | None = None
    """What was not read, as it holds no record."""


@dataclass(frozen=True)
class Digest:
    file: str
    sha256: str


RecordBatch = JsonBatch | LinesBatch | ObjectBatch | TableBatch
Batch = RecordBatch | Refusal | Notice | Digest
