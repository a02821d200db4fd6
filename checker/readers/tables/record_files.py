"""The files that a gate is given, each as batches of records."""

from __future__ import annotations

import csv
import hashlib
import io
import os
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from checker.errors import InputError, Problem, printable, quoted
from checker.limits import MIB, SERIES_BYTES
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import STANDARD_INPUT, decode, open_bytes, open_text, read_bytes
from checker.readers.formats.workbook import is_workbook, sheet_cells
from checker.readers.tables.batches import Batch, Digest, Notice, Origin, Refusal
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import delimited_rows
from checker.readers.tables.headers import NoHeader, table_batches
from checker.readers.tables.json_records import document_batches, line_batches

_LINES = (".jsonl", ".ndjson")
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm")
# These are not read, but may hold records, so they are refused and not passed over.
_OTHER_WORKBOOKS = (".xls", ".xlsb", ".ods")
_SUFFIXES = (".json", *_LINES, *_TABLES, *_OTHER_WORKBOOKS)
_HEAD = 64 * 1024
_TWO_LINES = re.compile(r"\s*\{[^\r\n]*(?:\}[ \t]*[\r\n]\s*\{|[\r\n]\{[^\r\n]*\}[ \t]*(?:[\r\n]|$))")
_RESULTS = re.compile(rb'\{"format_version": ?\d+, ?"id": ?.*?"verdict": ?"(?:pass|fail|incomplete|invalid)"')


@dataclass(frozen=True)
class RecordFile:
    path: Path
    named: bool
    """As against found in a folder."""


def find_files(
    paths: Iterable[Path], settings: Collection[Path], names: ColumnNames, encoding: str | None = None
) -> tuple[list[RecordFile], list[Notice]]:
    """The named files, and those in the named folders but for the run's own `settings`; and notices."""
    found: dict[str, RecordFile] = {}
    passed_over: list[str] = []
    own = set(map(os.path.realpath, settings))
    for path in paths:
        if str(path) == "-" or not os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
            if str(path) != "-" and not os.path.lexists(path):
                raise InputError(Problem("there is no such file or folder. Check its name.", file=str(path)))
            found[os.path.realpath(path)] = RecordFile(path, named=True)
            continue
        for file in _walk(path, set()):
            if os.path.realpath(file) in own:
                continue
            if file.suffix.lower() in _SUFFIXES and not _holds_results(file):
                found.setdefault(os.path.realpath(file), RecordFile(file, named=False))
            else:
                passed_over.append(printable(str(file)))
    notices = [Notice(f"{name} holds no records, and was not read.", {"file": name}) for name in passed_over]
    return list(found.values()), notices


def _walk(folder: Path, seen: set[str]) -> Iterator[Path]:
    """In the order of their names, without what is hidden and the lock files of Office."""
    if (real := os.path.realpath(folder)) in seen:
        return
    seen.add(real)
    for entry in sorted(folder.iterdir()):
        if entry.name.startswith((".", "~$")):
            continue
        if entry.is_dir():
            yield from _walk(entry, seen)
        elif entry.is_file() or not entry.exists():
            yield entry


def _holds_results(file: Path) -> bool:
    try:
        with file.open("rb") as stream:
            return bool(_RESULTS.match(stream.read(_HEAD)))
    except OSError:
        return False


def file_batches(path: Path, names: ColumnNames, size: int, encoding: str | None = None) -> Iterator[Batch]:
    """Raises NoHeader for a table that is not one of records. "-" is standard input."""
    origin = Origin(STANDARD_INPUT if str(path) == "-" else printable(path.as_posix()), path.parent)
    try:
        with open_bytes(path) as stream:
            hashed, fault = HashedStream(stream), None
            try:
                found = stream_batches(io.BufferedReader(hashed), origin, names, size, encoding)
                yield next(found, Notice(f"{origin.file} holds no records."))
                yield from found
            except InputError as error:
                fault = error
            yield Digest(origin.file, hashed.sha256())
            if fault:
                raise fault
    except NoHeader:
        raise
    except InputError as error:
        yield Refusal(origin.source(), error.problems)


class HashedStream(io.RawIOBase):
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._hash = stream, hashlib.sha256()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        block = self._stream.read(len(buffer))
        self._hash.update(block)
        buffer[: len(block)] = block
        return len(block)

    def sha256(self) -> str:
        """Of the whole, however much of it has been read."""
        while self.read(MIB):
            pass
        return self._hash.hexdigest()


def stream_batches(
    stream: BinaryIO, origin: Origin, names: ColumnNames, size: int, encoding: str | None = None
) -> Iterator[Batch]:
    """The format is told by the content. Raises InputError where the reading of the whole has to stop."""
    suffix = os.path.splitext(origin.file)[1].lower()  # noqa: PTH122
    if suffix in _OTHER_WORKBOOKS:
        raise InputError("this kind of workbook is not read. Save it as .xlsx or CSV.")
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    if buffered.peek(4).startswith(b"PK\x03\x04"):
        yield from _sheet_batches(buffered.read(SERIES_BYTES + 1), origin, names, size)
        return
    with open_text(buffered, origin.file, encoding=encoding, mark_damage=True) as text:
        head = text.read(_HEAD)
        start = head.lstrip()[:1]
        if not start:
            raise InputError("the file is empty. Check that it was saved or exported in full.")
        if (suffix in _LINES and start != "[") or _TWO_LINES.match(head):
            yield from line_batches(head + text.readline(MIB) * (not head.endswith("\n")), text, origin, size)
        elif suffix == ".json" or (start in "[{" and suffix not in _TABLES):
            yield from document_batches(head, text, origin, size)
        else:
            yield from table_batches(delimited_rows(head, text, names.score), origin, names, size)
        if text.guessed:
            yield Notice(f"{origin.file} is not UTF-8 and was read as {text.source_encoding}. If not, add --encoding.")


def _sheet_batches(data: bytes, origin: Origin, names: ColumnNames, size: int) -> Iterator[Batch]:
    if len(data) > SERIES_BYTES or not is_workbook(data):
        raise InputError(f"this archive is no .xlsx workbook of up to {SERIES_BYTES // MIB} MiB. Export it as CSV.")
    sheets, notes = sheet_cells(data), []
    for title, cells in sheets.items():
        sheet = Origin(origin.file, origin.folder, title)
        try:
            yield from table_batches(((n, None, row) for n, row in enumerate(cells, 1)), sheet, names, size)
        except NoHeader as error:
            if error.names_a_type:
                yield Refusal(sheet.source(), error.problems)
            else:
                notes.append(title)
    if len(notes) == len(sheets):
        raise NoHeader(names_a_type=False)
    for title in notes:
        if sheets[title]:
            yield Notice(f"{origin.file}: the sheet {quoted(title)} has no header that names fields, and was not read.")


def read_list(path: Path) -> Any:
    """The items of a list's cell, from a file of JSON or a plain table with a header."""
    text = decode(read_bytes(path.absolute()), str(path)).text
    if text.lstrip().startswith(("[", "{")):
        return parse_json(text, str(path))
    delimiter = max("\t;,", key=text.partition("\n")[0].count)
    try:
        return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter, restkey="(no header)"))
    except csv.Error as error:
        raise InputError(Problem(f"this is not a sound table: {error}.", file=str(path))) from None
