"""Sizes past which input is refused."""

MIB = 1024 * 1024

DOCUMENT_BYTES = 16 * MIB
"""One record or rule pack. YAML aliases count at their expanded size."""

ARRAY_BYTES = 256 * MIB
"""A JSON array of records, which is read whole."""

NESTING = 32
FORMULA_CHARACTERS = 2_000
SERIES_SAMPLES = 5_000_000
REQUEST_BYTES = 64 * MIB

SERIES_BYTES = 512 * MIB
"""One file of samples. A workbook counts at its expanded size."""
TOLERANCES = 10
"""In one record. Each doubles the corners at which it is judged."""


WORKBOOK_CELLS = 20_000_000
"""From the first cell to the farthest value, over all sheets. A workbook is read whole."""

PIVOT_ROWS = 2_000_000
"""A long table, whose rows are held until it ends, since they may come in any order."""
