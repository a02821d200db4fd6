"""A vibration damper of corrugated steel strips: one strip, a pack, two opposed packs, or a ring."""

from __future__ import annotations

from collections.abc import Iterator
from typing import get_args

from checker.mechanics.springs import corrugations as strips
from checker.mechanics.springs.corrugations import Cycle, Damper, Layout
from checker.records import (
    Absorber,
    Axis,
    Conflict,
    Line,
    Missing,
    Physics,
    Plot,
    Record,
    choice,
    number,
    quantity,
    whole,
)
from checker.units import ENERGY, FORCE, LENGTH, MODULUS, NUMBER, STIFFNESS, STRESS, show

# Travel may be nil, so its range cannot catch a slip of 1,000. This does.
_LEAST_TRAVEL = 1e-5


class CorrugatedDamper(Record):
    layout: str | None = choice(get_args(Layout), "One strip, a pack of strips, two opposed packs, or a ring")
    corrugation_height: float | None = quantity(LENGTH, "0.03 mm", "25 mm", "Height of an unloaded corrugation")
    pitch: float | None = quantity(LENGTH, "1 mm", "500 mm", "Length of one corrugation")
    thickness: float | None = quantity(LENGTH, "0.02 mm", "10 mm", "Thickness of a strip")
    width: float | None = quantity(LENGTH, "1 mm", "800 mm", "Width of a strip")
    corrugations: int | None = whole(1, 500, "Corrugations along one strip, or round the ring")
    smooth_strips: int | None = whole(0, 200, "Smooth strips in one pack, each between two corrugated ones")
    friction: float | None = number(0, 1.5, "Coefficient of friction between the strips")
    youngs_modulus: float | None = quantity(MODULUS, "40 GPa", "500 GPa", "Young's modulus of the strips")
    preload_deflection: float | None = quantity(LENGTH, "0 mm", "200 mm", "Compression of a pack in mid-swing")
    amplitude: float | None = quantity(LENGTH, "0 mm", "100 mm", "Half of the swing")
    allowable_stress: float | None = quantity(STRESS, "20 MPa", "3000 MPa", "Bending stress that a strip may bear")
    required_dissipation: float | None = quantity(ENERGY, "0.001 J", "2 kJ", "Energy that one cycle must take out")

    def conflicts(self) -> Iterator[Conflict]:
        if self.layout == "strip" and self.smooth_strips:
            yield Conflict(
                ("smooth_strips", "layout"), 'a lone strip has none. Leave it out, or use the layout "pack".'
            )
        if self.thickness and self.pitch and self.thickness >= self.pitch / 2:
            yield Conflict(
                ("thickness", "pitch"), "a strip of half the pitch or more cannot be corrugated. Check both."
            )
        preload, amplitude = self.preload_deflection or 0.0, self.amplitude or 0.0
        for name, travel in (("preload_deflection", preload), ("amplitude", amplitude)):
            if 0 < travel < _LEAST_TRAVEL * (1 - 1e-9):
                least = show(_LEAST_TRAVEL, LENGTH)
                yield Conflict((name,), f"{show(travel, LENGTH)} is under the least travel, {least}. Check its unit.")
        if self.amplitude == 0 and preload:
            yield Conflict(("amplitude",), "a damper that does not swing has no cycle to judge. Give its amplitude.")
        height, smooth = self.corrugation_height, 0 if self.layout == "strip" else self.smooth_strips
        if height and smooth is not None and strips.is_past_flat(preload + amplitude, height, smooth):
            yield Conflict(
                ("amplitude" if amplitude else "preload_deflection", "corrugation_height", "layout"),
                f"preload_deflection + amplitude is {show(preload + amplitude, LENGTH)}, but the strips are flat at "
                f"{show(strips.flat_deflection(height, smooth), LENGTH)}. Shorten the travel, or check "
                "corrugation_height and smooth_strips.",
            )


physics = Physics()


@physics.step
def interleaved(layout: Layout, smooth_strips: int | None = None) -> int:
    """The smooth strips, which only a lone strip need not state."""
    if smooth_strips is None and layout != "strip":
        raise Missing("smooth_strips")
    return smooth_strips or 0


@physics.metric(STIFFNESS)
def corrugation_stiffness(youngs_modulus: float, width: float, thickness: float, pitch: float) -> float:
    """Rate c₀ of one corrugation, without friction."""
    return strips.corrugation_stiffness(youngs_modulus, width, thickness, pitch)


@physics.metric(STIFFNESS)
def pack_stiffness(corrugation_stiffness: float, corrugations: int, interleaved: int) -> float:
    """Rate K of one pack with open gaps, without friction."""
    return strips.pack_stiffness(corrugation_stiffness, corrugations, interleaved)


@physics.metric(NUMBER)
def friction_share(friction: float, corrugations: int, corrugation_height: float, pitch: float) -> float:
    """Friction ε as a share of the elastic force."""
    return strips.friction_share(friction, corrugations, corrugation_height, pitch)


@physics.metric(LENGTH)
def nesting_deflection(layout: Layout, corrugation_height: float, interleaved: int) -> float | None:
    """Compression at which the strips of a pack nest and its gaps close."""
    return None if layout == "strip" else strips.nesting_deflection(corrugation_height, interleaved)


@physics.metric(LENGTH)
def strip_deflection(preload_deflection: float, amplitude: float, corrugation_height: float, interleaved: int) -> float:
    """How far one strip is bent at the end of the swing."""
    return strips.strip_deflection(preload_deflection + amplitude, corrugation_height, interleaved)


@physics.metric(STRESS)
def bending_stress(youngs_modulus: float, thickness: float, pitch: float, strip_deflection: float) -> float:
    """Stress at a crest at the end of the swing."""
    return strips.bending_stress(youngs_modulus, thickness, pitch, strip_deflection)


@physics.metric(STIFFNESS)
def sticking_stiffness(
    corrugation_stiffness: float,
    corrugations: int,
    corrugation_height: float,
    thickness: float,
    strip_deflection: float,
) -> float:
    """Rate of one strip while it sticks, as the swing turns back."""
    rate = corrugations * corrugation_stiffness
    return strips.sticking_stiffness(rate, corrugation_height, thickness, strip_deflection)


@physics.step
def damper(
    layout: Layout,
    corrugation_height: float,
    corrugations: int,
    interleaved: int,
    pack_stiffness: float,
    friction_share: float,
    friction: float,
    preload_deflection: float,
    amplitude: float,
) -> Damper:
    shape = (layout, corrugation_height, corrugations, interleaved)
    return Damper(*shape, pack_stiffness, friction_share, friction, preload_deflection, amplitude)


@physics.step
def cycle(damper: Damper) -> Cycle:
    return strips.cycle(damper)


@physics.metric(ENERGY)
def dissipated_energy(cycle: Cycle) -> float:
    """Area of the loop: an upper estimate of the energy lost in one cycle."""
    return cycle.energy


@physics.metric(FORCE)
def max_force(cycle: Cycle) -> float:
    """Greatest force in the cycle."""
    return cycle.max_force


@physics.metric(STIFFNESS)
def secant_stiffness(cycle: Cycle) -> float:
    """Range of the force over the whole swing."""
    return cycle.secant_stiffness


@physics.metric(NUMBER)
def loss_factor(cycle: Cycle) -> float:
    """Dissipated energy over π × secant stiffness × amplitude²."""
    return cycle.loss_factor


@physics.plot
def loop_plot(damper: Damper) -> Plot:
    """Force against displacement over one cycle."""
    return Plot(
        "Hysteresis loop",
        Axis("Displacement from mid-swing", LENGTH),
        Axis("Force", FORCE),
        (Line("One cycle", *strips.loop(damper)),),
        caption="The short stages in which the strips stick are left out, so the area is an upper estimate.",
    )


physics.duty += ("layout", "amplitude", "preload_deflection", "required_dissipation")
physics.reported += ("pack_stiffness", "dissipated_energy", "secant_stiffness", "loss_factor")
physics.written(
    corrugation_height=("f", "Height of a corrugation"),
    pitch="t",
    thickness="h",
    width="b",
    corrugations=("m", "Number of corrugations"),
    smooth_strips=("n", "Smooth strips in one pack"),
    friction=("μ", "Friction between the strips"),
    youngs_modulus="E",
    preload_deflection=("y_0", "Compression in mid-swing"),
    amplitude="a",
    allowable_stress=("σ_a", "Allowable bending stress"),
    required_dissipation=("W_req", "Required energy a cycle"),
    corrugation_stiffness=("c_0", "Rate of one corrugation, without friction"),
    pack_stiffness=("K", "Rate of one pack, without friction"),
    friction_share=("ε", "Friction as a share of the elastic force"),
    nesting_deflection=("y_n", "Compression at which the strips nest"),
    strip_deflection=("y_s", "Deflection of one strip"),
    bending_stress="σ",
    dissipated_energy=("W", "Energy lost in one cycle, at most"),
    max_force="F_max",
    secant_stiffness=("k_s", "Secant stiffness"),
    loss_factor=("η", "Loss factor"),
)

ABSORBER = Absorber(
    "corrugated_damper",
    "Corrugated-strip damper",
    CorrugatedDamper,
    physics,
    example={
        "layout": "pack",
        "corrugation_height": "1 mm",
        "pitch": "30 mm",
        "thickness": "1 mm",
        "width": "30 mm",
        "corrugations": 4,
        "smooth_strips": 9,
        "friction": 0.15,
        "youngs_modulus": "200 GPa",
        "preload_deflection": "4 mm",
        "amplitude": "3 mm",
        "allowable_stress": "1100 MPa",
        "required_dissipation": "0.5 J",
    },
)
