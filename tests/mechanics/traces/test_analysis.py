from contextlib import suppress
from functools import cache

import numpy as np
import pytest

from checker.errors import ModelError
from checker.mechanics.traces.analysis import analyse_trace
from tests import simulated_drops as simulated
from tests.simulated_drops import G, accelerometer

HOLES = [(0.19 * (1 - ((k - 0.5) / 24) ** 2), 0.00143) for k in range(1, 25)]
DROPS = {
    "polyurethane": lambda: simulated.power_law(32000 / 0.2**1.3, 1.3, 765, 1.15, 0.6),
    "lift-off": lambda: simulated.power_law(9e4 / 0.1**1.3, 1.3, 765, 1.15, 0.3),
    "soft contact": lambda: simulated.power_law(6e4 / 0.2**3, 3, 765, 1.15, 0.7),
    "plateau": lambda: simulated.parabolic(2200, 1.84**2 / (2 * G), 2200, 1.84),
    "overloaded": lambda: simulated.parabolic(1500, 0.18, 2200, 1.84),
    "light": lambda: simulated.parabolic(6000, 2.45, 1200, 6.9),
    "holes": lambda: simulated.drilled(0.06, 870, 0.7, HOLES, 0.19, 2200, 1.84),
    "creep": lambda: simulated.drilled(0.06, 870, 0.7, [(0.175, 0.002)], 0.175, 2200, 1.84),
    "fast creep": lambda: simulated.drilled(0.06, 870, 0.7, [(0.175, 0.0035)], 0.175, 2200, 1.84),
    "bottoms out": lambda: simulated.drilled(0.06, 870, 0.7, [(0.1, 0.007)], 0.1, 2200, 1.84),
}
ORDINARY = ["polyurethane", "lift-off", "plateau", "overloaded", "light", "holes"]
READINGS = [(1, True), (-1, True), (1, False), (-1, False)]


@cache
def simulate(name):
    return DROPS[name]()


def analyse(drop, trace, claim=1.0, **options):
    return analyse_trace(*trace, claim * drop.impact_speed, rebounds=drop.rebounds, **options)


@pytest.mark.parametrize(("sign", "gravity"), READINGS)
@pytest.mark.parametrize("name", [*ORDINARY, "soft contact"])
def test_a_clean_trace_gives_the_figures_of_its_drop(name, sign, gravity):
    drop = simulate(name)
    measured = analyse(drop, accelerometer(drop, rate=10_000, sign=sign, includes_gravity=gravity, offset=0.7))
    assert (measured.sign, measured.includes_gravity) == (sign, gravity)
    assert (measured.offset, measured.sample_rate) == pytest.approx((0.7, 10_000))
    assert measured.measured_speed == pytest.approx(drop.impact_speed, rel=0.02)
    assert measured.window == pytest.approx((0, drop.duration), rel=0.02)
    assert measured.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=0.025)
    assert measured.compression == pytest.approx(drop.compression.max(), rel=0.02)
    assert measured.return_speed == pytest.approx(drop.return_speed, abs=0.003)
    assert measured.time_above(2.5 * G) == pytest.approx(drop.time_above(2.5 * G), abs=3e-4)
    assert measured.peak_deceleration == pytest.approx(drop.peak_deceleration, rel=0.1 if name == "holes" else 0.02)
    assert measured.end_speed == 0
    assert np.interp(-0.03, measured.time, measured.deceleration) == pytest.approx(-G)


@pytest.mark.parametrize("fall", [None, 0.1])
@pytest.mark.parametrize(("rate", "noise", "tolerance"), [(200, 0.03, 0.15), (2000, 0.1, 0.06), (20_000, 0.3, 0.06)])
@pytest.mark.parametrize("name", ORDINARY)
def test_noise_offset_and_ringing(name, rate, noise, tolerance, fall):
    drop = simulate(name)
    for seed, (sign, gravity) in enumerate(READINGS):
        faults = {"noise": noise, "offset": -0.5, "ringing": 3 * (rate > 200), "resolution": 0.02, "seed": seed}
        measured = analyse(
            drop, accelerometer(drop, rate=rate, fall=fall, sign=sign, includes_gravity=gravity, **faults)
        )
        assert (measured.sign, measured.includes_gravity) == (sign, gravity)
        assert measured.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=tolerance)
        assert measured.return_speed == pytest.approx(drop.return_speed, abs=0.03)
        assert measured.time_above(2.5 * G) == pytest.approx(drop.time_above(2.5 * G), abs=0.003 + 1 / rate)


def test_100_hz_is_enough_and_less_is_not():
    drop = simulate("plateau")
    assert analyse(drop, accelerometer(drop, rate=100)).mean_deceleration == pytest.approx(G, rel=0.01)
    with pytest.raises(ModelError, match="99 Hz"):
        analyse(drop, accelerometer(drop, rate=99))


@pytest.mark.parametrize("fall", [None, 0.1])
def test_a_long_creep_does_not_dilute_the_blow(fall):
    drop = simulate("creep")
    measured = analyse(drop, accelerometer(drop, rate=50_000, fall=fall, noise=0.05))
    assert measured.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=0.15)


@pytest.mark.parametrize("name", ["fast creep", "bottoms out"])
def test_bottoming_out_shows_in_the_end_speed(name):
    drop = simulate(name)
    measured = analyse(drop, accelerometer(drop, rate=50_000, noise=0.05))
    assert drop.speed[-1] > 0.1 * drop.impact_speed
    assert measured.end_speed == pytest.approx(drop.speed[-1], rel=0.45)
    assert measured.end_speed > 0.1 * drop.impact_speed


def test_drag_in_the_fall_is_not_taken_for_the_contact():
    time = np.arange(0.0025, 2, 0.005)
    gained = 0.6 * G - 5 * 0.6**3 / 3
    blow = G + gained / 0.1 * 2 * np.sin(np.pi * (time - 0.9) / 0.1) ** 2
    reading = np.select([time < 0.3, time < 0.9, time < 1], [G, 5 * (time - 0.3) ** 2, blow], G)
    assert analyse_trace(time, reading, gained, rebounds=False).time[0] == pytest.approx(-0.8975, abs=0.003)


def test_a_long_rest_and_a_long_wait_change_nothing():
    drop = simulate("holes")
    measured = analyse(drop, accelerometer(drop, hanging=60, rest=120, noise=0.1, offset=0.3))
    assert measured.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=0.02)


def cut(drop, before, after, **options):
    """The record from `before` the impact to `after` it."""
    time, reading = accelerometer(drop, fall=before, **options)
    return time[time < before + after], reading[time < before + after]


@pytest.mark.parametrize("claim", [0.75, 1.08, 1.5])
@pytest.mark.parametrize("record", ["whole", "no release", "neither release nor rest"])
@pytest.mark.parametrize("name", ["polyurethane", "lift-off", "holes"])
def test_a_wrong_impact_speed_is_refused(name, record, claim):
    drop = simulate(name)
    before = 0.6 if record == "whole" else 0.1
    trace = cut(drop, before, drop.time[-1] + (0.05 if record.startswith("neither") else 9), noise=0.05)
    assert analyse(drop, trace).measured_speed == pytest.approx(drop.impact_speed, rel=0.04)
    with pytest.raises(ModelError, match="contradicts its `impact_speed`"):
        analyse(drop, trace, claim)


def test_a_soft_contact_does_not_hide_a_slow_test():
    drop = simulate("soft contact")
    measured = analyse(drop, accelerometer(drop, noise=0.05), claim=1.15)
    assert measured.counted_speed(1.15 * drop.impact_speed) == pytest.approx(drop.impact_speed, rel=0.08)


@pytest.mark.parametrize("before", [0.1, 0.6])
@pytest.mark.parametrize("name", ["polyurethane", "holes"])
def test_a_trace_that_ends_before_the_stop(name, before):
    drop = simulate(name)
    with pytest.raises(ModelError, match="ends before"):
        analyse(drop, cut(drop, before, 0.75 * drop.duration))


@pytest.mark.parametrize("name", ["polyurethane", "overloaded"])
@pytest.mark.parametrize(("sign", "gravity"), READINGS)
def test_without_a_free_fall_the_reading_is_asked_for(name, sign, gravity):
    drop = simulate(name)
    trace = accelerometer(drop, fall=0, sign=sign, includes_gravity=gravity)
    with pytest.raises(ModelError, match=r"Give .*`sign`.*`includes_gravity`"):
        analyse(drop, trace)
    with pytest.raises(ModelError, match="Give the drop test's `includes_gravity`"):
        analyse(drop, trace, sign=sign)
    measured = analyse(drop, trace, sign=sign, includes_gravity=gravity)
    assert measured.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=0.04)


def test_a_steady_approach_is_not_taken_for_a_free_fall():
    time = np.arange(0.0005, 1.2, 0.001)
    reading = np.where((time > 0.3) & (time < 0.4), 2 * G, 0)
    with pytest.raises(ModelError, match="`includes_gravity`"):
        analyse_trace(time, reading, 0.2 * G, rebounds=False)
    measured = analyse_trace(time, reading, 0.2 * G, rebounds=False, sign=1, includes_gravity=False)
    assert measured.mean_deceleration == pytest.approx(2 * G)


@pytest.mark.parametrize("name", ORDINARY)
@pytest.mark.parametrize(("sign", "gravity"), READINGS)
def test_a_wrongly_declared_reading_gives_no_figures(name, sign, gravity):
    drop = simulate(name)
    trace = accelerometer(drop, sign=sign, includes_gravity=gravity, noise=0.05)
    for wrong_sign, wrong_gravity in set(READINGS) - {(sign, gravity)}:
        with pytest.raises(ModelError):
            analyse(drop, trace, sign=wrong_sign, includes_gravity=wrong_gravity)


@pytest.mark.parametrize("factor", [0, 1 / G, G])
@pytest.mark.parametrize("gravity", [True, False])
def test_a_wrong_unit_gives_no_figures(factor, gravity):
    drop = simulate("polyurethane")
    time, reading = accelerometer(drop, includes_gravity=gravity)
    with pytest.raises(ModelError, match=r"unit|cannot be interpreted"):
        analyse(drop, (time, factor * reading))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("noise", "resolution"), [(0, 0), (0.2, 0), (0.1, 0.04), (0, 0.04)])
@pytest.mark.parametrize(("name", "share"), [("lift-off", 0.95), ("lift-off", 0.4), ("light", 0.6)])
def test_clipping_is_refused(name, share, noise, resolution, sign):
    drop = simulate(name)
    time, reading = accelerometer(drop, sign=sign, noise=noise, resolution=resolution)
    limit = share * (drop.peak_deceleration + G)
    with pytest.raises(ModelError, match="clipped"):
        analyse(drop, (time, reading.clip(-limit, limit)))


@pytest.mark.parametrize("noise", [0, 0.03, 0.1])
@pytest.mark.parametrize("resolution", [0.01, 0.05, 0.15])
@pytest.mark.parametrize("name", ["polyurethane", "plateau"])
def test_a_quantised_signal_is_not_clipped(name, resolution, noise):
    drop = simulate(name)
    measured = analyse(drop, accelerometer(drop, noise=noise, resolution=resolution))
    assert measured.peak_deceleration == pytest.approx(drop.peak_deceleration, abs=resolution + 4 * noise)


def test_faults_of_the_record_are_named():
    drop = simulate("holes")
    time, reading = accelerometer(drop)
    kept = (time < 0.55) | (time > 0.57)
    faulty = {
        "gap of 2": (time[kept], reading[kept]),
        "does not increase at sample 2": (time.round(2), reading),
        "not a finite": (time, np.where(kept, reading, np.nan)),
        "at least 10 samples": (time[:3], reading[:3]),
        "second drop": (np.arange(2 * len(time)) / 2000, np.tile(reading, 2)),
    }
    for message, trace in faulty.items():
        with pytest.raises(ModelError, match=message):
            analyse(drop, trace)


def test_a_filter_removes_ringing_only_when_it_is_given():
    drop = simulate("overloaded")
    trace = accelerometer(drop, rate=5000, ringing=60, ringing_frequency=400)
    plain, filtered = analyse(drop, trace), analyse(drop, trace, filter_frequency=80)
    assert (plain.filter_frequency, filtered.filter_frequency) == (None, 80)
    assert plain.peak_deceleration > 50
    assert filtered.peak_deceleration < drop.peak_deceleration
    assert filtered.mean_deceleration == pytest.approx(drop.mean_deceleration, rel=0.03)
    for frequency in (5, 2500):
        with pytest.raises(ModelError, match="does not suit"):
            analyse(drop, trace, filter_frequency=frequency)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("batch", range(4))
def test_a_mangled_trace_gives_finite_figures_or_a_refusal(batch):
    random = np.random.default_rng(batch)
    for _ in range(100):
        drop = simulate(random.choice(list(DROPS)))
        time, reading = accelerometer(drop, rate=random.choice([100, 300, 2000]), noise=random.choice([0, 0.2, 5]))
        if random.random() < 0.4:
            reading = np.repeat(random.choice([-1, 0, 1, 2, 9], len(time)) * G, random.integers(1, 60))[: len(time)]
        kept = slice(*np.sort(random.integers(0, len(time), 2)))
        sign, gravity = [(None, None), *READINGS][random.integers(5)]
        options = {"rebounds": random.random() < 0.5, "sign": sign, "includes_gravity": gravity}
        with suppress(ModelError):
            measured = analyse_trace(time[kept], reading[kept], drop.impact_speed, **options)
            assert np.isfinite([measured.mean_deceleration, measured.compression, measured.time_above(G)]).all()
