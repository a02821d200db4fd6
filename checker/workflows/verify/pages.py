"""Whether the pages of a certificate say what its template says when it is filled again."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html.parser import HTMLParser
from itertools import accumulate

from checker.errors import quoted
from checker.findings.certificate_format import Manifest
from checker.readers.pdf.document import Pdf
from checker.writers.documents.certificate.document import lay_out
from checker.writers.documents.printing import spell_out

_BLOCKS = ("p", "div", "td", "th", "h1", "h2", "h3", "svg")
# Latin, Greek, Cyrillic and signs. Other scripts do not always read back from a PDF as they were written.
_UNCOMPARED = re.compile("[^!-~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u052f\u2010-\u2027\u2030-\u205e\u2190-\u22ff]")
_TICKS = re.compile(r"[-−+.e0-9]*")


def page_faults(pdf: Pdf, manifest: Manifest) -> Iterator[str]:
    """`manifest.content` must have been compared with the result."""
    issued, found = manifest.page_sha256, [page.sha256 for page in pdf.pages]
    if len(found) != len(issued):
        yield f"The file has {len(found)} pages, and was issued with {len(issued)}."
    elif changed := [
        str(number) for number, pair in enumerate(zip(found, issued, strict=True), 1) if len(set(pair)) > 1
    ]:
        yield f"These pages are not as they were issued: {', '.join(changed)}."
    elif difference := _difference(pdf, manifest):
        yield difference
    yield from (f"The file holds {oddity}." for oddity in pdf.oddities)
    for number, page in enumerate(pdf.pages, 1):
        if page.oddities:
            yield f"Page {number} has {' and '.join(page.oddities)}, which no certificate is issued with."


def _compared(text: str) -> str:
    return _UNCOMPARED.sub("", unicodedata.normalize("NFKD", text))


@dataclass
class _Block:
    text: str
    head: str
    """That of its table, which a new page repeats."""
    is_drawing: bool


class _Blocks(HTMLParser):
    def __init__(self, html: str) -> None:
        super().__init__()
        self.blocks: list[_Block] = []
        self.footer = self._head = ""
        self._in_head = False
        self.feed(html)

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        if tag == "body":
            self.footer = dict(attributes).get("data-footer") or ""
        self._in_head |= tag == "thead"
        if tag in _BLOCKS:
            self.blocks.append(_Block("", "" if self._in_head else self._head, tag == "svg"))

    def handle_endtag(self, tag: str) -> None:
        self._in_head &= tag != "thead"
        self._head *= tag != "table"

    def handle_data(self, data: str) -> None:
        self._head += data * self._in_head
        if self.blocks:
            self.blocks[-1].text += data


def _difference(pdf: Pdf, manifest: Manifest) -> str | None:
    plots = manifest.content["plots"]
    drawings = ["<svg></svg>"] * len(plots)
    html = lay_out(manifest.content, drawings, manifest.issued, manifest.buffercheck_version, manifest.format_version)
    expected = _Blocks(spell_out(html, manifest.spelt_out))
    texts = []
    for number, page in enumerate(pdf.pages, 1):
        text, footer = _compared(page.text), f"{expected.footer} Page {number} of {len(pdf.pages)}"
        cut = len(text) - len(_compared(footer))
        if not _says(text[cut:], footer):
            return f"The foot of page {number} does not say {quoted(footer)}."
        texts.append(text[:cut])
    whole, starts, position = "".join(texts), [0, *accumulate(map(len, texts))], 0
    letterings = (plot["lettering"] for plot in plots)
    for block in expected.blocks:
        if position in starts and whole.startswith(head := _compared(block.head), position):
            position += len(head)
        if block.is_drawing:
            position = _past_drawing(
                whole, position, [spell_out(label, manifest.spelt_out) for label in next(letterings)]
            )
        end = position + len(_compared(block.text))
        if not _says(whole[position:end], block.text):
            page_number = min(sum(start <= position for start in starts), len(texts))
            return f"Page {page_number} does not say {quoted(' '.join(block.text.split()))}, as the result does."
        position = end
    return None if position == len(whole) else "The last page says more than the result does."


def _says(found: str, text: str) -> bool:
    """A script that runs from right to left changes the order of what stands around it."""
    if any(unicodedata.bidirectional(character) in ("R", "AL") for character in text):
        return sorted(filter(str.isalnum, found)) == sorted(filter(str.isalnum, _compared(text)))
    return found == _compared(text)


def _past_drawing(whole: str, position: int, labels: Sequence[str]) -> int:
    """A plot holds its labels, and before those of its two axes their numbers."""
    for place, label in enumerate(map(_compared, labels)):
        start = _TICKS.match(whole, position).end() if place < 2 else position  # type: ignore[union-attr]
        if not _says(whole[start : start + len(label)], labels[place]):
            break
        position = start + len(label)
    return position
