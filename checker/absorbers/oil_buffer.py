"""A hydraulic lift buffer: it forces oil through orifices, and returns no energy."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from checker.absorbers import _drops, _evidence, _lift
from checker.errors import ModelError
from checker.mechanics.constants import GRAVITY
from checker.mechanics.drops.drop import Drop
from checker.mechanics.drops.oil import OilDrop, orifice_drop, parabolic_drop
from checker.records import Absorber, Conflict, Facts, Missing, Part, Physics, flag, items, number, quantity, text
from checker.units import ACCELERATION, DENSITY, LENGTH, MASS, NUMBER, SPEED, TIME, show

_DRILLED = ("plunger_diameter", "oil_density", "discharge_coefficient", "orifices")
_ROUNDING = 1e-9

Model = Callable[[float, float, float], Drop]
"""From the stroke, a mass and its speed."""


class Orifice(Part):
    position: float = quantity(LENGTH, "0.1 mm", "20 m", "Compression at which the hole closes")
    diameter: float = quantity(LENGTH, "0.1 mm", "80 mm", "Diameter of the hole")


class OilBuffer(_evidence.TypeTestedBuffer):
    slowdown_monitored: bool = flag("The slowdown at the end of travel is monitored", default=False)
    reduced_impact_speed: float | None = quantity(
        SPEED, *_lift.SPEED_RANGE, "Real speed at contact under that monitoring, with no factor"
    )
    design_mass: float | None = quantity(MASS, *_lift.MASS_RANGE, "Mass that a parabolic orifice law stops at 1 g")
    plunger_diameter: float | None = quantity(LENGTH, "10 mm", "1 m", "Diameter of the plunger")
    oil_density: float | None = quantity(DENSITY, "600 kg/m^3", "2000 kg/m^3", "Density of the oil")
    discharge_coefficient: float | None = number(0.2, 1, "Discharge coefficient of the holes")
    orifices: tuple[Orifice, ...] | None = items(Orifice, "Drilled holes", required=("position", "diameter"))
    oil_grade: str | None = text("The oil for which it is certified")
    fluid_level_checkable: bool | None = flag("The level of the fluid can be checked")
    plunger_slenderness: float | None = number(1, 900, "Free length of the plunger over its radius of gyration")
    return_time: float | None = quantity(TIME, "0.5 s", "450 s", "Time in which the released plunger returns")

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        yield from self.rivals(["design_mass"], ["orifices"], "the orifice law")
        if self.reduced_impact_speed and self.rated_speed:
            fastest = _lift.assumed("overspeed") * max(self.rated_speed, self.down_speed or 0.0)
            if self.reduced_impact_speed > fastest * (1 + _ROUNDING):
                yield Conflict(
                    ("reduced_impact_speed", "rated_speed", "down_speed"),
                    f"it is above {show(fastest, SPEED)}, the speed at contact with no slowdown at all. Check it and "
                    "rated_speed.",
                )
        bore = self.plunger_diameter
        if self.orifices and bore and sum(hole.diameter**2 for hole in self.orifices) >= bore**2:
            yield Conflict(("orifices", "plunger_diameter"), "the holes have more area than the plunger. Check both.")


physics = Physics(_lift.physics, _drops.physics, _evidence.physics)


@physics.step
def rebounds() -> bool:
    return False


@physics.step
def orifice_law(facts: Facts) -> Model:
    if "design_mass" in facts.given:
        return partial(parabolic_drop, facts["design_mass"])
    if "orifices" not in facts.given:
        raise Missing(*_evidence.OTHER_EVIDENCE, "design_mass", [name for name in _DRILLED if name not in facts.given])
    bore, density, discharge, orifices = facts.need(*_DRILLED)
    return partial(orifice_drop, bore, density, discharge, [(hole.position, hole.diameter) for hole in orifices])


@physics.metric(SPEED)
def gravity_stopping_speed(stroke: float) -> float:
    """Speed that the stroke stops at a steady 1 g."""
    return float((2 * GRAVITY * stroke) ** 0.5)


@physics.metric(LENGTH)
def last_orifice(orifices: Sequence[Orifice]) -> float:
    """Compression at which the last hole closes, and the plunger can go no further."""
    return max(hole.position for hole in orifices)


@physics.function(_drops.DROP, MASS, SPEED)
def drop(mass: float, speed: float, orifice_law: Model, stroke: float) -> Drop:
    """The free drop of a mass on one buffer, by the parabolic law or the drilled holes."""
    return orifice_law(stroke, mass, speed)


@physics.function(ACCELERATION, _drops.DROP, NUMBER)
def mean_until(drop: OilDrop, share: float) -> float:
    """Mean deceleration until the speed first falls to a share of the impact speed, or the travel ends."""
    if not 0 < share < 1:
        raise ModelError("mean_until() takes a share between 0 and 1.")
    return drop.mean_until(share)


physics.examination += ("oil_grade",)
physics.written(
    slowdown_monitored=("the slowdown is monitored", "the slowdown is not monitored"),
    fluid_level_checkable=("the fluid's level can be checked", "the fluid's level cannot be checked"),
    reduced_impact_speed=("v_c", "Speed at contact, when monitored"),
    design_mass=("m_d", "Design mass of the orifice law"),
    last_orifice=("x_h", "Compression at which the last hole closes"),
    plunger_diameter="D",
    oil_density="ρ",
    discharge_coefficient=("μ", "Discharge coefficient"),
    plunger_slenderness=("λ", "Slenderness of the plunger"),
    return_time=("t_r", "Return time of the plunger"),
)

_LIFT = {"rated_speed": "1.6 m/s", "car_mass": "1100 kg", "rated_load": "1000 kg", "count": 1, "stroke": "200 mm"}

ABSORBER = Absorber(
    "oil_buffer",
    "Oil lift buffer",
    OilBuffer,
    physics,
    example=_LIFT | {"design_mass": "2200 kg"},
    more_examples={
        "From a supplier's type certificate": _LIFT
        | {"certified_min_mass": "600 kg", "certified_max_mass": "3000 kg", "certified_impact_speed": "1.84 m/s"},
    },
)
