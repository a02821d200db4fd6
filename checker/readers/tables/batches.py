"""Records as they stand in a file, in batches that another process can take up."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import repeat
from pathlib import Path
from typing import Any

from checker.errors import Problem, quoted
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


@dataclass(frozen=True)
class TableBatch:
    origin: Origin
    header: Header
    content: Iterable[Row]
    """It may be text still, which whoever reads it splits."""

    @cached_property
    def rows(self) -> list[Row]:
        """Without the empty ones, and repeats of the header."""
        headings = self.header.headings
        marks = {"", *(heading[0] for heading in headings)}
        return [
            row
            for row in self.content
            if ((cells := row[2]) and str(cells[0]).strip() not in marks)
            or isinstance(cells, Broken)
            or (any(texts := texts_of(cells)) and texts not in headings)
        ]

    def source(self, position: int) -> Source:
        number, line, _ = self.rows[position]
        return self.origin.source(row=number, line=line)

    def sources(self) -> list[Source]:
        return self.origin.sources((number, line, None) for number, line, _ in self.rows)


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
