"""Where the records stand in an API's answer, and what the rest of it says."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.limits import DOCUMENT_BYTES, NESTING
from checker.readers.tables.batches import Batch, Notice, Origin, Refusal
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.objects import as_row
from checker.readers.tables.nested.paging import missing_pages
from checker.readers.tables.shapes import is_full_of_numbers

_USUAL_KEYS = ("value", "results")
_ROWS = "its records are rows of bare values, not objects with keys. Export them as objects, or as CSV."


@dataclass(frozen=True, eq=False)
class Listed:
    """An array that is still text."""

    document: str
    spans: list[tuple[int, int]]

    def starts(self) -> set[str]:
        return {self.document[start] for start, _ in self.spans}

    def __iter__(self) -> Iterator[Any]:
        for start, end in self.spans:
            try:
                yield _cut(json.loads(self.document[start:end], strict=False)) if end - start < DOCUMENT_BYTES else None
            except (ValueError, RecursionError):
                yield None


def _cut(data: Any, depth: int = 0) -> Any:
    """Without what is nested too deeply to be a record."""
    if not isinstance(data, dict | list):
        return data
    if depth > NESTING:
        return None
    if isinstance(data, list):
        return [_cut(item, depth + 1) for item in data]
    return {key: _cut(item, depth + 1) for key, item in data.items()}


def find_records(outline: Any, names: ColumnNames) -> tuple[Listed | None, Any]:
    """The list of records and the rest; or None if the document is one record. Raises InputError for other shapes."""
    if isinstance(outline, Listed):
        if outline.starts() == {"["}:
            raise InputError(_ROWS)
        return outline, {}
    if not isinstance(outline, dict):
        return None, {}
    lists = dict(_lists("", outline))
    usual = [path for path in lists if path.removeprefix("d.") in _USUAL_KEYS and "type" not in outline]
    if not usual and names.is_record(as_row(outline, names)):
        return None, {}
    of_objects = [path for path, listed in lists.items() if "{" in listed.starts()]
    chosen = [path for path in of_objects if any(_holds_records(item, names) for item in lists[path])]
    if len(chosen) > 1:
        paths = " and ".join(map(quoted, chosen[:2]))
        raise InputError(f"it holds several lists of records, {paths}. Join them, or keep one to a file.")
    if not (chosen or usual):
        if any("[" in listed.starts() for path, listed in lists.items() if not names.meaning(path.partition(".")[0])):
            raise InputError(_ROWS)
        if _holds_records(_without(outline, None), names):
            message = "its records stand under keys of their own, not in a list. Export them as a list of objects."
            raise InputError(message)
        empty = [path for path, listed in lists.items() if not listed.spans]
        chosen = [] if "type" in outline else sorted(of_objects, key=lambda path: -len(lists[path].spans)) or empty
    listed = lists[(chosen or usual)[0]] if chosen or usual else None
    return listed, _without(outline, listed) if listed else {}


def envelope_findings(envelope: Any, records: int, origin: Origin, names: ColumnNames) -> Iterator[Batch]:
    if problem := missing_pages(envelope, records):
        yield Refusal(origin.source(), (problem,))
    for path, item in _containers("", envelope):
        is_record = names.is_record(as_row(item, names)) if isinstance(item, dict) else False
        if path and (is_record or (isinstance(item, list) and any(map(_is_a_row, item)))):
            message = "this looks like a record, but stands outside the list of records. Move it in, or remove it."
            yield Refusal(origin.source(), (Problem(message, key=path),))
            return
    for path, item in _containers("", envelope):
        if isinstance(item, list) and "[" not in path and any(isinstance(each, dict) for each in item):
            yield Notice(f"{origin}: the list {quoted(path)} holds no records, and was not read.", origin.source())


def _is_a_row(item: Any) -> bool:
    """Whatever its keys are called, it has as many numbers as a part."""
    return isinstance(item, dict | list) and is_full_of_numbers(list(item.values() if isinstance(item, dict) else item))


def _lists(path: str, outline: dict[str, Any]) -> Iterator[tuple[str, Listed]]:
    for key, item in outline.items():
        if isinstance(item, Listed):
            yield path + key, item
        elif isinstance(item, dict):
            yield from _lists(f"{path}{key}.", item)


def _without(outline: Any, records: Listed | None) -> Any:
    if isinstance(outline, dict):
        return {key: _without(item, records) for key, item in outline.items() if not records or item is not records}
    return list(outline) if isinstance(outline, Listed) else outline


def _holds_records(data: Any, names: ColumnNames) -> bool:
    return any(isinstance(item, dict) and names.is_record(as_row(item, names)) for _, item in _containers("", data))


def _containers(path: str, data: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(data, dict):
        yield path, data
        for key, item in data.items():
            yield from _containers(f"{path}.{key}" if path else key, item)
    elif isinstance(data, list):
        yield path, data
        for position, item in enumerate(data, 1):
            yield from _containers(f"{path}[{position}]", item)
    elif isinstance(data, str) and data.startswith(("[{", '{"')):
        with suppress(ValueError, RecursionError):
            yield from _containers(path, _cut(json.loads(data)))
