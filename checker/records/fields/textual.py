"""Fields that hold a fact, a choice or free text."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker import limits
from checker.errors import nearest, quoted
from checker.records.fields.spec import Context, Reader, Spec
from checker.records.keys import squash
from checker.records.sorts import LIST, TEXT, YES_NO, Sort
from checker.units import UnitSystem

# Spreadsheets write TRUE and FALSE in their user's language.
_YES = ("true", "yes", "y", "1", "1.0", "ja", "wahr", "oui", "vrai", "tak", "prawda", "да", "истина", "так")
_NO = ("false", "no", "n", "0", "0.0", "nein", "falsch", "non", "faux", "nie", "fałsz", "нет", "ложь", "ні")
_TRUTH = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_LONGEST_TEXT = 500


def _word(raw: Any) -> str:
    return squash(str(raw)) if isinstance(raw, str | float) or (isinstance(raw, int) and abs(raw) < 1e9) else "?"


class Flag(Spec):
    @property
    def type(self) -> Sort:
        return YES_NO

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> bool:
            truth = raw if raw.__class__ is bool else _TRUTH.get(_word(raw))
            if truth is None:
                raise ValueError(f"{quoted(raw)} is not a yes or a no. Write true or false.")
            return truth

        return read

    @property
    def allowed(self) -> str:
        return "true or false"

    def show(self, value: bool, system: UnitSystem = "si") -> str:
        return "yes" if value else "no"

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


@dataclass(frozen=True, kw_only=True)
class Choice(Spec):
    choices: tuple[str, ...]
    aliases: tuple[tuple[str, str], ...] = ()

    @property
    def type(self) -> Sort:
        return TEXT

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        known = {squash(spelling): choice for spelling, choice in (*self.aliases, *((c, c) for c in self.choices))}

        def read(raw: Any) -> str:
            word = _word(raw)
            choice = known.get(word) or known.get(word.replace(",", "."))
            if choice is None:
                raise ValueError(
                    f"{quoted(raw)} is not one of: {', '.join(self.choices)}.{nearest(word, self.choices)}"
                )
            return choice

        return read

    @property
    def allowed(self) -> str:
        return ", ".join(self.choices)

    def schema(self) -> dict[str, Any]:
        return {"enum": [*self.choices, *(spelling for spelling, _ in self.aliases)]}


class Text(Spec):
    @property
    def type(self) -> Sort:
        return TEXT

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        return _read_text

    def read_many(self, cells: Sequence[Any]) -> list[str] | None:
        """What `reader` gives for each; None unless all are sound texts."""
        try:
            texts = list(map(str.strip, cells))
        except TypeError:
            return None
        return texts if all(texts) and max(map(len, texts)) <= _LONGEST_TEXT else None

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "maxLength": _LONGEST_TEXT}


def _read_text(raw: Any) -> str:
    if raw.__class__ is not str:
        if isinstance(raw, bool) or not (isinstance(raw, str) or (isinstance(raw, int | float) and abs(raw) < 1e100)):
            raise ValueError(f"{quoted(raw)} is not text. Write it between double quotes.")
        raw = str(raw)
    text: str = raw.strip()
    if not 0 < len(text) <= _LONGEST_TEXT:
        raise ValueError(f"the text has {len(text)} characters. Keep it to {_LONGEST_TEXT}.")
    return text


class Names(Spec):
    @property
    def type(self) -> Sort:
        return LIST

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> tuple[str, ...]:
            parts = raw if isinstance(raw, list | tuple) else re.split(r"[,;|\n]", _read_text(raw))
            names = tuple(_read_text(part) for part in parts if part is not None and str(part).strip())
            if not names:
                raise ValueError(f"{quoted(raw)} holds no name.")
            return names

        return read

    def write(self, value: Sequence[str]) -> list[str]:
        return list(value)

    def show(self, value: Sequence[str], system: UnitSystem = "si") -> str:
        return ", ".join(value)

    def schema(self) -> dict[str, Any]:
        return {"type": ["array", "string"], "items": {"type": "string"}}


class Attributes(Spec):
    @property
    def type(self) -> Sort:
        return Sort("an object")

    def reader(self, name: str, unit: str | None, context: Context) -> Reader:
        def read(raw: Any) -> Any:
            if not isinstance(raw, dict) or not raw:
                raise ValueError(f'{quoted(raw)} is not an object. Write, for one, {{"project": "Tower B"}}.')
            return _json_copy(raw, 2)

        return read

    def show(self, value: Mapping[str, Any], system: UnitSystem = "si") -> str:
        return "; ".join(f"{key}: {item}" for key, item in value.items())

    def schema(self) -> dict[str, Any]:
        return {"type": "object"}


def _json_copy(value: Any, depth: int) -> Any:
    if isinstance(value, str):
        if not value.isascii() and re.search("[\ud800-\udfff]", value):
            raise ValueError(f"{quoted(value)} holds half of a character. Save the file as UTF-8.")
        return value
    if (
        value is None
        or (isinstance(value, int) and abs(value) < 1e100)
        or (isinstance(value, float) and math.isfinite(value))
    ):
        return value
    if depth > limits.NESTING:
        raise ValueError(f"it is nested deeper than the limit of {limits.NESTING} levels.")
    if isinstance(value, dict):
        return {_json_copy(str(key), depth): _json_copy(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_json_copy(item, depth + 1) for item in value]
    raise ValueError(f"{quoted(value)} cannot be stored. Write it as text.")


def flag(description: str, *, default: bool | None = None) -> Any:
    return Flag(description=description, default=default).field()


def choice(
    choices: Sequence[str], description: str, *, default: str | None = None, aliases: Mapping[str, str] | None = None
) -> Any:
    """Declare one of several names. `aliases` maps other spellings to them."""
    others = tuple((aliases or {}).items())
    return Choice(choices=tuple(choices), aliases=others, description=description, default=default).field()


def text(description: str) -> Any:
    """Declare a name or a label."""
    return Text(description=description, label=True).field()
