import io
import shutil
from collections import Counter

import pytest
from jsonschema import Draft202012Validator

import checker
from checker.readers.results.lines import line_schema
from tests.designs import FIXTURES, fixture_files, without
from tests.gates import BROKEN, GOOD, LACKING, SHORT, varied
from tests.tables import HEADER, save, stored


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


def test_users_text_cannot_steer_the_terminal(cli, tmp_path):
    run = cli("gate", save(tmp_path, "a.jsonl", [SHORT | {"id": "\x1b[2J[red]x"}, BROKEN | {"\x1b[1m": 1}]))
    assert ("\x1b" in run.out, "\\x1b[2J[red]x" in run.out) == (False, True)


def test_the_summary_names_the_defaults_that_were_used(cli, tmp_path):
    records = save(tmp_path, "a.jsonl", [without(GOOD, "count")] * 20 + [GOOD])
    assert "count = 1 (in 20), serves = car (in 21)" in cli("gate", records).out
