"""What railway absorbers share: the measures of their loop, and what a buyer may require of it.

Each type supplies the step `loop`, and the metrics `absorption_ratio` and `retention`.
"""

from __future__ import annotations

from checker.mechanics.friction import gear_loop
from checker.mechanics.friction.gear_loop import LinearLoop, MeasuredLoop, Stop
from checker.records import Axis, Facts, Line, Physics, Plot, Record, choice, number, quantity, whole
from checker.units import ENERGY, FORCE, LENGTH, MASS, NUMBER, SHARE, SPEED, TIME, show

Loop = LinearLoop | MeasuredLoop

REQUIRED_ENERGY = "Least energy to take before the force passes any force_limit"
FORCE_LIMIT = "Greatest force that the absorber may pass on"

_CLASSES = ("P0", "P1", "P2", "P3", "P4")


class Gear(Record):
    required_absorption: float | None = number(0.01, 1, "Least share of the energy that must not be returned")
    required_retention: float | None = number(0.1, 1, "Least share of the capacity that must remain after ageing")
    wagon_mass: float | None = quantity(MASS, "500 kg", "5000 t", "Mass of the striking wagon")
    struck_mass: float | None = quantity(MASS, "500 kg", "1000000 t", "Mass that it strikes; huge for a fixed stop")
    impact_speed: float | None = quantity(SPEED, "0.05 m/s", "30 m/s", "Speed at which the two meet")
    gears: int = whole(1, 8, "Absorbers that share the impact: 2 with centre couplers, 4 side buffers", default=2)
    gost_class: str | None = choice(
        _CLASSES, "Passenger class of GOST 32913", aliases={name.replace("P", "П"): name for name in _CLASSES}
    )


physics = Physics()


@physics.metric(FORCE)
def max_force(loop: Loop) -> float:
    """Greatest force."""
    return loop.max_force


@physics.metric(ENERGY)
def energy_capacity(loop: Loop) -> float:
    """Energy taken over the whole stroke."""
    return loop.capacity


@physics.metric(LENGTH)
def effective_stroke(energy_capacity: float, max_force: float) -> float:
    """Stroke in which a constant force of the same peak would take the same energy."""
    return energy_capacity / max_force


@physics.metric(NUMBER)
def fullness(effective_stroke: float, loop: Loop) -> float:
    """Capacity over the product of greatest force and stroke."""
    return effective_stroke / loop.stroke


@physics.metric(SHARE)
def capacity_loss(retention: float) -> float:
    """Share of the capacity that is lost with age."""
    return 1 - retention


@physics.function(ENERGY, FORCE)
def energy_until(force: float, loop: Loop) -> float:
    """Energy taken until the force first passes a level."""
    return loop.energy_until(force)


@physics.metric(ENERGY)
def impact_energy(wagon_mass: float, struck_mass: float, impact_speed: float, gears: int) -> float:
    """One absorber's share of the energy of the impact."""
    return gear_loop.impact_energy(wagon_mass, struck_mass, impact_speed, gears)


@physics.step
def impact(loop: Loop, impact_energy: float, impact_speed: float, gears: int) -> Stop:
    return loop.stop(impact_energy, gear_loop.closing_speed(impact_speed, gears))


@physics.metric(FORCE)
def impact_force(impact: Stop) -> float:
    """Greatest force in one absorber during the impact."""
    return impact.force


@physics.metric(LENGTH)
def impact_travel(impact: Stop) -> float:
    """Stroke that the impact uses."""
    return impact.travel


@physics.metric(TIME)
def impact_duration(impact: Stop) -> float:
    """Time from contact until the wagons move at one speed."""
    return impact.duration


@physics.note
def unlimited_force(max_force: float, facts: Facts) -> list[str]:
    if "force_limit" in facts.given or "gost_class" in facts.given:
        return []
    return [f"No force_limit is given, so the greatest force, {show(max_force, FORCE)}, is not judged."]


def plot_of(*lines: Line) -> Plot:
    return Plot("Force against stroke", Axis("Stroke", LENGTH), Axis("Force", FORCE), lines)


def lines_of(loop: Loop, prefix: str = "") -> list[Line]:
    """The loading and, where there is one, the unloading."""
    branches = {"loading": loop.cycle.loading, "unloading": loop.cycle.unloading}
    return [
        Line((prefix + name).capitalize(), branch.displacement, branch.force)
        for name, branch in branches.items()
        if len(branch.force) > 1
    ]


physics.duty += ("gost_class", "required_energy", "force_limit", "required_absorption", "required_retention")
physics.duty += ("wagon_mass", "struck_mass", "impact_speed", "gears")
physics.reported += ("max_force", "energy_capacity", "effective_stroke", "fullness", "impact_force", "impact_travel")
physics.written(
    gost_class=("", "GOST class"),
    required_energy=("W_req", "Required energy"),
    required_absorption=("η_req", "Required absorption"),
    required_retention=("r_req", "Required retention after ageing"),
    force_limit=("F_lim", "Limit of the force"),
    wagon_mass="m_1",
    struck_mass=("m_2", "Mass that it strikes"),
    impact_speed="v",
    gears=("n", "Absorbers that share the impact"),
    stroke="s",
    preload_deflection="s_0",
    max_force="F_max",
    energy_capacity="W",
    energy_until=("W", "Energy taken up to a force"),
    absorption_ratio=("η", "Share of the energy that is absorbed"),
    retention=("r", "Aged capacity over new capacity"),
    capacity_loss="ΔW",
    effective_stroke=("s_e", "Effective stroke"),
    fullness=("Π", "Fullness of the loop"),
    impact_energy=("W_i", "One absorber's share of the impact"),
    impact_force=("F_i", "Greatest force in the impact"),
    impact_travel="s_i",
    impact_duration=("t_i", "Duration of the impact"),
    preload_force="F_0",
    loading_ratio="ψ_1",
    unloading_ratio="ψ_2",
    youngs_modulus="E",
)
