"""A railway draft gear in which a cone presses wedges against the housing and onto a spring."""

from __future__ import annotations

from checker.absorbers import _friction_gear
from checker.absorbers._friction_gear import FRICTION_RANGE, FrictionGear
from checker.mechanics.friction import draft_gear
from checker.mechanics.friction.draft_gear import Wedge
from checker.mechanics.friction.gear_loop import LinearLoop
from checker.records import Absorber, Physics, number, quantity, whole
from checker.units import ANGLE, AREA, FORCE, NUMBER, STIFFNESS, STRESS


class WedgeDraftGear(FrictionGear):
    cone_angle: float | None = quantity(ANGLE, "5 deg", "89 deg", "The cone's face, α, from the plane across the axis")
    plate_angle: float | None = quantity(ANGLE, "0 deg", "60 deg", "The plate's face, β, from that same plane")
    housing_angle: float | None = quantity(ANGLE, "0 deg", "45 deg", "The housing's wall, γ, from the axis")
    housing_friction: float | None = number(*FRICTION_RANGE, "Friction μ₁ between wedge and housing")
    cone_friction: float | None = number(*FRICTION_RANGE, "Friction μ₂ between wedge and cone")
    plate_friction: float | None = number(*FRICTION_RANGE, "Friction μ₃ between wedge and plate")
    spring_stiffness: float | None = quantity(STIFFNESS, "50 N/mm", "50 kN/mm", "Rate of the spring behind the plate")
    wedge_count: int = whole(1, 12, "Wedges around the cone", default=3)
    wedge_contact_area: float | None = quantity(AREA, "5 cm^2", "2000 cm^2", "Face of one wedge on the housing")


physics = Physics(_friction_gear.physics)


@physics.step
def wedge(
    cone_angle: float,
    plate_angle: float,
    housing_angle: float,
    cone_friction: float,
    plate_friction: float,
    housing_friction: float,
) -> Wedge:
    return Wedge(cone_angle, plate_angle, housing_angle, cone_friction, plate_friction, housing_friction)


@physics.metric(ANGLE)
def jam_angle(cone_angle: float, cone_friction: float, housing_angle: float, housing_friction: float) -> float:
    """Cone and housing angles with their friction angles, α + ρ₂ + γ + ρ₁."""
    return draft_gear.jam_angle(cone_angle, cone_friction, housing_angle, housing_friction)


@physics.metric(NUMBER)
def kinematic_ratio(cone_angle: float, plate_angle: float, housing_angle: float) -> float:
    """The spring's travel over the gear's."""
    return draft_gear.kinematic_ratio(cone_angle, plate_angle, housing_angle)


@physics.metric(NUMBER)
def loading_ratio(wedge: Wedge) -> float:
    """The gear's force over the spring's, while it closes."""
    return wedge.loading_ratio()


@physics.metric(NUMBER)
def unloading_ratio(wedge: Wedge) -> float:
    """The gear's force over the spring's, while it opens."""
    return wedge.unloading_ratio()


@physics.step
def loop(
    loading_ratio: float,
    unloading_ratio: float,
    kinematic_ratio: float,
    spring_stiffness: float,
    stroke: float,
    preload_deflection: float,
) -> LinearLoop:
    rate = kinematic_ratio * spring_stiffness
    return LinearLoop(loading_ratio * rate, unloading_ratio * rate, preload_deflection, stroke)


@physics.metric(FORCE)
def wedge_normal_force(wedge: Wedge, max_force: float, wedge_count: int) -> float:
    """Force of one wedge on the housing at full stroke."""
    return wedge.normal_force(max_force, wedge_count)


@physics.metric(STRESS)
def contact_pressure(wedge_normal_force: float, wedge_contact_area: float) -> float:
    """Mean pressure between wedge and housing at full stroke."""
    return wedge_normal_force / wedge_contact_area


physics.written(
    cone_angle=("α", "Angle of the cone's face"),
    plate_angle=("β", "Angle of the plate's face"),
    housing_angle=("γ", "Angle of the housing's wall"),
    housing_friction=("μ_1", "Friction, wedge on housing"),
    cone_friction=("μ_2", "Friction, wedge on cone"),
    plate_friction=("μ_3", "Friction, wedge on plate"),
    spring_stiffness="k",
    wedge_count="z",
    wedge_contact_area="A",
    jam_angle=("θ", "Sum of the cone's and the housing's angles and their angles of friction"),
    wedge_normal_force="N",
)

ABSORBER = Absorber(
    "wedge_draft_gear",
    "Wedge friction draft gear",
    WedgeDraftGear,
    physics,
    example={
        "cone_angle": "50 deg",
        "plate_angle": "12 deg",
        "housing_angle": "2 deg",
        "housing_friction": 0.3,
        "cone_friction": 0.25,
        "plate_friction": 0.25,
        "spring_stiffness": "2.4 kN/mm",
        "preload_deflection": "20 mm",
        "stroke": "90 mm",
        "wedge_contact_area": "220 cm^2",
        "required_energy": "45 kJ",
        "force_limit": "2 MN",
    },
)
