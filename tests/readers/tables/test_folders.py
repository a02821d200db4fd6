import gzip
import io
import json
import zipfile

import pytest

import checker
from tests.designs import ROOT, SPRING
from tests.tables import FAILS, HEADER, PASSES, save

SHORT = SPRING | {"stroke": "120 mm"}
TABLE = f"{HEADER}\n{FAILS}\n"


def archive(name):
    held = io.BytesIO()
    with zipfile.ZipFile(held, "w") as packed:
        packed.writestr(name, TABLE)
    return held.getvalue()


def beside_a_pass(folder, name, content):
    save(folder, "a.csv", [HEADER, PASSES])
    save(folder, name, content)
    return checker.gate(folder)


HOLDING = {
    "b.txt": (TABLE.replace(",", "\t").encode("utf-16"), 1),
    "b": (TABLE, 1),
    ".b.csv": (TABLE, 1),
    "b.csv.bak": (f"Week 12\n{TABLE}", 1),
    "b.dat": (json.dumps([SHORT], indent=1), 1),
    "b.log": (f"{json.dumps(SHORT)}\n" * 2, 1),
    "b.jsonl": (json.dumps({"format_version": 1, "id": "B", **SHORT, "attributes": {"verdict": "pass"}}), 1),
    "b.plmxml": ("<R><I {}/></R>".format(" ".join(f'{key}="{item}"' for key, item in SHORT.items())), 1),
    "b.xls": (TABLE.replace(",", "\t"), 1),
    "headless.txt": (FAILS, 2),
    "numbers.txt": ("8;1;900;600;120;22\n", 2),
    "unmapped.txt": ("Nr;Art;v;Last;Hub;Kraft\n8;PUF;1;900;120;22\n", 2),
    "b.xml": (f"<R>{'<Teil><Nr>8</Nr><v>1</v><Last>900</Last><Hub>120</Hub></Teil>' * 2}</R>", 2),
    "b.prn": (TABLE.replace(",", "   "), 2),
    "b.yaml": ("".join(f"{key}: {item}\n" for key, item in SHORT.items()), 2),
    "b.htm": ("<html><table><tr><td>{}</td></tr></table>".format(FAILS.replace(",", "</td><td>")), 2),
    "b.md": ("".join(f"| {row.replace(',', ' | ')} |\n" for row in TABLE.splitlines()), 1),
    "b.zip": (archive("b.csv"), 2),
    "b.csv.gz": (gzip.compress(TABLE.encode()), 2),
}
NOTES = {
    "readme.txt": "Columns: id, type, stroke, count\nTypes: spring_buffer, oil_buffer, lift\nWeek 12, 2026.\n",
    "notes.md": "| Column | Meaning |\n|---|---|\n| stroke | travel |\n| car_mass | empty car |\n",
    "todo": "Ask whether spring_buffer 008 needs 140 mm or 150 mm at 1 m/s.\n",
    "export.log": "2026-12-14 10:30:01,INFO,exported 2 parts\n2026-12-14 10:30:02,INFO,done\n",
    "curve.txt": "s;F\n0;0\n1;2\n",
    "empty.txt": "",
    "settings.ini": "[export]\nrows = 500\n",
    "pom.xml": "<project><id>a</id><version>1</version></project>",
    "map.yaml": (ROOT / "examples/plm-map.yaml").read_bytes(),
    "letter.docx": archive("word/document.xml"),
    "drawing.pdf": b"%PDF-1.7\n\x00\x01",
    "~$a.xlsx": b"\x05Owner" + b" " * 50,
    "中文.txt": "弹簧".encode("gbk"),
}


@pytest.mark.parametrize("name", HOLDING)
def test_a_file_that_holds_records_is_judged_or_refused(tmp_path, name):
    assert beside_a_pass(tmp_path, name, HOLDING[name][0]).exit_status == HOLDING[name][1]


@pytest.mark.parametrize("name", NOTES)
def test_a_note_is_named_and_does_not_block(tmp_path, name):
    summary = beside_a_pass(tmp_path, name, NOTES[name])
    assert (summary.exit_status, name in " ".join(summary.notices)) == (0, True)


def test_the_outputs_of_an_earlier_run_do_not_block(tmp_path):
    save(tmp_path, "a.csv", [HEADER, PASSES, FAILS])
    for _ in range(2):
        summary = checker.gate(tmp_path, **{name: tmp_path / f"out.{name}" for name in ("jsonl", "junit", "sarif")})
        checker.audit(tmp_path / "out.jsonl", html=tmp_path / "audit.html")
    assert summary.counts == {"pass": 1, "fail": 1, "incomplete": 0, "invalid": 0}


def test_a_pattern_that_no_shell_has_expanded(tmp_path):
    save(tmp_path / "[x]", "a.csv", [HEADER, PASSES])
    save(tmp_path / "[x]", "b.csv", TABLE)
    assert checker.gate(tmp_path / "[x]" / "*.csv").counts == {"pass": 1, "fail": 1, "incomplete": 0, "invalid": 0}
    with pytest.raises(checker.InputError, match="no file matches"):
        checker.gate([tmp_path / "[x]", tmp_path / "*.tsv"])


@pytest.mark.parametrize(("name", "content"), [("a.csv", TABLE), ("a.jsonl", f"{json.dumps(SHORT)}\n")])
def test_a_last_line_with_no_line_end_gets_a_notice(tmp_path, name, content):
    assert not checker.gate(save(tmp_path, name, content)).notices
    assert "no line end" in checker.gate(save(tmp_path, name, content[:-1])).notices[0]
