"""Questions about a line that a gate stores: a result as plain data, or a refusal. `line.schema.json` has its form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

Line = Mapping[str, Any]
StoredRule = Mapping[str, Any]

VERDICTS = ("pass", "fail", "incomplete", "invalid")
LAPSED = ("expired_waiver", "exceeded_waiver")
"""The keys of a rule whose waiver does not hold."""

EARLIER_NAMES = {
    "lift-practice/keeps-its-shape": ("en81-1/no-permanent-deformation", "en81-20/no-permanent-deformation")
}
"""What stored waivers and baselines may call a rule."""

BRIEF = ("format_version", "id", "revision", "verdict", "governing", "source", "blocking", "change")


class StoredRules(list[StoredRule]):
    """Those of a line that was read back."""

    statuses: tuple[str, ...]


def rule_name(rule: StoredRule) -> str:
    """
    >>> rule_name({"pack": "en81-20", "id": "spring-stroke", "part": "car_buffer"})
    'car_buffer:en81-20/spring-stroke'
    """
    return f"{part}:{rule['pack']}/{rule['id']}" if (part := rule.get("part")) else f"{rule['pack']}/{rule['id']}"


def record_key(line: Line) -> str | None:
    """A record is known by its id, or without one by its values."""
    return line["id"] or line.get("record_sha256")


def blockers(line: Line) -> list[StoredRule]:
    """The rules that keep the design from passing, waived or not; failures first."""
    if line["verdict"] == "pass":
        return []
    return sorted([rule for rule in line.get("rules", ()) if "blocks" in rule], key=lambda r: r["blocks"] != "fail")


def waiver_of(rule: StoredRule) -> Mapping[str, Any] | None:
    """In force or not."""
    terms: Mapping[str, Any] | None = rule.get("waiver") or rule.get(LAPSED[0]) or rule.get(LAPSED[1])
    return terms


def waivers_in_force(line: Line) -> dict[str, Any]:
    """By the names of their rules."""
    return {rule_name(rule): rule["waiver"] for rule in blockers(line) if "waiver" in rule}


def stops(rule: StoredRule) -> bool:
    """Whether it stops the gate."""
    return "blocks" in rule and ("worse" in rule or not ("waiver" in rule or "let_through" in rule))


def is_waived(line: Line) -> bool:
    """Whether it fails, and waivers let every failure through."""
    failures = (rule for rule in line.get("rules", ()) if "blocks" in rule and rule["blocks"] == "fail")
    return line["verdict"] == "fail" and all("waiver" in rule and not stops(rule) for rule in failures)


def is_let_through(line: Line) -> bool:
    """Whether it would stop the gate but for the baseline."""
    return not line["blocking"] and bool(line.get("gaps") or any("let_through" in rule for rule in blockers(line)))


def stops_as(line: Line, only_new: bool = False) -> str | None:
    """The verdict with which this record stops a gate, if it does."""
    if line["verdict"] == "invalid":
        return "invalid"
    if standing := next(filter(stops, blockers(line)), None):
        return str(standing["blocks"])
    return "incomplete" if line.get("gaps") and (not only_new or line["change"]["new_gaps"]) else None


def is_brief(line: Line) -> bool:
    return "packs" not in line and line["verdict"] != "invalid"


def abridged(line: Line, *, warnings: bool = False) -> dict[str, Any]:
    """A pass without its rules, or with its `warnings` alone; any other verdict with the rules that are unmet."""
    if line["verdict"] == "invalid":
        return dict(line)
    short = {key: line[key] for key in BRIEF if key in line}
    if warnings or line["verdict"] != "pass":
        short["type"], short["gaps"] = line["type"], line["gaps"]
        short["rules"] = [rule for rule in line["rules"] if "blocks" in rule or rule["status"] == "warn"]
        if line["id"] is None and "record_sha256" in line:
            short["record_sha256"] = line["record_sha256"]
    return short
