"""The words that every report uses for the same thing."""

from __future__ import annotations

from checker.engine.pack import Rule, for_type
from checker.engine.result import Result, RuleResult
from checker.engine.working import SIGNS
from checker.units import UnitSystem, show, show_pair

SOURCES = {
    "primary": "read in the text of the standard or paper",
    "secondary": "known second-hand",
    "unverified": "not checked against a source",
}
BASES = {"clause": "a clause of the standard", "derived": "derived", "practice": "design practice"}


def identity(result: Result) -> str:
    values = result.design.values
    number = " ".join(filter(None, (result.id, values.get("revision") and f"rev. {values['revision']}")))
    return ", ".join(filter(None, (number, values.get("title")))) or "Unnamed design"


def provided_and_required(rule: RuleResult, system: UnitSystem = "si") -> tuple[str, str]:
    """The two sides in one unit, with the comparison before the limit. A side that is not known is "?"."""
    if rule.status == "not_applicable":
        return "", ""
    if rule.kind is None or rule.comparison is None:
        return {"pass": "yes"}.get(
            rule.status, "?" if rule.status in ("missing", "undeclared", "error") else "no"
        ), "yes"
    if rule.value is None or rule.limit is None:
        value, limit = ("?" if side is None else show(side, rule.kind, system) for side in (rule.value, rule.limit))
    else:
        value, limit = show_pair(rule.value, rule.limit, rule.kind, system)
    return value, f"{SIGNS[rule.comparison]} {limit}"


def clauses(rule: Rule) -> str:
    """Those of all its types."""
    return "; ".join(dict.fromkeys(filter(None, (for_type(rule.clause, name) for name in rule.types))))


def role(rule: Rule) -> str:
    return f"optional {rule.severity}" if rule.optional else rule.severity
