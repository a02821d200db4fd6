"""A workbook of Excel 97 to 2003. It is read by xlrd, since calamine tells neither formats nor errors."""

from __future__ import annotations

import io
from typing import Any

from checker.readers.formats.workbook.grid import Grid, check_span, repeat_merged
from checker.readers.formats.workbook.shown import formatted


def sheets(data: bytes) -> dict[str, Grid]:
    import xlrd

    def cell_of(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return formatted(cell.value, (known and known.format_str) or "")
        if cell.ctype == xlrd.XL_CELL_DATE:
            try:
                return str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00")
            except (OverflowError, ValueError):
                return "#date out of range"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#ERROR")
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    _check_chains(xlrd.compdoc.CompDoc(data, logfile=io.StringIO()))
    options = {"formatting_info": True, "ragged_rows": True, "on_demand": True}
    book = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), **options)
    found, span = {}, 0
    for position in range(book.nsheets):
        sheet = book.sheet_by_index(position)
        check_span(span := span + sum(map(sheet.row_len, range(sheet.nrows))))
        merged = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells]
        found[sheet.name] = repeat_merged([list(map(cell_of, row)) for row in sheet.get_rows()], merged)
        book.unload_sheet(position)
    return found


def _check_chains(document: Any) -> None:
    """In a damaged file, xlrd would follow a ring of short sectors until memory ran out. Raises ValueError."""
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < document.min_size_std_stream:
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError
                seen.add(sector)
                sector = document.SSAT[sector]
