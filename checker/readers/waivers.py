"""Waivers from their YAML or JSON file."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import Any

from checker.errors import quoted
from checker.findings.gate.waivers import Waiver
from checker.readers.formats.settings_files import Keys, SettingsFile

_REQUIRED = ("record", "rule", "reason", "approver", "expires")
_LONGEST = 2_000


def read_waivers(path: Path) -> list[Waiver]:
    """Raises InputError with every fault."""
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
    return waivers


def _waiver(file: SettingsFile, at: Keys, data: Any) -> Waiver | None:
    given = file.mapping(at, data, (*_REQUIRED, "revision", "expiry"))
    if "expiry" in given and "expires" not in given:
        given["expires"] = given.pop("expiry")
    texts = {key: file.text((*at, key), item) for key, item in given.items()}
    if absent := [key for key in _REQUIRED if not texts.get(key)]:
        file.refuse(at, f"this waiver needs {' and '.join(absent)}.")
    elif "expiry" in texts:
        file.refuse((*at, "expiry"), "the last day is given twice. Keep expires.")
    elif long := [key for key, text in texts.items() if len(text) > _LONGEST]:
        file.refuse((*at, long[0]), f"keep this to {_LONGEST:,} characters.")
    elif (expires := _date(texts.pop("expires"))) is None:
        file.refuse((*at, "expires"), f"{quoted(given['expires'])} is not a date of the form 2031-03-25. Write it so.")
    else:
        return Waiver(**texts, expires=expires, place=", ".join(filter(None, (file.name, file.place(at)))))
    return None


def _date(text: str) -> date | None:
    """Only the one form in which day and month cannot be taken for each other."""
    with suppress(ValueError):
        return date.fromisoformat(text[:10]) if re.fullmatch(r"\d{4}-\d\d-\d\d(?:[T ]00:00:00Z?)?", text) else None
    return None
