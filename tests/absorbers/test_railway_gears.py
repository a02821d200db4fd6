"""Wedge gears, ring springs and tested absorbers, from the record to the verdict."""

import math

import pytest

import checker
from checker.findings.charts import plots
from tests.designs import FIXTURES, read, rule, without

# A parallel housing and smooth faces: p = 1/(1 − tan 45° × 0.5) = 2, and p₁ = 1/1.5.
WEDGE = {
    "type": "wedge_draft_gear",
    "cone_angle": "45 deg",
    "plate_angle": "0 deg",
    "housing_angle": "0 deg",
    "cone_friction": 0,
    "plate_friction": 0,
    "housing_friction": 0.5,
    "spring_stiffness": "3 kN/mm",
    "preload_deflection": "20 mm",
    "stroke": "100 mm",
}
RING = read(FIXTURES / "ring-spring-pass.json")
# It takes 50 kJ and returns 10 kJ.
CURVE = {"displacement_mm": [0, 100, 100, 0], "force_kN": [0, 1000, 200, 0]}
TESTED = {"type": "tested_absorber", "curve": CURVE, "required_energy": "45 kJ"}


def metrics(record):
    return {name: figure.value for name, figure in checker.check(record).metrics.items()}


def test_a_wedge_gear_by_hand():
    expected = {
        "loading_ratio": 2,
        "unloading_ratio": 2 / 3,
        "kinematic_ratio": 1,
        "preload_force": 120e3,
        "max_force": 720e3,
        "energy_capacity": 42e3,
        "absorption_ratio": 2 / 3,
        "effective_stroke": 42 / 720,
        "fullness": 42 / 72,
        "wedge_normal_force": (720e3 - 360e3) / (3 * 0.5),
    }
    found = metrics(WEDGE)
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_a_ring_spring_damps_the_66_percent_that_ringfeder_quotes():
    assert metrics(RING | {"friction": 0.117})["absorption_ratio"] == pytest.approx(0.66, abs=0.005)


def test_a_ring_spring_by_hand():
    taper, friction = math.radians(14), math.atan(0.12)
    force = math.pi * 206e9 * math.tan(taper) * math.tan(taper + friction) * 0.115 / (32e3 * (94 / 440 + 84 / 380))
    found = metrics(RING)
    assert found["max_force"] == pytest.approx(force)
    assert found["outer_ring_stress"] == pytest.approx(force / (math.pi * 440e-6 * math.tan(taper + friction)))


@pytest.mark.parametrize("record", [WEDGE | {"housing_friction": 0}, RING | {"friction": 0}])
def test_no_friction_means_no_loss(record):
    assert metrics(record)["absorption_ratio"] == pytest.approx(0, abs=1e-12)


def test_a_jammed_gear_has_no_figures_to_pass_with():
    result = checker.check(WEDGE | {"housing_friction": 1, "required_energy": "1 kJ", "force_limit": "20 MN"})
    assert [rule(result, name).status for name in ("no-jam", "stores-energy", "force")] == ["fail", "error", "error"]
    assert "energy_capacity" not in result.metrics


def test_an_impact_is_reported_unless_the_gear_goes_solid():
    wagons = WEDGE | {"preload_deflection": "0 mm", "wagon_mass": "60 t", "struck_mass": "60 t"}
    # Each gear takes 7.5 kJ: 6 kN/mm over 50 mm. The two in series, 3 MN/m, stop 30 t in a quarter of a swing.
    found = metrics(wagons | {"impact_speed": "1 m/s"})
    assert (found["impact_force"], found["impact_duration"]) == pytest.approx((300e3, math.pi / 20))
    assert "impact_force" not in metrics(wagons | {"impact_speed": "2.1 m/s"})


def test_a_press_s_export_with_two_cycles_negative_compression_and_decimal_commas():
    # ∫(12x + 0.07x²) dx to 80 mm is 50.35 kJ. The second cycle is 1 % weaker, the aged one 6 %, and 30 % returns.
    found = metrics(FIXTURES / "tested-absorber-pass.json")
    assert found["cycle_capacities"] == pytest.approx((50.35e3, 49.84e3), rel=1e-3)
    assert (found["absorption_ratio"], found["retention"]) == pytest.approx((0.7, 0.94), rel=1e-3)


def test_a_stated_cycle_is_judged_and_the_last_of_an_aged_curve():
    two = {"displacement_mm": [0, 100, 0, 100, 0], "force_kN": [0, 1000, 0, 800, 0]}
    assert checker.check(TESTED | {"curve": two}).verdict == "pass"
    assert checker.check(TESTED | {"curve": two, "cycle": 2}).verdict == "fail"
    assert metrics(TESTED | {"curve": two, "cycle": 2})["energy_capacity"] == pytest.approx(40e3)
    assert metrics(TESTED | {"aged_curve": two})["retention"] == pytest.approx(0.8)


def test_a_standard_that_only_stood_by_gets_no_credit(cli):
    assert "GOST" not in cli("check", FIXTURES / "wedge-gear-pass.json").out
    assert "GOST" in cli("check", FIXTURES / "ring-spring-pass.json").out
    assert checker.check(WEDGE, "gost-32913").verdict == "incomplete"


def test_no_message_asks_for_a_field_that_is_given_or_that_the_type_lacks():
    loading_only = TESTED | {"curve": {"displacement_mm": [0, 100], "force_kN": [0, 1000]}, "required_absorption": 0.3}
    for record, note in ((loading_only, "unloads to under 5 %"), (WEDGE | {"required_retention": 0.9}, "Ageing")):
        result = checker.check(record)
        (missing,) = (each for each in result.rules if each.status == "missing")
        assert "Add" not in missing.message
        assert any(note in each for each in result.notes)


def test_the_plot_shows_the_loop_and_the_force_limit():
    (plot,) = plots(checker.check(WEDGE | {"force_limit": "1 MN"}))
    assert [list(line.y) for line in plot.lines] == [pytest.approx([120e3, 720e3]), pytest.approx([720e3, 240e3, 40e3])]
    assert [level.y for level in plot.levels] == [1e6]


@pytest.mark.parametrize("record", [WEDGE, RING], ids=["wedge", "ring"])
def test_no_field_of_the_model_can_be_left_out(record):
    for name in set(record) - {"type", "id", "title", "preload_deflection", "gost_class"}:
        assert checker.check(without(record, name)).verdict == "incomplete", name


@pytest.mark.parametrize(
    ("record", "field"),
    [
        (WEDGE | {"spring_stiffness": "3 kN/m"}, "spring_stiffness"),
        (WEDGE | {"stroke": "100 m"}, "stroke"),
        (WEDGE | {"preload_deflection": "0.02 mm"}, "preload_deflection"),
        (WEDGE | {"cone_angle": "0.785 deg"}, "cone_angle"),
        (WEDGE | {"required_energy": "45 J"}, "required_energy"),
        (WEDGE | {"force_limit": "2000 MN"}, "force_limit"),
        (WEDGE | {"wagon_mass": "80 kg"}, "wagon_mass"),
        (WEDGE | {"required_absorption": 30}, "required_absorption"),
        (RING | {"outer_ring_radius": "84 mm", "inner_ring_radius": "94 mm"}, "inner_ring_radius"),
        (RING | {"outer_ring_radius": "188 mm"}, "outer_ring_radius"),
        (RING | {"outer_ring_area": "100 cm^2"}, "outer_ring_area"),
        (RING | {"youngs_modulus": "206 MPa"}, "youngs_modulus"),
        (RING | {"allowable_outer_stress": "1100 GPa"}, "allowable_outer_stress"),
        (TESTED | {"required_energy": "45 J"}, "required_energy"),
        (TESTED | {"curve": CURVE | {"force_kN": [0, 1e6, 2e5, 0]}}, "curve"),
        (TESTED | {"curve": CURVE | {"force_kN": [0, 1, 0.2, 0]}, "force_limit": "1.5 MN"}, "force_limit"),
        (TESTED | {"cycle": 2}, "cycle"),
    ],
)
def test_a_slip_or_a_contradiction_is_refused(record, field):
    with pytest.raises(checker.InputError) as caught:
        checker.check(record)
    assert field in str(caught.value)


@pytest.mark.parametrize(
    "change",
    [
        {"required_energy": None},
        {"required_energy": None, "force_limit": "2 MN"},
        {"curve": {"displacement_mm": [100, 0], "force_kN": [1000, 0]}},
        {"required_retention": 0.9, "aged_curve": {"displacement_mm": [0, 150], "force_kN": [0, 1200]}},
        {"wagon_mass": "80 t"},
    ],
    ids=["nothing required", "only a warning", "an unloading", "a harder aged test", "half an impact"],
)
def test_a_test_that_shows_nothing_does_not_pass(change):
    assert checker.check(TESTED | change).verdict == "incomplete"


def logged(loading, unloading=()):
    """A curve sampled at every millimetre of 100, from functions of the travel that give kN."""
    back = range(100, -1, -1) if callable(unloading) else ()
    points = [(x, loading(x)) for x in range(101)] + ([(x, unloading(x)) for x in back] or list(unloading))
    return {"displacement_mm": [x for x, _ in points], "force_kN": [force for _, force in points]}


LOGGED = logged(lambda x: 10 * x, lambda x: 2 * x)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({"aged_curve": logged(lambda x: 9.1 * x)}, "pass"),
        ({"aged_curve": logged(lambda x: 8.9 * x)}, "fail"),
        # It has hardened: 50 kJ in all, as when new, but only 11.8 kJ of them below 1 MN.
        ({"aged_curve": logged(lambda x: 2500 * (x / 100) ** 4), "force_limit": "1 MN"}, "fail"),
        ({"aged_curve": logged(lambda x: 100 * x)}, "incomplete"),
        ({"aged_curve": LOGGED, "required_retention": 0.9}, "incomplete"),
    ],
    ids=["sound", "weak", "hardened", "a slip of unit", "the new test again"],
)
def test_an_aged_absorber_must_do_the_work_too(change, verdict):
    assert checker.check(TESTED | {"curve": LOGGED} | change).verdict == verdict


@pytest.mark.parametrize(
    ("unloading", "verdict"),
    [(lambda x: x, "pass"), ([(100, 100), (0, 0)], "pass"), ([(0, 0)] * 5, "incomplete")],
    ids=["sampled", "typed", "rows of zeros"],
)
def test_a_leap_back_to_the_origin_is_no_measured_unloading(unloading, verdict):
    # The straight line back would seem to return only 50 kJ of the 95.
    curve = logged(lambda x: min(100 * x, 1000), unloading)
    assert checker.check(TESTED | {"curve": curve, "required_absorption": 0.4}).verdict == verdict


@pytest.mark.parametrize("name", ["wedge-gear", "ring-spring", "tested-absorber", "friction-joint"])
def test_a_sound_design_earns_no_warning_and_is_judged_whole(name):
    result = checker.check(FIXTURES / f"{name}-pass.json")
    assert [each.id for each in result.rules if each.status == "warn"] == []
    assert not result.unjudged
