"""SARIF 2.1.0: the problems that no waiver covers, each at its record."""

from __future__ import annotations

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple
from urllib.parse import quote

from checker.findings.gate.lines import Line, rule_name, stops
from checker.findings.gate.runs import RunRecord
from checker.units import UnitSystem
from checker.writers.ci.json_lines import encode
from checker.writers.line_wording import clause_of, finding, place, problem_text, record_name

MOST_RESULTS = 25_000
"""GitHub refuses a run with more."""
MOST_KEPT = 5_000
"""And keeps only so many."""

_STOPS, _LET_THROUGH, _WARNS = _RANKS = range(3)


class Alert(NamedTuple):
    rank: int
    rule: str
    title: str
    fingerprint: str
    result: bytes
    """Without its fingerprints."""


def has_alerts(line: Line) -> bool:
    return line["verdict"] != "pass" or any(rule["status"] == "warn" for rule in line.get("rules", ()))


def alerts(lines: Sequence[Line], units: UnitSystem, compared: bool) -> list[Alert]:
    """`compared` is whether the run has a baseline."""
    uris = {file: _uri(file) for file in {line["source"]["file"] for line in lines}}
    return [alert for line in lines for alert in _alerts(line, uris[line["source"]["file"]], units, compared)]


def _alerts(line: Line, uri: str, units: UnitSystem, compared: bool) -> Iterator[Alert]:
    change = line.get("change")
    if line["verdict"] == "invalid":
        text = " ".join(map(problem_text, line["problems"]))
        yield _alert(line, uri, _STOPS, "invalid-record", "The record cannot be read", text, "new" * compared)
    if line.get("gaps"):
        state = change and ("new" if change["new_gaps"] else "unchanged")
        rank = _STOPS if line["blocking"] else _LET_THROUGH
        yield _alert(line, uri, rank, "nothing-judged", "The record cannot be judged", " ".join(line["gaps"]), state)
    for rule in line.get("rules", ()):
        if ("blocks" in rule or rule["status"] == "warn") and ("waiver" not in rule or stops(rule)):
            name, text = rule_name(rule), f"{rule['title']} ({clause_of(rule)}). {finding(rule, units)}"
            rank = _STOPS if stops(rule) else _LET_THROUGH if "blocks" in rule else _WARNS
            yield _alert(line, uri, rank, name, rule["title"], text, change and _state(name, change))


def _state(name: str, change: Line) -> str:
    if name in change["new"] or name in change["new_warnings"]:
        return "new"
    return "updated" if name in change["worse"] else "unchanged"


def _alert(line: Line, uri: str, rank: int, rule: str, title: str, text: str, state: str | None) -> Alert:
    source, record = line["source"], record_name(line)
    where, region = place(source), {"startLine": source.get("line", source.get("row", 1))}
    location = {"artifactLocation": {"uri": uri}, "region": region}
    result = {
        "ruleId": rule,
        "level": "warning" if rank == _WARNS else "error",
        "message": {"text": _as_text(f"{record} ({where}): {text}")},
        "locations": [{"physicalLocation": location}],
        **({"baselineState": state} if state else {}),
    }
    identity = json.dumps([source["file"], record if line["id"] else where, rule])
    return Alert(rank, rule, title, hashlib.sha256(identity.encode()).hexdigest(), encode(result))


class Sarif:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream, self._found = stream, 0
        self._alerts: list[list[Alert]] = [[] for _ in _RANKS]

    def add(self, alerts: Iterable[Alert]) -> None:
        for alert in alerts:
            self._found += 1
            if len(self._alerts[alert.rank]) < MOST_RESULTS:
                self._alerts[alert.rank].append(alert)

    def finish(self, run: RunRecord) -> list[str]:
        """Returns notices."""
        kept, notices = [alert for alerts in self._alerts for alert in alerts][:MOST_RESULTS], []
        if self._found > len(kept):
            notices.append(f"The SARIF file holds only {len(kept):,} of {self._found:,} problems, errors first.")
        if len(kept) > MOST_KEPT:
            notices.append(f"GitHub keeps only {MOST_KEPT:,} of the {len(kept):,} results in the SARIF file.")
        rules = {alert.rule: {"id": alert.rule, "shortDescription": {"text": alert.title}} for alert in kept}
        head = {
            "tool": {
                "driver": {"name": "buffercheck", "version": run["buffercheck_version"], "rules": [*rules.values()]}
            }
        }
        self._stream.write(b'{"version":"2.1.0","runs":[%b,"results":[' % encode(head | _about(run, notices))[:-1])
        met: Counter[str] = Counter()
        for number, (*_, fingerprint, result) in enumerate(kept):
            # GitHub matches on the first of the two alone, and would hash the row, which changes with any of its cells.
            met[fingerprint] += 1
            prints = {"primaryLocationLineHash": f"{fingerprint[:16]}:{met[fingerprint]}", "record/v1": fingerprint}
            self._stream.write(b'%b\n%b,"partialFingerprints":%b}' % (b"," * (number > 0), result[:-1], encode(prints)))
        self._stream.write(b"\n]}]}\n")
        return notices


def _about(run: RunRecord, notices: list[str]) -> dict[str, Any]:
    left_out = [each["reason"] for each in run["left_out"]["listed"]]
    told = [{"level": "warning", "message": {"text": _as_text(text)}} for text in notices]
    told += ({"level": "note", "message": {"text": _as_text(text)}} for text in (*run["notices"], *left_out))
    invocation = {"executionSuccessful": True, "startTimeUtc": run["started"], "exitCode": run["exit_status"]}
    hashes = {_uri(each["file"]): each["sha256"] for each in run["inputs"]}
    return {
        "invocations": [invocation | ({"toolExecutionNotifications": told} if told else {})],
        "artifacts": [{"location": {"uri": uri}, "hashes": {"sha-256": sha256}} for uri, sha256 in hashes.items()],
        "properties": {"run": run},
    }


def _as_text(text: str) -> str:
    """In a message, "[words](target)" would be a link."""
    return text.replace("](", "] (")


def _uri(file: str) -> str:
    """Code scanning finds a file by its path from the root of the repository, where a pipeline runs."""
    path = Path(file)
    if path.is_absolute() and not path.is_relative_to(Path.cwd()):
        return path.as_uri()
    return quote((path.relative_to(Path.cwd()) if path.is_absolute() else path).as_posix())
