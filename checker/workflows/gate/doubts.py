"""A default that decides: an unread cell could be the real value, and with it more would stand in the way."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

from checker.engine.bulk import Bulk
from checker.engine.conclusion import Conclusion
from checker.engine.designs import DesignParser
from checker.engine.result import Result
from checker.errors import InputError, Problem, quoted
from checker.readers.tables.batch_records import Records
from checker.readers.tables.cells import PIECES, as_text
from checker.records import Absorber, Context, Design
from checker.records.fields.numeric import Count
from checker.records.fields.spec import Spec
from checker.records.fields.textual import Choice
from checker.units import find_units

_BRACKETED = re.compile(r"[\[(]([^\[\]()]+)[\])]\s*$")
# A stock system writes a quantity with three decimals, and a word for pieces.
_COUNTED = re.compile(r"(?:[x×] ?)?([0-9]{1,4})(?:[.,]0+)?((?: [^\W\d_]{1,12}\.?| ?[x×]|[^\x00-\u0fff]{1,2})?)")


class Doubts:
    def __init__(self, parser: DesignParser, judge: Callable[[Design], Result]) -> None:
        self._parser, self._judge = parser, judge
        self._bulk = Bulk(parser, judge)
        self._could_be = lru_cache(4096, typed=True)(partial(could_be, parser.context))

    def find(
        self, records: Records, groups: Iterable[tuple[Sequence[int], Conclusion, Absorber]]
    ) -> dict[int, Problem]:
        """By the positions of the records, each group of which has one conclusion."""
        if not records.unread_columns:
            return {}
        trials = [trial for group in groups for trial in self._trials(records, *group)]
        others = self._conclusions([records.data[position] | {name: value} for position, _, name, value, *_ in trials])
        doubts: dict[int, Problem] = {}
        for (position, own, name, value, title, default), other in zip(trials, others, strict=True):
            if other and not (_obstacles(other) <= _obstacles(own)):
                outcome = "fails" if other.verdict == "fail" else "is incomplete"
                message = (
                    f"{name} is not stated, and this unread column could hold it. With {quoted(value)} in place of the "
                    f"default of {default}, the record {outcome}{' in other rules' * (own.verdict != 'pass')}. "
                    f"State {name}, or map this column to it. If the column is something else, mark it as an "
                    'attribute: put "attributes." before its name, or map it to "attribute".'
                )
                doubts.setdefault(position, Problem(message, name, title))
        return doubts

    def _trials(
        self, records: Records, positions: Sequence[int], conclusion: Conclusion, absorber: Absorber
    ) -> Iterator[tuple[Any, ...]]:
        defaults = (text.partition(" = ") for text in conclusion.defaults)
        # A yes or a plain number could be anything, so only counts and choices are taken for a field's value.
        specs = [(name, absorber.fields.get(name), default) for name, _, default in defaults]
        specs = [each for each in specs if isinstance(each[1], Count | Choice)]
        for position in positions if specs else ():
            for title, cell in records.unread(position).items():
                for name, spec, default in specs if isinstance(cell, str | int | float) else ():
                    if (value := self._could_be(spec, title, cell)) is not None:
                        yield position, conclusion, name, value, title, default

    def _conclusions(self, records: Sequence[Any]) -> list[Conclusion | None]:
        """None for one that is impossible."""
        found: list[Conclusion | None] = [None] * len(records)
        for positions, result in self._bulk.evaluate(records):
            for position in positions.tolist():
                found[position] = result.evaluation.conclusion
        for position in [position for position, conclusion in enumerate(found) if conclusion is None]:
            with suppress(InputError):
                found[position] = self._judge(self._parser.parse(records[position])).evaluation.conclusion
        return found


def could_be(context: Context, spec: Spec, title: str, cell: Any) -> Any:
    """What the cell would give the field, if that is possible and not the default."""
    if (found := _BRACKETED.search(title)) and _is_a_measure(found[1].strip()):
        return None
    if isinstance(cell, str):
        cell = unicodedata.normalize("NFKC", as_text(cell))
        found = _COUNTED.fullmatch(cell)
        cell = found[1] if isinstance(spec, Count) and found and not _is_a_measure(found[2].strip()) else cell
    try:
        value = spec.reader("", None, context)(cell)
    except ValueError:
        return None
    return None if value == spec.default or (isinstance(spec, Count) and not spec.low <= value <= spec.high) else value


def _is_a_measure(unit: str) -> bool:
    """As against a word for pieces, in any language."""
    return unit.casefold() not in PIECES and bool(find_units(unit))


@lru_cache(1024)
def _obstacles(conclusion: Conclusion) -> frozenset[Any]:
    return frozenset((*conclusion.findings, *conclusion.gaps))
