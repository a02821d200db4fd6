"""Keys and choices as people spell them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

_BRACKETED = re.compile(r"(.*?)[\s_,]*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)
_JOINT = re.compile(r"[\s_,]+|\s*/\s*")
_IGNORED = re.compile(r"[\s_\-\u200b\ufeff]+")
_LONGEST = 120


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    """The form in which names are compared.

    >>> squash(" Rated Speed"), squash("rated_speed"), squash("RatedSpeed")
    ('ratedspeed', 'ratedspeed', 'ratedspeed')
    """
    return _IGNORED.sub("", unicodedata.normalize("NFKC", text)).casefold()


def splits(key: str) -> Iterator[tuple[str, str | None]]:
    """Each way to read a key as a squashed name and a unit, the longest name first.

    >>> list(splits("Stroke [mm]"))[:2], list(splits("stroke_mm"))
    ([('stroke[mm]', None), ('stroke', 'mm')], [('strokemm', None), ('stroke', 'mm')])
    """
    key = key.strip()[:_LONGEST]
    yield squash(key), None
    if bracketed := _BRACKETED.fullmatch(key):
        yield squash(bracketed[1]), (bracketed[2] or bracketed[3] or "").strip() or None
    for joint in reversed(list(_JOINT.finditer(key))):
        if unit := key[joint.end() :]:
            yield squash(key[: joint.start()]), unit


def is_empty(value: object) -> bool:
    """Null and empty mean absent."""
    if isinstance(value, str):
        return not value.strip()
    return value is None or (isinstance(value, list | tuple | dict) and not value)
