"""A bolt with an ISO metric thread, tightened by a known torque."""

from __future__ import annotations

import math

_HALF_FLANK = math.radians(30)
_TRIANGLE = math.sqrt(3) / 2
"""Height of the thread's fundamental triangle, in pitches."""


def pitch_diameter(diameter: float, pitch: float) -> float:
    """d₂ = d − 0.649519·t, in m."""
    return diameter - 3 / 4 * _TRIANGLE * pitch


def root_diameter(diameter: float, pitch: float) -> float:
    """d₃ = d − 1.226869·t, in m."""
    return diameter - 17 / 12 * _TRIANGLE * pitch


def stress_area(diameter: float, pitch: float) -> float:
    """π·(d₂ + d₃)²/16, in m².

    >>> round(stress_area(0.024, 0.003) * 1e6)
    353
    """
    return math.pi * (pitch_diameter(diameter, pitch) + root_diameter(diameter, pitch)) ** 2 / 16


def _thread_lever(diameter: float, pitch: float, friction: float) -> float:
    """Torque in the thread per unit of tension, in m: ½·d₂·tan(lead angle + friction angle)."""
    mean = pitch_diameter(diameter, pitch)
    return mean / 2 * math.tan(math.atan(pitch / (math.pi * mean)) + math.atan(friction / math.cos(_HALF_FLANK)))


def tension(
    torque: float, diameter: float, pitch: float, nut_width: float, thread_friction: float, nut_friction: float
) -> float:
    """The force that the torque leaves in the bolt, in N. The nut bears midway between the shank and its flats.

    >>> round(tension(400, 0.024, 0.003, 0.036, 0.16, 0.16))
    81057
    """
    return torque / (_thread_lever(diameter, pitch, thread_friction) + (diameter + nut_width) / 4 * nut_friction)


def tightening_stress(force: float, diameter: float, pitch: float, thread_friction: float) -> float:
    """Von Mises stress, in Pa, from the tension and the thread's torque on an elastic round bar of the stress area."""
    area = stress_area(diameter, pitch)
    torsion_modulus = area * math.sqrt(area / math.pi) / 2
    shear = force * _thread_lever(diameter, pitch, thread_friction) / torsion_modulus
    return math.sqrt((force / area) ** 2 + 3 * shear**2)
