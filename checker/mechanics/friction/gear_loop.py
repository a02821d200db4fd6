"""The measures of an absorber's force-travel loop, whether it was calculated or measured."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import atan2, sqrt

import numpy as np

from checker.errors import ModelError
from checker.mechanics.cycles import Branch, Cycle, Samples
from checker.mechanics.leaps import unsampled_return

# The share of the capacity that small loops inside a measured branch may hold.
_MOST_RETRACED = 0.02
# The last part of an unloading, as a share of the stroke, in which its final force is looked for.
_TAIL = 0.1
# The share of the peak force under which an unloading counts as finished.
_RELEASED = 0.05
# A force that only touches a limit, to within rounding, has not passed it.
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, slots=True)
class Stop:
    """How an absorber brings a mass to rest: its greatest force, its travel and the time that it takes."""

    force: float
    travel: float
    duration: float


@dataclass(frozen=True, slots=True)
class LinearLoop:
    """P = k·(f₀ + f), with one stiffness to close and another to open.

    >>> loop = LinearLoop(loading_stiffness=4, unloading_stiffness=1, preload_deflection=1, stroke=2)
    >>> loop.max_force, loop.capacity, loop.absorption, loop.energy_until(8)
    (12, 16.0, 0.75, 6.0)
    """

    loading_stiffness: float
    unloading_stiffness: float
    """Zero or less for a gear that stays shut, which returns nothing."""
    preload_deflection: float
    stroke: float

    @property
    def max_force(self) -> float:
        return self.loading_stiffness * (self.preload_deflection + self.stroke)

    @property
    def capacity(self) -> float:
        return self._energy(self.stroke)

    @property
    def absorption(self) -> float:
        return 1 - max(self.unloading_stiffness, 0) / self.loading_stiffness

    @property
    def cycle(self) -> Cycle:
        travel = np.array([0, self.stroke])
        closing = self.loading_stiffness * (self.preload_deflection + travel)
        opening = closing[::-1] * (1 - self.absorption)
        return Cycle(Branch(travel, closing), Branch(travel[[1, 1, 0]], np.append(closing[-1], opening)))

    def energy_until(self, force: float) -> float:
        """The energy taken before the force first passes `force`."""
        return self._energy(min(max(force / self.loading_stiffness - self.preload_deflection, 0), self.stroke))

    def stop(self, energy: float, speed: float) -> Stop:
        """Stopping a mass that brings `energy` at `speed`: part of a harmonic swing about the unloaded length."""
        _must_hold(energy, self.capacity)
        swing = sqrt(2 * energy / self.loading_stiffness)
        amplitude = sqrt(self.preload_deflection**2 + swing**2)
        duration = atan2(swing, self.preload_deflection) * swing / speed
        return Stop(self.loading_stiffness * amplitude, amplitude - self.preload_deflection, duration)

    def _energy(self, travel: float) -> float:
        return self.loading_stiffness * travel * (self.preload_deflection + travel / 2)


@dataclass(frozen=True, eq=False)
class MeasuredLoop:
    """One measured cycle, with straight lines between its samples."""

    cycle: Cycle

    @property
    def stroke(self) -> float:
        return self.cycle.stroke

    @property
    def max_force(self) -> float:
        return self.cycle.max_force

    @cached_property
    def _work(self) -> Samples:
        """The energy taken up to each sample of the loading."""
        x, f = self.cycle.loading.displacement, self.cycle.loading.force
        work = np.concatenate(([0.0], np.cumsum(np.diff(x) * (f[1:] + f[:-1]) / 2)))
        if work[-1] <= 0:
            raise ModelError("The loading takes no energy. Check that the curve's columns are displacement and force.")
        if work[-1] > np.trapezoid(f, np.maximum.accumulate(x)) + _MOST_RETRACED * work[-1]:
            raise ModelError("The loading doubles back, so that work is counted twice. Give one plain compression.")
        return work

    @property
    def capacity(self) -> float:
        return float(self._work[-1])

    @property
    def final_force(self) -> float:
        """The force that the unloading comes back to."""
        x, f = self.cycle.unloading.displacement, self.cycle.unloading.force
        return float(f[x <= x[-1] + _TAIL * self.stroke].min())

    @property
    def released(self) -> bool:
        return self.final_force * _ROUNDING < _RELEASED * self.max_force

    @cached_property
    def absorption(self) -> float:
        """The share of the capacity that the recorded unloading does not give back. A pull counts as no force."""
        x, f = self.cycle.unloading.displacement, self.cycle.unloading.force.clip(0)
        returned = -float(np.trapezoid(f, x))
        if returned < -np.trapezoid(f, np.minimum.accumulate(x)) - _MOST_RETRACED * self.capacity:
            raise ModelError("The unloading doubles back, which hides returned energy. Give one plain release.")
        return 1 - max(returned, 0) / self.capacity

    @property
    def unrecorded_return(self) -> float:
        """What more the unloading would return if, wherever its record breaks off, it kept its last force."""
        x, f = self.cycle.unloading.displacement, self.cycle.unloading.force.clip(0)
        return float(max(x[-1], 0) * f[-1]) + unsampled_return(self.cycle.loading.displacement, x, f)

    def energy_until(self, force: float) -> float:
        """The energy taken before the force first passes `force`."""
        x, f = self.cycle.loading.displacement, self.cycle.loading.force
        over = f > force * _ROUNDING
        if not over.any():
            return self.capacity
        last = int(over.argmax()) - 1
        if last < 0:
            return 0.0
        share = max(force - f[last], 0) / (f[last + 1] - f[last])
        return float(self._work[last] + share * (x[last + 1] - x[last]) * (f[last] + force) / 2)

    def stop(self, energy: float, speed: float) -> Stop:
        """Stopping a mass that brings `energy` at `speed`, on the assumption that the curve holds at that speed."""
        _must_hold(energy, self.capacity)
        energy = min(energy, self.capacity)
        x, f = self.cycle.loading.displacement, self.cycle.loading.force
        end = int((self._work >= energy).argmax())
        rest = energy - self._work[end - 1]
        slope = (f[end] - f[end - 1]) / (x[end] - x[end - 1])
        force = sqrt(max(f[end - 1] ** 2 + 2 * slope * rest, 0))
        travel = float(x[end - 1] + 2 * rest / (f[end - 1] + force))

        # The steps shorten towards the end, where the speed falls fastest.
        steps = travel * np.sin(np.linspace(0, np.pi / 2, 400))
        forces = np.interp(steps, np.maximum.accumulate(x[: end + 1]), f[: end + 1]).clip(0)
        work = np.concatenate(([0.0], np.cumsum(np.diff(steps) * (forces[1:] + forces[:-1]))))
        if work[-1] <= work[-2]:
            raise ModelError("The curve is too erratic where the impact ends to give its duration.")
        speeds = speed * np.sqrt(1 - work / work[-1])
        duration = float(np.sum(2 * np.diff(steps) / (speeds[1:] + speeds[:-1])))
        return Stop(max(force, float(f[:end].max())), travel, duration)


def _must_hold(energy: float, capacity: float) -> None:
    if energy > capacity * _ROUNDING:
        raise ModelError("The gear goes solid in this impact, so the force is the wagon frame's and is not known.")


def impact_energy(mass: float, struck_mass: float, speed: float, gears: int) -> float:
    """Each gear's share of the energy of two wagons that meet at `speed`: ½·m₁m₂/(m₁ + m₂)·v²/gears.

    >>> impact_energy(80e3, 80e3, 2, gears=2)
    40000.0
    """
    return mass * struck_mass / (mass + struck_mass) * speed**2 / 2 / gears


def closing_speed(speed: float, gears: int) -> float:
    """How fast one gear starts to close. Unless there is only one, they meet in pairs, which halves the speed.

    >>> closing_speed(3, 1), closing_speed(3, 2), closing_speed(3, 4)
    (3.0, 1.5, 1.5)
    """
    return speed / min(gears, 2)
