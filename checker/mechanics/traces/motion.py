"""The speed and the travel of a measured drop, and the window of its mean."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.mechanics.drops.drop import CREEP_SHARE
from checker.mechanics.numerics import Array
from checker.mechanics.traces.signal import running_integral


@dataclass(frozen=True, eq=False)
class Motion:
    """From the contact on. Speed is positive downwards."""

    since: Array
    speed: Array

    @cached_property
    def travel(self) -> Array:
        return running_integral(self.since, self.speed)

    def speed_at(self, time: float) -> float:
        return float(np.interp(time, self.since, self.speed))

    def travel_at(self, time: float) -> float:
        return float(np.interp(time, self.since, self.travel))

    def time_at_speed(self, speed: float) -> float | None:
        """When the mass has first slowed to it."""
        return _first_zero(self.since, self.speed - speed)

    def mean(self, end: float) -> float:
        """The mean deceleration until a time."""
        return (float(self.speed[0]) - self.speed_at(end)) / (end - float(self.since[0]))

    def varied(self, start: float, end: float, faster: float) -> Motion:
        """The part between two times, had the mass been so much faster throughout."""
        inner = self.since[self.since.searchsorted(start, "right") : self.since.searchsorted(end)]
        since = np.concatenate(([start], inner, [end]))
        return Motion(since, np.interp(since, self.since, self.speed) + faster)

    def window_end(self, rebounds: bool, still: float = 0.0) -> float | None:
        """Lift-off or the top of the rebound, or for oil a tenth of the speed; None if the record ends before.

        The force fades long before lift-off, so the travel has to show it. A speed under `still` counts as none, so
        that drift cannot stretch the window of a pad that hardly rebounds.

        >>> Motion(np.arange(5.0), np.array([2.0, 1, -1, 1, 1])).window_end(rebounds=True)
        2.5
        """
        if not rebounds:
            return self.time_at_speed(CREEP_SHARE * self.speed[0])
        rising = int((self.speed < -still).argmax())
        if not rising:
            return self.time_at_speed(still)
        ends = _first_zero(self.since, self.travel, rising), _first_zero(self.since, -self.speed - still, rising)
        return min((end for end in ends if end is not None), default=None)


def _first_zero(time: Array, value: Array, start: int = 0) -> float | None:
    """When a value that is positive at `start` first falls to zero."""
    index = start + int((value[start:] <= 0).argmax())
    if value[index] > 0 or index == start:
        return None
    return float(np.interp(0, value[[index, index - 1]], time[[index, index - 1]]))
