"""A gate's results, one to a line. The last also carries the record of the run."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import Any, BinaryIO

from checker.findings.gate.lines import Line
from checker.findings.gate.runs import RunRecord


def encode_lines(lines: Sequence[Any]) -> bytes:
    """In ASCII, which every reader takes rightly whatever its code page."""
    from msgspec.json import Encoder

    try:
        data = Encoder().encode_lines(lines)
    except (UnicodeError, TypeError):
        # Half of a character, or a number of NumPy's.
        return "".join(f"{json.dumps(line, separators=(',', ':'))}\n" for line in lines).encode()
    if data.isascii():
        return data
    return re.sub(rb"[\x80-\xff]+", lambda found: json.dumps(found[0].decode())[1:-1].encode(), data)


def encode(data: Line) -> bytes:
    return encode_lines([data])[:-1]


class JsonLines:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._ending = stream, b""

    def add(self, lines: bytes) -> None:
        """The latest line is left open."""
        if lines:
            self._stream.write(self._ending)
            self._stream.write(memoryview(lines)[:-2])
            self._ending = b"}\n"

    def finish(self, run: RunRecord) -> list[str]:
        self._stream.write(b',"run":%b}\n' % encode(run))
        return []
