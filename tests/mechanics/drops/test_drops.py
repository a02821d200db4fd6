"""Each closed form and quadrature against an integration in time."""

import math

import numpy as np
import pytest

from checker.errors import ModelError
from checker.mechanics.drops.characteristic import Polyline, PowerLaw
from checker.mechanics.drops.elastic import elastic_drop, speed_peak_compression, speed_return_compression
from checker.mechanics.drops.oil import orifice_drop, parabolic_drop
from tests import simulated_drops as simulated
from tests.simulated_drops import G


def close(value):
    return pytest.approx(value, rel=1e-3, abs=1e-6)


def draw(seed, *ranges):
    return np.exp(np.random.default_rng(seed).uniform(*np.log(ranges).T)).tolist()


def assert_agrees(drop, reference, *, bottoms_out=False):
    assert drop.compression == close(reference.compression.max())
    assert drop.stopping_time == close(reference.stopping_time)
    assert drop.peak_deceleration == close(reference.peak_deceleration)
    assert drop.peak_force == close(drop.mass * (reference.peak_deceleration + G))
    assert drop.end_speed == pytest.approx(0 if reference.rebounds else reference.speed[-1], rel=1e-3, abs=1e-4)
    history = drop.history()
    assert 100 < len(history.time) < 1100
    assert history.time[-1] == close(reference.time[-1])
    travel = np.interp(history.time, reference.time, reference.compression)
    assert history.compression == pytest.approx(travel, abs=1e-3 * drop.compression)
    assert history.deceleration.max() == close(reference.peak_deceleration)
    if bottoms_out:
        return
    assert drop.duration == close(reference.duration)
    assert drop.mean_deceleration == close(reference.mean_deceleration)
    assert drop.return_speed == close(reference.return_speed)
    for level in (-2 * G, -3, 2.5 * G, reference.peak_deceleration / 2):
        assert drop.time_above(level) == close(reference.time_above(level))


LIFT = (50, 2e4), (0.05, 10), (0.03, 3)


@pytest.mark.parametrize("seed", range(24))
def test_power_law(seed):
    mass, speed, stroke, exponent, reserve = draw(seed, *LIFT, (0.3, 8), (0.5, 30))
    loss, force = (0, 0.2, 0.6, 0.95)[seed % 4], reserve * mass * (speed**2 / (2 * stroke) + G) * (exponent + 1)
    drop = elastic_drop(PowerLaw(force, stroke, exponent), stroke, mass, speed, loss)
    reference = simulated.power_law(force / stroke**exponent, exponent, mass, speed, loss, stroke)
    assert_agrees(drop, reference, bottoms_out=reserve < 1)


@pytest.mark.parametrize("seed", range(20))
def test_curve_that_may_soften(seed):
    mass, speed, stroke, reserve = draw(seed, *LIFT, (0.7, 5))
    travel, loss = np.linspace(0, stroke, 9), (0, 0.2, 0.6, 0.95)[seed % 4]
    force = np.append(0, np.abs(np.random.default_rng(seed).uniform(-0.3, 1, 8).cumsum()))
    force *= reserve * mass * (speed**2 / 2 + G * stroke) / np.trapezoid(force, travel)
    reference = simulated.curve(travel, force, mass, speed, loss)
    drop = elastic_drop(Polyline(travel, force), stroke, mass, speed, loss)
    assert_agrees(drop, reference, bottoms_out=not reference.rebounds)


def test_the_mass_can_stop_between_two_points_that_it_could_each_reach():
    travel, force = [0, 0.01, 0.21, 0.3], [0, 1800, 0, 1e5]
    drop = elastic_drop(Polyline(travel, force), 0.3, 100, 0.6, 0.5)
    assert drop.compression < 0.1
    assert_agrees(drop, simulated.curve(travel, force, 100, 0.6, 0.5))


@pytest.mark.parametrize("law", [PowerLaw(2e4, 0.2, 1), Polyline([0, 0.2], [0, 2e4])])
def test_a_spring_moves_harmonically(law):
    frequency = math.sqrt(1e5 / 500)
    drop = elastic_drop(law, 0.2, 500, 1, 0)
    assert drop.duration == close(2 * (math.pi - math.atan(frequency / G)) / frequency)
    assert drop.return_speed == close(math.hypot(1, G / frequency))


@pytest.mark.parametrize("make", [lambda force: PowerLaw(force, 0.2, 1), lambda force: Polyline([0, 0.2], [0, force])])
def test_at_the_end_of_the_stroke(make):
    just_enough = 500 * (1 / 2 + G * 0.2) * 2 / 0.2
    for rounding in (1 - 9e-10, 1, 1 + 9e-10):
        drop = elastic_drop(make(just_enough * rounding), 0.2, 500, 1, 0)
        assert (drop.end_speed, drop.compression) == (0, close(0.2))
        assert drop.mean_deceleration == close(2 / drop.duration)
    drop = elastic_drop(make(just_enough * (1 - 1e-6)), 0.2, 500, 1, None)
    assert drop.end_speed == close(math.sqrt(1e-6 * (1 + 2 * G * 0.2)))
    for figure in (lambda: drop.mean_deceleration, lambda: drop.return_speed, lambda: drop.time_above(1e3)):
        with pytest.raises(ModelError, match="uses up its stroke"):
            figure()


def test_without_a_loss_only_the_descent_is_known():
    drop = elastic_drop(PowerLaw(2e4, 0.2, 1.3), 0.2, 500, 1, None)
    assert (drop.duration, drop.mean_deceleration, drop.return_speed, drop.time_above(1e3)) == (None,) * 4
    assert drop.history().time[-1] == close(simulated.power_law(2e4 / 0.2**1.3, 1.3, 500, 1, 0).stopping_time)


def test_speed_peak_and_return():
    law, reference = PowerLaw(2e4, 0.2, 1.3), simulated.power_law(2e4 / 0.2**1.3, 1.3, 500, 1, 0)
    assert speed_peak_compression(law, 500) == pytest.approx(reference.compression[reference.speed.argmax()], rel=3e-3)
    assert speed_return_compression(law, 500) == close(reference.compression[(reference.speed < 1 - 1e-9).argmax()])


def test_a_dense_curve_gives_the_drop_of_its_law():
    law, travel = PowerLaw(3e4, 0.2, 1.4), np.linspace(0, 0.2, 50_000)
    drop = elastic_drop(Polyline(travel, law.force_at(travel)), 0.2, 700, 1.15, 0.6)
    assert_agrees(drop, simulated.power_law(3e4 / 0.2**1.4, 1.4, 700, 1.15, 0.6))


@pytest.mark.parametrize("beyond", [-1e-3, -1e-6, 1e-6, 1e-3])
@pytest.mark.parametrize("law", [PowerLaw(4e4, 0.2, 1), Polyline([0, 0.2], [0, 4e4])])
def test_where_the_mass_only_just_lifts_off(law, beyond):
    # With k = 200 kN/m, 500 kg at 1 m/s stops at x; it returns just to x = 0 if (1 − λ)·k·x²/2 = m·g·x.
    deepest = (500 * G + math.sqrt((500 * G) ** 2 + 2e5 * 500)) / 2e5
    loss = 1 - 2 * 500 * G / (2e5 * deepest) + beyond
    assert_agrees(elastic_drop(law, 0.2, 500, 1, loss), simulated.power_law(2e5, 1, 500, 1, loss))


@pytest.mark.parametrize("first_force", [0.002, 0.5, 1, 2, 30])
@pytest.mark.parametrize("rate", [0.4, 1, 3, 100])
def test_parabolic_law(rate, first_force):
    """`rate` is C, and `first_force` is F₀ over the last force 2M₀g/C."""
    design = 1000 * (rate + 1) / 2, 0.4, 1000, math.sqrt(first_force * 2 * G * 0.4 / rate)
    drop, reference = parabolic_drop(*design), simulated.parabolic(*design)
    if rate != 0.4 or first_force != 1:  # That one runs at exactly 2.5 g, where the time above is a matter of rounding.
        assert_agrees(drop, reference)
    assert drop.mean_deceleration == close(reference.mean_deceleration)


def test_parabolic_law_near_and_past_overload():
    drop, reference = parabolic_drop(1000.001, 0.2, 2000, 1.5), simulated.parabolic(1000.001, 0.2, 2000, 1.5)
    assert drop.peak_deceleration == close(G / 1e-6)
    assert drop.mean_deceleration == close(reference.mean_deceleration)
    assert drop.time_above(2.5 * G) == close(reference.time_above(2.5 * G))
    with pytest.raises(ModelError, match="twice the design mass"):
        parabolic_drop(1000, 0.2, 2000, 1.5)


@pytest.mark.parametrize("seed", range(16))
def test_drilled_holes(seed):
    mass, speed, stroke = draw(seed, *LIFT)
    random = np.random.default_rng(seed)
    holes = [(round(random.uniform(0.1, 1.2), 1) * stroke, random.uniform(0.001, 0.01)) for _ in range(1 + seed)]
    design = 0.06, 870, 0.7, holes, stroke, mass, speed
    assert_agrees(orifice_drop(*design), simulated.drilled(*design))


def test_a_buffer_with_no_open_hole_has_no_drop():
    with pytest.raises(ModelError, match="No orifice"):
        orifice_drop(0.06, 870, 0.7, [(0, 0.002)], 0.2, 1000, 1)
