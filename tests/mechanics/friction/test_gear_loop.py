from dataclasses import astuple
from math import pi

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.errors import ModelError
from checker.mechanics.cycles import split_cycles
from checker.mechanics.friction.gear_loop import LinearLoop, MeasuredLoop, closing_speed, impact_energy

loops = st.builds(LinearLoop, st.floats(2e6, 2e7), st.floats(-1e6, 2e6), st.floats(0, 0.05), st.floats(0.02, 0.2))


def measured(x, f):
    return MeasuredLoop(split_cycles(x, f)[0])


LOOP = measured([0, 10, 30, 50, 70, 70, 40, 0], [60, 250, 620, 1100, 1900, 500, 210, 20])


def test_a_loop_by_hand():
    assert LOOP.capacity == 1550 + 8700 + 17200 + 30000
    assert LOOP.absorption == pytest.approx(1 - (10650 + 4600) / 57450)
    assert (LOOP.final_force, LOOP.unrecorded_return) == (20, 0)


@pytest.mark.parametrize(("force", "energy"), [(59, 0), (60, 0), (250, 1550), (1500, 40450), (1900, 57450)])
def test_energy_until_a_force(force, energy):
    assert LOOP.energy_until(force) == pytest.approx(energy)


def test_nothing_counts_after_the_force_has_once_been_passed():
    assert measured([0, 10, 20, 100], [0, 200, 50, 90]).energy_until(100) == 250


def test_a_force_that_stays_on_the_limit_has_not_passed_it():
    assert measured([0, 10, 100], [0, 100, 100 + 1e-12]).energy_until(100) == pytest.approx(9500)


@given(loops, st.floats(0.01, 1.2))
def test_the_closed_forms_are_the_areas_of_the_loop(loop, share):
    drawn = MeasuredLoop(loop.cycle)
    assert (drawn.capacity, drawn.absorption) == pytest.approx((loop.capacity, loop.absorption))
    limit = share * loop.max_force
    assert drawn.energy_until(limit) == pytest.approx(loop.energy_until(limit), abs=1e-6)
    energy = min(share, 1) * loop.capacity
    assert astuple(drawn.stop(energy, 2)) == pytest.approx(astuple(loop.stop(energy, 2)), rel=1e-4)


def test_a_pull_on_the_way_back_absorbs_nothing_more():
    assert measured([0, 10, 10, 0], [0, 100, -20, 0]).absorption == 1


def test_a_cut_off_unloading_may_have_returned_more():
    loop = measured([0, 100, 100, 80], [0, 100, 4, 4])
    assert (loop.absorption, loop.unrecorded_return) == pytest.approx((1 - 80 / 5000, 320))


def test_a_dip_at_the_turn_is_not_the_end_of_the_unloading():
    assert measured([0, 100, 100, 95, 60], [0, 100, 1, 60, 40]).final_force == 40


def test_small_loops_are_not_counted_over_and_over():
    with pytest.raises(ModelError, match="loading doubles back"):
        _ = measured([0, 50, *[50, 45, 45, 50] * 5, 100], [0, 50, *[5, 5, 45, 50] * 5, 100]).capacity
    with pytest.raises(ModelError, match="unloading doubles back"):
        _ = measured([0, 100, 100, *[45, 45, 50, 50] * 5, 0], [0, 100, 50, *[20, 50, 50, 20] * 5, 0]).absorption


def test_two_wagons_on_plain_springs_close_for_a_quarter_of_a_swing():
    # Two springs of 8 MN/m in series, between masses that reduce to 40 t: ω = 10/s.
    stop = LinearLoop(8e6, 8e6, 0, 0.2).stop(impact_energy(80e3, 80e3, 2, 2), closing_speed(2, 2))
    assert astuple(stop) == pytest.approx((800e3, 0.1, pi / 20))


@pytest.mark.parametrize(("gears", "in_series", "abreast"), [(1, 1, 1), (2, 2, 1), (4, 2, 2)])
def test_an_impact_agrees_with_steps_in_time(gears, in_series, abreast):
    x, f = np.array([0, 0.01, 0.03, 0.07]), np.array([60e3, 900e3, 500e3, 1900e3])
    speed, struck_speed, travel, time, peak, step = 1.6, 0.0, 0.0, 0.0, 0.0, 1e-5
    while speed > struck_speed:
        force = np.interp(travel, x, f)
        speed -= abreast * force / 60e3 * step
        struck_speed += abreast * force / 90e3 * step
        travel, time, peak = travel + (speed - struck_speed) / in_series * step, time + step, max(peak, force)
    stop = measured(x, f).stop(impact_energy(60e3, 90e3, 1.6, gears), closing_speed(1.6, gears))
    assert astuple(stop) == pytest.approx((peak, travel, time), rel=2e-3)


@pytest.mark.parametrize("loop", [LOOP, LinearLoop(4, 1, 1, 2)])
def test_a_gear_that_goes_solid_has_no_impact_force(loop):
    with pytest.raises(ModelError, match="solid"):
        loop.stop(loop.capacity * 1.001, 1)
