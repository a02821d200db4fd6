"""Many records at once: those with the same keys are read column by column, and judged together."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from operator import itemgetter
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.engine.designs import DesignParser
from checker.errors import InputError
from checker.lazy import Floats
from checker.records import Absorber, Design
from checker.records.alike import Alike
from checker.records.fields.day import Day
from checker.records.fields.numeric import Count, Quantity
from checker.records.fields.spec import Reader
from checker.records.fields.textual import Attributes, Choice, Flag, Names, Text
from checker.records.many import Diverged, Labels, Many, OneAtATime, spread
from checker.records.parser import field_of

_T = TypeVar("_T")
_A = TypeVar("_A")
Positions = NDArray[np.intp]
Record = Mapping[str, Any]
Cells = Mapping[str, Sequence[Any]]

_FEWEST = 6
"""Fewer records are judged faster one at a time."""
_TRIALS = 4
_MOST_SHAPES = 1024
_HOPELESS = 240
_PLAIN = Quantity | Text | Attributes | Flag | Choice | Names | Day
_FEW, _REFUSED, _LONG, _BEYOND = "too few of their kind", "refused", "a series or a list", "beyond plain arithmetic"


class Designs(Design):
    """Columns of designs: a number is `Many`, a text is `Labels`, and all agree in the rest."""

    __slots__ = ()

    def sha256(self) -> Any:
        return Labels([Design(self.absorber, values).sha256() for values in spread(self.values) or ()])


class Bulk(Generic[_T]):
    """Whatever is odd, invalid or beyond plain arithmetic it leaves to be judged one record at a time."""

    def __init__(self, parser: DesignParser, judge: Callable[[Design], _T]) -> None:
        """`judge` is written for one design, and is given columns of them."""
        self._parser, self._judge = parser, judge
        self._hopeless: set[tuple[Any, ...]] = set()
        self.left: Counter[str] = Counter()
        """How many of the latest records it left, and why."""

    def evaluate(self, records: Sequence[Any]) -> list[tuple[Positions, _T]]:
        """Groups of records, by their positions, each with what `judge` made of its columns."""
        found, self.left = [], Counter()
        with np.errstate(all="ignore"):
            for shape, positions, cells in _alike(records):
                if len(positions) < _FEWEST or shape in self._hopeless:
                    self.left[_BEYOND if shape in self._hopeless else _FEW] += len(positions)
                    continue
                beyond, first = self.left[_BEYOND], [records[at] for at in positions[:_TRIALS]]
                found += [(positions[rows], answer) for rows, answer in self._evaluate_alike(first, cells)]
                if self.left[_BEYOND] - beyond == len(positions) > _HOPELESS and len(self._hopeless) < _MOST_SHAPES:
                    self._hopeless.add(shape)
        return found

    def _evaluate_alike(self, first: Sequence[Record], table: Cells) -> Iterator[tuple[Positions, _T]]:
        learnt, size = self._learn(first), len(table["type"])
        if not learnt or not all(isinstance(learnt[0].fields[name], _PLAIN) for _, name, _ in learnt[1]):
            self.left[_LONG if learnt else _REFUSED] += size
            return
        absorber, readers = learnt
        sound = np.ones(size, np.bool_)
        columns: dict[str, Any] = {}
        choices: dict[str, list[Any]] = {}
        for key, name, read in readers:
            spec, cells = absorber.fields[name], table[key]
            if isinstance(spec, Quantity):
                _, unit = field_of(absorber.record, key) or (name, None)
                floats = spec.read_many(cells, unit, self._parser.context.decimal)
                if floats is None:
                    floats = _floats(_read_column(read, cells, sound))
                sound &= spec.holds(floats)
                columns[name] = floats.astype(np.int64) if isinstance(spec, Count) else floats
            elif isinstance(spec, Text | Attributes):
                texts = spec.read_many(cells) if isinstance(spec, Text) else None
                columns[name] = np.fromiter(texts or _read_column(read, cells, sound), object, len(cells))
            else:
                columns[name], choices[name] = None, _read_column(read, cells, sound)
        self.left[_REFUSED] += size - int(np.count_nonzero(sound))
        for rows, chosen in _by_choices(choices, np.flatnonzero(sound)):
            given = columns | chosen
            for possible, conflicting in self._answers(_conflicting, absorber, given, rows):
                if conflicting:
                    self.left[_REFUSED] += len(possible)
                else:
                    yield from self._answers(self._judge, absorber, given, possible)

    def _learn(self, records: Sequence[Record]) -> tuple[Absorber, Sequence[tuple[str, str, Reader]]] | None:
        for record in records:
            if learnt := self._parser.readers(record):
                return learnt
            with suppress(InputError):
                self._parser.parse(record)
        return None

    def _answers(
        self, ask: Callable[[Design], _A], absorber: Absorber, columns: Mapping[str, Any], rows: Positions
    ) -> Iterator[tuple[Positions, _A]]:
        """The rows in groups that take the same way through `ask`, each with its answer. Some may be left out."""
        pending = [rows]
        while pending:
            if len(rows := pending.pop()) < _FEWEST:
                self.left[_FEW] += len(rows)
                continue
            try:
                answer = ask(Designs(absorber, {name: _taken(column, rows) for name, column in columns.items()}))
            except Diverged as parting:
                pending += (rows[way] for way in parting.ways)
            except (OneAtATime, TypeError, AttributeError, InputError) as error:
                self.left[_REFUSED if isinstance(error, InputError) else _BEYOND] += len(rows)
            else:
                yield rows, answer


def _taken(column: Any, rows: Positions) -> Any:
    if column.__class__ is not np.ndarray:
        return column
    return Labels(column, rows) if column.dtype == object else Many(column[rows])


def _alike(records: Sequence[Any]) -> Iterator[tuple[tuple[Any, ...], Positions, Cells]]:
    """Those with one type and the same keys: that shape, their positions, and their cells by key."""
    with suppress(TypeError, KeyError):
        if isinstance(records, Alike) or len(set(map(dict.__len__, records))) == 1:
            cells = records.cells if isinstance(records, Alike) else _columns(records)
            if (type_name := cells["type"][0]).__class__ is str and cells["type"].count(type_name) == len(records):
                return iter([((type_name, *cells), np.arange(len(records)), cells)])
    groups = defaultdict(list)
    for position, record in enumerate(records):
        if record.__class__ is dict and (type_name := record.get("type")).__class__ is str:
            groups[type_name, *record].append(position)
    return ((shape, np.array(where), _columns([records[at] for at in where])) for shape, where in groups.items())


def _columns(records: Sequence[Record]) -> Cells:
    return {key: list(map(itemgetter(key), records)) for key in records[0]}


def _read_column(read: Reader, cells: Sequence[Any], sound: NDArray[np.bool_]) -> list[Any]:
    """A cell that is refused gives None, and marks its row."""
    values: list[Any] = []
    remaining = iter(cells)
    while len(values) < len(cells):
        try:
            values.extend(map(read, remaining))
        except ValueError:
            sound[len(values)] = False
            values.append(None)
    return values


def _floats(values: list[Any]) -> Floats:
    try:
        return np.array(values, np.float64)
    except OverflowError:
        return np.full(len(values), np.nan)


def _by_choices(choices: Mapping[str, list[Any]], rows: Positions) -> Iterator[tuple[Positions, dict[str, Any]]]:
    if not choices:
        yield rows, {}
        return
    groups, combinations = defaultdict(list), list(zip(*choices.values(), strict=True))
    for row in rows.tolist():
        groups[combinations[row]].append(row)
    for combination, alike in groups.items():
        yield np.array(alike), dict(zip(choices, combination, strict=True))


def _conflicting(design: Design) -> bool:
    return any(True for _ in design.absorber.record(design.values).conflicts())
