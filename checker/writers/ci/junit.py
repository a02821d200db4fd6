"""JUnit XML as GitLab and Jenkins read it: a suite for each record, and a case for each rule that applies to it."""

from __future__ import annotations

import shutil
from collections import Counter
from collections.abc import Iterator
from html import escape
from tempfile import SpooledTemporaryFile
from typing import BinaryIO

from checker.errors import printable
from checker.findings.gate.lines import Line, StoredRule, rule_name
from checker.limits import MIB
from checker.units import UnitSystem
from checker.writers.line_wording import clause_of, finding, place, problem_text, record_name

_COUNTS = {"failure": "failures", "error": "errors", "skipped": "skipped"}

_Case = tuple[str, str | None, str, str]
"""Its name, the element that it holds unless it passes, and that element's type and message."""


class JUnit:
    def __init__(self, stream: BinaryIO, units: UnitSystem) -> None:
        self._stream, self._units = stream, units
        # The totals stand first in the file, and are known last.
        self._suites = SpooledTemporaryFile(8 * MIB)  # noqa: SIM115
        self._totals: Counter[str | None] = Counter()
        self._names: set[str] = set()

    def add(self, line: Line) -> None:
        where = place(line["source"])
        record = record_name(line) if line["id"] else where
        while record in self._names:
            record = f"{record} ({where})"
        self._names.add(record)
        cases = list(self._cases(line))
        counts = Counter(outcome for _, outcome, _, _ in cases)
        self._totals += counts
        # Jenkins takes the last dot of a class name to end its package.
        owner = f'classname="buffercheck.{_text(record.replace(".", "_"))}" file="{_text(line["source"]["file"])}"'
        xml = [f'<testsuite name="{_text(record)}" {_counts(counts)}>']
        for name, outcome, kind, message in cases:
            inner = f'<{outcome} type="{kind}" message="{_text(message)}">{_text(f"{where}: {message}")}</{outcome}>'
            xml.append(f'<testcase name="{_text(f"{record}: {name}")}" {owner}>{inner if outcome else ""}</testcase>')
        self._suites.write("\n".join([*xml, "</testsuite>\n"]).encode())

    def _cases(self, line: Line) -> Iterator[_Case]:
        if line["verdict"] == "invalid":
            yield "record can be read", "error", "invalid", " ".join(map(problem_text, line["problems"]))
        if line.get("gaps"):
            yield "record can be judged", "error", "incomplete", " ".join(line["gaps"])
        for rule in line.get("rules", ()):
            if rule["status"] != "not_applicable":
                outcome = _outcome(rule)
                message = f"{rule['title']}. {finding(rule, self._units)}" if outcome else ""
                kind = "waived" if "waiver" in rule else rule["status"]
                yield f"{clause_of(rule)} {rule_name(rule)}", outcome, kind, message

    def finish(self) -> str | None:
        head = f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="buffercheck" {_counts(self._totals)}>\n'
        with self._suites:
            self._stream.write(head.encode())
            self._suites.seek(0)
            shutil.copyfileobj(self._suites, self._stream)
            self._stream.write(b"</testsuites>\n")
        return None


def _outcome(rule: StoredRule) -> str | None:
    if "blocks" in rule:
        return "failure" if rule["blocks"] == "fail" else "error"
    return None if rule["status"] == "pass" else "skipped"


def _counts(counts: Counter[str | None]) -> str:
    return " ".join([f'tests="{counts.total()}"', *(f'{name}="{counts[each]}"' for each, name in _COUNTS.items())])


def _text(text: str) -> str:
    """XML can hold no control character, even escaped."""
    return escape(printable(text))
