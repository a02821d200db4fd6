"""The time that a mass takes on one way of an elastic drop, down or up: ∫dx/v, where v may be zero at the ends."""

from __future__ import annotations

import math
from functools import cache

from checker.lazy import np
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.characteristic import Compression, Law, Polyline, PowerLaw
from checker.mechanics.numerics import Array, gauss_rule, root_between


class PowerTravel:
    """The rebound on a power law, whose force is again a power law, of exponent (n + 1)/(1 − λ) − 1.

    Positions are the rise from the standstill, as a share of the greatest compression.
    """

    def __init__(self, law: PowerLaw, mass: float, compression: float, energy_loss: float) -> None:
        self._compression, self._peak_force = compression, law.force_at(compression)
        self._weight = mass * GRAVITY
        self._power = (law.exponent + 1) / (1 - energy_loss)
        self._returned = self._peak_force / (self._power * self._weight)
        """The height to which the returned energy could lift the mass."""
        if self._returned >= 1:
            self._apex, self._end = self._returned, 1.0
        else:
            self._apex = self._end = root_between(self._head, self._rise_at(self._weight), self._returned)
        self.final_speed = self._speed(self._apex - self._end)
        self.time = self._time_to(self._end)

    @property
    def highest_speed(self) -> float:
        return self._speed(self._head(self._rise_at(self._weight)))

    def time_above(self, force: float) -> float:
        return self._time_to(min(self._rise_at(force), self._end))

    def _rise_at(self, force: float) -> float:
        return -math.expm1(math.log(force / self._peak_force) / (self._power - 1)) if force > 0 else 1.0

    def _head(self, rise: float) -> float:
        """v²/2g, on the scale of the rise."""
        return self._returned * (-math.expm1(self._power * math.log1p(-rise)) if rise < 1 else 1.0) - rise

    def _speed(self, head: float) -> float:
        return math.sqrt(2 * GRAVITY * self._compression * head)

    def _time_to(self, rise: float) -> float:
        """With rise = apex·sin²θ the integrand is smooth at both turning points, even one just past lift-off."""
        if rise <= 0:
            return 0.0
        apex, head, total = self._apex, self._head, 0.0
        angle = math.asin(math.sqrt(rise / apex))
        for node, weight in gauss_rule():
            height = apex * math.sin(angle * node) ** 2
            total += weight * math.sqrt(height * (apex - height) / head(height))
        return angle * total * math.sqrt(2 * self._compression / GRAVITY)


class TabulatedTravel:
    """One way on any law: exact speeds at close points, and a harmonic motion from each to the next."""

    def __init__(self, mass: float, compression: Array, force: Array, speed_squared: Array) -> None:
        self.compression, self.force = compression, force
        self._speed = np.sqrt(np.maximum(speed_squared, 1e-30))
        speeds = self._speed[1:] + self._speed[:-1]
        half = (compression[1:] - compression[:-1]) / speeds
        # A step takes 2·atan(ω·half)/ω. This Padé form in (ω·half)² also holds where the force falls.
        bend = (force[1:] - force[:-1]) * half / (mass * speeds)
        self._steps = np.abs(half) * (30 + 8 * bend) / (15 + 9 * np.maximum(bend, -1))
        self.time = float(self._steps.sum())
        self.final_speed = float(self._speed[-1])

    @property
    def highest_speed(self) -> float:
        return float(self._speed.max())

    def times(self) -> Array:
        return np.append(0.0, self._steps.cumsum())

    def time_above(self, force: float) -> float:
        above = self.force > force
        total = self._steps @ above[:-1]
        for step in (above[1:] != above[:-1]).nonzero()[0].tolist():
            (before, after), (start, end) = self.force[step : step + 2].tolist(), self._speed[step : step + 2].tolist()
            share = (force - before) / (after - before)
            crossing = math.sqrt(start**2 + share * (end**2 - start**2))
            rest = self._steps[step] * (1 - share) * (start + end) / (crossing + end)
            total += rest if after > before else -rest
        return float(total)


def tabulate_descent(law: Law, mass: float, speed: float, compression: float) -> TabulatedTravel:
    points = _points(law, 0.0, compression)
    speed_squared = speed**2 + 2 * GRAVITY * points - 2 / mass * law.energy_at(points)
    return TabulatedTravel(mass, points, law.force_at(points), speed_squared)


def tabulate_rebound(law: Law, mass: float, compression: float, energy_loss: float) -> TabulatedTravel:
    """From the standstill to lift-off or the top of the rebound, whichever is first."""
    stored, kept = law.energy_at(compression), 1 - energy_loss

    def speed_squared(point: Compression, share: Compression) -> Compression:
        squared: Compression = 2 * kept * stored / mass * (1 - share ** (1 / kept)) - 2 * GRAVITY * (
            compression - point
        )
        return squared

    def mean_acceleration(point: float) -> float:
        """Zero at the top of the rebound but, unlike the speed, not at the standstill."""
        if point == compression:
            return law.force_at(point) / mass - GRAVITY
        return speed_squared(point, law.energy_at(point) / stored) / (2 * (compression - point))

    points = _points(law, 0.0, compression)[::-1]
    share = law.energy_at(points) / stored
    squared = speed_squared(points, share)
    # The margin keeps rounding beside the standstill from being taken for the top.
    out_of_reach = squared < -1e-12 * stored / mass
    if first := int(out_of_reach.argmax()):
        top = root_between(mean_acceleration, float(points[first - 1]), float(points[first]))
        points = _points(law, top, compression)[::-1]
        share = law.energy_at(points) / stored
        squared = speed_squared(points, share)
        squared[-1] = 0
    return TabulatedTravel(mass, points, law.force_at(points) * share ** (energy_loss / kept), squared)


@cache
def _mesh() -> Array:
    """Close together at both ends, as equal steps of time are in a harmonic motion."""
    return np.sin(np.linspace(0, math.pi / 2, 193)) ** 2


def _points(law: Law, start: float, end: float) -> Array:
    points: Array = start + (end - start) * _mesh()
    points[-1] = end
    if isinstance(law, Polyline):
        # A corner within rounding of a turning point would make a step with no speed at either end.
        margin = 1e-9 * (end - start)
        first, last = law.displacement.searchsorted((start + margin, end - margin))
        points = np.concatenate((points, law.displacement[first:last]))
        points.sort(kind="stable")
    return points
