"""From a batch to its records as plain data."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from checker.errors import InputError, Problem, printable
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import decode, read_bytes
from checker.readers.tables.batches import (
    Broken,
    Cells,
    Header,
    JsonBatch,
    LinesBatch,
    ObjectBatch,
    RecordBatch,
    TableBatch,
)
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.alike_lines import alike_lines
from checker.readers.tables.nested.json_records import parse_batch
from checker.readers.tables.nested.objects import as_row, leaves, unread_nesting
from checker.readers.tables.rows.reader import RowReader
from checker.records.keys import is_empty, squash
from checker.units import DecimalMark

_LONGEST_NAME = 500
_CONTAINERS = {dict, list}
_PART_OF_A_LIST = "this list is one page of a longer one. Fetch the whole of it."


@dataclass(frozen=True)
class Records:
    data: Sequence[Any]
    """Each is plain data, the InputError that refuses it, or `Skipped`."""
    readers: Sequence[RowReader | None] = ()
    rows: Sequence[Cells] = ()
    """What each was read from, where that was a row."""
    decimal: DecimalMark | None = None
    """The mark that the file's numbers prove."""
    names: ColumnNames | None = None

    @property
    def unread_columns(self) -> list[str]:
        """Those that some record carries as attributes, though nobody has marked them as such."""
        readers = filter(None, dict.fromkeys(self.readers))
        return list(dict.fromkeys(title for reader in readers for title in reader.unread_columns))

    def unread(self, position: int) -> dict[str, Any]:
        """A record's filled cells in the unread columns; those within an object by their paths."""
        reader, data = self._reader(position), self.data[position]
        cells = reader.unread(self.rows[position], data["type"]) if reader and isinstance(data, dict) else {}
        if _CONTAINERS.isdisjoint(map(type, cells.values())):
            return cells
        return {path: value for path, value in leaves("", cells) if not is_empty(value)}

    def placed(self, position: int, problems: Iterable[Problem]) -> list[Problem]:
        if reader := self._reader(position):
            return list(map(reader.placed, problems))
        data, found = self.data[position], list(problems)
        shape = unread_nesting(data, self.names) if self.names and isinstance(data, dict) else None
        return [*shape.problems, *(each for each in found if each.key != shape.problems[0].key)] if shape else found

    def identity(self, position: int) -> dict[str, str]:
        """The id and revision of a record that is refused or skipped, as far as they can be made out."""
        reader = self._reader(position)
        data = reader.identity(self.rows[position]) if reader else self.data[position]
        named = ((squash(key), item) for key, item in (data.items() if isinstance(data, dict) else ()))
        texts = {key: str(item) for key, item in named if key in ("id", "revision") and type(item) in (str, int)}
        return {key: printable(text.strip()[:_LONGEST_NAME]) for key, text in texts.items() if text.strip()}

    def _reader(self, position: int) -> RowReader | None:
        return self.readers[position] if self.readers and not isinstance(self.rows[position], Broken) else None


class BatchReader:
    def __init__(self, names: ColumnNames, on_read: Callable[[Path], None], *, lenient: bool = False) -> None:
        """`on_read` is told of each file that a cell names. If `lenient`, JSON is read as rows even with no map."""
        self._names, self._on_read, self._lenient = names, on_read, lenient
        self._reader = lru_cache(1024)(self._make_reader)

    def read(self, batch: RecordBatch) -> Records:
        if isinstance(batch, TableBatch):
            reader, rows = self._reader(batch.header, batch.origin.folder), batch.cells
            return Records(reader.read(rows), [reader] * len(rows), rows, batch.header.decimal)
        if self._names.map or self._lenient or isinstance(batch, ObjectBatch):
            return self._as_rows(batch)
        alike = alike_lines(batch.block) if isinstance(batch, LinesBatch) else None
        return Records(alike or objects_of(batch), names=self._names)

    def _as_rows(self, batch: JsonBatch | LinesBatch | ObjectBatch) -> Records:
        """An object is a row whose header is its keys."""
        data = list(objects_of(batch))
        readers: list[RowReader | None] = [None] * len(data)
        rows: list[Cells] = [()] * len(data)
        alike, nesting = defaultdict(list), {}
        for at, record in enumerate(data):
            if isinstance(record, dict):
                row = as_row(record, self._names)
                rows[at] = list(row.values())
                alike[tuple(row)].append(at)
                if not _CONTAINERS.isdisjoint(map(type, rows[at])) and (fault := unread_nesting(row, self._names)):
                    nesting[at] = fault
        for titles, group in alike.items():
            reader = self._reader(Header(titles, lacking=batch.lacking), batch.origin.folder)
            for at, outcome in zip(group, reader.read([rows[at] for at in group]), strict=True):
                data[at], readers[at] = nesting.get(at, outcome), reader
        return Records(data, readers, rows, batch.decimal if isinstance(batch, ObjectBatch) else None)

    def _make_reader(self, header: Header, folder: Path | None) -> RowReader:
        def load_list(name: str) -> Any:
            path = (folder or Path()) / name.replace("\\", "/")
            items = _read_list(path)
            self._on_read(path)
            return items

        return RowReader(header, self._names, None if folder is None else load_list)


def objects_of(batch: JsonBatch | LinesBatch | ObjectBatch) -> list[Any]:
    if isinstance(batch, ObjectBatch):
        return batch.objects
    records = parse_batch(batch)
    return list(map(_without_annotations, records)) if isinstance(batch, JsonBatch) and batch.items else records


def _without_annotations(record: Any) -> Any:
    """OData adds keys of its own to each item."""
    if not isinstance(record, dict):
        return record
    kept = {key: item for key, item in record.items() if "@" not in key and key != "__metadata"}
    for key in record.keys() - kept.keys() if len(kept) < len(record) else ():
        if key.lower().endswith("nextlink") and record[key]:
            return InputError(Problem(_PART_OF_A_LIST, key=key))
    return kept


def _read_list(path: Path) -> Any:
    """The items of a list's cell, from a file of JSON or a plain table with a header."""
    text = decode(read_bytes(path.absolute()), str(path)).text
    if text.lstrip().startswith(("[", "{")):
        return parse_json(text, str(path))
    delimiter = max("\t;,", key=text.partition("\n")[0].count)
    try:
        return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter, restkey="(no header)"))
    except csv.Error as error:
        raise InputError(Problem(f"this is not a sound table: {error}.", file=str(path))) from None
