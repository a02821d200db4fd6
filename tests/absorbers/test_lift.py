"""The whole lift. Figures are worked by hand from the section: see LIFT."""

import jsonschema
import pytest

import checker
from checker.workflows.catalogue import design_schema, result_schema
from checker.workflows.check import load_job, load_library
from tests.designs import LIFT, OIL, without

PIT = ("pit_depth", "car_buffer_base", "striker_depth", "underside_depth")
TOP = ("headroom", "counterweight_runby", "car_height")


def rules(record, standard=None, **options):
    result = checker.check(record, standard, **options)
    return {(f"{rule.part}:" if rule.part else "") + rule.id: rule for rule in result.rules}


def refusal(record):
    with pytest.raises(checker.InputError) as caught:
        checker.check(record)
    return {problem.field: problem.message for problem in caught.value.problems}


def test_the_section():
    result, found = checker.check(LIFT), rules(LIFT)
    assert (result.verdict, result.unjudged) == ("pass", ("counterweight_buffer.height",))
    assert {rule.pack for rule in result.rules} == {"en81-20", "lift-practice"}
    assert result.metrics["car_runby"].value == pytest.approx(0.2)
    assert result.metrics["car_descent"].value == pytest.approx(0.4)
    assert found["pit-clearance"].value == pytest.approx(0.65)
    assert found["roof-refuge"].value == pytest.approx(4.1 - 0.25 - 0.2 - 0.0896 - 2.3)


@pytest.mark.parametrize("standard", ["en81-1", "en81-20", "asme-a17.1"])
def test_each_buffer_is_judged_as_it_would_be_alone(standard):
    whole = checker.check(LIFT, standard)
    duty = {name: LIFT[name] for name in ("rated_speed", "car_mass", "rated_load", "counterweight_mass")}
    for serves in ("car", "counterweight"):
        alone = checker.check(OIL | duty | {"serves": serves}, standard)
        part = [rule.to_dict() for rule in whole.rules if rule.part == f"{serves}_buffer"]
        keys = ("pack", "id", "status", "value", "limit", "margin")
        assert [list(map(rule.get, keys)) for rule in part] == [
            list(map(rule.to_dict().get, keys)) for rule in alone.rules
        ]


def test_one_buffer_fails_the_lift_and_governs():
    result = checker.check(LIFT | {"counterweight_mass": "3100 kg"})
    assert {part: each.verdict for part, each in result.parts.items()} == {
        "car_buffer": "pass",
        "counterweight_buffer": "fail",
    }
    governing = result.to_dict()["governing"]
    assert (result.verdict, governing["part"], governing["id"]) == (
        "fail",
        "counterweight_buffer",
        "certified-mass-max",
    )


def test_nested_and_dotted_records_are_one_design_and_read_back():
    dotted = {f"Car Buffer.{key.upper()}": value for key, value in OIL.items()}
    design = load_job(without(LIFT, "car_buffer") | dotted).design
    assert design.sha256() == load_job(LIFT).design.sha256() == load_job(design.to_dict()).design.sha256()
    assert design.to_dict()["car_buffer"]["stroke"] == "0.2 m"
    assert "twice" in refusal(LIFT | {"car_buffer.stroke": "1 m"})[None]


def test_the_schemas_hold():
    for schema in (design_schema(load_library(), "lift"), design_schema(load_library())):
        jsonschema.validate(LIFT, schema)
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate(LIFT | {"car_buffer": OIL | {"stiffness": "1 N/mm"}}, schema)
    jsonschema.validate(checker.check(LIFT | {"pit_depth": "1500 ± 10 mm"}).to_dict(), result_schema())


@pytest.mark.parametrize(
    "restated",
    [
        {"rated_speed": "1 m/s"},
        {"car_mass": "1100 ± 1 kg"},
        {"counterweight_mass": "900 kg"},
        {"slowdown_monitored": True},
        {"drive": "hydraulic"},
        {"serves": "counterweight"},
        {"standards": "asme-a17.1"},
    ],
)
def test_a_buffer_cannot_contradict_its_lift(restated):
    assert list(refusal(LIFT | {"car_buffer": OIL | restated})) == [f"car_buffer.{name}" for name in restated]


def test_a_buffer_may_repeat_its_lift():
    repeated = OIL | {"rated_speed": "96 m/min", "serves": "car", "slowdown_monitored": False}
    assert checker.check(LIFT | {"car_buffer": repeated}).verdict == "pass"


def test_problems_are_placed_in_their_part():
    record = LIFT | {"car_buffer": OIL | {"stroke": 200, "colour": "red"}, "counterweight_buffer": {"type": "lift"}}
    assert set(refusal(record)) == {"car_buffer.stroke", "car_buffer.colour", "counterweight_buffer.type"}
    swapped = LIFT | {"car_buffer": OIL | {"certified_min_mass": "3500 kg"}}
    assert list(refusal(swapped)) == ["car_buffer.certified_min_mass"]


def test_what_is_missing_is_named_as_the_lift_names_it():
    found = rules(without(LIFT, "rated_load") | {"counterweight_buffer": without(OIL, "stroke")})
    assert found["car_buffer:certified-mass-max"].missing == ("rated_load",)
    assert found["counterweight_buffer:oil-stroke"].missing == ("counterweight_buffer.stroke",)
    assert rules(without(LIFT, "car_buffer"))["pit-clearance"].missing == ("car_buffer",)


@pytest.mark.parametrize("absent", [*PIT, *TOP, "car_buffer", "counterweight_buffer", "counterweight_mass"])
def test_a_lift_that_lacks_one_thing_is_incomplete(absent):
    assert checker.check(without(LIFT, absent)).verdict == "incomplete"


def test_with_no_dimensions_the_pit_and_headroom_are_left_for_inspection():
    bare = without(LIFT, *PIT, *TOP)
    assert (checker.check(bare).verdict, checker.check(bare, strict=True).verdict) == ("pass", "incomplete")
    assert rules(bare)["pit-clearance"].status == rules(bare)["roof-refuge"].status == "undeclared"


def test_a_hydraulic_lift_has_no_counterweight_and_its_headroom_is_named_as_not_judged():
    record = without(LIFT, "counterweight_buffer", "counterweight_mass", "counterweight_runby")
    result = checker.check(record | {"drive": "hydraulic", "down_speed": "1.6 m/s"})
    assert (result.verdict, result.unjudged[-2:]) == ("pass", ("headroom", "car_height"))


def test_a_car_that_strikes_the_ceiling_fails_where_the_headroom_is_not_covered():
    hydraulic = without(LIFT, "counterweight_buffer", "counterweight_mass") | {"drive": "hydraulic"}
    assert rules(hydraulic | {"headroom": "2200 mm"})["roof-contact"].status == "fail"
    # 250 mm of runby, 200 of stroke and 2300 of car.
    assert checker.check(LIFT | {"headroom": "2750 mm"}, "asme-a17.1").governing.id == "roof-contact"
    result = checker.check(LIFT | {"headroom": "2751 mm"}, "asme-a17.1")
    assert (result.verdict, "headroom" in result.unjudged) == ("pass", True)


HYDRAULIC = without(LIFT, "counterweight_buffer", "counterweight_mass", "counterweight_runby") | {
    "drive": "hydraulic",
    "down_speed": "1.6 m/s",
}
SHOES = {"top_shoe_height": "2700 mm"}


# The counterweight lets the car rise by 250 + 200 mm, and the jump at 1.6 m/s adds 89.6 mm. The car is 2300 mm high.
@pytest.mark.parametrize(
    ("lift", "standard", "field", "sound", "unsound", "rule"),
    [
        (LIFT | SHOES, "asme-a17.1", "rail_top", 3150, 3149, "rails-end"),
        (LIFT, "asme-a17.1", "top_final_limit_travel", 450, 451, "top-final-limit-reached"),
        (LIFT, "asme-a17.1", "pit_equipment_height", 300, 1000, "pit-contact"),
        (LIFT, "asme-a17.1", "counterweight_rail_reserve", 800, 200, "counterweight-rails-end"),
        (LIFT | {"headroom": "4000 mm"}, "en81-1", "balustrade_height", 3460, 3461, "roof-contact"),
        (HYDRAULIC | SHOES, "en81-20", "rail_top", 2700, 2699, "rails-end"),
        (HYDRAULIC | {"final_limit_travel": "50 mm"}, "kr-2022", "headroom", 3350, 3349, "roof-room"),
    ],
)
def test_a_collision_fails_where_the_code_s_clearance_is_not_covered(lift, standard, field, sound, unsound, rule):
    result = checker.check(lift | {field: f"{sound} mm"}, standard)
    assert (result.verdict, field in result.unjudged) == ("pass", True)
    result = checker.check(lift | {field: f"{unsound} mm"}, standard)
    assert (result.verdict, [each.id for each in result.rules if each.blocks]) == ("fail", [rule])


def test_a_counterweight_lighter_than_its_car_is_warned_of():
    assert rules(LIFT)["counterweight-light"].status == "not_applicable"
    assert rules(LIFT | {"counterweight_mass": "700 kg"})["counterweight-light"].status == "warn"


def test_two_accounts_of_the_runby_must_agree_and_the_worse_counts():
    found = rules(LIFT | {"car_runby": "195 mm"})
    assert [found[name].value for name in ("car-runby", "buffer-base", "pit-clearance")] == pytest.approx(
        [0.195, 0.3, 0.65]
    )
    found = rules(LIFT | {"car_runby": "205 mm"})
    assert [found[name].value for name in ("car-runby", "buffer-base", "pit-clearance")] == pytest.approx(
        [0.2, 0.295, 0.645]
    )
    assert "leaves 200 mm" in refusal(LIFT | {"car_runby": "206 mm"})["car_runby"]


def test_a_moving_buffer_stands_on_its_pedestal():
    moving = OIL | {"mounting": "moving"}
    on_pedestal = without(LIFT, "car_buffer_base") | {"car_buffer": moving | {"pedestal_height": "320 mm"}}
    assert rules(on_pedestal)["car-runby"].value == pytest.approx(0.18)
    assert "car_buffer_base" in refusal(on_pedestal | {"car_buffer_base": "300 mm"})
    assert rules(LIFT | {"car_buffer": moving, "car_buffer_base": "299 mm"})["car-pedestal"].status == "fail"


def test_a_pad_is_compressed_by_nine_tenths_whatever_its_stroke():
    pad = without(OIL, "stroke") | {"type": "polyurethane_buffer", "height": "200 mm", "stroke": "100 mm"}
    result = checker.check(LIFT | {"car_buffer": pad, "rated_speed": "1 m/s"})
    assert result.metrics["car_descent"].value == pytest.approx(0.6 + 0.18)


@pytest.mark.parametrize(("depth", "status"), [("1300 mm", "fail"), ("1300.0005 mm", "fail"), ("1300.002 mm", "pass")])
def test_lengths_within_a_micrometre_are_equal(depth, status):
    assert rules(LIFT | {"pit_depth": depth})["car-runby"].status == status


@pytest.mark.parametrize(
    ("field", "end", "text", "rule"),
    [
        ("pit_depth", "low", "1350 mm", "pit-clearance"),  # 200 + 200 + 450 + 500
        ("headroom", "low", "3840 mm", "roof-refuge"),  # 250 + 200 + 89.6 + 2300 + 1000
        ("rated_load", "high", "1900 kg", "certified-mass-max"),
        ("car_buffer.stroke", "low", "172.6 mm", "oil-stroke"),
    ],
)
def test_solve(field, end, text, rule):
    (found,) = checker.solve(without(LIFT, "car_buffer_base") | {"car_runby": "200 mm"}, field).ranges
    assert getattr(found, end).text == text
    assert rule in [cause.id for cause in getattr(found, end).set_by]


def test_compare_keeps_the_buffers_apart():
    compared = checker.compare(LIFT | {"counterweight_runby": "140 mm"})
    assert compared.to_dict()["verdicts"] == {"asme-a17.1": "fail", "en81-1": "pass", "en81-20": "pass"}
    assert {"car_buffer:oil-stroke", "counterweight_buffer:oil-stroke"} <= {row.id for row in compared.rows}


OWN = """
id: own
{when}: [{kind}]
inputs: {{maker_code: integer}}
rules: [{{id: long, check: {check}}}]
"""


def test_a_users_packs_reach_the_parts(tmp_path):
    pack = tmp_path / "own.yaml"
    for when, standards in (("always_for", None), ("default_for", None), ("types", ["own"])):
        pack.write_text(OWN.format(when=when, kind="oil_buffer", check="stroke >= 210 * mm"))
        found = rules(LIFT | {"car_buffer": OIL | {"maker_code": 7}}, standards, rules=pack)
        assert found["car_buffer:long"].status == "fail"
        # The code is not credited with the lift unless it has judged the buffers too.
        assert found["car_buffer:oil-stroke"].pack == found["pit-clearance"].pack == "en81-20"
    pack.write_text(OWN.format(when="always_for", kind="lift", check="car_buffer.count >= 2"))
    assert rules(LIFT, rules=pack)["long"].value == 1


def test_a_pack_cannot_hide_the_pit_from_the_code(tmp_path):
    pack = tmp_path / "own.yaml"
    pack.write_text("{id: own, always_for: [lift], inputs: {pit_depth: mm}, rules: [{id: r, check: pit_depth > 0}]}")
    with pytest.raises(checker.InputError, match="lift already has"):
        checker.check(LIFT, rules=pack)
