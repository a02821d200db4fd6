"""How far the sampling and the noise leave a measured drop's figures in doubt."""

from __future__ import annotations

import math
from itertools import product

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.traces.motion import Motion
from checker.mechanics.traces.signal import Signal, running_integral

DEVIATIONS = 3
"""Standard deviations of the noise that a bound allows for."""

# Averaged over this many seconds, ringing no longer dips under a level that the mass is above.
_RINGING = 0.008
_TOP = 0.2


def jump_doubt(value: Array, step: float, noise: float) -> float:
    """How far the integral of samples may be out, since a jump may lie anywhere between two of them.

    >>> round(jump_doubt(np.array([0, 0, 0, 8, 8, 8.0]), step=0.01, noise=0), 6)
    0.04
    """
    bends = np.diff(value, 2)
    # What the noise alone adds to the bends is no jump.
    jumps = bends[np.abs(bends) > DEVIATIONS * math.sqrt(6) * noise]
    return step / 2 * math.sqrt(jumps @ jumps / 2)


def greatest_mean(motion: Motion, end: float, rebounds: bool, doubt: float, later: float) -> float:
    """The mean at its worst, had the contact been `later` or the speed out by `doubt`.

    A mass that only just lifts off makes the mean very sensitive to both.
    """

    def mean(start: float, faster: float) -> float:
        varied = motion.varied(start, min(2 * end, motion.since[-1]), faster)
        return varied.mean(varied.window_end(rebounds, doubt + abs(faster)) or end)

    return max(mean(*case) for case in product((0, min(later, end / 2)), (-doubt, 0, doubt)))


def greatest_peak(time: Array, value: Array, noise: float, missed: float = 0.0) -> float:
    """The peak at its worst: between two samples, the slopes on either side may go on until they meet.

    Speed that the sensor has `missed` may all have been lost in a point on the top.

    >>> greatest_peak(np.arange(6.0), np.array([0, 2, 4, 4, 2, 0.0]), noise=0)
    5.0
    """
    steps = np.diff(time)
    slopes = np.diff(value) / steps
    up, down = np.maximum(slopes[:-2], 0), np.maximum(-slopes[2:], 0)
    left, right, width = value[1:-2], value[2:-1], steps[1:-1]
    meeting = np.clip((right - left + down * width) / np.maximum(up + down, 1e-12), 0, width)
    peak = float(value.max())
    top = max(time_above(time, value, peak - _TOP * abs(peak)), float(steps.min()))
    return max(float((left + up * meeting).max(initial=peak)), peak + DEVIATIONS * noise) + 2 * missed / top


def time_above(time: Array, value: Array, level: float) -> float:
    """The whole time for which straight lines through the samples are above a level."""
    high, rise = np.maximum(value[1:], value[:-1]), np.abs(np.diff(value))
    return float(np.diff(time) @ np.clip((high - level) / np.maximum(rise, 1e-12), 0, 1))


def longest_above(time: Array, value: Array, level: float, noise: float) -> float:
    """That time at its worst: noise and ringing may dip under the level, and each crossing lies between two samples."""
    step = float(np.median(np.diff(time)))
    smooth = Signal(time, value, running_integral(time, value), step).averaged(time, max(_RINGING, step))
    smooth += DEVIATIONS * noise * math.sqrt(min(step / _RINGING, 1))
    longest = max(time_above(time, value, level), time_above(time, smooth, level))
    crossings = np.diff(time)[np.diff(smooth > level)]
    return longest + (max(float(crossings.sum()) / 2, step) if longest else 0.0)
