import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker.absorbers import type_names
from checker.workflows.catalogue import new_design
from checker.workflows.check import load_library
from checker.workflows.solve.ranges import numeric_fields
from tests.designs import FIXTURES, LIFT, SPRING, without
from tests.tables import save


def verdict(design, standards=None):
    try:
        return checker.check(design, standards).verdict
    except checker.InputError:
        return "refused"


def assert_sharp(design, field, standards=None, units="si"):
    solution = checker.solve(design, field, standards, units=units)
    for found in solution.ranges:
        for end, outwards in ((found.low, -1), (found.high, 1)):
            assert verdict(design | {field: end.text}, standards) == "pass", (field, end)
            beyond = end.value + outwards * (1 if isinstance(end.value, int) else 1e-5 * abs(end.value) + 1e-9)
            written = beyond if solution.unit == "1" else f"{beyond!r} {solution.unit}"
            assert verdict(design | {field: written}, standards) != "pass", (field, end)
    return solution


def test_the_load_range_of_a_spring():
    """22 kN is 4 to 2.5 times the weight on one of two buffers."""
    (found,) = checker.solve(SPRING, "Rated load").ranges
    assert (found.low.value, found.high.value) == pytest.approx(
        [2 * 22000 / 9.81 / n - 900 for n in (4, 2.5)], rel=1e-6
    )
    assert (found.low.text, found.high.text) == ("221.4 kg", "894 kg")
    assert (found.low.set_by[0].id, found.high.set_by[0].id) == ("spring-force-max", "spring-force-min")


def test_the_highest_speed():
    (found,) = checker.solve(SPRING | {"stroke": "100 mm"}, "rated_speed").ranges
    assert (found.high.value, found.low.set_by) == (pytest.approx(math.sqrt(0.1 / 0.135)), ())


@given(
    st.sampled_from(["spring_buffer", "oil_buffer", "polyurethane_buffer"]),
    st.sampled_from(["stroke", "rated_speed", "rated_load", "car_mass", "count"]),
    st.sampled_from(["en81-1", "en81-20", "asme-a17.1"]),
    st.sampled_from(["si", "us"]),
    st.integers(700, 1300),
)
def test_the_ends_pass_and_what_lies_beyond_does_not(type_name, field, standard, units, car):
    assert_sharp(new_design(type_name) | {"car_mass": f"{car} kg"}, field, standard, units)


@pytest.mark.parametrize("type_name", type_names())
def test_every_type(type_name):
    design = new_design(type_name)
    fields = [field for field in numeric_fields(load_library().absorber(type_name)) if field in design]
    assert fields
    for field in fields[:3]:
        assert assert_sharp(design, field).ranges


def test_two_ranges_in_a_users_pack(tmp_path):
    pack = "{id: own, always_for: [spring_buffer], rules: [{id: gap, check: abs(stroke - 200 * mm) >= 1 * mm}]}"
    ranges = checker.solve(SPRING, "stroke", rules=save(tmp_path, "own.yaml", pack)).ranges
    assert [(each.low.text, each.high.text) for each in ranges] == [("135 mm", "199 mm"), ("201 mm", "2000 mm")]


def test_what_stands_in_the_way(cli, tmp_path):
    fast = save(tmp_path, "fast.json", [SPRING | {"rated_speed": "1.2 m/s"}])
    run = cli("solve", fast, "--for", "stroke")
    assert (run.status, "No value of stroke passes" in run.out, "speed-accumulation" in run.out) == (1, True, True)
    assert checker.solve(without(SPRING, "car_mass"), "stroke").verdict == "incomplete"
    assert 'mean "stroke"' in cli("solve", fast, "--for", "strok").err
    assert (
        json.loads(cli("solve", fast, "--for", "rated_speed", "--format", "json").out)["ranges"][0]["high"]["value"]
        == 1
    )


def test_a_failing_check_hints_at_the_buffer_first(cli):
    assert (
        "It would pass with stroke at 135 mm or more (now 120 mm)." in cli("check", FIXTURES / "spring-fail.json").out
    )


def test_compare(cli, tmp_path):
    design = save(tmp_path, "a.json", [SPRING | {"stroke": "120 mm"}])
    run = cli("compare", design, "--format", "json")
    compared = json.loads(run.out)
    assert (run.status, compared["verdicts"]) == (1, {"asme-a17.1": "pass", "en81-1": "fail", "en81-20": "fail"})
    assert (compared["rows"][0]["id"], compared["rows"][0]["differs"]) == ("spring-stroke", "status")
    assert "≥ 4 in" in cli("compare", design, "--units", "us").out
    assert [cli("compare", path).status for path in sorted(FIXTURES.glob("[cfrtw]*-pass.json"))] == [0] * 5


def test_a_bound_that_only_rules_out_a_collision_is_not_given_as_a_design_value(cli, tmp_path):
    """250 mm of runby, 200 of stroke and 2300 of car reach the ceiling at 2750 mm."""
    loose = checker.solve(LIFT, "headroom", "asme-a17.1")
    assert loose.ranges[0].low.value == pytest.approx(2.75, abs=0.002) and "not covered" in loose.notes[-1]
    assert not checker.solve(LIFT, "headroom").notes
    (tmp_path / "lift.json").write_text(json.dumps(LIFT | {"headroom": "2700 mm"}))
    said = " ".join(cli("check", tmp_path / "lift.json", "--standard", "asme-a17.1").out.split())
    assert "(now 2700 mm). This bound only rules out the absurd." in said
