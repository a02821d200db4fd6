"""The sheets of a workbook, each as a table or as something that was left out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from checker.errors import Problem, quoted
from checker.readers.formats.workbook import sheet_cells
from checker.readers.formats.workbook.grid import check_span
from checker.readers.tables.batches import Batch, Notice, Origin, Refusal, TableBatch
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.headers import table_batches
from checker.readers.tables.shapes import NoHeader, fits, is_full_of_numbers
from checker.records.keys import squash

_MEND = "If it holds no parts, list it under skip_sheets in a --map."


def sheet_batches(data: bytes, origin: Origin, names: ColumnNames, size: int) -> Iterator[Batch]:
    """Raises NoHeader if no sheet has a header or names a type."""
    sheets, headless, headers = sheet_cells(data), dict[str, NoHeader](), set[tuple[str, ...]]()
    for title, rows in sheets.items():
        sheet = replace(origin, sheet=title)
        if squash(title) in names.map.skipped_sheets:
            yield Notice(f"{origin}: the map skips the sheet {quoted(title)}.", sheet.source())
            continue
        width = max(map(len, rows), default=0)
        check_span(width * sum(map(bool, rows)))
        filled = ((n, None, row + [""] * (width - len(row))) for n, row in enumerate(rows, 1) if row)
        try:
            for batch in table_batches(filled, sheet, names, size):
                headers.update([batch.header.names] if isinstance(batch, TableBatch) else [])
                yield batch
        except NoHeader as error:
            headless[title] = error
    if headless and len(headless) == len(sheets) and not any(error.names_a_type for error in headless.values()):
        raise max(headless.values(), key=lambda error: len(error.rows))
    for title, fault in headless.items():
        source, rows = replace(origin, sheet=title).source(), sheets[title]
        alike = (is_full_of_numbers(row) or any(fits(row, titles, names) for titles in headers) for row in rows)
        if fault.names_a_type or any(alike):
            yield Refusal(source, (Problem(f"{fault} {_MEND}"),))
        elif fault.rows:
            text = f"{origin}: the sheet {quoted(title)} has no header that names fields, and was not read."
            yield Notice(text, source)
