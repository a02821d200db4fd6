import json
from datetime import date, timedelta

import pytest

import checker
from checker.records.clock import judging_on
from checker.records.fields.day import read_day
from tests.designs import LIFT, OIL, rule

BUFFER = OIL | {name: LIFT[name] for name in ("rated_speed", "car_mass", "rated_load")}
EXAMINED = BUFFER | {"model": "H 200", "certificate_number": "X 1", "certificate_body": "A body", "oil_grade": "VG 46"}


def test_it_is_valid_through_its_last_day():
    record = EXAMINED | {"certificate_expires": "2030-06-30"}
    with judging_on(date(2030, 6, 30)):
        last = checker.check(record)
    with judging_on(date(2030, 7, 1)):
        late = checker.check(record)
    assert (last.verdict, last.unjudged, last.to_dict()["judged_on"]) == ("pass", ("height",), "2030-06-30")
    assert (late.verdict, late.judged_on) == ("incomplete", date(2030, 7, 1))
    assert "expired on 2030-06-30" in rule(late, "certificate-in-date").message


def test_no_setting_revives_an_expired_one(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    expired = {"certificate_expires": str(date.today() - timedelta(days=1))}
    assert checker.check(EXAMINED | expired).verdict == "incomplete"
    assert checker.check(LIFT | {"counterweight_buffer": OIL | expired}).verdict == "incomplete"
    with pytest.raises(checker.InputError, match="judged_on"):
        checker.check(EXAMINED | expired | {"judged_on": "2001-01-01"})


def test_a_result_that_does_not_depend_on_the_day_records_none():
    assert "judged_on" not in checker.check(EXAMINED).to_dict()


def test_certified_figures_with_no_number_are_left_for_inspection():
    assert [rule(checker.check(record), "certificate-named").status for record in (BUFFER, EXAMINED)] == [
        "undeclared",
        "pass",
    ]


def test_a_gate_finds_the_one_that_has_expired(tmp_path, cli):
    days = ["2019-06-30" if n == 33 else "9999-01-01" for n in range(50)]
    lines = [json.dumps(EXAMINED | {"id": f"P{n}", "certificate_expires": day}) + "\n" for n, day in enumerate(days)]
    (tmp_path / "parts.jsonl").write_text("".join(lines))
    assert cli("gate", tmp_path / "parts.jsonl", "--jsonl", tmp_path / "r.jsonl").status == 3
    stored = map(json.loads, (tmp_path / "r.jsonl").read_text().splitlines())
    assert [line["id"] for line in stored if line["verdict"] != "pass"] == ["P33"]


@pytest.mark.parametrize(
    "text",
    ["2031-03-25", "2031/3/25", "2031. 3. 25.", "25.03.2031", "25/03/2031", "03/25/2031", "2031-03-25T23:00:00Z"],
)
def test_dates_as_people_write_them(text):
    assert read_day(text) == date(2031, 3, 25)


@pytest.mark.parametrize(
    ("raw", "words"), [("03/04/2031", "2031-04-03 or 2031-03-04"), ("2031-02-30", "not a date"), (47932, "not a date")]
)
def test_a_date_in_doubt_is_refused(raw, words):
    with pytest.raises(ValueError, match=words):
        read_day(raw)
