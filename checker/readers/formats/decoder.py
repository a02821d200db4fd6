"""From bytes to text, block by block, in the encoding that the bytes themselves show."""

from __future__ import annotations

import codecs
import re

from checker.errors import InputError, Problem, quoted
from checker.readers.formats.code_pages import MOST_WORDS, foreign_part, foreign_words, guess_code_pages
from checker.readers.formats.east_asian import LANGUAGE_OF

DAMAGE = "\uffff"
"""Stands for bytes that are not text, where the reading is to go on past them."""
DAMAGED = "the text here is damaged, or in another encoding than the rest. Save it as UTF-8, or add --encoding."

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


class Decoder:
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
        if not final and self._errors == "strict":
            self._lines += text.count("\n")
        return text

    def _start(self, block: bytes) -> bytes:
        self._started = True
        if kind := next((kind for magic, kind in _BINARY.items() if block.startswith(magic)), None):
            raise refusal(self.name, f"this is {kind}, not text. Export the data as a text file.")
        mark = next((mark for mark in _MARKS if block.startswith(mark)), b"")
        wide = _wide_encoding(block[:_HEAD])
        if mark or self.encoding in (None, "utf-16", "utf-32"):
            self.encoding = _MARKS.get(mark) or wide or (self.encoding and f"{self.encoding}-le")
        # A file that was converted or saved twice can carry two marks.
        block = block.removeprefix(mark).removeprefix(mark)
        head = block[:_HEAD].decode(self.encoding or "latin-1", "replace")
        if len(_CONTROL.findall(head.rstrip("\x00") or head)) > max(2, len(head) // 50):
            raise refusal(self.name, "this is binary data, not text. Export the data as a text file.")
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
                    raise refusal(self.name, _in_doubt(pages))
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
        raise refusal(name, message) from None


def refusal(name: str | None, message: str) -> InputError:
    return InputError(Problem(message, file=name))
