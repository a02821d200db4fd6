"""The verdicts of many records at once: those with the same keys are read column by column, and judged together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from operator import itemgetter
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from checker.engine.designs import DesignParser
from checker.engine.plan import Evaluation, Plan
from checker.errors import InputError
from checker.lazy import Floats
from checker.records import Absorber, Design
from checker.records.fields.numeric import Quantity
from checker.records.fields.spec import Reader
from checker.records.fields.textual import Attributes, Choice, Flag, Names, Text
from checker.records.many import Diverged, Hidden, Many, OneAtATime
from checker.records.parser import field_of

_T = TypeVar("_T")
Positions = NDArray[np.intp]
Record = Mapping[str, Any]

_FEWEST = 12
"""Fewer records are judged faster one at a time."""
_TRIALS = 4
_MOST_SHAPES = 1024
_PLAIN = Quantity | Text | Attributes | Flag | Choice | Names


class Bulk:
    """Whatever is odd, invalid or beyond plain arithmetic it leaves to be judged one record at a time."""

    def __init__(self, parser: DesignParser, plan: Callable[[Design], Plan]) -> None:
        self._parser, self._plan = parser, plan
        self._hopeless: set[tuple[Any, ...]] = set()

    def evaluate(self, records: Sequence[Any]) -> list[tuple[Positions, Evaluation]]:
        """Groups of records, by their positions, each with the evaluation of its columns."""
        found = []
        with np.errstate(all="ignore"):
            for shape, positions in _alike(records).items():
                if len(positions) < _FEWEST or shape in self._hopeless:
                    continue
                where, groups = np.array(positions), list(self._evaluate_alike([records[at] for at in positions]))
                found += [(where[rows], evaluation) for rows, evaluation in groups]
                if len(positions) > 20 * _FEWEST and not groups and len(self._hopeless) < _MOST_SHAPES:
                    self._hopeless.add(shape)
        return found

    def _evaluate_alike(self, records: Sequence[Record]) -> Iterator[tuple[Positions, Evaluation]]:
        if not (learnt := self._learn(records)):
            return
        absorber, readers = learnt
        specs = absorber.fields
        if not all(isinstance(specs[name], _PLAIN) for _, name, _ in readers):
            return
        sound = np.ones(len(records), np.bool_)
        columns: dict[str, Any] = {}
        choices: dict[str, list[Any]] = {}
        for key, name, read in readers:
            spec, cells = specs[name], list(map(itemgetter(key), records))
            if isinstance(spec, Quantity):
                _, unit = field_of(absorber.record, key) or (name, None)
                floats, limits = spec.read_many(cells, unit, self._parser.context.decimal), spec.constraints()
                if floats is None:
                    floats = _floats(_read_column(read, cells, sound))
                sound &= (floats >= limits["ge"]) & (floats <= limits["le"])
                columns[name] = floats
            else:
                columns[name], values = Hidden(), _read_column(read, cells, sound)
                if not isinstance(spec, Text | Attributes):
                    choices[name] = values
        for rows, chosen in _by_choices(choices, np.flatnonzero(sound)):
            given = columns | chosen
            for possible, conflicting in _answers(lambda values: _conflicting(absorber, values), given, rows):
                if not conflicting:
                    yield from _answers(lambda values: self._judge(Design(absorber, values)), given, possible)

    def _learn(self, records: Sequence[Record]) -> tuple[Absorber, Sequence[tuple[str, str, Reader]]] | None:
        for record in records[:_TRIALS]:
            if learnt := self._parser.readers(record):
                return learnt
            with suppress(InputError):
                self._parser.parse(record)
        return None

    def _judge(self, design: Design) -> Evaluation:
        return self._plan(design).evaluate(design)


def _alike(records: Sequence[Any]) -> Mapping[tuple[Any, ...], list[int]]:
    groups = defaultdict(list)
    for position, record in enumerate(records):
        if record.__class__ is dict and (type_name := record.get("type")).__class__ is str:
            groups[type_name, *record].append(position)
    return groups


def _read_column(read: Reader, cells: list[Any], sound: NDArray[np.bool_]) -> list[Any]:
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


def _conflicting(absorber: Absorber, values: dict[str, Any]) -> bool:
    return any(True for _ in absorber.record.model_construct(**values).conflicts())


def _answers(
    ask: Callable[[dict[str, Any]], _T], columns: Mapping[str, Any], rows: Positions
) -> Iterator[tuple[Positions, _T]]:
    """The rows in groups that take the same way through `ask`, each with its answer. Some may be left out."""
    pending = [rows]
    while pending:
        if len(rows := pending.pop()) < _FEWEST:
            continue
        try:
            answer = ask({name: Many(c[rows]) if c.__class__ is np.ndarray else c for name, c in columns.items()})
        except Diverged as parting:
            pending += rows[parting.holds], rows[~parting.holds]
        except (OneAtATime, TypeError, AttributeError, InputError):
            continue
        else:
            yield rows, answer
