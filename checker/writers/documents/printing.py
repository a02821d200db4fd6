"""What certificates and audit reports share: their templates, their date, and the way from HTML to PDF/A."""

from __future__ import annotations

import gc
import logging
import threading
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from functools import cache, partial
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.errors import SetupError, printable
from checker.writers.clock import issue_time as issue_time
from checker.writers.documents.finishing import Enclosure, finish
from checker.writers.documents.typesetter import import_weasyprint

if TYPE_CHECKING:
    from jinja2 import Environment

FONTS = {"normal": "LiberationSans-Regular.ttf", "bold": "LiberationSans-Bold.ttf"}
_FACES = {
    FONTS["normal"]: '"Report Sans"',
    FONTS["bold"]: '"Report Sans"; font-weight: bold',
    "LiberationSerif-Regular.ttf": '"Report Serif"',
    "LiberationSerif-Italic.ttf": '"Report Serif"; font-style: italic',
    "DejaVuSans.ttf": '"Report Other"',
}

_NO_PANGO = (
    "A PDF needs the Pango library, which was not found. Install it: `apt install libpango-1.0-0 libpangoft2-1.0-0 "
    "libharfbuzz-subset0` on Debian or Ubuntu, `dnf install pango` on Fedora, `brew install pango` on macOS, or "
    "`pacman -S mingw-w64-x86_64-pango` in MSYS2 on Windows. --html works without it."
)
_MOST_NAMED = 8
_OPTIONS = {"pdf_variant": "pdf/a-3a", "output_intent": "srgb", "pdf_tags": True}
# Pango's font map serves one thread at a time.
_TYPESETTING = threading.Lock()


@dataclass(frozen=True)
class Printing:
    """What is known once the pages are set."""

    page_sha256: tuple[str, ...]
    spelt_out: str
    """The characters that no font had."""
    html: str


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


def fill(template: str, **content: Any) -> str:
    """The HTML of a template in `reports/`. Every text is escaped, and its control characters are spelt out."""
    return _templates().get_template(template).render(content)


@cache
def _templates() -> Environment:
    from jinja2 import Environment, FunctionLoader, StrictUndefined

    return Environment(
        loader=FunctionLoader(lambda name: files("checker.reports").joinpath(name).read_text(encoding="utf-8")),
        autoescape=True,
        # Optimising takes longer than it saves.
        optimized=False,
        undefined=StrictUndefined,
        finalize=lambda value: printable(" ".join(value.split())) if type(value) is str else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def spell_out(html: str, characters: str) -> str:
    """
    >>> spell_out("LB-中", "中")
    'LB-[U+4E2D]'
    """
    return html.translate({ord(c): f"[U+{ord(c):04X}]" for c in characters if not c.isascii()})


def font_file(name: str) -> Path:
    """The package brings its own fonts, so a document looks the same on every machine."""
    return Path(str(files("checker.reports") / "fonts" / name))


@cache
def require_pdf() -> Any:
    """WeasyPrint. Raises SetupError."""
    try:
        return import_weasyprint()
    except (OSError, ImportError):
        raise SetupError(_NO_PANGO) from None


@cache
def _fonts() -> Any:
    weasyprint = require_pdf()
    fonts = weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f'@font-face {{ font-family: {face}; src: url("{font_file(name).as_uri()}") }}' for name, face in _FACES.items()
    )
    weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=weasyprint.URLFetcher(allowed_protocols=("file",)))
    return fonts


@cache
def _style(name: str) -> Any:
    """Parsed once for all the documents of a run."""
    return require_pdf().CSS(string=fill(name))


def _parsed(html: str) -> Any:
    weasyprint = require_pdf()
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=("data",)))
    # Its own defaults style six kinds of marker on every element. Should it ignore this, the pages are the same.
    page._ua_stylesheets = lambda *_: [_style("elements.css")]
    return page


def to_pdf(
    html: str,
    issued: datetime,
    enclose: Callable[[Printing], Iterable[Enclosure]],
    redraft: Callable[[Sequence[Collection[str]]], str | None] = lambda anchors: None,
) -> bytes:
    """PDF/A-3a and UA-1. Nothing is fetched. A character that no font has is printed as its code, with a warning.

    `redraft` gets the ids on each page, and may give other HTML to set in its place.
    """
    require_pdf()

    def typeset(spelt_out: str) -> tuple[bytes, str]:
        nonlocal html
        text = spell_out(html.replace(f"<style>{fill('report.css')}</style>", "", 1), spelt_out)
        document = _parsed(text).render(_fonts(), stylesheets=[_style("report.css")], **_OPTIONS)
        if tighter := redraft([page.anchors for page in document.pages]):
            html = tighter
            return typeset(spelt_out)
        finisher = partial(finish, issued, lambda digests: enclose(Printing(digests, spelt_out, html)))
        pdf = document.write_pdf(finisher=finisher, **_OPTIONS)
        # A colour font would be drawn as pictures, which cannot be read back as text.
        coloured = [font for font in document.fonts.values() if font.png or font.svg or font.colr or font.bitmap]
        lacking = {chr(code) for font in document.fonts.values() for code in font.missing}
        lacking |= {c for font in coloured for text in font.to_unicode.values() for c in text if not c.isascii()}
        return pdf, "".join(sorted(lacking))

    with _TYPESETTING, _uncollected():
        pdf, lacking = typeset("")
        if lacking:
            named = ", ".join(f"{printable(c)} (U+{ord(c):04X})" for c in lacking[:_MOST_NAMED])
            logging.getLogger("checker").warning(
                "No installed font has %s%s, so the PDF gives the code in place of each. Install a font that has "
                "them, such as Noto (fonts-noto-cjk for Chinese, Japanese and Korean), and write it again.",
                named,
                " and others" * (len(lacking) > _MOST_NAMED),
            )
            pdf, _ = typeset(lacking)
    return pdf


@contextmanager
def _uncollected() -> Iterator[None]:
    """Setting pages makes so many objects that searching them for cycles meanwhile is slow."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()
