"""Any export row by row, for work other than a gate."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from checker.engine.library import Library
from checker.errors import InputError, Problem
from checker.readers.tables.batch_records import BatchReader, Records
from checker.readers.tables.batches import Digest, Notice, Refusal, Skipped, Source
from checker.readers.tables.column_map import ColumnMap, read_map
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.folders import find_files
from checker.readers.tables.record_files import file_batches
from checker.records.keys import squash
from checker.units import DecimalMark

_BATCH = 1_000


@dataclass(frozen=True)
class ExportRow:
    source: Source
    folder: Path
    """What the files that it names are relative to."""
    _records: Records
    _position: int = 0

    @property
    def data(self) -> Any:
        """A record as plain data, or the InputError that refuses it."""
        return self._records.data[self._position]

    @property
    def attributes(self) -> dict[str, Any]:
        stated = self.data.get("attributes") if isinstance(self.data, dict) else None
        return stated if isinstance(stated, dict) else {}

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


def export_rows(
    path: Path,
    library: Library,
    column_map: Path | None = None,
    encoding: str | None = None,
    *,
    type: str | None = None,
    notice: Callable[[str], object] = lambda text: None,
) -> Iterator[ExportRow]:
    """The rows of a file or a folder, without those that the map skips. `type` is for rows that state none.

    In JSON too, a key that is no field is carried as an attribute. Raises InputError for a faulty map or no header.
    """
    chosen = read_map(column_map, ColumnNames(library, ColumnMap()).field) if column_map else ColumnMap()
    if type and "type" not in map(squash, chosen.constants):
        chosen = replace(chosen, constants={**chosen.constants, "type": type})
    names = ColumnNames(library, chosen)
    reader = BatchReader(names, lambda path: None, lenient=True)
    files, notices = find_files([path], [column_map] if column_map else [], names, encoding)
    for each in notices:
        notice(each.text)
    for file in files:
        try:
            for batch in file_batches(file.path, names, _BATCH, encoding):
                if isinstance(batch, Notice):
                    notice(batch.text)
                elif isinstance(batch, Refusal):
                    yield ExportRow(batch.source, file.path.parent, Records([InputError(*batch.problems)]))
                elif not isinstance(batch, Digest):
                    records = reader.read(batch)
                    for position, data in enumerate(records.data):
                        if not isinstance(data, Skipped):
                            yield ExportRow(batch.source(position), file.path.parent, records, position)
        except InputError as error:
            raise error.at(str(file.path)) from None
