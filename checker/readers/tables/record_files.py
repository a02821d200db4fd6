"""A file that a gate is given, as batches of records."""

from __future__ import annotations

import codecs
import hashlib
import io
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO

from checker.errors import InputError, printable
from checker.limits import MIB, SERIES_BYTES
from checker.readers.formats.text import STANDARD_INPUT, open_bytes, open_text, read_up_to
from checker.readers.formats.workbook import OLD_OFFICE, ZIP, is_workbook
from checker.readers.tables.batches import Batch, Digest, Notice, Origin, RecordBatch, Refusal
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import delimited_rows
from checker.readers.tables.headers import table_batches
from checker.readers.tables.nested.expected_keys import with_lacking_keys
from checker.readers.tables.nested.json_records import document_batches, line_batches
from checker.readers.tables.nested.pivot import pivoted
from checker.readers.tables.nested.xml_records import xml_batches
from checker.readers.tables.shapes import NoHeader
from checker.readers.tables.sheets import sheet_batches

LINES = (".jsonl", ".ndjson")
TABLES = (".csv", ".tsv")
HEAD = 64 * 1024

_TWO_LINES = re.compile(r"\s*\{[^\r\n]*(?:\}[ \t]*[\r\n]\s*\{|[\r\n]\{[^\r\n]*\}[ \t]*(?:[\r\n]|$))")
_XML = re.compile(r"\s*<[?!\w]")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([-\w]+)""")
_SAVE_AS = "Open it in a spreadsheet, and save it as .xlsx or CSV."
_WEB_PAGE = re.compile(r"(?i)\s*(?:<[?!][^>]*>\s*)*<(?:html|meta|head|style|div|table[^>]*>\s*<(?:tr|thead|tbody))\b")
_XML_WORKBOOK = re.compile(r'(?s)\s*<.{0,4000}(?:office:spreadsheet"|opendocument\.spreadsheet)')


def file_batches(path: Path, names: ColumnNames, size: int, encoding: str | None = None) -> Iterator[Batch]:
    """Raises NoHeader for a table that is not one of records. "-" is standard input."""
    origin = Origin(STANDARD_INPUT if str(path) == "-" else printable(path.as_posix()), path.parent)
    try:
        with open_bytes(path) as stream:
            hashed, fault, is_empty = _HashedStream(stream), None, True
            try:
                for batch in stream_batches(io.BufferedReader(hashed, HEAD), origin, names, size, encoding):
                    is_empty &= not isinstance(batch, RecordBatch | Refusal)
                    yield batch
            except InputError as error:
                fault = error
            if is_empty and not fault:
                yield Notice(f"{origin} holds no records.")
            yield Digest(origin.file, hashed.sha256())
            if fault:
                raise fault
    except NoHeader:
        raise
    except InputError as error:
        yield Refusal(origin.source(), error.problems)


class _HashedStream(io.RawIOBase):
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._hash = stream, hashlib.sha256()

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            block = self._stream.read(len(buffer))
        except OSError as error:
            raise InputError(f"the file cannot be read ({error.strerror}). Check its drive.") from None
        self._hash.update(block)
        buffer[: len(block)] = block
        return len(block)

    def close(self) -> None:
        """The rest may still have to be hashed."""

    def sha256(self) -> str:
        """Of the whole, however much of it has been read."""
        while self.read(MIB):
            pass
        return self._hash.hexdigest()


def stream_batches(
    stream: BinaryIO, origin: Origin, names: ColumnNames, size: int, encoding: str | None = None
) -> Iterator[Batch]:
    """The format is told by the content. Raises InputError where the reading of the whole has to stop."""
    batches = _format_batches(stream, origin, names, size, encoding)
    if names.map.pivot and names.map.pivot.key:
        batches = pivoted(batches, names, size)
    return with_lacking_keys(batches, names) if names.map else batches


def _format_batches(
    stream: BinaryIO, origin: Origin, names: ColumnNames, size: int, encoding: str | None
) -> Iterator[Batch]:
    suffix = os.path.splitext(origin.file)[1].lower()  # noqa: PTH122
    buffered = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    if (start := buffered.peek(200)).startswith((ZIP, OLD_OFFICE)):
        yield from sheet_batches(_workbook(buffered), origin, names, size)
        return
    with open_text(buffered, origin.file, encoding=encoding or _declared(start), mark_damage=True) as text:
        head = text.read(HEAD)
        first = head.lstrip()[:1]
        if not first:
            raise InputError("the file is empty. Check that it was saved or exported in full.")
        by_lines = (suffix in LINES and first != "[") or bool(_TWO_LINES.match(head))
        if by_lines:
            yield from line_batches(head, text, origin, size)
        elif _WEB_PAGE.match(head) or _XML_WORKBOOK.match(head):
            kind = "a web page" if _WEB_PAGE.match(head) else "a workbook in plain XML"
            raise InputError(f"this is {kind}, whatever its name. {_SAVE_AS}")
        elif suffix in (".yaml", ".yml") and first not in "[{":
            raise InputError("records are not read from YAML. Export them as JSON, or give a map with --map.")
        elif _XML.match(head) and (suffix not in TABLES or head.lstrip().startswith("<?xml")):
            yield from xml_batches(head, text, origin, names, size)
        elif suffix == ".json" or (suffix not in TABLES and re.match(r'\s*(?:\{|\[\s*[\[\]{"0-9])', head)):
            yield from document_batches(head, text, origin, names, size)
        else:
            by_lines = True
            yield from table_batches(delimited_rows(head, text, names.score), origin, names, size)
        if text.guessed:
            yield Notice(f"{origin} is not UTF-8 and was read as {text.source_encoding}. If not, add --encoding.")
        if by_lines and not text.ends_in_a_line_end:
            yield Notice(f"{origin}: the last line has no line end. Check that the file was not cut short.")


def _workbook(stream: BinaryIO) -> bytes:
    data = read_up_to(stream, SERIES_BYTES + 1)
    if len(data) > SERIES_BYTES:
        raise InputError(f"the workbook is larger than the limit of {SERIES_BYTES // MIB} MiB. Export it as CSV.")
    if is_workbook(data):
        return data
    if b"xl/workbook.bin" in data:
        raise InputError(f"this is a binary workbook (.xlsb), which is not read. {_SAVE_AS}")
    if data.startswith(ZIP):
        raise InputError("this is a zip archive, and no .xlsx or .ods workbook. Unpack it, or export the data as CSV.")
    raise InputError("this is an encrypted workbook, or an Office document of another kind. Export the data as CSV.")


def _declared(start: bytes) -> str | None:
    """The code page that XML names. A claim of Unicode is often false, and the bytes tell it anyway."""
    if found := _DECLARED.match(start):
        with suppress(LookupError):
            name = codecs.lookup(found[1].decode()).name
            wider = {"iso8859-1": "cp1252", "gb2312": "gb18030", "shift_jis": "cp932", "euc_kr": "cp949"}
            return None if name.startswith(("utf", "ascii")) else wider.get(name, name)
    return None
