"""SARIF 2.1.0: the problems that no waiver covers, each at its record."""

from __future__ import annotations

import hashlib
import json
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import quote

from checker.findings.gate.lines import Line, rule_name
from checker.units import UnitSystem
from checker.version import VERSION
from checker.writers.line_wording import clause_of, finding, place, problem_text, record_name

MOST_RESULTS = 25_000
"""GitHub refuses a run with more."""


class Sarif:
    def __init__(self, stream: BinaryIO, units: UnitSystem) -> None:
        self._stream, self._units = stream, units
        self._rules: dict[str, dict[str, Any]] = {}
        self._results: dict[str, list[str]] = {"error": [], "warning": []}
        self._found = 0

    def add(self, line: Line) -> None:
        if line["verdict"] == "invalid":
            text = " ".join(map(problem_text, line["problems"]))
            self._add(line, "invalid-record", "The record cannot be read", "error", text)
        if line.get("gaps"):
            self._add(line, "nothing-judged", "The record cannot be judged", "error", " ".join(line["gaps"]))
        for rule in line.get("rules", ()):
            if "waiver" not in rule and ("blocks" in rule or rule["status"] == "warn"):
                text = f"{rule['title']} ({clause_of(rule)}). {finding(rule, self._units)}"
                self._add(line, rule_name(rule), rule["title"], "error" if "blocks" in rule else "warning", text)

    def _add(self, line: Line, rule: str, title: str, level: str, text: str) -> None:
        self._found += 1
        if len(self._results[level]) >= MOST_RESULTS:
            return
        source, record = line["source"], record_name(line)
        self._rules.setdefault(rule, {"id": rule, "shortDescription": {"text": title}})
        region = {"startLine": source.get("line", source.get("row", 1))}
        identity = json.dumps([source["file"], record if line["id"] else place(source), rule])
        result = {
            "ruleId": rule,
            "level": level,
            "message": {"text": _as_text(f"{record} ({place(source)}): {text}")},
            "locations": [{"physicalLocation": {"artifactLocation": {"uri": _uri(source["file"])}, "region": region}}],
            "partialFingerprints": {"record/v1": hashlib.sha256(identity.encode()).hexdigest()},
        }
        self._results[level].append(json.dumps(result))

    def finish(self) -> str | None:
        """A notice, if problems had to be left out."""
        results, notice = [*self._results["error"], *self._results["warning"]][:MOST_RESULTS], None
        invocation: dict[str, Any] = {"executionSuccessful": True}
        if self._found > len(results):
            notice = f"The SARIF file holds only {len(results):,} of {self._found:,} problems, errors first."
            invocation["toolExecutionNotifications"] = [{"level": "warning", "message": {"text": notice}}]
        driver = {"name": "buffercheck", "version": VERSION, "rules": list(self._rules.values())}
        head = json.dumps({"tool": {"driver": driver}, "invocations": [invocation]})[:-1]
        listed = ",\n".join(results)
        self._stream.write(f'{{"version": "2.1.0", "runs": [{head}, "results": [\n{listed}\n]}}]}}\n'.encode())
        return notice


def _as_text(text: str) -> str:
    """In a message, "[words](target)" would be a link."""
    return text.replace("](", "] (")


def _uri(file: str) -> str:
    """Code scanning finds a file by its path from the root of the repository, where a pipeline runs."""
    path = Path(file)
    if path.is_absolute() and not path.is_relative_to(Path.cwd()):
        return path.as_uri()
    return quote((path.relative_to(Path.cwd()) if path.is_absolute() else path).as_posix())
