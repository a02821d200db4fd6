"""Records as they stand in a file, in batches that another process can take up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.errors import Problem
from checker.units import DecimalMark

Source = dict[str, Any]
"""A record's file and its place there, as a stored result gives them."""

Cells = Sequence[Any]
Row = tuple[int, int | None, Cells | str]
"""Its number as a spreadsheet counts, its line, and its cells or why they cannot be read."""


@dataclass(frozen=True)
class Origin:
    file: str
    folder: Path | None = None
    """What the files that a record names are relative to. Without it, a record can name none."""
    sheet: str | None = None

    def source(self, **place: int | None) -> Source:
        return {key: part for key, part in {"file": self.file, "sheet": self.sheet, **place}.items() if part}


@dataclass(frozen=True)
class Header:
    names: tuple[str, ...]
    units: tuple[str, ...]
    """From the row under the names; empty where there is none."""
    decimal: DecimalMark | None = None


@dataclass(frozen=True)
class JsonBatch:
    origin: Origin
    texts: list[str]
    lines: Sequence[int]
    items: Sequence[int] | None = None

    def source(self, position: int) -> Source:
        return self.origin.source(line=self.lines[position], item=self.items[position] if self.items else None)


@dataclass(frozen=True)
class TableBatch:
    origin: Origin
    header: Header
    rows: Sequence[Row]

    def source(self, position: int) -> Source:
        number, line, _ = self.rows[position]
        return self.origin.source(row=number, line=line)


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


RecordBatch = JsonBatch | TableBatch
Batch = RecordBatch | Refusal | Notice | Digest
