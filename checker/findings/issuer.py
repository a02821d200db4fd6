"""Who issues a document, and for what."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Issuer:
    name: str = ""
    address: tuple[str, ...] = ()
    logo: str = ""
    """As a data URL."""
    logo_shape: float = 1.0
    """Its width over its height."""
    project: str = ""
    number: str = ""
    """Of the document. "{id}" and "{revision}" stand for those of the record."""
    prepared: str = ""
    checked: str = ""
    words: Mapping[str, str] = field(default_factory=dict)
    """In place of the catalogue's own, by its keys; and of other texts, such as the titles of rules, by those texts."""
    files: tuple[str, ...] = ()
    """Those that it was read from, which no output may replace."""
