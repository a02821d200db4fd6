"""What formulas can ask of the drop tests: each figure of the worst, and how far the traces leave it in doubt."""

from __future__ import annotations

from collections.abc import Sequence

from checker.absorbers._drop_tests.traces import DropTest, Tested
from checker.mechanics.constants import GRAVITY
from checker.records import Physics
from checker.units import ACCELERATION, FREQUENCY, LENGTH, MASS, SPEED, TIME

_ROUNDING = 1e-9

physics = Physics()


@physics.metric(MASS)
def tested_max_mass(drop_tests: Sequence[DropTest]) -> float:
    """Heaviest mass that was dropped."""
    return max(test.mass for test in drop_tests)


@physics.metric(MASS)
def tested_min_mass(drop_tests: Sequence[DropTest]) -> float:
    """Lightest mass that was dropped."""
    return min(test.mass for test in drop_tests)


def _as_heavy_as(mass: float, tests: Sequence[Tested]) -> list[Tested]:
    """Where none is, the heaviest stands in: the rule on the mass fails then."""
    least = min(mass, max(test.stated.mass for test in tests)) * (1 - _ROUNDING)
    return [test for test in tests if test.stated.mass >= least]


@physics.function(SPEED, MASS, MASS)
def tested_speed(light: float, heavy: float, measured_drops: Sequence[Tested], tested_min_mass: float) -> float:
    """The highest impact speed that was tested both with a mass as light as the first and as heavy as the second.

    A trace's own speed counts where it is lower than the stated one beyond doubt.
    """
    light = max(light, tested_min_mass) * (1 + _ROUNDING)
    return min(
        max(test.speed for test in measured_drops if test.stated.mass <= light),
        max(test.speed for test in _as_heavy_as(heavy, measured_drops)),
    )


@physics.metric(SPEED)
def tested_contact_speed(measured_drops: Sequence[Tested]) -> float:
    """Lowest speed at contact that the traces themselves show."""
    return min(test.drop.measured_speed for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_mean_deceleration(measured_drops: Sequence[Tested]) -> float:
    """Greatest mean deceleration of the drop tests."""
    return max(test.drop.mean_deceleration for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_mean_at_most(measured_drops: Sequence[Tested]) -> float:
    """What that mean may truly be, given the sampling and the noise of the traces."""
    return max(test.drop.at_most.mean for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_peak_deceleration(measured_drops: Sequence[Tested]) -> float:
    """Greatest deceleration of the drop tests."""
    return max(test.drop.peak_deceleration for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_peak_at_most(measured_drops: Sequence[Tested]) -> float:
    """What that peak may truly be, given the sampling, the noise and any filter."""
    return max(test.drop.at_most.peak for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_unfiltered_peak(measured_drops: Sequence[Tested]) -> float:
    """Greatest deceleration of the drop tests as recorded, before any `filter_frequency`."""
    return max(test.drop.unfiltered_peak for test in measured_drops)


@physics.metric(SPEED)
def tested_return_speed(measured_drops: Sequence[Tested]) -> float:
    """Highest upward speed of the drop tests."""
    return max(test.drop.return_speed for test in measured_drops)


@physics.metric(SPEED)
def tested_return_at_most(measured_drops: Sequence[Tested]) -> float:
    """What that upward speed may truly be."""
    return max(test.drop.at_most.return_speed for test in measured_drops)


@physics.metric(SPEED)
def tested_end_speed(measured_drops: Sequence[Tested]) -> float:
    """Highest speed at which a drop test meets the end stop."""
    return max(test.drop.end_speed for test in measured_drops)


@physics.metric(SPEED)
def tested_end_at_most(measured_drops: Sequence[Tested]) -> float:
    """What that speed at the end stop may truly be."""
    return max(test.drop.at_most.end_speed for test in measured_drops)


@physics.metric(LENGTH)
def tested_compression(measured_drops: Sequence[Tested]) -> float:
    """Greatest compression of the drop tests, integrated from their traces."""
    return max(test.drop.compression for test in measured_drops)


@physics.metric(ACCELERATION)
def tested_blow(measured_drops: Sequence[Tested], tested_max_mass: float, laden_mass: float | None = None) -> float:
    """Greatest mean deceleration while a drop test as heavy as the laden mass loses the first half of its speed."""
    return max(test.drop.blow for test in _as_heavy_as(laden_mass or tested_max_mass, measured_drops))


@physics.metric(ACCELERATION)
def tested_laden_peak(measured_drops: Sequence[Tested], laden_mass: float) -> float:
    """Greatest deceleration of the drop tests that are as heavy as the laden mass."""
    return max(test.drop.peak_deceleration for test in _as_heavy_as(laden_mass, measured_drops))


@physics.metric(ACCELERATION)
def tested_fall(measured_drops: Sequence[Tested]) -> float:
    """Least acceleration with which a tested mass nears the buffer; 1 g where no trace shows it."""
    falls = (test.drop.fall_acceleration for test in measured_drops)
    return min((fall for fall in falls if fall is not None), default=GRAVITY)


@physics.metric(FREQUENCY)
def tested_cut_off(measured_drops: Sequence[Tested]) -> float:
    """Lowest frequency that limits a trace: a filter that is given or that shows in it, or half its sample rate."""
    drops = [test.drop for test in measured_drops]
    return min(limit for d in drops for limit in (d.filter_frequency, d.logger_cut_off, d.sample_rate / 2) if limit)


@physics.function(TIME, ACCELERATION)
def tested_time_above(level: float, measured_drops: Sequence[Tested]) -> float:
    """The longest time that a drop test spends above a level."""
    return max(test.drop.time_above(level) for test in measured_drops)


@physics.function(TIME, ACCELERATION)
def tested_time_at_most(level: float, measured_drops: Sequence[Tested]) -> float:
    """What that time may truly be, given the sampling, the noise and any ringing."""
    return max(test.drop.time_above_at_most(level) for test in measured_drops)
