"""The catalogue of the documents' words, and the head that they share."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import Any

import yaml
from markupsafe import Markup, escape

from checker.errors import printable
from checker.findings.issuer import Issuer
from checker.version import VERSION

# In mm.
_LOGO_WIDTH, _LOGO_HEIGHT = 36, 16
_PLACE = re.compile(r"\{(\w+)\}")


@cache
def _catalogue() -> dict[str, str]:
    text = files("checker.reports").joinpath("words.yaml").read_text(encoding="utf-8")
    words: dict[str, str] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return words


def escaped(text: str) -> Markup:
    """As HTML on one line, with its control characters spelt out."""
    return text if isinstance(text, Markup) else escape(printable(" ".join(text.split())))


@dataclass(frozen=True)
class Words:
    """
    >>> Words({})("revision", revision="B"), Words({"revision": "Stand {revision}"})("revision", revision="B")
    ('revision B', 'Stand B')
    """

    translation: Mapping[str, str]

    def __call__(self, key: str, /, **places: object) -> str:
        return _PLACE.sub(lambda place: str(places[place[1]]), self.translation.get(key) or _catalogue()[key])

    def html(self, key: str, /, **places: str) -> Markup:
        """With places that may hold HTML."""
        text = escape(self.translation.get(key) or _catalogue()[key])
        return Markup(_PLACE.sub(lambda place: escaped(places[place[1]]), text))

    def listed(self, items: Iterable[str]) -> str:
        """
        >>> Words({}).listed(["a", "b", "", "c"])
        'a, b and c'
        """
        *most, last = [*filter(None, items)] or [""]
        return self("list", most=", ".join(most), last=last) if most else last

    def phrase(self, text: str) -> str:
        """A text of a pack or a model."""
        return text if text in _catalogue() else self.translation.get(text, text)


def heading(issuer: Issuer | None, issued: datetime, record: str = "", revision: str = "") -> dict[str, Any]:
    """What `page.html.j2` is filled with."""
    issuer = issuer or Issuer()
    number = issuer.number.replace("{id}", record).replace("{revision}", revision)
    return {
        "issuer": replace(issuer, number=number),
        "logo_width": round(min(_LOGO_WIDTH, _LOGO_HEIGHT * issuer.logo_shape), 1),
        "w": Words(issuer.words),
        "issued": issued.isoformat(),
        "release": VERSION,
    }
