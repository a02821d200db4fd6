"""A gate's results, one to a line. The last also carries the record of the run."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import cache
from typing import Any, BinaryIO

from checker.findings.gate.lines import Line
from checker.findings.gate.runs import RunRecord
from checker.records.many import Hidden, spread


def encode(data: Line) -> bytes:
    """In ASCII, which every reader takes rightly whatever its code page."""
    return _in_ascii(_encoder().encode, data)


def encode_each(columns: Line) -> list[bytes]:
    r"""The lines of records that were judged as columns. What they share is encoded once.

    >>> from checker.records.many import Labels
    >>> encode_each({"id": Labels(["A", "Ä"]), "note": "5 %"})
    [b'{"id":"A","note":"5 %"}', b'{"id":"\\u00c4","note":"5 %"}']
    """
    from msgspec import Raw
    from msgspec.json import Encoder

    cells: list[list[bytes]] = []

    def take(column: Any) -> Any:
        if not isinstance(column, Hidden):
            return float(column)
        cells.append(_in_ascii(_encoder().encode_lines, spread(column)).split(b"\n")[:-1])
        return Raw(b"\0")

    form = _in_ascii(Encoder(enc_hook=take).encode, columns).replace(b"%", b"%%").replace(b"\0", b"%b")
    return list(map(form.__mod__, zip(*cells, strict=True)))


@cache
def _encoder() -> Any:
    from msgspec.json import Encoder

    return Encoder(enc_hook=float)


def _in_ascii(encoder: Callable[[Any], bytes], data: Any) -> bytes:
    try:
        text = encoder(data)
    except UnicodeError:
        text = encoder(_whole_characters(data))
    if text.isascii():
        return text
    return re.sub(rb"[\x80-\xff]+", lambda found: json.dumps(found[0].decode())[1:-1].encode(), text)


def _whole_characters(data: Any) -> Any:
    """Half of one, as a file's name may hold, is spelt out."""
    if isinstance(data, dict):
        return {_whole_characters(key): _whole_characters(item) for key, item in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_whole_characters, data))
    return data.encode(errors="backslashreplace").decode() if isinstance(data, str) else data


class JsonLines:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._ending = stream, b""

    def add(self, lines: bytes) -> None:
        """They have no end after the last, which is left open."""
        if lines:
            self._stream.write(self._ending)
            self._stream.write(memoryview(lines)[:-1])
            self._ending = b"}\n"

    def finish(self, run: RunRecord) -> list[str]:
        self._stream.write(b',"run":%b}\n' % encode(run))
        return []
