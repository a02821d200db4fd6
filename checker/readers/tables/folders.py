"""The files that a gate is given. In a folder, their content tells which hold records."""

from __future__ import annotations

import glob
import io
import json
import os
import re
import zipfile
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from checker.errors import EXIT_STATUS, InputError, Problem, printable
from checker.limits import DOCUMENT_BYTES, SERIES_BYTES
from checker.readers.formats.text import open_text, read_up_to
from checker.readers.formats.workbook import OLD_OFFICE, ZIP, is_workbook
from checker.readers.tables.batches import Cells, Notice, texts_of
from checker.readers.tables.cells import is_number
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import delimited_rows
from checker.readers.tables.record_files import HEAD, LINES, TABLES
from checker.readers.tables.shapes import fits, is_full_of_numbers, names_a_part, rough_cells

_EXPORTS = (".json", *LINES, *TABLES, ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_PACKED = (b"\x1f\x8b", b"BZh9", b"\xfd7zXZ", b"7z\xbc\xaf", b"Rar!", b"\x28\xb5\x2f\xfd", b"PAR1", b"SQLite format 3")
_OTHER_DOCUMENTS = ("word/", "ppt/", "visio/", "mimetype")
_REPORT = re.compile(
    r"\s*(?:<[?!][^>]*>\s*)*<(?:testsuites?\b|svg\b|(?i:html[\s\S]*buffercheck))|\s*\{[^\[]{0,500}\"runs\"\s*:\s*\["
)
_SETTINGS = re.compile(r"(?m)^(?:columns|constants|pivot|skip|only|waivers|rules|extends|include|designs) *:")
_KEY = re.compile(r"""(?m)"([^"\n]{1,80})"\s*:|<(?:\w+:)?([\w.-]{1,80})|\s([\w.-]{1,80})=["']|^[ -]*([\w ]{1,80}):\s""")
_VALUE = re.compile(r"""(?m)[:=]\s*["']([^"'\n]{1,80})["']|>\s*([^<>\n]{1,80})<|:[ \t]+([\w .,/-]{1,80})\r?$""")
_NUMBERED = re.compile(r"""[<"\s]([\w.-]{1,80})(?:"\s*:\s*"?|=["']|(?:\s[^<>]{0,200})?>)[0-9]+[.,]?[0-9]*[\s"'<,}]""")
_ROWS = 2_000


@dataclass(frozen=True)
class RecordFile:
    path: Path
    named: bool
    """As against found in a folder."""


def find_files(
    paths: Iterable[Path], settings: Collection[Path], names: ColumnNames, encoding: str | None = None
) -> tuple[list[RecordFile], list[Notice]]:
    """The named files, and those in the named folders but for the run's own `settings`; and what was left out."""
    found: dict[str, RecordFile] = {}
    left_out: dict[str, Notice] = {}
    own = set(map(os.path.realpath, settings))
    for path in chain.from_iterable(map(_expanded, paths)):
        if str(path) == "-" or not os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
            found[os.path.realpath(path)] = RecordFile(path, named=True)
            continue
        for file in _walk(path, set()):
            if (real := os.path.realpath(file)) in own:
                continue
            if reason := _why_left_out(file, names, encoding):
                name = printable(file.as_posix())
                left_out[real] = Notice(f"{name} {reason}, and was not read.", {"file": name})
            else:
                found.setdefault(real, RecordFile(file, named=False))
    return list(found.values()), [notice for real, notice in left_out.items() if real not in found]


def _expanded(path: Path) -> list[Path]:
    """The shells of Windows leave a pattern as it is."""
    if str(path) == "-" or os.path.lexists(path):
        return [path]
    is_pattern = bool(re.search(r"[*?]", str(path)))
    matches = glob.glob(str(path).replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
    if not (found := [Path(match) for match in sorted(matches) if not Path(match).name.startswith("~$")]):
        cause = "no file matches this pattern" if is_pattern else "there is no such file or folder"
        raise InputError(Problem(f"{cause}. Check its name.", file=str(path)))
    return found


def _walk(folder: Path, seen: set[str]) -> Iterator[Path]:
    """In the order of their names. A hidden folder is given as itself."""
    if (real := os.path.realpath(folder)) in seen:
        return
    seen.add(real)
    for entry in sorted(folder.iterdir()):
        if entry.is_dir() and not entry.name.startswith("."):
            yield from _walk(entry, seen)
        else:
            yield entry


def _why_left_out(file: Path, names: ColumnNames, encoding: str | None) -> str | None:
    """None for whatever may hold records, and for what cannot be opened to see."""
    if file.exists() and not file.is_file():
        return "is a hidden folder" if file.is_dir() else "is no plain file"
    try:
        with file.open("rb") as stream:
            if _is_a_result(stream):
                return "holds results"
            if file.suffix.lower() in _EXPORTS and not file.name.startswith((".", "~$")):
                return None
            stream.seek(0)
            return None if _may_hold_records(stream, names, encoding) else "holds no records"
    except OSError:
        return None


def _is_a_result(stream: io.BufferedReader) -> bool:
    with suppress(ValueError, RecursionError, TypeError):
        if stream.peek(20).startswith(b'{"format_version"'):
            return json.loads(stream.readline(DOCUMENT_BYTES)).get("verdict") in EXIT_STATUS
    return False


def _may_hold_records(stream: io.BufferedReader, names: ColumnNames, encoding: str | None) -> bool:
    start = stream.peek(512)
    if start.startswith(OLD_OFFICE):
        data = read_up_to(stream, SERIES_BYTES)
        return is_workbook(data) or "EncryptedPackage".encode("utf-16-le") in data
    if start.startswith(ZIP):
        with suppress(zipfile.BadZipFile, ValueError, NotImplementedError), zipfile.ZipFile(stream) as archive:
            return b".spreadsheet" in start or not any(name.startswith(_OTHER_DOCUMENTS) for name in archive.namelist())
        return True
    if start.startswith(_PACKED) or start[257:262] == b"ustar" or start[4:13] == b"Standard ":
        return True
    try:
        head = _head(stream, encoding)
    except InputError:
        # It is binary, or its code page is in doubt; then the separators and numbers still show what it is.
        stream.seek(0)
        try:
            head = _head(stream, "latin-1")
        except InputError:
            return False
    if _REPORT.match(head):
        return False
    return _has_rows(head, names) or _has_objects(head, names)


def _head(stream: io.BufferedReader, encoding: str | None) -> str:
    with open_text(stream, "", encoding=encoding, mark_damage=True) as text:
        return text.read(4 * HEAD)


def _has_rows(head: str, names: ColumnNames) -> bool:
    """A row with a type and numbers, numbers under a header, or more numbers than a note has."""
    if head.lstrip().startswith(("{", "<")) or _SETTINGS.search(head):
        return False
    rows = list(map(rough_cells, islice(delimited_rows(head, io.StringIO(), names.score), _ROWS)))
    header: list[str] | None = None
    for cells in rows:
        if (names_a_part(cells, names) and any(map(is_number, cells))) or (header and fits(cells, header, names)):
            return True
        header = header or ([cell.strip() for cell in cells] if names.is_header(cells) else None)
    # Columns that spaces part are not read, and are no note either.
    for words in map(str.split, head.splitlines()[:_ROWS]):
        if names_a_part(words, names) and len(words) < 2 * sum(map(is_number, words)):
            return True
    return any(map(_is_no_sample, rows))


def _is_no_sample(cells: Cells) -> bool:
    """A row of a curve has a few numbers, and nothing else."""
    numbers = sum(map(is_number, cells))
    return is_full_of_numbers(cells) and (numbers > 4 or numbers < sum(map(bool, texts_of(cells))))


def _has_objects(head: str, names: ColumnNames) -> bool:
    """In JSON, XML, HTML or YAML: a type, several fields, or several keys that come again with numbers."""
    keys, values = ({"".join(found).strip() for found in pattern.findall(head)} for pattern in (_KEY, _VALUE))
    fields = sum(map(names.is_measure, keys | values))
    if head.lstrip().startswith(("{", "[", "<")):
        numbered = Counter(_NUMBERED.findall(head))
        return fields >= 2 or any(map(names.is_type, values)) or sum(times > 1 for times in numbered.values()) >= 4
    return fields >= 2 and any(map(names.is_type, values)) and not _SETTINGS.search(head)
