"""A mass dropped on a polyurethane buffer or a spring.

Going down, v²/2 = v₀²/2 + g·x − E(x)/m with E = ∫F dx. Coming back, the force is F(x)·(E(x)/E_max)^(λ/(1−λ)), which
starts at the force of the standstill and returns 1 − λ of the energy.
"""

from __future__ import annotations

import math
from functools import cached_property

from checker.errors import ModelError
from checker.lazy import np
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.characteristic import Law, Polyline, PowerLaw
from checker.mechanics.drops.drop import Drop, History
from checker.mechanics.drops.travel import PowerTravel, TabulatedTravel, tabulate_descent, tabulate_rebound
from checker.mechanics.numerics import root_between

# A shade wider than the rules' rounding allowance, so that a capacity which passes never bottoms out here.
_ROUNDING = 1.001e-9


def elastic_drop(law: Law, stroke: float, mass: float, speed: float, energy_loss: float | None) -> Drop:
    """The drop of `mass` at `speed`. With no `energy_loss` the rebound is unknown; a steel spring has 0.

    >>> drop = elastic_drop(PowerLaw(20e3, 0.2, 1), stroke=0.2, mass=500, speed=1, energy_loss=0)
    >>> round(drop.compression, 4), round(drop.return_speed, 3)
    (0.1351, 1.217)
    """
    if energy_loss is not None and not 0 <= energy_loss < 1:
        raise ModelError(f"An energy loss of {energy_loss:.3g} is impossible: it lies from 0 to below 1.")
    return _ElasticDrop(law, stroke, mass, speed, energy_loss)


def speed_peak_compression(law: PowerLaw, mass: float) -> float:
    """x₂ = (mg/c)^(1/n), where the force has grown to the weight and the mass is at its fastest."""
    return law.compression_at(mass * GRAVITY)


def speed_return_compression(law: PowerLaw, mass: float) -> float:
    """x₃ = ((n + 1)·mg/c)^(1/n), where the mass is back at its impact speed."""
    return law.compression_at((law.exponent + 1) * mass * GRAVITY)


class _ElasticDrop:
    def __init__(self, law: Law, stroke: float, mass: float, speed: float, energy_loss: float | None) -> None:
        self._law, self._energy_loss = law, energy_loss
        self.mass, self.impact_speed = mass, speed
        supplied, capacity = mass * (speed**2 / 2 + GRAVITY * stroke), law.energy_at(stroke)
        if isinstance(law, PowerLaw):
            standstill = _power_standstill(law, mass, speed) if capacity > supplied else math.inf
        else:
            standstill = _polyline_standstill(law, mass, speed)
        stops = standstill <= stroke or capacity >= supplied * (1 - _ROUNDING)
        self.compression = min(standstill, stroke)
        self.end_speed = 0.0 if stops else math.sqrt(2 * (supplied - capacity) / mass)
        self.peak_force = law.force_at(self.compression)
        if isinstance(law, Polyline):
            self.peak_force = float(law.force.max(where=law.displacement < self.compression, initial=self.peak_force))
        self.peak_deceleration = self.peak_force / mass - GRAVITY

    @property
    def stopping_time(self) -> float:
        return self._descent.time

    @property
    def duration(self) -> float | None:
        rebound = self._rebound
        return self._descent.time + rebound.time if rebound else None

    @property
    def mean_deceleration(self) -> float | None:
        rebound = self._rebound
        return (self.impact_speed + rebound.final_speed) / (self._descent.time + rebound.time) if rebound else None

    @property
    def return_speed(self) -> float | None:
        rebound = self._rebound
        return rebound.highest_speed if rebound else None

    def time_above(self, level: float) -> float | None:
        rebound, force = self._rebound, self.mass * (level + GRAVITY)
        if rebound is None:
            return None
        return self._descent.time_above(force) + rebound.time_above(force) if force < self.peak_force else 0.0

    def history(self) -> History:
        down = tabulate_descent(self._law, self.mass, self.impact_speed, self.compression)
        time, compression, force = down.times(), down.compression, down.force
        if self._energy_loss is not None and not self.end_speed:
            up = tabulate_rebound(self._law, self.mass, self.compression, self._energy_loss)
            time = np.append(time, time[-1] + up.times()[1:])
            compression, force = np.append(compression, up.compression[1:]), np.append(force, up.force[1:])
        return History.of(self.mass, time, compression, force).thinned()

    @cached_property
    def _descent(self) -> PowerTravel | TabulatedTravel:
        if isinstance(self._law, PowerLaw) and not self.end_speed:
            # The way down takes as long as a rebound without loss would.
            return PowerTravel(self._law, self.mass, self.compression, 0.0)
        return tabulate_descent(self._law, self.mass, self.impact_speed, self.compression)

    @cached_property
    def _rebound(self) -> PowerTravel | TabulatedTravel | None:
        if self.end_speed:
            raise ModelError(
                f"The buffer uses up its stroke with {self.mass:.5g} kg still moving at {self.end_speed:.3g} m/s. "
                "The blow that follows cannot be computed: choose a stiffer or longer buffer."
            )
        if self._energy_loss is None:
            return None
        if isinstance(self._law, PowerLaw):
            return PowerTravel(self._law, self.mass, self.compression, self._energy_loss)
        return tabulate_rebound(self._law, self.mass, self.compression, self._energy_loss)


def _power_standstill(law: PowerLaw, mass: float, speed: float) -> float:
    """Solves E(x) = m·(v₀²/2 + g·x) in logarithms, in which both sides are nearly straight."""
    power, fall = law.exponent + 1, speed**2 / (2 * GRAVITY * law.stroke)
    strength = math.log(law.force / (power * mass * GRAVITY))

    def excess(log_share: float) -> float:
        return strength + power * log_share - math.log(fall + math.exp(log_share))

    def bound(factor: float) -> float:
        """Where the stored energy is `factor` times the greater of the kinetic and the potential one."""
        shortfall = math.log(factor) - strength
        return max(shortfall / law.exponent, (shortfall + math.log(fall)) / power if fall else -math.inf)

    return law.stroke * math.exp(root_between(excess, bound(1), bound(2)))


def _polyline_standstill(law: Polyline, mass: float, speed: float) -> float:
    """The first zero of the kinetic energy, which is a parabola along each line; infinity if there is none."""
    weight = mass * GRAVITY
    kinetic = mass * speed**2 / 2 + weight * law.displacement - law.energy
    retarding = law.force[:-1] - weight
    discriminant = retarding**2 + 2 * law.slope * kinetic[:-1]
    # Where the force falls through the weight, the mass can stop between two points that it could each reach.
    stops = (kinetic[1:] <= 0) | ((retarding > 0) & (law.force[1:] < weight) & (discriminant >= 0))
    line = int(stops.argmax())
    if not stops[line]:
        return math.inf
    root = math.sqrt(max(discriminant[line], 0))
    if retarding[line] > 0:
        return float(law.displacement[line] + 2 * kinetic[line] / (retarding[line] + root))
    return float(law.displacement[line] + (root - retarding[line]) / law.slope[line])
