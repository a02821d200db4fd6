"""What `compare` found: one design under several standards, rule by rule."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from checker.engine.formula.operations import TOLERANCE
from checker.engine.outcome import Verdict
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult

COMPARISON_FORMAT_VERSION = 1

Difference = Literal["status", "figures", "presence"]

_ORDER = ("status", "figures", "presence", None)


@dataclass(frozen=True)
class Row:
    """The rules of one id. Those for a part have it in front: `car_buffer:oil-stroke`."""

    id: str
    rules: Mapping[str, RuleResult | None]
    """By standard. None where it has no such rule, or the rule does not apply."""

    @property
    def applied(self) -> list[RuleResult]:
        return [rule for rule in self.rules.values() if rule]

    @cached_property
    def differs(self) -> Difference | None:
        """In the outcome; else in the figures; else in that a standard lacks the rule."""
        first, *others = self.applied
        lacking = len(self.applied) < len(self.rules)
        if any(rule.status != first.status for rule in others) or (lacking and first.blocks):
            return "status"
        if any(not _same_figures(rule, first) for rule in others):
            return "figures"
        return "presence" if lacking else None

    def to_dict(self) -> dict[str, Any]:
        rules = {standard: rule and rule.to_dict() for standard, rule in self.rules.items()}
        return {"id": self.id, "differs": self.differs, "standards": rules}


def _same_figures(one: RuleResult, other: RuleResult) -> bool:
    return one.comparison == other.comparison and all(
        a is b if a is None or b is None else math.isclose(a, b, rel_tol=TOLERANCE)
        for a, b in ((one.value, other.value), (one.limit, other.limit))
    )


@dataclass(frozen=True)
class SideBySide:
    """Public: `results`, `rows`, `verdict` and `to_dict`."""

    results: Mapping[str, Result]
    """By the standard's id."""

    def __bool__(self) -> bool:
        return self.verdict == "pass"

    @property
    def verdict(self) -> Verdict:
        """The worst of them."""
        verdicts = {result.verdict for result in self.results.values()}
        return "fail" if "fail" in verdicts else "incomplete" if "incomplete" in verdicts else "pass"

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        """The rules that differ come first."""
        found: dict[str, dict[str, RuleResult | None]] = {}
        for standard, result in self.results.items():
            for rule in result.rules:
                if rule.status != "not_applicable":
                    # The packs that always run may reuse an id of the standard's.
                    name = rule.id if rule.pack == standard else f"{rule.pack}/{rule.id}"
                    name = f"{rule.part}:{name}" if rule.part else name
                    found.setdefault(name, dict.fromkeys(self.results))[standard] = rule
        rows = (Row(name, rules) for name, rules in found.items())
        return tuple(sorted(rows, key=lambda row: (_ORDER.index(row.differs), not any(r.blocks for r in row.applied))))

    def to_dict(self) -> dict[str, Any]:
        first = next(iter(self.results.values()))
        return {
            "format_version": COMPARISON_FORMAT_VERSION,
            "id": first.id,
            "type": first.type,
            "verdict": self.verdict,
            "verdicts": {standard: result.verdict for standard, result in self.results.items()},
            "rows": [row.to_dict() for row in self.rows],
            "results": {standard: result.to_dict() for standard, result in self.results.items()},
        }
