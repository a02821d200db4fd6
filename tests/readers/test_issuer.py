import re
from importlib.resources import files

import pytest
import yaml
from PIL import Image

import checker
from checker.readers.issuer import read_issuer
from tests.designs import FIXTURES, SPRING
from tests.documents import pages_of
from tests.tables import save

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30"><text y="20" opacity=".5">Lifts</text></svg>'
WHOLE = """
Name: Example <Lifts>
address: |
  1 Example Street
  Exampletown
project: Riverside
Document number: C-{id}-{revision}
prepared_by: Design office
checked: 007
"""


@pytest.mark.parametrize("logo", ["logo.png", "logo.svg"])
def test_the_head_of_a_certificate(cli, tmp_path, logo):
    Image.new("P", (2000, 100)).save(tmp_path / "logo.png")
    save(tmp_path, "logo.svg", SVG)
    issuer, pdf = save(tmp_path, "issuer.yaml", f"{WHOLE}logo: {logo}"), tmp_path / "c.pdf"
    assert cli("check", FIXTURES / "spring-pass.json", "--issuer", issuer, "--pdf", pdf).status == 0
    first = pages_of(pdf.read_bytes())[0]
    for words in ("Example <Lifts>", "Exampletown", "Riverside", "C-LB-2041-B", "by Design office", "Checked by 007"):
        assert words in first
    assert checker.verify(pdf).problems == ()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("projekt: A", 'line 1.*Did you mean "project"'),
        ("name: [a, b]", "write one text"),
        (f"name: {'x' * 121}", "120 characters"),
        ("number: 1\ndocument: 2", "given twice"),
        ("logo: absent.png", "no such file"),
        ("logo: issuer.yaml", "no picture"),
        ("words: wrong.yaml", "must hold {revision}"),
    ],
)
def test_a_fault_is_named(tmp_path, text, words):
    save(tmp_path, "wrong.yaml", "revision: Stand {stand}")
    with pytest.raises(checker.InputError, match=words):
        read_issuer(save(tmp_path, "issuer.yaml", text))


def test_the_issuers_files_are_not_overwritten_or_set_aside(cli, tmp_path):
    issuer = save(tmp_path, "issuer.yaml", WHOLE)
    for options in (["--html", issuer], []):
        assert cli("check", FIXTURES / "spring-pass.json", "--issuer", issuer, *options).status == 2
    assert issuer.read_text() == WHOLE


def test_a_translation_needs_no_code_and_verifies(tmp_path):
    english = yaml.safe_load(files("checker.reports").joinpath("words.yaml").read_text(encoding="utf-8"))
    words = {key: re.sub(r"(\{\w+\})|[A-Za-z]", lambda m: m[1] or "ж", text) for key, text in english.items()}
    words |= {"language": "ru", "phrases": {"Stroke reaches the least that is allowed": "Наименьший ход"}}
    issuer = {"words": save(tmp_path, "ru.yaml", yaml.safe_dump(words))}
    pdf = checker.certificate_pdf(checker.check(SPRING), issuer=issuer)
    text = " ".join(pages_of(pdf))
    assert "Наименьший ход" in text
    assert re.findall(r"(?i)\b(certificate|provided|margin|page|given|derived|since|met|issued)\b", text) == []
    assert checker.verify(pdf).verdict == "pass"
