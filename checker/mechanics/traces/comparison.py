"""Whether two drop tests can be what they are said to be: two masses on one buffer."""

from __future__ import annotations

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.traces.measured import MeasuredDrop

_MOST_SAMPLES = 300
_SHIFTS = 81
# A copy differs from its original by less than this share of the noise, or than rounding does as a share of the blow.
_OF_THE_NOISE, _ROUNDING = 0.4, 0.002
# The share of the shorter travel over which forces are compared. Beyond it a pad hardens too steeply to compare.
_COMPARED = 0.6


def same_recording(one: MeasuredDrop, other: MeasuredDrop) -> bool:
    """Whether the blows agree more closely than their noise lets two recordings do.

    A copy is known after a change of units, sign or offset, and when it is trimmed or thinned.
    """
    coarse, fine = sorted((one, other), key=lambda drop: drop.sample_rate)
    middles = [drop.motion.time_at_speed(drop.motion.speed[0] / 2) or 0.0 for drop in (coarse, fine)]
    time, value = coarse.recorded
    kept = np.flatnonzero((time > 0) & (time < coarse.window[1]))[1:]
    kept = kept[:: len(kept) // _MOST_SAMPLES + 1]
    if len(kept) < 3 or abs(one.blow / other.blow - 1) > 0.25:
        return False
    time, value = time[kept], value[kept]
    # The shifts that lay a sample on a sample, around the one that lays the middles together.
    nearest = int(fine.recorded[0].searchsorted(time[0] + middles[1] - middles[0]))
    reach = _SHIFTS // 2 + round(fine.sample_rate / coarse.sample_rate)
    starts = fine.recorded[0][max(nearest - reach, 0) : nearest + reach + 1]
    differences = np.interp(time - time[0] + starts[:, None], *fine.recorded) - value
    allowed = max(_OF_THE_NOISE * min(one.noise, other.noise), _ROUNDING * float(np.abs(value + GRAVITY).max()) / 4)
    level = float(np.abs(value + GRAVITY).mean())
    return bool(np.any((differences.std(axis=1) <= allowed) & (np.abs(differences.mean(axis=1)) <= 0.02 * level)))


def force_ratio(one: MeasuredDrop, one_mass: float, other: MeasuredDrop, other_mass: float) -> float:
    """How many times as hard the buffer resists one mass as the other over the same travel, at the least: 1 or more.

    A buffer's force depends on its travel, and on the speed to a power from 0 to 2, but it cannot know the mass.
    """
    travel = _COMPARED * min(one.braking_travel, other.braking_travel)
    (low, high), (other_low, other_high) = _work(one, one_mass, travel), _work(other, other_mass, travel)
    faster = _squared_speed(one, travel) / _squared_speed(other, travel)
    return max(low / other_high / max(faster, 1), other_low / high * min(faster, 1), 1.0)


def _work(drop: MeasuredDrop, mass: float, travel: float) -> tuple[float, float]:
    """The least and the most that the buffer has absorbed by then."""
    motion = drop.motion
    within = slice(int((motion.travel >= drop.braking_travel).argmax()) + 1)
    reached = np.clip([travel - drop.travel_doubt, travel + drop.travel_doubt], 0, drop.braking_travel)
    speed = np.interp(reached, motion.travel[within], motion.speed[within])
    low, high = (mass * (GRAVITY * reached + (motion.speed[0] ** 2 - speed**2) / 2)).tolist()
    return low, max(high, 1e-9)


def _squared_speed(drop: MeasuredDrop, travel: float) -> float:
    """Its mean over that travel."""
    within = slice(int((drop.motion.travel >= travel).argmax()) + 1)
    speed = drop.motion.speed[within]
    return float((speed**3).sum() / speed.sum())
