"""When the mass meets the buffer. A soft contact begins under the noise, so the answer is a range."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from checker.mechanics.constants import GRAVITY
from checker.mechanics.numerics import Array
from checker.mechanics.traces.signal import Signal, Span

# Times in s.
_SMOOTHING = 0.005
_BLUR = 0.02
_APPROACH = 0.4
_BASELINE = 0.04
_SHORTEST_BASELINE = 0.015
_JOLT_RISE = 0.002
# Forces on a unit of mass, in m/s².
_RISEN = 0.5 * GRAVITY
_FAINTEST = 0.002 * GRAVITY
_FAINTEST_JOLT = 0.04 * GRAVITY
# A force ∝ xⁿ with n up to 4 begins within this many times the time in which it doubles.
_TOE = 8
# The toes that are tried, xⁿ·exp(b·x): a pad may harden or give way as it is compressed.
_EXPONENTS = np.array([0.5, 0.75, 1, 1.2, 1.4, 1.7, 2, 2.5, 3, 4])
_HARDENINGS = np.array([-1, -0.5, 0, 0.4, 0.8, 1.3])
# Of toes that fit alike, the likelier is the one nearer to the usual n of 1.5.
_USUAL = np.exp(-(np.log(_EXPONENTS / 1.5)[:, None] ** 2 / 0.4 + _HARDENINGS**2)).ravel()
_STARTS, _BINS = 96, 48
# In standard deviations of the noise.
_JOLT = 4.5
# The share of the weight that lies after the latest contact. An early one does no harm, so far less lies before.
_UNLIKELY = 0.01


class Contact(NamedTuple):
    time: float
    """The likeliest, by the trace alone."""
    earliest: float
    latest: float
    soft: bool = False
    """The range is due to the noise, and not just to the sampling."""

    @classmethod
    def sharp(cls, time: float, step: float) -> Contact:
        return cls(time, time - step / 2, time + step / 2)


def find_contact(signal: Signal, approach: Span, speed: float) -> Contact:
    """Where the reading leaves the level of the approach for good."""
    time, value = signal.samples(
        Span(max(approach.start, approach.end - _APPROACH), approach.end + _BLUR + signal.step)
    )
    smooth = signal.averaged(time, _SMOOTHING)
    floor = float(np.quantile(smooth[time <= max(approach.end, time[0])], 0.25))
    # Counted back from the end of the approach, so that neither noise nor ringing is taken for the onset.
    above = np.flatnonzero((smooth > floor + _RISEN) & (time >= approach.end - _BLUR / 2))
    risen = int(above[0]) if above.size else len(time) - 1
    half = int(np.flatnonzero(smooth[: risen + 1] <= floor + _RISEN / 2).max(initial=0))
    first = max(time[risen] - _TOE * (time[risen] - time[half] + signal.step), time[0] + _SHORTEST_BASELINE)
    baseline = Span(max(first - _BASELINE, time[0]), first)
    free = Span(time[0], max(first, (time[0] + time[half]) / 2))
    noise = signal.scatter(free)

    searched = slice(int(time.searchsorted(baseline.start)), int(time.searchsorted(time[risen] + _SMOOTHING)) + 1)
    level = float(signal.samples(baseline)[1].mean()) if baseline.length > signal.step else float(value[0])
    faintest = max(3 * noise, _FAINTEST_JOLT)
    last_free = searched.start + int(np.cumsum(value[searched] - level - faintest).argmin())
    seen = float(time[last_free : last_free + 2].mean())
    if risen - last_free <= 2 or first >= time[risen] - 2 * signal.step:
        return Contact.sharp(seen, signal.step)
    return _soft_contact(signal, Span(time[0], time[risen]), first, speed, noise)


def _soft_contact(signal: Signal, rise: Span, first: float, speed: float, noise: float) -> Contact:
    """Weighs every toe that starts from `first` on by how well it fits the rise."""
    time, value = signal.samples(Span(max(rise.start, first - max(2 * _BASELINE, rise.end - first)), rise.end))
    value = value - _drift(signal, Span(rise.start, first), noise) * time
    value -= value.mean()
    free = int(time.searchsorted(first))
    edges = np.unique(np.append(np.linspace(0, free, 5), np.linspace(free, len(time), _BINS)).astype(int))
    counts = np.diff(edges)
    middles, means = (np.add.reduceat(column, edges[:-1]) / counts for column in (time, value))
    starts = np.linspace(first, middles[-2], _STARTS)
    toes = _toes(middles, starts, speed)
    toes -= (toes @ counts)[..., None] / len(time)
    overlap = toes @ (counts * means)
    scales = overlap / (toes**2 @ counts)
    misfits = counts @ means**2 - scales * overlap
    best = np.unravel_index(misfits.argmin(), misfits.shape)
    # What the best toe leaves over is noise too, and no toe fits a real pad more closely than the faintest force.
    variance = max(noise**2, misfits[best] / max(len(counts) - 5, 1)) + counts[-1] * _FAINTEST**2
    weights = _USUAL @ np.exp((misfits[best] - misfits) / (2 * variance))
    share = np.cumsum(weights) / weights.sum()
    slack = max(starts[1] - starts[0], signal.step) / 2
    earliest, likeliest, latest = starts[share.searchsorted([_UNLIKELY**3, 0.5, 1 - _UNLIKELY])].tolist()
    earliest, latest = earliest - slack, latest + slack

    # A jolt sets the mass ringing, and so shows the contact at once, however softly it goes on.
    fitted = scales[best] * toes[best]
    jolt = _first_jolt(time, value - np.interp(time, middles, fitted), noise)
    if jolt and earliest - _JOLT_RISE <= jolt <= max(
        latest + _SMOOTHING, middles[fitted <= fitted[0] + _FAINTEST_JOLT][-1]
    ):
        return Contact(jolt - signal.step / 2, jolt - signal.step - _JOLT_RISE, jolt, soft=True)
    return Contact(likeliest, earliest, latest, soft=True)


def _toes(time: Array, starts: Array, speed: float) -> Array:
    """The force of each shape, from each start, at each time."""
    since = np.maximum(time - starts[:, None], 0)
    travel = since * (speed + GRAVITY * since / 2)
    travel /= travel[:, -1:]
    toes: Array = travel ** _EXPONENTS[:, None, None, None] * np.exp(_HARDENINGS[:, None, None] * travel)
    return toes.reshape(-1, *travel.shape)


def _first_jolt(time: Array, left: Array, noise: float) -> float | None:
    """The first of two samples, close together, that the toe does not explain."""
    jolts = time[np.abs(left) > max(_JOLT * noise, _FAINTEST_JOLT)]
    paired = jolts[:-1][np.diff(jolts) <= 2 * _SMOOTHING]
    return float(paired[0]) if paired.size and paired[0] - time[0] > _SHORTEST_BASELINE else None


def _drift(signal: Signal, fall: Span, noise: float) -> float:
    """Air and guides retard the fall more as it quickens, and that slope is no contact."""
    third = min(fall.length / 3, _BASELINE)
    if third < _SHORTEST_BASELINE:
        return 0.0
    early, late = (signal.mean(Span(fall.end - k * third, fall.end - (k - 1) * third)) for k in (3, 1))
    return (late - early) / (2 * third) if late - early > _JOLT * noise * math.sqrt(2 * signal.step / third) else 0.0
