"""What a lift buffer's record states is judged, and a sound design that states it still passes."""

import pytest

import checker
from checker.mechanics.drops.oil import orifice_drop, parabolic_drop
from checker.mechanics.sizing import hole_positions
from tests.designs import SPRING, rule, without
from tests.tables import save

CODES = ["en81-1", "en81-20", "kr-2022", "asme-a17.1"]
RANGE = {"certified_min_mass": "200 kg", "certified_max_mass": "3000 kg"}
LIFT = {"type": "oil_buffer", "rated_speed": "1.6 m/s", "car_mass": "1100 kg", "rated_load": "1000 kg"}
OIL = LIFT | RANGE | {"stroke": "175 mm", "certified_impact_speed": "1.84 m/s"}
PAD = without(SPRING, "stroke", "full_stroke_force") | {"type": "polyurethane_buffer", "height": "80 mm"}
CERTIFIED_PAD = PAD | RANGE | {"certified_rated_speed": "1 m/s"}
# 78.5 GPa × 30⁴ / (8 × 180³ × 9) = 151.4 N/mm, so 21.2 kN and a plain shear stress of 360 MPa.
COIL = without(SPRING, "full_stroke_force") | {
    "wire_diameter": "30 mm",
    "mean_diameter": "180 mm",
    "active_coils": 9,
    "shear_modulus": "78.5 GPa",
}


def curve(*forces):
    return {"curve": {"displacement_mm": [0, 30, 60, 72], "force_kN": [0, *forces]}}


def drilled(diameter):
    holes = [{"position": f"{at} mm", "diameter": diameter} for at in hole_positions(175, 24)]
    oil = {"plunger_diameter": "95 mm", "oil_density": "870 kg/m^3", "discharge_coefficient": 0.7, "orifices": holes}
    return LIFT | oil | {"serves": "counterweight", "counterweight_mass": "1600 kg", "stroke": "175 mm"}


def blockers(record, standard):
    try:
        return {each.id for each in checker.check(record, standard).rules if each.blocks}
    except checker.InputError as error:
        return {problem.field for problem in error.problems}


@pytest.mark.parametrize("standard", CODES)
@pytest.mark.parametrize(
    ("record", "field", "sound", "unsound", "caught_by"),
    [
        (OIL, "design_mass", "1051 kg", "1050 kg", "oil-overload"),
        (OIL, "stroke", "1 m", "17.5 m", "oil-stroke-plausible"),
        (OIL, "height", "176 mm", "175 mm", "stroke"),
        (OIL, "reduced_impact_speed", "1.84 m/s", "1.85 m/s", "reduced_impact_speed"),
        (OIL, "certified_rated_speed", "1.6 m/s", "1.59 m/s", "certified-speed"),
        (OIL, "down_speed", "1.6 m/s", "1.7 m/s", "oil-stroke"),
        (OIL, "data_plate", True, False, "data-plate"),
        (OIL, "fluid_level_checkable", True, False, "fluid-level"),
        (OIL, "pit_floor_capacity", "83 kN", "20 kN", "floor-bears-load"),
        (SPRING, "permanent_deformation", False, True, "keeps-its-shape"),
        (SPRING, "height", "400 mm", "140 mm", "stroke"),
        (CERTIFIED_PAD, "stroke", "79 mm", "80 mm", "stroke"),
        (CERTIFIED_PAD, "curve", curve(1, 3, 7.4)["curve"], curve(1, 3, 7.3)["curve"], "pu-holds-load"),
        (CERTIFIED_PAD, "curve", curve(3, 8, 7)["curve"], curve(3, 7, 6)["curve"], "pu-holds-load"),
        (CERTIFIED_PAD, "full_stroke_force", "7.4 kN", "7.3 kN", "pu-holds-load"),
        (CERTIFIED_PAD | curve(5, 20, 60), "height", "72 mm", "71 mm", "pu-curve-fits"),
        (COIL, "free_length", "440 mm", "439 mm", "coil-solid"),
        (COIL | {"free_length": "470 mm"}, "total_coils", 11, 11.1, "coil-solid"),
        (COIL, "total_coils", 9, 8.9, "total_coils"),
        (COIL, "tensile_strength", "643 MPa", "642 MPa", "coil-strength"),
        (
            COIL | {"allowable_shear_stress": "600 MPa"},
            "tensile_strength",
            "643 MPa",
            "642 MPa",
            "coil-allowance-sound",
        ),
    ],
)
def test_each_side_of_a_stated_value(record, field, sound, unsound, caught_by, standard):
    assert blockers(record | {field: sound}, standard) == set()
    assert caught_by in blockers(record | {field: unsound}, standard)


@pytest.mark.parametrize("standard", CODES)
def test_creep_does_not_hide_a_blow(standard):
    assert blockers(drilled("2.53 mm"), standard) == set()
    assert blockers(drilled("1.4 mm"), standard) == {"oil-blow"}
    examined = checker.check(drilled("1.4 mm") | RANGE | {"certified_rated_speed": "1.6 m/s"}, standard)
    assert (examined.verdict, rule(examined, "oil-laden-peak").status) == ("pass", "warn")


def test_a_stroke_beyond_the_last_hole_does_not_count():
    short = drilled("2.53 mm")
    short["orifices"] = [{"position": f"{at} mm", "diameter": "2.2 mm"} for at in hole_positions(150, 24)]
    assert blockers(short, "en81-20") == {"oil-holes-reach"}


@pytest.mark.parametrize("mass", [200, 1000, 2000, 3500])
def test_the_mean_of_a_blow_agrees_with_an_integration(mass):
    speed, left, time, step = 2.0, 0.2, 0.0, 1e-6
    while speed > 1:
        speed, left, time = speed + (9.81 - 2000 * speed**2 / left / mass) * step, left - speed * step, time + step
    assert parabolic_drop(2000, 0.2, mass, 2.0).mean_until(0.5) == pytest.approx(1 / time, rel=1e-3)


def test_a_mass_that_never_slows_has_no_blow():
    assert orifice_drop(0.06, 870, 0.7, [(0.1, 0.05)], 0.1, 2000, 1.0).mean_until(0.5) == pytest.approx(-9.81, rel=0.01)


@pytest.mark.parametrize("standard", CODES)
def test_a_model_beside_a_certificate_only_warns(standard):
    result = checker.check(CERTIFIED_PAD | curve(5, 10, 20), standard)
    assert (result.verdict, rule(result, "model-capacity").status, result.unjudged) == ("pass", "warn", ())


@pytest.mark.parametrize(("typed", "judged"), [(0.7, 0.25), (0.1, 0.1)])
def test_the_lesser_of_two_losses_counts(typed, judged):
    # It stores 2500 J and returns 1875 J.
    loop = {"displacement_mm": [0, 100, 200, 100, 0], "force_kN": [0, 12.5, 25, 6.25, 0]}
    line = {"displacement_mm": [0, 200], "force_kN": [0, 25]}
    both, one = (
        rule(checker.check(PAD | {"height": "250 mm", "curve": points, "energy_loss": loss}), "return-speed").value
        for points, loss in ((loop, typed), (line, judged))
    )
    assert both == pytest.approx(one)


@pytest.mark.parametrize("standard", CODES)
@pytest.mark.parametrize("record", [SPRING, OIL], ids=["spring", "oil"])
def test_a_deformation_fails_one_rule(record, standard):
    assert len(blockers(record | {"permanent_deformation": True}, standard)) == 1


def test_a_users_rule_cannot_stand_in_for_the_practice(tmp_path):
    own = "id: own\nalways_for: [spring_buffer]\nrules: [{id: no-permanent-deformation, check: stroke > 0}]"
    assert (
        checker.check(SPRING | {"permanent_deformation": True}, rules=save(tmp_path, "p.yaml", own)).verdict == "fail"
    )


def test_a_hydraulic_lift():
    record = OIL | {"drive": "hydraulic"}
    for standards in (None, "lift-practice"):
        result = checker.check(record, standards)
        assert (result.verdict, {each.pack for each in result.rules}) == ("pass", {"en81-20", "lift-practice"})
    assert checker.check(OIL | {"drive": "traction"}).rules[0].pack == "en81-1"
    assert blockers(record, "en81-1") == {"electric-lift"}
    assert rule(checker.check(record, "asme-a17.1"), "oil-stroke").missing == ("down_speed",)
    assert blockers(record | {"down_speed": "1 m/s"}, "asme-a17.1") == set()


@pytest.mark.parametrize(
    ("record", "failing"), [(SPRING, ["kr-2022"]), (CERTIFIED_PAD, ["en81-1", "en81-20", "kr-2022"]), (OIL, CODES)]
)
def test_which_buffers_need_a_plate(record, failing):
    assert [code for code in CODES if blockers(record | {"data_plate": False}, code)] == failing


def test_each_code_waives_a_pedestal_in_its_own_way():
    record = SPRING | {"serves": "counterweight", "counterweight_mass": "1500 kg", "mounting": "moving"}
    for stated, waiving in [({"screen_gap": "50 mm"}, "en81-20"), ({"access_under_counterweight": False}, "en81-1")]:
        low = record | stated | {"pedestal_height": "100 mm"}
        assert [code for code in ("en81-1", "en81-20") if not blockers(low, code)] == [waiving]


def test_korea_reduces_a_stroke_from_the_speed_itself_and_drops_faster():
    record = OIL | {"stroke": "420 mm", "slowdown_monitored": True, "reduced_impact_speed": "1.7 m/s"}
    slow, fast = (record | {"rated_speed": speed} for speed in ("2.5 m/s", "3 m/s"))
    assert "oil-stroke" in blockers(slow, "en81-20")
    assert (blockers(fast, "en81-20"), blockers(fast, "kr-2022")) == (set(), {"certified-speed"})
    assert blockers(slow | {"reduced_impact_speed": "1.6 m/s"}, "kr-2022") == set()


@pytest.mark.parametrize(("record", "governing"), [(SPRING, "spring-stroke"), (OIL, "oil-stroke")])
def test_a_matched_speed_does_not_govern(record, governing):
    assert checker.check(record, "en81-20").governing.id == governing


def test_a_users_own_height_is_not_the_buffers(tmp_path):
    own = "id: own\nalways_for: [spring_buffer]\ninputs: {height: mm, down_speed: text}\n"
    pack = save(
        tmp_path, "p.yaml", own + "rules: [{id: a, check: height < stroke}, {id: b, check: down_speed == 'low'}]"
    )
    result = checker.check(SPRING | {"height": "20 mm", "down_speed": "low"}, rules=pack)
    assert (result.verdict, rule(result, "a").value, result.unjudged) == ("pass", 0.02, ())
    assert checker.verify(checker.certificate_pdf(result)).verdict == "pass"
