"""The results that a gate stored, one a line."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator
from itertools import repeat, takewhile
from pathlib import Path
from typing import Any

from checker.engine.result import RESULT_FORMAT_VERSION
from checker.errors import InputError, Problem, printable, quoted
from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.json_data import parse_json
from checker.readers.formats.text import STANDARD_INPUT, open_bytes, open_text
from checker.readers.results.lines import LineDecoder

# A result repeats its record's attributes, in which one character may take six.
_LONGEST_LINE = 8 * DOCUMENT_BYTES
_UNMET = frozenset(("fail", "missing"))
_MEND = "Name a file that `buffercheck gate --jsonl` wrote."


def read_results(
    path: Path | str, on_read: Callable[[bytes], object] | None = None, *, figures: bool = True
) -> Iterator[dict[str, Any]]:
    """Each line, once it is found to follow `line_schema`. "-" is standard input. Raises InputError.

    `on_read` is given all the bytes. `figures` is as for `LineDecoder`.
    """
    name = STANDARD_INPUT if str(path) == "-" else str(path)
    decode, found = LineDecoder(figures).decode, False
    with open_bytes(path) as stream:
        source: Any = io.BufferedReader(_Tapped(stream, on_read), MIB // 4)
        # As the gate wrote it, it needs no decoding.
        if not source.peek().startswith(b'{"') or b"\r" in source.peek():
            source = open_text(source, name)
        for number, line in enumerate(takewhile(bool, map(source.readline, repeat(_LONGEST_LINE))), 1):
            if line.isspace():
                continue
            try:
                result, found = decode(line), True
            except (ValueError, RecursionError) as error:
                raise InputError(Problem(_why_not(line, error), file=name, place=f"line {number}")) from None
            if result["verdict"] == "pass" and "rules" in result and not _UNMET.isdisjoint(result["rules"].statuses):
                message = f"this result says pass, though a rule of it stands in the way. It was edited. {_MEND}"
                raise InputError(Problem(message, file=name, place=f"line {number}"))
            yield result
    if not found:
        raise InputError(Problem(f"the file holds no results. {_MEND}", file=name))


class _Tapped(io.RawIOBase):
    def __init__(self, stream: Any, on_read: Callable[[bytes], object] | None) -> None:
        self._stream, self._on_read = stream, on_read

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        size: int = self._stream.readinto(buffer)
        if self._on_read:
            self._on_read(buffer[:size])
        return size


def _why_not(line: str | bytes, error: Exception) -> str:
    try:
        data = parse_json(line if isinstance(line, str) else line.decode(errors="replace"))
    except InputError:
        return f"this line is not one whole JSON object, so the file is cut short or holds no results. {_MEND}"
    if not isinstance(data, dict) or "verdict" not in data:
        return f"this is not a result: it has no verdict. {_MEND}"
    version = data.get("format_version")
    if isinstance(version, int) and version > RESULT_FORMAT_VERSION:
        return (
            f"this release reads results of format {RESULT_FORMAT_VERSION}, not {quoted(version)}. Upgrade buffercheck."
        )
    fault = printable(str(error)).replace("`$.", "`").replace("`", '"').replace(" - at ", ", at ")
    return f"this is not a result of a gate. {fault[:200]}. {_MEND}"
