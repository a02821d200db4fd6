"""The elements of a drawing, in points. A place is a complex number, x + iy, with y downwards.

A plot stands inside a page, so it has no ids and no style sheet. In a PDF, a shape used by reference, an anchored
text or anything transparent would be a picture, and `verify` takes none: so text is measured here.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from html import escape
from typing import TYPE_CHECKING

from checker.writers.documents.printing import FONTS, font_file

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

BLACK = "#111111"
FONT_SIZE = 7.5
LEADING = 10.0

Style = dict[str, str | float]

_EM = 2048


def element(tag: str, attributes: Style, content: str = "") -> str:
    values = (escape(value) if isinstance(value, str) else f"{round(value, 2):g}" for value in attributes.values())
    written = (f'{name}="{value}"' for name, value in zip(attributes, values, strict=True))
    return f"<{tag} {' '.join(written)}>{content}</{tag}>"


def picture(width: str, height: str, view: complex, spoken: str, content: Iterable[str]) -> str:
    """`view` is the corner opposite the origin, and `spoken` the alternative text."""
    attributes: Style = {
        "xmlns": "http://www.w3.org/2000/svg",
        "width": width,
        "height": height,
        "viewBox": f"0 0 {view.real:g} {view.imag:g}",
        "role": "img",
        "aria-label": spoken,
        "font-family": "Report Sans, Report Other, Arial, Liberation Sans, sans-serif",
        "font-size": FONT_SIZE,
        "fill": BLACK,
        "stroke-linejoin": "round",
    }
    return element("svg", attributes, "".join([element("title", {}, escape(spoken)), *content]))


def strokes(ends: list[tuple[complex, complex]], style: Style) -> str:
    return element("path", {"d": "".join(f"M{_pair(start)}L{_pair(end)}" for start, end in ends), **style})


def polygon(corners: list[complex], style: Style) -> str:
    return element("path", {"d": f"M{'L'.join(map(_pair, corners))}Z", **style})


def box(corner: complex, opposite: complex, style: Style) -> str:
    return polygon([corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)], style)


def text(words: str, place: complex, anchor: float = 0.0, *, upright: bool = False) -> str:
    """`place` is half-way up the figures, and the share `anchor` along the words."""
    offset = complex(-anchor * width_of(words), 0.36 * FONT_SIZE)
    if upright:
        return element("text", {"transform": f"translate({_pair(place - 1j * offset)}) rotate(-90)"}, escape(words))
    return element("text", {"x": (place + offset).real, "y": (place + offset).imag}, escape(words))


def width_of(words: str) -> float:
    """
    >>> round(width_of("10") / FONT_SIZE, 3)  # A figure of Liberation Sans is 1139/2048 em wide.
    1.112
    """
    return FONT_SIZE * sum(map(_advance, words))


def wrapped(words: str, width: float) -> list[str]:
    """Broken at spaces, or within a word that is itself too long.

    >>> wrapped("100 200 3000000000", width_of("100 200"))
    ['100 200', '300000', '0000']
    """
    lines = [""]
    for letter in words:
        lines[-1] += letter
        if letter != " " and width_of(lines[-1]) > width:
            before, _, after = lines[-1].rpartition(" ")
            lines[-1:] = (before, after) if before else (after[:-1], letter)
    return lines


def _pair(place: complex) -> str:
    return f"{round(place.real, 2):g} {round(place.imag, 2):g}"


@lru_cache(maxsize=4096)
def _advance(letter: str) -> float:
    """In ems. The wide scripts come from the system's fonts."""
    return 1.0 if unicodedata.east_asian_width(letter) in "WF" else _font().getlength(letter) / _EM


@cache
def _font() -> FreeTypeFont:
    from PIL import ImageFont

    return ImageFont.truetype(str(font_file(FONTS["normal"])), _EM, layout_engine=ImageFont.Layout.BASIC)
