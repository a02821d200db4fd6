"""One field's values in many designs, which formulas and metrics take as if they were one number.

Arithmetic works on all at once, and gives the very floats that each would give alone. A comparison gives a plain yes
or no if all the designs agree, and otherwise raises `Diverged`, so that the caller parts them and asks again. Anything
else raises `OneAtATime`. So code that was written for one design either is right for all of them, or does not finish.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import Any, NoReturn

from checker.lazy import Floats, Mask, np


class OneAtATime(Exception):
    """This cannot be done for many designs at once."""


class Diverged(Exception):
    """A comparison holds for some of the designs only."""

    def __init__(self, holds: Mask) -> None:
        self.holds = holds


class Hidden:
    """A value that differs from design to design and cannot be computed with, such as a name."""

    __slots__ = ()
    __array_ufunc__ = None

    def _refuse(self, *arguments: Any, **options: Any) -> NoReturn:
        raise OneAtATime

    __eq__ = __ne__ = __hash__ = __bool__ = __float__ = __array__ = __str__ = __repr__ = __format__ = _refuse


def agreed(holds: Mask) -> bool:
    count = np.count_nonzero(holds)
    if 0 < count < len(holds):
        raise Diverged(holds)
    return bool(count)


def floats_of(operand: Any) -> Floats | float:
    if operand.__class__ is Many:
        return operand.floats
    if not isinstance(operand, int | float):
        raise OneAtATime
    return operand


def _arithmetic(operation: Callable[[Any, Any], Any]) -> tuple[Callable[[Many, Any], Any], ...]:
    def apply(left: Any, right: Any) -> Any:
        if not isinstance(left, Many | int | float) or not isinstance(right, Many | int | float):
            return NotImplemented
        floats = operation(floats_of(left), floats_of(right))
        # Alone, such a design would raise an error or carry an infinity on.
        if not np.isfinite(floats.sum()):
            raise OneAtATime
        return Many(floats)

    return apply, lambda right, left: apply(left, right)


def _power(base: Any, exponent: Any) -> Floats:
    """NumPy's own power may differ from Python's in the last bit."""
    bases, exponents = (side.tolist() for side in np.broadcast_arrays(base, exponent))
    try:
        return np.fromiter(map(pow, bases, exponents), np.float64, len(bases))
    except (ArithmeticError, TypeError):
        raise OneAtATime from None


def _comparison(operation: Callable[[Any, Any], Any]) -> Callable[[Many, Any], bool]:
    return lambda left, right: agreed(operation(left.floats, floats_of(right)))


class Many(Hidden):
    """Finite numbers, one to a design. Compute with NumPy's warnings off.

    >>> Many(np.array([1.0, 2.0])) * 2 < 5
    True
    """

    __slots__ = ("floats",)

    def __init__(self, floats: Floats) -> None:
        self.floats = floats

    __add__, __radd__ = _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv)
    __pow__, __rpow__ = _arithmetic(_power)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__, __ne__ = map(_comparison, (operator.eq, operator.ne))  # type: ignore[assignment]

    def __neg__(self) -> Many:
        return Many(-self.floats)

    def __abs__(self) -> Many:
        return Many(np.abs(self.floats))

    def __bool__(self) -> bool:  # type: ignore[override]
        return agreed(self.floats != 0)
