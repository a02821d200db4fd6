import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import checker
from checker import absorbers
from checker.engine.designs import DesignParser
from checker.records.fields.spec import Context
from checker.workflows.check import load_library
from tests.designs import SPRING, without

FOAM = {**without(SPRING, "full_stroke_force"), "type": "polyurethane_buffer"}
OIL = {**without(SPRING, "full_stroke_force"), "type": "oil_buffer"}


def parse(record):
    return DesignParser(load_library()).parse(record)


def refusal(record):
    with pytest.raises(checker.InputError) as caught:
        parse(record)
    return caught.value


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("stroke", "0,140 m"),
        ("stroke", " 140\u00a0MM "),
        ("stroke", {"Value": "14", "Unit": "cm"}),
        (" STROKE ", "140mm"),
        ("stroke_mm", 140),
        ("stroke_mm", "140 mm"),
        ("Stroke [mm]", "140,0"),
        ("Stroke (мм)", np.float64(140)),
        ("Stroke, mm", 140),
    ],
)
def test_every_form_of_a_quantity(key, value):
    assert parse(without(SPRING, "stroke") | {key: value}).values["stroke"] == pytest.approx(0.14, rel=1e-15)


def test_keys_types_and_choices_as_people_write_them():
    design = parse(
        {"Type": "Spring Buffer", "RatedSpeed": "1 m/s", "Serves": " CAR", "Buffered return": "Nein", "ID": 7}
    )
    assert design.values == {"rated_speed": 1, "serves": "car", "buffered_return": False, "id": "7"}


@pytest.mark.parametrize("nothing", [None, "", "  ", [], {}])
def test_empty_means_absent_even_after_the_same_keys_held_values(nothing):
    full = SPRING | {"id": "A", "standards": "en81-1", "attributes": {"a": 1}, "serves": "car", "data_plate": True}
    parser = DesignParser(load_library())
    for name in without(full, "type"):
        parser.parse(full)
        assert name not in parser.parse(full | {name: nothing}).values


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"stroke": 140}, 'Write "140 mm", or put the unit in the key: "stroke_mm"'),
        ({"stroke": 0.14}, 'Write "0.14 m"'),
        ({"stroke": "140 m"}, "outside the physical range of 10 mm to 20000 mm"),
        ({"stroke": "nan mm"}, "not a number"),
        ({"stroke": "inf mm"}, "not a number"),
        ({"stroke": "1_40 mm"}, "not known"),
        ({"stroke": float("nan")}, "not a finite number"),
        ({"stroke": 10**400}, "not a finite number"),
        ({"stroke": True}, "not a number"),
        ({"stroke": {"value": 140, "unit": "mm", "tolerance": 5}}, "a number and its unit alone"),
        ({"stroke_mm": 90}, 'given twice, here and as "stroke"'),
        ({"stroke_max": 90}, '"max" is not a unit of stroke'),
        ({"car_mass": "9 kN"}, "measures a force, not a mass"),
        ({"car_mass": "1,800 kg"}, "could be 1800 or 1.800"),
        ({"count": 1.5}, "not a whole number"),
        ({"count": True}, "not a number"),
        ({"count": 10**400}, "not a finite number"),
        ({"cuont": 2}, 'Did you mean "count"'),
        ({"colour": "red"}, "attributes"),
        ({"mounting": "movng"}, 'Did you mean "moving"'),
        ({"buffered_return": "maybe"}, "true or false"),
        ({"attributes": {"a": float("inf")}}, "cannot be stored"),
        ({"attributes": json.loads('{"a":' * 40 + "1" + "}" * 40)}, "32 levels"),
        ({"Type": "oil_buffer"}, "given twice"),
        ({"type": ["spring_buffer"]}, "not a known type"),
        ({"format_version": 2}, "Upgrade"),
        ({"stiffness": "100 N/mm"}, "stiffness × stroke gives 14 kN"),
    ],
)
def test_refusals_are_the_same_from_a_parser_that_has_seen_good_records(change, says):
    parser = DesignParser(load_library())
    for good in (SPRING, SPRING | {"format_version": 1}, SPRING | {"stiffness": "157 N/mm"}):
        parser.parse(good)
    with pytest.raises(checker.InputError) as caught:
        parser.parse(SPRING | change)
    assert says in str(caught.value)
    assert str(caught.value) == str(refusal(SPRING | change))


def test_a_unit_that_contradicts_its_key_is_refused():
    assert "Give the unit once" in str(refusal(without(SPRING, "stroke") | {"stroke_mm": "14 cm"}))


def test_all_problems_come_at_once():
    bad = SPRING | {"stroke": 140, "cuont": 2, "car_mass": "1 kg", "counterweight_mass": "1 t"}
    assert {p.field or p.key for p in refusal(bad).problems} == {"stroke", "cuont", "car_mass", "counterweight_mass"}


def test_a_fault_in_a_list_names_its_item():
    holes = [{"position_mm": 50, "diameter_mm": 2}, {"position_mm": 90, "diameter": 2}, {"position_mm": 99}]
    assert [p.field for p in refusal(OIL | {"orifices": holes}).problems] == ["orifices[2].diameter", "orifices[3]"]


@pytest.mark.parametrize(
    ("curve", "says"),
    [
        ({"displacement": [0, 90], "force_kN": [0, 30]}, "has no unit"),
        ({"displacement_mm": [0, 90]}, "has no force"),
        ({"displacement_mm": [0, 90, 99], "force_kN": [0, 30]}, "differ in length"),
        ({"displacement_mm": [0, None], "force_kN": [0, 30]}, "sample 2"),
        ({"displacement_mm": [0, float("nan")], "force_kN": [0, 30]}, "sample 2"),
        ({"displacement_m": [0, 90], "force_kN": [0, 30]}, "Check its unit"),
        ({"displacement_mm": [0, 90], "force_N": [0, 30]}, "Check its unit"),
        ({"displacement_mm": [0, 90], "froce_kN": [0, 30]}, "no such column"),
        ({"file": "test.csv"}, "a file cannot be named here"),
    ],
)
def test_refused_series(curve, says):
    assert says in str(refusal(FOAM | {"curve": curve}))


def test_the_hash_follows_the_values_and_not_their_spelling():
    respelt = dict(reversed((without(SPRING, "stroke") | {"Stroke [m]": "0,14"}).items()))
    assert parse(respelt).sha256() == parse(SPRING).sha256()
    assert parse(SPRING | {"stroke": "140.001 mm"}).sha256() != parse(SPRING).sha256()


_ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | st.sampled_from(["1 m", "5 kN"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["value", "unit", "file", "x"]), inner),
    max_leaves=5,
)


@pytest.mark.parametrize("type_name", absorbers.type_names())
@given(data=st.data())
def test_any_value_in_any_field_gives_a_result_or_a_refusal_at_that_field(type_name, data):
    absorber = absorbers.absorber(type_name)
    name = data.draw(st.sampled_from(sorted(absorber.fields)))
    try:
        result = checker.check({"type": type_name, **absorber.example, name: data.draw(_ANYTHING)})
    except checker.InputError as error:
        assert all(problem.field or problem.key for problem in error.problems)
    else:
        assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["verdict"] == result.verdict


@pytest.mark.parametrize("decimal", [None, ".", ","])
@pytest.mark.parametrize(
    "digits",
    ["١١٠", "११०", "1١0", "１１０", "1_10", "nan", "inf", "1e0002", "110.", "1.800", "1,8", "\x1c110", "0" * 300 + "1"],
)
def test_a_number_reads_the_same_whatever_was_read_before(digits, decimal):
    def last(*texts):
        read = absorbers.absorber("spring_buffer").fields["stroke"].reader("stroke", None, Context(decimal))
        try:
            return [read(text) for text in texts][-1]
        except ValueError as error:
            return str(error)

    assert last("140 mm", f"{digits} mm") == last(f"{digits} mm")
