"""A catalogue row by row: any export that a gate reads, or rows in memory."""

from __future__ import annotations

import io
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from checker.engine.library import Library
from checker.errors import InputError, Problem, printable, quoted
from checker.readers.tables.batch_records import BatchReader, Records
from checker.readers.tables.batches import Batch, Digest, Notice, ObjectBatch, Origin, Refusal, Source
from checker.readers.tables.column_map import ColumnMap, read_map
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.folders import find_files
from checker.readers.tables.record_files import file_batches, stream_batches
from checker.readers.tables.shapes import NoHeader
from checker.records.keys import splits
from checker.units import DecimalMark

_BATCH = 1_000
_IN_MEMORY = "catalogue"


@dataclass(frozen=True)
class ExportRow:
    source: Source
    folder: Path | None
    """What the files that it names are relative to. Without it, it can name none."""
    _records: Records
    _position: int

    @property
    def data(self) -> Any:
        """A record as plain data, the InputError that refuses it, or `Skipped`."""
        return self._records.data[self._position]

    @property
    def unread(self) -> dict[str, Any]:
        return self._records.unread(self._position)

    @property
    def identity(self) -> dict[str, str]:
        return self._records.identity(self._position)

    @property
    def decimal(self) -> DecimalMark | None:
        return self._records.decimal

    def placed(self, problems: Iterable[Problem]) -> list[Problem]:
        """With their columns as the file spells them."""
        return self._records.placed(self._position, problems)


Entry = ExportRow | Notice | Refusal


def read_catalogue_map(path: Path | None, library: Library) -> tuple[ColumnMap, dict[str, str]]:
    """A map that may name `price`, which is no field; and the columns that it gives for that, each with its key."""
    if path is None:
        return ColumnMap(), {}
    field = ColumnNames(library, ColumnMap()).field

    def is_price(key: str | None) -> bool:
        return any(name == "price" for name, _ in splits(key or ""))

    found = read_map(path, lambda key: "price" if is_price(key) else field(key))
    prices = {name: entry.key or "" for name, entry in found.entries.items() if is_price(entry.key)}
    entries = {name: replace(entry, key=None) if name in prices else entry for name, entry in found.entries.items()}
    return replace(found, entries=entries), prices


class CatalogueReader:
    """In JSON too, a key that is no field is carried as an attribute."""

    def __init__(
        self, library: Library, column_map: ColumnMap, encoding: str | None, on_read: Callable[[Path], None]
    ) -> None:
        self._names, self._encoding, self._on_read = ColumnNames(library, column_map), encoding, on_read
        self._reader = BatchReader(self._names, on_read, lenient=True)

    def of_files(self, paths: Sequence[Path], read: Collection[Path]) -> Iterator[Entry]:
        """`read` holds the files that serve otherwise, such as a row's curve. It may grow as the rows are taken."""
        files, notices = find_files(paths, read, self._names, self._encoding)
        for file in files:
            try:
                yield from self._entries(file_batches(file.path, self._names, _BATCH, self._encoding))
                self._on_read(file.path)
            except NoHeader as error:
                source = {"file": printable(file.path.as_posix())}
                if file.named or error.names_a_type:
                    self._on_read(file.path)
                    yield Refusal(source, error.problems)
                else:
                    notices.append(
                        Notice(f"{source['file']} has no header that names fields, and was not read.", source)
                    )
        taken = set(map(os.path.realpath, read))
        yield from (
            each for each in notices if not each.left_out or os.path.realpath(each.left_out["file"]) not in taken
        )

    def of_text(self, text: str) -> Iterator[Entry]:
        """A table or JSON, whose rows can name no file."""
        stream = io.BytesIO(text.encode(errors="replace"))
        return self._entries(stream_batches(stream, Origin(_IN_MEMORY), self._names, _BATCH, "utf-8"))

    def of_objects(self, rows: Sequence[Any], folder: Path | None) -> Iterator[Entry]:
        places = [(number, None, None) for number in range(1, len(rows) + 1)]
        return self._entries([ObjectBatch(Origin(_IN_MEMORY, folder), list(map(_as_object, rows)), places)])

    def _entries(self, batches: Iterable[Batch]) -> Iterator[Entry]:
        for batch in batches:
            if isinstance(batch, Notice | Refusal):
                yield batch
            elif not isinstance(batch, Digest):
                records, folder = self._reader.read(batch), batch.origin.folder
                yield from (ExportRow(source, folder, records, at) for at, source in enumerate(batch.sources()))


def _as_object(row: Any) -> Any:
    if not isinstance(row, Mapping):
        return InputError(f"a row is an object with a buffer's fields, and this is {quoted(row)}.")
    return {str(key): _as_cell(cell) for key, cell in row.items()}


def _as_cell(cell: Any) -> Any:
    """A database has its own kinds of number, and so has a data frame, with NaN for an empty cell."""
    if isinstance(cell, bool) or not isinstance(cell, Real | Decimal):
        return cell
    return int(cell) if isinstance(cell, Integral) else float(cell) if cell == cell else None
