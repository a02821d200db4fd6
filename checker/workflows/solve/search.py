"""Choose the values to try, so that every change of the verdict lies between two that are all but equal.

The search follows each rule, not only the verdict. So it finds a window far narrower than its grid, whether two rules
bound it or one rule's margin peaks there.
"""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable
from itertools import pairwise

from checker.records.fields.numeric import Count
from checker.workflows.solve.trials import Trial, Trials

MOST_TRIALS = 5_000

_STEPS_A_DECADE = 12
_MOST_STEPS = 160
_EVEN_STEPS = 12
_ALL_COUNTS = 100
# A range that reaches zero is searched down to this share of its reach, or to this size in SI if that is less.
_SMALLEST = 1e-6

# How far an interval is narrowed, as a share of its place.
_FOR_AN_END = 1e-8
_FOR_A_WINDOW = 1e-11
_BEHIND_A_BLOCKER = 1e-2

Accepts = Callable[[Trial], bool]


def explore(trials: Trials) -> None:
    grid = [trials.at(value) for value in _grid(trials)]
    for before, middle, after in zip(grid, grid[1:], grid[2:], strict=False):
        for rule in range(len(middle.slacks)):
            _follow_turn(trials, rule, before, middle, after)

    def width(left: Trial, right: Trial) -> float:
        if left.statuses == right.statuses and left.blockers == right.blockers:
            return math.inf
        if any(blocker in right.blockers and blocker not in trials.fixed for blocker in left.blockers):
            return _BEHIND_A_BLOCKER
        return _FOR_A_WINDOW if left.blockers and right.blockers else _FOR_AN_END

    _bisect(trials, width)


def sharpen(trials: Trials, accepts: Accepts) -> None:
    """Close in on every point at which `accepts` changes."""
    _bisect(trials, lambda left, right: _FOR_AN_END if accepts(left) != accepts(right) else math.inf)


def _grid(trials: Trials) -> list[float]:
    low, high = trials.spec.low, trials.spec.high
    whole = isinstance(trials.spec, Count)
    if whole and high - low <= _ALL_COUNTS:
        return list(range(int(low), int(high) + 1))
    reach = max(abs(low), abs(high), _SMALLEST)
    least = low if low > 0 else _SMALLEST * min(reach, 1)
    steps = max(1, min(math.ceil(_STEPS_A_DECADE * math.log10(reach / least)), _MOST_STEPS))
    sizes = [least * (reach / least) ** (step / steps) for step in range(1, steps)]
    even = [low + (high - low) * step / _EVEN_STEPS for step in range(1, _EVEN_STEPS)]
    marks = sorted(trials.landmarks())
    between = [(one + other) / 2 for one, other in pairwise(marks)]
    own = trials.design.values.get(trials.field, low)
    values = (low, high, own, 0.0, *sizes, *(-size for size in sizes), *even, *marks, *between)
    return sorted({round(value) if whole else float(value) for value in values if low <= value <= high})


def _midway(trials: Trials, left: Trial, right: Trial, width: float) -> Trial | None:
    """The trial between two, unless they are as close as `width` already."""
    low, high = left.value, right.value
    if len(trials.tried) >= MOST_TRIALS or width == math.inf:
        return None
    if isinstance(trials.spec, Count):
        return trials.at((low + high) // 2) if high - low > 1 else None
    return trials.at((low + high) / 2) if high - low > width * max(abs(low), abs(high), _SMALLEST**2) else None


def _bisect(trials: Trials, width: Callable[[Trial, Trial], float]) -> None:
    # Widest first, so that a search that is cut short is equally coarse everywhere.
    waiting = deque(pairwise(trials.in_order()))
    while waiting:
        left, right = waiting.popleft()
        if middle := _midway(trials, left, right, width(left, right)):
            waiting += (left, middle), (middle, right)


def _follow_turn(trials: Trials, rule: int, before: Trial, middle: Trial, after: Trial) -> None:
    """Where a rule comes near its limit and turns back, look whether it crosses the limit between the trials."""
    while _may_cross(rule, before, middle, after):
        left = _midway(trials, before, middle, _FOR_A_WINDOW) or before
        right = _midway(trials, middle, after, _FOR_A_WINDOW) or after
        crossed = any(trial.verdict is None or trial.statuses[rule] != middle.statuses[rule] for trial in (left, right))
        if crossed or (left, right) == (before, after):
            return
        triples = [(left, middle, right), (before, left, middle), (middle, right, after)]
        before, middle, after = min(triples, key=lambda triple: abs(triple[1].slacks[rule] or 0.0))


def _may_cross(rule: int, before: Trial, middle: Trial, after: Trial) -> bool:
    if not (before.slacks and after.slacks and before.value < middle.value < after.value):
        return False
    first, nearest, last = before.slacks[rule], middle.slacks[rule], after.slacks[rule]
    if not (first and nearest and last) or first * nearest < 0 or last * nearest < 0:
        return False
    rises = abs(first) - abs(nearest), abs(last) - abs(nearest)
    steps = middle.value - before.value, after.value - middle.value
    steepest = max(rises[0] / steps[0], rises[1] / steps[1])
    return min(rises) >= 0 and abs(nearest) <= 2 * steepest * max(steps)
