"""What an audit report says of a gate's stored results. Lists are capped, and the rest is counted."""

from __future__ import annotations

import math
from bisect import insort
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, Generic, TypeVar

from checker.findings.gate.lines import Line, StoredRule, applied_packs, is_waived

AUDIT_FORMAT_VERSION = 1

MARGIN_STEP = 0.05
MARGIN_STEPS = range(-10, 20)
"""The first and the last also hold all that lie beyond them."""

_T = TypeVar("_T")
_UNJUDGED = ("missing", "error", "undeclared")


@dataclass
class Least(Generic[_T]):
    """The items with the least ranks, in their order; the earlier of two equal ones first."""

    most: int
    count: int = 0
    _kept: list[tuple[float, int, _T]] = field(default_factory=list)

    def add(self, item: _T, rank: float = 0.0) -> None:
        self.count += 1
        if len(self._kept) < self.most or rank < self._kept[-1][0]:
            insort(self._kept, (rank, self.count, item))
            del self._kept[self.most :]

    @property
    def items(self) -> list[_T]:
        return [item for *_, item in self._kept]

    @property
    def more(self) -> int:
        return self.count - len(self._kept)


RULE_KEY = ("pack", "id", "clause", "basis", "title")
RuleKey = tuple[Any, ...]
"""What a stored rule has under those keys."""
_rule_key = itemgetter(*RULE_KEY)


@dataclass
class Unmet:
    records: int = 0
    waived: int = 0
    least_margin: float | None = None


class Audit:
    def __init__(self) -> None:
        self.verdicts: Counter[str] = Counter()
        self.by_type: dict[str, Counter[str]] = defaultdict(Counter)
        self.files: Counter[str] = Counter()
        self.dates: set[str] = set()
        self.releases: set[str] = set()
        self.packs: dict[tuple[str, str], dict[str, Any]] = {}
        """By id and hash, each as it is stored, with the number of `records` to which a rule of it applied."""
        self.not_covered: dict[tuple[str, str | None, str], None] = {}
        self.failures: dict[RuleKey, Unmet] = defaultdict(Unmet)
        self.warnings: Counter[RuleKey] = Counter()
        self.unjudged: Counter[tuple[RuleKey, str]] = Counter()
        self.gaps: Counter[str] = Counter()
        self.defaults: Counter[tuple[str, str]] = Counter()
        self.margins: Counter[int] = Counter()
        """The governing ones of the records that pass or fail, by step."""
        self.blocking = self.waived = self.strict = 0
        self.failing: Least[Line] = Least(25)
        self.incomplete: Least[Line] = Least(15)
        self.invalid: Least[Line] = Least(25)
        self.closest: Least[Line] = Least(15)
        self.waivers: Least[tuple[Line, StoredRule]] = Least(30)

    def add(self, line: Line) -> None:
        verdict = line["verdict"]
        self.verdicts[verdict] += 1
        self.files[line["source"]["file"]] += 1
        self.dates.add(line["checked_on"])
        self.blocking += line["blocking"]
        if verdict == "invalid":
            self.invalid.add(line)
            return
        self.by_type[line["type"]][verdict] += 1
        self.releases.add(line.get("buffercheck_version", "?"))
        self.strict += line["strict"]
        self.waived += is_waived(line)
        for gap in line.get("gaps", ()):
            self.gaps[gap] += 1
        for name, value in line["defaults"].items():
            self.defaults[name, str(value).lower() if isinstance(value, bool) else str(value)] += 1
        self._add_packs(line)
        for rule in line["rules"]:
            if rule["status"] not in ("pass", "not_applicable"):
                self._add_rule(line, rule)
        margin = (line.get("governing") or {}).get("margin")
        if verdict == "incomplete":
            self.incomplete.add(line)
        elif margin is not None:
            self.margins[min(max(math.floor(round(margin / MARGIN_STEP, 9)), MARGIN_STEPS[0]), MARGIN_STEPS[-1])] += 1
            (self.closest if verdict == "pass" else self.failing).add(line, margin)
        elif verdict == "fail":
            self.failing.add(line, -math.inf)

    def _add_packs(self, line: Line) -> None:
        applied = applied_packs(line)
        for pack in line["packs"]:
            key = pack["id"], pack["sha256"]
            if key not in self.packs:
                self.packs[key] = {**pack, "records": 0}
            if pack["id"] in applied:
                self.packs[key]["records"] += 1
                for entry in pack["not_covered"]:
                    self.not_covered[pack["id"], entry.get("clause"), entry.get("title", "")] = None

    def _add_rule(self, line: Line, rule: StoredRule) -> None:
        key = _rule_key(rule)
        if rule["status"] in _UNJUDGED:
            self.unjudged[key, rule["status"]] += 1
        elif "blocks" not in rule:
            self.warnings[key] += 1
        else:
            unmet = self.failures[key]
            unmet.records += 1
            unmet.waived += "waiver" in rule
            if "margin" in rule:
                unmet.least_margin = min(rule["margin"], unmet.least_margin or 0.0)
            if "waiver" in rule or "expired_waiver" in rule:
                self.waivers.add((line, rule), "waiver" in rule)
