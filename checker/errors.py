"""The ways in which work is refused."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Any

EXIT_STATUS = {"invalid": 2, "fail": 1, "incomplete": 3, "pass": 0}
"""By verdict. A run of many records exits with the first that it has."""

_QUOTED_CHARACTERS = 60


@dataclass(frozen=True)
class Problem:
    """One fault in the input: its place, its cause and its mend.

    >>> print(Problem("140 has no unit.", key="Stroke", field="stroke", file="lifts.csv", place="row 14"))
    lifts.csv, row 14, "Stroke": 140 has no unit.
    """

    message: str
    field: str | None = None
    """The field's own name, with its path inside a list: `stroke`, `orifices[2].diameter`."""
    key: str | None = None
    """The key or column as the user wrote it."""
    file: str | None = None
    place: str | None = None
    """Where in the file: `row 14`, `line 3, column 7`, `line 40, rule oil-stroke`."""

    def __str__(self) -> str:
        name = quoted(self.key or self.field) if self.key or self.field else None
        if self.key and self.field and self.field not in self.key.lower():
            name = f"{name} ({self.field})"
        where = ", ".join(printable(part) for part in (self.file, self.place, name) if part)
        return f"{where}: {self.message}" if where else self.message

    def to_dict(self) -> dict[str, str]:
        return {name: value for name, value in vars(self).items() if value is not None}


class InputError(ValueError):
    """Input that cannot be judged. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = tuple(Problem(p) if isinstance(p, str) else p for p in problems)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def at(self, file: str | None, place: str | None = None) -> InputError:
        """The same error, with a file and place on each problem that names no file of its own."""
        return InputError(*(p if p.file else replace(p, file=file, place=p.place or place) for p in self.problems))


class SetupError(RuntimeError):
    """Something that the work needs is not installed. The message says what to install."""


class ModelError(Exception):
    """A physical model has no answer for this design. Rules that need the answer get the status `error`."""


def quoted(value: Any) -> str:
    """A user's value for a message: short, and with no control character.

    >>> quoted("140 mm"), quoted(140), quoted([1, 2])
    ('"140 mm"', '140', 'a list')
    """
    if isinstance(value, str):
        cut = value if len(value) <= _QUOTED_CHARACTERS else value[:_QUOTED_CHARACTERS] + "…"
        return f'"{printable(cut)}"'
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and value.bit_length() > 200:
        return "a huge number"
    if isinstance(value, int | float):
        return str(value)
    if value is None:
        return "null"
    return "an object" if isinstance(value, dict) else f"a {type(value).__name__}"


def printable(text: str) -> str:
    """The text with control characters spelt out, so that it cannot steer a terminal or reorder a line."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in "\u00a0\u2009\u202f" else ascii(c)[1:-1] for c in text)


def nearest(name: str, known: Iterable[str]) -> str:
    """A sentence that suggests the closest known name, with a leading space; empty if none is close.

    >>> nearest("Cuont", ["stroke", "count"])
    ' Did you mean "count"?'
    """
    names = {candidate.casefold(): candidate for candidate in known}
    close = get_close_matches(name[:_QUOTED_CHARACTERS].casefold(), names, n=1, cutoff=0.7)
    starting = [known for known in names if len(name) > 2 and known.startswith(name.casefold())]
    close = starting if len(starting) == 1 else close
    return f' Did you mean "{printable(names[close[0]])}"?' if close else ""
