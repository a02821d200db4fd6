"""Whether the pages of a certificate say what its HTML says."""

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
from checker.writers.documents.printing import spell_out

_BLOCKS = ("p", "div", "td", "th", "h1", "h2", "h3", "text")
# Latin, Greek, Cyrillic and signs. Other scripts do not always read back from a PDF as they were written.
_UNCOMPARED = re.compile("[^!-~\u00a1-\u00ac\u00ae-\u02ff\u0370-\u052f\u2010-\u2027\u2030-\u205e\u2190-\u22ff]")
_TICKS = re.compile(r"[-−+.e0-9]*")


@dataclass
class _Block:
    text: str
    head: str
    """That of its table, which a new page repeats."""
    after_numbers: bool
    """It is the label of an axis whose numbers were not stored."""


class Wording(HTMLParser):
    """A certificate's text in the order in which it is printed."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.blocks: list[_Block] = []
        self.claims: list[tuple[str, str]] = []
        """The path of a stored value, and the text that stands for it."""
        self.footer = self._head = ""
        self.paging = "Page", "of"
        self.has_logo = self._in_head = False
        self._open: list[tuple[str | None, list[str]]] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        given = dict(attributes)
        if tag == "body":
            self.footer = given.get("data-footer") or ""
            self.paging = given.get("data-page") or "Page", given.get("data-of") or "of"
        self._in_head |= tag == "thead"
        self.has_logo |= tag == "img"
        if tag in _BLOCKS:
            self.blocks.append(_Block("", "" if self._in_head else self._head, "data-after-numbers" in given))
        if tag not in ("img", "meta"):
            self._open.append((given.get("data-is"), []))

    def handle_endtag(self, tag: str) -> None:
        self._in_head &= tag != "thead"
        self._head *= tag != "table"
        path, texts = self._open.pop()
        if path:
            self.claims.append((path, " ".join("".join(texts).split())))

    def handle_data(self, data: str) -> None:
        self._head += data * self._in_head
        for path, texts in self._open:
            texts += [data] if path else []
        if self.blocks:
            self.blocks[-1].text += data


def page_faults(pdf: Pdf, manifest: Manifest, wording: Wording, verdict: str) -> Iterator[str]:
    """The wording must have been compared with the result."""
    issued, found = manifest.page_sha256, [page.sha256 for page in pdf.pages]
    if len(found) != len(issued):
        yield f"The file has {len(found)} page{'s' * (len(found) != 1)}, and was issued with {len(issued)}."
    elif changed := [str(n) for n, (one, other) in enumerate(zip(found, issued, strict=True), 1) if one != other]:
        yield f"These pages are not as they were issued: {', '.join(changed)}."
    elif difference := _difference(pdf, wording, manifest.spelt_out):
        yield difference
    elif _compared("".join(page.largest for page in pdf.pages)) != verdict.upper():
        yield f"The largest letters on its pages do not say {verdict.upper()}."
    yield from (f"The file holds {oddity}." for oddity in pdf.oddities)
    for number, page in enumerate(pdf.pages, 1):
        oddities = [*page.oddities, *["a picture"] * (page.has_logo and not wording.has_logo)]
        if oddities:
            yield f"Page {number} has {' and '.join(oddities)}, which no certificate is issued with."


def _compared(text: str) -> str:
    return _UNCOMPARED.sub("", unicodedata.normalize("NFKD", text))


def _difference(pdf: Pdf, wording: Wording, spelt_out: str) -> str | None:
    texts = []
    for number, page in enumerate(pdf.pages, 1):
        footer = spell_out(
            f"{wording.footer} {wording.paging[0]} {number} {wording.paging[1]} {len(pdf.pages)}", spelt_out
        )
        text = _compared(page.text)
        cut = len(text) - len(_compared(footer))
        if not _says(text[cut:], footer):
            return f"The foot of page {number} does not say {quoted(footer)}."
        texts.append(text[:cut])
    whole, position = "".join(texts), 0
    starts: Sequence[int] = [0, *accumulate(map(len, texts))]
    for block in wording.blocks:
        text = spell_out(block.text, spelt_out)
        if position in starts and whole.startswith(head := _compared(spell_out(block.head, spelt_out)), position):
            position += len(head)
        if block.after_numbers:
            position = _TICKS.match(whole, position).end()  # type: ignore[union-attr]
        end = position + len(_compared(text))
        if not _says(whole[position:end], text):
            page_number = min(sum(start <= position for start in starts), len(texts))
            return f"Page {page_number} does not say {quoted(' '.join(text.split()))}, as the result does."
        position = end
    return None if position == len(whole) else "The last page says more than the result does."


def _says(found: str, text: str) -> bool:
    """A script that runs from right to left changes the order of what stands around it."""
    if any(unicodedata.bidirectional(character) in ("R", "AL") for character in text):
        return sorted(filter(str.isalnum, found)) == sorted(filter(str.isalnum, _compared(text)))
    return found == _compared(text)
