"""A stack of outer and inner steel rings that slide on each other's tapered faces."""

from __future__ import annotations

from collections.abc import Iterator
from math import sqrt

from checker.absorbers import _friction_gear
from checker.absorbers._friction_gear import FRICTION_RANGE, FrictionGear
from checker.mechanics.friction.draft_gear import ring_ratio, ring_stiffness, ring_stress
from checker.mechanics.friction.gear_loop import LinearLoop
from checker.records import Absorber, Conflict, Physics, number, quantity, whole
from checker.units import ANGLE, AREA, LENGTH, MODULUS, NUMBER, STRESS

_RADIUS_RANGE = ("4 mm", "1 m")
_AREA_RANGE = ("2 mm^2", "20000 mm^2")
_STRESS_RANGE = ("50 MPa", "4000 MPa")


class RingSpring(FrictionGear):
    taper_angle: float | None = quantity(ANGLE, "2 deg", "60 deg", "The sliding faces, β, from the axis")
    friction: float | None = number(*FRICTION_RANGE, "Friction between the rings")
    contact_count: int | None = whole(1, 500, "Pairs of faces in contact: one less than the rings")
    outer_ring_radius: float | None = quantity(LENGTH, *_RADIUS_RANGE, "Mean radius of an outer ring")
    inner_ring_radius: float | None = quantity(LENGTH, *_RADIUS_RANGE, "Mean radius of an inner ring")
    outer_ring_area: float | None = quantity(AREA, *_AREA_RANGE, "Section of an outer ring")
    inner_ring_area: float | None = quantity(AREA, *_AREA_RANGE, "Section of an inner ring")
    youngs_modulus: float | None = quantity(MODULUS, "50 GPa", "500 GPa", "Young's modulus of the rings")
    allowable_outer_stress: float | None = quantity(STRESS, *_STRESS_RANGE, "Tension that an outer ring may bear")
    allowable_inner_stress: float | None = quantity(STRESS, *_STRESS_RANGE, "Compression that an inner ring may bear")

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        outer, inner = self.outer_ring_radius, self.inner_ring_radius
        for ring, radius, area in (("outer", outer, self.outer_ring_area), ("inner", inner, self.inner_ring_area)):
            if radius and area and area >= radius**2:
                yield Conflict(
                    (f"{ring}_ring_area", f"{ring}_ring_radius"),
                    f"it is too large for a thin ring of this {ring}_ring_radius. Give the section of one side.",
                )
        if not (outer and inner):
            return
        if inner >= outer:
            yield Conflict(
                ("inner_ring_radius", "outer_ring_radius"),
                "it must be less than outer_ring_radius. Are the two swapped?",
            )
        # Even rings four times as thick as they are wide would not reach each other.
        elif (a := self.outer_ring_area) and (b := self.inner_ring_area) and outer - inner > sqrt(a) + sqrt(b):
            yield Conflict(
                ("outer_ring_radius", "inner_ring_radius", "outer_ring_area", "inner_ring_area"),
                "it is so far from inner_ring_radius that rings of these sections cannot touch. Is it a diameter?",
            )


physics = Physics(_friction_gear.physics)


@physics.metric(NUMBER)
def loading_ratio(taper_angle: float, friction: float) -> float:
    """The force over that of a frictionless stack, while it closes."""
    return ring_ratio(taper_angle, friction)


@physics.metric(NUMBER)
def unloading_ratio(taper_angle: float, friction: float) -> float:
    """The force over that of a frictionless stack, while it opens."""
    return ring_ratio(taper_angle, -friction)


@physics.step
def loop(
    loading_ratio: float,
    unloading_ratio: float,
    taper_angle: float,
    youngs_modulus: float,
    contact_count: int,
    outer_ring_radius: float,
    outer_ring_area: float,
    inner_ring_radius: float,
    inner_ring_area: float,
    stroke: float,
    preload_deflection: float,
) -> LinearLoop:
    rings = (outer_ring_radius, outer_ring_area), (inner_ring_radius, inner_ring_area)
    rate = ring_stiffness(taper_angle, youngs_modulus, contact_count, *rings)
    return LinearLoop(loading_ratio * rate, unloading_ratio * rate, preload_deflection, stroke)


@physics.metric(STRESS)
def outer_ring_stress(max_force: float, outer_ring_area: float, taper_angle: float, friction: float) -> float:
    """Hoop tension in an outer ring at full stroke."""
    return ring_stress(max_force, outer_ring_area, taper_angle, friction)


@physics.metric(STRESS)
def inner_ring_stress(max_force: float, inner_ring_area: float, taper_angle: float, friction: float) -> float:
    """Hoop compression in an inner ring at full stroke."""
    return ring_stress(max_force, inner_ring_area, taper_angle, friction)


physics.written(
    taper_angle=("β", "Taper of the faces, from the axis"),
    friction="μ",
    contact_count=("z", "Pairs of faces in contact"),
    outer_ring_radius="r_o",
    inner_ring_radius="r_i",
    outer_ring_area="A_o",
    inner_ring_area="A_i",
    allowable_outer_stress=("σ_o,a", "Allowable tension, outer ring"),
    allowable_inner_stress=("σ_i,a", "Allowable compression, inner ring"),
    outer_ring_stress="σ_o",
    inner_ring_stress="σ_i",
)

ABSORBER = Absorber(
    "ring_spring",
    "Ring spring",
    RingSpring,
    physics,
    example={
        "taper_angle": "14 deg",
        "friction": 0.12,
        "contact_count": 32,
        "outer_ring_radius": "94 mm",
        "inner_ring_radius": "84 mm",
        "outer_ring_area": "440 mm^2",
        "inner_ring_area": "380 mm^2",
        "youngs_modulus": "206 GPa",
        "preload_deflection": "10 mm",
        "stroke": "105 mm",
        "allowable_outer_stress": "1100 MPa",
        "allowable_inner_stress": "1350 MPa",
        "required_energy": "25 kJ",
        "force_limit": "1 MN",
    },
)
