"""Columns named for a field that a type has gained since its first release. A PLM may have had them all along.

Each cell is taken as the field if it can be. Any other is carried as unread, unless it may tell of a danger.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from checker.errors import InputError
from checker.readers.tables.cells import DASHES, Faulty, Measured, as_text
from checker.readers.tables.rows.fields import FieldCells
from checker.readers.tables.rows.layout import only_describes
from checker.records import Absorber, Context
from checker.records.fields.day import Day
from checker.records.keys import squash
from checker.records.parser import PartParser
from checker.units import DecimalMark

_NO_END = {"never", "none", "no", "false", "unlimited", "indefinite", "permanent", "noexpiry", "0"}


class AddedColumn:
    def __init__(self, field: FieldCells, absorber: Absorber, decimal: DecimalMark | None, *, is_spare: bool) -> None:
        """It is spare if another column gives the field."""
        self.column, self._field, self._spec = field.column, field, absorber.fields[field.field.name]
        self._parser = PartParser(absorber.record, Context(decimal), alone=False)
        self._describes = only_describes(field.field.name, absorber)
        self._is_spare = is_spare
        self._takes_text = lru_cache(4096)(self._takes)

    def split(self, cells: Sequence[Any]) -> tuple[list[Any], list[Any]]:
        """The cells for the field and those to be carried, each with the others emptied."""
        taken = [self._takes_text(cell) if cell.__class__ is str else self._takes(cell) for cell in cells]
        pairs = list(zip(cells, taken, strict=True))
        return [cell if take else "" for cell, take in pairs], ["" if take else cell for cell, take in pairs]

    def _takes(self, cell: Any) -> bool:
        text = as_text(cell.value if isinstance(cell, Measured) else cell)
        if isinstance(cell, Faulty) or text in DASHES:
            return True
        if self._describes:
            return not self._is_spare and self._is_readable(cell)
        if isinstance(self._spec, Day):
            return squash(text) not in _NO_END
        return bool(re.search("[1-9]", text)) or self._is_readable(cell)

    def _is_readable(self, cell: Any) -> bool:
        try:
            self._parser.parse(dict(filter(None, [self._field.read(cell)])))
        except InputError:
            return False
        return True
