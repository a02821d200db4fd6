"""One field's values in many designs, which formulas and metrics take as if they were one number.

Arithmetic works on all at once, and gives the very floats that each would give alone. A comparison gives a plain yes
or no if all the designs agree, and otherwise raises `Diverged`, so that the caller parts them and asks again. Anything
else raises `OneAtATime`. So code that was written for one design either is right for all of them, or does not finish.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import Any, NoReturn, TypeVar

from checker.lazy import Floats, Mask, np

_T = TypeVar("_T")


class OneAtATime(Exception):
    """This cannot be done for many designs at once."""


class Diverged(Exception):
    """The designs take different ways. Each mask holds those of one."""

    def __init__(self, *ways: Mask) -> None:
        self.ways = ways


class Hidden:
    """A value that differs from design to design and cannot be computed with, such as a name."""

    __slots__ = ()
    __array_ufunc__ = None

    def _refuse(self, *arguments: Any, **options: Any) -> NoReturn:
        raise OneAtATime

    __eq__ = __ne__ = __hash__ = __bool__ = __float__ = __array__ = __str__ = __repr__ = __format__ = _refuse


class Labels(Hidden):
    """Such values, kept so that they can be written out."""

    __slots__ = ("_column", "_rows")

    def __init__(self, column: Any, rows: Any = None) -> None:
        """A list; or an array of objects, and the rows of it that are meant."""
        self._column, self._rows = column, rows

    @property
    def items(self) -> list[Any]:
        items: list[Any] = self._column if self._rows is None else self._column[self._rows].tolist()
        return items


def agreed(holds: Mask) -> bool:
    count = np.count_nonzero(holds)
    if 0 < count < len(holds):
        raise Diverged(holds, ~holds)
    return bool(count)


def floats_of(operand: Any) -> Floats | float:
    if operand.__class__ is Many:
        return operand.floats
    if not isinstance(operand, _NUMBERS):
        raise OneAtATime
    return operand  # type: ignore[return-value]


def _arithmetic(operation: Callable[[Any, Any], Any]) -> tuple[Callable[[Many, Any], Any], ...]:
    def apply(left: Any, right: Any) -> Any:
        if not isinstance(left, _NUMBERS) or not isinstance(right, _NUMBERS):
            return NotImplemented
        floats = operation(floats_of(left), floats_of(right))
        # Alone, such a design would raise an error or carry an infinity on.
        if not math.isfinite(np.add.reduce(floats)):
            raise OneAtATime
        return Many(floats)

    return apply, lambda right, left: apply(left, right)


def _power(base: Any, exponent: Any) -> Floats:
    """NumPy's `power` may differ from Python's in the last bit. This calls the C library, as Python does."""
    powers: Floats = np.float_power(base, exponent)
    return powers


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

    def __round__(self, digits: int) -> Many:
        """As Python rounds, which NumPy does except near a tie."""
        scaled = self.floats * 10.0**digits
        whole = np.rint(scaled)
        rounded = whole / 10.0**digits
        doubtful = np.flatnonzero(~(0.5 - np.abs(scaled - whole) > np.abs(scaled) * 1e-15))
        rounded[doubtful] = [round(number, digits) for number in self.floats[doubtful].tolist()]
        return Many(rounded)


_NUMBERS = (Many, int, float)


def beyond(number: Any, bound: float, otherwise: float) -> Any:
    """The number if it is further from zero than the bound, on the bound's side. It parts no designs."""
    if number.__class__ is Many:
        return Many(np.where(number.floats > bound if bound > 0 else number.floats < bound, number.floats, otherwise))
    return number if (number > bound if bound > 0 else number < bound) else otherwise


def one_by_one(function: Callable[..., Any], *arguments: Any, **named: Any) -> Many:
    """For a function beyond plain arithmetic, as long as it gives every design a finite float.

    >>> import math
    >>> one_by_one(math.hypot, Many(np.array([3.0, 0.0])), 4.0).floats.tolist()
    [5.0, 4.0]
    """
    try:
        answers = [function(*given, **more) for given, more in spread([list(arguments), named]) or ()]
    except Exception:
        # Each design is to meet its own error.
        raise OneAtATime from None
    if set(map(type, answers)) != {float} or not np.isfinite(floats := np.array(answers)).all():
        raise OneAtATime
    return Many(floats)


def least(items: Sequence[_T], key: Callable[[_T], Any]) -> _T | None:
    """As `min`, but designs are parted only by which item it is."""
    keys = list(map(key, items))
    if len(keys) < 2 or Many not in map(type, keys):
        return items[keys.index(min(keys))] if items else None
    places = np.argmin(np.broadcast_arrays(*map(floats_of, keys)), axis=0)
    if len(chosen := np.flatnonzero(np.bincount(places))) > 1:
        raise Diverged(*(places == place for place in chosen))
    return items[int(places[0])]


def spread(data: Any) -> Sequence[Any] | None:
    """Plain data with columns in it, as the data of each design; None if it holds no column. They share the rest.

    >>> spread({"unit": "m", "sides": [Many(np.array([1.0, 2.0])), 3.0]})
    [{'unit': 'm', 'sides': [1.0, 3.0]}, {'unit': 'm', 'sides': [2.0, 3.0]}]
    """
    if isinstance(data, Hidden):
        return data.items if isinstance(data, Labels) else floats_of(data).tolist()  # type: ignore[union-attr]
    copies: list[Any] | None = None
    for key, item in data.items() if data.__class__ is dict else enumerate(data) if data.__class__ is list else ():
        if item.__class__ is not str and (column := spread(item)) is not None:
            copies = copies or list(map(data.__class__.copy, repeat(data, len(column))))
            for copy, value in zip(copies, column, strict=True):
                copy[key] = value
    return copies
