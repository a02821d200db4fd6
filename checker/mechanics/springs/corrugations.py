"""Dampers of corrugated steel strip, which lose energy as the crests slide while they flatten.

The loops leave out the short stages in which the strips stick, so their areas are upper estimates.
"""

from __future__ import annotations

import math
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.errors import ModelError

Layout = Literal["strip", "pack", "two_sided", "ring"]

LOADING, UNLOADING = 1, -1
_FEWEST_IN_A_RING = 4
"""With fewer corrugations, the sum round a ring is not near the integral that stands for it."""
_ROUNDING = 1 + 1e-9


def corrugation_stiffness(modulus: float, width: float, thickness: float, pitch: float) -> float:
    """c₀ = 2π⁴·E·I/l³ of one corrugation, in N/m.

    >>> round(corrugation_stiffness(2e11, width=0.03, thickness=0.001, pitch=0.03) / 1e3)
    3608
    """
    return 2 * math.pi**4 * modulus * width * thickness**3 / 12 / pitch**3


def pack_stiffness(one_corrugation: float, corrugations: int, smooth_strips: int) -> float:
    """K = c₀·n/(2k + 1), in N/m: the corrugations work side by side, the strips in series."""
    return one_corrugation * corrugations / (2 * smooth_strips + 1)


def friction_share(friction: float, corrugations: int, height: float, pitch: float) -> float:
    """ε = μ·n·π²·f/(8·l): friction as a share of the elastic force, while the gaps are open."""
    return friction * corrugations * math.pi**2 * height / (8 * pitch)


def nesting_deflection(height: float, smooth_strips: int) -> float:
    """The compression at which the strips nest and the gaps close, in m."""
    return (2 * smooth_strips + 1) * height / 2


def flat_deflection(height: float, smooth_strips: int) -> float:
    """The compression at which every strip is flat, in m."""
    return (smooth_strips + 1) * height


def is_past_flat(compression: float, height: float, smooth_strips: int) -> bool:
    return compression > flat_deflection(height, smooth_strips) * _ROUNDING


def strip_deflection(compression: float, height: float, smooth_strips: int) -> float:
    """How far one strip bends, in m. The strips share the compression until they nest, then bend as one.

    >>> strip_deflection(1.75, height=1, smooth_strips=1)
    0.75
    """
    shared = min(compression, nesting_deflection(height, smooth_strips))
    return shared / (2 * smooth_strips + 1) + (compression - shared)


def bending_stress(modulus: float, thickness: float, pitch: float, deflection: float) -> float:
    """π²·E·h·y₁/l² at a crest, in Pa."""
    return math.pi**2 * modulus * thickness * deflection / pitch**2


def sticking_stiffness(stiffness: float, height: float, thickness: float, deflection: float) -> float:
    """Stiffness of a strip whose feet do not slide, so that it works as an arch, in N/m. `stiffness` is n·c₀."""
    return stiffness * (1 + 1.5 * ((height - deflection) / thickness) ** 2)


class Cycle(NamedTuple):
    energy: float
    max_force: float
    min_force: float
    amplitude: float

    @property
    def secant_stiffness(self) -> float:
        return (self.max_force - self.min_force) / (2 * self.amplitude)

    @property
    def loss_factor(self) -> float:
        return self.energy / (math.pi * self.secant_stiffness * self.amplitude**2)


class Damper(NamedTuple):
    """A damper that swings by `amplitude` about its `preload`. `stiffness` is K and `share` is ε."""

    layout: Layout
    height: float
    corrugations: int
    smooth_strips: int
    stiffness: float
    share: float
    friction: float
    preload: float
    amplitude: float


def force(damper: Damper, offset: float, way: int) -> float:
    """The force at `offset` from the middle of the swing, in N, on the way in (`LOADING`) or out (`UNLOADING`)."""
    if damper.layout == "ring":
        return damper.stiffness * offset / 2 + way * _ring_friction(damper)
    near = _pack_force(damper, damper.preload + offset, way)
    return near - _pack_force(damper, damper.preload - offset, -way) if damper.layout == "two_sided" else near


def cycle(damper: Damper) -> Cycle:
    """The loop's area and extremes, in closed form. Raises ModelError outside the range of the formulas.

    >>> pack = Damper("pack", 1e-3, 6, 9, stiffness=1e6, share=0.05, friction=0.2, preload=4e-3, amplitude=2e-3)
    >>> round(cycle(pack).energy, 9)
    1.6
    """
    _check_range(damper)
    amplitude = damper.amplitude
    if damper.layout == "ring":
        energy = 4 * amplitude * _ring_friction(damper)
    else:
        energy = _loss_up_to(damper, damper.preload + amplitude) - _loss_up_to(damper, damper.preload - amplitude)
        energy *= 2 if damper.layout == "two_sided" else 1
    return Cycle(energy, force(damper, amplitude, LOADING), force(damper, -amplitude, UNLOADING), amplitude)


def loop(damper: Damper, points: int = 121) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Offsets and forces once round the closed loop, with `points` on each branch."""
    _check_range(damper)
    offsets = np.linspace(-damper.amplitude, damper.amplitude, points).tolist()
    path = [(u, LOADING) for u in offsets] + [(u, UNLOADING) for u in reversed(offsets)] + [(offsets[0], LOADING)]
    return np.array([u for u, _ in path]), np.array([force(damper, u, way) for u, way in path])


def _ring_friction(damper: Damper) -> float:
    return damper.stiffness * damper.preload * (2 * damper.friction + damper.share) / math.pi


def _knee(damper: Damper) -> float:
    """The compression from which all strips bend as one. A lone strip does so from the start."""
    return 0.0 if damper.layout == "strip" else nesting_deflection(damper.height, damper.smooth_strips)


def _nested_stiffness(damper: Damper) -> float:
    return damper.stiffness * (2 * damper.smooth_strips + 1) ** 2


def _share_at(damper: Damper, compression: float) -> float:
    """Past the knee, friction fades with the height that the corrugations have left."""
    left = flat_deflection(damper.height, damper.smooth_strips) - max(compression, _knee(damper))
    return damper.share * 2 * left / damper.height


def _elastic_force(damper: Damper, compression: float) -> float:
    shared = min(max(compression, 0.0), _knee(damper))
    return damper.stiffness * shared + _nested_stiffness(damper) * max(compression - shared, 0.0)


def _pack_force(damper: Damper, compression: float, way: int) -> float:
    return _elastic_force(damper, compression) * (1 + way * _share_at(damper, compression))


def _loss_up_to(damper: Damper, compression: float) -> float:
    """Area between the two branches of one pack, from first contact to `compression`."""
    knee = _knee(damper)
    area = damper.stiffness * damper.share * min(max(compression, 0.0), knee) ** 2
    z = compression - knee
    if z > 0:
        left = flat_deflection(damper.height, damper.smooth_strips) - knee
        at_knee, nested = damper.stiffness * knee, _nested_stiffness(damper)
        area += 4 * damper.share / damper.height * z * (at_knee * (left - z / 2) + nested * z * (left / 2 - z / 3))
    return area


def _check_range(damper: Damper) -> None:
    deepest = damper.preload + damper.amplitude
    if is_past_flat(deepest, damper.height, damper.smooth_strips):
        raise ModelError("The swing presses the strips past flat.")
    if damper.layout == "ring":
        if damper.corrugations < _FEWEST_IN_A_RING:
            raise ModelError(f"The formula for a ring needs at least {_FEWEST_IN_A_RING} corrugations.")
        if damper.amplitude > damper.preload * _ROUNDING:
            raise ModelError("The amplitude exceeds the preload deflection, so the ring lifts off on one side.")
        if deepest > _knee(damper) * _ROUNDING:
            raise ModelError("The gaps of the ring close during the swing, and no formula covers that.")
    # Within these two bounds both branches rise, so the loop's extremes are at its ends.
    pulls = _share_at(damper, damper.preload - damper.amplitude) > 1
    fading = _elastic_force(damper, deepest) * 2 * damper.share / damper.height
    softens = deepest > _knee(damper) and fading > _nested_stiffness(damper) * (1 + _share_at(damper, deepest))
    if pulls or softens:
        raise ModelError(
            "Friction outweighs the spring of the strips, which would not come back: the loop's formulas do not hold. "
            "Use fewer or shallower corrugations, or less friction."
        )
