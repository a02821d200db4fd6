"""A drop test's figures from its accelerometer trace, taken as the models of `drop` take theirs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.errors import ModelError
from checker.mechanics.numerics import Array
from checker.mechanics.traces.impact import Impact, find_impact
from checker.mechanics.traces.signal import Signal, Span, has_flat_top, low_pass, read_signal, running_integral
from checker.mechanics.traces.speed import QUIET, Speeds, confirm_balance, confirm_speed, measure_speeds
from checker.mechanics.traces.window import greatest_mean, speed_doubt, window_end

# An oil buffer has bottomed out if this share of the impact speed is left at this share of the travel.
_BOTTOMING_SPEED, _NEAR_THE_END = 0.4, 0.97
# A true plateau is recorded without noise (m/s²), makes up most of the blow, and accounts for the speed.
_PLATEAU_NOISE, _PLATEAU_SHARE, _PLATEAU_BALANCE = 0.02, 0.6, 0.03
# The further doubt in a speed that is not integrated from the release, as a share of it.
_WITHOUT_RELEASE, _WITHOUT_REST = 0.02, 0.05
# A soft contact is mostly found late, and early by no more than this share of that.
_FOUND_EARLY = 0.25


@dataclass(frozen=True, eq=False)
class MeasuredDrop:
    """Times count from the impact. Deceleration is positive while the mass is retarded, and −g in free fall."""

    time: Array
    deceleration: Array
    """The whole record, without the offset, and filtered if a filter was given."""
    window: tuple[float, float]
    """The times between which the mean is taken."""
    peak_deceleration: float
    mean_deceleration: float
    return_speed: float
    end_speed: float
    """The speed at which an oil buffer is seen to bottom out; otherwise 0."""
    compression: float
    sign: int
    includes_gravity: bool
    offset: float
    """What was subtracted from the reading, in m/s²."""
    sample_rate: float
    filter_frequency: float | None
    measured_speed: float
    """The impact speed that the trace itself shows."""
    mean_at_most: float
    """What the mean may truly be, given the sampling, the noise and a contact that is hard to see."""
    _judged: tuple[Array, Array] = field(repr=False)

    def time_above(self, level: float) -> float:
        """The whole time for which this drop, without later bounces, is above `level`."""
        time, value = self._judged
        high, rise = np.maximum(value[1:], value[:-1]), np.abs(np.diff(value))
        return float(np.diff(time) @ np.clip((high - level) / np.maximum(rise, 1e-12), 0, 1))


def analyse_trace(
    time: Sequence[float] | Array,
    acceleration: Sequence[float] | Array,
    impact_speed: float,
    *,
    rebounds: bool,
    sign: int | None = None,
    includes_gravity: bool | None = None,
    filter_frequency: float | None = None,
) -> MeasuredDrop:
    """The figures of one drop; ModelError if the trace cannot support a verdict.

    `rebounds` takes the mean over the whole contact, as for polyurethane; otherwise it ends at a tenth of the impact
    speed, as for oil. `sign` is +1 if the reading is positive while the buffer retards. A filter acts on the peak and
    on the time above a level, but not on the speeds and the mean.

    >>> time = np.arange(0.0005, 1, 0.001)
    >>> reading = np.select([time < 0.2, time < 0.4, time < 0.5], [9.81, 0, 3 * 9.81], 9.81)
    >>> drop = analyse_trace(time, reading, 1.962, rebounds=False)
    >>> round(drop.mean_deceleration / 9.81, 3), round(drop.compression, 3), drop.includes_gravity
    (2.0, 0.098, True)
    """
    impact = find_impact(read_signal(time, acceleration), impact_speed, sign, includes_gravity)
    speeds = measure_speeds(impact, impact_speed, rebounds)
    signal = speeds.signal
    if impact.blows[-1] > speeds.settled:
        raise ModelError(f"The trace holds a second drop at {impact.blows[-1]:.4g} s. Give each drop its own trace.")
    times, raw = signal.samples(signal.span)
    since, blow = _from_impact(times, raw, impact.time, speeds.settled)
    lost = running_integral(since, blow)
    noise = signal.noise(impact.fall or Span(speeds.settled - 0.1, speeds.settled))
    _refuse_clipping(speeds, since, blow, noise, impact_speed)

    measured = _impact_speed(speeds, since, lost, rebounds)
    if speeds.gained is not None:
        confirm_speed(measured, impact_speed, impact, from_fall=True)
    confirm_balance(speeds, rebounds)
    # On oil, a little speed wrongly left over would stretch the mean's window far into the creep.
    speed = (measured if rebounds else min(measured, speeds.lost or measured)) - lost
    travel = running_integral(since, speed)
    # Without a rest on either side, a record that is cut short looks like a slower drop.
    stops = speeds.gained is not None or speeds.lost is not None or blow[-3:].mean() < QUIET
    end = window_end(since, speed, rebounds)
    if end is None or not stops:
        goal = "the top of the rebound or lift-off" if rebounds else "the mass has stopped"
        raise ModelError(f"The trace ends before {goal}. Check its unit, and record until the mass is at rest.")
    if speeds.gained is None:
        confirm_speed(measured, impact_speed, impact, from_fall=False)

    shown = raw if filter_frequency is None else low_pass(times, raw, filter_frequency)
    judged = _from_impact(times, shown, impact.time, impact.time + end if rebounds else speeds.settled)
    within = slice(int(since.searchsorted(end)) + 1)
    # Once an oil buffer has stopped the mass, more travel is only the drift of the integral.
    moving = within if rebounds else slice(int((speed <= max(speed.min(), 0)).argmax()) + 1)
    doubt = speed_doubt(blow[within][1:], signal.step, noise, measured)
    if speeds.gained is None:
        doubt += measured * (_WITHOUT_REST if speeds.lost is None else _WITHOUT_RELEASE)
    later = min(_FOUND_EARLY * impact.unseen + signal.step / 2, end / 2)
    near = slice(int(since.searchsorted(2 * end)) + 1)
    mean = float(np.interp(end, since, lost)) / end
    return MeasuredDrop(
        time=times - impact.time,
        deceleration=shown,
        window=(0.0, end),
        peak_deceleration=float(judged[1].max()),
        mean_deceleration=mean,
        return_speed=-float(speed[within].min()) if rebounds else 0.0,
        end_speed=0.0 if rebounds else _bottoming_speed(signal, impact, since[within], speed[within], travel[within]),
        compression=float(travel[moving].max()),
        sign=impact.sign,
        includes_gravity=impact.includes_gravity,
        offset=speeds.offset,
        sample_rate=1 / signal.step,
        filter_frequency=filter_frequency,
        measured_speed=measured,
        mean_at_most=max(mean, greatest_mean(since[near], speed[near], rebounds, doubt, later)),
        _judged=judged,
    )


def _from_impact(time: Array, value: Array, impact: float, end: float) -> tuple[Array, Array]:
    """The samples after the impact, the first of them held back to it, since a blow may begin as a step."""
    first, last = time.searchsorted((impact, end), "right").tolist()
    if last - first < 3:
        raise ModelError("The trace has under three samples of the blow. Record faster, and until the mass is at rest.")
    held = first - 1 if time[first - 1] == impact else first
    return np.append(0.0, time[first:last] - impact), np.append(value[held], value[first:last])


def _refuse_clipping(speeds: Speeds, since: Array, blow: Array, noise: float, declared: float) -> None:
    if not has_flat_top(blow[1:], noise):
        return
    top = blow.max()
    at_top = np.flatnonzero(blow >= top * (1 - 1e-9))
    # Later bounces are no part of the blow.
    over = at_top[-1] + int(np.append(blow[at_top[-1] :] < QUIET, True).argmax())
    lost = float(np.trapezoid(blow[: over + 1], since[: over + 1])) if speeds.lost is None else speeds.lost
    if (
        noise > _PLATEAU_NOISE
        or len(at_top) * top < _PLATEAU_SHARE * np.maximum(blow[:over], 0).sum()
        or lost < (1 - _PLATEAU_BALANCE) * (speeds.gained or declared) - top * speeds.signal.step
    ):
        raise ModelError(
            f"The trace is clipped: {len(at_top)} samples stand at its greatest value, so the true peak is unknown. "
            "Record the test again with a sensor of a wider range."
        )


def _impact_speed(speeds: Speeds, since: Array, lost: Array, rebounds: bool) -> float:
    """From the release, else from the final rest, else from the standstill; never from what is declared."""
    if speeds.gained is not None:
        return speeds.gained
    if speeds.lost is not None:
        return speeds.lost
    if not rebounds:
        return float(lost.max())
    # An elastic buffer's force peaks at the standstill or, if it is viscous, before it: this errs towards too slow.
    rising = since[: int(lost.argmax()) + 1]
    width = rising[-1] / 25 + speeds.signal.step
    smooth = np.interp(rising + width / 2, since, lost) - np.interp(rising - width / 2, since, lost)
    return float(lost[smooth.argmax()])


def _bottoming_speed(signal: Signal, impact: Impact, since: Array, speed: Array, travel: Array) -> float:
    """The speed near the end of the travel, if the mass is then still fast or no longer being retarded."""
    near = _NEAR_THE_END * travel[-1]
    left, when = float(np.interp(near, travel, speed)), impact.time + float(np.interp(near, travel, since))
    creeps = signal.mean(Span(when - since[-1] / 4, when)) * since[-1] < 0.5 * left
    return left if creeps or left > _BOTTOMING_SPEED * speed[0] else 0.0
