"""The sheets of an .xlsx workbook as tab-separated text, so that they are read like any other export."""

from __future__ import annotations

import io
import re
import zipfile

from checker.errors import InputError
from checker.limits import MIB, SERIES_BYTES, SERIES_SAMPLES

_MOST_CELLS = 4 * SERIES_SAMPLES
_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)""")


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/workbook.xml" in data


def sheet_texts(data: bytes) -> dict[str, str]:
    from python_calamine import CalamineWorkbook

    try:
        _check_size(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in calamine is no Exception, and zipfile has a dozen errors of its own.
        raise InputError("the workbook is damaged or encrypted. Save it again, or export the sheet as CSV.") from None
    return {name: "\n".join("\t".join(map(_text, row)) for row in cells) for name, cells in sheets.items()}


def _check_size(data: bytes) -> None:
    """calamine sets memory aside for the whole rectangle up to a sheet's farthest cell, however few are filled."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > SERIES_BYTES:
            raise InputError(
                f"unpacked, the workbook is over the limit of {SERIES_BYTES // MIB} MiB. Export the sheet as CSV."
            )
        cells = 0
        for member in archive.infolist():
            last_row, column_names = 0, {b""}
            for address in _ADDRESS.finditer(archive.read(member)):
                last_row = max(last_row, int(address[2]))
                column_names.add(address[1])
            cells += last_row * max(map(_column_number, column_names))
    if cells > _MOST_CELLS:
        raise InputError(f"the sheets span more than the limit of {_MOST_CELLS:,} cells. Export the sheet as CSV.")


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(letters.upper()[:-9:-1]))


def _text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.234 from being read as 1234 beside text cells with decimal commas.
        text = repr(value)
        return text.removesuffix(".0") if value.is_integer() else text + "0" * (text[-4:-3] == ".")
    return " ".join(str(value).replace('"', "″").split())
