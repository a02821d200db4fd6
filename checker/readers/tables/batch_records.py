"""From a batch to its records as plain data."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, printable
from checker.readers.tables.batches import Cells, Header, RecordBatch, TableBatch
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.json_records import parse_batch
from checker.readers.tables.record_files import read_list
from checker.readers.tables.row_records import RowReader
from checker.records.keys import squash
from checker.units import DecimalMark

_LONGEST_NAME = 500


@dataclass(frozen=True)
class Records:
    data: list[Any]
    """Each is plain data, the InputError that refuses it, or `Skipped`."""
    rows: Sequence[tuple[RowReader, Cells] | None] | None = None
    """What each was read from, where that was a row."""
    decimal: DecimalMark | None = None
    """The mark that the file's numbers prove."""

    @property
    def unread_columns(self) -> list[str]:
        """Those that some record carries as attributes, though nobody has marked them as such."""
        readers = dict.fromkeys(row[0] for row in self.rows or () if row)
        return list(dict.fromkeys(title for reader in readers for title in reader.unread_columns))

    def unread(self, position: int) -> dict[str, Any]:
        """A record's filled cells in the unread columns."""
        row = self.rows[position] if self.rows else None
        return row[0].unread(row[1]) if row and isinstance(self.data[position], dict) else {}

    def placed(self, position: int, problems: Iterable[Problem]) -> list[Problem]:
        row = self.rows[position] if self.rows else None
        return list(map(row[0].placed, problems) if row else problems)

    def identity(self, position: int) -> dict[str, str]:
        """The id and revision of a record that is refused, as far as they can be made out."""
        row = self.rows[position] if self.rows else None
        data = row[0].identity(row[1]) if row else self.data[position]
        named = ((squash(key), item) for key, item in (data.items() if isinstance(data, dict) else ()))
        texts = {key: str(item) for key, item in named if key in ("id", "revision") and type(item) in (str, int)}
        return {key: printable(text.strip()[:_LONGEST_NAME]) for key, text in texts.items() if text.strip()}


class BatchReader:
    def __init__(self, names: ColumnNames, on_read: Callable[[Path], None], *, lenient: bool = False) -> None:
        """`on_read` is told of each file that a cell names. If `lenient`, JSON is read as rows even with no map."""
        self._names, self._on_read, self._lenient = names, on_read, lenient
        self._reader = lru_cache(256)(self._make_reader)

    def read(self, batch: RecordBatch) -> Records:
        folder = batch.origin.folder
        if isinstance(batch, TableBatch):
            reader = self._reader(batch.header, folder, True)
            rows = [None if isinstance(cells, str) else (reader, cells) for _, _, cells in batch.rows]
            data = [InputError(c) if isinstance(c, str) else reader.read(c) for _, _, c in batch.rows]
            return Records(data, rows, batch.header.decimal)
        records = parse_batch(batch)
        if batch.items:
            records = list(map(_without_annotations, records))
        if not (self._names.map or self._lenient):
            return Records(records)
        # Under a map, an object is a row whose header is its keys.
        rows = [
            (self._reader(Header(tuple(record), ()), folder, False), list(record.values()))
            if isinstance(record, dict)
            else None
            for record in records
        ]
        return Records([row[0].read(row[1]) if row else other for row, other in zip(rows, records, strict=True)], rows)

    def _make_reader(self, header: Header, folder: Path | None, table: bool) -> RowReader:
        def load_list(name: str) -> Any:
            path = (folder or Path()) / name.replace("\\", "/")
            items = read_list(path)
            self._on_read(path)
            return items

        return RowReader(header, self._names, None if folder is None else load_list, table=table)


def _without_annotations(record: Any) -> Any:
    """OData adds keys of its own to each item."""
    if not isinstance(record, dict):
        return record
    return {key: item for key, item in record.items() if "@" not in key and key != "__metadata"}
