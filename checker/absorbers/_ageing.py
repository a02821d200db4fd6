"""What a tested absorber's `aged_curve` shows, beside the `loop` of the new one."""

from __future__ import annotations

from collections.abc import Sequence

from checker.errors import ModelError
from checker.lazy import np
from checker.mechanics.cycles import Cycle, split_cycles
from checker.mechanics.friction.gear_loop import MeasuredLoop
from checker.records import Missing, Physics, Series
from checker.units import ENERGY, FORCE, LENGTH, SHARE, show

# An aged test that goes this much further and higher than the new one, or takes this much more, was another test.
_HARDER = 1.05
_MOST_RETENTION = 1.5
# Two tests never agree in so many samples.
_ONE_RECORDING = 20

physics = Physics()


@physics.step
def aged_cycles(aged_curve: Series) -> list[Cycle]:
    try:
        return split_cycles(aged_curve["displacement"], aged_curve["force"])
    except ModelError as error:
        raise ModelError(f"In aged_curve: {error}") from None


@physics.step
def aged_loop(aged_cycles: Sequence[Cycle], loop: MeasuredLoop) -> MeasuredLoop:
    aged = MeasuredLoop(aged_cycles[-1])
    forces = aged.cycle.loading.force
    if aged.capacity > _MOST_RETENTION * loop.capacity:
        raise _unlike(aged, loop)
    if (
        len(forces) >= _ONE_RECORDING
        and np.array_equal(forces, loop.cycle.loading.force)
        and aged.stroke == loop.stroke
    ):
        raise ModelError("aged_curve repeats curve, sample for sample. Give the test that was made after ageing.")
    return aged


@physics.metric(ENERGY)
def aged_cycle_capacities(aged_cycles: Sequence[Cycle]) -> tuple[float, ...]:
    """Energy taken in each cycle of the aged curve."""
    return tuple(each.work for each in aged_cycles)


@physics.metric(ENERGY)
def aged_capacity(aged_loop: MeasuredLoop) -> float:
    """Energy taken in the last cycle of the aged curve."""
    return aged_loop.capacity


@physics.function(ENERGY, FORCE)
def aged_energy_until(force: float, aged_loop: MeasuredLoop) -> float:
    """Energy that the aged absorber takes until the force first passes a level."""
    return aged_loop.energy_until(force)


@physics.metric(SHARE)
def aged_absorption(aged_loop: MeasuredLoop) -> float:
    """Share of the aged capacity that is not returned."""
    if not aged_loop.released:
        raise Missing("aged_curve")
    return aged_loop.absorption


@physics.metric(SHARE)
def retention(aged_capacity: float, energy_capacity: float, aged_loop: MeasuredLoop, loop: MeasuredLoop) -> float:
    """Aged capacity over new capacity."""
    if aged_loop.stroke > _HARDER * loop.stroke and aged_loop.max_force > _HARDER * loop.max_force:
        raise _unlike(aged_loop, loop)
    return aged_capacity / energy_capacity


def _unlike(aged: MeasuredLoop, new: MeasuredLoop) -> ModelError:
    return ModelError(
        f"The aged test takes {_extent(aged)}, and the new one only {_extent(new)}, so they cannot be "
        "compared. Check their units, and that both go to the same stroke or force."
    )


def _extent(loop: MeasuredLoop) -> str:
    return f"{show(loop.capacity, ENERGY)} to {show(loop.stroke, LENGTH)} and {show(loop.max_force, FORCE)}"


@physics.note
def compared_tests(loop: MeasuredLoop, aged_loop: MeasuredLoop) -> str:
    return f"New, the absorber takes {_extent(loop)}; aged, {_extent(aged_loop)}."
