"""Any absorber that is known by its measured force-displacement curve."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from checker.absorbers import _gear
from checker.errors import ModelError
from checker.mechanics.cycles import Cycle, split_cycles
from checker.mechanics.friction.gear_loop import MeasuredLoop
from checker.records import (
    YES_NO,
    Absorber,
    Axis,
    Conflict,
    Line,
    Missing,
    Physics,
    Plot,
    Series,
    quantity,
    series,
    whole,
)
from checker.units import ENERGY, FORCE, LENGTH, NUMBER, SHARE, show

_COLUMNS = {"displacement": (LENGTH, "0.2 mm", "5 m"), "force": (FORCE, "0.5 N", "50 MN")}
# The share of the peak force under which an unloading counts as finished.
_RELEASED = 0.05
# Curves come in all sizes, so no range can catch a slip of unit in a requirement: this far from the curve, it is one.
_SLIP = 500
# An aged test that goes this much further and higher than the new one, or takes this much more, was another test.
_HARDER = 1.05
_MOST_RETENTION = 1.5


class TestedAbsorber(_gear.Gear):
    curve: Series | None = series("Measured force against displacement, of one cycle or many", **_COLUMNS)
    cycle: int = whole(1, 100_000, "Which cycle of the curve to judge, counted from 1", default=1)
    aged_curve: Series | None = series("The same test after repeated impacts; its last cycle is judged", **_COLUMNS)
    required_energy: float | None = quantity(ENERGY, "0.00001 J", "20 MJ", _gear.REQUIRED_ENERGY)
    force_limit: float | None = quantity(FORCE, "0.5 N", "50 MN", _gear.FORCE_LIMIT)

    def conflicts(self) -> Iterator[Conflict]:
        yield from super().conflicts()
        if self.curve is None:
            return
        force, travel = float(np.abs(self.curve["force"]).max()), float(np.ptp(self.curve["displacement"]))
        reach = f"for a curve that reaches {show(force, FORCE)} over {show(travel, LENGTH)}. Check the units of both."
        if self.required_energy and self.required_energy * _SLIP < force * travel:
            yield Conflict(("required_energy", "curve"), f"it is far too small {reach}")
        if self.force_limit and self.force_limit > force * _SLIP:
            yield Conflict(("force_limit", "curve"), f"it is far too large {reach}")
        if self.cycle > 1:
            try:
                count = len(cycles(self.curve))
            except ModelError:
                return
            if self.cycle > count:
                yield Conflict(("cycle", "curve"), f"the curve ends with cycle {count}. Name that or an earlier one.")


physics = Physics(_gear.physics)


@physics.step
def cycles(curve: Series) -> list[Cycle]:
    return split_cycles(curve["displacement"], curve["force"])


@physics.step
def aged_cycles(aged_curve: Series) -> list[Cycle]:
    try:
        return cycles(aged_curve)
    except ModelError as error:
        raise ModelError(f"In aged_curve: {error}") from None


@physics.step
def loop(cycles: Sequence[Cycle], cycle: int) -> MeasuredLoop:
    return MeasuredLoop(cycles[cycle - 1])


@physics.step
def aged_loop(aged_cycles: Sequence[Cycle]) -> MeasuredLoop:
    return MeasuredLoop(aged_cycles[-1])


@physics.metric(LENGTH)
def stroke(loop: MeasuredLoop) -> float:
    """Travel of the judged cycle."""
    return loop.stroke


@physics.metric(YES_NO)
def released(loop: MeasuredLoop) -> bool:
    """The unloading comes back to under 5 % of the peak force."""
    return loop.final_force < _RELEASED * loop.max_force * (1 - 1e-9)


@physics.metric(SHARE)
def absorption_ratio(loop: MeasuredLoop, released: bool) -> float:
    """Share of the capacity that is not returned."""
    if not released:
        raise Missing("curve")
    return loop.absorption


@physics.metric(SHARE)
def least_absorption(loop: MeasuredLoop, absorption_ratio: float) -> float:
    """The absorption if the last force of the unloading held over the stroke that was not recorded."""
    return absorption_ratio - loop.unrecorded_return / loop.capacity


@physics.metric(YES_NO)
def cut_short(loop: MeasuredLoop, released: bool) -> bool:
    """The unloading counts as finished, but its record ends under some force and before the start of the stroke."""
    return released and loop.unrecorded_return > 0


@physics.metric(NUMBER)
def cycle_count(cycles: Sequence[Cycle]) -> float:
    """Cycles in the curve."""
    return len(cycles)


@physics.metric(ENERGY)
def cycle_capacities(cycles: Sequence[Cycle]) -> tuple[float, ...]:
    """Energy taken in each cycle of the curve."""
    return tuple(float(np.trapezoid(each.loading.force, each.loading.displacement)) for each in cycles)


@physics.metric(ENERGY)
def aged_cycle_capacities(aged_cycles: Sequence[Cycle]) -> tuple[float, ...]:
    """Energy taken in each cycle of the aged curve."""
    return cycle_capacities(aged_cycles)


@physics.metric(ENERGY)
def aged_capacity(aged_loop: MeasuredLoop) -> float:
    """Energy taken in the last cycle of the aged curve."""
    return aged_loop.capacity


@physics.metric(SHARE)
def retention(aged_capacity: float, energy_capacity: float, aged_loop: MeasuredLoop, loop: MeasuredLoop) -> float:
    """Aged capacity over new capacity."""
    harder = aged_loop.stroke > _HARDER * loop.stroke and aged_loop.max_force > _HARDER * loop.max_force
    if harder or aged_capacity > _MOST_RETENTION * energy_capacity:
        raise ModelError(
            f"The aged test takes {_extent(aged_loop)}, and the new one only {_extent(loop)}, so they cannot be "
            "compared. Check their units, and that both go to the same stroke or force."
        )
    return aged_capacity / energy_capacity


def _extent(loop: MeasuredLoop) -> str:
    return f"{show(loop.capacity, ENERGY)} to {show(loop.stroke, LENGTH)} and {show(loop.max_force, FORCE)}"


@physics.note
def judged_cycle(cycles: Sequence[Cycle], cycle: int, released: bool) -> list[str]:
    notes = [f"Cycle {cycle} of the curve's {len(cycles)} is judged."] if len(cycles) > 1 else []
    if offset := cycles[0].force_offset:
        notes.append(f"The curve reads {show(offset, FORCE)} under no load. That is taken as its zero.")
    if not released:
        notes.append("The absorption is unknown: it needs a curve that unloads to under 5 % of its peak force.")
    return notes


@physics.note
def compared_tests(loop: MeasuredLoop, aged_loop: MeasuredLoop) -> str:
    return f"New, the absorber takes {_extent(loop)}; aged, {_extent(aged_loop)}."


@physics.plot
def loop_plot(loop: MeasuredLoop, aged_loop: MeasuredLoop | None = None) -> Plot:
    """The judged cycle, and the aged one."""
    return _gear.plot_of(*_gear.lines_of(loop), *(_gear.lines_of(aged_loop, "aged ") if aged_loop else ()))


@physics.plot
def capacity_plot(
    cycle_capacities: Sequence[float], aged_cycle_capacities: Sequence[float] | None = None
) -> list[Plot]:
    """Capacity against cycle, where a curve has several."""
    curves = {"New": cycle_capacities, "Aged": aged_cycle_capacities or ()}
    if max(map(len, curves.values())) < 2:
        return []
    lines = tuple(Line(name, np.arange(1.0, len(each) + 1), each) for name, each in curves.items() if each)
    return [Plot("Capacity by cycle", Axis("Cycle", NUMBER), Axis("Capacity", ENERGY), lines)]


ABSORBER = Absorber(
    "tested_absorber",
    "Tested absorber",
    TestedAbsorber,
    physics,
    example={
        "curve": {
            "displacement_mm": [0, 20, 40, 60, 80, 80, 50, 20, 0],
            "force_kN": [50, 320, 620, 980, 1450, 480, 220, 70, 15],
        },
        "required_energy": "45 kJ",
        "force_limit": "1.5 MN",
        "required_absorption": 0.5,
    },
)
