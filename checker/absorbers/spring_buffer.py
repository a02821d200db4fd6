"""A lift buffer of steel springs: it stores the energy, and its force is linear."""

from __future__ import annotations

from collections.abc import Iterator

from checker.absorbers import _drops, _lift
from checker.mechanics.drops.characteristic import PowerLaw
from checker.mechanics.drops.drop import Drop
from checker.mechanics.drops.elastic import elastic_drop
from checker.mechanics.springs import coil
from checker.records import (
    YES_NO,
    Absorber,
    Conflict,
    Facts,
    Line,
    Missing,
    Physics,
    Plot,
    flag,
    number,
    quantity,
    whole,
)
from checker.units import ENERGY, FORCE, LENGTH, MASS, MODULUS, NUMBER, SPEED, STIFFNESS, STRESS, show

# What the rounding of a data sheet explains.
_AGREEMENT = 0.02


class SpringBuffer(_lift.LiftBuffer):
    buffered_return: bool = flag("The return movement is damped", default=False)
    full_stroke_force: float | None = quantity(FORCE, *_lift.FORCE_RANGE, "Force of one buffer at full stroke")
    stiffness: float | None = quantity(STIFFNESS, "1 N/mm", "50 kN/mm", "Rate of one buffer")
    wire_diameter: float | None = quantity(LENGTH, "1 mm", "200 mm", "Diameter of the coil's round wire")
    mean_diameter: float | None = quantity(LENGTH, "5 mm", "2 m", "Diameter of the coil at the centre of its wire")
    active_coils: float | None = number(1, 200, "Turns that deflect")
    total_coils: float | None = number(1, 210, "All turns, with those of the ends")
    shear_modulus: float | None = quantity(MODULUS, "10 GPa", "200 GPa", "Shear modulus of the wire")
    springs: int = whole(1, 64, "Springs in parallel in one buffer", default=1)
    tensile_strength: float | None = quantity(STRESS, "100 MPa", "4000 MPa", "Tensile strength of the wire")
    allowable_shear_stress: float | None = quantity(STRESS, "20 MPa", "2500 MPa", "Shear stress that the wire may bear")
    free_length: float | None = quantity(LENGTH, "20 mm", "10 m", "Length of the unloaded spring")
    youngs_modulus: float = quantity(MODULUS, "30 GPa", "500 GPa", "Young's modulus of the wire", default="206 GPa")
    seating: float = number(0.5, 2, "Buckling length over free length: 2 for a free top, 0.5 if guided", default=2)

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.wire_diameter and self.mean_diameter and self.mean_diameter <= self.wire_diameter:
            yield Conflict(("mean_diameter", "wire_diameter"), "it must exceed wire_diameter. Are the two swapped?")
        if self.total_coils and self.active_coils and self.total_coils < self.active_coils:
            yield Conflict(("total_coils", "active_coils"), "it is below active_coils. Are the two swapped?")
        if self.allowable_shear_stress and self.allowable_shear_stress > (self.tensile_strength or float("inf")):
            yield Conflict(("allowable_shear_stress", "tensile_strength"), "it is above tensile_strength. Check both.")
        # With a wire diameter, the rule on the solid length says more than a refusal would.
        if self.free_length and self.stroke and self.stroke >= self.free_length and not self.wire_diameter:
            yield Conflict(("stroke", "free_length"), "it must be less than free_length. Check both.")
        if self.stiffness and self.full_stroke_force and self.stroke:
            implied = self.stiffness * self.stroke
            if abs(self.full_stroke_force / implied - 1) > _AGREEMENT:
                yield Conflict(
                    ("full_stroke_force", "stiffness", "stroke"),
                    f"stiffness × stroke gives {show(implied, FORCE)} instead. Keep full_stroke_force or stiffness.",
                )


physics = Physics(_lift.physics, _drops.physics)


@physics.metric(STIFFNESS)
def coil_stiffness(
    wire_diameter: float, mean_diameter: float, active_coils: float, shear_modulus: float, springs: int
) -> float:
    """Rate of one buffer, from its coils."""
    return springs * coil.coil_rate(shear_modulus, wire_diameter, mean_diameter, active_coils)


@physics.metric(FORCE)
def coil_force(coil_stiffness: float, stroke: float) -> float:
    """Force at full stroke, from the coils."""
    return coil_stiffness * stroke


@physics.metric(STIFFNESS)
def stiffness(coil_stiffness: float) -> float:
    """Rate of one buffer."""
    return coil_stiffness


@physics.metric(FORCE)
def full_stroke_force(stiffness: float, stroke: float) -> float:
    """Force of one buffer at full stroke."""
    return stiffness * stroke


@physics.metric(STIFFNESS)
def effective_stiffness(full_stroke_force: float, stroke: float) -> float:
    """Force at full stroke over the stroke."""
    return full_stroke_force / stroke


@physics.metric(NUMBER)
def force_ratio(full_stroke_force: float, static_load: float) -> float:
    """Force at full stroke over the static load."""
    return full_stroke_force / static_load


@physics.metric(LENGTH)
def static_deflection(force_ratio: float, stroke: float) -> float | None:
    """Compression under the static load."""
    return stroke / force_ratio if force_ratio >= 1 else None


@physics.metric(ENERGY)
def energy_capacity(full_stroke_force: float, stroke: float) -> float:
    """Energy stored at full stroke."""
    return full_stroke_force * stroke / 2


@physics.metric(NUMBER)
def spring_index(mean_diameter: float, wire_diameter: float) -> float:
    """Mean diameter over wire diameter."""
    return mean_diameter / wire_diameter


@physics.metric(NUMBER)
def wahl_factor(spring_index: float) -> float:
    """Stress concentration at the inside of the coil."""
    return coil.wahl_factor(spring_index)


@physics.metric(STRESS)
def shear_stress(
    full_stroke_force: float, coil_force: float, wire_diameter: float, mean_diameter: float, springs: int
) -> float:
    """Stress in the wire at full stroke, with Wahl's factor, under the greater of the declared and the coil's force."""
    return coil.shear_stress(max(full_stroke_force, coil_force) / springs, wire_diameter, mean_diameter)


@physics.metric(STRESS)
def plain_shear_stress(shear_stress: float, spring_index: float) -> float:
    """The same without Wahl's factor, as for a static load."""
    return shear_stress / coil.wahl_factor(spring_index)


@physics.metric(YES_NO)
def seating_known(facts: Facts) -> bool:
    """The record states its seating. Where it does not, a rule that asks this waits for it."""
    if "seating" not in facts.given:
        raise Missing("seating")
    return True


@physics.metric(LENGTH)
def buckling_deflection(
    free_length: float, mean_diameter: float, shear_modulus: float, youngs_modulus: float, seating: float
) -> float:
    """Compression at which the spring buckles; its free length if it never does."""
    deflection = coil.buckling_deflection(free_length, mean_diameter, shear_modulus, youngs_modulus, seating)
    return free_length if deflection is None else deflection


@physics.function(_drops.DROP, MASS, SPEED)
def drop(mass: float, speed: float, full_stroke_force: float, stroke: float) -> Drop:
    """The free drop of a mass on one buffer, without damping."""
    return elastic_drop(PowerLaw(full_stroke_force, stroke, 1.0), stroke, mass, speed, 0.0)


@physics.plot
def force_plot(full_stroke_force: float, stroke: float) -> Plot:
    """Force against stroke."""
    line = Line("One buffer", [0.0, stroke], [0.0, full_stroke_force])
    return Plot("Force against stroke", _drops.COMPRESSION_AXIS, _drops.FORCE_AXIS, (line,))


physics.reported += ("static_deflection", "energy_capacity")
physics.written(
    full_stroke_force=("F", "Force at full stroke"),
    stiffness="k",
    wire_diameter=("d", "Diameter of the wire"),
    mean_diameter=("D", "Mean diameter of the coil"),
    active_coils=("i", "Active coils"),
    total_coils=("i_t", "Total coils"),
    shear_modulus="G_s",
    springs=("j", "Springs in one buffer"),
    tensile_strength="R_m",
    allowable_shear_stress=("τ_a", "Allowable shear stress"),
    free_length=("L_0", "Free length of the spring"),
    youngs_modulus="E",
    seating=("ν", "Buckling length over free length"),
    coil_stiffness=("k_c", "Rate of one buffer, from its coils"),
    coil_force="F_c",
    force_ratio="q",
    seating_known=("the seating is stated", "the seating is not stated"),
    spring_index=("w", "Spring index"),
    wahl_factor=("ψ", "Wahl's factor"),
    plain_shear_stress=("τ_0", "Stress in the wire, without Wahl's factor"),
    shear_stress=("τ", "Stress in the wire, with Wahl's factor"),
    buckling_deflection=("s_k", "Compression at which the spring buckles"),
    static_deflection="x_s",
    energy_capacity="W",
)

_LIFT = {"rated_speed": "0.8 m/s", "car_mass": "900 kg", "rated_load": "630 kg", "count": 2}

ABSORBER = Absorber(
    "spring_buffer",
    "Spring lift buffer",
    SpringBuffer,
    physics,
    example=_LIFT | {"stroke": "110 mm", "full_stroke_force": "21 kN"},
    more_examples={
        "A stroke that is too short": _LIFT | {"stroke": "80 mm", "full_stroke_force": "21 kN"},
        "Described by its coil": _LIFT
        | {
            "stroke": "90 mm",
            "wire_diameter": "32 mm",
            "mean_diameter": "192 mm",
            "active_coils": 6,
            "shear_modulus": "78.5 GPa",
            "allowable_shear_stress": "600 MPa",
            "free_length": "370 mm",
        },
    },
)
