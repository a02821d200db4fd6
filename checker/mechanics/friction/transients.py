"""The response of a linear system to a straight-line load, and searches along it that cannot step over an event."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.errors import ModelError


class Signal(NamedTuple):
    """offset + slope·t + Σ Re(amplitude·exp(rate·t)). No rate has a positive real part.

    >>> round(Signal(1, 0, [-1], [1j]).at(math.pi), 9)
    2.0
    """

    offset: float
    slope: float
    amplitudes: Sequence[complex]
    rates: Sequence[complex]

    def at(self, time: float) -> float:
        value = self.offset + self.slope * time
        for amplitude, rate in zip(self.amplitudes, self.rates, strict=True):
            value += (amplitude * cmath.exp(rate * time)).real
        return value

    def derivative(self) -> Signal:
        return Signal(self.slope, 0.0, [a * r for a, r in zip(self.amplitudes, self.rates, strict=True)], self.rates)


@dataclass
class Search:
    """Searches that share a budget of `steps`. When it runs out they raise ModelError with the text `exhausted`."""

    steps: int
    exhausted: str

    def first_past(
        self, signal: Signal, sign: int, level: float, start: float, end: float, tolerance: float
    ) -> float | None:
        """When sign·signal first passes `level`, by one to two times `tolerance`; None if it does not before `end`.

        Each step is as long as a bound on the curvature, or on the whole swing, proves safe.

        >>> round(Search(100, "").first_past(Signal(1, 0, [-1], [1j]), 1, 1.5, 0, math.inf, 1e-9), 6)
        2.094395
        """
        offset, slope = level + 2 * tolerance - sign * signal.offset, -sign * signal.slope
        time = start
        while time < end:
            self.steps -= 1
            if self.steps < 0:
                raise ModelError(self.exhausted)
            gap = least_gap = offset + slope * time
            opening, curvature = slope, 0.0
            for amplitude, rate in zip(signal.amplitudes, signal.rates, strict=True):
                term = sign * amplitude * cmath.exp(rate * time)
                gap -= term.real
                opening -= (term * rate).real
                curvature += abs(term * rate * rate)
                least_gap -= abs(term) if rate.imag else max(term.real, 0.0)
            if gap <= tolerance:
                return time
            if least_gap > 0 and slope >= 0:
                return None
            closing = math.sqrt(opening * opening + 2 * curvature * gap) - opening
            step = 2 * gap / closing if closing > 0 else math.inf
            if least_gap > 0:
                step = max(step, least_gap / -slope)
            if time + step == time:
                return time
            time += step
        return None

    def greatest(self, signal: Signal, end: float, known: float, tolerance: float) -> float:
        """The greater of `known` and the peak of |signal| up to `end`, to within twice `tolerance`.

        >>> round(Search(100, "").greatest(Signal(-1, 0, [1], [1j]), 5, 0, 1e-9), 6)
        2.0
        """
        swing = sum(map(abs, signal.amplitudes))
        drift = signal.slope * end if signal.slope else 0.0
        for sign in (1, -1):
            if sign * signal.offset + max(sign * drift, 0.0) + swing <= known:
                continue
            time = self.first_past(signal, sign, known, 0.0, end, tolerance)
            while time is not None:
                crest = self.first_past(signal.derivative(), -sign, 0.0, time, end, tolerance)
                if crest is None:
                    known = max(known, sign * (signal.at(end) if end < math.inf else signal.offset))
                    break
                known = max(known, sign * signal.at(crest))
                time = self.first_past(signal, sign, known, crest, end, tolerance)
        return known
