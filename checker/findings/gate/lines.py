"""Questions about a line that a gate stores: a result as plain data, or a refusal. `line.schema.json` has its form."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

Line = Mapping[str, Any]
StoredRule = Mapping[str, Any]

VERDICTS = ("pass", "fail", "incomplete", "invalid")


def rule_name(rule: StoredRule) -> str:
    return f"{rule['pack']}/{rule['id']}"


def blockers(line: Line) -> list[StoredRule]:
    """The rules that keep the design from passing, waived or not; failures first."""
    return sorted((rule for rule in line.get("rules", ()) if "blocks" in rule), key=lambda r: r["blocks"] != "fail")


def applied_packs(line: Line) -> set[str]:
    return {rule["pack"] for rule in line.get("rules", ()) if rule["status"] != "not_applicable"}


def is_waived(line: Line) -> bool:
    """Whether it fails, and every failure has a waiver in force."""
    return line["verdict"] == "fail" and all("waiver" in rule for rule in blockers(line) if rule["blocks"] == "fail")


def stops_as(line: Line, only_new: bool = False) -> str | None:
    """The verdict with which this record stops a gate, if it does."""
    if line["verdict"] == "invalid":
        return "invalid"
    change = line.get("change") if only_new else None
    standing = [r for r in blockers(line) if "waiver" not in r and (not change or rule_name(r) in change["new"])]
    if standing:
        return str(standing[0]["blocks"])
    return "incomplete" if line.get("gaps") and not (change and change["was"] == "incomplete") else None
