"""What a drop test's trace shows."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from checker.mechanics.numerics import Array
from checker.mechanics.traces import doubt
from checker.mechanics.traces.motion import Motion


class Bounds(NamedTuple):
    """What the figures may truly be at their worst, given the sampling, the noise and a contact that is hard to see."""

    mean: float
    peak: float
    return_speed: float
    end_speed: float


@dataclass(frozen=True, eq=False)
class MeasuredDrop:
    """Times count from the impact. Deceleration is positive while the mass is retarded, and −g in free fall."""

    time: Array
    deceleration: Array
    """The whole record, without the offset, and filtered if a filter was given."""
    recorded: tuple[Array, Array] = field(repr=False)
    """The same times, with the decelerations unfiltered."""
    motion: Motion
    window: tuple[float, float]
    """The times between which the mean is taken."""
    peak_deceleration: float
    unfiltered_peak: float
    mean_deceleration: float
    blow: float
    """The mean deceleration while the first half of the speed is lost."""
    return_speed: float
    end_speed: float
    """The speed at which an oil buffer meets its end stop; 0 if none is seen."""
    compression: float
    braking_travel: float
    """Until the speed first falls to a tenth. Unlike the creep after it, this is little touched by drift."""
    travel_doubt: float
    """Of the travel early in the stop."""
    measured_speed: float
    """The impact speed that the trace itself shows."""
    speed_doubt: float
    """How much faster it may have been."""
    fall_acceleration: float | None
    """Of the mass as it nears the buffer, if the record shows that."""
    at_most: Bounds
    sign: int
    includes_gravity: bool
    offset: float
    """What was subtracted from the reading, in m/s²."""
    noise: float
    sample_rate: float
    filter_frequency: float | None
    logger_cut_off: float | None
    """Of a filter that the trace had evidently been through already."""
    judged: tuple[Array, Array] = field(repr=False)
    """The times and decelerations of this drop, without later bounces."""
    gain: float
    """How many times too low the sensor may read."""

    def counted_speed(self, declared: float) -> float:
        """The declared impact speed, unless the trace shows a lower one beyond doubt."""
        return declared if declared <= self.measured_speed + self.speed_doubt else self.measured_speed

    def time_above(self, level: float) -> float:
        return doubt.time_above(*self.judged, level)

    def time_above_at_most(self, level: float) -> float:
        return doubt.longest_above(*self.judged, level / self.gain, self.noise)
