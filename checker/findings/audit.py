"""What an audit report says of a gate's stored results. Lists are capped, and the rest is counted."""

from __future__ import annotations

import math
from bisect import insort
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, Generic, TypeVar

from checker.findings.gate.lines import Line, StoredRule, StoredRules, is_waived, waiver_of
from checker.findings.gate.runs import Runs

AUDIT_FORMAT_VERSION = 1

MARGIN_STEP = 0.05
MARGIN_STEPS = range(-10, 20)
"""The first and the last also hold all that lie beyond them."""

_T = TypeVar("_T")
_UNJUDGED = ("missing", "error", "undeclared")
_FIRST_STEP, *_, _LAST_STEP = MARGIN_STEPS
_ON_A_STEP = 5e-10
_MOST_PATTERNS = 256
_sha256 = itemgetter("sha256")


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


RULE_KEY = ("pack", "id", "clause", "basis", "title", "part")
RuleKey = tuple[Any, ...]
"""What a stored rule has under those keys."""


def _rule_key(rule: StoredRule) -> RuleKey:
    return tuple(map(rule.get, RULE_KEY))


@dataclass
class Unmet:
    records: int = 0
    waived: int = 0
    least_margin: float | None = None


class Audit:
    """`add` each line as `read_results` gives it, and then `finish`."""

    def __init__(self) -> None:
        self.runs = Runs()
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
        self._patterns: dict[tuple[Any, ...], list[Any]] = {}
        """Lines that agree in all but their figures: the first of them, and how many they are."""

    def add(self, line: Line) -> None:
        verdict = line["verdict"]
        self.runs.add(line)
        self.verdicts[verdict] += 1
        self.files[line["source"]["file"]] += 1
        self.blocking += line["blocking"]
        if "checked_on" in line:
            self.dates.add(line["checked_on"])
        if verdict == "invalid":
            self.invalid.add(line)
            return
        if "rules" in line:
            self._add_pattern(line)
        if verdict == "fail":
            failures = [rule for rule in line.get("rules", ()) if "blocks" in rule and rule["blocks"] == "fail"]
            if failures and "waiver" in failures[0]:
                self.waived += is_waived(line)
            for rule in failures:
                self._add_failure(line, rule)
        margin = (line.get("governing") or {}).get("margin")
        if verdict == "incomplete":
            self.incomplete.add(line)
        elif margin is not None:
            self.margins[math.floor(min(max(margin / MARGIN_STEP + _ON_A_STEP, _FIRST_STEP), _LAST_STEP))] += 1
            (self.closest if verdict == "pass" else self.failing).add(line, margin)
        elif verdict == "fail":
            self.failing.add(line, -math.inf)

    def finish(self) -> None:
        self._count_patterns()
        for run in self.runs.records:
            self.dates.add(run["checked_on"])
            self.releases.add(run["buffercheck_version"])
            # Brief results leave these to the record of their run.
            for pack in run["rule_packs"] if run["options"].get("brief") else ():
                self.packs.setdefault((pack["id"], pack["sha256"]), {"notes": [], **pack, "records": None})
            for default, records in run["defaults"].items() if run["options"].get("brief") else ():
                self.defaults[default.partition(" = ")[::2]] += records

    def _add_failure(self, line: Line, rule: StoredRule) -> None:
        unmet = self.failures[_rule_key(rule)]
        unmet.records += 1
        unmet.waived += "waiver" in rule
        if "margin" in rule:
            unmet.least_margin = min(rule["margin"], unmet.least_margin or 0.0)
        if waiver_of(rule):
            self.waivers.add((line, rule), "waiver" in rule)

    def _add_pattern(self, line: Line) -> None:
        rules: StoredRules = line["rules"]
        packs = line.get("packs", ())
        # A whole result of one absorber has the rules of its packs, in their order. A part's rules come last.
        names = () if packs and not (rules and "part" in rules[-1]) else map(_rule_key, rules)
        about = line.get("type"), line["verdict"], line.get("strict"), line.get("buffercheck_version")
        key = *about, repr(line.get("defaults")), *line.get("gaps", ()), *map(_sha256, packs), *names
        self._patterns.setdefault((key, rules.statuses), [line, 0])[1] += 1
        if len(self._patterns) >= _MOST_PATTERNS:
            self._count_patterns()

    def _count_patterns(self) -> None:
        for line, records in self._patterns.values():
            self.gaps.update(dict.fromkeys(line.get("gaps", ()), records))
            for rule in line["rules"]:
                if rule["status"] in _UNJUDGED:
                    self.unjudged[_rule_key(rule), rule["status"]] += records
                elif rule["status"] == "warn" and "blocks" not in rule:
                    self.warnings[_rule_key(rule)] += records
            if "packs" in line:
                self._count_whole(line, records)
        self._patterns.clear()

    def _count_whole(self, line: Line, records: int) -> None:
        self.by_type[line["type"]][line["verdict"]] += records
        self.releases.add(line.get("buffercheck_version", "?"))
        self.strict += line["strict"] * records
        for name, value in line["defaults"].items():
            self.defaults[name, str(value).lower() if isinstance(value, bool) else str(value)] += records
        applied = {rule["pack"] for rule in line["rules"] if rule["status"] != "not_applicable"}
        for pack in {pack["id"]: pack for pack in line["packs"] if pack["id"] in applied}.values():
            self.packs.setdefault((pack["id"], pack["sha256"]), {**pack, "records": 0})["records"] += records
            for entry in pack["not_covered"]:
                self.not_covered[pack["id"], entry.get("clause"), entry.get("title", "")] = None
