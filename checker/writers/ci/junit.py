"""JUnit XML as GitLab and Jenkins read it: a suite for each record, and a case for each rule that applies to it."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from tempfile import SpooledTemporaryFile
from typing import BinaryIO, NamedTuple

from checker.errors import printable
from checker.findings.gate.lines import Line, StoredRule, rule_name
from checker.findings.gate.runs import RunRecord
from checker.limits import MIB
from checker.units import UnitSystem
from checker.writers.line_wording import clause_of, finding, place, problem_text, record_name
from checker.writers.run_wording import run_properties

GITLAB_BYTES = 30_000_000
"""GitLab reads no file of this size."""

_COUNTS = {"failure": "failures", "error": "errors", "skipped": "skipped"}
# Only the whole run knows whether a record's name is taken. No text holds these two.
_NAME, _CLASS = "\0", "\1"

_Case = tuple[str, str | None, str, str]
"""Its name, the element that it holds unless it passes, and that element's type and message."""


class Suite(NamedTuple):
    name: str
    where: str
    outcomes: list[str | None]
    cases: str


def suite(line: Line, units: UnitSystem) -> Suite:
    where, cases = _text(place(line["source"])), list(_cases(line, units))
    owner = f'classname="buffercheck.{_CLASS}" file="{_text(line["source"]["file"])}"'
    xml = []
    for name, outcome, kind, message in cases:
        text = _text(message)
        inner = f'<{outcome} type="{kind}" message="{text}">{where}: {text}</{outcome}>' if outcome else ""
        xml.append(f'<testcase name="{_NAME}: {_text(name)}" {owner}>{inner}</testcase>\n')
    return Suite(_text(record_name(line)) if line["id"] else where, where, [case[1] for case in cases], "".join(xml))


def _cases(line: Line, units: UnitSystem) -> Iterator[_Case]:
    if line["verdict"] == "invalid":
        yield "record can be read", "error", "invalid", " ".join(map(problem_text, line["problems"]))
    elif "rules" not in line:
        yield "record passes", None, "pass", ""
    if line.get("gaps"):
        yield "record can be judged", "error", "incomplete", " ".join(line["gaps"])
    for rule in line.get("rules", ()):
        if rule["status"] != "not_applicable":
            outcome = _outcome(rule)
            message = f"{rule['title']}. {finding(rule, units)}" if outcome else ""
            kind = "waived" if "waiver" in rule and "worse" not in rule else rule["status"]
            yield f"{clause_of(rule)} {rule_name(rule)}", outcome, kind, message


class JUnit:
    def __init__(self, stream: BinaryIO) -> None:
        import sqlite3

        self._stream = stream
        # The totals stand first in the file, and are known last.
        self._suites = SpooledTemporaryFile(8 * MIB)  # noqa: SIM115
        self._totals: Counter[str | None] = Counter()
        self._open_suite = ""
        # GitLab drops a case whose name it has met. This database moves to disk as it grows.
        self._names = sqlite3.connect("")
        self._names.execute("CREATE TABLE taken (name PRIMARY KEY) WITHOUT ROWID")

    def close(self) -> None:
        self._names.close()
        self._suites.close()

    def add(self, suites: Iterable[Suite]) -> None:
        for name, where, outcomes, cases in suites:
            while not self._names.execute("INSERT OR IGNORE INTO taken VALUES (?)", (name,)).rowcount:
                name = f"{name} ({where})"
            self._totals.update(outcomes)
            # Jenkins takes the last dot of a class name to end its package.
            cases = cases.replace(_NAME, name).replace(_CLASS, name.replace(".", "_"))
            self._suites.write(self._open_suite.encode())
            self._open_suite = f'<testsuite name="{name}" {_counts(Counter(outcomes))}>\n{cases}</testsuite>\n'

    def finish(self, run: RunRecord) -> list[str]:
        """The last suite carries the run, as only a suite may have properties. Returns notices."""
        listed = (f'<property name="{_text(name)}" value="{_text(value)}"/>\n' for name, value in run_properties(run))
        self._suites.write(
            self._open_suite.replace("\n", f"\n<properties>\n{''.join(listed)}</properties>\n", 1).encode()
        )
        self._suites.write(b"</testsuites>\n")
        head = f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="buffercheck" {_counts(self._totals)}>\n'
        size = self._stream.write(head.encode()) + self._suites.tell()
        self._suites.seek(0)
        shutil.copyfileobj(self._suites, self._stream)
        mend = "Gate fewer records at a time" if run["options"]["brief"] else "Add --brief"
        notice = f"The JUnit file has {size / 1e6:.0f} MB, and GitLab reads one only under {GITLAB_BYTES / 1e6:g} MB."
        return [f"{notice} {mend}."] * (size >= GITLAB_BYTES)


def _outcome(rule: StoredRule) -> str | None:
    if "blocks" in rule:
        return "failure" if rule["blocks"] == "fail" else "error"
    return None if rule["status"] == "pass" else "skipped"


def _counts(counts: Counter[str | None]) -> str:
    return " ".join([f'tests="{counts.total()}"', *(f'{name}="{counts[each]}"' for each, name in _COUNTS.items())])


@lru_cache(1024)
def _text(text: str) -> str:
    """XML can hold no control character, even escaped."""
    return escape(printable(text))
