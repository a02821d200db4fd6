"""The sensor's offset and the speed at the impact, from the places in a trace where the mass is known to be still."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import CREEP_SHARE
from checker.mechanics.numerics import Array
from checker.mechanics.traces.doubt import DEVIATIONS, jump_doubt
from checker.mechanics.traces.impact import Impact
from checker.mechanics.traces.signal import Signal, Span, stretches

QUIET = 0.15 * GRAVITY
"""Below this deceleration the mass is at rest, or creeps."""
CALIBRATION = 0.01
"""The share by which a good sensor may be out."""

# Times in s.
_SMOOTHING = 0.05
_SHORTEST_HANG = 0.05
_LONGEST_RELEASE = 0.15
_SHORTEST_REST = 0.15
_AVERAGING = 0.3
_HELD = 0.1
_SHORTEST_SWAY, _LONGEST_SWAY = 1.0, 3.0
_MOST_CREEPS = 50
# A sway that leaves more than this share of the speed in doubt has not died down enough to tell it.
_MOST_SWAY = 0.4
# In m/s: no mass is known to rest more exactly.
_STILL = 0.002


@dataclass(frozen=True, eq=False)
class Speeds:
    """What a trace says of the speed at the impact, in each of the ways that it allows."""

    signal: Signal
    """The deceleration, free of the offset."""
    gained: float | None
    """In the fall from rest."""
    lost: float | None
    """From the impact until the mass has settled."""
    settled: float
    """When it has; or the end of the record."""
    hang: Span | None
    """The rest from which the mass is released."""
    noise: float
    drift: float
    """The standard deviation of the speed that a second's noise integrates to."""
    offset_doubt: float
    """That of the offset."""
    lost_doubt: float = 0.0
    """How far `lost` may be out, where it has to stand for the impact speed."""
    unexplained: float = 0.0
    """Speed that was gained and is not seen to be lost, beyond all doubt. The sensor missed it."""

    def doubt(self, duration: float) -> float:
        """How far the noise may put out a speed that is integrated over this time."""
        return DEVIATIONS * math.hypot(self.drift * math.sqrt(duration), self.offset_doubt * duration)


def measure_speeds(impact: Impact, declared: float, rebounds: bool) -> Speeds:
    signal, fall, contact = impact.signal, impact.fall, impact.contact.time
    offset = in_the_fall = signal.mean(fall) + GRAVITY if fall else 0.0
    time, level = signal.survey(_SMOOTHING)
    quiet = stretches(time, np.abs(level - offset) < QUIET, _SHORTEST_HANG)
    hang = _hang(quiet, fall) if fall else None
    if fall and (not hang or offset - signal.mean(hang) > QUIET / 2):
        # Friction in the fall passes for an offset, and puts the rests off the level where they are looked for.
        lower = stretches(time, np.abs(level - offset + QUIET) < QUIET, _SHORTEST_HANG)
        if found := _hang(lower, fall):
            quiet, hang = lower, found
    rests = quiet[(quiet[:, 0] > contact) & (quiet[:, 1] - quiet[:, 0] >= _SHORTEST_REST)]
    # A mass at rest shows the offset better than a fall does, which guides and air retard.
    calm = hang or fall or Span(max(signal.span.end - _SHORTEST_REST, signal.span.start), signal.span.end)
    if hang:
        offset = signal.mean(hang)
    elif rests.size:
        last = Span(*rests[-1].tolist())
        length = max(last.length / (2 if rebounds else 10), _SHORTEST_REST)
        resting = Span(last.end - length, last.end - _SMOOTHING / 2)
        if not fall or signal.mean(resting) <= offset + QUIET / 3:
            offset, calm = signal.mean(resting), resting
    signal = signal.less(offset)
    drift = signal.slow_noise(calm) * math.sqrt(signal.step)

    # The sample after the impact already holds some of the blow, so the fall is carried on from the one before.
    before = float(signal.time[max(signal.indices(Span(contact, contact)).start - 1, 0)])
    at_impact = float(signal.integral(np.array(before))) - (GRAVITY * (contact - before) if fall else 0.0)
    held = Span(max(hang.start, hang.end - _HELD), hang.end) if hang else None
    gained = _mean_integral(signal, held) - at_impact if held else None
    rest, lost = _settling(signal, rests[:_MOST_CREEPS], at_impact, gained or declared)
    settled = rest.end if rest else signal.span.end
    speeds = Speeds(signal, gained, lost, settled, hang, signal.noise(calm), drift, drift / math.sqrt(calm.length))
    if held:
        return _balanced(speeds, contact, held, rest) if rest else speeds
    after = Span(contact, min(signal.span.end, settled + _SHORTEST_SWAY if rest else contact + _LONGEST_SWAY))
    if rebounds and after.length >= _SHORTEST_SWAY:
        swaying = _from_the_sway(speeds, after, at_impact)
        if swaying.lost_doubt <= _MOST_SWAY * declared:
            return swaying
        return replace(speeds, signal=impact.signal.less(in_the_fall), lost=None)
    if rest:
        jumps = jump_doubt(signal.samples(Span(before - signal.step, rest.start))[1], signal.step, speeds.noise)
        return replace(speeds, lost_doubt=math.hypot(jumps, speeds.doubt(rest.middle - contact)))
    return speeds


def _balanced(speeds: Speeds, contact: float, held: Span, rest: Span) -> Speeds:
    """From rest to rest the speed cannot change. What is left over, if noise can explain it, corrects the offset."""
    assert speeds.gained is not None and speeds.lost is not None
    signal, duration, left = speeds.signal, rest.middle - held.middle, speeds.lost - speeds.gained
    steady = speeds.drift**2 + speeds.offset_doubt**2 * duration
    jumps = jump_doubt(signal.samples(Span(held.middle, rest.start))[1], signal.step, speeds.noise)
    # A pad still sways a little when it seems to rest.
    swaying = float(signal.integral(np.linspace(*rest, 64)).std())
    variance = steady * duration + jumps**2 / 3 + swaying**2 + _STILL**2
    if abs(left) > DEVIATIONS * math.sqrt(variance):
        return replace(speeds, unexplained=max(-left - DEVIATIONS * math.sqrt(variance), 0))
    error = left * steady / variance
    return replace(
        speeds,
        signal=signal.less(error),
        gained=speeds.gained + error * (contact - held.middle),
        lost=speeds.lost - error * (rest.middle - contact),
        offset_doubt=speeds.offset_doubt * math.sqrt(1 - (speeds.offset_doubt * duration) ** 2 / variance),
    )


def _from_the_sway(speeds: Speeds, after: Span, at_impact: float) -> Speeds:
    """A mass on a pad goes nowhere, though it may sway until the record ends: its speed swings about zero.

    So a line through the integral gives the offset and the speed lost. Lines through two stretches show the doubt.
    """
    taper = np.sin(np.linspace(0, np.pi, 200)) ** 1.5
    stretches_since = (np.linspace(skipped * after.length, after.length, len(taper)) for skipped in (0.35, 0.5))
    swings = [(since, speeds.signal.integral(after.start + since) - at_impact) for since in stretches_since]
    (error, lost), (_, other) = (np.polyfit(*swing, 1, w=taper).tolist() for swing in swings)
    swaying = float(np.std(swings[0][1] - error * swings[0][0]))
    offset_doubt = speeds.drift * math.sqrt(2.5 / after.length)
    speeds = replace(speeds, signal=speeds.signal.less(error), lost=lost, offset_doubt=offset_doubt)
    return replace(speeds, lost_doubt=math.hypot(2 * (lost - other), swaying / 2, speeds.doubt(after.length / 2)))


def _settling(signal: Signal, rests: Array, at_impact: float, speed: float) -> tuple[Span | None, float | None]:
    """Where the mass has settled, and the speed lost by then. A steady creep looks like a rest, until its end bumps."""
    found: list[tuple[Span, float]] = []
    previous_end = 0.0
    for start, end in rests.tolist():
        if found and found[-1][1] >= (1 - CREEP_SHARE) * speed and start - previous_end > _SHORTEST_REST:
            break
        # Long enough for the gentle tail of a light mass on oil, and short enough to keep drift out.
        settled = min(end - _SMOOTHING / 2, start + max(2 * _AVERAGING, 5 * speed / GRAVITY))
        averaged = Span(max(settled - _AVERAGING, (start + settled) / 2), settled)
        found.append((averaged, _mean_integral(signal, averaged) - at_impact))
        previous_end = end
    return min(found, key=lambda rest: abs(rest[1] - speed)) if found else (None, None)


def _hang(quiet: Array, fall: Span) -> Span | None:
    """The last second or less of the rest from which the mass is released."""
    earlier = quiet[quiet[:, 1] <= fall.start]
    if not earlier.size or fall.start - earlier[-1, 1] > _LONGEST_RELEASE:
        return None
    start, end = earlier[-1].tolist()
    return Span(max(start, end - 1), end - _SMOOTHING / 2)


def _mean_integral(signal: Signal, span: Span) -> float:
    return float(signal.integral(np.linspace(*span, 64)).mean())
