"""The catalogue of the documents' words, and the head that they share."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from checker.findings.issuer import Issuer
from checker.version import VERSION

_PLACE = re.compile(r"\{(\w+)\}")


@cache
def _catalogue() -> dict[str, str]:
    text = files("checker.reports").joinpath("words.yaml").read_text(encoding="utf-8")
    words: dict[str, str] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return words


@dataclass(frozen=True)
class Words:
    """
    >>> Words({})("revision", revision="B"), Words({"revision": "Stand {revision}"})("revision", revision="B")
    ('revision B', 'Stand B')
    """

    translation: Mapping[str, str]

    def __call__(self, key: str, /, **places: object) -> str:
        return _PLACE.sub(lambda place: str(places[place[1]]), self.translation.get(key) or _catalogue()[key])

    def phrase(self, text: str) -> str:
        """A text of a pack or a model."""
        return text if text in _catalogue() else self.translation.get(text, text)


def heading(issuer: Issuer | None, issued: datetime, record: str = "", revision: str = "") -> dict[str, Any]:
    """What `page.html.j2` is filled with."""
    issuer = issuer or Issuer()
    number = issuer.number.replace("{id}", record).replace("{revision}", revision)
    return {
        "issuer": replace(issuer, number=number),
        "w": Words(issuer.words),
        "issued": issued.isoformat(),
        "release": VERSION,
    }
