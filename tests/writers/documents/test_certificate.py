import io
import json
import sys

import pypdf
import pytest

import checker
from checker.writers.documents import printing as documents
from tests.designs import FIXTURES, SPRING, fixture_files, without
from tests.documents import pages_of


@pytest.mark.parametrize("path", [p for p in fixture_files() if p.stem.endswith("pass")], ids=lambda path: path.stem)
def test_every_type_has_plots_and_verifies(path):
    pdf = checker.certificate_pdf(checker.check(path))
    assert "Figure 1." in " ".join(pages_of(pdf))
    found = checker.verify(pdf)
    assert (found.problems, found.verdict) == ((), "pass")


def test_what_an_inspector_reads():
    pages = pages_of(checker.certificate_pdf(checker.check(FIXTURES / "spring-fail.json")))
    for words in ("LB-2042", "EN 81-1", "FAIL", "Governing margin -11.1 %", "not a type examination", "Approved by"):
        assert words in pages[0]
    rest = " ".join(pages[1:])
    for words in (
        "car (default)",
        "120 mm ≥ 0.135 s²/m × (1 m/s)²",
        "Required stroke against speed",
        "Known second-hand",
    ):
        assert words in rest
    assert [f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1)] == [True] * len(pages)
    assert "PASS" not in pages[0] + rest


def test_a_waiver_and_us_units():
    waivers = {"en81-1/spring-stroke": {"reason": "Test rig", "approver": "QA", "expires": "2031-01-01"}}
    pdf = checker.certificate_pdf(checker.check(SPRING | {"stroke": "5 in"}), units="us", waivers=waivers)
    text = " ".join(pages_of(pdf))
    assert ("1 of 1 waived" in text, "≥ 5.315 in" in text, "PASS" in text) == (True, True, False)
    assert checker.verify(pdf).verdict == "fail"


@pytest.mark.parametrize(
    "name",
    ["Dźwigi Łódź, Лифт Ёж, Ανελκυστήρας", "<img src=file:///etc/passwd> {{ 1 }}", "מעלית LB-12 مصعد", "W" * 500],
)
def test_names_stay_as_they_are(name, caplog):
    result = checker.check(without(SPRING, "stroke") | {"id": name, "manufacturer": name, "attributes": {name: name}})
    pdf = checker.certificate_pdf(result)
    first = pages_of(pdf)[0]
    assert "Approved by" in first
    assert name[:30] in first or "LB-12" in first
    assert ("<img" in checker.certificate_html(result), caplog.text, checker.verify(pdf).problems) == (False, "", ())


def test_a_character_with_no_font_gets_a_message(caplog):
    pdf = checker.certificate_pdf(checker.check(SPRING | {"id": "LB-\U00030000"}))
    assert "LB-[U+30000]" in pages_of(pdf)[0]
    assert ("U+30000" in caplog.text, checker.verify(pdf).problems) == (True, ())


def test_it_is_pdf_a_with_its_data_and_reproducible(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    first, second = (checker.certificate_pdf(checker.check(SPRING)) for _ in range(2))
    assert first == second
    reader = pypdf.PdfReader(io.BytesIO(first))
    assert set(reader.attachments) == {
        "certificate.json",
        "record.json",
        "result.json",
        "en81-1.yaml",
        "lift-practice.yaml",
    }
    assert json.loads(reader.attachments["record.json"][0])["stroke"] == "0.14 m"
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert "2027-01-15 08:00 UTC" in pages_of(first)[0]


def test_without_pango_all_but_the_pdf_works(cli, monkeypatch, tmp_path):
    pdf = checker.certificate_pdf(checker.check(SPRING))
    documents.require_pdf.cache_clear()
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    run = cli("check", FIXTURES / "spring-pass.json", "--pdf", tmp_path / "c.pdf", "--html", tmp_path / "c.html")
    assert (run.status, "PASS" in run.out, "apt install libpango" in run.err) == (2, True, True)
    assert [path.name for path in tmp_path.iterdir()] == ["c.html"]
    assert checker.verify(pdf)
