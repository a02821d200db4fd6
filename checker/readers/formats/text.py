"""From a file to its text, in whichever encoding it was saved."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

from checker.errors import InputError, Problem, printable, quoted
from checker.limits import DOCUMENT_BYTES, MIB
from checker.readers.formats.code_pages import MOST_WORDS, foreign_part, foreign_words, guess_code_pages
from checker.readers.formats.east_asian import LANGUAGE_OF

STANDARD_INPUT = "standard input"
DAMAGE = "\uffff"
"""Stands for bytes that are not text, where the reading is to go on past them."""
DAMAGED = "the text here is damaged, or in another encoding than the rest. Save it as UTF-8, or add --encoding."

_BLOCK = 256 * 1024
_HEAD = 4096
# UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
_MARKS = {"\ufeff".encode(name): name for name in ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")}
_BINARY = {
    b"PK\x03\x04": "a zip archive or an Office document",
    b"\xd0\xcf\x11\xe0\xa1\xb1": "an old Office document",
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF89a": "a GIF image",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"\x7fELF": "a program",
    b"{\\rtf": "a rich-text document",
    b"SQLite format 3": "a database",
    b"TDSm": "a TDMS recording",
    b"MATLAB 5.0": "a MATLAB file",
    b"\x89HDF": "an HDF5 file",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
codecs.register_error("mark_damage", lambda error: (DAMAGE, error.end))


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
            raise _refusal(STANDARD_INPUT, "it is closed. Pipe the data in, or name a file.")
        yield sys.stdin.buffer
        return
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 - errors of the caller's block must pass through unchanged
    except (OSError, ValueError) as error:
        raise _refusal(printable(str(path)), _why_unreadable(path, error)) from None
    with stream:
        yield stream


def read_bytes(path: Path | str, limit: int = DOCUMENT_BYTES) -> bytes:
    """The whole of a file that is neither empty nor larger than the limit. "-" is standard input."""
    name = STANDARD_INPUT if str(path) == "-" else printable(str(path))
    too_large = f"the file is larger than the limit of {limit / MIB:g} MiB. Check that it is the right file."
    with open_bytes(path) as stream:
        try:
            if str(path) != "-" and os.fstat(stream.fileno()).st_size > limit:
                raise _refusal(name, too_large)
            data = read_up_to(stream, limit + 1)
        except OSError as error:
            raise _refusal(name, _why_unreadable(path, error)) from None
    if len(data) > limit:
        raise _refusal(name, too_large)
    if not data:
        raise _refusal(name, "the file is empty. Check that it was saved or exported in full.")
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
    decoder = _Decoder(name, encoding)
    text = decoder.feed(data, final=True)
    return Decoded(text, decoder.encoding or "utf-8", decoder.guessed)


class TextStream(io.TextIOWrapper):
    """Text with its line ends kept, as `csv` wants it. Reading raises InputError. Closing leaves the source open."""

    def __init__(self, stream: BinaryIO, decoder: _Decoder) -> None:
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
    return TextStream(stream, _Decoder(name, encoding, "mark_damage" if mark_damage else "strict"))


class _AsUtf8(io.RawIOBase):
    def __init__(self, stream: BinaryIO, decoder: _Decoder) -> None:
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
                raise _refusal(self._decoder.name, _why_unreadable(self._decoder.name, error)) from None
            self._ended = not block
            self._ready = io.BytesIO(self._decoder.feed(block, final=self._ended).encode(errors="replace"))
        return count


class _Decoder:
    """Decodes a file block by block, and settles its encoding on the first evidence."""

    def __init__(self, name: str, encoding: str | None, errors: str = "strict") -> None:
        self.name, self._errors = name, errors
        self.encoding = encoding and known_encoding(encoding, name)
        self.guessed = False
        self._codec: codecs.IncrementalDecoder | None = None
        self._held = b""
        self._started = False
        self._lines, self.last = 1, "\n"
        self._words: dict[bytes, None] = {}

    def feed(self, block: bytes, *, final: bool) -> str:
        block, self._held = self._held + block, b""
        if not self._started:
            if len(block) < _HEAD and not final:
                self._held = block
                return ""
            block = self._start(block)
        if not final and (self.guessed or not self.encoding):
            # A word cut in two is poor evidence, and half a UTF-8 character is misleading.
            whole = len(block) - len(re.split(rb"[\x00-\x40]", block[-256:])[-1])
            block, self._held = block[:whole], block[whole:]
        text = self._decode(block, final)
        self.last = text[-256:].rstrip("\x1a\x00 \t")[-1:] or self.last
        if not final:
            self._lines += text.count("\n")
        return text

    def _start(self, block: bytes) -> bytes:
        self._started = True
        if kind := next((kind for magic, kind in _BINARY.items() if block.startswith(magic)), None):
            raise _refusal(self.name, f"this is {kind}, not text. Export the data as a text file.")
        mark = next((mark for mark in _MARKS if block.startswith(mark)), b"")
        wide = _wide_encoding(block[:_HEAD])
        if mark or self.encoding in (None, "utf-16", "utf-32"):
            self.encoding = _MARKS.get(mark) or wide or (self.encoding and f"{self.encoding}-le")
        # A file that was converted or saved twice can carry two marks.
        block = block.removeprefix(mark).removeprefix(mark)
        head = block[:_HEAD].decode(self.encoding or "latin-1", "replace")
        if len(_CONTROL.findall(head.rstrip("\x00") or head)) > max(2, len(head) // 50):
            raise _refusal(self.name, "this is binary data, not text. Export the data as a text file.")
        return block

    def _decode(self, block: bytes, final: bool) -> str:
        if self.guessed or not self.encoding:
            if block.isascii() and not self._codec:
                return block.decode("ascii")
            self._guess(block)
        self._codec = self._codec or codecs.getincrementaldecoder(self.encoding or "utf-8")(self._errors)
        try:
            return self._codec.decode(block, final)
        except UnicodeError as error:
            read = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
            line = self._lines + read.decode(self.encoding or "utf-8", "replace").count("\n")
            expected = "UTF-8 or a known code page" if self.guessed else self.encoding
            message = f"the text is not {expected} here. It is damaged, or in another encoding. Save it as UTF-8."
            raise InputError(Problem(message, file=self.name, place=f"line {line}")) from None

    def _guess(self, block: bytes) -> None:
        if not self.guessed and _mostly_utf8(block):
            self.encoding = "utf-8"
        elif len(self._words) < MOST_WORDS and not block.isascii():
            # Early words such as "°C" fit every page, so later ones may still change the choice.
            known = len(self._words)
            self._words.update(dict.fromkeys(foreign_words(block)))
            if len(self._words) > known or not self.guessed:
                pages = guess_code_pages(self._words, block)
                if len(pages) > 1:
                    raise _refusal(self.name, _in_doubt(pages))
                if pages[0] != self.encoding:
                    self.encoding, self._codec = pages[0], None
            self.guessed = True


def _in_doubt(pages: list[str]) -> str:
    options = " or ".join(f"--encoding {page} ({LANGUAGE_OF.get(page, 'European')})" for page in pages)
    return f"the text is not UTF-8, and too little of it tells its code page. Save it as UTF-8, or add {options}."


def _mostly_utf8(block: bytes) -> bool:
    """Damaged UTF-8 counts too: read as a code page, every sound character in it would turn to nonsense."""
    block = foreign_part(block)
    text = block.decode("utf-8", "replace")
    broken = text.count("\ufffd") - block.count("\ufffd".encode())
    return not broken or len(text) - len(text.encode("ascii", "ignore")) - broken > broken


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32 without a mark, from where the zero bytes of ASCII characters fall."""
    zeros = [head[start::4].count(0) / max(1, len(head[start::4])) for start in range(4)]
    if min(zeros[2:]) > 0.9 and zeros[0] < 0.1:
        return "utf-32-le"
    if min(zeros[:2]) > 0.9 and zeros[3] < 0.1:
        return "utf-32-be"
    even, odd = (zeros[0] + zeros[2]) / 2, (zeros[1] + zeros[3]) / 2
    if max(even, odd) > 0.15 and min(even, odd) < 0.2 * max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def known_encoding(encoding: str, name: str | None = None) -> str:
    try:
        b"text".decode(encoding, "replace")
        return codecs.lookup(encoding).name
    except (LookupError, ValueError):
        message = f"the encoding {quoted(encoding)} is not known. Use a name such as utf-8, utf-16 or cp1250."
        raise _refusal(name, message) from None


def _why_unreadable(path: Path | str, error: Exception) -> str:
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return "there is no such file. Check its name and folder."
    if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it never raises
        return "this is a folder. Name a file in it."
    if isinstance(error, PermissionError):
        return "there is no permission to read this file. Check its permissions, and that no program has locked it."
    return f"the file cannot be read ({getattr(error, 'strerror', None) or error}). Check its name and its drive."


def _refusal(name: str | None, message: str) -> InputError:
    return InputError(Problem(message, file=name))
