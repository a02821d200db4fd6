"""From the statuses of a plan's rules to a verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.engine.outcome import Block, Status, Verdict, blocks
from checker.engine.packs.binding import BoundPack, BoundRule


class Finding(NamedTuple):
    """A rule that stands in the way of a pass."""

    rule: BoundRule
    status: Status
    blocks: Block


@dataclass(frozen=True, eq=False)
class Conclusion:
    """A verdict and its grounds, without the figures. Designs that agree in all of it share one."""

    verdict: Verdict
    findings: tuple[Finding, ...]
    gaps: tuple[str, ...]
    """Why it cannot pass, where no single rule is the cause."""
    statuses: tuple[Status, ...]
    """Of every rule of the plan, in its order."""
    packs: frozenset[str]
    """Those of which a rule applies."""
    defaults: tuple[str, ...]
    """Those that a rule read, each as "name = value"."""
    unjudged: tuple[str, ...]
    """The stated fields that none read."""


def conclude(
    rules: Sequence[BoundRule],
    chosen: Sequence[BoundPack],
    strict: bool,
    statuses: tuple[Status, ...],
    defaults: tuple[str, ...],
    unjudged: tuple[str, ...],
    gaps_of_parts: tuple[str, ...] = (),
) -> Conclusion:
    """Each of the `chosen` packs must judge something."""
    pairs = list(zip(rules, statuses, strict=True))
    findings = tuple(Finding(b, status, block) for b, status in pairs if (block := blocks(b.rule, status, strict)))
    # A warning or a scope guard cannot fail a design, so its passing shows nothing.
    judged = {b.rule.pack for b, status in pairs if status in ("pass", "fail") and b.rule.severity == "requirement"}
    advised = {b.rule.pack for b, status in pairs if status in ("pass", "warn") and b.rule.severity == "warning"}
    explained = judged | advised | {finding.rule.rule.pack for finding in findings}
    gaps = [_idle(pack) for pack in chosen if pack.pack.id not in explained] + list(gaps_of_parts)
    if not judged and not findings and not gaps:
        gaps = ["No requirement applies to this record, so nothing was checked. State what it must meet."]
    verdict: Verdict = "incomplete" if findings or gaps else "pass"
    if any(finding.blocks == "fail" for finding in findings):
        verdict = "fail"
    applied = frozenset(bound.rule.pack for bound, status in pairs if status != "not_applicable")
    return Conclusion(verdict, findings, tuple(gaps), statuses, applied, defaults, unjudged)


def _idle(pack: BoundPack) -> str:
    condition = f" It applies when {pack.pack.data['when']}." if pack.when else ""
    return f"The pack {pack.pack.id} judged nothing in this record.{condition}"
