"""Thin annular plates, loaded round the bore and simply supported round the rim, and stacks of them with stops."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

_SHEAR_COEFFICIENT = 5 / 6


def compliance(inner: float, outer: float, thickness: float, modulus: float, poisson: float) -> float:
    """Deflection of the bore by bending, per unit load, in m/N (Kirchhoff's theory).

    >>> round(compliance(inner=0.5, outer=1, thickness=1, modulus=1, poisson=0.3), 3)
    0.672
    """
    rigidity = modulus * thickness**3 / (12 * (1 - poisson**2))
    span = outer**2 - inner**2
    shape = (3 + poisson) / (2 * (1 + poisson)) * span
    shape += (1 + poisson) / (1 - poisson) * 2 * (inner * outer * math.log(outer / inner)) ** 2 / span
    return shape / (8 * math.pi * rigidity)


def shear_compliance(inner: float, outer: float, thickness: float, modulus: float, poisson: float) -> float:
    """Deflection by shear, which `compliance` leaves out, per unit load: ln(b/a)/(2π·⅚·G·h), in m/N."""
    shear_modulus = modulus / (2 * (1 + poisson))
    return math.log(outer / inner) / (2 * math.pi * _SHEAR_COEFFICIENT * shear_modulus * thickness)


def bore_stress(load: float, inner: float, outer: float, thickness: float, poisson: float) -> float:
    """Hoop stress at the bore, the greatest in the plate, in Pa.

    >>> round(bore_stress(250e3, inner=0.03, outer=0.081, thickness=0.02, poisson=0.3) / 1e6)
    1102
    """
    shape = 1 - poisson + 2 * (1 + poisson) * outer**2 * math.log(outer / inner) / (outer**2 - inner**2)
    return 3 * load / (2 * math.pi * thickness**2) * shape


def bore_shear_stress(load: float, inner: float, thickness: float) -> float:
    """Shear stress at mid-thickness of the bore, 1.5 times the mean there, in Pa."""
    return 1.5 * load / (2 * math.pi * inner * thickness)


class Group(NamedTuple):
    """Like plates in series. `compliance` and `gap` are those of one plate; without a stop the gap is infinite."""

    plates: int
    compliance: float
    gap: float = math.inf

    @property
    def closing_load(self) -> float:
        return self.gap / self.compliance

    def bending_load(self, load: float) -> float:
        """The part of the stack's load that bends a plate. Its stop takes the rest."""
        return min(load, self.closing_load)


def stack_deflection(groups: Sequence[Group], load: float) -> float:
    """Deflection of one stack, in m.

    >>> stack_deflection([Group(2, 0.5, gap=1.0), Group(1, 0.25)], load=4)
    3.0
    """
    return sum(group.plates * group.compliance * group.bending_load(load) for group in groups)


def stack_stiffness(groups: Sequence[Group]) -> float:
    """Stiffness of one stack before any plate meets its stop, in N/m."""
    return 1 / sum(group.plates * group.compliance for group in groups)


def solid_load(groups: Sequence[Group]) -> float:
    """The load at which the last plate of a stack meets its stop, in N; infinite if one has none."""
    return max(group.closing_load for group in groups)
