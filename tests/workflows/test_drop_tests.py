"""From loggers' files of simulated drops to verdicts."""

import numpy as np
import pytest

import checker
from tests import simulated_drops as simulated
from tests.designs import rule
from tests.documents import pages_of
from tests.simulated_drops import G, accelerometer
from tests.tables import save

STANDARDS = ["en81-1", "en81-20", "asme-a17.1"]
OIL = {
    "type": "oil_buffer",
    "rated_speed": "1.6 m/s",
    "car_mass": "1100 kg",
    "rated_load": "1000 kg",
    "stroke": "200 mm",
}
FOAM = {"type": "polyurethane_buffer", "rated_speed": "1 m/s", "car_mass": "450 kg", "rated_load": "315 kg"}


def design_file(folder, lift, drop_of, masses, speed, **faults):
    tests = []
    for mass in masses:
        time, reading = accelerometer(drop_of(mass), **{"noise": 0.1, "offset": 0.3, "sign": -1, "seed": mass} | faults)
        rows = (f"{1000 * t:.2f};{a / G:.4f}".replace(".", ",") for t, a in zip(time, reading, strict=True))
        save(folder, f"{mass}.csv", ["Prüfstand;Turm 2", "", "Zeit;Beschleunigung", "ms;g", *rows])
        tests.append({"mass": f"{mass} kg", "impact_speed": f"{speed} m/s", "trace": {"file": f"{mass}.csv"}})
    return save(folder, "design.json", [lift | {"drop_tests": tests}])


def oil(stroke=0.2, speed=1.85):
    return lambda mass: simulated.parabolic(2200, stroke, mass, speed)


@pytest.mark.parametrize("standard", STANDARDS)
def test_oil(tmp_path, standard):
    result = checker.check(design_file(tmp_path, OIL, oil(), (1100, 2100), 1.85, ringing=3), standard)
    assert (result.verdict, rule(result, "mean-deceleration").status) == ("pass", "not_applicable")
    assert rule(result, "test-mean-deceleration").value == pytest.approx(oil()(2100).mean_deceleration, rel=0.02)
    hard = checker.check(design_file(tmp_path, OIL, oil(0.15), (1100, 2100), 1.85), standard)
    assert [each.id for each in hard.rules if each.blocks] == ["test-mean-deceleration"]


@pytest.mark.parametrize("standard", STANDARDS)
@pytest.mark.parametrize(("loss", "unmet"), [(0.7, []), (0.1, ["test-return-speed"])])
def test_polyurethane(tmp_path, standard, loss, unmet):
    def drop(mass):
        return simulated.power_law(25000 / 0.2**1.25, 1.25, mass, 1.16, loss)

    result = checker.check(design_file(tmp_path, FOAM, drop, (450, 765), 1.16), standard)
    assert [each.id for each in result.rules if each.blocks] == unmet
    assert rule(result, "test-return-speed").value == pytest.approx(
        max(drop(m).return_speed for m in (450, 765)), abs=0.03
    )


@pytest.mark.parametrize(
    ("masses", "speed", "unmet"),
    [((2100,), 1.85, "test-mass-min"), ((1100, 2000), 1.85, "test-mass-max"), ((1100, 2100), 1.6, "test-speed")],
)
def test_the_tests_must_cover_the_lift(tmp_path, masses, speed, unmet):
    result = checker.check(design_file(tmp_path, OIL, oil(speed=speed), masses, speed))
    assert (result.verdict, [each.id for each in result.rules if each.blocks]) == ("fail", [unmet])


@pytest.mark.parametrize(("real_speed", "faults", "words"), [(1.85, {"rate": 80}, "80 Hz"), (1.5, {}, "contradicts")])
def test_a_trace_that_cannot_support_a_verdict(tmp_path, real_speed, faults, words):
    result = checker.check(design_file(tmp_path, OIL, oil(speed=real_speed), (1100, 2100), 1.85, **faults))
    assert (result.verdict, words in rule(result, "test-mean-deceleration").message) == ("incomplete", True)


def test_a_coarse_trace_never_passes_a_mean_that_is_too_high():
    drop, readings = simulated.power_law(9e4 / 0.1**1.3, 1.3, 765, 0.88, 0.3), []
    assert 1 < drop.mean_deceleration / G < 1.12
    for seed in range(40):
        time, reading = accelerometer(drop, rate=100, noise=0.05, seed=seed)
        test = {
            "mass": "765 kg",
            "impact_speed": "0.88 m/s",
            "trace": {"time_s": time, "acceleration [m/s^2]": reading},
        }
        result = checker.check(FOAM | {"drop_tests": [test]})
        readings.append(
            [rule(result, name).status == "pass" for name in ("test-mean-deceleration", "test-mean-certain")]
        )
    seems_met, is_certain = np.any(readings, axis=0)
    assert (seems_met, is_certain) == (True, False)


def test_the_certificate_plots_each_trace_and_holds_it(tmp_path):
    pdf = checker.certificate_pdf(checker.check(design_file(tmp_path, OIL, oil(), (1100, 2100), 1.85)))
    text = " ".join(pages_of(pdf))
    for words in (
        "Drop test 1: 1100 kg at 1.85 m/s",
        "Drop test 2: 2100 kg at 1.85 m/s",
        "Window of the mean",
        "Limit of the mean",
        "no filter",
    ):
        assert words in text
    assert checker.verify(pdf).verdict == "pass"
