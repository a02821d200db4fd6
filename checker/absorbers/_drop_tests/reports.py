"""What reports say and show of each drop test."""

from __future__ import annotations

from collections.abc import Sequence

from checker.absorbers._drop_tests.traces import Tested
from checker.absorbers._drops import DECELERATION_AXIS, TIME_AXIS
from checker.records import Line, Physics, Plot, Window
from checker.units import FREQUENCY, MASS, SPEED, show

physics = Physics()


@physics.note
def trace_treatment(measured_drops: Sequence[Tested]) -> list[str]:
    return [f"Drop test {test.number}: {_treatment(test)} {_speed(test)}" for test in measured_drops]


def _treatment(test: Tested) -> str:
    drop = test.drop
    filtered = f"low-pass filter at {show(drop.filter_frequency, FREQUENCY)}" if drop.filter_frequency else "no filter"
    if drop.logger_cut_off:
        filtered += f", but already filtered at about {drop.logger_cut_off:.0f} Hz"
    return (
        f"sampled at {show(drop.sample_rate, FREQUENCY)}; {filtered}; retardation reads "
        f"{'positive' if drop.sign > 0 else 'negative'}, {'with' if drop.includes_gravity else 'without'} gravity."
    )


def _speed(test: Tested) -> str:
    drop, stated = test.drop, show(test.stated.impact_speed, SPEED)
    shown = f"The trace shows {drop.measured_speed:.3f} m/s at contact, with a doubt of {drop.speed_doubt:.3f} m/s"
    counts = f"it counts in place of the stated {stated}" if test.speed < test.stated.impact_speed else None
    unseen = " It does not show the fall." if drop.fall_acceleration is None else ""
    return f"{shown}: {counts or f'the stated {stated} counts'}.{unseen}"


@physics.plot
def trace_plots(measured_drops: Sequence[Tested]) -> list[Plot]:
    """Each drop test's deceleration against time."""
    plots = []
    for test in measured_drops:
        drop = test.drop
        start, end = drop.window
        shown = slice(*drop.time.searchsorted([start - 0.3 * (end - start), end + 0.7 * (end - start)]))
        lines = (
            Line("Measured", drop.time[shown], drop.deceleration[shown]),
            Line("Mean", [start, end], [drop.mean_deceleration] * 2),
        )
        title = f"Drop test {test.number}: {show(test.stated.mass, MASS)} at {show(test.speed, SPEED)}"
        window = Window("Window of the mean", start, end)
        plots.append(Plot(title, TIME_AXIS, DECELERATION_AXIS, lines, (), (window,), "S" + _treatment(test)[1:]))
    return plots
