"""Helical compression springs of round wire."""

from __future__ import annotations

import math

from checker.errors import ModelError


def coil_rate(shear_modulus: float, wire_diameter: float, mean_diameter: float, active_coils: float) -> float:
    """Rate of one spring in N/m: G·d⁴/(8·D³·n).

    >>> round(coil_rate(80e9, 0.02, 0.1, 8))
    200000
    """
    return shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)


def wahl_factor(index: float) -> float:
    """Wahl's factor on the shear stress at the inner side of the wire, for the spring index D/d.

    >>> round(wahl_factor(5), 4)
    1.3105
    """
    return (index - 0.25) / (index - 1) + 0.615 / index


def shear_stress(force: float, wire_diameter: float, mean_diameter: float) -> float:
    """Greatest shear stress in the wire of one spring, in Pa: 8·F·D·ψ/(π·d³) with Wahl's factor ψ.

    >>> round(shear_stress(10e3, 0.02, 0.1) / 1e6)
    417
    """
    return 8 * force * mean_diameter * wahl_factor(mean_diameter / wire_diameter) / (math.pi * wire_diameter**3)


def buckling_deflection(
    free_length: float, mean_diameter: float, shear_modulus: float, youngs_modulus: float, seating: float
) -> float | None:
    """Deflection in m at which the spring buckles (EN 13906-1), or None if it is stable at any deflection.

    `seating` is the buckling length over the free length: 2 for a free top, 0.5 for two guided ends.

    >>> round(buckling_deflection(0.4, 0.1, 80e9, 200e9, 2), 4)
    0.0176
    >>> buckling_deflection(0.4, 0.1, 80e9, 200e9, 0.5) is None
    True
    """
    ratio = shear_modulus / youngs_modulus
    if ratio >= 1:
        raise ModelError("The shear modulus is not below Young's modulus, as it is in any wire. Check both.")
    radicand = 1 - (1 - ratio) / (0.5 + ratio) * (math.pi * mean_diameter / (seating * free_length)) ** 2
    if radicand < 0:
        return None
    return free_length * 0.5 / (1 - ratio) * (1 - math.sqrt(radicand))
