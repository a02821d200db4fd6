import hashlib
import json
import os
import stat
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from jsonschema import Draft202012Validator

import checker
from checker.readers.results.lines import line_schema
from checker.workflows.gate.settings import today
from checker.writers.ci import junit, sarif
from checker.writers.files import Drafts
from tests.designs import without
from tests.gates import BROKEN, GOOD, LACKING, SHORT, varied, waiver
from tests.tables import FAILS, HEADER, PASSES, results, save, stored, verdicts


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


def test_github_and_gitlab_are_known_to_keep_less(monkeypatch, tmp_path):
    records, outputs = save(tmp_path, "a.csv", [HEADER, *[FAILS] * 5]), {"sarif": "s.sarif", "junit": "j.xml"}
    monkeypatch.chdir(tmp_path)
    assert checker.gate(records, **outputs).notices == ()
    monkeypatch.setattr(sarif, "MOST_KEPT", 4)
    monkeypatch.setattr(junit, "GITLAB_BYTES", Path("j.xml").stat().st_size)
    gitlab, github = checker.gate(records, **outputs).notices
    assert ("GitLab" in gitlab, "--brief" in gitlab, "GitHub keeps only 4 of the 5" in github) == (True, True, True)


def test_an_alert_keeps_its_fingerprint_when_its_row_moves_or_changes(tmp_path):
    def prints(records):
        checker.gate(save(tmp_path, "a.jsonl", records), sarif=tmp_path / "s.sarif")
        found = json.loads((tmp_path / "s.sarif").read_text())["runs"][0]["results"]
        return [each["partialFingerprints"]["primaryLocationLineHash"] for each in found]

    first, *others = prints([GOOD, SHORT | {"stroke": "121 mm"}, SHORT, SHORT | {"id": "E"}])
    assert (prints([SHORT]), len({first, *others})) == ([first], 3)


def test_every_output_holds_the_record_of_the_run(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    old = [FAILS, FAILS.replace("008", "grown"), FAILS.replace("008", "gone")]
    checker.gate(save(tmp_path, "old.csv", [HEADER, *old]), jsonl="base.jsonl")
    rows = [FAILS, old[1].replace("120", "110"), FAILS.replace("008", "new"), PASSES, PASSES.replace("140", "141")]
    save(tmp_path / "in", "a.csv", [f"{HEADER},Vendor", *(f"{row},X" for row in rows), "77,bolt,,,,,,,Y"])
    save(tmp_path / "in", "readme.txt", "Exports of week 12.\n")
    save(tmp_path, "m.yaml", "skip: {type: [bolt]}")
    save(tmp_path, "w.json", json.dumps([waiver("nobody")]))
    given = {"column_map": "m.yaml", "waivers": "w.json", "baseline": "base.jsonl", "only_new": True, "no_worse": True}
    checker.gate("in", **given, jsonl="r.jsonl", junit="j.xml", sarif="s.sarif", jobs=2)

    *others, last = lines = stored(tmp_path / "r.jsonl")
    for line in lines:
        Draft202012Validator(line_schema()).validate(line)
    run = last["run"]
    assert [line["blocking"] for line in lines] == [False, True, True, False, False]
    assert not any("run" in line for line in others)
    assert (run["started"], run["checked_on"]) == ("1970-01-02T00:00:00Z", str(today()))
    assert (run["options"]["no_worse"], run["options"]["map"], "jobs" in run["options"]) == (True, "m.yaml", False)
    hashes = {
        name: hashlib.sha256(Path(name).read_bytes()).hexdigest()
        for name in ("m.yaml", "w.json", "base.jsonl", "in/a.csv")
    }
    assert {each["file"]: each["sha256"] for each in run["inputs"]} == hashes
    named = {"skipped_parts": "77", "let_through": "008", "gone": "gone", "conflicting_parts": "007"}
    assert {key: [each["id"] for each in run[key]["listed"]] for key in named} == {k: [v] for k, v in named.items()}
    assert [each["source"]["file"] for each in run["left_out"]["listed"]] == ["in/readme.txt"]
    assert (run["unread_columns"], run["unused_waivers"][0]["record"]) == (["Vendor"], "nobody")

    (report,) = json.loads(Path("s.sarif").read_text())["runs"]
    states = [(each["message"]["text"].split()[0], each["baselineState"]) for each in report["results"]]
    assert (states, report["properties"]["run"]) == ([("grown", "updated"), ("new", "new"), ("008", "unchanged")], run)

    root = ElementTree.parse("j.xml").getroot()
    assert "The baseline lets it through" in next(root.iter("failure")).get("message")
    checker.audit("r.jsonl", html="a.html")
    for text in (" ".join(each.get("value") for each in root.iter("property")), Path("a.html").read_text()):
        words = *hashes.values(), "1970-01-02", "--no-worse", "77 (in/a.csv", "gone (", "readme.txt", "Vendor", "nobody"
        assert [each for each in words if each not in text] == []


def test_brief_results_agree_with_whole_ones(tmp_path):
    records = save(tmp_path, "a.jsonl", [*varied(300, 5), without(SHORT, "id")])
    checker.gate(records, jsonl=tmp_path / "whole.jsonl", sarif=tmp_path / "whole.sarif")
    outputs = {name: tmp_path / f"brief.{name}" for name in ("jsonl", "junit", "sarif")}
    checker.gate(records, brief=True, **outputs)
    wholes, briefs = stored(tmp_path / "whole.jsonl"), stored(outputs["jsonl"])
    suites, validator = ElementTree.parse(outputs["junit"]).getroot(), Draft202012Validator(line_schema())
    assert briefs[-1].pop("run")["counts"] == wholes[-1]["run"]["counts"]
    for whole, brief, suite in zip(wholes, briefs, suites, strict=True):
        validator.validate(brief)
        unmet = [rule for rule in whole.get("rules", ()) if "blocks" in rule or rule["status"] == "warn"]
        assert brief == {key: unmet if key == "rules" else whole[key] for key in brief}
        if whole["verdict"] == "pass":
            assert (set(brief), len(suite)) == (
                {"format_version", "id", "verdict", "governing", "source", "blocking"},
                1,
            )
    found = [json.loads((tmp_path / f"{name}.sarif").read_text())["runs"][0]["results"] for name in ("whole", "brief")]
    assert found[0] == found[1]
    assert checker.audit(outputs["jsonl"], html=tmp_path / "a.html", xlsx=tmp_path / "a.xlsx") == checker.audit(
        tmp_path / "whole.jsonl"
    )
    assert "The results are brief" in (tmp_path / "a.html").read_text()
    summary = checker.gate(records, baseline=outputs["jsonl"], only_new=True)
    assert (summary.blocking, "is brief" in summary.notices[0]) == (summary.counts["invalid"], True)


def test_stored_lines_are_the_results_of_checks_in_ascii(tmp_path):
    names = {"title": "Puffer \u2028 für 100 % 轿厢", "attributes": {"%b": [1, "%s"]}}
    records = [each | names for each in varied(400, 6)]
    for record, line in zip(records, results(tmp_path, records, "a.jsonl"), strict=True):
        if line["verdict"] != "invalid":
            assert without(line, "source", "checked_on", "blocking", "run") == checker.check(record).to_dict()
    assert (tmp_path / "out.jsonl").read_bytes().isascii()


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device that is always full")
@pytest.mark.parametrize("full", ["jsonl", "junit", "sarif"])
@pytest.mark.parametrize("rows", [1, 300])
def test_a_failed_write_names_its_file_and_leaves_the_others_old(tmp_path, full, rows):
    outputs = {name: save(tmp_path / "out", name, "old") for name in ("jsonl", "junit", "sarif")}
    with pytest.raises(checker.InputError, match=r"^/dev/full: it cannot be written"):
        checker.gate(save(tmp_path, "a.csv", [HEADER, *[FAILS] * rows]), **outputs | {full: "/dev/full"})
    assert [path.read_text() for path in (tmp_path / "out").iterdir()] == ["old"] * 3


def test_outputs_that_took_their_names_before_one_could_not_are_announced(tmp_path):
    announced = r"Written by this run: .*r\.jsonl\. Not written: .*j\.xml\."
    with pytest.raises(checker.InputError, match=announced), Drafts() as drafts:
        for name in ("r.jsonl", "j.xml"):
            drafts.open(tmp_path / name).write(b"new")
        (tmp_path / "j.xml").mkdir()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["j.xml", "r.jsonl"]


@pytest.mark.skipif(os.name != "posix", reason="no modes")
@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_a_replaced_file_keeps_its_mode(tmp_path, mode):
    paths = save(tmp_path, "r.jsonl", "old"), save(tmp_path / "out", "007.pdf", "old")
    for path in paths:
        path.chmod(mode)
    checker.gate(save(tmp_path, "a.csv", [HEADER, PASSES]), jsonl=paths[0], certificates=tmp_path / "out")
    assert [(stat.S_IMODE(path.stat().st_mode), path.stat().st_size > 3) for path in paths] == [(mode, True)] * 2


def test_jobs_without_a_main_guard_say_so(tmp_path):
    save(tmp_path, "a.csv", [HEADER, PASSES])
    save(tmp_path, "b.csv", [HEADER, FAILS])
    # With a second thread, workers are started as on Windows and macOS.
    start = "import checker, threading\nthreading.Thread(target=threading.Event().wait, daemon=True).start()\n"
    call = "print(checker.gate(['a.csv', 'b.csv'], jobs=2, jsonl='r.jsonl', **OPTIONS).blocking)"

    def run(program):
        path = save(tmp_path, "program.py", start + program)
        return subprocess.run([sys.executable, path], cwd=tmp_path, capture_output=True, text=True)

    unguarded = run(f"OPTIONS = {{}}\n{call}").stderr
    assert ("__main__" in unguarded.splitlines()[-1], "memory" in unguarded) == (True, False)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.csv", "b.csv", "program.py"]
    checker.gate(tmp_path / "b.csv", jsonl=tmp_path / "base.jsonl")
    guarded = run(f"OPTIONS = dict(baseline='base.jsonl', only_new=True)\nif __name__ == '__main__': {call}")
    assert guarded.stdout == "0\n"


def test_an_audit_of_brief_results_has_the_notes_of_the_packs(tmp_path):
    checker.gate(save(tmp_path, "a.jsonl", [GOOD]), brief=True, jsonl=tmp_path / "r.jsonl")
    checker.audit(tmp_path / "r.jsonl", html=tmp_path / "a.html")
    assert "superseded" in (tmp_path / "a.html").read_text()


def test_brief_with_nothing_to_shorten_is_named(tmp_path):
    (notice,) = checker.gate(save(tmp_path, "a.jsonl", [GOOD]), brief=True).notices
    assert "only --jsonl and --junit" in notice
