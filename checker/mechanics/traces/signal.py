"""A sampled acceleration: its integral, its stretches, its filter, and the faults of its recording."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.errors import ModelError
from checker.mechanics.numerics import Array

_LEAST_RATE = 100.0
_CLOCK_ERROR = 1.001
_JITTER = 1.5
_LEAST_SAMPLES = 10
_FINEST_SURVEY = 0.0025
LOWEST_FILTER = 20.0
_FILTER_ORDER = 2
_BLOCK = 0.01
# Each of two passes needs a cut-off this much higher for both together to halve the power at the one that is asked for.
_TWO_PASSES = (math.sqrt(2) - 1) ** (-0.5 / _FILTER_ORDER)


class Span(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


@dataclass(frozen=True, eq=False)
class Signal:
    """Samples joined by straight lines. Scale and shift are kept apart, so that trying another costs nothing."""

    time: Array
    reading: Array
    area: Array
    """The integral of the reading from the first sample."""
    step: float
    scale: float = 1.0
    shift: float = 0.0

    @property
    def span(self) -> Span:
        return Span(float(self.time[0]), float(self.time[-1]))

    def less(self, offset: float) -> Signal:
        return replace(self, shift=self.shift - offset)

    def indices(self, span: Span) -> slice:
        return slice(int(self.time.searchsorted(span.start)), int(self.time.searchsorted(span.end, "right")))

    def samples(self, span: Span) -> tuple[Array, Array]:
        within = self.indices(span)
        return self.time[within], self.scale * self.reading[within] + self.shift

    def integral(self, time: Array) -> Array:
        since: Array = time - self.time[0]
        return self.scale * np.interp(time, self.time, self.area) + self.shift * since

    def mean(self, span: Span) -> float:
        return float(np.diff(self.integral(np.array(span)))[0]) / span.length

    def averaged(self, time: Array, width: float) -> Array:
        """The mean over `width` around each time."""
        start, end = np.maximum(time - width / 2, self.time[0]), np.minimum(time + width / 2, self.time[-1])
        means: Array = (self.integral(end) - self.integral(start)) / (end - start)
        return means

    def survey(self, width: float) -> tuple[Array, Array]:
        """The running mean of the whole record, at no more points than it takes to find its parts."""
        time = self.time[:: max(int(_FINEST_SURVEY / self.step), 1)]
        return time, self.averaged(time, width)

    def noise(self, span: Span) -> float:
        """The standard deviation of the samples about a straight line, from their differences."""
        steps = np.diff(self.reading[self.indices(span)])
        return float(np.abs(steps - steps.mean()).mean()) * math.sqrt(math.pi) / 2 if steps.size else 0.0

    def scatter(self, span: Span) -> float:
        """The same, or more where neighbouring samples err alike, from the differences over a few milliseconds."""
        values, lag = self.reading[self.indices(span)], max(round(_BLOCK / 2 / self.step), 1)
        steps = values[lag:] - values[:-lag]
        far = float(np.abs(steps - steps.mean()).mean()) * math.sqrt(math.pi) / 2 if steps.size > 3 * lag else 0.0
        return max(self.noise(span), far)

    def slow_noise(self, span: Span) -> float:
        """That of white noise whose integral would drift as far as this one's."""
        blocks = int(span.length / _BLOCK)
        if blocks < _LEAST_SAMPLES or self.step > _BLOCK / 2:
            return self.noise(span)
        steps = np.diff(self.integral(span.start + _BLOCK * np.arange(blocks + 1)), 2)
        return max(self.noise(span), float(np.abs(steps).mean()) * math.sqrt(math.pi / (_BLOCK * self.step)) / 2)


def read_signal(time: Sequence[float] | Array, reading: Sequence[float] | Array) -> Signal:
    """The samples as a signal, if they are close enough together to support a verdict."""
    times, values = np.ascontiguousarray(time, dtype=float), np.ascontiguousarray(reading, dtype=float)
    if times.ndim != 1 or times.shape != values.shape or len(times) < _LEAST_SAMPLES:
        raise ModelError(f"A trace needs at least {_LEAST_SAMPLES} samples, each with a time and an acceleration.")
    if not (np.isfinite(times).all() and np.isfinite(values).all()):
        raise ModelError("The trace holds a value that is not a finite number.")
    steps = np.diff(times)
    if steps.min() <= 0:
        sample = int((steps <= 0).argmax()) + 1
        raise ModelError(
            f"The trace's time does not increase at sample {sample + 1} ({times[sample]:.6g} s). "
            "Export one drop, in order, with enough decimals in the time."
        )
    step = float(times[-1] - times[0]) / len(steps)
    widest = int(steps.argmax())
    if steps[widest] > _CLOCK_ERROR / _LEAST_RATE and steps[widest] > _JITTER * np.median(steps):
        raise ModelError(
            f"The trace has a gap of {steps[widest] * 1e3:.3g} ms after {times[widest]:.6g} s, and needs "
            f"{_LEAST_RATE:.0f} Hz throughout. Cut the gap off if it lies outside the drop, or record the test again."
        )
    if step > _CLOCK_ERROR / _LEAST_RATE:
        raise ModelError(
            f"The trace is sampled at {1 / step:.3g} Hz, and needs at least {_LEAST_RATE:.0f} Hz. "
            "Check the unit of its time, or record the test again."
        )
    return Signal(times, values, running_integral(times, values), step)


def running_integral(time: Array, value: Array) -> Array:
    return np.append(0.0, np.cumsum(np.diff(time) * (value[1:] + value[:-1]) / 2))


def stretches(time: Array, holds: NDArray[np.bool_], shortest: float = 0.0) -> Array:
    """A row of first and last time for each run of points at which a condition holds.

    >>> stretches(np.arange(6.0), np.array([True, True, False, True, False, True]), shortest=1).tolist()
    [[0.0, 1.0]]
    """
    edges = np.flatnonzero(np.diff(holds, prepend=False, append=False)).reshape(-1, 2)
    spans: Array = time[edges - (0, 1)]
    return spans[spans[:, 1] - spans[:, 0] >= shortest]


def low_pass(time: Array, value: Array, frequency: float) -> Array:
    """A Butterworth filter run forwards and backwards, which moves nothing in time."""
    from scipy.signal import butter, sosfiltfilt

    even, step = np.linspace(time[0], time[-1], len(time), retstep=True)
    if not LOWEST_FILTER <= frequency < 0.5 / step / _CLOCK_ERROR:
        raise ModelError(
            f"A filter of {frequency:.4g} Hz does not suit this trace. Give one from {LOWEST_FILTER:.0f} Hz, below "
            f"which it would flatten the blow, to under half the sample rate ({0.5 / step:.4g} Hz), or none."
        )
    each_pass = math.atan(_TWO_PASSES * math.tan(math.pi * frequency * step)) / (math.pi * step)
    sections = butter(_FILTER_ORDER, each_pass, fs=1 / step, output="sos")
    padding = min(round(3 / (frequency * step)), len(time) - 1)
    return np.interp(time, even, sosfiltfilt(sections, np.interp(even, time, value), padtype="even", padlen=padding))
