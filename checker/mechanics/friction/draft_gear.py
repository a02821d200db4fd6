"""Friction draft gears with constant friction: the wedge gear and the ring spring. Angles are in radians."""

from __future__ import annotations

from dataclasses import dataclass
from math import atan, cos, degrees, pi, tan

from checker.errors import ModelError

# A hair under 90°, so that an angle which a rule takes as equal to it is locked here too.
_LOCKED = pi / 2 * (1 - 1e-9)


def jam_angle(cone_angle: float, cone_friction: float, housing_angle: float, housing_friction: float) -> float:
    """α + ρ₂ + γ + ρ₁, with ρ = atan μ. At 90° no force moves the wedges.

    >>> round(degrees(jam_angle(pi / 6, 1, 0, 0)))
    75
    """
    return cone_angle + atan(cone_friction) + housing_angle + atan(housing_friction)


def kinematic_ratio(cone_angle: float, plate_angle: float, housing_angle: float) -> float:
    """The spring's travel for a unit travel of the cone, i = (1 + tan β·tan γ)/(1 − tan α·tan γ).

    With friction angles added to the three angles, or taken from them, this is also the ratio of the forces.

    >>> kinematic_ratio(0.9, 0.2, 0)
    1.0
    """
    if abs(cone_angle + housing_angle) >= _LOCKED:
        raise ModelError(
            f"The gear jams: its cone and housing angles, with friction, add up to "
            f"{degrees(cone_angle + housing_angle):.1f}°, so it has no characteristic."
        )
    if plate_angle >= _LOCKED:
        raise ModelError("The wedges lock on the plate: its angle and friction angle add up to 90° or more.")
    return (1 + tan(plate_angle) * tan(housing_angle)) / (1 - tan(cone_angle) * tan(housing_angle))


@dataclass(frozen=True, slots=True)
class Wedge:
    """A wedge's faces. Cone and plate angles count from the plane across the axis, the housing's from the axis."""

    cone_angle: float
    plate_angle: float
    housing_angle: float
    cone_friction: float
    plate_friction: float
    housing_friction: float

    def _angles(self, sign: int) -> tuple[float, float, float]:
        return (
            self.cone_angle + sign * atan(self.cone_friction),
            self.plate_angle + sign * atan(self.plate_friction),
            self.housing_angle + sign * atan(self.housing_friction),
        )

    def loading_ratio(self) -> float:
        """The force on the cone over the spring's, p, while the gear closes."""
        return kinematic_ratio(*self._angles(1))

    def unloading_ratio(self) -> float:
        """The same while it opens, p₁. At zero or less the spring cannot push the wedges back."""
        return kinematic_ratio(*self._angles(-1))

    def normal_force(self, force: float, count: int) -> float:
        """The force of one wedge on the housing while the gear closes under `force`.

        This is (P − P/p)/(count·(μ₁·cos γ + sin γ)), in a form that also holds for a smooth, parallel housing.
        """
        cone, plate, housing = self._angles(1)
        outward = force * tan(cone) + force / self.loading_ratio() * tan(plate)
        return outward * cos(atan(self.housing_friction)) / (count * cos(housing))


def ring_ratio(taper_angle: float, friction: float) -> float:
    """A ring spring's force over that of a frictionless one, tan(β + ρ)/tan β. For unloading, negate `friction`.

    >>> round(ring_ratio(pi / 4, 0.5), 9), round(ring_ratio(pi / 4, -0.5), 3)
    (3.0, 0.333)
    """
    angle = taper_angle + atan(friction)
    if angle >= _LOCKED:
        raise ModelError("The rings lock: their taper and friction angles add up to 90° or more.")
    return tan(angle) / tan(taper_angle)


def ring_stiffness(taper_angle: float, youngs_modulus: float, contacts: int, *rings: tuple[float, float]) -> float:
    """A frictionless stack's stiffness, π·E·tan²β/(n·Σ R/A), from the mean radius and section of both kinds of ring."""
    return pi * youngs_modulus * tan(taper_angle) ** 2 / (contacts * sum(radius / area for radius, area in rings))


def ring_stress(force: float, area: float, taper_angle: float, friction: float) -> float:
    """Hoop stress in a thin ring while the stack closes under `force`: P/(π·A·tan(β + ρ))."""
    return force / (pi * area * tan(taper_angle) * ring_ratio(taper_angle, friction))
