"""The words that every report uses for the same thing."""

from __future__ import annotations

from checker.engine.packs.pack import Rule, for_type
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.findings.formula_text import SIGNS
from checker.units import Kind, UnitSystem, show, show_pair

SOURCES = {
    "primary": "read in the text of the standard or paper",
    "secondary": "known second-hand",
    "unverified": "not checked against a source",
}
BASES = {"clause": "a clause of the standard", "derived": "derived", "practice": "design practice"}


def identity(result: Result) -> str:
    values = result.design.values
    number = numbered(result.id, values.get("revision"))
    return ", ".join(filter(None, (number, values.get("title")))) or "Unnamed design"


def numbered(record: str | None, revision: str | None) -> str:
    return " ".join(filter(None, (record, revision and f"rev. {revision}")))


def of_part(part: str | None, name: str) -> str:
    """A rule's name, with the part that it judges."""
    return f"{part}:{name}" if part else name


def provided_and_required(rule: RuleResult, system: UnitSystem = "si") -> tuple[str, str]:
    return sides(rule.status, rule.value, rule.comparison, rule.limit, rule.kind, system)


def sides(
    status: str, value: float | None, comparison: str | None, limit: float | None, kind: Kind | None, system: UnitSystem
) -> tuple[str, str]:
    """The two sides in one unit, with the comparison before the limit. A side that is not known is "?"."""
    if status == "not_applicable":
        return "", ""
    if kind is None or comparison is None:
        return {"pass": "yes", "fail": "no", "warn": "no"}.get(status, "?"), "yes"
    if value is None or limit is None:
        provided, required = ("?" if side is None else show(side, kind, system) for side in (value, limit))
    else:
        provided, required = show_pair(value, limit, kind, system)
    return provided, f"{SIGNS[comparison]} {required}"


def clauses(rule: Rule) -> str:
    """Those of all its types."""
    return "; ".join(dict.fromkeys(filter(None, (for_type(rule.clause, name) for name in rule.types))))


def role(rule: Rule) -> str:
    return f"optional {rule.severity}" if rule.optional else rule.severity
