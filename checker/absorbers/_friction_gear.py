"""What the calculated gears share: a force that is linear in the stroke, and greater closing than opening."""

from __future__ import annotations

from collections.abc import Iterator

from checker.absorbers import _gear
from checker.mechanics.friction.gear_loop import LinearLoop
from checker.records import Conflict, Missing, Physics, Plot, quantity
from checker.units import ENERGY, FORCE, LENGTH, SHARE

FRICTION_RANGE = (0, 1)

# The range must start at zero, so it cannot catch a figure in metres that was written as millimetres.
_LEAST_PRELOAD = 2e-4


class FrictionGear(_gear.Gear):
    stroke: float | None = quantity(LENGTH, "2 mm", "1 m", "Travel of the gear, after its preload")
    preload_deflection: float = quantity(LENGTH, "0 mm", "500 mm", "The gear's own deflection at rest", default="0 mm")
    required_energy: float | None = quantity(ENERGY, "250 J", "2 MJ", _gear.REQUIRED_ENERGY)
    force_limit: float | None = quantity(FORCE, "10 kN", "20 MN", _gear.FORCE_LIMIT)

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if 0 < self.preload_deflection < _LEAST_PRELOAD:
            yield Conflict(("preload_deflection",), "it is too small to be a preload. Check its unit, or write 0 mm.")


physics = Physics(_gear.physics)


@physics.metric(FORCE)
def preload_force(loop: LinearLoop) -> float:
    """Force at which the gear starts to close."""
    return loop.loading_stiffness * loop.preload_deflection


@physics.metric(SHARE)
def absorption_ratio(loop: LinearLoop) -> float:
    """Share of the capacity that is not returned."""
    return loop.absorption


@physics.metric(SHARE)
def retention() -> float:
    """Aged capacity over new capacity, which only tests can show."""
    # A measured aged curve over a calculated new one would hide the model's error in the result.
    raise Missing(("curve", "aged_curve"))


@physics.note
def retention_needs_tests(required_retention: float | None = None, gost_class: str | None = None) -> list[str]:
    if not (required_retention or gost_class):
        return []
    return ["Ageing cannot be calculated. Give a new and an aged curve in a record of the type tested_absorber."]


@physics.plot
def loop_plot(loop: LinearLoop) -> Plot:
    """The calculated loop."""
    return _gear.plot_of(*_gear.lines_of(loop))
