"""The sensor's offset and the speed at the impact, from the places in a trace where the mass is known to be still."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import ModelError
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
# Shares of the declared impact speed.
_SLOWER, _FASTER, _UNCONFIRMED, _UNBALANCED = 0.05, 0.1, 0.15, 0.2
_MOST_CREEPS = 50
# In m/s: no mass is known to rest more exactly.
_STILL = 0.002


@dataclass(frozen=True, eq=False)
class Speeds:
    """What a trace says of the speed at the impact, in each of the ways that it allows."""

    signal: Signal
    """The deceleration, free of the offset."""
    offset: float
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
    unexplained: float = 0.0
    """Speed that was gained and is not seen to be lost, beyond all doubt. The sensor missed it."""

    def doubt(self, duration: float) -> float:
        """How far the noise may put out a speed that is integrated over this time."""
        return DEVIATIONS * math.hypot(self.drift * math.sqrt(duration), self.offset_doubt * duration)


def measure_speeds(impact: Impact, declared: float, rebounds: bool) -> Speeds:
    signal, fall, contact = impact.signal, impact.fall, impact.contact.time
    offset = signal.mean(fall) + GRAVITY if fall else 0.0
    time, level = signal.survey(_SMOOTHING)
    quiet = stretches(time, np.abs(level - offset) < QUIET, _SHORTEST_HANG)
    hang = _hang(quiet, fall) if fall else None
    rests = quiet[(quiet[:, 0] > contact) & (quiet[:, 1] - quiet[:, 0] >= _SHORTEST_REST)]
    # A mass at rest shows the offset better than a fall does, which guides and air retard.
    calm = hang or fall or Span(signal.span.end - _SHORTEST_REST, signal.span.end)
    if hang:
        offset = signal.mean(hang)
    elif rests.size:
        last = Span(*rests[-1].tolist())
        length = max(last.length / (2 if rebounds else 10), _SHORTEST_REST)
        resting = Span(last.end - length, last.end - _SMOOTHING / 2)
        if not fall or signal.mean(resting) <= offset + QUIET / 3:
            offset, calm = signal.mean(resting), resting
    signal = replace(signal, shift=signal.shift - offset)
    drift = signal.slow_noise(calm) * math.sqrt(signal.step)
    noise, offset_doubt = signal.noise(calm), drift / math.sqrt(calm.length)

    # The sample after the impact already holds some of the blow, so the fall is carried on from the one before.
    before = float(signal.time[max(signal.indices(Span(contact, contact)).start - 1, 0)])
    at_impact = float(signal.integral(np.array(before))) - (GRAVITY * (contact - before) if fall else 0.0)
    held = Span(max(hang.start, hang.end - _HELD), hang.end) if hang else None
    gained = _mean_integral(signal, held) - at_impact if held else None
    rest, lost = _settling(signal, rests[:_MOST_CREEPS], at_impact, gained or declared)
    settled = rest.end if rest else signal.span.end
    speeds = Speeds(signal, impact.sign * offset, gained, lost, settled, hang, noise, drift, offset_doubt)
    return _balanced(speeds, impact, held, rest) if held and rest else speeds


def _balanced(speeds: Speeds, impact: Impact, held: Span, rest: Span) -> Speeds:
    """From rest to rest the speed cannot change. What is left over, if noise can explain it, corrects the offset."""
    assert speeds.gained is not None and speeds.lost is not None
    signal, start = speeds.signal, sum(held) / 2
    duration, left = sum(rest) / 2 - start, speeds.lost - speeds.gained
    steady = speeds.drift**2 + speeds.offset_doubt**2 * duration
    jumps = jump_doubt(signal.samples(Span(start, rest.start))[1], signal.step, speeds.noise)
    # A pad still sways a little when it seems to rest.
    swaying = float(signal.integral(np.linspace(*rest, 64)).std())
    variance = steady * duration + jumps**2 / 3 + swaying**2 + _STILL**2
    if abs(left) > DEVIATIONS * math.sqrt(variance):
        return replace(speeds, unexplained=max(-left - DEVIATIONS * math.sqrt(variance), 0))
    error = left * steady / variance
    return replace(
        speeds,
        signal=replace(signal, shift=signal.shift - error),
        offset=speeds.offset + impact.sign * error,
        gained=speeds.gained + error * (impact.contact.time - start),
        lost=speeds.lost - error * (start + duration - impact.contact.time),
        offset_doubt=speeds.offset_doubt * math.sqrt(1 - (speeds.offset_doubt * duration) ** 2 / variance),
    )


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


def confirm_speed(measured: float, declared: float, impact: Impact, *, from_fall: bool) -> None:
    """Raises ModelError if the trace is not that of a drop at the declared speed."""
    contact = impact.contact
    sampling = GRAVITY * impact.signal.step / 2
    slowest, fastest = (measured + GRAVITY * (time - contact.time) for time in (contact.earliest, contact.latest))
    if (1 - _SLOWER) * declared <= max(fastest, measured + sampling) and min(slowest, measured - sampling) <= (
        1 + _FASTER
    ) * declared:
        if measured + sampling >= (1 - _UNCONFIRMED) * declared:
            return
        raise ModelError(
            f"The contact is so soft beside the trace's noise that the impact speed may have been only {measured:.2g} "
            f"m/s, and not its `impact_speed` of {declared:.3g} m/s. Record the test again, faster or with less noise."
        )
    advice = "" if from_fall else " A record that begins with the mass hanging at rest shows the speed best."
    raise ModelError(
        f"The trace integrates to an impact speed of {measured:.3g} m/s, which contradicts its `impact_speed` of "
        f"{declared:.3g} m/s. Check that speed, the trace's unit and the sensor's range.{advice}"
    )


def confirm_balance(speeds: Speeds, rebounds: bool) -> None:
    """Raises ModelError if the mass, from rest to rest, does not lose the speed that it gained."""
    if speeds.gained is None or speeds.lost is None:
        return
    if 1 - (_UNBALANCED if rebounds else CREEP_SHARE) <= speeds.lost / speeds.gained <= 1 + _UNBALANCED:
        return
    raise ModelError(
        f"The trace gains {speeds.gained:.3g} m/s in the fall but loses {speeds.lost:.3g} m/s afterwards. Either it "
        "ends before the stop, or the sensor missed part of the blow: check its range, its rate and its mounting."
    )


def _hang(quiet: Array, fall: Span) -> Span | None:
    """The last second or less of the rest from which the mass is released."""
    earlier = quiet[quiet[:, 1] <= fall.start]
    if not earlier.size or fall.start - earlier[-1, 1] > _LONGEST_RELEASE:
        return None
    start, end = earlier[-1].tolist()
    return Span(max(start, end - 1), end - _SMOOTHING / 2)


def _mean_integral(signal: Signal, span: Span) -> float:
    return float(signal.integral(np.linspace(*span, 64)).mean())
