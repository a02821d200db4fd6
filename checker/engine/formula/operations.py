"""What compiled formulas call. Every operation passes an `Unknown` on, unless the answer does not depend on it."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from checker.lazy import np
from checker.records.many import Many, agreed, floats_of, one_by_one
from checker.records.unknown import Unknown, unknown_among

TOLERANCE = 1e-9
"""Sides this close, relatively, are equal. It covers the rounding of floats and is no engineering tolerance."""

NOT_FINITE = Unknown(error="The formula has no finite value here: it overflows, divides by zero or roots a negative.")


def _comparison(below: bool, equal: bool, above: bool) -> Callable[[Any, Any], bool | Unknown]:
    def compare(left: Any, right: Any) -> bool | Unknown:
        difference = left - right
        if difference.__class__ is Unknown:
            return difference
        if difference.__class__ is Many:
            slack = TOLERANCE * np.maximum(np.abs(floats_of(left)), np.abs(floats_of(right)))
            over, under = difference.floats > slack, difference.floats < -slack
            unequal = over | under if above == below else over if above != equal else under
            return agreed(unequal) != equal
        if difference - difference != 0:
            return NOT_FINITE
        if math.isclose(left, right, rel_tol=TOLERANCE):
            return equal
        return above if difference > 0 else below

    return compare


COMPARISONS = {
    ">=": _comparison(False, True, True),
    ">": _comparison(False, False, True),
    "<=": _comparison(True, True, False),
    "<": _comparison(True, False, False),
    "==": _comparison(False, True, False),
    "!=": _comparison(True, False, True),
}


def same(left: Any, right: Any) -> Any:
    """Of two texts or two facts."""
    unknown = unknown_among((left, right))
    return left == right if unknown is None else unknown


def negated(fact: Any) -> Any:
    return fact if fact.__class__ is Unknown else not fact


def both(left: Any, right: Any) -> Any:
    """`left` is known not to be false."""
    return right if left is True or right is False else left & right


def either(left: Any, right: Any) -> Any:
    """`left` is known not to be true."""
    return right if left is False or right is True else left & right


def _of_numbers(function: Callable[..., float]) -> Callable[..., Any]:
    def apply(*numbers: Any) -> Any:
        unknown = unknown_among(numbers)
        if unknown is not None:
            return unknown
        if Many in map(type, numbers):
            if not all(each.__class__ is Many or math.isfinite(each) for each in numbers):
                return NOT_FINITE
            return one_by_one(function, *numbers)
        return function(*numbers) if all(map(math.isfinite, numbers)) else NOT_FINITE

    return apply


NUMERIC = {
    name: _of_numbers(function)  # type: ignore[arg-type]
    for name, function in {
        "min": min,
        "max": max,
        "abs": abs,
        "sqrt": math.sqrt,
        "power": math.pow,
        "sin": math.sin,
        "cos": math.cos,
        "tan": math.tan,
        "atan": math.atan,
        "log": math.log,
        "exp": math.exp,
    }.items()
}
