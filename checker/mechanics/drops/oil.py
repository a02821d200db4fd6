"""A mass dropped on an oil buffer, whose force is ρ·A³·v²/(2·μ²·q²) with q the open orifice area."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import CREEP_SHARE, Drop, History
from checker.mechanics.numerics import gauss_rule, root_between

_HISTORY_POINTS = 300


class OilDrop(Drop, Protocol):
    def mean_until(self, share: float) -> float:
        """Speed lost over time taken, until the speed first falls to `share` of the impact speed or the drop ends."""


def parabolic_drop(design_mass: float, stroke: float, mass: float, speed: float) -> OilDrop:
    """The drop on the law q² ∝ y that stops `design_mass` at 1 g, y being what is left of the stroke h.

    With C = 2M₀/M − 1 and F₀ = M₀v₀²/h, the force is (F₀ − 2M₀g/C)·(y/h)^C + 2M₀g/C.

    >>> drop = parabolic_drop(design_mass=2000, stroke=0.2, mass=2000, speed=(2 * 9.81 * 0.2) ** 0.5)
    >>> round(drop.mean_deceleration, 6), round(drop.peak_deceleration, 6)
    (9.81, 9.81)
    """
    if mass >= 2 * design_mass:
        raise ModelError(
            f"{mass:.5g} kg is at least twice the design mass of {design_mass:.5g} kg, so the force grows without "
            "bound at the end of the stroke. Choose a buffer for a greater mass."
        )
    return _ParabolicDrop(design_mass, stroke, mass, speed)


def orifice_drop(
    plunger_diameter: float,
    oil_density: float,
    discharge_coefficient: float,
    orifices: Sequence[tuple[float, float]],
    stroke: float,
    mass: float,
    speed: float,
) -> OilDrop:
    """The drop on drilled holes, each a (position, diameter) and open until the compression reaches its position.

    >>> round(orifice_drop(0.06, 870, 0.7, [(0.175, 0.002)], stroke=0.175, mass=2200, speed=1.84).end_speed, 4)
    0.103
    """
    resistance = oil_density * (math.pi / 4 * plunger_diameter**2) ** 3 / (2 * discharge_coefficient**2)
    speed_per_area = math.sqrt(mass * GRAVITY / resistance)
    holes = sorted(orifices)
    # Summed from the last hole, so that the small areas at the end are not differences of large ones.
    area, terminal_speeds = 0.0, []
    for _, diameter in reversed(holes):
        area += math.pi / 4 * diameter**2
        terminal_speeds.append(speed_per_area * area)
    stages, start, entry = [], 0.0, speed
    for (position, _), terminal in zip(holes, reversed(terminal_speeds), strict=True):
        end = min(position, stroke)
        if end > start and terminal > 0:
            leaving, time = _advance(entry, terminal, end - start)
            stages.append(_Stage(start, end, terminal, entry, leaving, time))
            start, entry = end, leaving
    if not stages:
        raise ModelError("No orifice is open when the buffer is struck. Give each one's position along the stroke.")
    return _OrificeDrop(mass, stages)


class _ParabolicDrop:
    """Positions are the depth ln(h/y), along which the force relaxes exponentially from its first to its last value."""

    end_speed = return_speed = 0.0

    def __init__(self, design_mass: float, stroke: float, mass: float, speed: float) -> None:
        self.mass, self.impact_speed, self.compression = mass, speed, stroke
        self._rate = (2 * design_mass - mass) / mass
        self._first_force = design_mass * speed**2 / stroke
        self._last_force = 2 * design_mass * GRAVITY / self._rate
        self._time_scale = math.sqrt(design_mass * stroke)
        self.peak_force = max(self._first_force, self._last_force)
        self.peak_deceleration = self.peak_force / mass - GRAVITY

    @cached_property
    def stopping_time(self) -> float:
        return self._time(0.0, math.inf)

    @cached_property
    def duration(self) -> float:
        return self._time_to(CREEP_SHARE)

    @property
    def mean_deceleration(self) -> float:
        return (1 - CREEP_SHARE) * self.impact_speed / self.duration

    def mean_until(self, share: float) -> float:
        return (1 - share) * self.impact_speed / self._time_to(share)

    def time_above(self, level: float) -> float:
        force, first, last = self.mass * (level + GRAVITY), self._first_force, self._last_force
        if force >= self.peak_force:
            return 0.0
        if force <= min(first, last):
            return self.stopping_time
        depth = math.log1p((first - force) / (force - last)) / self._rate
        return self._time(0.0, depth) if first > last else self._time(depth, math.inf)

    def history(self) -> History:
        # Even steps in √y are nearly even in time; the others resolve the first blow on a light mass.
        even = -2 * np.log(np.linspace(1, 0, _HISTORY_POINTS // 2, endpoint=False))
        depths = np.append(np.union1d(even, even / max(self._rate, 1)), math.inf)
        time = np.cumsum([0.0, *map(self._time, depths[:-1].tolist(), depths[1:].tolist())])
        force = np.array([self._force(depth) for depth in depths.tolist()])
        return History.of(self.mass, time, -self.compression * np.expm1(-depths), force)

    def _time_to(self, share: float) -> float:
        slow = share**2 * self._first_force
        deepest = math.log(self.peak_force / slow)
        return self._time(0.0, root_between(lambda depth: math.log(self._force(depth) / slow) - depth, 0.0, deepest))

    def _force(self, depth: float) -> float:
        decay = -self._rate * depth
        return self._first_force * math.exp(decay) - self._last_force * math.expm1(decay)

    def _time(self, start: float, end: float) -> float:
        """√(M₀h)·∫e^(−depth/2)/√F: by quadrature until the force has settled or the rest is negligible."""
        first, last, rate = self._force(start), self._last_force, self._rate
        settled = min(end, start + min((12 + math.log(max(first / last, 1))) / rate, 30))
        # A slow impact starts just after a zero of the force. Squares counted from that zero take out its root.
        lead = min(-math.log1p(-first / last) / rate if first < last else math.inf, 2 / max(rate, 1))
        low = math.sqrt(lead)
        span, total, force = math.sqrt(lead + settled - start) - low, 0.0, self._force
        for node, weight in gauss_rule():
            root = low + span * node
            depth = start + root * root - lead
            total += weight * root * math.sqrt(math.exp(-depth) / force(depth))
        tail = (math.exp(-settled / 2) - math.exp(-end / 2)) / math.sqrt(force(settled))
        return 2 * self._time_scale * (span * total + tail)


class _Stage(NamedTuple):
    """The travel between two holes, in which the speed relaxes towards the terminal one, at which F = mg."""

    start: float
    end: float
    terminal_speed: float
    entry_speed: float
    exit_speed: float
    time: float

    def time_to(self, speed: float) -> float:
        """The time until a speed that lies between those at entry and exit."""
        entry, terminal = self.entry_speed, self.terminal_speed
        if speed == terminal:
            return self.time
        growth = 2 * terminal * (entry - speed) / ((speed - terminal) * (entry + terminal))
        return min(terminal / (2 * GRAVITY) * math.log1p(growth), self.time)


def _advance(speed: float, terminal_speed: float, distance: float) -> tuple[float, float]:
    """The speed after `distance` with the same holes open, and the time that it takes."""
    decay = -2 * GRAVITY * distance / terminal_speed**2
    after = math.sqrt(speed**2 * math.exp(decay) - terminal_speed**2 * math.expm1(decay))
    gain = math.log1p((after - speed) / (speed + terminal_speed))
    return after, distance / terminal_speed + terminal_speed / GRAVITY * gain


class _OrificeDrop:
    return_speed = 0.0

    def __init__(self, mass: float, stages: list[_Stage]) -> None:
        self.mass, self._stages = mass, stages
        self.impact_speed = stages[0].entry_speed
        self.compression, self.end_speed = stages[-1].end, stages[-1].exit_speed
        self.stopping_time = sum(stage.time for stage in stages)
        # Each hole that closes raises the force, so only the last stage can have the peak at its end.
        greatest = max(stage.entry_speed / stage.terminal_speed for stage in stages)
        self.peak_force = mass * GRAVITY * max(greatest, self.end_speed / stages[-1].terminal_speed) ** 2
        self.peak_deceleration = self.peak_force / mass - GRAVITY
        self.duration, final_speed = self._until(CREEP_SHARE * self.impact_speed)
        self.mean_deceleration = (self.impact_speed - final_speed) / self.duration

    def mean_until(self, share: float) -> float:
        time, speed = self._until(share * self.impact_speed)
        return (self.impact_speed - speed) / time

    def time_above(self, level: float) -> float:
        ratio, total = math.sqrt(max(1 + level / GRAVITY, 0)), 0.0
        for stage in self._stages:
            speed = ratio * stage.terminal_speed
            if stage.entry_speed > speed:
                total += stage.time if stage.exit_speed >= speed else stage.time_to(speed)
            elif stage.exit_speed > speed:
                total += stage.time - stage.time_to(speed)
        return total

    def history(self) -> History:
        # The force falls fastest just after a hole has closed.
        shares = (np.linspace(0, 1, max(_HISTORY_POINTS // len(self._stages), 3)) ** 3).tolist()
        rows, elapsed = [], 0.0
        for stage in self._stages:
            for share in shares:
                distance = share * (stage.end - stage.start)
                speed, time = _advance(stage.entry_speed, stage.terminal_speed, distance)
                force = self.mass * GRAVITY * (speed / stage.terminal_speed) ** 2
                rows.append((elapsed + time, stage.start + distance, force))
            elapsed += stage.time
        return History.of(self.mass, *np.array(rows).T).thinned()

    def _until(self, speed: float) -> tuple[float, float]:
        """The time and the speed when the mass first slows to `speed`, or when the drop ends."""
        elapsed = 0.0
        for stage in self._stages:
            if stage.exit_speed <= speed:
                return elapsed + stage.time_to(speed), speed
            elapsed += stage.time
        return elapsed, self.end_speed
