"""Objects have no header, so only the whole file shows that a key of the map is in none of them."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Iterator
from dataclasses import replace
from tempfile import SpooledTemporaryFile

from checker.errors import InputError
from checker.limits import MIB
from checker.readers.tables.batch_records import objects_of
from checker.readers.tables.batches import Batch, JsonBatch, LinesBatch, ObjectBatch
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.objects import as_row
from checker.readers.tables.rows.layout import columns_met, expected_columns
from checker.records.keys import squash

_OF_OBJECTS = (JsonBatch, LinesBatch, ObjectBatch)


def with_lacking_keys(batches: Iterable[Batch], names: ColumnNames) -> Iterator[Batch]:
    """Batches wait, on disk if need be, until each key has been met or the file has ended."""
    batches, pivot, lacking = iter(batches), names.map.pivot, set(expected_columns(names))
    if pivot and pivot.list:
        lacking |= {squash(key) for key in (pivot.list, pivot.unit) if key}
    waiting, fault = 0, None
    with SpooledTemporaryFile(8 * MIB) as spool:
        try:
            while lacking and (batch := next(batches, None)):
                if isinstance(batch, _OF_OBJECTS):
                    pickle.dump(batch, spool)
                    _strike_out(lacking, batch, names)
                elif waiting:
                    pickle.dump(batch, spool)
                else:
                    yield batch
                    continue
                waiting += 1
        except InputError as error:
            fault = error
        spool.seek(0)
        for _ in range(waiting):
            held = pickle.load(spool)
            yield replace(held, lacking=frozenset(lacking)) if isinstance(held, _OF_OBJECTS) else held
    if fault:
        raise fault
    yield from batches


def _strike_out(lacking: set[str], batch: JsonBatch | LinesBatch | ObjectBatch, names: ColumnNames) -> None:
    shapes = set()
    for record in objects_of(batch):
        if lacking and isinstance(record, dict):
            met: set[str] = set()
            if (shape := tuple(as_row(record, names, met))) not in shapes:
                shapes.add(shape)
                met |= columns_met(shape, names)
            lacking -= met
