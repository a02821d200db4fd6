import io
import json
import random
import shutil
from collections import Counter
from datetime import timedelta
from xml.etree import ElementTree

import pytest
from jsonschema import Draft202012Validator

import checker
from checker.absorbers import type_names
from checker.readers.results import line_schema
from checker.workflows.catalogue import new_design
from checker.workflows.gate.settings import today
from checker.writers.ci import sarif
from tests.designs import FIXTURES, SPRING, fixture_files, without
from tests.tables import FAILS, HEADER, PASSES, results, save, stored, verdicts

GOOD, SHORT = SPRING | {"id": "A"}, SPRING | {"id": "B", "stroke": "120 mm"}
LACKING, BROKEN = without(SPRING, "car_mass") | {"id": "C"}, SPRING | {"id": "D", "stroke": 140}


def waiver(record="B", rule="spring-stroke", days=0, **more):
    expires = str(today() + timedelta(days))
    return {"record": record, "rule": rule, "reason": "Test rig", "approver": "QA", "expires": expires, **more}


@pytest.mark.parametrize(
    ("records", "status"),
    [([GOOD], 0), ([GOOD, LACKING], 3), ([LACKING, SHORT], 1), ([SHORT, BROKEN, GOOD], 2), (["[]"], 2), ([HEADER], 2)],
)
def test_exit_status(cli, monkeypatch, tmp_path, records, status):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(save(tmp_path, "in", records).open("rb")))
    assert cli("gate", "-").status == status


def test_a_folder_gives_each_fixture_its_verdict_and_knows_its_curves(tmp_path):
    shutil.copytree(FIXTURES, tmp_path / "in")
    (tmp_path / "in" / "parts-fail.csv").unlink()
    for _ in range(2):
        checker.gate(tmp_path / "in", jsonl=tmp_path / "in" / "results.jsonl")
    lines = stored(tmp_path / "in" / "results.jsonl")
    assert [line["verdict"] for line in lines] == [path.stem.rpartition("-")[2] for path in fixture_files()]
    for line in lines:
        Draft202012Validator(line_schema()).validate(line)
    save(tmp_path / "in", "unmapped.csv", "Hub;Last\n120;600\n")
    assert checker.gate(tmp_path / "in").counts["invalid"] == 1


@pytest.mark.parametrize("name", ["parts.jsonl", "press-new.csv"])
def test_no_output_replaces_an_input(tmp_path, name):
    shutil.copy(FIXTURES / "press-new.csv", tmp_path)
    records = save(tmp_path, "parts.jsonl", [{"type": "tested_absorber", "curve": "press-new.csv"}])
    before = (tmp_path / name).read_bytes()
    with pytest.raises(checker.InputError, match="is an input"):
        checker.gate(records, jsonl=tmp_path / name)
    assert (tmp_path / name).read_bytes() == before


def varied(count, seed):
    """Designs of every type about their limits, with faults of every sort among them."""
    draw = random.Random(seed)
    examples = [without(new_design(name), "title") for name in type_names()]
    examples = [each for each in examples if not any(isinstance(value, dict) for value in each.values())]
    for number in range(count):
        record = draw.choice([SPRING] * 6 + examples) | {"id": f"P{number}"}
        for key, value in list(record.items()):
            if isinstance(value, str) and value[0].isdigit() and " " in value and draw.random() < 0.5:
                figure, unit = value.split()
                record[key] = f"{float(figure) * draw.choice([0.8, 0.964285714286, 1, 1, 1.1, 1.4]):.9g} {unit}"
            if key not in ("type", "id") and draw.random() < 0.004:
                record[key] = draw.choice([None, "", 5, True, "nan mm", "1e9 kg", "1,800 kg", "1\n2 mm", [1], 10**40])
        yield record | ({"buffered_return": draw.random() < 0.5} if record["type"] == "spring_buffer" else {})


@pytest.mark.parametrize("strict", [False, True])
def test_a_summary_alone_agrees_with_checking_each_record(tmp_path, strict):
    records = list(varied(2500, strict))
    expected, unmet = Counter(), Counter()
    for record in records:
        try:
            result = checker.check(record, strict=strict)
        except checker.InputError:
            expected["invalid"] += 1
        else:
            expected[result.verdict] += 1
            unmet.update((rule.pack, rule.id, rule.status) for rule in result.rules if rule.blocks)
    summary = checker.gate(save(tmp_path, "a.jsonl", records), strict=strict).to_dict()
    assert Counter(summary["counts"]) == expected
    for rule in summary["unmet"]:
        unmet[rule["pack"], rule["id"], rule["status"]] -= rule["records"]
    assert set(unmet.values()) == {0}


def test_jobs_and_outputs_change_nothing(cli, monkeypatch, tmp_path):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1")
    many = save(tmp_path, "many.jsonl", list(varied(9000, 3)))
    assert cli("gate", many).out == cli("gate", many, "--jobs", 2).out
    few = save(tmp_path, "few.jsonl", list(varied(900, 4)))
    runs = [cli("gate", few, "--jsonl", tmp_path / f"{jobs}.jsonl", "--jobs", jobs).out for jobs in (1, 2)]
    assert runs == [cli("gate", few).out] * 2
    assert (tmp_path / "1.jsonl").read_bytes() == (tmp_path / "2.jsonl").read_bytes()
    assert [line["id"] for line in stored(tmp_path / "2.jsonl")] == [f"P{number}" for number in range(900)]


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


def test_all_outputs_agree(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    odd = SHORT | {"id": '../<b>&"\x07]]>'}
    records = save(tmp_path, "my parts.jsonl", [GOOD, SHORT, LACKING, BROKEN, odd, odd, GOOD | {"id": "a"}])
    waivers = save(tmp_path, "w.json", json.dumps([waiver()]))
    summary = checker.gate(
        records, waivers=waivers, jsonl="r.jsonl", junit="j.xml", sarif="s.sarif", certificates="out"
    )
    assert (summary.counts, summary.waived, summary.blocking) == (
        {"pass": 2, "fail": 3, "incomplete": 1, "invalid": 1},
        1,
        4,
    )
    assert verdicts(stored(tmp_path / "r.jsonl"))[1] == ("B", "fail")

    root = ElementTree.parse("j.xml").getroot()
    names = [case.get("name") for case in root.iter("testcase")]
    assert len(names) == len(set(names)) == int(root.get("tests"))
    assert "B: 10.4.1.1.1 en81-1/spring-stroke" in names
    assert [failure.get("type") for failure in root.iter("failure")] == ["waived", "fail", "fail"]
    assert (root.get("failures"), root.get("errors")) == ("3", "3")

    found = json.loads((tmp_path / "s.sarif").read_text())["runs"][0]["results"]
    places = [result["locations"][0]["physicalLocation"] for result in found]
    assert [place["region"]["startLine"] for place in places] == [3, 3, 4, 5, 6]
    assert places[0]["artifactLocation"]["uri"] == "my%20parts.jsonl"

    files = {path.name: checker.verify(path).verdict for path in (tmp_path / "out").iterdir()}
    assert files == {
        "A.pdf": "pass",
        "a~2.pdf": "pass",
        "B.pdf": "fail",
        "b~2.pdf": "fail",
        "b~3.pdf": "fail",
        "C.pdf": "incomplete",
    }


def test_sarif_keeps_within_its_limit_and_says_so(monkeypatch, tmp_path):
    monkeypatch.setattr(sarif, "MOST_RESULTS", 3)
    summary = checker.gate(save(tmp_path, "a.csv", [HEADER, *[FAILS] * 5]), sarif=tmp_path / "s.sarif")
    assert len(json.loads((tmp_path / "s.sarif").read_text())["runs"][0]["results"]) == 3
    assert "3 of 5" in summary.notices[0]


def test_an_interrupted_run_leaves_nothing(tmp_path):
    def interrupt(done):
        raise KeyboardInterrupt

    records = save(tmp_path, "a.csv", [HEADER, *[PASSES] * 5])
    outputs = {name: tmp_path / name for name in ("jsonl", "junit", "sarif", "certificates")}
    with pytest.raises(KeyboardInterrupt):
        checker.gate(records, progress=interrupt, **outputs)
    assert list(tmp_path.iterdir()) == [records]


def test_users_text_cannot_steer_the_terminal(cli, tmp_path):
    run = cli("gate", save(tmp_path, "a.jsonl", [SHORT | {"id": "\x1b[2J[red]x"}, BROKEN | {"\x1b[1m": 1}]))
    assert ("\x1b" in run.out, "\\x1b[2J[red]x" in run.out) == (False, True)


def test_the_summary_names_the_defaults_that_were_used(cli, tmp_path):
    records = save(tmp_path, "a.jsonl", [without(GOOD, "count")] * 20 + [GOOD])
    assert "count = 1 (in 20), serves = car (in 21)" in cli("gate", records).out
