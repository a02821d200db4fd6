"""Earlier results, and what has changed since."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from sys import intern
from typing import Any, NamedTuple

from checker.findings.gate.lines import Line, blockers, rule_name

# A change of a margin that is less than this is the rounding of a unit.
_NOISE = 1e-6


class _Earlier(NamedTuple):
    revision: str | None
    sha256: str | None
    verdict: str
    blockers: dict[str, tuple[str, bool]]
    """Each rule's status, and whether it was waived."""
    names: tuple[str, ...]
    margins: tuple[float, ...]


def record_key(line: Line) -> str | None:
    """A record is known by its id, or without one by its values."""
    return line["id"] or line.get("record_sha256")


class Baseline:
    def __init__(self, lines: Iterable[Line]) -> None:
        self.records: dict[str | None, list[_Earlier]] = defaultdict(list)
        shared: dict[tuple[str, ...], tuple[str, ...]] = {}
        for line in lines:
            margins = _margins(line)
            names = shared.setdefault(tuple(margins), tuple(margins))
            stood = {intern(rule_name(rule)): (rule["status"], "waiver" in rule) for rule in blockers(line)}
            revision, sha256 = line.get("revision"), line.get("record_sha256")
            earlier = _Earlier(revision, sha256, line["verdict"], stood, names, tuple(margins.values()))
            self.records[record_key(line)].append(earlier)
        self.records.pop(None, None)

    def change(self, line: Line) -> dict[str, Any]:
        """If several earlier records could be this one, a failure is old only if all of them had it."""
        found = self.records.get(record_key(line), [])
        found = [each for each in found if each.sha256 == line["record_sha256"]] or found
        found = [each for each in found if each.revision == line.get("revision")] or found
        standing = {rule_name(rule): rule for rule in blockers(line)}
        if not found:
            return {"was": None, "new": list(standing), "mended": [], "shrunk": []}

        def is_old(name: str, earlier: _Earlier) -> bool:
            status, waived = earlier.blockers.get(name, (None, False))
            # What got through only by a waiver is new once that has gone.
            return status == standing[name]["status"] and (not waived or "waiver" in standing[name])

        last, now = found[-1], _margins(line)
        met = {rule_name(rule) for rule in line["rules"] if rule["status"] in ("pass", "not_applicable")}
        return {
            "was": last.verdict,
            "new": [name for name in standing if not all(is_old(name, earlier) for earlier in found)],
            "mended": [name for name in last.blockers if name in met],
            "shrunk": [
                {"rule": name, "was": was, "now": now[name]}
                for name, was in zip(last.names, last.margins, strict=True)
                if now.get(name, was) < was - _NOISE
            ],
        }


def _margins(line: Line) -> dict[str, float]:
    return {rule_name(rule): rule["margin"] for rule in line.get("rules", ()) if "margin" in rule}
