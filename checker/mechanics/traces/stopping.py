"""How the mass of a drop test is stopped: its motion from the contact on, and the faults that this shows."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import CREEP_SHARE
from checker.mechanics.numerics import Array
from checker.mechanics.traces.agreement import confirm_balance, confirm_speed
from checker.mechanics.traces.end_stop import end_stop
from checker.mechanics.traces.impact import Impact
from checker.mechanics.traces.motion import Motion
from checker.mechanics.traces.sensor import refuse_clipping
from checker.mechanics.traces.signal import running_integral
from checker.mechanics.traces.speed import CALIBRATION, QUIET, Speeds

# Shares of the impact speed: what counts as none, the most that is put down to drift, and the most that oil returns.
_STILL, _MOST_DRIFT, _MOST_REBOUND = 0.01, 0.02, 0.3


class Stopping(NamedTuple):
    start: float
    """The contact, in the record's time. The other times count from it."""
    measured_speed: float
    motion: Motion
    deceleration: Array
    """At the motion's times."""
    end: float
    """Of the mean's window."""
    slowed: float
    """When the speed is down to a tenth."""
    end_stop: float | None
    drift: float
    """Speed that was left over at rest, and has been taken out of the motion."""


def follow(impact: Impact, speeds: Speeds, declared: float, rebounds: bool) -> Stopping:
    """Raises ModelError unless the trace is of one whole drop at about the declared speed."""
    signal, contact = speeds.signal, impact.contact.time
    if impact.blows[-1] > speeds.settled:
        raise ModelError(f"The trace holds a second drop at {impact.blows[-1]:.4g} s. Give each drop its own trace.")
    record = signal.samples(signal.span)
    since, blow = from_impact(*record, contact, speeds.settled)
    refuse_clipping(speeds, since, blow, declared)
    if rebounds and blow[0] > 0 and contact == signal.span.start:
        raise ModelError("The trace begins after the contact, with the pad already loaded. Give the whole record.")
    measured = _impact_speed(speeds, since, running_integral(since, blow), rebounds)
    if speeds.gained is not None:
        confirm_speed(measured, declared, impact, speeds)
    confirm_balance(speeds, rebounds)

    start = _start(impact, measured, declared)
    since, blow = from_impact(*record, start, speeds.settled)
    speed = measured + float(np.diff(signal.integral(np.array([start, contact])))[0])
    # On oil, a little speed wrongly left over would stretch the mean's window far into the creep.
    drift = 0.0 if rebounds else min(max(measured - (speeds.lost or measured), 0), _MOST_DRIFT * measured)
    motion = Motion(since, speed - drift - running_integral(since, blow))
    end = motion.window_end(rebounds, _STILL * measured)
    slowed = motion.time_at_speed(CREEP_SHARE * motion.speed[0])
    # Without a rest on either side, a record that is cut short looks like a slower drop.
    stops = speeds.gained is not None or speeds.lost is not None or blow[-3:].mean() < QUIET
    if end is None or slowed is None or not stops:
        goal = "the top of the rebound or lift-off" if rebounds else "the mass has stopped"
        raise ModelError(f"The trace ends before {goal}. Check its unit, and record until the mass is at rest.")
    if speeds.gained is None:
        confirm_speed(measured, declared, impact, speeds)
    stop = None if rebounds else end_stop(motion)
    if not (rebounds or stop) and (rebound := -float(motion.speed.min())) > _MOST_REBOUND * measured:
        raise ModelError(
            f"The mass rebounds at {rebound:.2g} m/s, as from a spring or a pad. Check that the trace is of this oil "
            "buffer."
        )
    return Stopping(start, measured, motion, blow, min(end, stop or end), slowed, stop, drift)


def from_impact(time: Array, value: Array, impact: float, end: float) -> tuple[Array, Array]:
    """The samples after the impact, the first of them held back to it, since a blow may begin as a step."""
    first, last = time.searchsorted((impact, end), "right").tolist()
    if last - first < 3:
        raise ModelError("The trace has under three samples of the blow. Record faster, and until the mass is at rest.")
    held = first - 1 if time[first - 1] == impact else first
    return np.append(0.0, time[first:last] - impact), np.append(value[held], value[first:last])


def _start(impact: Impact, measured: float, declared: float) -> float:
    """The contact. Within the range that a soft one leaves open, it is when the mass has the declared speed."""
    contact = impact.contact
    if not (contact.soft and impact.fall):
        return contact.time
    declared_at = contact.time + (declared - measured) / GRAVITY
    nearest = min(max(declared_at, contact.earliest), contact.latest)
    return nearest if GRAVITY * abs(nearest - declared_at) <= 2 * CALIBRATION * declared else contact.time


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
