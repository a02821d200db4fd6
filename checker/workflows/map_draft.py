"""Draft a map from an export. Every guess is marked, and no unit is invented."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker import absorbers
from checker.errors import InputError, printable, quoted
from checker.readers.formats.decoder import known_encoding
from checker.readers.tables.cells import Measured, Several, as_text, has_unit, is_number
from checker.readers.tables.column_map import ColumnMap, Entry
from checker.readers.tables.column_names import ColumnNames, added_fields, fits_unit, slip_of
from checker.readers.tables.rows.layout import only_describes
from checker.readers.tables.survey import Survey, holds_units, survey, words_of
from checker.records.fields.numeric import Quantity
from checker.units import DIMENSIONLESS
from checker.workflows.check import load_library

# What the usual systems call these in English. The first that an export has is taken.
_USUAL_NAMES = {
    "id": ("partnumber", "partno", "itemnumber", "itemid", "number", "ipn", "defaultcode", "internalreference", "sku"),
    "revision": ("rev", "majorrev", "itemrevisionid", "version"),
    "title": ("name", "objectname", "partname", "description"),
    "type": (
        *("buffertype", "bufferclass", "class", "classification", "categoryname", "productcategory", "categid"),
        *("category", "kind", "parttype"),
    ),
    "stiffness": ("springrate",),
    "certified_min_mass": ("minmass",),
    "certified_max_mass": ("maxmass",),
    "certified_impact_speed": ("maximpactspeed",),
    "certified_rated_speed": ("maxratedspeed",),
    "certificate_number": ("certificateno",),
    "count": ("numberofbuffers", "buffers", "qty", "quantity"),
}
_MOST_VALUES = 12


def draft_map(path: Path, encoding: str | None = None) -> str:
    """The text of the map. Raises InputError."""
    library = load_library(())
    try:
        found = survey(path, library, encoding and known_encoding(encoding))
    except InputError as error:
        raise error.at(str(path)) from None
    lines = [
        f"# A draft for {printable(path.name)}. Check each line that says GUESS, and settle each that says TO DO.",
        "# Give each unread column its field, or the word attribute. `buffercheck schema` lists the fields.",
        "format_version: 1",
        *_Draft(found, ColumnNames(library, ColumnMap())).lines(),
    ]
    return "".join(f"{line}\n" for line in lines)


class _Draft:
    def __init__(self, found: Survey, names: ColumnNames) -> None:
        self._found, self._names = found, names
        self._values = {title: cells for title, cells in found.values.items() if title}
        stated = {cell for cells in self._values.values() for cell in cells if names.is_type(cell)}
        types = sorted(set(map(absorbers.type_name, stated))) or absorbers.type_names()
        self._is_typed = bool(stated)
        self._absorbers = list(map(names.library.absorber, types))
        # A buffer's row may tell of its pit. It is a lift's only if it has parts.
        if not (stated or any("." in (names.field(title) or "") for title in self._values)):
            self._absorbers = [each for each in self._absorbers if not each.slots]
        self._specs = {name: spec for each in self._absorbers for name, spec in each.fields.items()}
        self._fields = {title: name for title in self._values if (name := self._stated(title))}
        self._guessed = self._guesses()
        self._fields |= self._guessed
        self._fields = {title: name for title, name in self._fields.items() if not self._seems_own(title, name)}

    def lines(self) -> Iterator[str]:
        if pivot := self._found.pivot:
            key = f"[{', '.join(map(_scalar, pivot.key))}]" if pivot.key[1:] else _scalar("".join(pivot.key))
            parts = [f"key: {key}" if pivot.key else f"list: {_scalar(pivot.list)}"]
            parts += [
                f"{name}: {_scalar(text)}" for name in ("name", "value", "unit") if (text := getattr(pivot, name))
            ]
            parts += ["fill_down: true"] * pivot.fill_down
            yield f"pivot: {{{', '.join(parts)}}}  # GUESS"
        yield "columns:"
        unit_columns = set(map(self._unit_column, self._fields))
        for title, cells in self._values.items():
            if title in self._fields:
                yield from self._entry(title, self._fields[title])
            elif title not in unit_columns and not title.casefold().startswith("attributes."):
                examples = ", ".join(map(quoted, list(dict.fromkeys(map(as_text, cells)))[:3])) or "nothing"
                unit = f" in {printable(self._found.units[title])}" if title in self._found.units else ""
                name = self._names.field(title)
                state = f"read as {name} where it can be" if name and self._seems_own(title, name) else "unread"
                yield f"  # {_scalar(title)}: ?  # {state}; it holds {examples}{unit}"
        if "type" not in self._fields.values():
            yield "# TO DO: no column gives the type. Map one to type, or state it:"
            yield "# constants: {type: spring_buffer}"

    def _stated(self, title: str) -> str | None:
        name = self._names.field(title)
        # A system's own id is that of a row in its database, where it has a part number too.
        if name == "id":
            rival = any(_stem(other) in _USUAL_NAMES["id"] and cells for other, cells in self._values.items())
            return None if rival or any(isinstance(cell, Several) for cell in self._values[title]) else name
        if name == "type":
            rival = any(any(map(self._names.is_type, cells)) for cells in self._values.values())
            rival |= any(_stem(other) in _USUAL_NAMES["type"] for other in self._values)
            return name if any(map(self._names.is_type, self._values[title])) or not rival else None
        return name if name in self._specs or (name and name.endswith(".type")) else None

    def _guesses(self) -> dict[str, str]:
        guesses: dict[str, str] = {}

        def guess(title: str, name: str | None) -> None:
            taken = title in self._fields or title in guesses or name in (*self._fields.values(), *guesses.values())
            if name and not taken and not title.casefold().startswith("attributes."):
                guesses[title] = name

        # A part may well be named for its type.
        for title in sorted(self._values, key=lambda title: _stem(title) in _USUAL_NAMES["title"]):
            guess(title, "type" if any(map(self._names.is_type, self._values[title])) else None)
        if (pivot := self._found.pivot) and pivot.key:
            guess(pivot.key[0], "id")
        for name, spellings in _USUAL_NAMES.items():
            for title in (title for each in spellings for title in self._values if _stem(title) == each):
                guess(title, name if name in (*self._specs, "type") and self._values[title] else None)
        for title, cells in self._values.items():
            if cells and all(map(is_number, cells)):
                slips = (slip_of(title, absorber, self._fields.values()) for absorber in self._absorbers)
                within = [name for name in self._specs if set(re.split("[_.]", name)) <= set(words_of(title))]
                name = next(filter(None, slips), "") or max(within, key=len, default="")
                is_fit = isinstance(spec := self._specs.get(name), Quantity) and fits_unit(title, spec)
                guess(title, name if is_fit else None)
        return guesses

    def _seems_own(self, title: str, name: str) -> bool:
        """Such as a Height. Left out of the map, it is read where it can be, and refuses no row."""
        takers = [each for each in self._absorbers if name in each.fields]
        gained = [each for each in takers if name in added_fields(each)]
        # A pad cannot be judged without its height.
        if not gained or (self._is_typed and gained != takers) or self._unit_column(title):
            return False
        if not isinstance(self._specs[name], Quantity):
            return title not in self._guessed
        return only_describes(name, gained[0]) or not any(map(is_number, self._values[title]))

    def _unit_column(self, title: str) -> str | None:
        wanted = {(*words_of(title), word) for word in ("unit", "units", "uom")}
        wanted |= {(*words_of(title)[:-1], word) for word in ("unit", "units", "uom") if "." in title}
        found = (other for other, cells in self._values.items() if tuple(words_of(other)) in wanted and cells)
        return next((other for other in found if holds_units(self._values[other])), None)

    def _entry(self, title: str, name: str) -> Iterator[str]:
        options, notes = [], ["GUESS"] * (title in self._guessed)
        spec, cells = self._specs.get(name), self._values[title]
        if isinstance(spec, Quantity) and not self._states_unit(title, name):
            if unit_column := self._unit_column(title):
                options, notes = [f"unit_column: {_scalar(unit_column)}"], ["GUESS"]
            elif spec.kind.dimension != DIMENSIONLESS and not all(map(_has_own_unit, cells)):
                option = "default_unit" if any(map(_has_own_unit, cells)) else "unit"
                notes.append(f"TO DO: the export states no unit. Write {{field: {name}, {option}: …}}")
        options += ["optional: true"] * (title in self._found.partial)
        target = f"{{{', '.join([f'field: {name}', *options])}}}" if options else name
        yield f"  {_scalar(title)}: {target}" + f"  # {'. '.join(notes)}" * bool(notes)
        if name == "type":
            yield from _unknown_types(title, [as_text(cell) for cell in cells if not self._names.is_type(cell)])

    def _states_unit(self, title: str, name: str) -> bool:
        return title in self._found.units or bool(self._names.header_unit(title, Entry(title, name)))


def _unknown_types(title: str, texts: Sequence[str]) -> Iterator[str]:
    if unknown := list(dict.fromkeys(texts)):
        listed = ", ".join(map(_scalar, unknown[:_MOST_VALUES])) + ", …" * (len(unknown) > _MOST_VALUES)
        yield f"  # TO DO: these are no types: {listed}. List each under skip, or give its type:"
        yield f"  # {_scalar(title)}: {{field: type, values: {{{_scalar(unknown[0])}: …}}}}"


def _stem(title: str) -> str:
    return "".join(words_of(re.sub(r"(?i)\.(?:name|value|1)$", "", title)))


def _has_own_unit(cell: object) -> bool:
    return isinstance(cell, Measured | dict) or has_unit(as_text(cell))


def _scalar(text: str) -> str:
    """
    >>> _scalar("Part no"), _scalar("Hub [mm]"), _scalar("null")
    ('Part no', '"Hub [mm]"', '"null"')
    """
    if re.fullmatch(r"[^\W\d](?:[\w ./-]*\w)?", text) and text.lower() not in ("null", "true", "false"):
        return text
    return f'"{printable(json.dumps(text, ensure_ascii=False)[1:-1])}"'
