"""What must hold for every type, shown on every fixture."""

import itertools
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

import checker
from checker import absorbers
from checker.engine.designs import DesignParser
from checker.records import Design
from checker.records.fields.numeric import Quantity
from checker.workflows.catalogue import design_schema, new_design, result_schema
from checker.workflows.check import load_job, load_library
from tests.designs import SPRING, fixture_files, flat, read, without

every_fixture = pytest.mark.parametrize("path", fixture_files(), ids=lambda path: path.stem)

POUND, FOOT = 0.45359237, 0.3048
# Sizes from the units' definitions, written out here so that the program's own table is not the witness.
OTHER_UNITS = {
    "m": {"mm": 1e-3, "см": 1e-2, "in": 0.0254, "ft": FOOT},
    "m^2": {"cm²": 1e-4, "in^2": 0.0254**2},
    "kg": {"t": 1e3, "lb": POUND},
    "s": {"ms": 1e-3, "min": 60},
    "m/s": {"ft/min": FOOT / 60, "km/h": 1 / 3.6},
    "N": {"kN": 1e3, "кгс": 9.80665, "lbf": POUND * 9.80665},
    "N/m": {"N/mm": 1e3, "kgf/cm": 980.665},
    "N*s/m": {"kN*s/m": 1e3},
    "N*m": {"kgf·m": 9.80665, "lbf ft": POUND * 9.80665 * FOOT},
    "Pa": {"MPa": 1e6, "kgf/mm^2": 9.80665e6, "psi": POUND * 9.80665 / 0.0254**2},
    "J": {"kJ": 1e3, "kgf*m": 9.80665},
    "rad": {"°": 0.017453292519943295},
}


@every_fixture
def test_a_fixture_has_the_verdict_of_its_name_and_satisfies_the_schemas(path):
    result = checker.check(path)
    assert result.verdict == path.stem.rpartition("-")[2]
    for type_name in (None, result.type):
        Draft202012Validator(design_schema(load_library(), type_name)).validate(read(path))
    Draft202012Validator(result_schema()).validate(json.loads(json.dumps(result.to_dict(), allow_nan=False)))


@pytest.mark.parametrize("change", [{"stroke": 140}, {"stroke": "140"}, {"cuont": 2}, {"count": 0}, {"type": "pad"}])
def test_the_schema_can_refuse(change):
    assert not Draft202012Validator(design_schema(load_library())).is_valid(SPRING | change)


@pytest.mark.parametrize("type_name", absorbers.type_names())
def test_a_new_design_passes_and_an_empty_one_does_not(type_name):
    assert checker.check(new_design(type_name)).verdict == "pass"
    assert checker.check({"type": type_name}).verdict == "incomplete"


@every_fixture
def test_the_resolved_record_gives_the_same_result(path):
    result = checker.check(path)
    assert checker.check(json.loads(json.dumps(result.design.to_dict()))).to_dict() == result.to_dict()


@given(data=st.data())
def test_a_change_of_units_changes_no_result(data):
    first = checker.check(data.draw(st.sampled_from(fixture_files())))
    record = flat(first.design)
    for name, value in first.design.values.items():
        spec = first.design.absorber.fields[name]
        if isinstance(spec, Quantity) and spec.kind.si in OTHER_UNITS and name not in first.design.tolerances:
            unit, size = data.draw(st.sampled_from(sorted(OTHER_UNITS[spec.kind.si].items())))
            number = value / size
            forms = [(name, f"{number} {unit}"), (name, {"value": number, "unit": unit}), (f"{name} [{unit}]", number)]
            del record[name]
            record.update([data.draw(st.sampled_from(forms))])
    second = checker.check(record)
    assert second.verdict == first.verdict
    assert [rule.status for rule in second.rules] == [rule.status for rule in first.rules]
    for before, after in zip(first.rules, second.rules, strict=True):
        sides = [[side for side in (rule.value, rule.limit) if side is not None] for rule in (before, after)]
        assert sides[1] == pytest.approx(sides[0], rel=1e-6, abs=1e-12)


def _spoilt(job):
    """The design, and each possible one with a single figure halved or doubled."""
    nominal = job.design.nominal
    record, parser = flat(nominal), DesignParser(job.library)
    yield nominal
    for (name, value), factor in itertools.product(job.design.values.items(), (0.5, 2)):
        if isinstance(value, float):
            try:
                yield parser.parse(record | {name: job.design.absorber.fields[name].write(value * factor)})
            except checker.InputError:
                continue


def _is_quick(path):
    return not {"load_history", "drop_tests"} & set(read(path))


@pytest.mark.parametrize("path", list(filter(_is_quick, fixture_files())), ids=lambda path: path.stem)
def test_taking_a_field_away_never_hides_a_failure(path):
    """A pass without the field must own up: the rule is listed as not checked, or something stood in for the field."""
    job = load_job(path)
    absorber = job.design.absorber
    for design in _spoilt(job):
        before = checker.Result(design, job.plan)
        failed = [position for position, rule in enumerate(before.rules) if rule.status == "fail"]
        for name in design.values.keys() - absorber.slots if failed else ():
            less = Design(absorber, {key: value for key, value in design.values.items() if key != name})
            if not (after := checker.Result(less, job.plan)):
                continue
            stood_in = name in after.defaults or name in after.metrics or (after.type, name) in DESCRIBED_OTHERWISE
            for position in failed:
                assert after.rules[position].status in ("undeclared", "not_applicable") or stood_in, name


# These only narrow what the rest of the record describes: without one, it is another design, judged whole.
DESCRIBED_OTHERWISE = {("polyurethane_buffer", "height"), ("polyurethane_buffer", "stroke")}


def test_a_result_is_true_only_for_a_pass():
    assert checker.check(SPRING)
    assert not checker.check(SPRING | {"stroke": "100 mm"})
    assert not checker.check(SPRING | {"stroke": None})


def test_the_caller_s_record_is_not_changed_or_shared():
    record = SPRING | {"attributes": {"tags": ["a"]}}
    result = checker.check(record)
    record["attributes"]["tags"].append("b")
    assert result.to_dict()["attributes"] == {"tags": ["a"]}


def test_an_unknown_standard_comes_with_the_record_s_own_problems():
    with pytest.raises(checker.InputError) as caught:
        checker.check(SPRING | {"stroke": 140}, "en81-2O")
    assert [problem.field for problem in caught.value.problems] == ["standards", "stroke"]


@pytest.mark.parametrize("path", fixture_files(), ids=lambda path: path.stem)
def test_rules_that_are_settled_by_which_fields_are_given_come_out_as_if_evaluated(path):
    job = load_job(path)
    for absent in job.design.values.keys() - job.design.absorber.slots:
        design = Design(job.design.absorber, without(job.design.values, absent))
        unsettled = job.plan.settle(design, design.values)
        for each in (unsettled, *unsettled.parts.values()):
            each.outcomes = [None] * len(each.outcomes)
        assert job.plan.evaluate(design).outcomes == job.plan.evaluate(design, unsettled).outcomes
