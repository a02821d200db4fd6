"""Which rows a map skips."""

from __future__ import annotations

import re
from typing import Any

from checker.errors import InputError, Problem, quoted
from checker.readers.tables.batches import Cells, Skipped
from checker.readers.tables.cells import EMPTY, Faulty, Several, as_text, spellings
from checker.readers.tables.column_map import Filter
from checker.readers.tables.column_names import ColumnNames
from checker.readers.tables.rows.fields import is_absent
from checker.records.keys import is_empty, squash

_OBJECT_AS_TEXT = re.compile(r"""\{.*[:=].*\}|\[\s*(?:["'{]|[0-9]+\s*,|object ).*\]""", re.DOTALL)
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0]+[!?]|N/A|NV|Err:[0-9]+|formula .*)")


def filtered(each: Filter, cell: Any, names: ColumnNames) -> Skipped | InputError | None:
    """None if the row is kept. What is not one plain value is never compared."""
    if is_empty(cell) or as_text(cell) in EMPTY or is_absent(cell, names.entry(each.column)):
        return None
    if isinstance(cell, Several):
        outcomes = [filtered(each, value, names) for value in cell.values]
        if all(isinstance(outcome, Skipped) for outcome in outcomes) or not any(outcomes):
            return outcomes[0]
        return _refusal(
            each, f"this part has several values here: {quoted(str(cell))}. Keep one, or add it to a pivot's key."
        )
    if isinstance(cell, Faulty):
        return _refusal(each, cell.message)
    text, listed = as_text(cell), not each.values.isdisjoint(spellings(cell))
    if isinstance(cell, dict | list):
        step = next(iter(cell)) if isinstance(cell, dict) else len(cell) - 1
        path = quoted(f"{each.column}.{step}")
        return _refusal(each, f"skip and only compare one value, and this is {quoted(cell)}. Name a path, as {path}.")
    if not (listed or each.skips) and (_OBJECT_AS_TEXT.fullmatch(text) or _SPREADSHEET_ERROR.fullmatch(text)):
        return _refusal(each, f"{quoted(text)} is no plain value, so it cannot tell whether the row is wanted.")
    if not (listed or each.skips) and not each.values.isdisjoint(map(squash, re.split(r"[,;|\n]", text))):
        return None
    return Skipped(f"{each.column} is {quoted(text)}") if listed is each.skips else None


def is_shifted(each: Filter, cells: Cells) -> bool:
    """Whether a row that `only` would skip has a wanted value in another column."""
    return not each.skips and any(not each.values.isdisjoint(spellings(cell)) for cell in cells)


def _refusal(each: Filter, message: str) -> InputError:
    return InputError(Problem(message, key=each.column))
