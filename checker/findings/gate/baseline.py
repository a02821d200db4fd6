"""Earlier results, and what has changed since. They wait in a database, so that memory does not grow with them."""

from __future__ import annotations

import marshal
import os
import sqlite3
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from checker.findings.gate.lines import (
    EARLIER_NAMES,
    LAPSED,
    Line,
    StoredRule,
    blockers,
    record_key,
    rule_name,
    waiver_of,
)
from checker.findings.gate.listed import MOST_LISTED, Listed

# A change of a margin that is less than this is the rounding of a unit.
_NOISE = 1e-6


class _Earlier(NamedTuple):
    id: str | None
    revision: str | None
    sha256: str | None
    verdict: str
    source: dict[str, Any]
    blockers: dict[str, tuple[str, bool, float | None]]
    """Each rule's status, whether it had a waiver, and how far it fell short."""
    warnings: list[str]
    gaps: list[str]
    margins: dict[str, float]
    governing_margin: float | None


class Baseline:
    def __init__(self, database: Path) -> None:
        self._database = database
        self._connections: dict[int, sqlite3.Connection] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Baseline, (self._database,)

    @property
    def _connection(self) -> sqlite3.Connection:
        """None may cross a fork."""
        if os.getpid() not in self._connections:
            self._connections[os.getpid()] = sqlite3.connect(self._database)
        return self._connections[os.getpid()]

    def store(self, lines: Iterable[Line]) -> None:
        rows = ((key, line["verdict"] == "pass", _packed(line)) for line in lines if (key := record_key(line)))
        with self._connection as database:
            database.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; CREATE TABLE earlier (key, passed, data);"
                "CREATE TEMP TABLE seen (key PRIMARY KEY) WITHOUT ROWID"
            )
            database.executemany("INSERT INTO earlier VALUES (?, ?, ?)", rows)
            database.execute("CREATE INDEX by_key ON earlier (key)")

    def close(self) -> None:
        self._connection.close()

    def see(self, keys: Iterable[str]) -> None:
        with self._connection as database:
            database.executemany("INSERT OR IGNORE INTO seen VALUES (?)", zip(keys))

    def gone(self) -> Listed:
        """The records that have not been seen; those that did not pass first."""
        unseen = "FROM earlier WHERE key NOT IN seen"
        (count,) = self._connection.execute(f"SELECT count(DISTINCT key) {unseen}").fetchone()
        query = f"SELECT data, min(passed) {unseen} GROUP BY key ORDER BY 2, rowid LIMIT {MOST_LISTED}"
        found = (_Earlier(*marshal.loads(data)) for data, _ in self._connection.execute(query))
        named = [{"id": e.id, "revision": e.revision, "verdict": e.verdict, "source": e.source} for e in found]
        return Listed(count, [{key: item for key, item in each.items() if item or key == "id"} for each in named])

    def apply(self, line: dict[str, Any], only_new: bool, no_worse: bool) -> None:
        """Add the `change` to a result that has its waivers, and mark the rules that are let through or stop it."""
        change = line["change"] = self._change(line)

        def marked(rule: StoredRule) -> StoredRule:
            name = rule_name(rule)
            if no_worse and name in change["worse"]:
                return {**rule, "worse": True}
            # Where a waiver has set a date or a margin, a baseline does not outlast it.
            is_old = name not in change["new"] and rule.keys().isdisjoint(("waiver", *LAPSED))
            return {**rule, "let_through": True} if only_new and is_old else rule

        if line["verdict"] != "pass":
            line["rules"] = [marked(rule) if "blocks" in rule else rule for rule in line["rules"]]

    def _change(self, line: Line) -> dict[str, Any]:
        """If several earlier records could be this one, a failure is old only if all of them had it."""
        rows = self._connection.execute("SELECT data FROM earlier WHERE key = ? ORDER BY rowid", (record_key(line),))
        found = [_Earlier(*marshal.loads(data)) for (data,) in rows]
        found = [each for each in found if each.sha256 == line["record_sha256"]] or found
        found = [each for each in found if each.revision == line.get("revision")] or found
        found = found or [_Earlier(None, None, None, "", {}, {}, [], [], {}, None)]
        standing, last, now = {rule_name(rule): rule for rule in blockers(line)}, found[-1], _margins(line)
        for name in EARLIER_NAMES.keys() & standing.keys():
            for each in found:
                for was in each.blockers.keys() & EARLIER_NAMES[name]:
                    each.blockers[name] = each.blockers.pop(was)
        met = (rule for rule in line["rules"] if rule["status"] in ("pass", "not_applicable"))
        mended = set(map(rule_name, met)) if last.blockers else set()
        before = dict(last.margins)
        if line.get("governing") and last.governing_margin is not None:
            # Brief results lack most margins. None that could govern was less than this one.
            before.setdefault(rule_name(line["governing"]), last.governing_margin)
        return {
            "was": last.verdict or None,
            "new": [name for name, rule in standing.items() if not all(_is_old(rule, each) for each in found)],
            "worse": [name for name, rule in standing.items() if any(_has_grown(rule, each) for each in found)],
            "mended": [name for name in last.blockers if name in mended],
            "lost": [name for name in last.blockers if name not in mended and name not in standing],
            "shrunk": [
                {"rule": name, "was": was, "now": now[name]}
                for name, was in before.items()
                if now.get(name, was) < was - _NOISE
            ],
            "new_warnings": [name for name in _warnings(line) if name not in last.warnings],
            "new_gaps": any(gap not in each.gaps for gap in line["gaps"] for each in found),
        }


def _is_old(rule: StoredRule, earlier: _Earlier) -> bool:
    status, had_waiver, _ = earlier.blockers.get(rule_name(rule), (None, False, None))
    # What had a waiver is new once that has gone.
    return bool(status == rule["status"] and (not had_waiver or "waiver" in rule))


def _has_grown(rule: StoredRule, earlier: _Earlier) -> bool:
    """A waiver that is new, or has a least margin, has approved the failure as it stands."""
    _, had_waiver, was = earlier.blockers.get(rule_name(rule), (None, False, None))
    if "waiver" in rule and (not had_waiver or "least_margin" in rule["waiver"]):
        return False
    return was is not None and (_shortfall(rule) or 0.0) > was + _NOISE


def _shortfall(rule: StoredRule) -> float | None:
    """Against a limit of zero there is no margin, and the value itself counts."""
    return -rule["margin"] if "margin" in rule else abs(rule["value"]) if "value" in rule and "limit" in rule else None


def _packed(line: Line) -> bytes:
    stood = {rule_name(r): (r["status"], waiver_of(r) is not None, _shortfall(r)) for r in blockers(line)}
    names = line["id"], line.get("revision"), line.get("record_sha256"), line["verdict"], line["source"]
    margins = _margins(line), (line.get("governing") or {}).get("margin")
    return marshal.dumps((*names, stood, _warnings(line), line.get("gaps", []), *margins))


def _warnings(line: Line) -> list[str]:
    return [rule_name(rule) for rule in line.get("rules", ()) if rule["status"] == "warn"]


def _margins(line: Line) -> dict[str, float]:
    """A brief pass has only its governing one."""
    rules = line.get("rules") or [line.get("governing") or {}]
    return {rule_name(rule): rule["margin"] for rule in rules if rule.get("margin") is not None}
