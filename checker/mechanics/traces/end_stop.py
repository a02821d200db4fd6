"""Whether an oil buffer's travel ends in a blow, and at what speed."""

from __future__ import annotations

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.motion import Motion

# Shares of the impact speed, and of the travel.
_STILL = 0.03
_LAST_PART = 0.15
# A blow is this many times as hard as the braking before it, and harder by this much besides, in m/s².
_HARDER, _BY = 1.6, 0.25 * GRAVITY
_SHORTEST_BRAKING = 0.01
# However smoothly it comes, a stop is a blow if this share of the speed is left at this share of the travel.
_FAST, _NEAR_THE_END = 0.4, 0.97


def end_stop(motion: Motion) -> float | None:
    """The time at which a blow begins that takes all the speed that is left, in the last part of the travel.

    A hole that closes gives a blow too, but the mass moves on after it.
    """
    since, speed, travel = motion.since, motion.speed, motion.travel
    still = motion.time_at_speed(_STILL * speed[0])
    if still is None:
        return None
    last = int(since.searchsorted(still))
    late = np.flatnonzero(travel[:last] >= (1 - _LAST_PART) * travel[last])
    before = np.maximum((still - since[late]) / 2, _SHORTEST_BRAKING).clip(max=since[late])
    braking = (np.interp(since[late] - before, since, speed) - speed[late]) / before
    blow = (speed[late] - _STILL * speed[0]) / (still - since[late])
    hard = np.flatnonzero(blow > _HARDER * np.maximum(braking, 0) + _BY)
    if hard.size:
        return _knee(since[late[hard[0]] : last + 1], speed[late[hard[0]] : last + 1], float(braking[hard[0]]))
    near = float(np.interp(_NEAR_THE_END * travel[last], travel[: last + 1], since[: last + 1]))
    return near if motion.speed_at(near) > _FAST * speed[0] else None


def _knee(since: Array, speed: Array, braking: float) -> float:
    """Where the speed starts to fall clearly faster than at `braking`."""
    return float(since[(speed + (1.25 * braking + _BY) * since).argmax()])
