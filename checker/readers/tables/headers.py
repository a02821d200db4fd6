"""From the rows of a table to its header and its records."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, zip_longest
from typing import Any, NamedTuple

from checker.errors import InputError, Problem
from checker.readers.tables.batches import (
    Batch,
    Broken,
    Cells,
    Header,
    Notice,
    Origin,
    Refusal,
    Row,
    TableBatch,
    texts_of,
)
from checker.readers.tables.cells import as_text, is_number
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import TOP_ROWS, DelimitedRows
from checker.readers.tables.shapes import NoHeader, fits, is_full_of_numbers, names_a_part, rough_cells, unread_shape
from checker.records.keys import squash
from checker.units import DecimalMark, find_units

# Rows are streamed, so only these can settle the decimal mark.
_EVIDENCE_ROWS = 5_000
# The mark can be no other than a decimal one: not before three digits, or after a zero, or after the other mark.
_PROOF = r"[-+−]?(?:[0-9 ]*M(?:[0-9]{1,2}|[0-9]{4,})|0M[0-9]+|[0-9]+(?:G[0-9]{3})+M[0-9]+)(?![0-9.,])"
_POINT = re.compile(_PROOF.replace("M", r"\.").replace("G", ","))
_COMMA = re.compile(_PROOF.replace("M", ",").replace("G", r"\."))
_MOST_COLUMNS = 16_384
_STRAY = "this looks like a record, but stands above the header. Move it below."


class _Found(NamedTuple):
    titles: tuple[str, ...]
    start: int
    end: int


def table_batches(rows: Iterator[Row], origin: Origin, names: ColumnNames, size: int) -> Iterator[Batch]:
    """Raises NoHeader."""
    top = list(islice((row for row in rows if any(str(cell).strip() for cell in row[2])), _EVIDENCE_ROWS))
    if not (found := _find_header(top[: TOP_ROWS + 1], names)):
        shape = unread_shape((), top[:TOP_ROWS], names)
        typed = (cells for cells in map(rough_cells, top) if any(map(names.is_type, cells)))
        raise NoHeader(bool(shape) or any(sum(map(bool, texts_of(cells))) > 2 for cells in typed), shape, top)
    titles, start, end = found
    if len(titles) > _MOST_COLUMNS:
        raise InputError(f"the header has more than the limit of {_MOST_COLUMNS:,} columns. Export fewer.")
    if not (names.guessing or names.is_long(titles)) and (shape := unread_shape(titles, top[end:][:TOP_ROWS], names)):
        raise NoHeader(True, shape)
    measured = [position for position, title in enumerate(titles) if names.guessing or names.holds_numbers(title)]
    under = top[end][2] if end < len(top) else ()
    units = () if any(map(names.is_type, under)) else _units(under, titles, measured)
    end += bool(units)
    headings = tuple(texts_of(cells) for _, _, cells in top[start:end])
    header = Header(titles, units, _decimal_mark(_numbers(top[end:], titles, measured, names)), headings)
    yield from _above(top[:start], origin, header, names)
    blocks = rows.blocks(size) if isinstance(rows, DelimitedRows) else iter(lambda: list(islice(rows, size)), [])
    for block in chain((top[at : at + size] for at in range(end, len(top), size)), blocks):
        yield TableBatch(origin, header, block)


def _find_header(rows: Sequence[Row], names: ColumnNames) -> _Found | None:
    """One row, or two that name more together than either does alone."""
    texts = [() if isinstance(cells, Broken) else texts_of(cells[: _MOST_COLUMNS + 1]) for _, _, cells in rows]
    wordy = [bool(row) and not any(map(is_number, row)) for row in texts]
    for at, row in enumerate(texts[:TOP_ROWS]):
        if at + 1 < len(texts) and wordy[at] and wordy[at + 1] and not any(map(names.is_type, texts[at + 1])):
            joined = _joined(row, texts[at + 1], names)
            if names.is_header(joined) and names.score(joined) > max(map(names.score, texts[at : at + 2])):
                return _Found(joined, at, at + 2)
        if names.is_header(row):
            return _Found(row, at, at + 1)
    if not (names.guessing and any(wordy)):
        return None
    at = max(range(len(texts)), key=lambda at: wordy[at] and sum(map(bool, texts[at])))
    if at and wordy[at - 1] and sum(bool(a) and not b for a, b in zip(texts[at - 1], texts[at], strict=False)) > 1:
        return _Found(_joined(texts[at - 1], texts[at], names), at - 1, at + 1)
    return _Found(texts[at], at, at + 1)


def _joined(upper: Sequence[str], lower: Sequence[str], names: ColumnNames) -> tuple[str, ...]:
    """A group's name stands over its first column alone, as merged cells come out."""
    titles, group = [], ""
    for over, under in zip_longest(upper, lower, fillvalue=""):
        group = over or group
        if over and find_units(_bare(under)) and names.holds_numbers(over):
            titles.append(f"{over} [{_bare(under)}]")
        else:
            readings = (f"{group}.{under}", f"{group} {under}", under, over) if under else ()
            titles.append(next((each for each in readings if each and names.knows(each)), under or over))
    return tuple(titles)


def _above(rows: Sequence[Row], origin: Origin, header: Header, names: ColumnNames) -> Iterator[Batch]:
    titles = []
    for row in rows:
        if _is_stray(rough_cells(row), header.names, names):
            yield Refusal(origin.source(row=row[0], line=row[1]), (Problem(_STRAY),))
        else:
            titles.append(row[0])
    if titles:
        which = f"row {titles[0]} was" if len(titles) == 1 else f"rows {titles[0]} to {titles[-1]} were"
        yield Notice(f"{origin}: {which} taken as a title above the header.", origin.source(row=titles[0]))


def _is_stray(cells: Cells, titles: Sequence[str], names: ColumnNames) -> bool:
    texts = list(map(as_text, cells))
    # Some forms number their columns.
    if texts[: len(titles)] == [f"{position + 1}" for position in range(len(titles))]:
        return False
    parted_otherwise = re.split(r"[,;|\t]", "\t".join(texts))
    return names_a_part(parted_otherwise, names) or is_full_of_numbers(cells) or fits(cells, titles, names)


def _bare(unit: str) -> str:
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def _units(cells: Cells, titles: tuple[str, ...], measured: list[int]) -> tuple[str, ...]:
    """The row's units, if it is a row of units: it holds some, and no number."""
    if isinstance(cells, Broken):
        return ()
    texts = [*texts_of(cells), *[""] * len(titles)]
    # A heading that is merged over both rows stands in both.
    units = ["" if text == title else _bare(text) for text, title in zip(texts, titles, strict=False)]
    stated = [units[position] for position in measured if units[position] not in ("", "-", "–", "—", "1")]
    if not any(map(find_units, stated)) or any(re.match(r"[-+−]?[.,]?[0-9]", unit) for unit in stated):
        return ()
    return tuple(unit if position in measured and unit in stated else "" for position, unit in enumerate(units))


def _numbers(rows: Sequence[Row], titles: Sequence[str], measured: list[int], names: ColumnNames) -> Iterator[Any]:
    """The cells that are meant as quantities."""
    sound = [cells for _, _, cells in rows if not isinstance(cells, Broken)]
    yield from (cells[at] for at in measured for cells in sound if at < len(cells))
    positions = {squash(title): position for position, title in enumerate(titles)}
    if (pivot := names.map.pivot) and names.is_long(titles) and squash(pivot.value) in positions:
        name, value = positions[squash(pivot.name)], positions[squash(pivot.value)]
        yield from (c[value] for c in sound if len(c) > max(name, value) and names.holds_numbers(str(c[name])))


def _decimal_mark(cells: Iterable[Any]) -> DecimalMark | None:
    """The mark that the numbers prove, unless some prove the other."""
    numbers = [cell.strip() for cell in set(cells) if isinstance(cell, str)]
    point, comma = (any(map(proof.match, numbers)) for proof in (_POINT, _COMMA))
    return None if point == comma else "." if point else ","
