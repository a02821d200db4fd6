"""A trace must be of this buffer and this drop, and sound tests beside each fault must still pass."""

from functools import cache

import numpy as np
import pytest
from scipy.signal import butter, filtfilt

import checker
from tests import simulated_drops as simulated
from tests.designs import rule
from tests.simulated_drops import G, accelerometer

OIL = {"type": "oil_buffer", "rated_speed": "1.6 m/s", "stroke": "200 mm"}
PAD = {"type": "polyurethane_buffer", "rated_speed": "1 m/s", "height": "250 mm"}


def drop_test(mass, speed, trace, **more):
    columns = {"time_s": trace[0], "acceleration [m/s^2]": trace[1]}
    return {"mass": f"{mass} kg", "impact_speed": f"{speed} m/s", "trace": columns, **more}


def check(buffer, *tests, **fields):
    """For a lift whose masses are the lightest and the heaviest that were tested."""
    light, *_, heavy = sorted(2 * [float(test["mass"].split()[0]) for test in tests])
    lift = {"car_mass": f"{light} kg", "rated_load": f"{heavy - light} kg"}
    if light == heavy:
        lift = {"serves": "counterweight", "counterweight_mass": f"{heavy} kg"}
    return checker.check(buffer | lift | fields | {"drop_tests": list(tests)}, "en81-20")


def blocking(result):
    return [each.id for each in result.rules if each.blocks]


def refusal(result):
    assert (result.verdict, rule(result, "test-mean-deceleration").status) == ("incomplete", "error")
    return rule(result, "test-mean-deceleration").message


@cache
def oil(mass, speed=1.85, seed=0):
    return accelerometer(simulated.parabolic(2200, 0.2, mass, speed), noise=0.2, seed=seed or mass)


@cache
def pad(mass=1000, seed=0):
    return accelerometer(simulated.foam(3000 / mass, 1.2, 0.25, 0.6, 1.16), noise=0.2, seed=seed or mass)


@cache
def hard_pad():
    """It meets every limit but the peak."""
    drop = simulated.foam(0.5, 1.5, 0.15, 0.6, 1.16)
    assert 6.3 < drop.peak_deceleration / G < 9
    assert drop.time_above(2.5 * G) < 0.04
    return accelerometer(drop, rate=5000, noise=0.2)


def smoothed(trace, frequency):
    time, reading = trace
    return time, filtfilt(*butter(2, frequency, fs=1 / (time[1] - time[0])), reading)


def test_travel_against_the_stroke():
    # 196 mm until a tenth of the speed.
    test = drop_test(2100, 1.85, oil(2100))
    assert check(OIL, test, stroke="192 mm").verdict == "pass"
    assert "a `stroke` of 183 mm" in refusal(check(OIL, test, stroke="183 mm"))
    assert rule(check(OIL, test, stroke="420 mm"), "test-stroke-used").status == "warn"
    assert rule(check(OIL, test), "test-stroke-used").status == "pass"


def test_travel_against_a_pads_height():
    depth, test = simulated.foam(3, 1.2, 0.25, 0.6, 1.16).compression.max(), drop_test(1000, 1.16, pad())
    assert "`height`" in refusal(check(PAD, test, height=f"{0.97 * depth} m"))
    squashed = check(PAD, test, height=f"{1.04 * depth} m")
    assert (squashed.verdict, rule(squashed, "test-compression").status) == ("pass", "warn")


@pytest.mark.parametrize(("true", "unmet"), [(1.84, []), (1.83, []), (1.79, ["test-speed"])])
def test_a_lower_measured_speed_counts(true, unmet):
    result = check(OIL, drop_test(2100, 1.84, oil(2100, true)))
    assert blocking(result) == unmet
    assert rule(result, "test-speed").limit == pytest.approx(true if unmet else 1.84, abs=0.012)
    assert result.to_dict()["metrics"]["tested_contact_speed"]["value"] == pytest.approx(true, abs=0.012)


COPIES = {
    "as it is": lambda t, a: (t, a),
    "in g, rounded": lambda t, a: (t, np.round(a / 9.80665, 3) * G),
    "trimmed": lambda t, a: (t[300:-200] - 0.1, a[300:-200]),
    "turned over": lambda t, a: (t, G - a),
    "thinned": lambda t, a: (t[3::4], a[3::4]),
}


@pytest.mark.parametrize("copy", COPIES)
@pytest.mark.parametrize(("buffer", "trace", "mass", "speed"), [(OIL, oil, 2100, 1.85), (PAD, pad, 1000, 1.16)])
def test_one_recording_for_two_masses(buffer, trace, mass, speed, copy):
    tests = drop_test(mass - 50, speed, COPIES[copy](*trace(mass))), drop_test(mass, speed, trace(mass))
    assert "1 and 2 hold one recording" in refusal(check(buffer, *tests))


@pytest.mark.parametrize("light", [0.98, 0.5])
@pytest.mark.parametrize(("buffer", "trace", "mass", "speed"), [(OIL, oil, 2100, 1.85), (PAD, pad, 1000, 1.16)])
def test_two_recordings_pass_though_their_noise_is_the_same(buffer, trace, mass, speed, light):
    tests = [drop_test(each, speed, trace(each, seed=1)) for each in (round(light * mass), mass)]
    assert check(buffer, *tests).verdict == "pass"


def test_a_copy_is_known_without_its_release():
    time, reading = oil(2100)
    tests = drop_test(2000, 1.85, (time[800:], reading[800:])), drop_test(2100, 1.85, (time, reading))
    assert "one recording" in refusal(check(OIL, *tests))


def test_one_recording_twice_for_one_mass_is_harmless():
    assert check(OIL, *[drop_test(2100, 1.85, oil(2100))] * 2).verdict == "pass"


@pytest.mark.parametrize(("buffer", "trace", "mass", "speed"), [(OIL, oil, 2100, 1.85), (PAD, pad, 1000, 1.16)])
def test_a_repeated_drop_is_not_of_twice_the_mass(buffer, trace, mass, speed):
    tests = drop_test(mass, speed, trace(mass, seed=1)), drop_test(2 * mass, speed, trace(mass, seed=2))
    assert blocking(check(buffer, *tests)) == ["test-one-buffer"]


def test_a_slower_drop_of_another_mass_is_of_the_same_buffer():
    assert (
        rule(check(OIL, drop_test(2100, 1.85, oil(2100)), drop_test(2400, 1, oil(2400, 1))), "test-one-buffer").value
        < 1.1
    )


def test_a_springs_trace_is_not_of_an_oil_buffer():
    trace = accelerometer(simulated.power_law(90, 1, 1, 1.85, 0.1), noise=0.2)
    assert "rebounds" in refusal(check(OIL, drop_test(2100, 1.85, trace), stroke="330 mm"))


@pytest.mark.parametrize("stop", [40, 150, 600])
@pytest.mark.parametrize("left", [0.3, 0.65])
def test_the_end_stop(left, stop):
    stroke = (1.85**2 - left**2) / (2 * 0.6 * G)
    drop = simulated.with_end_stop(lambda _, v: 1.6 * G * np.tanh(v / 0.05), stroke, 1.85, stop)
    result = check(OIL, drop_test(2100, 1.85, accelerometer(drop, rate=5000, noise=0.2)), stroke=f"{stroke + 0.01} m")
    assert blocking(result) == ["test-end-speed"]
    assert rule(result, "test-end-speed").value == pytest.approx(left, abs=0.05)
    assert rule(result, "test-mean-deceleration").value == pytest.approx(0.6 * G, rel=0.03)


def test_a_force_that_rises_smoothly_to_the_end_is_no_end_stop():
    trace = accelerometer(simulated.parabolic(1500, 0.26, 2100, 1.85), noise=0.2)
    assert rule(check(OIL, drop_test(2100, 1.85, trace), stroke="260 mm"), "test-end-speed").value == 0


@pytest.mark.parametrize(("frequency", "unmet"), [(39, ["test-filter"]), (40, [])])
def test_a_filter_under_40_hz_supports_no_pass(frequency, unmet):
    assert blocking(check(PAD, drop_test(1000, 1.16, pad(), filter_frequency=f"{frequency} Hz"))) == unmet


@pytest.mark.parametrize(("frequency", "unmet"), [(20, ["test-filter"]), (100, [])])
def test_a_filter_that_is_not_declared(frequency, unmet):
    assert blocking(check(PAD, drop_test(1000, 1.16, smoothed(pad(), frequency)))) == unmet


def test_a_slow_release_from_a_swaying_rope_is_no_filter():
    time, reading = accelerometer(simulated.parabolic(2200, 0.2, 2100, 1.85), noise=0.01, hanging=0.5)
    release = np.where(abs(time - 0.5) < 0.02, G * (0.52 - time) / 0.04 - G * (time < 0.5), 0)
    sway = 0.3 * np.sin(10 * np.pi * time) * (time < 0.4)
    assert check(OIL, drop_test(2100, 1.85, (time, reading + release + sway))).verdict == "pass"


TOP = 6.6 * G
HIDDEN_PEAKS = {
    "a sensor that saturates softly": lambda t, a: (t, np.minimum(a, 50 + 15 * np.tanh((a - 50) / 15) + 99 * (a < 50))),
    "clipped before the logger's filter": lambda t, a: smoothed((t, np.minimum(a, TOP)), 300),
    "clipped before the noise": lambda t, a: (t, np.minimum(a, TOP) + np.random.default_rng(0).normal(0, 0.2, len(t))),
    "rows left out": lambda t, a: (t[a < TOP], a[a < TOP]),
    "filtered and thinned": lambda t, a: [column[::25] for column in smoothed((t, a), 17)],
}


@pytest.mark.parametrize("fault", HIDDEN_PEAKS)
def test_a_peak_that_the_record_hides(fault):
    assert blocking(check(PAD, drop_test(1000, 1.16, hard_pad()))) == ["test-peak-deceleration"]
    trace = HIDDEN_PEAKS[fault](*hard_pad())
    assert trace[1].max() < 7 * G
    assert check(PAD, drop_test(1000, 1.16, trace)).verdict != "pass"


def test_a_sensor_that_reads_low_hides_no_mean():
    drop = simulated.parabolic(2100, 0.185, 2100, 1.93)
    time, reading = accelerometer(drop, noise=0.1)
    assert drop.mean_deceleration > G > 0.96 * drop.mean_deceleration
    assert blocking(check(OIL, drop_test(2100, 1.93, (time, 0.96 * reading)))) == ["test-mean-certain"]


@pytest.mark.parametrize(("friction", "unmet"), [(0.05, []), (0.12, ["test-free-fall"]), (0.2, ["test-free-fall"])])
def test_guides_that_hold_the_mass_back(friction, unmet):
    time, fall = np.arange(0.00025, 1.5, 0.0005), 1.85 / (1 - friction) / G
    stages = [time < 0.3, time < 0.3 + fall, time < 0.3 + fall + 1.85 / (0.9 * G)]
    trace = time, np.select(stages, [0, (friction - 1) * G, 0.9 * G], 0)
    assert blocking(check(OIL, drop_test(2100, 1.85, trace))) == unmet


def test_a_slow_heavy_test_does_not_hide_the_laden_blow():
    def one_hole(mass, speed):
        drop = simulated.drilled(0.06, 870, 0.7, [(0.2, 0.0022)], 0.2, mass, speed)
        return drop_test(mass, speed, accelerometer(drop, rate=20_000, noise=0.05))

    result = check(OIL, one_hole(2100, 1.85), one_hole(2200, 0.4), car_mass="2000 kg", rated_load="100 kg")
    assert rule(result, "oil-blow").status == "error"
