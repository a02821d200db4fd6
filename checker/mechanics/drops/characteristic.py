"""The force of an elastic buffer against its compression."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from checker.errors import ModelError
from checker.lazy import np
from checker.mechanics.cycles import split_cycles
from checker.mechanics.numerics import Array

Compression = TypeVar("Compression", float, Array)

_ROUNDING = 1e-9
# The exponent of the steepest power law from (0, 0) on which a curve's first point is believed to lie.
_STEEPEST_START = 4.5
_MOST_UNRECORDED = 0.05
# Outside these, what follows the peak is no unloading: a line that closes the plot, or a machine that lets go.
_LEAST_LOSS, _MOST_LOSS = -0.02, 0.95


@dataclass(frozen=True)
class PowerLaw:
    """F = force·(x/stroke)ⁿ.

    >>> law = PowerLaw(force=8000, stroke=0.2, exponent=3)
    >>> law.force_at(0.1), law.energy_at(0.2)
    (1000.0, 400.0)
    """

    force: float
    stroke: float
    exponent: float

    def force_at(self, compression: Compression) -> Compression:
        force: Compression = self.force * (compression / self.stroke) ** self.exponent
        return force

    def energy_at(self, compression: Compression) -> Compression:
        return self.force_at(compression) * compression / (self.exponent + 1)

    def compression_at(self, force: float) -> float:
        """The inverse of `force_at`, also beyond the stroke."""
        return float(self.stroke * (force / self.force) ** (1 / self.exponent))


class Polyline:
    """Straight lines through the points of a loading branch that starts at no compression; never extrapolated.

    >>> law = Polyline([0, 0.5, 1], [0, 100, 500])
    >>> law.force_at(0.75), law.energy_at(1.0)
    (300.0, 175.0)
    """

    def __init__(self, displacement: Sequence[float] | Array, force: Sequence[float] | Array) -> None:
        self.displacement: Array = np.asarray(displacement, dtype=float)
        self.force: Array = np.asarray(force, dtype=float)
        steps = self.displacement[1:] - self.displacement[:-1]
        if not steps.size or self.displacement[0] != 0 or steps.min() <= 0:
            raise ModelError("A loading curve needs two or more points whose displacement rises from zero.")
        self.slope: Array = (self.force[1:] - self.force[:-1]) / steps
        self.energy: Array = np.concatenate(([0.0], (steps * (self.force[1:] + self.force[:-1])).cumsum() / 2))
        self.end = float(self.displacement[-1])

    def force_at(self, compression: Compression) -> Compression:
        line, beyond = self._locate(compression)
        return _like(compression, self.force[line] + self.slope[line] * beyond)

    def energy_at(self, compression: Compression) -> Compression:
        line, beyond = self._locate(compression)
        return _like(compression, self.energy[line] + (self.force[line] + self.slope[line] * beyond / 2) * beyond)

    def _locate(self, compression: float | Array) -> tuple[Any, Any]:
        """The line on which each compression lies, and its distance from that line's start."""
        line: Any
        if isinstance(compression, np.ndarray):
            line, farthest = self.displacement[1:-1].searchsorted(compression, "right"), compression.max()
        else:
            line, farthest = bisect_right(self.displacement, compression, 1, len(self.slope)) - 1, compression
        if farthest > self.end * (1 + _ROUNDING):
            raise ModelError(f"The curve ends at {self.end * 1e3:.4g} mm, and is not extrapolated beyond that.")
        return line, compression - self.displacement[line]


Law = PowerLaw | Polyline


def _like(compression: Compression, value: Any) -> Compression:
    result: Compression = value if isinstance(compression, np.ndarray) else float(value)
    return result


def static_deflection(law: Law, load: float, stroke: float) -> float | None:
    """The least compression that carries `load`, or None if none within the stroke does.

    >>> static_deflection(Polyline([0, 0.5, 1], [0, 100, 500]), 300, 1)
    0.75
    """
    if isinstance(law, PowerLaw):
        return law.compression_at(load) if load <= law.force_at(stroke) * (1 + _ROUNDING) else None
    carries = law.force >= load
    point = int(carries.argmax())
    if not carries[point]:
        return None
    deflection = float(law.displacement[point] - (law.force[point] - load) / law.slope[point - 1]) if point else 0.0
    return deflection if deflection <= stroke * (1 + _ROUNDING) else None


def fitted_exponent(polyline: Polyline) -> float:
    """The n of F = c·xⁿ, by least squares of the logarithms over the points with both above zero.

    >>> round(fitted_exponent(Polyline([0, 1, 2, 3], [0, 5, 20, 45])), 9)
    2.0
    """
    usable = (polyline.displacement > 0) & (polyline.force > 0)
    if np.count_nonzero(usable) < 2:
        raise ModelError("An exponent cannot be fitted to a curve with fewer than two loaded points.")
    spread = np.log(polyline.displacement[usable])
    spread -= spread.mean()
    return float(spread @ np.log(polyline.force[usable]) / (spread @ spread))


def loading_branch(
    displacement: Sequence[float] | Array, force: Sequence[float] | Array
) -> tuple[Polyline, float | None]:
    """The first loading of a measured curve, and the share of its energy that the unloading does not return.

    The share is None where the curve does not show it. Every doubt is settled towards less loss, since a
    loss that is overstated hides a fast rebound.

    >>> law, energy_loss = loading_branch([0, -1, -2, -1, 0], [0, -40, -80, -10, 0])
    >>> law.force.tolist(), energy_loss
    ([0.0, 40.0, 80.0], 0.375)
    """
    cycle = split_cycles(displacement, force)[0]
    # Sorting the displacements alone undoes their noise without bias, and leaves a clean curve as it is.
    travel, load = np.sort(cycle.loading.displacement), cycle.loading.force
    if _omits_origin(travel, load, cycle.origin):
        start = -cycle.origin
        travel, load = np.append(start, travel), np.append(0.0, load)
    else:
        contact = _contact(travel, load)
        travel, load, start = travel[contact:], load[contact:], float(travel[contact])
    law = _through(travel - start, np.maximum(load, 0))
    if law.energy[-1] <= 0 or np.trapezoid(load, travel) <= 0:
        raise ModelError("The curve's first loading stores no energy. Check which columns are displacement and force.")
    back = np.maximum(np.sort(cycle.unloading.displacement)[::-1] - start, 0)
    return law, _energy_loss(float(law.energy[-1]), back, np.maximum(cycle.unloading.force, 0))


def _omits_origin(travel: Array, load: Array, first_reading: float) -> bool:
    """Whether the first point is one of a table that leaves out (0, 0), and not a machine's offset."""
    if not 0 < first_reading <= travel[-1]:
        return False
    return bool(np.interp(first_reading, travel, load) < 2**_STEEPEST_START * load[0])


def _contact(travel: Array, load: Array) -> int:
    """The last point up to which no work was done. Free travel would lengthen the contact and dilute the mean."""
    idle = np.flatnonzero(np.cumsum(np.diff(travel) * (load[1:] + load[:-1])) <= 0)
    return int(idle[-1]) + 1 if idle.size and idle[-1] < len(travel) - 2 else 0


def _through(travel: Array, load: Array) -> Polyline:
    """The polyline in which the forces at a repeated displacement become a step from the first to the last."""
    last = np.flatnonzero(np.diff(travel, append=np.inf))
    first = last[:-1] + 1
    before = travel[first] - _ROUNDING * np.diff(travel[last])
    steps = (first < last[1:]) & (before < travel[first])
    places = np.flatnonzero(steps) + 1
    return Polyline(np.insert(travel[last], places, before[steps]), np.insert(load[last], places, load[first[steps]]))


def _energy_loss(stored: float, travel: Array, load: Array) -> float | None:
    # Where the record stops short, the force can only have fallen further: this is the most that is missing.
    unrecorded = float(load[-1] * travel[-1])
    loss = 1 - (unrecorded - float(np.trapezoid(load, travel))) / stored
    if len(travel) < 2 or unrecorded > _MOST_UNRECORDED * stored or not _LEAST_LOSS <= loss <= _MOST_LOSS:
        return None
    return max(loss, 0.0)
