import re
import shlex
import shutil

import pytest
import yaml

import checker
from checker.cli import COMMANDS
from tests.designs import FIXTURES, ROOT
from tests.reference_pages import pages

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
README = PAGES[0].read_text(encoding="utf-8")


def test_the_reference_pages_are_current():
    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run `make docs`"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere_and_the_readme_lists_every_page(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
    assert page.name == "README.md" or f"(docs/{page.name})" in README


def blocks(page, language):
    return re.findall(rf"```(?:{language})\n(.*?)```\n", page.read_text(encoding="utf-8").replace("\\\n", " "), re.S)


def commands(page):
    """Each command of a page, with the output that is shown under it."""
    for block in blocks(page, "sh|console"):
        for line, shown in re.findall(r"^(?:\$ )?buffercheck (.*)\n((?:(?!\$ |buffercheck ).*\n)*)", block, re.M):
            yield line, shown.splitlines() if block.startswith("$ ") else []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_and_programs_of_a_page(page, cli, tmp_path, monkeypatch, capsys):
    """Each runs, in order, and exits with 0 or with what its comment says. Output that is shown is the real one."""
    for folder in ("fixtures", "examples", "tests/released"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    found = list(commands(page))
    assert len(found) == len(re.findall(r"^(?:\$ )?buffercheck [a-z]+\b(?! a lift)", page.read_text("utf-8"), re.M))
    for line, shown in found:
        command, _, target = line.partition(" #")[0].partition(" > ")
        arguments = shlex.split(command)
        # The service runs until it is stopped; tests/server starts it for real.
        run = cli(*arguments, *["--help"] * (arguments[0] == "serve"))
        stated = re.search(r"exits (?:with )?(\d)", line)
        assert run.status == (int(stated[1]) if stated else 0), f"{line}\n{run.err}"
        if target:
            (tmp_path / target.strip()).write_text(run.out, encoding="utf-8")
        for expected in shown:
            assert " ".join(expected.strip(" …").split()) in " ".join(run.out.split())
    for program in blocks(page, "python"):
        exec(compile(program, page.name, "exec"), {"checker": checker, "__name__": "manual"})
        printed = capsys.readouterr().out.splitlines()
        assert [line for line in re.findall(r"print\(.*\)  # (.*)", program) if line not in printed] == []


def test_the_manual_shows_every_command():
    assert {line.split()[0] for page in PAGES for line, _ in commands(page)} == set(COMMANDS)


def test_the_steps_of_the_pipelines(cli, tmp_path, monkeypatch):
    page = (ROOT / "docs" / "pipelines.md").read_text(encoding="utf-8")
    gitlab, github = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", page, re.S))
    assert gitlab["buffers"]["artifacts"]["when"] == "always"
    assert github["jobs"]["gate"]["permissions"]["security-events"] == "write"
    monkeypatch.chdir(tmp_path)
    (tmp_path / "exports").mkdir()
    shutil.copy(FIXTURES / "parts-fail.csv", "exports")
    shutil.copy(ROOT / "examples" / "plm-waivers.yaml", "waivers.yaml")
    assert [cli(*line.split()).status for line in re.findall(r"buffercheck (gate .*)", page)] == [1, 1, 1]
    assert {"results.jsonl", "junit.xml", "results.sarif"} <= {path.name for path in tmp_path.iterdir()}
