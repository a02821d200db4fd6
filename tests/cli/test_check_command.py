import json
import os
import subprocess
import sys

import pytest

import checker
from checker.writers.files import check_outputs, whole_file
from tests.designs import FIXTURES, ROOT, SPRING


@pytest.fixture
def saved(tmp_path):
    def save(content, name="design.json", encoding="utf-8"):
        text = content if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


@pytest.mark.parametrize(("name", "status"), [("spring-pass", 0), ("spring-fail", 1), ("oil-incomplete", 3)])
def test_exit_status_and_json(cli, name, status):
    run = cli("check", FIXTURES / f"{name}.json", "--format", "json")
    assert (run.status, run.err) == (status, "")
    assert json.loads(run.out) == checker.check(FIXTURES / f"{name}.json").to_dict()


def test_a_failure_comes_first_with_its_figures(cli):
    lines = cli("check", FIXTURES / "spring-fail.json").out.splitlines()
    assert lines[0].split()[:2] == ["FAIL", "LB-2042"]
    first = lines[next(n for n, line in enumerate(lines) if line.startswith("Status")) + 1]
    assert " ".join(first.split()) == "FAIL spring-stroke 10.4.1.1.1 120 mm ≥ 135 mm -11.1 %"


def test_us_units(cli, saved):
    out = " ".join(cli("check", saved(SPRING | {"stroke": "152.4 mm"}), "--units", "us").out.split())
    assert "6 in ≥ 5.315 in" in out
    assert "196.9 ft/min" in out


def test_an_incomplete_verdict_says_what_to_add(cli, saved):
    out = " ".join(cli("check", saved(SPRING | {"full_stroke_force": None})).out.split())
    assert (
        "Add one of: full_stroke_force; stiffness; wire_diameter, mean_diameter, active_coils and shear_modulus" in out
    )


def test_strict_wants_the_facts_of_the_site(cli, saved):
    assert cli("check", saved(SPRING), "--strict").status == 3
    facts = {"mounting": "pit", "drive": "traction", "pit_floor_capacity": "60 kN", "data_plate": True}
    assert cli("check", saved(SPRING | facts | {"permanent_deformation": False}), "--strict").status == 0


def test_the_decimal_option_settles_a_lone_comma(cli, saved):
    path = saved(SPRING | {"full_stroke_force": "22,072 N"})
    assert [cli("check", path, *option).status for option in ([], ["--decimal", "point"])] == [2, 0]


@pytest.mark.parametrize(
    ("encoding", "name"),
    [("utf-8-sig", "Zderzak żółty"), ("utf-16", "Буфер"), ("cp1250", "Zderzak sprężynowy"), ("cp1251", "Буфер кабины")],
)
def test_encodings(cli, saved, encoding, name):
    run = cli("check", saved(SPRING | {"title": name}, encoding=encoding), "--format", "json")
    assert json.loads(run.out)["title"] == name
    assert ("not UTF-8" in run.err) == encoding.startswith("cp")


def test_users_text_stays_text(cli, saved):
    out = cli("check", saved(SPRING | {"id": "[red]A\x1b[2J\nPASS :smile:"})).out
    assert r"[red]A\x1b[2J\nPASS :smile:" in out
    assert "\x1b" not in cli("check", saved(SPRING | {"\x1b[2J": 1})).err


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("", "empty"),
        ('{"type": "spring_buffer",', "line 1"),
        ("[" * 200_000, "32"),
        ('{"title": "' + "x" * 40 * 2**20 + '"}', "16 MiB"),
        ("[]", "gate"),
        ('{"type": "spring_buffer", "stroke": "1 m", "stroke": "2 m"}', "twice"),
    ],
    ids=["empty", "broken", "nested", "huge", "list", "twice"],
)
def test_refused_files(cli, saved, content, says):
    run = cli("check", saved(content))
    assert (run.status, run.out) == (2, "")
    assert "design.json" in run.err
    assert says in run.err


@pytest.mark.parametrize("formula", ["stroke.__class__ > 0", "__import__('os') > 0", "stroke > 9**9**9**9 * m"])
def test_a_pack_cannot_run_code(cli, saved, formula):
    pack = saved(f"id: own\nalways_for: [spring_buffer]\nrules:\n- id: r\n  check: {formula}\n", "own.yaml")
    run = cli("check", saved(SPRING), "--rules", pack)
    assert (run.status, run.out) == (2, "")
    assert "own.yaml, line 5, rule r" in run.err


@pytest.mark.parametrize(
    "arguments", [[], ["check"], ["chekc"], ["check", "absent.json"], ["new", "pad"], ["rules", "show", "x"]]
)
def test_wrong_usage(cli, arguments):
    run = cli(*arguments)
    assert run.status == 2
    assert run.err


def test_a_fault_of_our_own_is_no_verdict_and_no_traceback(cli, monkeypatch):
    monkeypatch.delenv("BUFFERCHECK_DEBUG")
    monkeypatch.setattr("checker.cli.check.load_job", lambda *_, **__: 1 / 0)
    run = cli("check", "design.json")
    assert run.status == 2
    assert "gives no verdict" in run.err


def test_rules_commands(cli, saved):
    assert "en81-1" in cli("rules", "list").out
    assert "10.4.3.1" in cli("rules", "list", "en81-1", "--type", "oil buffer").out
    assert "full_stroke = 0.0674 s²/m × speed²" in cli("rules", "show", "en81-1/oil-stroke").out
    untested = saved("id: own\ntypes: [spring_buffer]\nrules: [{id: r, check: data_plate}]", "own.yaml")
    assert cli("rules", "test", "--rules", untested).status == 1
    assert cli("rules", "test").status == 0


def test_a_whole_process_on_a_narrow_code_page_without_the_heavy_libraries():
    program = "import atexit, sys; atexit.register(lambda: print(*sys.modules)); from checker.cli import main; main()"
    run = subprocess.run(
        [sys.executable, "-c", program, "check", "-"],
        input=json.dumps(SPRING),
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
    )
    assert run.returncode == 0
    assert ">= 135 mm" in run.stdout
    assert not {"weasyprint", "jinja2", "numpy", "pint", "pydantic", "importlib.metadata"} & set(run.stdout.split())


def test_no_output_replaces_an_input_under_any_name(saved, tmp_path):
    design = saved(SPRING)
    (tmp_path / "link.pdf").symlink_to(design)
    with pytest.raises(checker.InputError, match="is an input"):
        check_outputs([tmp_path / "link.pdf"], [design])
    with pytest.raises(checker.InputError, match="two outputs"):
        check_outputs([tmp_path / "a", tmp_path / "." / "a"])


def test_an_interrupted_write_leaves_the_old_file_alone(saved, tmp_path):
    old = saved("old", "report.txt")
    with pytest.raises(KeyboardInterrupt), whole_file(old) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.txt", "old")]


def test_a_pass_says_what_its_code_does_not_cover(cli):
    run = cli("check", ROOT / "fixtures" / "lift-pass.json", "--standard", "asme-a17.1")
    assert "Clearances overhead" in " ".join(run.out.partition("Outside this check")[2].split())


@pytest.mark.parametrize(
    "words", ["check --pdf --strict", "check --pdf --standard=en81-20", "gate --jsonl --strict", "gate --sarif -j 2"]
)
def test_an_option_is_not_taken_for_a_forgotten_value(cli, monkeypatch, tmp_path, words):
    monkeypatch.chdir(tmp_path)
    run = cli(*words.split(), FIXTURES / "spring-pass.json")
    assert (run.status, f"{words.split()[1]} needs a value" in run.err, list(tmp_path.iterdir())) == (2, True, [])


def test_the_start_of_one_name_is_offered_before_a_similar_name(cli):
    assert 'Did you mean "spring_buffer"?' in cli("new", "spring").err
