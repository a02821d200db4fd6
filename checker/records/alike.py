"""Records with the same keys, held as columns, so that a reader need not make a dictionary of each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

RUN = 128
"""Readers take so many rows at a time, whose cells stay in the processor's cache until they are `Joined`."""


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


class Joined(Sequence[str]):
    r"""A column of texts with no line end in them. Most columns are read as one `text`, and never split.

    >>> column = Joined(["1 m\n2 m"])
    >>> list(column), column[1], column.count("2 m")
    (['1 m', '2 m'], '2 m', 1)
    """

    def __init__(self, runs: Sequence[str]) -> None:
        """Each holds `RUN` cells as its lines; the last may hold fewer."""
        self._runs, self._split = runs, dict[int, list[str]]()
        self._positions = range(RUN * (len(runs) - 1) + runs[-1].count("\n") + 1)

    @property
    def text(self) -> str:
        return "\n".join(self._runs)

    def __len__(self) -> int:
        return len(self._positions)

    def __iter__(self) -> Iterator[str]:
        return iter(self.text.split("\n"))

    def __getitem__(self, position: Any) -> Any:
        run, line = divmod(self._positions[position], RUN)
        return (self._split.get(run) or self._split.setdefault(run, self._runs[run].split("\n")))[line]

    def count(self, value: Any) -> int:
        is_every = value == self[0] and self.text + "\n" == f"{value}\n" * len(self)
        return len(self) if is_every else list(self).count(value)
