"""The columns of a laboratory export: their units, and which one holds a wanted quantity."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.errors import InputError, Problem, nearest, printable, quoted
from checker.readers.lab.roles import is_set_point, rank
from checker.records.keys import squash
from checker.units import ACCELERATION, FORCE, Kind, Unit, find_units, kind_of

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\}")
_JOINT = re.compile(r"(?:[\s_,]+(?:in|en|w|в)(?=[\s_]))?[\s_,/:]+")
_LONGEST = 120
_MOST_LISTED = 12
# What loggers and load cells mean by symbols that elsewhere are masses or nothing: the true unit and a factor.
_SHOP_UNITS: dict[Kind, dict[str, tuple[str, float]]] = {
    ACCELERATION: {"mg": ("g", 1e-3), "gs": ("g", 1), "g's": ("g", 1), "ms-2": ("m/s^2", 1), "ms^-2": ("m/s^2", 1)},
    FORCE: {"lb": ("lbf", 1), "lbs": ("lbf", 1)},
}


@dataclass(frozen=True)
class Column:
    index: int
    header: str
    """As the file has it, with or without a unit."""
    below: str = ""
    """Its cell in the row of units."""
    numeric: bool = True

    @property
    def title(self) -> str:
        unit = unbracketed(self.below).strip("-")
        stated = not unit or f"[{unit}]" in self.header or f"({unit})" in self.header
        return printable(self.header if stated else f"{self.header} [{unit}]".strip()) or f"column {self.index + 1}"

    @property
    def spellings(self) -> list[str]:
        """Whatever is set out as its unit, the likeliest first."""
        bracketed = ["".join(groups).strip() for groups in _BRACKETS.findall(self.header[:_LONGEST])]
        return [text for text in (unbracketed(self.below), *reversed(bracketed)) if text]

    @property
    def ending(self) -> tuple[str, str]:
        """The header as a name and a unit without brackets: `force_kN`, `Время, с`, `Weg in mm`."""
        header = self.header[:_LONGEST]
        for joint in _JOINT.finditer(header):
            if joint.start() and is_unit(header[joint.end() :]):
                return header[: joint.start()], header[joint.end() :]
        return header, ""

    @property
    def has_unit(self) -> bool:
        return bool(self.spellings or self.ending[1])

    @property
    def name(self) -> str:
        if not self.spellings:
            return self.ending[0]
        return _BRACKETS.sub(lambda part: "" if is_unit(part[0][1:-1]) else part[0], self.header[:_LONGEST]).strip()

    def units(self, kind: Kind) -> set[Unit]:
        """The units of a kind that the file states for it. More than one is a contradiction."""
        spellings = self.spellings if any(map(is_unit, self.spellings)) else [self.ending[1]]
        return {unit for spelling in spellings if (unit := _reading(spelling, kind))}


def unbracketed(text: str) -> str:
    text = text.strip()
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]", "{}") else text


def is_unit(text: str) -> bool:
    """It spells the unit of a known kind, unlike "F kN" or "t s", which are products of units only by chance."""
    shop = any(_shop_spelling(text) in units for units in _SHOP_UNITS.values())
    return shop or any(kind_of(unit.dimension).fixed_dimension is None for unit in find_units(text))


def candidates(columns: Sequence[Column], role: str, kind: Kind, wanted: str | None) -> list[Column]:
    """The columns that suit a role best, or that the user's choice refers to."""
    if wanted is not None:
        return _named(columns, wanted)[0]
    ranks = {column: rank(column.name, role) for column in columns if column.numeric}
    measured = [column for column in ranks if column.units(kind) and ranks[column] >= 0]
    if kind == ACCELERATION:
        # No name tells which axis of a sensor was upright.
        return measured and [c for c in ranks if c in measured or (ranks[c] > 1 and not c.has_unit)]
    if not any(ranks[column] for column in measured) and any(ranks[c] > 1 and not c.has_unit for c in ranks):
        return []
    best = max((ranks[column] for column in measured), default=0)
    return [column for column in measured if ranks[column] == best]


def choose(columns: Sequence[Column], role: str, kind: Kind, wanted: str | None) -> tuple[Column, Unit]:
    """The one column for a role, and its unit. Raises InputError."""
    found = candidates(columns, role, kind, wanted)
    if len(found) > 1:
        plainest = min(found, key=lambda column: (is_set_point(column.name), len(column.name.split())))
        ways = (plainest.name, plainest.title)
        choice = next((printable(way) for way in ways if _named(columns, way)[0] == [plainest]), plainest.index + 1)
        raise InputError(
            f"{len(found)} columns could hold the {role}: {_listed(found)}. "
            f'Name the right one beside "file" in the record, as in "{role}": "{choice}".'
        )
    if found and is_set_point(found[0].name):
        raise _no_reading(found[0], role)
    if found:
        return found[0], _unit(found[0], role, kind, wanted and _named(columns, wanted)[1])
    if wanted is not None:
        hint = nearest(wanted, (printable(column.name) for column in columns))
        raise InputError(f"there is no column {quoted(wanted)} for the {role}. There are {_listed(columns)}.{hint}")
    likeliest = max(columns, key=lambda column: rank(column.name, role))
    if rank(likeliest.name, role) > 1:
        return likeliest, _unit(likeliest, role, kind, None)
    if set_point := next((column for column in columns if is_set_point(column.name) and column.units(kind)), None):
        raise _no_reading(set_point, role)
    raise InputError(
        f"no column holds the {role}, as {kind.name} with its unit. There are {_listed(columns)}. "
        f'Name it beside "file" in the record, by header or number, as in "{role}": "2 [{_usual_unit(kind)}]".'
    )


def _no_reading(column: Column, role: str) -> InputError:
    message = (
        f"by its name this is a set-point or another figure of the controller, not the measured {role}. "
        f'Name the measured column beside "file" in the record; if this one was measured, rename it in the file.'
    )
    return InputError(Problem(message, key=column.title))


def _unit(column: Column, role: str, kind: Kind, given: str | None) -> Unit:
    stated = column.units(kind)
    spelling = next((text for text in column.spellings if is_unit(text)), None)
    try:
        if spelling and not stated:
            kind.unit(spelling)
        if given:
            stated.add(_reading(given, kind) or kind.unit(given))
        elif column.spellings and not stated:
            kind.unit(column.spellings[0])
    except ValueError as error:
        raise InputError(Problem(str(error), key=column.title)) from None
    if len(stated) == 1:
        return stated.pop()
    if stated:
        message = "two different units are given for this column, in the file or the record. Keep the right one."
    else:
        usual, choice = _usual_unit(kind), printable(column.header) or column.index + 1
        message = (
            f"the {role} has no unit. Add it to the header in brackets, "
            f'or give it beside "file" in the record, as in "{role}": "{choice} [{usual}]".'
        )
    raise InputError(Problem(message, key=column.title))


def _named(columns: Sequence[Column], wanted: str) -> tuple[list[Column], str | None]:
    """The columns that the user's words refer to, and the unit that they add."""
    readings: list[tuple[str, str | None]] = [(wanted, None)]
    if bracketed := re.fullmatch(r"(.+)[\[(]([^\[\]()]+)[\])]", wanted.strip()[: 2 * _LONGEST]):
        readings.append((bracketed[1], bracketed[2].strip()))
    for text, unit in readings:
        by_header = [column for column in columns if squash(text) in (squash(column.header), squash(column.title))]
        found = (
            [column for column in by_header if column.header == text.strip()]
            or by_header
            or [column for column in columns if squash(text) in (squash(column.name), str(column.index + 1))]
        )
        if unit is None and text.strip().isdecimal():
            # A gauge may be named by the number of another column.
            found += [column for column in columns if str(column.index + 1) == text.strip() and column not in found]
        if found and text.strip():
            return found, unit
    return [], None


def _reading(spelling: str, kind: Kind) -> Unit | None:
    spelling, factor = _SHOP_UNITS.get(kind, {}).get(_shop_spelling(spelling), (spelling, 1))
    try:
        unit = kind.unit(spelling)
    except ValueError:
        return None
    return replace(unit, factor=unit.factor * factor)


def _shop_spelling(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold().replace("−", "-").strip()


def _usual_unit(kind: Kind) -> str:
    return unicodedata.normalize("NFKC", kind.metric[-1]).replace("gn", "g")


def _listed(columns: Sequence[Column]) -> str:
    titles = [quoted(column.title) for column in columns if column.header or column.numeric]
    more = f" and {len(titles) - _MOST_LISTED} more" if len(titles) > _MOST_LISTED else ""
    return ", ".join(titles[:_MOST_LISTED]) + more
