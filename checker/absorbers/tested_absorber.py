"""Any absorber that is known by its measured force-displacement curve."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from checker.absorbers import _ageing, _gear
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
# Curves come in all sizes, so no range can catch a slip of unit in a requirement: this far from the curve, it is one.
_SLIP = 500
# A cycle that reaches this share of the judged one's travel or force is a full one too.
_FULL = 0.95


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


physics = Physics(_gear.physics, _ageing.physics)


@physics.step
def cycles(curve: Series) -> list[Cycle]:
    return split_cycles(curve["displacement"], curve["force"])


@physics.step
def loop(cycles: Sequence[Cycle], cycle: int) -> MeasuredLoop:
    return MeasuredLoop(cycles[cycle - 1])


@physics.metric(LENGTH)
def stroke(loop: MeasuredLoop) -> float:
    """Travel of the judged cycle."""
    return loop.stroke


@physics.metric(YES_NO)
def released(loop: MeasuredLoop) -> bool:
    """The unloading comes back to under 5 % of the peak force."""
    return loop.released


@physics.metric(SHARE)
def absorption_ratio(loop: MeasuredLoop, released: bool) -> float:
    """Share of the capacity that is not returned."""
    if not released:
        raise Missing("curve")
    return loop.absorption


@physics.metric(SHARE)
def least_absorption(loop: MeasuredLoop, absorption_ratio: float) -> float:
    """The absorption if the unloading kept its force wherever it was not recorded."""
    return absorption_ratio - loop.unrecorded_return / loop.capacity


@physics.metric(YES_NO)
def cut_short(loop: MeasuredLoop, released: bool) -> bool:
    """The unloading counts as finished, but its record breaks off under some force."""
    return released and loop.unrecorded_return > 0


@physics.metric(LENGTH)
def final_travel(loop: MeasuredLoop, released: bool) -> float | None:
    """Travel that remains where the record of a finished unloading ends."""
    return max(float(loop.cycle.unloading.displacement[-1]), 0.0) if released else None


@physics.metric(NUMBER)
def cycle_count(cycles: Sequence[Cycle]) -> float:
    """Cycles in the curve."""
    return len(cycles)


@physics.metric(YES_NO)
def several_cycles(cycles: Sequence[Cycle]) -> bool:
    """The curve holds more than one cycle."""
    return len(cycles) > 1


@physics.metric(ENERGY)
def cycle_capacities(cycles: Sequence[Cycle]) -> tuple[float, ...]:
    """Energy taken in each cycle of the curve."""
    return tuple(each.work for each in cycles)


@physics.metric(ENERGY)
def weakest_cycle(cycles: Sequence[Cycle], loop: MeasuredLoop, force_limit: float | None = None) -> float | None:
    """Least energy, within any force limit, of the cycles that go as far or as high as the judged one."""
    if len(cycles) == 1:
        return None
    depth = loop.cycle.origin + _FULL * loop.stroke
    full = (c for c in cycles if c.origin + c.stroke >= depth or c.max_force >= _FULL * loop.max_force)
    return min(MeasuredLoop(each).energy_until(force_limit or np.inf) for each in full)


@physics.note
def judged_cycle(cycles: Sequence[Cycle], cycle: int, released: bool) -> list[str]:
    notes = [f"Cycle {cycle} of the curve's {len(cycles)} is judged."] if len(cycles) > 1 else []
    if offset := cycles[0].force_offset:
        notes.append(f"The curve reads {show(offset, FORCE)} under no load. That is taken as its zero.")
    if not released:
        notes.append("The absorption is unknown: it needs a curve that unloads to under 5 % of its peak force.")
    return notes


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


physics.written(
    cycle=("j", "Cycle that is judged"),
    aged_capacity="W_a",
    aged_absorption="η_a",
    least_absorption=("η_min", "Least absorption that the record allows"),
    final_travel=("s_r", "Travel left where the record ends"),
    weakest_cycle=("W_min", "Energy of the weakest cycle"),
    aged_energy_until=("W_a", "Energy taken up to a force, when aged"),
    released=("the unloading is finished", "the unloading is not finished"),
    cut_short=("the unloading's record breaks off", "the unloading's record does not break off"),
    several_cycles=("the curve has several cycles", "the curve has one cycle"),
)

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
