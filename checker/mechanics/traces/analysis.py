"""A drop test's figures from its accelerometer trace, taken as the models of `drops` take theirs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.doubt import greatest_mean, greatest_peak, jump_doubt
from checker.mechanics.traces.impact import Impact, find_impact
from checker.mechanics.traces.measured import Bounds, MeasuredDrop
from checker.mechanics.traces.sensor import logger_cut_off
from checker.mechanics.traces.signal import LOWEST_FILTER, low_pass, read_signal
from checker.mechanics.traces.speed import CALIBRATION, Speeds, measure_speeds
from checker.mechanics.traces.stopping import Stopping, follow, from_impact

# The further doubt in a speed that is integrated from no rest at all, as a share of it.
_WITHOUT_REST = 0.05
# The speed is integrated from this many seconds before the release.
_HANGING = 0.06
# A logger's filter blurs a contact by this share of its period.
_BLUR = 0.6
# A filter's first pass takes up to this many times as much from a blow's peak as a second would.
_FLATTENING = 3
# An end stop that bears gradually is seen late, and the speed before it may be higher by this share.
_SOFT_STOP = 0.05


class _Doubts(NamedTuple):
    """How far the speed may be out."""

    contact: float
    moving: float
    """During the stop."""
    change: float
    """In what is lost over the mean's window."""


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
    signal, contact = speeds.signal, impact.contact
    cut_off = logger_cut_off(signal, speeds.hang, impact.fall) if speeds.hang and impact.fall else None
    if blur := _BLUR / cut_off if cut_off else 0.0:
        impact = replace(impact, contact=contact._replace(latest=contact.latest + blur, soft=True))
    stopping = follow(impact, speeds, impact_speed, rebounds)
    start, measured, motion, blow, end, slowed, stop, drift = stopping
    doubts, later = _doubts(impact, speeds, stopping, rebounds), impact.contact.latest - start

    times, raw = signal.samples(signal.span)
    shown = raw if filter_frequency is None else low_pass(times, raw, filter_frequency)
    over = start + end if rebounds else speeds.settled
    judged = from_impact(times, shown, start, over)
    peak, flattened = float(judged[1].max()), 0.0
    if lowest := min(filter(None, (filter_frequency, cut_off)), default=None):
        # A second pass shows how much a filter flattens the blow itself, as against the ringing on it.
        twice = from_impact(times, low_pass(times, shown, max(lowest, LOWEST_FILTER)), start, over)[1]
        flattened = _FLATTENING * max(peak - float(twice.max()), 0)

    within = slice(int(motion.since.searchsorted(end)) + 1)
    # Once an oil buffer has stopped the mass, more travel is only the drift of the integral.
    moving = within if rebounds else slice(int((motion.speed <= max(motion.speed.min(), 0)).argmax()) + 1)
    mean, half = motion.mean(end), motion.time_at_speed(motion.speed[0] / 2) or slowed
    return_speed = max(-float(motion.speed[within].min()), 0)
    end_speed = motion.speed_at(stop) + drift if stop else 0.0
    fall = -signal.mean(impact.fall) if impact.fall else 0.0 if impact.steady else None
    # A sensor that reads low shows too slow a drop and too gentle a fall alike. Friction shows only the latter.
    gain = max(min(impact_speed / measured, GRAVITY / fall), 1.0) if fall else 1.0
    worst_mean = mean if end == stop else max(mean, greatest_mean(motion, end, rebounds, doubts.moving, later))
    bounds = (
        mean + math.hypot(worst_mean - mean, doubts.change / end) + mean * blur / (2 * end),
        greatest_peak(*judged, speeds.noise, speeds.unexplained) + flattened,
        return_speed + doubts.moving if rebounds else 0.0,
        end_speed + math.hypot(_SOFT_STOP * end_speed, doubts.moving) if stop else 0.0,
    )
    return MeasuredDrop(
        time=times - start,
        deceleration=shown,
        recorded=(times - start, raw),
        motion=motion,
        window=(0.0, end),
        peak_deceleration=peak,
        unfiltered_peak=float(blow[motion.since <= over - start].max()),
        mean_deceleration=mean,
        blow=motion.mean(half),
        return_speed=return_speed if rebounds else 0.0,
        end_speed=end_speed,
        compression=float(motion.travel[moving].max()),
        braking_travel=motion.travel_at(slowed),
        travel_doubt=doubts.moving * half / 2 + measured * later,
        measured_speed=measured,
        speed_doubt=doubts.contact,
        fall_acceleration=fall,
        at_most=Bounds(*(gain * bound for bound in bounds)),
        gain=gain,
        sign=impact.sign,
        includes_gravity=impact.includes_gravity,
        offset=impact.sign * (impact.signal.shift - signal.shift),
        noise=speeds.noise,
        sample_rate=1 / signal.step,
        filter_frequency=filter_frequency,
        logger_cut_off=cut_off,
        judged=judged,
    )


def _doubts(impact: Impact, speeds: Speeds, stopping: Stopping, rebounds: bool) -> _Doubts:
    step, speed, end = speeds.signal.step, stopping.measured_speed, stopping.end
    blow = stopping.deceleration[1 : int(stopping.motion.since.searchsorted(end)) + (end != stopping.end_stop)]
    jumps = jump_doubt(np.concatenate(([0, 0, -GRAVITY, -GRAVITY], blow)), step, speeds.noise)
    falling = speed / GRAVITY + _HANGING
    # A pad's mean hangs on the travel, which gathers the speed's error as it is halfway through.
    moving = math.hypot(jumps, speeds.doubt(falling + (end / 2 if rebounds else end)))
    # The release and the contact may each be half a step from where they seem to be.
    contact = math.hypot(GRAVITY * step, speeds.doubt(falling), CALIBRATION * speed)
    if speeds.gained is None:
        contact = math.hypot(GRAVITY * step / 2, speeds.lost_doubt, CALIBRATION * speed)
        moving = math.hypot(moving, speeds.lost_doubt) + speed * (_WITHOUT_REST if speeds.lost is None else CALIBRATION)
    return _Doubts(
        contact + GRAVITY * (impact.contact.latest - impact.contact.time),
        moving + speeds.unexplained,
        speeds.unexplained + (0 if rebounds else math.hypot(jumps, speeds.doubt(end))),
    )
