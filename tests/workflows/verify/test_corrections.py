"""Certificates of the first release, under the changes that later releases bring."""

import json
import shutil
from pathlib import Path

import pytest

import checker
from checker.absorbers import absorber
from checker.errors import InputError
from checker.readers.packs import InstalledPack, installed_packs
from checker.records import physics
from checker.workflows.verify import judging
from tests.workflows.verify.test_verify import caught, reader, rebuilt

RELEASED = Path(__file__).parents[2] / "released" / "format-1" / "certificates"
SOUND = sorted(path for path in RELEASED.glob("*.pdf") if "contact-too-fast" not in path.name)


@pytest.fixture
def corrected(monkeypatch):
    """Scales what a metric gives."""

    def correct(metric, factor):
        definitions = absorber("spring_buffer").definitions
        compute = definitions[metric]
        monkeypatch.setitem(definitions, metric, lambda facts: compute(facts) * factor)

    return correct


@pytest.fixture
def tightened(monkeypatch):
    text = "{id: later, always_for: [spring_buffer], rules: [{id: long, title: Long enough, check: stroke > 1 * m}]}"
    monkeypatch.setitem(installed_packs(), "later", InstalledPack("later.yaml", text))


@pytest.mark.parametrize("path", SOUND, ids=lambda path: path.stem)
def test_each_is_as_issued_whatever_a_metric_is_called(path, monkeypatch):
    monkeypatch.setattr(physics.Computed, "description", "Reworded")
    found = checker.verify(path)
    assert (found.problems, found.verdict) == ((), path.stem.split("-")[-1])


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("result.json", '"verdict": "fail"', '"verdict": "pass"', 'first at "verdict"'),
        ("result.json", '"limit": 0.135', '"limit": 0.134', "spring-stroke/limit"),
        ("certificate.json", '"verdict": "fail"', '"verdict": "pass"', "not written from this record"),
        ("certificate.json", '"provided": "120 mm"', '"provided": "140 mm"', "spring-stroke/provided"),
        ("certificate.json", '"value": "900 kg"', '"value": "990 kg"', "car_mass"),
        ("certificate.json", "120 mm ≥", "177 mm ≥", "177 mm"),
        ("certificate.json", '"description": "', '"description": "Approved. ', "does not say"),
    ],
)
def test_a_forgery_of_format_1_is_caught(name, old, new, words):
    found = reader((RELEASED / "spring-waived-fail.pdf").read_bytes())
    files = {file: versions[0] for file, versions in found.attachments.items()}
    assert old in files[name].decode()
    assert words in caught(rebuilt(found.pages, files | {name: files[name].decode().replace(old, new).encode()}))


def test_the_first_page_of_another_is_caught():
    failed, passed = (reader((RELEASED / f"spring-{n}.pdf").read_bytes()) for n in ("waived-fail", "pass"))
    files = {file: versions[0] for file, versions in failed.attachments.items()}
    assert "age 1" in caught(rebuilt([passed.pages[0], *failed.pages[1:]], files, rehash=True))


def test_a_corrected_model_with_the_same_verdict(corrected):
    corrected("static_load", 1.001)
    found = checker.verify(RELEASED / "spring-pass.pdf")
    assert (found.verdict, "only the verdict is confirmed" in found.findings[0].text) == ("pass", True)


def test_a_corrected_model_with_another_verdict(corrected):
    corrected("static_load", 3)
    found = checker.verify(RELEASED / "spring-pass.pdf")
    assert (found.verdict, found.current_verdict, judging.CORRECTED in found.problems[0]) == (None, "fail", True)


def test_a_signature_vouches_for_a_record_that_is_refused(monkeypatch):
    def refuse(self, record):
        raise InputError("no longer possible.")

    monkeypatch.setattr(judging.DesignParser, "parse", refuse)
    found = checker.verify(RELEASED / "signed-pass.pdf", trust=RELEASED / "signer.pem")
    assert (found.verdict, found.current_verdict, judging.CORRECTED in found.problems[0]) == (None, "invalid", True)
    assert "it is as issued" in found.findings[-1].text


def test_an_office_finds_what_a_new_rule_overturns(cli, tmp_path, tightened):
    for name in ("spring-pass.pdf", "spring-waived-fail.pdf"):
        shutil.copy(RELEASED / name, tmp_path)
    run = cli("verify", tmp_path)
    assert (run.status, "later/long (Long enough) was absent" in run.out, "1 verified but" in run.out) == (
        0,
        True,
        True,
    )
    assert cli("verify", tmp_path / "spring-waived-fail.pdf", "--current").status == 0
    run = cli("verify", tmp_path, "--current", "--format", "json")
    verdicts = [(entry["verdict"], entry["current_verdict"]) for entry in json.loads(run.out)]
    assert (run.status, verdicts) == (1, [("pass", "fail"), ("fail", "fail")])


def test_a_stray_file_hides_no_other(cli, tmp_path):
    assert "holds no PDF" in cli("verify", tmp_path).err
    (tmp_path / "a.pdf").write_text("A letter")
    run = cli("verify", tmp_path, RELEASED / "plate-spring-pass.pdf")
    assert (run.status, "a.pdf" in run.err, "1 not read, 1 verified" in run.out) == (2, True, True)
