"""The sheets of an .xlsx, .xls or .ods workbook."""

from __future__ import annotations

import io
import zipfile

from checker.errors import InputError
from checker.limits import MIB, SERIES_BYTES
from checker.readers.formats.workbook.grid import Grid

ZIP, OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1"

_XLS_STREAMS = ("Workbook".encode("utf-16-le"), "Book\0".encode("utf-16-le"))
_DAMAGED = "the workbook is damaged or encrypted. Save it again, or export the sheet as CSV."
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"


def is_workbook(data: bytes) -> bool:
    if data.startswith(OLD_OFFICE):
        return any(name in data for name in _XLS_STREAMS)
    return data.startswith(ZIP) and (b"xl/workbook.xml" in data or _ODS in data)


def sheet_cells(data: bytes) -> dict[str, Grid]:
    """Each cell as a number, a fact or a text. An empty one is "", and one that is merged downwards is repeated.

    A number with a format is `Shown`. Rows may differ in length.
    """
    from checker.readers.formats.workbook import ods, xls, xlsx

    try:
        if data.startswith(OLD_OFFICE):
            return xls.sheets(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > SERIES_BYTES:
                limit = SERIES_BYTES // MIB
                raise InputError(f"unpacked, the workbook is over the limit of {limit} MiB. Export it as CSV.")
            return xlsx.sheets(archive, data) if "xl/workbook.xml" in archive.namelist() else ods.sheets(archive)
    except InputError as error:
        raise (InputError(_DAMAGED) if error.problems[0].place else error) from None
    except (ImportError, KeyboardInterrupt, SystemExit):
        raise
    except MemoryError:
        raise InputError("there is too little memory for this workbook. Export it as CSV, which is streamed.") from None
    except BaseException:  # A panic in calamine is no Exception, and zipfile has a dozen errors of its own.
        raise InputError(_DAMAGED) from None


def sheet_texts(data: bytes) -> dict[str, str]:
    """Tab-separated, so that a curve or a trace is read like any other export."""
    return {name: "\n".join("\t".join(map(_text, row)) for row in rows) for name, rows in sheet_cells(data).items()}


def _text(value: object) -> str:
    if isinstance(value, float):
        # A fourth decimal keeps 1.234 from being read as 1234 beside text cells with decimal commas.
        text = repr(value)
        return text.removesuffix(".0") if value.is_integer() else text + "0" * (text[-4:-3] == ".")
    return " ".join(str(value).replace('"', "″").split())
