"""What formulas can ask of a simulated drop. Each lift buffer supplies its own `drop(mass, speed)`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from checker.errors import ModelError
from checker.mechanics.drops.drop import Drop
from checker.records import PLOT, Axis, Figure, Line, Missing, Physics, Plot, Sort, Window
from checker.units import ACCELERATION, FORCE, LENGTH, MASS, SPEED, TIME

TIME_AXIS = Axis("Time from contact", TIME)
DECELERATION_AXIS = Axis("Deceleration", ACCELERATION)
COMPRESSION_AXIS = Axis("Compression", LENGTH)
FORCE_AXIS = Axis("Force", FORCE)

_REPORTED = {
    "mass": (MASS, "Mass on the buffer"),
    "impact_speed": (SPEED, "Speed at contact"),
    "compression": (LENGTH, "Greatest compression"),
    "peak_force": (FORCE, "Greatest force"),
    "peak_deceleration": (ACCELERATION, "Greatest deceleration"),
    "mean_deceleration": (ACCELERATION, "Mean deceleration"),
    "duration": (TIME, "Time over which the mean is taken"),
    "stopping_time": (TIME, "Time to the first standstill or the end of the travel"),
    "end_speed": (SPEED, "Speed left at the end of the travel"),
    "return_speed": (SPEED, "Highest upward speed"),
}


def _figures(drop: Drop) -> Iterator[Figure]:
    for name, (kind, description) in _REPORTED.items():
        with suppress(ModelError, ArithmeticError):
            if (value := getattr(drop, name)) is not None and value - value == 0:
                yield Figure(name, float(value), kind, description)


DROP = Sort("a drop", _figures)

physics = Physics()


def _with_rebound(figure: float | None) -> float:
    if figure is None:
        raise Missing("energy_loss")
    return figure


@physics.function(ACCELERATION, DROP)
def mean_deceleration(drop: Drop) -> float:
    """Speed change over time: the whole contact for an elastic buffer, down to a tenth of the speed for oil."""
    return _with_rebound(drop.mean_deceleration)


@physics.function(TIME, DROP, ACCELERATION)
def time_above(drop: Drop, level: float) -> float:
    """The whole time for which the deceleration is above a level."""
    return _with_rebound(drop.time_above(level))


@physics.function(SPEED, DROP)
def return_speed(drop: Drop) -> float:
    """The highest upward speed."""
    return _with_rebound(drop.return_speed)


@physics.function(ACCELERATION, DROP)
def peak_deceleration(drop: Drop) -> float:
    """The greatest deceleration."""
    return drop.peak_deceleration


@physics.function(FORCE, DROP)
def peak_force(drop: Drop) -> float:
    """The greatest force."""
    return drop.peak_force


@physics.function(SPEED, DROP)
def end_speed(drop: Drop) -> float:
    """The downward speed that is left when the travel ends."""
    return drop.end_speed


@physics.function(TIME, DROP)
def stopping_time(drop: Drop) -> float:
    """Time from contact to the first standstill, or to the end of the travel."""
    return drop.stopping_time


@physics.function(PLOT, DROP)
def deceleration_plot(drop: Drop) -> Plot:
    """Deceleration against time."""
    history = drop.history()
    lines = [Line("Simulated drop", history.time, history.deceleration)]
    windows = []
    with suppress(ModelError):
        if drop.duration is not None and drop.mean_deceleration is not None:
            windows.append(Window("Window of the mean", 0.0, drop.duration))
            lines.append(Line("Mean", [0.0, drop.duration], [drop.mean_deceleration] * 2))
    caption = "The travel ends before the mass has stopped. What follows is not modelled." if drop.end_speed else ""
    return Plot("Deceleration against time", TIME_AXIS, DECELERATION_AXIS, tuple(lines), (), tuple(windows), caption)


@physics.function(PLOT, DROP)
def drop_force_plot(drop: Drop) -> Plot:
    """Force against compression during the drop."""
    history = drop.history()
    line = Line("Simulated drop", history.compression, history.force)
    return Plot("Force against stroke", COMPRESSION_AXIS, FORCE_AXIS, (line,))


physics.written(
    mean_deceleration=("a_m", "Mean deceleration in a free drop"),
    mean_until=("a_h", "Mean deceleration while the speed falls to a share of itself"),
    time_above=("t", "Time above a deceleration in a free drop"),
    return_speed=("v_r", "Return speed in a free drop"),
    peak_deceleration=("a_max", "Greatest deceleration in a free drop"),
    peak_force=("F_max", "Greatest force in a free drop"),
    end_speed=("v_e", "Speed left at the end of the travel"),
    stopping_time=("t_s", "Time to the first standstill"),
)
