"""Finds the impact in an accelerometer's record, and how its reading relates to the deceleration."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.signal import Signal, Span, stretches

# Times in s.
_SMOOTHING = 0.02
_FINE_SMOOTHING = 0.005
_LONG_SMOOTHING = 0.06
_SHORTEST_FALL = 0.02
_BASELINE = 0.04
_APPROACH = 0.4
_SOFT = 0.015
# Decelerations in m/s².
_BLOW = 0.3 * GRAVITY
_FALLING = -0.5 * GRAVITY
_IMPOSSIBLE = -1.6 * GRAVITY
_MOST_OFFSET = 0.25 * GRAVITY
_ONSET = 0.25 * GRAVITY
_FAINTEST_CONTACT = 0.002 * GRAVITY
# A force ∝ xⁿ with n up to 3.8 begins within this many times the time in which it doubles.
_TOE = 5
_EXPONENTS = np.linspace(1, 4, 31)
_FIT_POINTS = 48
_MOST_HIDDEN = 0.6


@dataclass(frozen=True, eq=False)
class Impact:
    sign: int
    includes_gravity: bool
    signal: Signal
    """The deceleration, with the sensor's offset still in it."""
    time: float
    fall: Span | None
    """The free fall that ends in the impact, if the record shows it."""
    toe: float
    """How long the contact takes to rise clearly."""
    unseen: float
    """For how long before `time` it may have been hidden in the noise."""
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
    if around.min() < _IMPOSSIBLE or (around[-1] < _FALLING and lost[-1] - lost[0] < -0.25 * speed):
        return None

    falls = stretches(time, (level < _FALLING) & (time < blow), _SHORTEST_FALL / 2)
    first = signal.span.start
    if falls.size:
        release, landing = falls[-1].tolist()
        # The smoothing blurs the release; the first sample has none before it.
        approach = Span(release if release == first else min(release + _SMOOTHING / 2, landing), landing)
    else:
        approach = Span(first, blow)
    contact, toe, unseen = _contact(signal, approach, speed)
    fall = Span(approach.start, contact - signal.step / 2)
    if falls.size and fall.length >= _SHORTEST_FALL and abs(signal.mean(fall) + GRAVITY) <= _MOST_OFFSET:
        return Impact(sign, includes_gravity, signal, contact, fall, toe, unseen, starts)
    # Without a free fall, a record that does not begin at a steady speed begins with the contact.
    steady = fall.length >= _SHORTEST_FALL and abs(signal.mean(fall)) <= _MOST_OFFSET
    return Impact(sign, includes_gravity, signal, contact if steady else approach.start, None, toe, unseen, starts)


def _contact(signal: Signal, approach: Span, speed: float) -> tuple[float, float, float]:
    """When the reading leaves the level of the approach for good, then its `toe`, and how long it may be `unseen`."""
    recent = Span(max(approach.start, approach.end - _APPROACH), approach.end + _SMOOTHING + signal.step)
    time, value = signal.samples(recent)
    smooth = signal.averaged(time, _FINE_SMOOTHING)
    floor = float(np.quantile(smooth[time <= max(approach.end, time[0])], 0.25))
    # Counted back from the end of the approach, so that neither noise nor ringing is taken for the onset.
    risen = np.flatnonzero((smooth > floor + 2 * _ONSET) & (time >= approach.end - _SMOOTHING / 2))
    doubled = int(risen[0]) if risen.size else len(time) - 1
    onset = int(np.flatnonzero(smooth[: doubled + 1] <= floor + _ONSET).max(initial=0))
    earliest = time[onset] - _TOE * (time[doubled] - time[onset])
    baseline = Span(max(earliest - _BASELINE, time[0]), max(earliest, time[0] + 0.75 * _SHORTEST_FALL))
    noise = signal.noise(Span(recent.start, max(earliest, baseline.end, (time[0] + time[onset]) / 2)))
    faintest = max(3 * noise * math.sqrt(min(signal.step / _FINE_SMOOTHING, 1)), _FAINTEST_CONTACT)
    searched = slice(
        int(time.searchsorted(baseline.start)), int(time.searchsorted(time[doubled] + _FINE_SMOOTHING)) + 1
    )
    level = float(signal.samples(baseline)[1].mean()) if baseline.length > signal.step else float(value[0])
    if baseline.start - time[0] > 2 * _BASELINE:
        # Air and guides retard the fall more as it quickens, and that drift is no contact.
        drift = (level - signal.mean(Span(baseline.start - 2 * _BASELINE, baseline.start))) / (1.5 * _BASELINE)
        faintest = max(faintest, 2 * drift * (time[onset] - baseline.start))
    last_free = searched.start + int(np.cumsum(value[searched] - level - faintest).argmin())
    contact = float(time[last_free : last_free + 2].mean())
    # A contact that starts with a jolt has been seen at once, however softly it goes on.
    jolt = signal.samples(Span(contact, contact + _FINE_SMOOTHING + signal.step))[1].max(initial=level) - level
    if time[onset] - contact > _SOFT and jolt < 3 * noise + _ONSET / 2:
        toe = np.linspace(min(baseline.end, contact), time[doubled], _FIT_POINTS)
        force = signal.averaged(toe, toe[1] - toe[0]) - level
        contact = _toe_start(toe, force, speed, contact, 2 * faintest)
    # A force that grows with the square of the time stays under the faintest that shows for this share of its rise.
    hidden = min(math.sqrt(faintest / (2 * _ONSET)), _MOST_HIDDEN)
    unseen = max(float(time[doubled]) - contact - signal.step, 0.0) * hidden / (1 - hidden)
    return contact, max(float(time[onset]) - contact, 0.0), unseen


def _toe_start(time: Array, force: Array, speed: float, seen: float, unseen_force: float) -> float:
    """Where the power law begins that best fits a soft contact, of those too faint to have been seen earlier.

    Taken where it leaves the noise, such a contact would credit the test with the speed gained in the meantime.
    """
    starts = np.linspace(time[0], seen, _FIT_POINTS)[:, None]
    since = np.maximum(np.append(time, seen) - starts, 0)
    shapes = (since * (speed + GRAVITY * since / 2)) ** _EXPONENTS[:, None, None]
    overlap = shapes[..., :-1] @ force
    scale = overlap / (shapes[..., :-1] ** 2).sum(axis=-1)
    explained = np.where(scale * shapes[..., -1] <= unseen_force, scale * overlap, -1)
    return float(starts[explained.max(axis=0).argmax(), 0])
