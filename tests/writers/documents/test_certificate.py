import html
import io
import json
import re
import shutil
import subprocess
import sys
import textwrap
from functools import cache

import pypdf
import pytest
from PIL import Image

import checker
from checker.writers.documents import printing as documents
from checker.writers.documents.certificate import layout
from tests.designs import FIXTURES, ROOT, SPRING, fixture_files, without
from tests.documents import identity, pages_of
from tests.tables import save

PROGRAM = re.compile(r"[a-z]_[a-z]|\*|[<>=!]=|\belse\b|given\(|lookup|not no\b|True|False|None|[{}`]|</?[a-z]+>")
CERTIFIED = json.loads((FIXTURES / "oil-certified-pass.json").read_text()) | {"certificate_number": "TE 4711"}
COIL = json.loads((FIXTURES / "spring-coil-pass.json").read_text())


@cache
def issued(name):
    return checker.certificate_pdf(checker.check(FIXTURES / name), units="us" if "fail" in name else "si")


def said(record, standards=None, *, units="si", **options):
    """The HTML's text. A fraction reads as its top and then its bottom."""
    page = checker.certificate_html(checker.check(record, standards, **options), units=units)
    page = re.sub(r"(?s)<head>.*</head>|</?(i|sub|sup|b)( [^>]*)?>|<span data-is[^>]*>([^<]*)</span>", r"\3", page)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())


@pytest.mark.parametrize("path", fixture_files(), ids=lambda path: path.stem)
def test_every_type_fits_its_pages_and_verifies(path):
    pdf, verdict = issued(path.name), path.stem.split("-")[-1]
    pages = pages_of(pdf)
    assert len(pages) <= (5 if "lift" in path.stem else 3 if re.match("poly|oil-pass", path.stem) else 2)
    assert (verdict.upper() in pages[0], "Checked by" in pages[0]) == (True, True)
    found = checker.verify(pdf)
    assert (found.problems, found.verdict) == ((), verdict)


@pytest.mark.parametrize("path", fixture_files(), ids=lambda path: path.stem)
def test_nothing_of_the_program_is_printed(path):
    is_lift = path.stem.split("-")[0] in ("lift", "oil", "spring", "polyurethane")
    for standard in ("en81-1", "en81-20", "asme-a17.1", "kr-2022") if is_lift else [None]:
        assert PROGRAM.findall(said(path, standard)) == []


@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_verapdf_passes_each_kind_of_document(cli, tmp_path):
    for name in ("lift-fail", "spring-coil-pass", "oil-incomplete", "polyurethane-pass", "friction-joint-pass"):
        save(tmp_path, f"{name}.pdf", issued(f"{name}.json"))
    Image.new("RGBA", (60, 20), "#14406e80").save(tmp_path / "logo.png")
    options = {"issuer": {"name": "電梯 승강기", "logo": tmp_path / "logo.png"}}
    options["signer"] = checker.Signer(identity(tmp_path, "ours")[0], "secret")
    save(tmp_path, "signed.pdf", checker.certificate_pdf(checker.check(CERTIFIED), **options))
    cli("gate", FIXTURES / "parts-fail.csv", "--jsonl", tmp_path / "r.jsonl")
    checker.audit(tmp_path / "r.jsonl", pdf=tmp_path / "audit.pdf", **options)
    for flavour in ("3a", "ua1"):
        command = ["verapdf", "--flavour", flavour, "--format", "text", "--verbose", *tmp_path.glob("*.pdf")]
        report = subprocess.run(command, capture_output=True, text=True, check=False).stdout
        assert [line[:4] for line in report.splitlines()] == ["PASS"] * 7, report


def test_page_one_stands_alone():
    pages = pages_of(checker.certificate_pdf(checker.check(SPRING | {"stroke": "120 mm", "data_plate": True})))
    for words in (
        *("FAIL", "EN 81-1", "Governing margin -11.1 %", "≥ 135 mm", "NOT MET"),
        *("1 m/s", "900 kg", "Serves", "car", "Count"),
        *("Left for inspection: a moving buffer", "Stated, but not judged: data plate (yes)"),
        *("The text of the standard was not at hand", "not a type examination", "Prepared by"),
    ):
        assert words in pages[0]
    assert [f"Page {n} of 2" in page for n, page in enumerate(pages, 1)] == [True, True]
    assert "PASS" not in "".join(pages)


@pytest.mark.parametrize(
    ("record", "line"),
    [
        (SPRING, "s ≥ 0.135 v² = 0.135 × 1.0² = 135 mm; provided 140 mm; +3.7 %"),
        (SPRING, "s ≥ 65 mm; provided 140 mm"),
        (SPRING | {"rated_load": "600 kg"}, "m = P + Q n = 900 + 600 2 = 750 kg"),
        (SPRING | {"rated_load": "600 kg"}, "Fs = m gn = 750 kg × 9.81 m/s² = 7.357 kN"),
        # 5.75/5 + 0.615/6 = 1.2525
        (COIL, "ψ = w − 0.25 w − 1 + 0.615 w = 6 − 0.25 6 − 1 + 0.615 6 = 1.25"),
        (CERTIFIED | {"rated_speed": "2 m/s"}, "v0 = 1.15 v = 1.15 × 2 = 2.3 m/s since the slowdown is not monitored"),
        (SPRING, "A rule that only sets a class or a range does not govern."),
        (without(SPRING, "stroke"), "input missing needs stroke"),
        (FIXTURES / "friction-joint-pass.json", "Rp = 600 MPa from the table, for bolt class “8.8”, since d > 16 mm"),
        (FIXTURES / "oil-incomplete.json", "Not judged: 4. No. 2–5: needs one of: certified min mass"),
        (SPRING | {"stroke": "140 ± 2 mm"}, "138 mm; +2.2 % worst corner s = 138 mm; nominal +3.7 %"),
    ],
)
def test_a_line_reads_as_if_written_by_hand(record, line):
    assert said(record).count(line) >= 1


def test_each_value_is_worked_once_though_two_packs_need_it():
    assert [said(COIL, ["en81-1", "en81-20"]).count(words) for words in ("Fs = m gn", "v0 = 1.15 v")] == [1, 1]


def test_a_pack_without_symbols_gets_words_and_only_the_branch_that_applied(tmp_path):
    pack = """
    id: own
    types: [spring_buffer]
    inputs: {side_gap: mm}
    let: {least_gap: "sqrt(stroke * 35 * mm) if rated_speed > 0.5 * m/s else 777 * mm"}
    rules:
      - {id: gap, title: Room beside it, check: side_gap >= least_gap}
      - {id: fast, title: Extra room, when: rated_speed > 2 * m/s, check: side_gap >= 1 * m}
    """
    text = said(SPRING | {"side_gap": "77 mm"}, "own", rules=save(tmp_path, "own.yaml", textwrap.dedent(pack)))
    for words in (
        "least gap = √ 35 mm × s = √ 35 × 140 = 70 mm since v > 0.5 m/s",
        "side gap ≥ least gap = 70 mm; provided 77 mm; +10.0 %",
        "Not applicable, since v ≤ 2 m/s : extra room.",
        "the issuer’s own rules",
    ):
        assert words in text
    assert ("777" in text, PROGRAM.findall(text)) == (False, [])


def test_a_type_examination_shows_a_clause_only_for_a_duty_that_it_covers():
    covered, beyond = said(CERTIFIED), said(CERTIFIED | {"rated_load": "9 t"})
    assert "Mean deceleration of the laden mass shown by certificate no. TE 4711" in covered
    assert "Mean deceleration of the laden mass not shown for this duty by certificate no. TE 4711" in beyond
    assert "mean deceleration" not in covered.partition("Not applicable")[2].partition("Notes and sources")[0]


def test_a_waiver_and_us_units():
    waivers = {"en81-1/spring-stroke": {"reason": "Test rig", "approver": "QA", "expires": "2031-01-01"}}
    pdf = checker.certificate_pdf(checker.check(SPRING | {"stroke": "5 in"}), units="us", waivers=waivers)
    text = " ".join(pages_of(pdf))
    assert [words in text for words in ("1 of 1 waived", "≥ 5.315 in", "Test rig", "PASS")] == [True] * 3 + [False]
    assert checker.verify(pdf).verdict == "fail"


def test_a_spring_with_all_that_can_be_said_of_it_takes_two_pages():
    site = {"mounting": "moving", "pedestal_height": "600 mm", "tensile_strength": "1500 MPa", "seating": 1}
    more = {"stroke": "62 ± 2 mm", "counterweight_mass": "1200 kg ± 5 %", "full_stroke_force": "16 kN"}
    pdf = checker.certificate_pdf(checker.check(COIL | site | more))
    assert (len(pages_of(pdf)), checker.verify(pdf).verdict) == (2, "fail")


def test_a_wrong_estimate_is_mended_by_setting_the_pages_again(monkeypatch):
    monkeypatch.setattr(layout, "_FIXED", 75)
    pages = pages_of(checker.certificate_pdf(checker.check(FIXTURES / "lift-fail.json")))
    assert ("Checked by" in pages[0], pages[0].count("NOT MET")) == (True, 6)


@pytest.mark.parametrize(
    "name",
    ["Dźwigi Łódź, Лифт Ёж, Ανελκυστήρας", "<img src=file:///etc/passwd> {{ 1 }}", "מעלית LB-12 مصعد", "W" * 500],
)
def test_names_stay_as_they_are(name, caplog):
    result = checker.check(without(SPRING, "stroke") | {"id": name, "manufacturer": name, "attributes": {name: name}})
    pdf = checker.certificate_pdf(result)
    first = pages_of(pdf)[0]
    assert "Checked by" in first
    assert name[:30] in first or "LB-12" in first
    assert ("<img" in checker.certificate_html(result), caplog.text, checker.verify(pdf).problems) == (False, "", ())


@pytest.mark.skipif(not subprocess.getoutput("fc-list :lang=ko").startswith("/"), reason="no font for Korean")
def test_chinese_japanese_and_korean_names(caplog):
    name = "电梯缓冲器 エレベーター 승강기"
    pdf = checker.certificate_pdf(checker.check(SPRING | {"id": name}), issuer={"name": name})
    assert (pages_of(pdf)[0].count(name), caplog.text, checker.verify(pdf).problems) == (3, "", ())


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
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "A")
    assert "2027-01-15 08:00 UTC" in pages_of(first)[0]


def test_without_pango_all_but_the_pdf_works(cli, monkeypatch, tmp_path):
    pdf = checker.certificate_pdf(checker.check(SPRING))
    documents.require_pdf.cache_clear()
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    run = cli("check", FIXTURES / "spring-pass.json", "--pdf", tmp_path / "c.pdf", "--html", tmp_path / "c.html")
    assert (run.status, "PASS" in run.out, "apt install libpango" in run.err) == (2, True, True)
    assert [path.name for path in tmp_path.iterdir()] == ["c.html"]
    assert checker.verify(pdf)


def test_the_pages_are_those_that_weasyprints_own_defaults_give(monkeypatch, tmp_path):
    def pages():
        lift = checker.check(ROOT / "examples" / "lift.json")
        checker.audit(tmp_path / "results", pdf=tmp_path / "audit.pdf")
        files = (
            checker.certificate_pdf(lift, issuer=ROOT / "examples" / "issuer.yaml"),
            (tmp_path / "audit.pdf").read_bytes(),
        )
        readers = [pypdf.PdfReader(io.BytesIO(file)) for file in files]
        return [(len(each.outline), [page.get_contents().get_data() for page in each.pages]) for each in readers]

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    checker.gate(FIXTURES / "parts-fail.csv", jsonl=tmp_path / "results")
    ours = pages()
    monkeypatch.setattr(documents, "_parsed", lambda page: documents.require_pdf().HTML(string=page))
    assert ours == pages()
