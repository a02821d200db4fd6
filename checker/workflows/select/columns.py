"""Rows that give the same fields, each at each count, as the columns of one design."""

from __future__ import annotations

import operator
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np

from checker.engine.bulk import Positions
from checker.records.many import Diverged, Labels, Many, OneAtATime, agreed
from checker.workflows.select.products import Row

_T = TypeVar("_T")
_NUMBERS = (int, float)


def _comparison(operation: Callable[[Any, Any], bool]) -> Callable[[Labels, Any], bool]:
    return lambda labels, other: agreed(np.array([operation(item, other) for item in labels.items]))


class _Ordered(Labels):
    """So that days of expiry, which differ from row to row, part the rows only into those before a day and after."""

    __slots__ = ()
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))


class Columns:
    """A candidate is a row at a count. Its position is the row's times the number of counts, plus the count's."""

    def __init__(self, rows: Sequence[Row], counts: Sequence[int], common: Sequence[str]) -> None:
        """The rows agree in the `common` fields. A number with a tolerance is taken at its nominal value."""
        self.rows, self.counts, self.type = rows, counts, rows[0].type
        self.all: Positions = np.arange(len(rows) * len(counts))
        self._count: Any = np.tile(np.array(counts, np.int64), len(rows))
        self._common = {name: rows[0].values[name] for name in common}
        self._numbers, self._others = {}, {}
        for name, value in rows[0].values.items():
            cells = [row.values[name] for row in rows]
            if name in common:
                continue
            if isinstance(value, _NUMBERS):
                self._numbers[name] = np.array(cells)
            else:
                self._others[name] = np.fromiter(cells, object, len(cells))

    def values(self, positions: Positions) -> tuple[dict[str, Any], Many]:
        """The product's, and the count."""
        rows = positions // len(self.counts)
        values = {name: Many(column[rows]) for name, column in self._numbers.items()}
        others = {name: _Ordered(column, rows) for name, column in self._others.items()}
        return self._common | values | others, Many(self._count[positions])

    def candidate(self, position: int) -> tuple[Row, int]:
        row, count = divmod(position, len(self.counts))
        return self.rows[row], self.counts[count]


def columns_of(rows: Iterable[Row], counts: Sequence[int], is_common: Callable[[str, str], bool]) -> Iterator[Columns]:
    """`is_common` says of a type's field whether its rows must agree in it."""
    groups, common = defaultdict(list), {}
    for row in rows:
        if (shape := (row.type, *row.values)) not in common:
            common[shape] = [name for name in row.values if is_common(row.type, name)]
        groups[shape, *[row.values[name] for name in common[shape]]].append(row)
    return (Columns(alike, counts, common[key[0]]) for key, alike in groups.items())


def answers(
    ask: Callable[[Positions], _T], positions: Positions, fewest: int = 1
) -> Iterator[tuple[Positions, _T | None]]:
    """The candidates in groups that take one way through `ask`. None where they must be asked one at a time."""
    pending = [positions]
    while pending:
        positions, answer = pending.pop(), None
        try:
            with np.errstate(all="ignore"):
                answer = ask(positions) if len(positions) >= fewest else None
        except Diverged as parting:
            pending += (positions[way] for way in parting.ways)
            continue
        except (OneAtATime, TypeError, AttributeError):
            pass
        yield positions, answer
