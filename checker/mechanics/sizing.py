"""The coil and oil formulas turned round: from what a buffer must do to its dimensions."""

from __future__ import annotations

import math

from checker.mechanics.springs.coil import coil_rate

# The two closed and ground ends, and the gap that is left between turns at full stroke, in wire diameters.
END_TURNS = 2
_CLEARANCE = 0.1


def active_coils(rate: float, shear_modulus: float, wire_diameter: float, mean_diameter: float) -> float:
    """Turns that give one spring its rate in N/m: G·d⁴/(8·D³·c).

    >>> round(active_coils(200e3, 80e9, 0.02, 0.1), 6)
    8.0
    """
    return coil_rate(shear_modulus, wire_diameter, mean_diameter, 1) / rate


def free_length(stroke: float, wire_diameter: float, active_coils: float) -> float:
    """Length in m of a spring that still has a gap between its turns at full stroke.

    >>> round(free_length(0.1, 0.02, 5), 6)
    0.25
    """
    return stroke + wire_diameter * (active_coils * (1 + _CLEARANCE) + END_TURNS)


def hole_positions(stroke: float, holes: int) -> list[float]:
    """Where equal holes close, so that the open area follows the parabola q² ∝ y: h·(1 − ((k − ½)/N)²), in order.

    >>> hole_positions(1.0, 2)
    [0.4375, 0.9375]
    """
    return [stroke * (1 - ((k - 0.5) / holes) ** 2) for k in range(holes, 0, -1)]


def hole_diameter(
    force: float, speed: float, plunger_diameter: float, oil_density: float, discharge_coefficient: float, holes: int
) -> float:
    """Diameter in m of equal holes that, all open, give `force` at `speed`: from F = ρ·A³·v²/(2·μ²·q²).

    >>> round(1000 * hole_diameter(40e3, 2, 0.1, 900, 0.7, 24), 2)
    3.35
    """
    area = (
        speed / discharge_coefficient * math.sqrt(oil_density * (math.pi / 4 * plunger_diameter**2) ** 3 / (2 * force))
    )
    return math.sqrt(4 * area / (math.pi * holes))


def plunger_diameter(force: float, pressure: float) -> float:
    """Diameter in m of the plunger that bears `force` at `pressure`.

    >>> round(plunger_diameter(47124, 6e6), 4)
    0.1
    """
    return math.sqrt(4 * force / (math.pi * pressure))
