"""From the rows of a table to its header and its records."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain, islice

from checker import absorbers
from checker.errors import InputError
from checker.readers.tables.batches import Cells, Header, Origin, Row, TableBatch
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.delimited import TOP_ROWS
from checker.records.keys import squash
from checker.units import DecimalMark, find_units

# Rows are streamed, so only these can settle the decimal mark.
_EVIDENCE_ROWS = 5_000
_WIDEST_TITLE = 4
# The mark can be no other than a decimal one: not before three digits, or after a zero, or after the other mark.
_PROOF = r"[-+−]?(?:[0-9 ]*M(?:[0-9]{1,2}|[0-9]{4,})|0M[0-9]+|[0-9]+(?:G[0-9]{3})+M[0-9]+)(?![0-9.,])"
_POINT = re.compile(_PROOF.replace("M", r"\.").replace("G", ","))
_COMMA = re.compile(_PROOF.replace("M", ",").replace("G", r"\."))


class NoHeader(InputError):
    """`names_a_type` tells a table of records whose header is wrong from a sheet of notes."""

    def __init__(self, names_a_type: bool) -> None:
        super().__init__(
            f"none of the first {TOP_ROWS} rows is a header that names fields, such as type, id and Stroke [mm]. "
            "Name the columns so, or give your own names in a --map."
        )
        self.names_a_type = names_a_type


def table_batches(rows: Iterator[Row], origin: Origin, names: ColumnNames, size: int) -> Iterator[TableBatch]:
    """Raises NoHeader."""
    filled = (row for row in rows if isinstance(row[2], str) or any(map(_text, row[2])))
    titles, strays = _find_header(filled, names)
    ahead = list(islice(filled, _EVIDENCE_ROWS))
    measured = [position for position, title in enumerate(titles) if names.holds_numbers(title)]
    units = _units(ahead[0][2], titles, measured) if ahead else ()
    headings = [list(titles), *([_texts(ahead.pop(0)[2])] if units else [])]
    header = Header(titles, units, _decimal_mark(ahead, measured))
    # A report repeats its header on every page.
    marks = {heading[0] for heading in headings}
    records: Iterator[Row]
    records = (row for row in chain(ahead, filled) if _text(row[2][0]) not in marks or _texts(row[2]) not in headings)
    records = chain(strays, records)
    while batch := list(islice(records, size)):
        yield TableBatch(origin, header, batch)


def _text(cell: object) -> str:
    return str(cell).strip()


def _texts(cells: Cells) -> list[str]:
    return [" ".join(str(cell).split()) for cell in cells]


def _find_header(rows: Iterator[Row], names: ColumnNames) -> tuple[tuple[str, ...], list[Row]]:
    """The header, and the refusals of the rows above it that look like records."""
    names_a_type, strays = False, list[Row]()
    for number, line, cells in islice(rows, TOP_ROWS):
        if isinstance(cells, str):
            continue
        if names.is_header(cells):
            return tuple(_texts(cells)), strays
        if any(map(_is_a_type, cells)):
            names_a_type = True
            if sum(map(bool, map(_text, cells))) > _WIDEST_TITLE:
                strays.append((number, line, "this looks like a record, but stands above the header. Move it below."))
    raise NoHeader(names_a_type)


def _is_a_type(cell: object) -> bool:
    return squash(str(cell)[:100]) in map(squash, absorbers.type_names())


def _units(cells: Cells | str, titles: tuple[str, ...], measured: list[int]) -> tuple[str, ...]:
    """The row's units, if it is a row of units: it holds some, and no number."""
    if isinstance(cells, str):
        return ()
    texts = [*_texts(cells), *[""] * len(titles)]
    # A heading that is merged over both rows stands in both.
    units = ["" if text == title else text for text, title in zip(texts, titles, strict=False)]
    units = [unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit for unit in units]
    stated = [units[position] for position in measured if units[position] not in ("", "-", "–", "—", "1")]
    if not any(map(find_units, stated)) or any(re.match(r"[-+−]?[.,]?[0-9]", unit) for unit in stated):
        return ()
    return tuple(unit if position in measured and unit in stated else "" for position, unit in enumerate(units))


def _decimal_mark(rows: list[Row], measured: list[int]) -> DecimalMark | None:
    """The mark that the numbers prove, unless some prove the other."""
    sound = (cells for _, _, cells in rows if not isinstance(cells, str))
    numbers = {cell for cells in sound for at in measured if at < len(cells) and isinstance(cell := cells[at], str)}
    point, comma = (any(map(proof.match, map(str.strip, numbers))) for proof in (_POINT, _COMMA))
    return None if point == comma else "." if point else ","
