"""What each release published, and what its users stored, must go on working. The samples are never rewritten."""

import json
from pathlib import Path

import pytest
from jsonschema import validate

import checker
from checker.readers.packs import installed_packs, released_hashes
from checker.workflows.catalogue import result_schema
from checker.workflows.verify import judging
from tests.released.surface import surface

HERE = Path(__file__).parent
SAMPLES, SECOND = HERE / "format-1", HERE / "format-2"


def test_the_surface_keeps_all_that_it_had():
    assert set((HERE / "surface.txt").read_text(encoding="utf-8").splitlines()) - set(surface()) == set()


def test_a_record_with_its_pack_and_its_result():
    before = json.loads((SAMPLES / "result.json").read_text(encoding="utf-8"))
    validate(before, result_schema())
    now = checker.check(SAMPLES / "record.json", rules=SAMPLES / "pack.yaml").to_dict()
    assert now.keys() >= before.keys()
    assert (now["verdict"], now["record_sha256"]) == ("pass", before["record_sha256"])
    assert ("house-rules", "pass") in [(rule["pack"], rule["status"]) for rule in now["rules"]]


def test_a_map_waivers_and_a_gates_results():
    options = {"column_map": SAMPLES / "map.yaml", "waivers": SAMPLES / "waivers.yaml"}
    summary = checker.gate(SAMPLES / "export.csv", baseline=SAMPLES / "results.jsonl", **options)
    assert (
        summary.counts
        == checker.audit(SAMPLES / "results.jsonl")
        == {"pass": 1, "fail": 1, "incomplete": 0, "invalid": 1}
    )
    assert (summary.waived, summary.skipped, summary.to_dict()["changes"]["new"]) == (1, 1, 0)


def test_a_certificate_and_an_audit_report():
    found = checker.verify(SAMPLES / "certificate.pdf")
    assert (found.problems, found.verdict, found.id) == ((), "pass", "LB-2041")
    with pytest.raises(checker.InputError, match="this is an audit report"):
        checker.verify(SAMPLES / "audit.pdf")


def test_a_certificate_outlives_a_change_of_its_pack(monkeypatch):
    monkeypatch.setattr(judging, "is_installed", lambda pack: False)
    found = checker.verify(SAMPLES / "certificate.pdf")
    assert (found.verdict, any("earlier release" in finding.text for finding in found.findings)) == ("pass", True)


def test_todays_packs_will_be_known_to_later_releases():
    unlisted = [name for name, entry in installed_packs().items() if entry.pack.sha256 not in released_hashes()[name]]
    assert unlisted == [], "add their hashes to rules/released.json"


def test_a_lift_with_tolerances_and_its_result():
    before = json.loads((SECOND / "result.json").read_text(encoding="utf-8"))
    validate(before, result_schema())
    now = checker.check(SECOND / "lift.json").to_dict()
    assert now.keys() >= before.keys()
    assert (now["verdict"], now["record_sha256"]) == ("pass", before["record_sha256"])


def test_a_pack_that_extends_a_code_and_an_issuer():
    result = checker.check(SECOND / "lift.json", "house-code", rules=SECOND / "pack.yaml")
    assert result.verdict == "pass"
    assert "Example Lift Engineering" in checker.certificate_html(result, issuer=SECOND / "issuer.yaml")


@pytest.mark.parametrize("stored", ["results.jsonl", "brief.jsonl"])
def test_a_pivot_a_waiver_of_a_part_and_results_with_their_run(stored):
    options = {"column_map": SECOND / "map.yaml", "waivers": SECOND / "waivers.yaml"}
    summary = checker.gate(SECOND / "export.csv", baseline=SECOND / stored, **options)
    assert summary.counts == checker.audit(SECOND / stored) == {"pass": 1, "fail": 1, "incomplete": 0, "invalid": 0}
    assert (summary.exit_status, summary.waived, summary.skipped, summary.to_dict()["changes"]["new"]) == (0, 1, 1, 0)


@pytest.mark.parametrize(
    "name", ["lift-pass", "lift-us-fail", "own-pack-pass", "drop-tests-pass", "friction-joint-pass"]
)
def test_certificates_of_format_2(name):
    found = checker.verify(SECOND / f"{name}.pdf", trust=SECOND / "signer.pem" if name == "lift-pass" else None)
    assert (found.problems, found.verdict) == ((), name.rpartition("-")[2])
