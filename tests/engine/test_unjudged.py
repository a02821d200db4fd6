"""Every stated value is used by a rule, or listed as not judged."""

import json
from datetime import date

import pytest

import checker
from checker import absorbers
from checker.engine.packs.flatten import reach
from checker.engine.result import Result
from checker.records import Design
from checker.records.fields.day import Day
from checker.records.fields.numeric import Count, Quantity
from checker.records.fields.slot import Slot
from checker.records.fields.textual import Choice, Flag
from checker.workflows.check import load_job, load_library
from tests.designs import SPRING, fixture_files, rule


class Touched(BaseException):
    pass


class Tripwire:
    """Stands for a value, and tells when anything is done with it."""

    def trip(self, *arguments, **options):
        raise Touched

    __getattr__ = trip
    for name in "bool float int index hash iter len getitem array neg abs round format eq ne lt le gt ge".split():  # noqa: SIM905
        locals()[f"__{name}__"] = trip
    for name in ("and", "add", "sub", "mul", "truediv", "pow"):
        locals()[f"__{name}__"] = locals()[f"__r{name}__"] = trip


def samples(spec):
    if isinstance(spec, Count):
        return [int(spec.low), int(spec.high)]
    if isinstance(spec, Quantity):
        return [
            (max(spec.low, spec.high / 1000) * spec.high) ** 0.5 if spec.high > 0 else spec.high,
            spec.low,
            spec.high,
        ]
    if isinstance(spec, Choice) and not isinstance(spec, Slot):
        return list(spec.choices)
    return {Flag: [True, False], Day: [date(2001, 1, 1), date(2999, 1, 1)]}.get(type(spec), [])


def designs(type_name):
    absorber = absorbers.absorber(type_name)
    records = [{"type": type_name, **example} for example in (absorber.example, *absorber.more_examples.values())]
    found = (load_job(source).design for source in (*records, *fixture_files()))
    return [design.nominal for design in found if design.absorber.name == type_name]


def stating(design, name, spec):
    """The design with each possible sample of a field."""
    for value in [design.values.get(name)] * (name in design.values) + samples(spec):
        changed = Design(design.absorber, {**design.values, name: value})
        if not any(changed.conflicts()):
            yield changed


def is_touched(result, name, monkeypatch):
    design, plan = result.design, result.plan
    if isinstance(design.absorber.fields[name], Flag):
        # Formulas test a fact by identity, which no stand-in can see.
        packs = [bound.pack for bound in plan.packs]
        named = set().union(*(reach(pack.data, rule) for pack in packs for rule in pack.data["rules"]))
        if name.rpartition(".")[2] in named:
            return True
    with monkeypatch.context() as patch:
        patch.setattr(Design, "tolerances", {})
        try:
            probed = plan.evaluate(Design(design.absorber, {**design.values, name: Tripwire()}))
        except (Touched, TypeError):
            return True
    return probed.conclusion.statuses != result.evaluation.conclusion.statuses


@pytest.mark.parametrize("type_name", absorbers.type_names())
def test_every_field_under_every_pack(type_name, monkeypatch):
    library, set_aside, wrongly_listed = load_library(), set(), set()
    for design in designs(type_name):
        for pack in library.packs(type_name):
            for name, spec in design.fields.items():
                variants = [] if spec.label or isinstance(spec, Slot) else list(stating(design, name, spec))
                if not variants:
                    continue
                plan = library.plan(variants[0], [pack.id])
                result = Result(variants[0], plan)
                if any(finding.blocks == "incomplete" for finding in result.evaluation.conclusion.findings):
                    # A rule may hold the value while it waits for another, and then there is no pass.
                    continue
                if name not in result.unjudged:
                    set_aside |= set() if is_touched(result, name, monkeypatch) else {(pack.id, name)}
                    continue
                others = [other for each in variants[1:] if name in (other := Result(each, plan)).unjudged]
                wrongly_listed |= {(pack.id, name) for other in others if other.verdict != result.verdict}
    # The model of a stack takes its count, though a plate's stress does not depend on it.
    assert (sorted(set_aside - {("plate-spring", "plate_count")}), sorted(wrongly_listed)) == ([], [])


def test_what_no_rule_reads_is_in_the_result_and_on_the_console(cli, tmp_path):
    record = SPRING | {"id": "A", "pit_floor_capacity": "500 kN", "data_plate": True}
    assert checker.check(record, "kr-2022").unjudged == ()
    assert checker.check(record, "asme-a17.1").to_dict()["unjudged"] == ["data_plate"]
    (tmp_path / "d.json").write_text(json.dumps(record))
    out = " ".join(cli("check", tmp_path / "d.json", "--standard", "asme-a17.1").out.split())
    assert "Stated, but not judged data_plate = yes" in out


def test_an_optional_rule_whose_own_value_is_stated_waits_for_the_rest():
    result = checker.check(SPRING | {"pedestal_height": "100 mm"})
    assert (result.verdict, rule(result, "pedestal").missing) == ("incomplete", ("mounting",))
