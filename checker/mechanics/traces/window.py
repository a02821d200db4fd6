"""The window of a measured drop's mean, and how far the sampling and the noise leave that mean in doubt."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import CREEP_SHARE
from checker.mechanics.numerics import Array
from checker.mechanics.traces.signal import running_integral

# Standard deviations of the noise, with room for the error that it leaves in the offset.
_DEVIATIONS = 4


def window_end(since: Array, speed: Array, rebounds: bool) -> float | None:
    """Lift-off or the top of the rebound, or for oil a tenth of the speed; None if the record ends before.

    The force fades long before lift-off, so the travel has to show it.
    """
    if not rebounds:
        return _first_zero(since, speed - CREEP_SHARE * speed[0])
    rising, travel = int((speed < 0).argmax()), running_integral(since, speed)
    ends = (_first_zero(since, travel, rising), _first_zero(since, -speed, rising)) if rising else ()
    return min((end for end in ends if end is not None), default=None)


def speed_doubt(blow: Array, step: float, noise: float, speed: float) -> float:
    """How far a speed that is integrated through the fall and the blow may be out.

    A jump, such as the release, may lie anywhere between two samples.

    >>> round(speed_doubt(np.full(20, 9.81), step=0.01, noise=0, speed=2), 4)  # jumps of 1 g and of 2 g
    0.1472
    """
    bends = np.diff(np.concatenate(([-GRAVITY] * 2, blow)), 2)
    # What the noise alone adds to the bends is no jump.
    jumps = math.sqrt(max(bends @ bends / 2 - 3 * noise**2 * len(bends), 0))
    samples = len(blow) + speed / GRAVITY / step
    return step * ((GRAVITY + jumps) / 2 + _DEVIATIONS * noise * math.sqrt(samples))


def greatest_mean(since: Array, speed: Array, rebounds: bool, doubt: float, later: float) -> float:
    """The mean at its worst, had the contact been `later` or the speed out by `doubt`.

    A mass that only just lifts off makes the mean very sensitive to both.
    """

    def mean(start: float, shift: float) -> float:
        time = np.append(start, since[since > start])
        shifted = np.interp(time, since, speed) + shift
        end = window_end(time, shifted, rebounds) or float(time[-1])
        return float(shifted[0] - np.interp(end, time, shifted)) / (end - start)

    return max(mean(*case) for case in product((0, later), (-doubt, 0, doubt)))


def _first_zero(time: Array, value: Array, start: int = 0) -> float | None:
    """When a value that is positive at `start` first falls to zero."""
    index = start + int((value[start:] <= 0).argmax())
    if value[index] > 0 or index == start:
        return None
    return float(np.interp(0, value[[index, index - 1]], time[[index, index - 1]]))
