"""A PDF's embedded files, and what its pages say."""

from __future__ import annotations

import hashlib
import io
import logging
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError
from checker.readers.pdf.marks import Marks, without_logo

_MOST_PAGES = 500
_A4 = (0, 0, 595, 842)
# Each of these can change what a reader is shown, and a certificate has none.
_ACTIVE = ("/OpenAction", "/AA", "/OCProperties", "/Collection")


@dataclass(frozen=True)
class Page:
    sha256: str
    text: str
    oddities: tuple[str, ...]
    """What it holds that buffercheck never draws."""
    largest: str
    """Its text in letters as large as a verdict's."""
    has_logo: bool


@dataclass(frozen=True)
class Pdf:
    files: dict[str, bytes]
    pages: tuple[Page, ...]
    oddities: tuple[str, ...]
    signed: bool


def read_pdf(data: bytes) -> Pdf:
    """Raises InputError."""
    from pypdf import PdfReader

    if b"%PDF-" not in data[:1024]:
        raise InputError("this is not a PDF. Name the PDF certificate; an HTML copy cannot be verified.")
    # Its complaints about a damaged file would stand beside our own.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(data))
        if len(reader.pages) > _MOST_PAGES:
            raise InputError(f"it has more than {_MOST_PAGES} pages, so it is no certificate.")
        root: Any = reader.root_object
        files = {name: list(versions) for name, versions in reader.attachments.items()}
        oddities = [f"two embedded files named {name}" for name, versions in files.items() if len(versions) > 1]
        if any(key in root for key in _ACTIVE) or "/JavaScript" in _entry(root, "/Names"):
            oddities.append("a script, or layers that can be switched")
        signed = any(_entry(field.get_object(), "/V") for field in _entry(_entry(root, "/AcroForm"), "/Fields"))
        pages = tuple(_page(page, first=not n) for n, page in enumerate(reader.pages)) if files else ()
        return Pdf({name: versions[0] for name, versions in files.items()}, pages, tuple(oddities), signed)
    except InputError:
        raise
    except Exception:  # pypdf meets a damaged file with errors of every kind.
        raise InputError("the PDF is damaged, encrypted or too large to read. Ask for the original file.") from None


def _entry(dictionary: Any, key: str) -> Any:
    return dictionary[key] if key in dictionary else {}  # noqa: SIM401 - unlike get, this follows a reference


def _page(page: Any, *, first: bool) -> Page:
    from pypdf.generic import ContentStream, NameObject

    marks, contents = Marks(), page.get_contents()
    digest = hashlib.sha256(contents.get_data() if contents is not None else b"").hexdigest()
    drawing = page[NameObject("/Contents")] = ContentStream(contents, page.pdf, "bytes")
    kept = without_logo(drawing.operations) if first else drawing.operations
    has_logo, drawing.operations = len(kept) < len(drawing.operations), kept
    text = page.extract_text(visitor_operand_before=marks.visit, visitor_text=marks.read)
    return Page(digest, text, tuple(dict.fromkeys((*_additions(page), *marks.oddities))), marks.largest, has_logo)


def _additions(page: Any) -> Iterator[str]:
    for note in (each.get_object() for each in _entry(page, "/Annots")):
        left, bottom, right, top = map(float, note.get("/Rect", (0, 0, 1, 1)))
        if note.get("/FT") != "/Sig" or left != right or bottom != top:
            yield "an annotation"
    if page.rotation or any(tuple(map(round, map(float, box))) != _A4 for box in (page.mediabox, page.cropbox)):
        yield "another size or orientation"
