"""From trials to ranges, with ends that are rounded inwards and judged as rounded."""

from __future__ import annotations

import math
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import groupby
from typing import NamedTuple

from checker.findings.solution import End, Range
from checker.units import DecimalMark, Unit, UnitSystem, with_unit
from checker.workflows.solve.search import Accepts, sharpen
from checker.workflows.solve.trials import Trial, Trials

_READ_DIGITS = 4
_STORED_DIGITS = 7
_MOST_DIGITS = 14


class Spelling(NamedTuple):
    """How the user writes quantities."""

    system: UnitSystem = "si"
    decimal: DecimalMark | None = None


class _Edge(NamedTuple):
    inside: Trial
    outside: Trial
    """The same as `inside` at the end of the physical range."""


def ranges_where(trials: Trials, accepts: Accepts, spelling: Spelling) -> tuple[Range, ...]:
    sharpen(trials, accepts)
    tried = trials.in_order()
    edges = []
    for accepted, group in groupby(range(len(tried)), lambda place: accepts(tried[place])):
        if accepted:
            places = list(group)
            first, last = places[0], places[-1]
            low = _Edge(tried[first], tried[max(first - 1, 0)])
            edges.append((low, _Edge(tried[last], tried[min(last + 1, len(tried) - 1)])))
    return tuple(
        Range(
            _end(trials, accepts, low, high, ROUND_CEILING, spelling),
            _end(trials, accepts, high, low, ROUND_FLOOR, spelling),
        )
        for low, high in edges
    )


def _end(trials: Trials, accepts: Accepts, edge: _Edge, far: _Edge, rounding: str, spelling: Spelling) -> End:
    kind, inside = trials.spec.kind, edge.inside.value
    least, greatest = sorted((edge.outside.value, far.outside.value))

    def rounded(unit: Unit, digits: int) -> Decimal | None:
        for number in _candidates(edge, far, unit, digits, rounding):
            value = unit.to_si(float(number))
            within = least <= value <= greatest or math.isclose(value, inside, rel_tol=1e-12)
            if within and accepts(trials.at(value)):
                return number
        return None

    value: float
    if isinstance(inside, int):
        value, text = inside, str(inside)
    else:
        symbol, unit = kind.display(inside, spelling.system)
        stored, read = rounded(kind.unit(kind.si), _STORED_DIGITS), rounded(unit, _READ_DIGITS)
        value = inside if stored is None else float(stored)
        text = str(trials.spec.write(inside)) if read is None else with_unit(f"{read.normalize() + 0:f}", symbol)
    beyond = [blocker for blocker in edge.outside.blockers if blocker not in edge.inside.blockers]
    causes = tuple(trials.cause(blocker, edge.outside) for blocker in beyond)
    return End(value, text.replace(".", spelling.decimal or ".", 1), causes)


def _candidates(edge: _Edge, far: _Edge, unit: Unit, digits: int, rounding: str) -> Iterator[Decimal]:
    """Ever longer figures for an end. Rounding from outside comes first, so that a round limit stays round."""
    outside, inside, other = (
        Decimal(f"{unit.from_si(trial.value):.{_MOST_DIGITS}g}") for trial in (edge.outside, edge.inside, far.inside)
    )
    size = max(abs(outside), abs(inside)).adjusted()
    # Digits enough to tell the two ends of a narrow window apart.
    if other != inside:
        digits = max(digits, min(size - (other - inside).adjusted() + 2, _STORED_DIGITS + 1))
    for shown in range(digits, _MOST_DIGITS + 1):
        step = Decimal(1).scaleb(min(size + 1 - shown, 0))
        yield from (number.quantize(step, rounding) for number in (outside, inside))
