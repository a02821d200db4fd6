"""What lets a failure through: waivers and a baseline."""

import json
import re
from xml.etree import ElementTree

import pytest

import checker
from tests.designs import LIFT, without
from tests.gates import BROKEN, GOOD, SHORT, waiver
from tests.tables import FAILS, HEADER, results, save, stored


@pytest.mark.parametrize(
    ("record", "given", "status", "listed"),
    [
        (SHORT, waiver(), 0, "Failing, but waived"),
        (SHORT, waiver(rule="en81-1/spring-stroke"), 0, "Waived by QA"),
        (SHORT, waiver(days=-1), 1, "Expired waivers"),
        (SHORT, waiver(record="b"), 1, "Unused waivers"),
        (SHORT, waiver(revision="A"), 1, "Unused waivers"),
        (SHORT, waiver(rule="en81-20/spring-stroke"), 1, "Unused waivers"),
        (SHORT | {"full_stroke_force": "1 kN"}, waiver(), 1, "spring-force-min"),
        (without(SHORT, "car_mass"), waiver(), 3, "Add car_mass"),
        (without(SHORT, "stroke"), waiver(), 3, "Unused waivers"),
    ],
)
def test_waivers(cli, monkeypatch, tmp_path, record, given, status, listed):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    run = cli("gate", save(tmp_path, "a.json", [record]), "--waivers", save(tmp_path, "w.yaml", json.dumps([given])))
    assert (run.status, listed in run.out, " 0 pass" in run.out) == (status, True, True)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (without(waiver(), "approver"), "needs approver"),
        (waiver(expires="01/02/2031"), "could be 2031-02-01 or"),
        (waiver(by=1), "no such"),
    ],
)
def test_faulty_waivers(tmp_path, given, words):
    with pytest.raises(checker.InputError, match=words):
        results(tmp_path, [HEADER, FAILS], waivers=save(tmp_path, "w.json", json.dumps({"waivers": [given]})))


def test_a_baseline(cli, tmp_path):
    before = [GOOD, SHORT, SHORT | {"id": "E"}, GOOD | {"id": "F"}, GOOD | {"id": "gone"}]
    checker.gate(save(tmp_path, "old.jsonl", before), jsonl=tmp_path / "base.jsonl")
    now = [GOOD | {"stroke": "136 mm"}, SHORT | {"revision": "B"}, GOOD | {"id": "E"}]
    options = ["--baseline", tmp_path / "base.jsonl", "--only-new"]
    run = cli("gate", save(tmp_path, "new.jsonl", now), *options)
    assert (run.status, "0 new, 1 mended, 1 with less margin, 2 gone" in run.out) == (0, True)
    assert "from +3.7 % to +0.7 %" in run.out
    assert cli("gate", tmp_path / "new.jsonl", *options[:2]).status == 1
    for worse, status in [
        (SHORT | {"id": "F"}, 1),
        (SHORT | {"id": "unheard of"}, 1),
        (SHORT | {"full_stroke_force": "1 kN"}, 1),
        (without(SHORT, "stroke"), 3),
        (BROKEN | {"id": "B"}, 2),
    ]:
        assert cli("gate", save(tmp_path, "new.jsonl", [worse]), *options).status == status


def test_a_baseline_does_not_outlast_a_waiver(tmp_path):
    records = save(tmp_path, "a.jsonl", [SHORT])
    checker.gate(records, waivers=save(tmp_path, "w.json", json.dumps([waiver()])), jsonl=tmp_path / "base.jsonl")
    assert checker.gate(records, baseline=tmp_path / "base.jsonl", only_new=True).exit_status == 1


def gated(folder, records, waivers=(), before=None, earlier_waivers=None, brief=False, **options):
    """With `before`, against the results of those records, under --only-new."""
    if before:
        given = waivers if earlier_waivers is None else earlier_waivers
        gated(folder, before, given, brief=brief, jsonl=folder / "base.jsonl")
        options |= {"baseline": folder / "base.jsonl", "only_new": True}
    listed = save(folder, "w.yaml", json.dumps(list(waivers)))
    return checker.gate(save(folder, "a.jsonl", records), waivers=listed, brief=brief, **options)


# 120 mm against 135 mm is a margin of −11.1 %, and 108 mm one of −20 %.
SHORTER = SHORT | {"stroke": "108 mm"}


@pytest.mark.parametrize(
    ("record", "least", "opens"),
    [
        (SHORT, "-12 %", True),
        (SHORT, "−11,5%", True),
        (SHORT, -0.12, True),
        (SHORT, "-11 %", False),
        (SHORTER, "-12 %", False),
        (SHORTER, "-20 %", True),
    ],
)
@pytest.mark.parametrize("before", [None, [SHORTER]])
def test_a_waiver_holds_down_to_its_least_margin_whatever_the_baseline(tmp_path, record, least, opens, before):
    assert bool(gated(tmp_path, [record], [waiver(least_margin=least)], before, earlier_waivers=[])) is opens


@pytest.mark.parametrize("least", ["-12", "12 %", "", None, "much"])
def test_a_least_margin_that_could_mean_no_limit_is_refused(tmp_path, least):
    with pytest.raises(checker.InputError, match="as in -12 %"):
        gated(tmp_path, [SHORT], [waiver(least_margin=least)])


def test_a_failure_without_a_margin_is_not_within_one(tmp_path):
    record, rule = GOOD | {"id": "B", "drive": "positive", "car_top_buffers": False}, "car-top-buffers"
    assert gated(tmp_path, [record], [waiver(rule=rule)])
    assert not gated(tmp_path, [record], [waiver(rule=rule, least_margin="-50 %")])


@pytest.mark.parametrize("blank", ["", " ", None])
def test_a_blank_revision_waives_nothing_and_is_named(tmp_path, blank):
    summary = gated(tmp_path, [SHORT], [waiver(revision=blank)]).to_dict()
    assert (summary["passed"], len(summary["void_waivers"]), summary["unused_waivers"]) == (False, 1, [])


@pytest.mark.parametrize("time", ["T00:00:01Z", " 23:59", "T12:00:00.250+02:00", " 08:00:00 UTC"])
def test_a_date_and_time_is_its_date(tmp_path, time):
    for days, opens in ((0, True), (-1, False)):
        assert bool(gated(tmp_path, [SHORT], [waiver(expires=waiver(days=days)["expires"] + time)])) is opens


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize(
    ("then", "now", "opens"),
    [([], [], True), ([], [waiver(days=-1)], False), ([waiver(days=-1)], [], False), ([waiver()], [waiver()], True)],
)
def test_a_baseline_does_not_outlast_an_expired_waiver(tmp_path, then, now, opens, brief):
    assert bool(gated(tmp_path, [SHORT], now, [SHORT], then, brief)) is opens


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize(
    ("record", "then", "now", "opens"),
    [
        (SHORT | {"stroke": "12 cm"}, [], [], True),
        (SHORT | {"stroke": "125 mm"}, [], [], True),
        (SHORTER, [], [], False),
        (SHORTER, [waiver()], [waiver()], False),
        (SHORTER, [waiver()], [waiver(least_margin="-25 %")], True),
        (SHORTER, [], [waiver()], True),
    ],
)
def test_no_worse_blocks_a_failure_that_has_grown_beyond_its_approval(tmp_path, record, then, now, opens, brief):
    assert gated(tmp_path, [record], now, [SHORT], then, brief)
    assert bool(gated(tmp_path, [record], now, [SHORT], then, brief, no_worse=True)) is opens


def test_no_worse_needs_a_baseline(tmp_path):
    with pytest.raises(checker.InputError, match="--no-worse needs a --baseline"):
        gated(tmp_path, [SHORT], no_worse=True)


def test_a_waiver_or_a_baseline_touches_one_of_many_alike_records(tmp_path):
    records = [SHORT | {"id": f"P{number}"} for number in range(150)]
    for outputs in ({}, {"brief": True}, {"junit": tmp_path / "j.xml"}):
        gated(tmp_path, records, [waiver("P70")], jsonl=tmp_path / "r.jsonl", **outputs)
        lines = stored(tmp_path / "r.jsonl")
        assert [line["id"] for line in lines if not line["blocking"]] == ["P70"]
        assert [line["id"] for line in lines if any("waiver" in rule for rule in line["rules"])] == ["P70"]
    summary = gated(tmp_path, records, before=records[:2])
    assert [each["id"] for each in summary.to_dict()["let_through"]["listed"]] == ["P0", "P1"]
    assert summary.blocking == 148


def test_the_parts_of_a_lift_are_kept_apart(tmp_path):
    def lift(*parts):
        return LIFT | {"id": "B"} | {part: LIFT[part] | {"data_plate": False} for part in parts}

    car, both = lift("car_buffer"), lift("car_buffer", "counterweight_buffer")
    named = waiver(rule="data-plate", part="car_buffer")
    assert gated(tmp_path, [car], [named])
    assert gated(tmp_path, [car], [waiver(rule="car_buffer:en81-20/data-plate")])
    assert not gated(tmp_path, [car], [without(named, "part")])
    assert not gated(tmp_path, [both], [named])
    assert gated(tmp_path, [car], before=[car])
    assert not gated(tmp_path, [lift("counterweight_buffer")], before=[car])
    gated(tmp_path, [both], junit=tmp_path / "j.xml", sarif=tmp_path / "s.sarif", jsonl=tmp_path / "r.jsonl")
    names = [case.get("name") for case in ElementTree.parse(tmp_path / "j.xml").iter("testcase")]
    found = json.loads((tmp_path / "s.sarif").read_text())["runs"][0]["results"]
    assert len(names) == len(set(names))
    assert len({each["partialFingerprints"]["record/v1"] for each in found if each["level"] == "error"}) == 2
    checker.audit(tmp_path / "r.jsonl", html=tmp_path / "a.html")
    assert "counterweight_buffer:en81-20/data-plate" in (tmp_path / "a.html").read_text()


def test_a_failure_that_vanishes_with_its_value_is_named(cli, tmp_path):
    gated(tmp_path, [GOOD | {"pit_floor_capacity": "1 kN"}], jsonl=tmp_path / "base.jsonl")
    run = cli("gate", save(tmp_path, "a.jsonl", [GOOD]), "--baseline", tmp_path / "base.jsonl")
    assert (run.status, "not judged in this run (1)" in run.out) == (0, True)


def test_a_brief_baseline_shows_a_smaller_margin_under_another_rule(tmp_path):
    roomy = GOOD | {"stroke": "270 mm"}
    gated(tmp_path, [roomy | {"stroke": "136.35 mm"}], before=[roomy], brief=True, jsonl=tmp_path / "r.jsonl")
    (then,), (now,) = stored(tmp_path / "base.jsonl"), stored(tmp_path / "r.jsonl")
    assert then["governing"]["id"] != "spring-stroke"
    # 136.35 mm against 135 mm.
    shrunk = {"rule": "en81-1/spring-stroke", "was": then["governing"]["margin"], "now": pytest.approx(0.01)}
    assert now["change"]["shrunk"] == [shrunk]


def test_an_audit_counts_what_changed_since_the_baseline(tmp_path):
    before = [GOOD, GOOD | {"id": "E"}, SHORT]
    records = [SHORT | {"id": "A"}, SHORT | {"id": "E"}, GOOD | {"id": "B"}]
    gated(tmp_path, records, before=before, jsonl=tmp_path / "r.jsonl")
    checker.audit(tmp_path / "r.jsonl", html=tmp_path / "a.html")
    counts = dict(re.findall(r'<td>(A [a-z ]+)</td><td class="number">(\d+)', (tmp_path / "a.html").read_text()))
    assert counts == {
        "A rule that is newly unmet or unjudged": "2",
        "A failure that is mended": "1",
        "A smaller margin": "2",
    }
