"""Records with the same keys, held as columns, so that a reader need not make a dictionary of each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any


class Alike(Sequence[Any]):
    """
    >>> list(Alike({"id": ["A", "B"], "count": [1, 2]}))
    [{'id': 'A', 'count': 1}, {'id': 'B', 'count': 2}]
    """

    def __init__(self, cells: Mapping[str, Sequence[Any]]) -> None:
        """By key. There is at least one, and all are of one length."""
        self.cells = cells

    def __len__(self) -> int:
        return len(next(iter(self.cells.values())))

    def __getitem__(self, position: Any) -> Any:
        return {key: column[position] for key, column in self.cells.items()}
