"""The clamped joint of a yielding steel arch, which slips to spare the arch."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.mechanics.friction import bolts
from checker.mechanics.friction.arch_frame import Frame, Motion, greatest_side_force, simulate
from checker.records import (
    Absorber,
    Axis,
    Conflict,
    Facts,
    Line,
    Physics,
    Plot,
    Record,
    Series,
    choice,
    number,
    quantity,
    series,
    whole,
)
from checker.records.fields.numeric import to_si
from checker.units import DAMPING, FORCE, LENGTH, MASS, NUMBER, STIFFNESS, STRESS, TIME, TORQUE

_COARSEST_PITCH = 0.25
_WIDEST_NUT = 3
_PLOT_POINTS = 800
_LOADS = (FORCE, "1 kN", "10 MN")
_GREATEST_LOAD = to_si(_LOADS[2], FORCE)
_MASSES = (MASS, "5 kg", "20000 kg")
_DAMPINGS = (DAMPING, "0 N*s/m", "2000 kN*s/m")


class FrictionJoint(Record):
    torque: float | None = quantity(TORQUE, "5 N*m", "5000 N*m", "Torque to which each nut is tightened")
    bolt_diameter: float | None = quantity(LENGTH, "4 mm", "100 mm", "Nominal diameter of the metric thread")
    thread_pitch: float | None = quantity(LENGTH, "0.3 mm", "10 mm", "Pitch of the thread")
    nut_width: float | None = quantity(LENGTH, "6 mm", "200 mm", "Width of the nut across its flats")
    thread_friction: float | None = number(0.02, 0.8, "Coefficient of friction in the thread")
    nut_friction: float | None = number(0.02, 0.8, "Coefficient of friction under the nut; if absent, the thread's")
    bolt_count: int | None = whole(1, 48, "Bolts that clamp the joint")
    bolt_class: str | None = choice(["8.8", "10.9", "12.9"], "Property class of the bolts, in place of a proof stress")
    proof_stress: float | None = quantity(STRESS, "100 MPa", "1800 MPa", "Proof stress of the bolts")
    static_friction: float | None = number(0.02, 1.2, "Coefficient of friction between the sections, at rest")
    friction_surfaces: int = whole(1, 8, "Surfaces that each bolt presses together", default=1)
    service_load: float | None = quantity(*_LOADS, "Load that the joint must hold without slipping")
    section_capacity: float | None = quantity(*_LOADS, "Load that the arch's section can bear")
    load_history: Series | None = series(
        "Load on the roof against time; the last is held", time=(TIME, "1 ms", "1e8 s"), force=_LOADS
    )
    allowable_slip: float | None = quantity(LENGTH, "0.5 mm", "2 m", "How far the joint may slip")
    kinetic_friction: float | None = number(0, 1.2, "Coefficient of friction between the sections, while they slide")
    roof_mass: float | None = quantity(*_MASSES, "Mass of the roof section")
    roof_stiffness: float | None = quantity(STIFFNESS, "10 kN/m", "1000 MN/m", "Spring between the roof and the sides")
    roof_damping: float | None = quantity(*_DAMPINGS, "Damper between the roof and the sides")
    side_mass: float | None = quantity(*_MASSES, "Mass of the side sections")
    side_stiffness: float | None = quantity(
        STIFFNESS, "100 kN/m", "5000 MN/m", "Spring between the sides and the floor"
    )
    side_damping: float | None = quantity(*_DAMPINGS, "Damper between the sides and the floor")

    def conflicts(self) -> Iterator[Conflict]:
        yield from self.rivals(["bolt_class"], ["proof_stress"], "the bolts' strength")
        diameter = self.bolt_diameter
        if diameter and self.thread_pitch and self.thread_pitch > _COARSEST_PITCH * diameter:
            yield Conflict(
                ("thread_pitch", "bolt_diameter"), "no metric thread is so coarse for this bolt_diameter. Check both."
            )
        if diameter and self.nut_width and not diameter < self.nut_width <= _WIDEST_NUT * diameter:
            yield Conflict(
                ("nut_width", "bolt_diameter"),
                f"it must exceed bolt_diameter, and be at most {_WIDEST_NUT} times it. Check both.",
            )
        if self.static_friction and self.kinetic_friction and self.kinetic_friction > self.static_friction:
            yield Conflict(
                ("kinetic_friction", "static_friction"), "it cannot exceed static_friction. Are the two swapped?"
            )
        if self.load_history:
            if (back := np.flatnonzero(np.diff(self.load_history["time"]) < 0)).size:
                yield Conflict(("load_history",), f"time runs backwards at sample {back[0] + 2}. Sort the samples.")
            if abs(self.load_history["force"]).max() > _GREATEST_LOAD:
                yield Conflict(("load_history",), f"its force passes {_LOADS[2]}, the physical limit. Check its unit.")


physics = Physics()


@physics.metric(NUMBER)
def nut_friction(thread_friction: float) -> float:
    """Coefficient of friction under the nut."""
    return thread_friction


@physics.note
def nut_friction_note(facts: Facts, bolt_force: float) -> list[str]:
    return [] if "nut_friction" in facts.given else ["nut_friction is not given. By default it equals thread_friction."]


@physics.metric(FORCE)
def bolt_force(
    torque: float,
    bolt_diameter: float,
    thread_pitch: float,
    nut_width: float,
    thread_friction: float,
    nut_friction: float,
) -> float:
    """Tension that the torque leaves in one bolt."""
    return bolts.tension(torque, bolt_diameter, thread_pitch, nut_width, thread_friction, nut_friction)


@physics.metric(STRESS)
def bolt_stress(bolt_force: float, bolt_diameter: float, thread_pitch: float) -> float:
    """Tension of one bolt over its stress area."""
    return bolt_force / bolts.stress_area(bolt_diameter, thread_pitch)


@physics.metric(STRESS)
def tightening_stress(bolt_force: float, bolt_diameter: float, thread_pitch: float, thread_friction: float) -> float:
    """Von Mises stress in a bolt while it is tightened."""
    return bolts.tightening_stress(bolt_force, bolt_diameter, thread_pitch, thread_friction)


@physics.metric(FORCE)
def normal_force(bolt_force: float, bolt_count: int, friction_surfaces: int) -> float:
    """Clamping force N, summed over the bolts and the friction surfaces."""
    return bolt_force * bolt_count * friction_surfaces


@physics.metric(FORCE)
def slip_force(static_friction: float, normal_force: float) -> float:
    """Load at which the joint starts to slip."""
    return static_friction * normal_force


@physics.metric(FORCE)
def sliding_force(kinetic_friction: float, normal_force: float) -> float:
    """Friction in the joint while it slides."""
    return kinetic_friction * normal_force


@physics.step
def motion(
    load_history: Series,
    roof_mass: float,
    roof_stiffness: float,
    roof_damping: float,
    side_mass: float,
    side_stiffness: float,
    side_damping: float,
    slip_force: float,
    sliding_force: float,
) -> Motion:
    roof, sides = (roof_mass, roof_stiffness, roof_damping), (side_mass, side_stiffness, side_damping)
    frame = Frame(*roof, *sides, slip_force, sliding_force)
    return simulate(frame, load_history["time"].tolist(), load_history["force"].tolist())


@physics.metric(LENGTH)
def max_slip(motion: Motion) -> float:
    """Greatest slip of the joint, either way, under the load history."""
    return motion.max_slip


@physics.metric(LENGTH)
def final_slip(motion: Motion) -> float:
    """Slip that remains when the frame has settled."""
    return motion.final_slip


@physics.metric(FORCE)
def max_joint_force(motion: Motion) -> float:
    """Greatest force through the joint under the load history: friction, spring and damper together."""
    return motion.max_joint_force


@physics.metric(FORCE)
def max_side_force(motion: Motion, side_stiffness: float, side_damping: float) -> float:
    """Greatest force that the sides pass to the floor under the load history."""
    return greatest_side_force(motion, side_stiffness, side_damping)


@physics.plot
def torque_plot(torque: float, slip_force: float) -> Plot:
    """Slip force against the tightening torque."""
    lines = (Line("Slip force", [0.0, 2 * torque], [0.0, 2 * slip_force]), Line("This design", [torque], [slip_force]))
    return Plot("Slip force against torque", Axis("Torque", TORQUE), Axis("Force", FORCE), lines)


@physics.plot
def displacement_plot(motion: Motion) -> Plot:
    """Both displacements against time, until the frame has settled."""
    events = [stage.start for stage in motion.stages]
    # The second grid keeps the detail of the slipping when a long ring-down follows it.
    grids = [np.linspace(events[0], end, _PLOT_POINTS) for end in (motion.end, events[-1])]
    times = np.unique(np.concatenate([events, *grids]))
    side, roof = motion.displacements(times)
    return Plot(
        "Displacement against time",
        Axis("Time", TIME),
        Axis("Displacement", LENGTH),
        (Line("Roof", times, roof), Line("Sides", times, side)),
        caption="The distance between the two lines is the slip of the joint.",
    )


physics.duty += ("service_load", "section_capacity", "allowable_slip", "bolt_count", "torque")
physics.reported += ("bolt_force", "normal_force", "sliding_force", "max_slip", "final_slip")
physics.written(
    torque=("T", "Torque on each nut"),
    bolt_diameter=("d", "Diameter of the thread"),
    thread_pitch="p",
    nut_width=("w", "Width across the nut's flats"),
    thread_friction=("μ_t", "Friction in the thread"),
    nut_friction=("μ_n", "Friction under the nut"),
    bolt_count="n",
    proof_stress="R_p",
    static_friction=("μ_0", "Friction of the sections, at rest"),
    kinetic_friction=("μ", "Friction of the sections, sliding"),
    friction_surfaces=("j", "Friction surfaces"),
    service_load=("F", "Service load"),
    section_capacity=("F_c", "Capacity of the section"),
    allowable_slip=("u_a", "Allowable slip"),
    roof_mass="m_r",
    roof_stiffness=("k_r", "Spring between roof and sides"),
    roof_damping=("c_r", "Damper between roof and sides"),
    side_mass="m_s",
    side_stiffness=("k_s", "Spring between sides and floor"),
    side_damping=("c_s", "Damper between sides and floor"),
    bolt_force=("F_b", "Tension in one bolt"),
    bolt_stress=("σ_b", "Tensile stress in a bolt"),
    tightening_stress="σ_v",
    normal_force=("N", "Clamping force"),
    slip_force="F_0",
    sliding_force="F_k",
    max_slip=("u_max", "Greatest slip"),
    final_slip=("u", "Slip that remains"),
    max_joint_force=("F_j", "Greatest force through the joint"),
    max_side_force=("F_s", "Greatest force on the floor"),
)

ABSORBER = Absorber(
    "friction_joint",
    "Friction joint of a yielding arch",
    FrictionJoint,
    physics,
    example={
        "torque": "400 N*m",
        "bolt_diameter": "24 mm",
        "thread_pitch": "3 mm",
        "nut_width": "36 mm",
        "thread_friction": 0.16,
        "bolt_count": 4,
        "bolt_class": "8.8",
        "static_friction": 0.3,
        "friction_surfaces": 2,
        "service_load": "160 kN",
        "section_capacity": "380 kN",
    },
)
