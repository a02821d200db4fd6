"""How one absorber type takes the columns of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.engine.designs import ENVELOPE
from checker.errors import Problem, quoted
from checker.readers.tables.batches import Header
from checker.readers.tables.column_map import Entry
from checker.readers.tables.column_names import LABELS, ColumnNames, added_fields, slip_of
from checker.records import Absorber
from checker.records.fields.day import Day
from checker.records.fields.textual import Text
from checker.records.keys import splits, squash
from checker.records.parser import FieldKey
from checker.units import find_units

_OWN = "attributes."
_KEEP_IT = f'If it is data of your own, put "{_OWN}" before its name, or map it to "attribute".'


class Column(NamedTuple):
    position: int
    title: str
    key: str | None
    """What a record would call it, with its unit. None if it is the user's own."""
    entry: Entry | None
    default_unit: str | None = None
    fault: str | None = None


def columns_of(header: Header, names: ColumnNames) -> list[Column]:
    exact = set(map(squash, header.names))
    entries = [names.entry(title) for title in header.names]
    entries = [
        entry if entry and (squash(entry.column) == squash(title) or squash(entry.column) not in exact) else None
        for title, entry in zip(header.names, entries, strict=True)
    ]
    # A PLM has an id and a type of its own, beside the columns that a map takes them from.
    mapped = {squash(entry.key or "") for entry in entries if entry}
    # In JSON:API, "attributes" holds the fields themselves.
    marks_own = not any(entry.key for name, entry in names.map.entries.items() if name.startswith(_OWN))
    columns = []
    for position, (title, entry) in enumerate(zip(header.names, entries, strict=True)):
        unit = header.units[position] if header.units else ""
        if entry and entry.key:
            columns.append(_mapped(Column(position, title, entry.key, entry), entry, unit, names))
        elif entry or (marks_own and title.casefold().startswith(_OWN)) or squash(title) in mapped & {*LABELS}:
            columns.append(Column(position, title, None, entry))
        elif unit and not any(stated and squash(stated) == squash(unit) for _, stated in splits(title)):
            columns.append(Column(position, title, f"{title} [{unit}]", None))
        else:
            columns.append(Column(position, title, title, None))
    return columns


def _mapped(column: Column, entry: Entry, row_unit: str, names: ColumnNames) -> Column:
    """The export's own word on a unit outranks the map's default, and must agree with the map's `unit`."""
    key, in_title = entry.key or "", names.header_unit(column.title, entry)
    in_map = next((unit for name, unit in splits(key) if unit and name == squash(names.field(key) or "")), None)
    stated = [unit for unit in (in_map, in_title, row_unit) if unit]
    for unit in stated[1:]:
        if squash(unit) != squash(stated[0]) and set(find_units(unit)).isdisjoint(find_units(stated[0])):
            return column._replace(fault=f"its unit is given as {quoted(stated[0])} and as {quoted(unit)}. Keep one.")
    if not stated and entry.default_unit and column.title.endswith("]"):
        return column._replace(fault="the unit in its name is not known. Give the map `unit`, not `default_unit`.")
    if row_unit and not in_map:
        return column._replace(key=f"{key} [{row_unit}]")
    return column if in_map else column._replace(default_unit=in_title or entry.default_unit)


@dataclass
class Layout:
    fields: list[tuple[Column, FieldKey]] = field(default_factory=list)
    added: list[Column] = field(default_factory=list)
    """Those of the fields' columns that may be the PLM's own, since the type has not always had the field."""
    attributes: dict[str, int] = field(default_factory=dict)
    unread: dict[str, int] = field(default_factory=dict)
    """Those of the attributes that nobody has marked as such."""
    refused: list[tuple[Column, Problem]] = field(default_factory=list)
    """Columns in which a row of this type may have nothing."""
    lacking: list[Problem] = field(default_factory=list)
    """Columns that the map expects."""
    constants: list[tuple[str, str]] = field(default_factory=list)
    """The key of each of the map's constants that this type takes, with its field."""


def lay_out(header: Header, columns: Sequence[Column], absorber: Absorber, names: ColumnNames) -> Layout:
    def named(key: str | None) -> FieldKey | None:
        if key and squash(key) in ENVELOPE:
            return FieldKey(squash(key), None)
        return absorber.field_of(key) if key else None

    constants = ((key, named(key)) for key in names.map.constants)
    layout = Layout(constants=[(key, found.name) for key, found in constants if found and found.name != "type"])
    present = {found.name for column in columns if (found := named(column.key))} | {n for _, n in layout.constants}
    for column in columns:
        title, found = column.title, named(column.key)
        unmarked = column.key is not None and (column.entry or squash(title) not in names.map.ruled)
        if not (found or column.entry) and column.key and (day := _day_meant(column.key, absorber, present)):
            column, found = column._replace(key=day), FieldKey(day, None)
        if found and not column.fault:
            layout.fields.append((column, found))
            layout.added += [column] * (not column.entry and found.name in added_fields(absorber))
        elif unmarked and (why := column.fault or _fault(column, absorber, names, present)):
            layout.refused.append((column, Problem(why, key=title)))
        else:
            own = title[len(_OWN) :] if title.casefold().startswith(_OWN) else title
            own = own if own and own not in layout.attributes else f"{own} (column {column.position + 1})".strip()
            layout.attributes[own] = column.position
            if unmarked:
                layout.unread[own] = column.position
    lacking, cause = header.lacking, "no record of the file has it"
    if lacking is None:
        lacking, cause = expected_columns(names) - columns_met(header.names, names), "the table has none"
    for entry in names.map.entries.values():
        # A map that was written for pads asks no height of a spring.
        if (found := named(entry.key)) and not (found.name == "height" and "height" in added_fields(absorber)):
            for title, what in ((entry.column, found.name), (entry.unit_column or "", f"the unit of {found.name}")):
                if title and squash(title) in lacking:
                    message = f"the map takes {what} from this column, and {cause}. Add it, or mark it optional."
                    layout.lacking.append(Problem(message, key=title))
    if (pivot := names.map.pivot) and pivot.list and header.lacking:
        for title in [title for title in (pivot.list, pivot.unit) if squash(title) in lacking][:1]:
            layout.lacking.append(Problem(f"the map's pivot names this key, and {cause}. Check the map.", key=title))
    return layout


def expected_columns(names: ColumnNames) -> frozenset[str]:
    """Squashed. A column of units is among them where a default would stand in for it."""
    entries = [entry for entry in names.map.entries.values() if entry.key and not entry.optional]
    units = (entry.unit_column for entry in entries if entry.unit_column and entry.default_unit)
    return frozenset(map(squash, (*units, *(entry.column for entry in entries))))


def columns_met(titles: Sequence[str], names: ColumnNames) -> set[str]:
    return {squash(entry.column if (entry := names.entry(title)) else title) for title in titles}


def _fault(column: Column, absorber: Absorber, names: ColumnNames, present: set[str]) -> str | None:
    """Why a column that names no field of the type cannot be carried as an attribute."""
    key = column.key or ""
    other = names.field(key)
    # One map serves all types, and a spring has a model's name too, though no field for it.
    if other and other not in names.first_fields and isinstance(names.spec(key), Text | Day):
        return None
    if column.entry or (other and _hints_at_another_type(other, absorber, names)):
        return f"{absorber.name} has no field {other or quoted(key)}. Check the type and the unit, or empty the cell."
    meant = slip_of(key, absorber, present)
    if meant and not (meant in added_fields(absorber) and only_describes(meant, absorber)):
        return f"this looks like the field {meant}. Name it so, with one known unit or none. {_KEEP_IT}"
    return None


def only_describes(name: str, absorber: Absorber) -> bool:
    """Of an added field: whether a value that is not read can hide no danger."""
    return isinstance(absorber.fields[name], Text) or name in ("height", "total_coils")


def _day_meant(key: str, absorber: Absorber, present: set[str]) -> str | None:
    """`Certificate expiry` is too plain to be set aside, and too common to be refused."""
    meant = slip_of(key, absorber, present) if added_fields(absorber) else None
    return meant if meant and isinstance(absorber.fields[meant], Day) else None


def _hints_at_another_type(name: str, absorber: Absorber, names: ColumnNames) -> bool:
    """A single word, such as mass, is as likely to be the PLM's own. So is a text, or a figure of the whole lift."""
    spec = names.first_fields.get(name)
    return "_" in name and bool(absorber.slots or (spec and not isinstance(spec, Text | Day)))
