"""Many records in JSON: one to a line, or in an array. Each is parsed apart, so that a bad one spoils no other."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from msgspec.json import decode

from checker.errors import InputError, Problem
from checker.limits import ARRAY_BYTES, DOCUMENT_BYTES, MIB, NESTING
from checker.readers.formats.decoder import DAMAGE, DAMAGED
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import TextStream
from checker.readers.tables.batches import BLANK, Batch, JsonBatch, LinesBatch, Origin
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.nested.envelopes import Listed, envelope_findings, find_records

_USUAL_LINE = 200
_TOO_LARGE = f"the record is larger than the limit of {DOCUMENT_BYTES // MIB} MiB. Check that it is the right file."
_SPACE = re.compile(r"[ \t\r\n]*")
_NUMBERS = re.compile(r"\[\s*+[-0-9][-+.,eE0-9\s]*+\]")
_DECODER = json.JSONDecoder(strict=False)
_SKIMMER = json.JSONDecoder(parse_int=len, parse_float=len, strict=False)


def line_batches(head: str, text: TextStream, origin: Origin, size: int) -> Iterator[Batch]:
    """JSON Lines. `head` is what has been read of the text so far."""
    first, held = 1, io.StringIO(head, newline="")
    while block := held.read(size * _USUAL_LINE) or text.read(size * _USUAL_LINE):
        rest = "" if block.endswith("\n") else held.readline()
        if not (block := block + rest).endswith("\n") and held.tell() == len(head):
            block += (rest := text.readline(DOCUMENT_BYTES + 1))
        while len(rest) > DOCUMENT_BYTES and rest[-1] not in "\r\n":
            rest = text.readline(DOCUMENT_BYTES + 1)
        if "\r" in block:
            block = block.replace("\r\n", "\n") if "\r\r" not in block else re.sub(r"\r++\n|(\r++)", _line_ends, block)
            block = block.replace("\r", "\n")
        if block[:1] not in BLANK or block.strip(BLANK):
            yield LinesBatch(origin, block, first)
        first += block.count("\n") + (not block.endswith("\n"))


def _line_ends(found: re.Match[str]) -> str:
    return found[1] or "\n"


def document_batches(head: str, text: TextStream, origin: Origin, names: ColumnNames, size: int) -> Iterator[Batch]:
    """One record, an array of them, or an API's answer. Raises InputError if it cannot be read as a whole."""
    document, blocks = head, iter(lambda: text.read(16 * MIB), "")
    for block in blocks:
        if len(document := document + block) > ARRAY_BYTES:
            limit = ARRAY_BYTES // MIB
            raise InputError(f"the file is larger than the limit of {limit} MiB. Export the records as JSON Lines.")
    try:
        outline, end = _outline(document, _after(document, 0), 0)
        if document[end:].strip(BLANK):
            raise ValueError
    except (ValueError, RecursionError):
        parse_json(document)
        raise InputError("the JSON is nested too deeply to be read.") from None
    listed, envelope = find_records(outline, names)
    if listed is None:
        yield JsonBatch(origin, [document], [1])
        return
    line, counted = 1, 0
    for first in range(0, len(listed.spans), size):
        spans, lines = listed.spans[first : first + size], []
        for start, _ in spans:
            line, counted = line + document.count("\n", counted, start), start
            lines.append(line)
        yield JsonBatch(origin, [document[a:b] for a, b in spans], lines, range(first + 1, first + len(spans) + 1))
    yield from envelope_findings(envelope, len(listed.spans), origin, names)


def _after(document: str, position: int) -> int:
    return _SPACE.match(document, position).end()  # type: ignore[union-attr]


def _outline(document: str, start: int, depth: int) -> tuple[Any, int]:
    """The value that starts here, with each array left as text; and its end."""
    closing = {"[": "]", "{": "}"}.get(document[start : start + 1])
    if closing is None or depth > NESTING or (depth and (_NUMBERS.match(document, start))):
        return _DECODER.raw_decode(document, start)
    listed, members = Listed(document, []), dict[str, Any]()
    position = _after(document, start + 1)
    while not document.startswith(closing, position):
        if listed.spans or members:
            if not document.startswith(",", position):
                raise ValueError
            position = _after(document, position + 1)
        if closing == "]":
            listed.spans.append((position, end := _SKIMMER.raw_decode(document, position)[1]))
        else:
            key, position = _SKIMMER.raw_decode(document, position)
            if not isinstance(key, str) or key in members or not document.startswith(":", _after(document, position)):
                raise ValueError
            members[key], end = _outline(document, _after(document, _after(document, position) + 1), depth + 1)
        position = _after(document, end)
    return listed if closing == "]" else members, position + 1


def parse_batch(batch: JsonBatch | LinesBatch) -> list[Any]:
    """Each record as plain data, or the InputError that refuses it."""
    joined = "".join(batch.texts)
    if DAMAGE not in joined and len(joined) <= DOCUMENT_BYTES:
        with suppress(ValueError, RecursionError):
            records = list(map(decode, batch.texts))
            if set(map(type, records)) == {dict}:
                if _is_flat(joined, sum(map(len, records))):
                    return records
                triples = zip(records, batch.texts, batch.lines, strict=True)
                return [data if _is_flat(text, len(data)) else _parse(text, line) for data, text, line in triples]
    return list(map(_parse, batch.texts, batch.lines))


def _is_flat(text: str, keys: int) -> bool:
    """Every key has its colon. With no colon over, no key is given twice and no object lies within."""
    return text.count(":") == keys and text.count("[") < NESTING


def _parse(text: str, line: int) -> Any:
    if len(text) > DOCUMENT_BYTES or DAMAGE in text:
        return InputError(DAMAGED if DAMAGE in text else _TOO_LARGE)
    try:
        return parse_json(text)
    except InputError as error:
        return InputError(*(_moved_down(problem, line - 1) for problem in error.problems))


def _moved_down(problem: Problem, lines: int) -> Problem:
    def moved(text: str) -> str:
        return re.sub(r"(?:^|(?<=first on ))line (\d+)", lambda found: f"line {int(found[1]) + lines}", text)

    return replace(problem, message=moved(problem.message), place=problem.place and moved(problem.place))
