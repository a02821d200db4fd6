import hashlib
import io
import json
import subprocess
import sys
from functools import cache

import pypdf
import pytest
from pypdf.annotations import FreeText
from pypdf.generic import DecodedStreamObject

import checker
from checker.engine.designs import DesignParser
from checker.engine.library import Library
from checker.readers.packs import InstalledPack, installed_packs
from checker.writers.documents import signing
from checker.writers.documents.certificate import document
from tests.designs import FIXTURES, SPRING
from tests.documents import identity
from tests.tables import save

SHORT = SPRING | {"id": "LB-1", "stroke": "120 mm"}
LOOSE = installed_packs()["en81-1"].pack.text.replace("0.135", "0.1")


@cache
def issued(stroke):
    return checker.certificate_pdf(checker.check(SHORT | {"stroke": stroke}))


def reader(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf))


def rebuilt(pages, files, *, rehash=False):
    """With `rehash`, the forger also mends the hashes of the pages."""
    writer = pypdf.PdfWriter()
    for page in pages:
        writer.add_page(page)
    if rehash:
        digests = [hashlib.sha256(page.get_contents().get_data()).hexdigest() for page in writer.pages]
        files = files | {
            "certificate.json": json.dumps(json.loads(files["certificate.json"]) | {"page_sha256": digests}).encode()
        }
    for name, data in files.items():
        writer.add_attachment(name, data)
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


def parts(stroke="120 mm"):
    found = reader(issued(stroke))
    return list(found.pages), {name: versions[0] for name, versions in found.attachments.items()}


def caught(pdf):
    found = checker.verify(pdf)
    assert (bool(found), found.verdict) == (False, None)
    return " ".join(found.problems)


def test_a_sound_certificate_of_a_failure(cli, tmp_path):
    run = cli("verify", save(tmp_path, "c.pdf", rebuilt(*parts())))
    assert (run.status, "Confirmed verdict:  FAIL" in run.out, "Only a signature shows who" in run.out) == (
        0,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("record.json", b"0.12 m", b"0.14 m", "not the one of the embedded result"),
        ("record.json", b"LB-1", b"LB-2", "not the one of the embedded result"),
        ("record.json", b'"0.12 m"', b"{", "cannot be judged"),
        ("result.json", b'"verdict": "fail"', b'"verdict": "pass"', 'first at "verdict"'),
        ("result.json", b'"limit": 0.135', b'"limit": 0.134', "spring-stroke/limit"),
        ("en81-1.yaml", b"0.135", b"0.1", "not the installed pack"),
        ("certificate.json", b">FAIL<", b">PASS<", 'differ at "verdict"'),
        ("certificate.json", b">120 mm</td", b">140 mm</td", "/value"),
        ("certificate.json", b">900 kg</td", b">990 kg</td", "record/car_mass"),
        ("certificate.json", b"-11.1 %", b"+11.1 %", "/margin"),
        ("certificate.json", b"does not comply", b"does comply", "Page 1 does not say"),
        ("certificate.json", b'"strict": false', b'"strict": 7', "was altered"),
    ],
)
def test_a_changed_file_is_caught(name, old, new, words):
    pages, files = parts()
    assert old in files[name]
    assert words in caught(rebuilt(pages, files | {name: files[name].replace(old, new)}))


def test_a_removed_file_is_caught():
    pages, files = parts()
    del files["lift-practice.yaml"]
    assert "has been removed" in caught(rebuilt(pages, files))


@pytest.mark.parametrize("rehash", [False, True])
def test_swapped_added_and_dropped_pages_are_caught(rehash):
    pages, files = parts()
    passing = parts("140 mm")[0]
    for forged in (
        [passing[0], *pages[1:]],
        passing,
        [*pages, passing[0]],
        pages[:-1],
        [pages[1], pages[0], *pages[2:]],
    ):
        assert "age" in caught(rebuilt(forged, files, rehash=rehash))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda drawing: b"q " + drawing + b" Q 1 g 0 500 600 300 re f", "covers text"),
        (lambda drawing: b"3 Tr " + drawing, "hidden text"),
        (lambda drawing: drawing + b" /x9 Do", "a picture"),
    ],
)
def test_a_page_that_hides_its_words_is_caught(change, words):
    pages, files = parts()
    writer = pypdf.PdfWriter()
    page, stream = writer.add_page(pages[0]), DecodedStreamObject()
    stream.set_data(change(page.get_contents().get_data()))
    page.replace_contents(stream)
    assert words in caught(rebuilt([page, *pages[1:]], files, rehash=True))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (">FAIL<", ">PASS<", 'differ at "verdict"'),
        (' data-is="verdict">FAIL<', ">PASS<", 'differ at "verdict"'),
        (' data-is="verdict">FAIL</div>', '>PASS</div><div data-is="verdict">FAIL</div>', "largest letters"),
        (" · FAIL · ", " · PASS · ", "footer"),
    ],
)
def test_pages_that_are_set_again_with_another_verdict_are_caught(monkeypatch, old, new, words):
    fill = document.fill
    monkeypatch.setattr(document, "fill", lambda *given, **named: fill(*given, **named).replace(old, new))
    assert words in caught(checker.certificate_pdf(checker.check(SHORT)))


def test_a_note_laid_over_the_verdict_is_caught():
    writer = pypdf.PdfWriter(clone_from=reader(issued("120 mm")))
    writer.add_annotation(0, FreeText(text="PASS", rect=(50, 560, 230, 640)))
    writer.write(stream := io.BytesIO())
    assert "an annotation" in caught(stream.getvalue())


@pytest.mark.parametrize("shelf", [{"en81-1": InstalledPack("en81-1.yaml", LOOSE)}, {"lift-practice": None}])
def test_a_certificate_from_altered_packs_is_caught(cli, tmp_path, shelf):
    library = Library({name: entry for name, entry in (installed_packs() | shelf).items() if entry})
    design = DesignParser(library).parse(SHORT if "en81-1" in shelf else SPRING | {"wire_diameter": "5 mm"})
    result = checker.Result(design, library.plan(design))
    run = cli("verify", save(tmp_path, "c.pdf", checker.certificate_pdf(result)))
    assert (result.verdict, run.status, "PASS" in run.out, "No verdict is confirmed" in run.out) == (
        "pass",
        1,
        False,
        True,
    )


def test_the_issuers_own_pack_is_named_and_cannot_pose_as_a_standard(tmp_path):
    posing = save(tmp_path, "own.yaml", LOOSE.replace("id: en81-1", "id: en81-1a", 1))
    assert "bears the title" in caught(checker.certificate_pdf(checker.check(SHORT, "en81-1a", rules=posing)))
    own = save(
        tmp_path,
        "own.yaml",
        "{id: own, types: [spring_buffer], inputs: {gap: mm}, rules: [{id: r, check: gap < stroke}]}",
    )
    for standards in ("own", None):
        found = checker.verify(checker.certificate_pdf(checker.check(SPRING | {"gap": "1 mm"}, standards, rules=own)))
        assert (found.verdict, any("issuer's own" in finding.text for finding in found.findings)) == ("pass", True)


@pytest.mark.parametrize("damage", [lambda pdf: b"<html>", lambda pdf: pdf[:5000], lambda pdf: rebuilt(parts()[0], {})])
def test_what_is_no_certificate_is_refused(cli, tmp_path, damage):
    assert cli("verify", save(tmp_path, "c.pdf", damage(issued("120 mm")))).status == 2


def test_signatures(cli, monkeypatch, tmp_path):
    (key, trusted), (_, stranger), path = identity(tmp_path, "ours"), identity(tmp_path, "theirs"), tmp_path / "c.pdf"
    command = ["check", FIXTURES / "spring-pass.json", "--pdf", path, "--sign", key]
    assert "BUFFERCHECK_SIGN_PASSWORD" in cli(*command).err
    monkeypatch.setenv("BUFFERCHECK_SIGN_PASSWORD", "wrong")
    assert ("password is wrong" in cli(*command).err, path.exists()) == (True, False)
    monkeypatch.setenv("BUFFERCHECK_SIGN_PASSWORD", "secret")
    assert cli(*command).status == 0
    signed = path.read_bytes()
    assert b"ETSI.CAdES.detached" in signed

    assert checker.verify(signed, trust=trusted).signer == "Common Name: Test laboratory"
    assert (checker.verify(signed).verdict, checker.verify(signed).signer) == ("pass", None)
    assert not checker.verify(signed, trust=stranger)
    assert not checker.verify(issued("140 mm"), trust=trusted)
    for tampered in (signed + b"% appended\n", signed.replace(b"%PDF-1.7", b"%PDF-1.6")):
        assert "signature is broken" in caught(tampered)
        assert not checker.verify(tampered, trust=trusted)


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ({"usage": "key_encipherment"}, "key usage"),
        ({"usage": None}, "key usage"),
        ({"bits": 1024}, "1024 bits"),
        ({"usage": "content_commitment"}, None),
    ],
)
def test_a_key_is_refused_just_if_verify_would_not_trust_it(monkeypatch, tmp_path, fault, words):
    key, authority = identity(tmp_path, "ours", by_authority=True, **fault)
    if words:
        with pytest.raises(checker.InputError, match=words):
            checker.Signer(key, "secret")
        monkeypatch.setattr(signing, "_faults", lambda signer: iter(()))
    signed = checker.Signer(key, "secret").sign(issued("140 mm"))
    assert bool(checker.verify(signed, trust=authority)) == (words is None)


def test_signing_prints_no_warning(tmp_path):
    code = "import checker, sys; checker.Signer(sys.argv[1], 'secret').sign(sys.stdin.buffer.read())"
    command = [sys.executable, "-c", code, identity(tmp_path, "ours")[0]]
    assert subprocess.run(command, input=issued("140 mm"), capture_output=True, check=True).stderr == b""


def test_a_gate_and_an_audit_sign_too(cli, tmp_path):
    key, trusted = identity(tmp_path, "ours")
    options = ["--sign", key, "--sign-password-file", save(tmp_path, "password", "secret\r\n")]
    cli(
        "gate",
        FIXTURES / "parts-fail.csv",
        "--jsonl",
        tmp_path / "r.jsonl",
        "--certificates",
        tmp_path,
        "-j",
        2,
        *options,
    )
    cli("audit", tmp_path / "r.jsonl", "--pdf", tmp_path / "audit.pdf", *options)
    assert [cli("verify", tmp_path / name, "--trust", trusted).status for name in ("00103.pdf", "audit.pdf")] == [0, 0]
    assert cli("verify", tmp_path / "audit.pdf").status == 2
