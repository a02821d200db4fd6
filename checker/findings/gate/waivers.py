"""Approved departures. A waiver lets a failure through a gate, and leaves it a failure."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from checker.engine.formula.operations import TOLERANCE
from checker.findings.gate.lines import EARLIER_NAMES, StoredRule
from checker.records.keys import squash


@dataclass(frozen=True)
class Waiver:
    record: str
    rule: str
    """An id in any pack, or pack/id."""
    reason: str
    approver: str
    expires: date
    """The last day on which it holds."""
    revision: str | None = None
    """None for every revision. One that was left blank is of no record."""
    part: str | None = None
    least_margin: float | None = None
    place: str = ""

    def to_dict(self) -> dict[str, Any]:
        terms = {"reason": self.reason, "approver": self.approver, "expires": self.expires.isoformat()}
        return {**terms} if self.least_margin is None else {**terms, "least_margin": self.least_margin}

    @property
    def rule_name(self) -> str:
        return f"{self.part}:{self.rule}" if self.part else self.rule

    def is_for(self, rule: StoredRule) -> bool:
        part = f"{rule['part']}:" if rule.get("part") else ""
        name = f"{rule['pack']}/{rule['id']}"
        names = (form for each in (name, *EARLIER_NAMES.get(name, ())) for form in (each, each.partition("/")[2]))
        return any(squash(self.rule_name) == squash(part + form) for form in names)

    def standing(self, rule: StoredRule, today: date) -> str:
        """The key under which it is stored on a rule. A failure without a margin is not shown to be within one."""
        if self.expires < today:
            return "expired_waiver"
        if self.least_margin is None or ("margin" in rule and rule["margin"] >= self.least_margin - TOLERANCE):
            return "waiver"
        return "exceeded_waiver"


class Waivers:
    def __init__(self, waivers: Sequence[Waiver], today: date) -> None:
        self._today = today
        self.by_record: dict[str, list[Waiver]] = defaultdict(list)
        for waiver in waivers:
            self.by_record[waiver.record].append(waiver)

    def apply(self, line: dict[str, Any]) -> list[Waiver]:
        """Mark the failures of a stored result. Gives the waivers that met a failure, in force or not.

        What could not be judged is never waived: nobody has seen how far it falls short.
        """
        own = [w for w in self.by_record.get(line["id"], ()) if w.revision in (None, line.get("revision"))]
        if not own or line["verdict"] != "fail":
            return []
        found: list[Waiver] = []
        # Records that were judged together share their rules.
        rules = line["rules"] = [dict(rule) for rule in line["rules"]]
        for rule in rules:
            if rule.get("blocks") == "fail" and (met := [waiver for waiver in own if waiver.is_for(rule)]):
                best = max(met, key=lambda waiver: (waiver.standing(rule, self._today) == "waiver", waiver.expires))
                rule[best.standing(rule, self._today)] = best.to_dict()
                found += met
        return found
