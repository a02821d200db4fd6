"""Waivers from their YAML or JSON file."""

from __future__ import annotations

import re
from datetime import date
from pathlib import Path
from typing import Any

from checker.errors import quoted
from checker.findings.gate.waivers import Waiver
from checker.readers.formats.settings_files import Keys, SettingsFile
from checker.records.fields.day import read_day
from checker.records.keys import squash

_REQUIRED = ("record", "rule", "reason", "approver", "expires")
_OPTIONAL = ("revision", "part", "least_margin", "expiry")
_LONGEST = 2_000
_MARGIN = re.compile(r"[-−–]\s*(\d*[.,]?\d+)\s*(%?)")


def read_waivers(path: Path) -> tuple[list[Waiver], str]:
    """With the file's hash. Raises InputError with every fault."""
    file = SettingsFile(path)
    at: Keys = ()
    listed = file.data
    if not isinstance(listed, list):
        at, listed = ("waivers",), file.mapping((), listed, ("format_version", "waivers")).get("waivers", [])
    if not isinstance(listed, list):
        file.refuse(at, f'write a list here, each waiver starting with "- record:", not {quoted(listed)}.')
        listed = []
    waivers = [waiver for position, data in enumerate(listed) if (waiver := _waiver(file, (*at, position), data))]
    file.finish()
    return waivers, file.sha256


def _waiver(file: SettingsFile, at: Keys, data: Any) -> Waiver | None:
    given = file.mapping(at, data, (*_REQUIRED, *_OPTIONAL))
    if "expiry" in given and "expires" not in given:
        given["expires"] = given.pop("expiry")
    # A limit that was left blank must not be read as no limit.
    written = set(map(squash, data)) if isinstance(data, dict) else set()
    given = {key: "" for key in ("revision", "least_margin") if squash(key) in written} | given
    texts = {key: file.text((*at, key), item) for key, item in given.items()}
    margin = texts.pop("least_margin", None)
    if absent := [key for key in _REQUIRED if not texts.get(key)]:
        file.refuse(at, f"this waiver needs {' and '.join(absent)}.")
    elif "expiry" in texts:
        file.refuse((*at, "expiry"), "the last day is given twice. Keep expires.")
    elif long := [key for key, text in texts.items() if len(text) > _LONGEST]:
        file.refuse((*at, long[0]), f"keep this to {_LONGEST:,} characters.")
    elif isinstance(expires := _date(texts.pop("expires")), str):
        file.refuse((*at, "expires"), expires)
    elif (least := _share(margin or "")) is None and margin is not None:
        file.refuse((*at, "least_margin"), f"{quoted(margin)} is not the margin of a failure. Write it as in -12 %.")
    else:
        place = ", ".join(filter(None, (file.name, file.place(at))))
        return Waiver(**texts, expires=expires, least_margin=least, place=place)
    return None


def _date(text: str) -> date | str:
    """Or why it is none."""
    try:
        return read_day(text.removesuffix("UTC"))
    except ValueError as error:
        return str(error)


def _share(text: str) -> float | None:
    """In per cent, or as results store it. A bare -12 may be either, and as a share would waive anything.

    >>> _share("-12 %"), _share("-0.12"), _share("-12"), _share("12 %")
    (-0.12, -0.12, None, None)
    """
    if not (found := _MARGIN.fullmatch(text[:30])):
        return None
    number = float(found[1].replace(",", "."))
    return -number / 100 if found[2] else -number if number < 1 else None
