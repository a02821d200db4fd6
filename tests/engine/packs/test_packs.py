import re

import pytest

import checker
from checker.engine.designs import DesignParser
from checker.findings.calculation.sheet import sheets
from checker.findings.calculation.terms import leaves
from checker.workflows.examples import example_problems
from tests.designs import ROOT, SPRING, library_with, rule, without

HEAD = "id: own\nalways_for: [spring_buffer]\n"


def judge(pack, record=SPRING, standards=None, strict=False):
    library = library_with(pack)
    design = DesignParser(library).parse(record)
    plan = library.plan(design, standards, strict=strict)
    return checker.Result(design, plan)


MET, UNMET, ABSENT, BROKEN = "stroke > 0", "stroke < 0", "free_length > 0", "stroke / (count - 2) > 0"


@pytest.mark.parametrize(
    ("check", "keys", "status", "verdict", "strict_verdict"),
    [
        (MET, "", "pass", "pass", "pass"),
        (UNMET, "", "fail", "fail", "fail"),
        (ABSENT, "", "missing", "incomplete", "incomplete"),
        (BROKEN, "", "error", "incomplete", "incomplete"),
        (UNMET, "optional: true", "fail", "fail", "fail"),
        (ABSENT, "optional: true", "undeclared", "pass", "incomplete"),
        (BROKEN, "optional: true", "error", "incomplete", "incomplete"),
        (UNMET, "severity: warning", "warn", "pass", "fail"),
        (ABSENT, "severity: warning", "undeclared", "pass", "incomplete"),
        (BROKEN, "severity: warning", "error", "pass", "incomplete"),
        (UNMET, "severity: scope", "error", "incomplete", "incomplete"),
        (ABSENT, "severity: scope", "missing", "incomplete", "incomplete"),
        (UNMET, f"when: {UNMET}", "not_applicable", "pass", "pass"),
        (MET, f"when: {ABSENT}", "missing", "incomplete", "incomplete"),
        ("free_length > stroke / (count - 2)", "", "error", "incomplete", "incomplete"),
    ],
)
def test_statuses_and_verdicts(check, keys, status, verdict, strict_verdict):
    pack = f"id: own\ntypes: [spring_buffer]\nrules:\n- {{id: met, check: {MET}}}\n- id: r\n  check: {check}\n  {keys}"
    result = judge(pack, standards=["own"])
    assert (rule(result, "r").status, result.verdict) == (status, verdict)
    assert judge(pack, standards=["own"], strict=True).verdict == strict_verdict


def test_margins():
    checks = [
        "stroke >= 100 * mm",
        "stroke <= 100 * mm",
        "stroke < 140 * mm",
        "stroke >= 140.0000001 * mm",
        "stroke > 0",
    ]
    result = judge(HEAD + "rules:\n" + "".join(f"- {{id: r{n}, check: {text}}}\n" for n, text in enumerate(checks)))
    above, below, on_a_strict_limit, within_rounding, from_zero = (rule(result, f"r{n}").margin for n in range(5))
    assert (above, below, within_rounding, from_zero) == (0.4, -0.4, 0, None)
    assert -1e-6 < on_a_strict_limit < 0
    assert result.governing.id == "r1"


def packs_of(result):
    return [pack["id"] for pack in result.to_dict()["packs"]]


def test_choice_of_packs():
    own = f"id: own\ntypes: [spring_buffer]\nrules: [{{id: r, check: {MET}}}]"
    unchosen = judge(own)
    assert packs_of(unchosen) == ["en81-1", "lift-practice"]
    assert "own was loaded but not chosen" in unchosen.notes[0]
    assert packs_of(judge(own, SPRING | {"standards": "OWN"})) == ["own", "lift-practice"]
    overruled = judge(own, SPRING | {"standards": ["own"]}, ["EN 81-1"])
    assert packs_of(overruled) == ["en81-1", "lift-practice"]
    assert any("The record asks for own" in note for note in overruled.notes)


def test_naming_only_a_pack_that_always_runs_keeps_the_default_standard():
    assert checker.check(SPRING | {"stroke": "100 mm"}, ["lift-practice"]).verdict == "fail"


def test_a_named_pack_that_judges_nothing_gives_no_pass():
    result = judge(f"{HEAD}when: given(free_length)\nrules: [{{id: r, check: {MET}}}]", standards=["en81-1", "own"])
    assert result.verdict == "incomplete"
    assert "own judged nothing" in result.gaps[0]


def test_warnings_alone_give_no_pass():
    pack = f"id: own\ntypes: [spring_buffer]\nrules: [{{id: r, check: {MET}, severity: warning}}]"
    assert judge(pack, standards=["own"]).verdict == "incomplete"


def test_a_named_pack_for_another_type_is_refused():
    with pytest.raises(checker.InputError, match="own has no rule for spring_buffer"):
        judge(f"id: own\ntypes: [oil_buffer]\nrules: [{{id: r, check: {MET}}}]", standards=["own"])


def manual_pack():
    return re.search(r"```yaml\n(.*?)```", (ROOT / "docs/writing-a-pack.md").read_text(encoding="utf-8"), re.S)[1]


def test_the_pack_of_the_manual():
    library = library_with(manual_pack())
    assert list(example_problems(library, library.pack("house-rules"))) == []
    result = judge(manual_pack(), SPRING | {"Pit depth [m]": 1.1, "finish": "Galvanised"})
    assert (result.verdict, rule(result, "stroke-fits-pit").limit) == ("fail", pytest.approx(0.132))
    value, limit = sheets(result)[0].lines[-1].sides
    assert (value.value, limit.value) == pytest.approx((0.14, 0.132))
    assert [leaf.value for leaf in leaves(limit.quantity.formula)] == pytest.approx([0.12, 1.1])
    assert rule(judge(manual_pack()), "stroke-fits-pit").missing == ("finish", "pit_depth")
    with pytest.raises(checker.InputError, match="300 mm to 10000 mm"):
        judge(manual_pack(), SPRING | {"pit_depth": "1100 m"})


def test_a_default_is_shown_only_where_it_was_used():
    pack = HEAD + "inputs: {gap: {unit: mm, default: 5}}\nrules: [{id: r, check: stroke > gap}]"
    defaults = judge(pack, without(SPRING, "count")).to_dict()["defaults"]
    assert defaults == {"serves": "car", "count": 1, "buffered_return": False, "gap": "0.005 m"}


@pytest.mark.parametrize(
    ("example", "says"),
    [
        ("{expect: fail, stroke: 99 mm, value: 98 mm}", "states the value 98 mm"),
        ("{expect: fail, stroke: 101 mm}", "expects fail, but the rule gives pass"),
        ("{expect: fail, stroke: 99}", "has no unit"),
        ("{expect: missing}", "add an example that expects fail"),
    ],
)
def test_examples_that_disagree(example, says):
    text = f"{HEAD}rules:\n- id: r\n  check: stroke >= 0.1 * m\n  examples: [{{expect: pass, stroke: 1 m}}, {example}]"
    library = library_with(text)
    (problem,) = example_problems(library, library.pack("own"))
    assert says in str(problem)


CHAIN = "let:\n  a0: stroke\n" + "".join(f"  a{n + 1}: a{n} * 1\n" for n in range(400))


@pytest.mark.parametrize(
    ("body", "says"),
    [
        ("rules:\n- id: r\n  check: strok > 0", 'own1.yaml, line 5, rule r, check: "strok" is not a field'),
        ("rules:\n- id: r\n  chek: stroke > 0", 'line 5, rule r, chek: no such key. Did you mean "check"'),
        ("rules:\n- {id: r, check: stroke}", "must be a yes/no fact"),
        ("rules:\n- {id: r, check: 2 * mm > 1 * mm}", "reads nothing of the design"),
        ("rules:\n- {id: r, check: data_plate or return_switch}", "one comparison or one yes/no fact"),
        ("rules:\n- {id: r, check: data_plate, severity: warn}", "not one of"),
        ("rules:\n- {id: r, check: data_plate, types: [spring]}", "is not a type"),
        ("rules:\n- {id: r, check: data_plate}\n- {id: r, check: data_plate}", "two rules of this id"),
        ("rules: []", "it is empty"),
        ("let: {a: b, b: a}\nrules: [{id: r, check: a}]", "in a circle"),
        ("let: {stroke: 1 * m}\nrules: [{id: r, check: stroke > 0}]", "already has a field"),
        ("let: {unused: stroke.real}\nrules: [{id: r, check: data_plate}]", 'let.unused: "stroke.real" is not a'),
        (CHAIN + "rules: [{id: r, check: a400 > 0}]", "32 levels"),
        ("inputs: {static_load: kN}\nrules: [{id: r, check: data_plate}]", "already has a field or metric"),
        ("inputs: {depth: furlong}\nrules: [{id: r, check: data_plate}]", "inputs.depth: the unit"),
        ("tables: {t1: {a: 1 mm, b: 1 kg}}\nrules: [{id: r, check: data_plate}]", "mix a length with a mass"),
        ("charts: [{sweep: stroke, rules: [x]}]\nrules: [{id: r, check: data_plate}]", '"x" is not a comparison'),
        ("format_version: 2\nrules: [{id: r, check: data_plate}]", "only format"),
    ],
)
def test_mistakes_in_a_pack_are_placed(body, says):
    with pytest.raises(checker.InputError) as caught:
        library_with(HEAD + body)
    assert says in str(caught.value)


def test_a_pack_cannot_pose_as_an_installed_one():
    with pytest.raises(checker.InputError, match="its own id"):
        library_with("id: EN81_1\ntypes: [spring_buffer]\nrules: [{id: r, check: data_plate}]")
