"""How one absorber type takes the columns of a table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.engine.designs import ENVELOPE
from checker.errors import Problem, quoted
from checker.readers.tables.batches import Header
from checker.readers.tables.column_map import Entry
from checker.readers.tables.column_names import ColumnNames, slip_of
from checker.records import Absorber
from checker.records.keys import splits, squash
from checker.records.parser import field_of

_OWN = "attributes."
_KEEP_IT = f'If it is data of your own, put "{_OWN}" before its name, or map it to "attribute".'


class Column(NamedTuple):
    position: int
    title: str
    key: str | None
    """What a record would call it, with its unit. None if it is declared to be the user's own."""
    entry: Entry | None


def columns_of(header: Header, names: ColumnNames) -> list[Column]:
    columns = []
    for position, title in enumerate(header.names):
        entry, unit = names.map.entry(title), header.units[position] if header.units else ""
        key = entry.key if entry else None if title.casefold().startswith(_OWN) else title
        if key and unit and not any(stated and squash(stated) == squash(unit) for _, stated in splits(key)):
            key = f"{key} [{unit}]"
        columns.append(Column(position, title, key, entry))
    return columns


@dataclass
class Layout:
    fields: list[tuple[Column, str]] = field(default_factory=list)
    attributes: dict[str, int] = field(default_factory=dict)
    unread: dict[str, int] = field(default_factory=dict)
    """Those of the attributes that nobody has marked as such."""
    refused: list[tuple[int, Problem]] = field(default_factory=list)
    """Columns in which a row of this type may have nothing."""
    lacking: list[Problem] = field(default_factory=list)
    """Columns that the map expects."""
    constants: list[tuple[str, str]] = field(default_factory=list)
    """The key of each of the map's constants that this type takes, with its field."""


def lay_out(columns: Sequence[Column], absorber: Absorber, names: ColumnNames) -> Layout:
    def named(key: str | None) -> str | None:
        if key and squash(key) in ENVELOPE:
            return squash(key)
        found = field_of(absorber.record, key) if key else None
        return found.name if found else None

    layout = Layout(constants=[(key, name) for key in names.map.constants if (name := named(key))])
    present = {name for column in columns if (name := named(column.key))} | {name for _, name in layout.constants}
    ruled = {squash(entry.unit_column or "") for entry in names.map.entries.values()}
    ruled |= {squash(each.column) for each in names.map.filters}
    for column in columns:
        position, title, key, _ = column
        name = named(key)
        if name and any(key == other.key for other, _ in layout.fields):
            layout.refused.append((position, Problem(f"{name} has two columns. Keep one.", name, title)))
        elif name:
            layout.fields.append((column, name))
        elif key and (column.entry or squash(title) not in ruled) and (why := _fault(column, absorber, names, present)):
            layout.refused.append((position, Problem(why, key=title)))
        else:
            own = title[len(_OWN) :] if title.casefold().startswith(_OWN) else title
            own = own if own and own not in layout.attributes else f"{own} (column {position + 1})".strip()
            layout.attributes[own] = position
            if key is not None and squash(title) not in ruled:
                layout.unread[own] = position
    titles = {squash(column.title) for column in columns}
    for entry in names.map.entries.values():
        if (name := named(entry.key)) and squash(entry.column) not in titles and not entry.optional:
            message = f"the map takes {name} from this column, and the table has none. Add it, or mark it optional."
            layout.lacking.append(Problem(message, key=entry.column))
    return layout


def _fault(column: Column, absorber: Absorber, names: ColumnNames, present: set[str]) -> str | None:
    """Why a column that names no field of the type cannot be carried as an attribute."""
    key = column.key or ""
    other = names.field(key)
    # A single word, such as height or mass, is as likely to be the PLM's own.
    if column.entry or (other and "_" in other):
        return f"{absorber.name} has no field {other or quoted(key)}. Check the type and the unit, or empty the cell."
    if meant := slip_of(key, absorber, present):
        return f"this looks like the field {meant}. Name it so, with one known unit or none. {_KEEP_IT}"
    return None
