"""The sheets of an .xlsx workbook."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable
from typing import Any

from checker.errors import InputError
from checker.limits import MIB, SERIES_BYTES, SERIES_SAMPLES
from checker.readers.formats.workbook_xml import Oddity, column_number, oddities

_MOST_CELLS = 4 * SERIES_SAMPLES
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)""")


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/workbook.xml" in data


def sheet_cells(data: bytes) -> dict[str, list[list[Any]]]:
    """Each cell as a number, a fact or a text. An empty one is "", and one that is merged downwards is repeated."""
    from python_calamine import CalamineWorkbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive)
            odd = oddities(archive)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return {name: _cells(book.get_sheet_by_name(name), odd.get(name, ())) for name in book.sheet_names}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in calamine is no Exception, and zipfile has a dozen errors of its own.
        raise InputError("the workbook is damaged or encrypted. Save it again, or export the sheet as CSV.") from None


def sheet_texts(data: bytes) -> dict[str, str]:
    """Tab-separated, so that a curve or a trace is read like any other export."""
    return {name: "\n".join("\t".join(map(_text, row)) for row in rows) for name, rows in sheet_cells(data).items()}


def _cells(sheet: Any, odd: Iterable[Oddity]) -> list[list[Any]]:
    read = sheet.to_python(skip_empty_area=False)
    rows = [[cell if isinstance(cell, str | int | float) else str(cell) for cell in row] for row in read]
    for row, column, text, digits in odd:
        if text and row < len(rows):
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        elif digits and isinstance(cell := rows[row][column], float) and cell.is_integer():
            rows[row][column] = f"{cell:0{digits}.0f}"
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        for below in rows[top + 1 : bottom + 1] if left == right else ():
            below[left : left + 1] = rows[top][left : left + 1]
    return rows


def _check_size(archive: zipfile.ZipFile) -> None:
    """calamine sets memory aside for the whole rectangle up to a sheet's farthest cell, however few are filled."""
    if sum(member.file_size for member in archive.infolist()) > SERIES_BYTES:
        raise InputError(f"unpacked, the workbook is over the limit of {SERIES_BYTES // MIB} MiB. Export it as CSV.")
    cells = 0
    for member in archive.infolist():
        last_row, column_names = 0, {b""}
        for address in _ADDRESS.finditer(archive.read(member)):
            last_row = max(last_row, int(address[2]))
            column_names.add(address[1])
        cells += last_row * max(map(column_number, column_names))
    if cells > _MOST_CELLS:
        raise InputError(f"the sheets span more than the limit of {_MOST_CELLS:,} cells. Export the sheet as CSV.")


def _text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.234 from being read as 1234 beside text cells with decimal commas.
        text = repr(value)
        return text.removesuffix(".0") if value.is_integer() else text + "0" * (text[-4:-3] == ".")
    return " ".join(str(value).replace('"', "″").split())
