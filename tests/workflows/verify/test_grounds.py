"""What a verdict is confirmed for: the duty, the packs and the day."""

import json
from datetime import UTC, date, datetime

import pytest

import checker
from checker.records.clock import judging_on
from checker.workflows.verify.judging import CORRECTED
from checker.writers.documents.certificate import document
from tests.designs import FIXTURES
from tests.tables import save
from tests.workflows.verify.test_verify import caught, parts, rebuilt

EXAMINED = json.loads((FIXTURES / "oil-certified-pass.json").read_text()) | {"certificate_number": "TE-7"}


def issued_on(monkeypatch, day):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(int(datetime(2020, 7, day, tzinfo=UTC).timestamp())))
    with judging_on(date(2020, 6, 1)):
        return checker.certificate_pdf(checker.check(EXAMINED | {"certificate_expires": "2020-06-30"}))


def test_an_examination_is_judged_on_the_day_of_issue_and_today(monkeypatch):
    found = checker.verify(issued_on(monkeypatch, 1))  # It is still 30 June in the west.
    assert (found.verdict, found.current_verdict, found.overturned) == ("pass", "incomplete", True)
    assert "expired on 2020-06-30" in " ".join(found.changes)


def test_a_check_that_is_dated_back_is_caught(monkeypatch):
    assert "as of 2020-06-01, but did not hold when issued on 2020-07-02" in caught(issued_on(monkeypatch, 2))


@pytest.mark.parametrize(
    ("old", "new", "field"),
    [(">2.5 m/s</b>", ">3.5 m/s</b>", "rated_speed"), (">2999-06-30<", ">2999-07-30<", "certificate_expires")],
)
def test_another_duty_on_page_one_is_caught(monkeypatch, old, new, field):
    fill = document.fill
    monkeypatch.setattr(document, "fill", lambda *given, **named: fill(*given, **named).replace(old, new))
    result = checker.check(EXAMINED | {"certificate_expires": "2999-06-30"})
    assert f"record/{field}" in caught(checker.certificate_pdf(result))


def test_a_translation_cannot_disguise_the_packs(cli, tmp_path):
    own = save(tmp_path, "own.yaml", "{id: own, extends: en81-20, drop: [spring-stroke]}")
    words = save(tmp_path, "words.yaml", "{own_pack: '.', phrases: {own: EN 81-20}}")
    result = checker.check(FIXTURES / "spring-fail.json", "own", rules=own)
    run = cli("verify", save(tmp_path, "c.pdf", checker.certificate_pdf(result, issuer={"words": str(words)})))
    assert "Judged by: the issuer's own pack own" in run.out
    assert "For: rated speed 1 m/s; car mass 900 kg" in run.out


def test_the_duty_of_a_lift_names_its_buffers():
    found = checker.verify(checker.certificate_pdf(checker.check(FIXTURES / "lift-pass.json"), units="us"))
    assert (found.verdict, "car buffer stroke 7.087 in" in found.duty) == ("pass", True)


def test_no_correction_excuses_a_result_that_its_pages_contradict():
    pages, files = parts()
    forged = files["result.json"].replace(b'"verdict": "fail"', b'"verdict": "pass"')
    assert CORRECTED not in caught(rebuilt(pages, files | {"result.json": forged}))
