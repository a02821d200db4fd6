"""A lift buffer of cellular polyurethane: its force is not linear, and it returns part of the energy."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.absorbers import _drops, _evidence, _lift
from checker.absorbers._coefficient import Coefficient, CoefficientSpec
from checker.mechanics.drops import characteristic
from checker.mechanics.drops.characteristic import Law, Polyline, PowerLaw
from checker.mechanics.drops.drop import Drop
from checker.mechanics.drops.elastic import elastic_drop, speed_peak_compression, speed_return_compression
from checker.records import (
    YES_NO,
    Absorber,
    Conflict,
    Facts,
    Line,
    Missing,
    Physics,
    Plot,
    Series,
    flag,
    number,
    quantity,
    series,
)
from checker.records.fields.numeric import to_si
from checker.units import ENERGY, FORCE, LENGTH, MASS, NUMBER, SPEED, show

_LEAST_FORCE, _GREATEST_FORCE = (to_si(end, FORCE) for end in _lift.FORCE_RANGE)

Measured = tuple[Polyline, float | None]


class PolyurethaneBuffer(_evidence.TypeTestedBuffer):
    height: float | None = quantity(LENGTH, "10 mm", "2 m", _lift.HEIGHT)
    exponent: float | None = number(0.2, 12, "The n of F = c·xⁿ")
    coefficient: Coefficient | None = CoefficientSpec(description="The c of F = c·xⁿ").field()
    full_stroke_force: float | None = quantity(FORCE, *_lift.FORCE_RANGE, "Force at the usable stroke")
    curve: Series | None = series(
        "Measured force against compression, with or without the unloading",
        displacement=(LENGTH, "5 mm", "2 m"),
        force=(FORCE, *_lift.FORCE_RANGE),
    )
    energy_loss: float | None = number(0, 0.95, "Share of the stored energy that is not returned")
    buffered_return: bool = flag("The return movement is damped", default=False)

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        yield from self.rivals(["curve"], ["exponent", "coefficient", "full_stroke_force"], "the force")
        yield from self.rivals(["coefficient"], ["full_stroke_force"], "the force")
        if self.coefficient and self.exponent and (stroke := self.stroke or self.height):
            force = self.coefficient.force_at(stroke, self.exponent)
            if not _LEAST_FORCE <= force <= _GREATEST_FORCE:
                yield Conflict(
                    ("coefficient", "exponent"),
                    f"it gives {show(force, FORCE)} when fully compressed, outside the physical range of "
                    f"{' to '.join(_lift.FORCE_RANGE)}. Check whether its unit is N/mm^n or N/m^n.",
                )


physics = Physics(_lift.physics, _drops.physics, _evidence.physics)


@physics.step
def measured(curve: Series) -> Measured:
    return characteristic.loading_branch(curve["displacement"], curve["force"])


@physics.step
def rebounds() -> bool:
    return True


@physics.metric(NUMBER)
def compressed_share() -> float:
    """Share of its height by which the pack takes a fully compressed buffer to be compressed."""
    return _lift.assumed("compressed_share")


@physics.metric(LENGTH)
def full_compression(height: float, compressed_share: float) -> float:
    """How far the buffer gives way when it is fully compressed."""
    return compressed_share * height


@physics.metric(LENGTH)
def usable_stroke(
    stroke: float | None = None, full_compression: float | None = None, measured: Measured | None = None
) -> float:
    """The least of the stroke, the full compression and the curve's end."""
    usable = min(filter(None, (stroke, full_compression, measured and measured[0].end)), default=None)
    if usable is None:
        raise Missing("stroke", "height")
    return usable


@physics.step
def law(facts: Facts) -> Law:
    if "curve" in facts.given:
        polyline: Polyline = facts.need("measured")[0][0]
        return polyline
    if not any(name in facts.given for name in ("exponent", "coefficient", "full_stroke_force")):
        raise Missing(
            *_evidence.OTHER_EVIDENCE, "curve", ("exponent", "coefficient"), ("exponent", "full_stroke_force")
        )
    if "coefficient" in facts.given:
        coefficient, exponent, stroke = facts.need("coefficient", "exponent", "usable_stroke")
        return PowerLaw(coefficient.force_at(stroke, exponent), stroke, exponent)
    if "full_stroke_force" not in facts.given:
        raise Missing("coefficient", "full_stroke_force")
    return PowerLaw(*facts.need("full_stroke_force", "usable_stroke", "exponent"))


@physics.metric(YES_NO)
def curve_unloads(measured: Measured) -> bool:
    """The curve has an unloading that gives an energy loss."""
    return measured[1] is not None


@physics.metric(NUMBER)
def curve_energy_loss(measured: Measured) -> float:
    """Share of the stored energy that the curve's unloading does not return."""
    if measured[1] is None:
        raise Missing("curve")
    return measured[1]


@physics.metric(NUMBER)
def energy_loss(curve_energy_loss: float | None = None) -> float:
    """Share of the stored energy that is not returned."""
    if curve_energy_loss is None:
        raise Missing("energy_loss")
    return curve_energy_loss


@physics.metric(NUMBER)
def least_energy_loss(energy_loss: float, curve_energy_loss: float | None = None) -> float:
    """The loss that a drop is worked out with: the lesser of the stated one and the curve's own."""
    return energy_loss if curve_energy_loss is None else min(energy_loss, curve_energy_loss)


@physics.metric(LENGTH)
def curve_travel(measured: Measured) -> float:
    """Compression at which the curve's loading ends."""
    return measured[0].end


@physics.metric(FORCE)
def greatest_force(facts: Facts) -> float:
    """Greatest force within the usable stroke."""
    if "full_stroke_force" in facts.given:
        return float(facts["full_stroke_force"])
    law, stroke = facts.need("law", "usable_stroke")
    before = law.force[law.displacement < stroke].max() if isinstance(law, Polyline) else 0.0
    return float(max(before, law.force_at(stroke)))


@physics.metric(FORCE)
def usable_force(law: Law, usable_stroke: float) -> float:
    """Force at the usable stroke."""
    return law.force_at(usable_stroke)


@physics.metric(ENERGY)
def energy_capacity(law: Law, usable_stroke: float) -> float:
    """Energy stored over the usable stroke."""
    return law.energy_at(usable_stroke)


@physics.metric(LENGTH)
def static_deflection(law: Law, static_load: float, usable_stroke: float) -> float | None:
    """Compression under the static load."""
    return characteristic.static_deflection(law, static_load, usable_stroke)


@physics.metric(LENGTH)
def speed_peak_at(law: Law, laden_mass: float) -> float | None:
    """Compression x₂ at which the laden mass falls fastest, by the power law."""
    return speed_peak_compression(law, laden_mass) if isinstance(law, PowerLaw) else None


@physics.metric(LENGTH)
def speed_regained_at(law: Law, laden_mass: float) -> float | None:
    """Compression x₃ at which the laden mass is back at its impact speed, by the power law."""
    return speed_return_compression(law, laden_mass) if isinstance(law, PowerLaw) else None


@physics.metric(NUMBER)
def fitted_exponent(measured: Measured) -> float:
    """The n of F = c·xⁿ that fits the curve, by least squares of the logarithms."""
    return characteristic.fitted_exponent(measured[0])


@physics.function(FORCE, LENGTH)
def force_at(compression: float, law: Law) -> float:
    """Force at a compression. A power law goes on beyond the stroke; a curve does not."""
    return law.force_at(compression)


@physics.function(_drops.DROP, MASS, SPEED)
def drop(mass: float, speed: float, law: Law, usable_stroke: float, least_energy_loss: float | None = None) -> Drop:
    """The free drop of a mass on one buffer, with its rebound."""
    return elastic_drop(law, usable_stroke, mass, speed, least_energy_loss)


@physics.plot
def force_plot(law: Law, usable_stroke: float) -> Plot:
    """Force against the usable stroke."""
    compression = np.linspace(0, usable_stroke, 400)
    line = Line(
        "Power law" if isinstance(law, PowerLaw) else "Measured loading", compression, law.force_at(compression)
    )
    return Plot("Force against stroke", _drops.COMPRESSION_AXIS, _drops.FORCE_AXIS, (line,))


physics.reported += ("usable_force", "static_deflection")
physics.written(
    exponent=("p", "Exponent of the force law"),
    full_stroke_force="F",
    energy_loss=("λ", "Share of the energy that is lost"),
    compressed_share=("k", "Share of its height that the pad gives way"),
    full_compression=("s_f", "Full compression"),
    usable_stroke=("s_u", "Usable stroke"),
    curve_energy_loss=("λ_c", "Share of the energy that the curve loses"),
    usable_force="F_u",
    least_energy_loss=("λ_min", "Share of the energy that is lost, at least"),
    greatest_force="F_c",
    curve_travel="s_c",
    energy_capacity="W",
    static_deflection="x_s",
    fitted_exponent=("p_f", "Exponent that fits the curve"),
    force_at=("F", "Force at a compression"),
    curve_unloads=("the curve has an unloading", "the curve has no unloading"),
)

_LIFT = {"rated_speed": "0.9 m/s", "car_mass": "900 kg", "rated_load": "630 kg", "count": 2}

ABSORBER = Absorber(
    "polyurethane_buffer",
    "Polyurethane lift buffer",
    PolyurethaneBuffer,
    physics,
    example=_LIFT | {"stroke": "170 mm", "exponent": 1.25, "full_stroke_force": "25 kN", "energy_loss": 0.6},
    more_examples={
        "From a measured curve": _LIFT
        | {"energy_loss": 0.6, "curve": {"displacement_mm": [0, 60, 110, 170], "force_kN": [0, 6.7, 14.4, 25]}},
        "From a supplier's type certificate": _LIFT
        | {"certified_min_mass": "200 kg", "certified_max_mass": "1500 kg", "certified_impact_speed": "1.15 m/s"},
    },
)
