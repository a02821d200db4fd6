"""Finds the impact in an accelerometer's record, and how its reading relates to the deceleration."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.contact import Contact, find_contact
from checker.mechanics.traces.signal import Signal, Span, stretches

# Times in s.
_SMOOTHING = 0.02
_LONG_SMOOTHING = 0.06
_SHORTEST_FALL = 0.02
_APPROACH = 0.4
# Decelerations in m/s².
_BLOW = 0.3 * GRAVITY
_FALLING = -0.5 * GRAVITY
_IMPOSSIBLE = -1.6 * GRAVITY
_MOST_OFFSET = 0.25 * GRAVITY


@dataclass(frozen=True, eq=False)
class Impact:
    sign: int
    includes_gravity: bool
    signal: Signal
    """The deceleration, with the sensor's offset still in it."""
    contact: Contact
    fall: Span | None
    """The free fall that ends in the impact, if the record shows it."""
    steady: bool
    """It shows an approach at a steady speed instead."""
    blows: Array
    """The start of each blow from this one on that takes at least half as much speed as the hardest."""


def find_impact(reading: Signal, speed: float, sign: int | None, includes_gravity: bool | None) -> Impact:
    """Tries both signs, with and without gravity, and keeps the one that shows a free fall and then a blow."""
    surveys = reading.survey(_SMOOTHING), reading.survey(_LONG_SMOOTHING)[1]
    possible = [
        impact
        for trial_sign in ((sign,) if sign else (1, -1))
        for gravity in ((True, False) if includes_gravity is None else (includes_gravity,))
        if (impact := _try(reading, *surveys, speed, trial_sign, gravity))
    ]
    unknown = [name for name, given in (("sign", sign), ("includes_gravity", includes_gravity)) if given is None]
    shown = [impact for impact in possible if impact.fall or not unknown]
    if len(shown) == 1:
        return shown[0]
    if not possible:
        raise ModelError(
            "The trace shows no mass that falls and is stopped. Check its column and its unit (g or m/s²)"
            + ("." if len(unknown) == 2 else ", and the drop test's `sign` and `includes_gravity`.")
        )
    asks = {
        "sign": '`sign` ("positive" or "negative", as the reading is while the buffer retards)',
        "includes_gravity": "`includes_gravity` (true if the sensor reads 1 g at rest)",
    }
    raise ModelError(
        "The trace shows no clear free fall before the impact, so its reading cannot be interpreted. "
        f"Give the drop test's {' and '.join(asks[name] for name in unknown)}."
    )


def _try(
    reading: Signal, survey: tuple[Array, Array], slow: Array, speed: float, sign: int, includes_gravity: bool
) -> Impact | None:
    """The impact if the reading is taken this way, or None if no drop could then have made it."""
    signal = replace(reading, scale=sign, shift=-GRAVITY * includes_gravity)
    time, level = survey[0], sign * survey[1] + signal.shift
    blows = stretches(time, level > _BLOW)
    taken = np.diff(signal.integral(blows + np.array([-signal.step, signal.step])))[:, 0]
    if not taken.size or taken.max() < 0.1 * speed:
        return None
    starts = blows[taken >= taken.max() / 2, 0]
    blow = float(starts[0])
    # Nothing pulls the mass down faster than gravity, and it does not go on falling through the buffer.
    near = slice(*time.searchsorted((blow - _APPROACH, blow + 1 + 3 * speed / GRAVITY)))
    lost = signal.integral(time[near][time[near] >= blow])
    around = sign * slow[near] + signal.shift
    sinks = lost[-1] - lost[0] < -0.25 * speed - _MOST_OFFSET / 2 * (time[near][-1] - blow)
    if around.min() < _IMPOSSIBLE or (around[-1] < _FALLING and sinks):
        return None

    falls = stretches(time, (level < _FALLING) & (time < blow), _SHORTEST_FALL / 2)
    first = signal.span.start
    if falls.size:
        release, landing = falls[-1].tolist()
        # The smoothing blurs the release; the first sample has none before it.
        approach = Span(release if release == first else min(release + _SMOOTHING / 2, landing), landing)
    else:
        approach = Span(first, blow)
    contact = find_contact(signal, approach, speed)
    fall = Span(approach.start, contact.time - signal.step / 2)
    if falls.size and fall.length >= _SHORTEST_FALL and abs(signal.mean(fall) + GRAVITY) <= _MOST_OFFSET:
        return Impact(sign, includes_gravity, signal, contact, fall, False, starts)
    # Without a free fall, a record that does not begin at a steady speed begins with the contact.
    steady = fall.length >= _SHORTEST_FALL and abs(signal.mean(fall)) <= _MOST_OFFSET
    contact = contact if steady else Contact(approach.start, approach.start, approach.start)
    return Impact(sign, includes_gravity, signal, contact, None, steady, starts)
