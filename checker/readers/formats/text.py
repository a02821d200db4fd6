"""From a file to its text, in whichever encoding it was saved."""

from __future__ import annotations

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from checker.errors import printable
from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.decoder import Decoder, refusal

STANDARD_INPUT = "standard input"
_BLOCK = 256 * 1024


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    guessed: bool
    """A legacy code page was guessed, so names may be misspelt and the user should be told."""


@contextmanager
def open_bytes(path: Path | str) -> Iterator[BinaryIO]:
    """The file, or standard input for "-". What keeps it from being opened is refused as input."""
    if str(path) == "-":
        if sys.stdin is None:
            raise refusal(STANDARD_INPUT, "it is closed. Pipe the data in, or name a file.")
        yield sys.stdin.buffer
        return
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 - errors of the caller's block must pass through unchanged
    except (OSError, ValueError) as error:
        raise refusal(printable(str(path)), _why_unreadable(path, error)) from None
    with stream:
        yield stream


def read_bytes(path: Path | str, limit: int = DOCUMENT_BYTES) -> bytes:
    """The whole of a file that is neither empty nor larger than the limit. "-" is standard input."""
    name = STANDARD_INPUT if str(path) == "-" else printable(str(path))
    too_large = f"the file is larger than the limit of {limit / MIB:g} MiB. Check that it is the right file."
    with open_bytes(path) as stream:
        try:
            if str(path) != "-" and os.fstat(stream.fileno()).st_size > limit:
                raise refusal(name, too_large)
            data = read_up_to(stream, limit + 1)
        except OSError as error:
            raise refusal(name, _why_unreadable(path, error)) from None
    if len(data) > limit:
        raise refusal(name, too_large)
    if not data:
        raise refusal(name, "the file is empty. Check that it was saved or exported in full.")
    return data


def read_up_to(stream: BinaryIO, most: int) -> bytes:
    """Unlike `read`, it sets no memory aside for more than there is."""
    held = io.BytesIO()
    while block := stream.read(min(MIB, most - held.tell())):
        held.write(block)
    return held.getvalue()


def decode(data: bytes, name: str, *, encoding: str | None = None) -> Decoded:
    """The text of a file, without its byte-order mark. A mark outranks `encoding`.

    >>> decode('{"manufacturer": "Dźwigi Łódź"}'.encode("cp1250"), "a.json")
    Decoded(text='{"manufacturer": "Dźwigi Łódź"}', encoding='cp1250', guessed=True)
    """
    # Plain JSON, as the service gets it with every request, has no encoding to find.
    if not encoding and data.startswith(b'{"') and data.isascii() and b"\0" not in data:
        return Decoded(data.decode("ascii"), "utf-8", guessed=False)
    decoder = Decoder(name, encoding)
    text = decoder.feed(data, final=True)
    return Decoded(text, decoder.encoding or "utf-8", decoder.guessed)


class TextStream(io.TextIOWrapper):
    """Text with its line ends kept, as `csv` wants it. Reading raises InputError. Closing leaves the source open."""

    def __init__(self, stream: BinaryIO, decoder: Decoder) -> None:
        super().__init__(io.BufferedReader(_AsUtf8(stream, decoder), _BLOCK), encoding="utf-8", newline="")
        self._source = decoder

    @property
    def source_encoding(self) -> str:
        """The file's own encoding, as far as it has been read."""
        return self._source.encoding or "utf-8"

    @property
    def guessed(self) -> bool:
        """Whether a legacy code page has been guessed so far."""
        return self._source.guessed

    @property
    def ends_in_a_line_end(self) -> bool:
        """Whether what has been read so far does."""
        return self._source.last in "\r\n"


def open_text(stream: BinaryIO, name: str, *, encoding: str | None = None, mark_damage: bool = False) -> TextStream:
    """As `decode`, for a stream of any length. The choice waits for the first byte that is not ASCII."""
    return TextStream(stream, Decoder(name, encoding, "mark_damage" if mark_damage else "strict"))


class _AsUtf8(io.RawIOBase):
    def __init__(self, stream: BinaryIO, decoder: Decoder) -> None:
        self._stream, self._decoder = stream, decoder
        self._ready = io.BytesIO()
        self._ended = False

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not (count := self._ready.readinto(buffer)) and not self._ended:
            try:
                block = self._stream.read(_BLOCK)
            except OSError as error:
                raise refusal(self._decoder.name, _why_unreadable(self._decoder.name, error)) from None
            self._ended = not block
            self._ready = io.BytesIO(self._decoder.feed(block, final=self._ended).encode(errors="replace"))
        return count


def _why_unreadable(path: Path | str, error: Exception) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "there is no such file. Check its name and folder."
    if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
        return "this is a folder. Name a file in it."
    if isinstance(error, PermissionError):
        return "there is no permission to read this file. Check its permissions, and that no program has locked it."
    return f"the file cannot be read ({getattr(error, 'strerror', None) or error}). Check its name and its drive."
