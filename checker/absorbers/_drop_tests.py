"""Measured drop tests of a lift buffer. Each type supplies the step `rebounds`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.absorbers._drops import DECELERATION_AXIS, TIME_AXIS
from checker.absorbers._lift import MASS_RANGE, SPEED_RANGE
from checker.errors import ModelError
from checker.records import (
    Line,
    Part,
    Physics,
    Plot,
    Series,
    Window,
    choice,
    flag,
    quantity,
    series,
)
from checker.units import ACCELERATION, FREQUENCY, LENGTH, MASS, SPEED, TIME, show

if TYPE_CHECKING:
    from checker.mechanics.traces.analysis import MeasuredDrop

_ROUNDING = 1e-9


class DropTest(Part):
    mass: float = quantity(MASS, *MASS_RANGE, "Mass that fell on one buffer")
    impact_speed: float = quantity(SPEED, *SPEED_RANGE, "Its speed at contact")
    trace: Series = series(
        "What the accelerometer recorded",
        time=(TIME, "10 ms", "1 h"),
        acceleration=(ACCELERATION, "0.5 m/s^2", "5000 g"),
    )
    sign: str | None = choice(("positive", "negative"), "Sign of the reading while the buffer retards the mass")
    includes_gravity: bool | None = flag("The reading is 1 g at rest and zero in free fall")
    filter_frequency: float | None = quantity(FREQUENCY, "20 Hz", "10 kHz", "Cut-off of a low-pass filter to apply")


physics = Physics()


@physics.step
def measured_drops(drop_tests: Sequence[DropTest], rebounds: bool) -> list[MeasuredDrop]:
    from checker.mechanics.traces.analysis import analyse_trace

    drops = []
    for number, test in enumerate(drop_tests, 1):
        try:
            drop = analyse_trace(
                test.trace["time"],
                test.trace["acceleration"],
                test.impact_speed,
                rebounds=rebounds,
                sign=None if test.sign is None else 1 if test.sign == "positive" else -1,
                includes_gravity=test.includes_gravity,
                filter_frequency=test.filter_frequency,
            )
        except ModelError as error:
            raise ModelError(f"Drop test {number}: {error}") from None
        drops.append(drop)
    return drops


@physics.metric(MASS)
def tested_max_mass(drop_tests: Sequence[DropTest]) -> float:
    """Heaviest mass that was dropped."""
    return max(test.mass for test in drop_tests)


@physics.metric(MASS)
def tested_min_mass(drop_tests: Sequence[DropTest]) -> float:
    """Lightest mass that was dropped."""
    return min(test.mass for test in drop_tests)


@physics.function(SPEED, MASS, MASS)
def tested_speed(
    light: float, heavy: float, drop_tests: Sequence[DropTest], tested_min_mass: float, tested_max_mass: float
) -> float:
    """The highest impact speed that was tested both with a mass as light as the first and as heavy as the second.

    Where no test reaches one of them, the nearest stands in: the rules on the masses fail then.
    """
    light, heavy = max(light, tested_min_mass) * (1 + _ROUNDING), min(heavy, tested_max_mass) * (1 - _ROUNDING)
    return min(
        max(test.impact_speed for test in drop_tests if test.mass <= light),
        max(test.impact_speed for test in drop_tests if test.mass >= heavy),
    )


@physics.metric(ACCELERATION)
def tested_mean_deceleration(measured_drops: Sequence[MeasuredDrop]) -> float:
    """Greatest mean deceleration of the drop tests."""
    return max(drop.mean_deceleration for drop in measured_drops)


@physics.metric(ACCELERATION)
def tested_mean_at_most(measured_drops: Sequence[MeasuredDrop]) -> float:
    """What that mean may truly be, given the sampling and the noise of the traces."""
    return max(drop.mean_at_most for drop in measured_drops)


@physics.metric(ACCELERATION)
def tested_peak_deceleration(measured_drops: Sequence[MeasuredDrop]) -> float:
    """Greatest deceleration of the drop tests."""
    return max(drop.peak_deceleration for drop in measured_drops)


@physics.metric(SPEED)
def tested_return_speed(measured_drops: Sequence[MeasuredDrop]) -> float:
    """Highest upward speed of the drop tests."""
    return max(drop.return_speed for drop in measured_drops)


@physics.metric(SPEED)
def tested_end_speed(measured_drops: Sequence[MeasuredDrop]) -> float:
    """Highest speed at which a drop test is seen to bottom out."""
    return max(drop.end_speed for drop in measured_drops)


@physics.metric(LENGTH)
def tested_compression(measured_drops: Sequence[MeasuredDrop]) -> float:
    """Greatest compression of the drop tests, integrated from their traces."""
    return max(drop.compression for drop in measured_drops)


@physics.function(TIME, ACCELERATION)
def tested_time_above(level: float, measured_drops: Sequence[MeasuredDrop]) -> float:
    """The longest time that a drop test spends above a level."""
    return max(drop.time_above(level) for drop in measured_drops)


@physics.note
def trace_treatment(measured_drops: Sequence[MeasuredDrop]) -> list[str]:
    return [f"Drop test {number}: {_treatment(drop)}" for number, drop in enumerate(measured_drops, 1)]


def _treatment(drop: MeasuredDrop) -> str:
    filtered = f"low-pass filter at {show(drop.filter_frequency, FREQUENCY)}" if drop.filter_frequency else "no filter"
    return (
        f"sampled at {show(drop.sample_rate, FREQUENCY)}; {filtered}; retardation reads "
        f"{'positive' if drop.sign > 0 else 'negative'}, {'with' if drop.includes_gravity else 'without'} gravity."
    )


@physics.plot
def trace_plots(measured_drops: Sequence[MeasuredDrop]) -> list[Plot]:
    """Each drop test's deceleration against time."""
    plots = []
    for number, drop in enumerate(measured_drops, 1):
        start, end = drop.window
        shown = slice(*drop.time.searchsorted([start - 0.3 * (end - start), end + 0.7 * (end - start)]))
        lines = (
            Line("Measured", drop.time[shown], drop.deceleration[shown]),
            Line("Mean", [start, end], [drop.mean_deceleration] * 2),
        )
        title = f"Drop test {number}"
        window = Window("Window of the mean", start, end)
        plots.append(Plot(title, TIME_AXIS, DECELERATION_AXIS, lines, (), (window,), "S" + _treatment(drop)[1:]))
    return plots
