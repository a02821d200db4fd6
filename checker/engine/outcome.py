"""One rule against one design: its status, its margin, and what it does to the verdict."""

from __future__ import annotations

import math
from typing import Any, Literal, NamedTuple

from checker.engine.formula.operations import COMPARISONS, TOLERANCE
from checker.engine.packs.binding import BoundRule
from checker.engine.packs.pack import Rule
from checker.records import Facts
from checker.records.many import Many, beyond
from checker.records.unknown import Unknown

Status = Literal["pass", "fail", "warn", "missing", "undeclared", "error", "not_applicable"]
Verdict = Literal["pass", "fail", "incomplete"]
Block = Literal["fail", "incomplete"]

UNMET: dict[str, Status] = {"requirement": "fail", "warning": "warn", "scope": "error"}


class Outcome(NamedTuple):
    status: Status
    value: float | None = None
    limit: float | None = None
    unknown: Unknown | None = None


_NOT_APPLICABLE = Outcome("not_applicable")


def outcome_of(bound: BoundRule, facts: Facts) -> Outcome:
    """A rule that can neither be judged nor block has not run, and leaves no trace in the facts."""
    known, rule = len(facts), bound.rule
    met: bool | Unknown = True
    for condition in bound.conditions:
        if (holds := condition.evaluate(facts)) is False:
            return _NOT_APPLICABLE
        if holds is not True:
            met = holds if met is True else met & holds
    value = limit = None
    if met is True and (comparison := bound.comparison):
        value, limit = comparison.value.evaluate(facts), comparison.limit.evaluate(facts)
        if comparison.resolution and _within(value - limit, comparison.resolution):
            value = limit
        met = COMPARISONS[comparison.sign](value, limit)
    elif met is True:
        met = bound.check.evaluate(facts)
    if rule.only_if_unmet and met is not False:
        facts.forget(known)
        return _NOT_APPLICABLE
    if not isinstance(met, Unknown):
        return Outcome("pass" if met else UNMET[rule.severity], value, limit)
    status: Status = (
        "error" if met.error else "undeclared" if rule.optional or rule.severity == "warning" else "missing"
    )
    if status == "undeclared" and bound.needed and bound.needed.evaluate(facts) is True:
        status = "missing"
    if not blocks(rule, status, strict=False):
        facts.forget(known)
    return Outcome(status, _known(value), _known(limit), met)


def _within(difference: float | Unknown, resolution: float) -> bool:
    return not isinstance(difference, Unknown) and abs(difference) < resolution * (1 - 1e-6)


def _known(side: Any) -> Any:
    return side if side.__class__ is Many or (isinstance(side, int | float) and math.isfinite(side)) else None


def blocks(rule: Rule, status: Status, strict: bool) -> Block | None:
    """The verdict that a status forces, if any. Under `strict` a warning blocks as any rule does."""
    if status == "fail" or (strict and status == "warn"):
        return "fail"
    if status in ("missing", "error", "undeclared") and (
        strict or (status != "undeclared" and rule.severity != "warning")
    ):
        return "incomplete"
    return None


def margin(value: float, sign: str, limit: float, met: bool) -> float | None:
    """The distance to the limit as a share of it. The comparison has decided, and the sign follows it.

    >>> margin(0.14, ">=", 0.125, True), margin(1.5, "<", 1.5, False), margin(3.0, ">", 0.0, True)
    (0.12, -1e-09, None)
    """
    if limit == 0 or sign == "!=":
        return None
    share = (value - limit) / abs(limit)
    share = round(share if sign[0] == ">" else -share if sign[0] == "<" else -abs(share), 12)
    if _known(share) is None:
        return None
    bounded: float = beyond(share, TOLERANCE, 0.0) if met else beyond(share, -TOLERANCE, -TOLERANCE)
    return bounded
