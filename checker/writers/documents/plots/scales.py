"""Where an axis begins and ends, and where its numbers stand."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from checker.units import figure

# Values that pass a tick by less than this share of a step do not earn the axis a whole step more.
_OVERHANG = 0.3


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: tuple[float, ...]

    def share(self, value: Any) -> Any:
        """How far along the axis a number lies, or each of an array."""
        return (value - self.low) / (self.high - self.low)

    @property
    def numbers(self) -> list[str]:
        return [figure(tick, 9).replace("-", "−") for tick in self.ticks]


def scale(low: float, high: float, steps: int, *, whole: bool = False) -> Scale:
    """A linear axis that holds both values, in about so many round steps.

    >>> scale(0, 135, 5).numbers, scale(-0.02, 2.4, 5).numbers
    (['0', '50', '100', '150'], ['0', '0.5', '1', '1.5', '2', '2.5'])
    >>> scale(0, 2, 5, whole=True).numbers
    ['0', '1', '2']
    """
    if math.isclose(low, high, rel_tol=1e-6, abs_tol=1e-300):
        high = low + (abs(low) or 1.0)
    least = max((high - low) / max(steps, 2), float(whole))
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(size * decade for size in (1, 2, 5, 10) if size * decade >= least * (1 - 1e-9))
    first, last = math.floor(low / step + _OVERHANG), math.ceil(high / step - _OVERHANG)
    ticks = tuple(number * step for number in range(first, last + 1))
    return Scale(min(low, ticks[0]), max(high, ticks[-1]), ticks)
