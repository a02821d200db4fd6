"""Many records in JSON: one to a line, or in an array. Each is parsed apart, so that a bad one spoils no other."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from pydantic_core import from_json

from checker.errors import InputError, Problem
from checker.limits import ARRAY_BYTES, DOCUMENT_BYTES, MIB
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import DAMAGE, DAMAGED, TextStream
from checker.readers.tables.batches import Batch, JsonBatch, Origin, Refusal

_USUAL_LINE = 200
_BLANK = " \t\r\n\x1a\x00\ufeff"
_TOO_LARGE = f"the record is larger than the limit of {DOCUMENT_BYTES // MIB} MiB. Check that it is the right file."
_SPACE = re.compile(r"[ \t\r\n]*")
_ENVELOPE = re.compile(r'\s*(?:\[|\{[^\[]{0,4000}"(?:value|results)"\s*:\s*\[)')
_NEXT_PAGE = re.compile(r"(?i)@?(?:odata\.)?nextlink|__next")
_SKIMMER = json.JSONDecoder(parse_int=len, parse_float=len, strict=False)

_Spans = list[tuple[int, int]]


def line_batches(head: str, text: TextStream, origin: Origin, size: int) -> Iterator[Batch]:
    """JSON Lines. `head` is what has been read of the text so far."""
    first = 1
    while block := head or text.read(size * _USUAL_LINE):
        head, rest = "", "" if block.endswith("\n") else text.readline(DOCUMENT_BYTES + 1)
        block += rest
        while len(rest) > DOCUMENT_BYTES and rest[-1] not in "\r\n":
            rest = text.readline(DOCUMENT_BYTES + 1)
        if "\r" in block:
            block = re.sub(r"\r+\n|\r", "\n", block)
        texts = block.removesuffix("\n").split("\n")
        lines: range | list[int] = range(first, first + len(texts))
        first += len(texts)
        if not all(map(str.strip, texts, [_BLANK] * len(texts))):
            lines = [line for line in lines if texts[line - lines[0]].strip(_BLANK)]
            texts = [each for each in texts if each.strip(_BLANK)]
        for start in range(0, len(texts), 2 * size):
            yield JsonBatch(origin, texts[start : start + 2 * size], lines[start : start + 2 * size])


def document_batches(head: str, text: TextStream, origin: Origin, size: int) -> Iterator[Batch]:
    """One record, an array of them, or an OData answer. Raises InputError if the JSON is broken as a whole."""
    limit = ARRAY_BYTES if _ENVELOPE.match(head) else DOCUMENT_BYTES
    document = head + text.read(limit)
    if len(document) > limit:
        raise InputError(f"the file is larger than the limit of {limit // MIB} MiB. Export the records as JSON Lines.")
    try:
        spans, more = _records_in(document, _SPACE.match(document).end())  # type: ignore[union-attr]
    except (ValueError, RecursionError):
        parse_json(document)
        raise InputError("the JSON is nested too deeply to be read.") from None
    if spans is None:
        yield JsonBatch(origin, [document], [1])
        return
    lines, line, counted = [], 1, 0
    for start, _ in spans:
        line, counted = line + document.count("\n", counted, start), start
        lines.append(line)
    for start in range(0, len(spans), size):
        part = slice(start, start + size)
        yield JsonBatch(origin, [document[a:b] for a, b in spans[part]], lines[part], range(1, len(spans) + 1)[part])
    if more:
        message = "this is one page of a longer answer, so records are missing. Fetch every page, and join them."
        yield Refusal(origin.source(), (Problem(message, key=more),))


def _records_in(document: str, start: int) -> tuple[_Spans | None, str | None]:
    """Where the records stand, or None if the document is one; and the key that links to a further page."""
    spans, members, end = _children(document, start)
    if document[end:].strip(_BLANK):
        raise ValueError
    if document[start] == "[":
        return spans, None
    if list(members) == ["d"]:
        members = _children(document, members["d"])[1]
    listed = next((members[key] for key in ("value", "results") if key in members), None)
    if listed is None or document[listed] != "[" or "type" in members:
        return None, None
    links = (key for key, at in members.items() if _NEXT_PAGE.fullmatch(key) and document[at] == '"')
    return _children(document, listed)[0], next(links, None)


def _children(document: str, start: int) -> tuple[_Spans, dict[str, int], int]:
    """The spans of an array's items or an object's values, where each key's value starts, and the end."""

    def after(position: int) -> int:
        return _SPACE.match(document, position).end()  # type: ignore[union-attr]

    closing = {"[": "]", "{": "}"}.get(document[start : start + 1])
    if closing is None:
        return [], {}, _SKIMMER.raw_decode(document, start)[1]
    spans: _Spans = []
    members: dict[str, int] = {}
    position = after(start + 1)
    while not document.startswith(closing, position):
        if spans and not document.startswith(",", position):
            raise ValueError
        position = after(position + bool(spans))
        if closing == "}":
            key, position = _SKIMMER.raw_decode(document, position)
            if not isinstance(key, str) or key in members or not document.startswith(":", after(position)):
                raise ValueError
            position = members[key] = after(after(position) + 1)
        spans.append((position, _SKIMMER.raw_decode(document, position)[1]))
        position = after(spans[-1][1])
    return spans, members, position + 1


def parse_batch(batch: JsonBatch) -> list[Any]:
    """Each record as plain data, or the InputError that refuses it."""
    joined = "".join(batch.texts)
    if DAMAGE not in joined and len(joined) <= DOCUMENT_BYTES:
        with suppress(ValueError):
            records = list(map(from_json, batch.texts))
            if set(map(type, records)) == {dict}:
                # Every key has its colon. With no colon over, no key is given twice and no object lies within.
                if joined.count(":") == sum(map(len, records)):
                    return records
                triples = zip(records, batch.texts, batch.lines, strict=True)
                return [data if text.count(":") == len(data) else _parse(text, line) for data, text, line in triples]
    return list(map(_parse, batch.texts, batch.lines))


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
