import hashlib
import json
import zipfile

import pytest
from python_calamine import CalamineWorkbook

import checker
from tests.designs import SPRING, without
from tests.documents import pages_of
from tests.gates import GOOD, SHORT
from tests.tables import save


@pytest.fixture
def stored(tmp_path):
    """Strokes of 100 to 179 mm against 135 mm: 35 fail, and 45 pass."""
    records = [SPRING | {"id": f"S{stroke}", "stroke": f"{stroke} mm"} for stroke in range(100, 180)]
    records += [
        SPRING | {"id": "=1+1", "title": "<r><t>x</t></r>", "stroke": 1},
        without(SPRING, "stroke") | {"id": "<script>"},
    ]
    waiver = {
        "record": "S134",
        "rule": "spring-stroke",
        "reason": "<i>Rig</i>",
        "approver": "QA",
        "expires": "2999-01-01",
    }
    inputs = save(tmp_path, "in.jsonl", records), save(tmp_path, "w.json", json.dumps([waiver]))
    checker.gate(inputs[0], waivers=inputs[1], jsonl=tmp_path / "results.jsonl")
    for path in inputs:
        path.unlink()
    return tmp_path / "results.jsonl"


def test_the_three_reports(cli, stored, tmp_path):
    paths = {name: tmp_path / f"audit.{name}" for name in ("pdf", "html", "xlsx")}
    run = cli("audit", stored, *(part for name, path in paths.items() for part in (f"--{name}", path)))
    assert (run.status, run.out) == (0, "82 records: 45 pass, 35 fail, 1 incomplete, 1 invalid\n")

    text = " ".join(pages_of(paths["pdf"].read_bytes()))
    digest = hashlib.sha256(stored.read_bytes()).hexdigest()
    # The worst margin is 100/135 − 1. Of 35 failures 25 are listed, and of 45 passes 15.
    for words in (
        "not shown for 37 of 82",
        "10.4.1.1.1",
        "-25.9 %",
        "And 10 more",
        "And 30 more",
        "<i>Rig</i>",
        digest,
    ):
        assert words in text
    assert "<script>" not in paths["html"].read_text()

    rows = CalamineWorkbook.from_path(paths["xlsx"]).get_sheet_by_name("Records").to_python()
    assert (len(rows), rows[81][0], rows[35][:4]) == (83, "=1+1", ["S134", "", "fail", "yes"])
    assert rows[1][rows[0].index("Margin")] == pytest.approx(100 / 135 - 1)
    with zipfile.ZipFile(paths["xlsx"]) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda text: text[:-200], "line 82: this line is not one whole"),
        (lambda text: text.replace('"verdict":"fail"', '"verdict":"pass"', 1), "line 1: this result says pass"),
        (lambda text: text.replace('"format_version":1', '"format_version":2'), "Upgrade"),
        (lambda text: json.dumps(SPRING), "no verdict"),
        (lambda text: "\n", "no results"),
    ],
)
def test_what_is_no_file_of_results_gives_no_report(cli, stored, tmp_path, change, words):
    stored.write_text(change(stored.read_text()))
    run = cli("audit", stored, "--html", tmp_path / "a.html", "--xlsx", tmp_path / "a.xlsx")
    assert (run.status, words in run.err, list(tmp_path.iterdir())) == (2, True, [stored])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda lines: lines, None),
        (lambda lines: lines * 2, None),
        (lambda lines: lines[:1], "no record of their run"),
        (lambda lines: lines + lines[:1], "cut short: the last 1"),
        (lambda lines: lines[::2], "it judged 3 records, and 2 are here"),
        (lambda lines: [lines[0], lines[0], lines[2]], "changed after the run"),
    ],
)
def test_results_that_are_not_whole_are_not_reported_as_a_run(cli, tmp_path, change, words):
    checker.gate(save(tmp_path, "a.jsonl", [GOOD, SHORT, GOOD]), jsonl=tmp_path / "r.jsonl")
    changed = save(tmp_path, "changed.jsonl", change((tmp_path / "r.jsonl").read_text().splitlines()))
    run = cli("audit", changed, "--html", tmp_path / "a.html", "--xlsx", tmp_path / "a.xlsx")
    page = (tmp_path / "a.html").read_text()
    sheet = str(CalamineWorkbook.from_path(tmp_path / "a.xlsx").get_sheet_by_name("Summary").to_python()[:3])
    assert (run.status, "Every record passes" in page, "may not be whole" in page) == (0, False, bool(words))
    assert not words or all(words in text for text in (run.err, page, sheet))


def test_a_whole_run_that_passes_says_so_under_its_issuers_name(tmp_path):
    checker.gate(save(tmp_path, "a.jsonl", [GOOD]), jsonl=tmp_path / "r.jsonl")
    resaved = save(tmp_path, "wide.jsonl", (tmp_path / "r.jsonl").read_text().replace("\n", "\r\n").encode("utf-16"))
    checker.audit(resaved, html=tmp_path / "a.html", issuer={"name": "Lifts & Co"})
    page = (tmp_path / "a.html").read_text()
    for words in ("Every record passes", "Lifts &amp; Co", hashlib.sha256(resaved.read_bytes()).hexdigest()):
        assert words in page
