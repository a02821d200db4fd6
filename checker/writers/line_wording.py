"""The words that the gate's outputs and the audit use for a stored result."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker.errors import Problem, quoted
from checker.findings.gate.lines import Line, StoredRule
from checker.units import UnitSystem, kind_of_unit, show_margin
from checker.writers.wording import numbered, sides


def record_name(line: Line) -> str:
    return numbered(line["id"], line.get("revision")) or "(no id)"


def counted(counts: Mapping[str, int]) -> str:
    """
    >>> counted({"pass": 1, "fail": 0})
    '1 record: 1 pass, 0 fail'
    """
    total = sum(counts.values())
    return f"{total} record{'s' * (total != 1)}: {', '.join(f'{count} {name}' for name, count in counts.items())}"


def place(source: Mapping[str, Any]) -> str:
    """
    >>> place({"file": "parts.xlsx", "sheet": "Oil", "row": 14})
    'parts.xlsx, sheet "Oil", row 14'
    """
    within = next((f"{part} {source[part]}" for part in ("row", "item", "line") if part in source), None)
    sheet = f"sheet {quoted(source['sheet'])}" if "sheet" in source else None
    return ", ".join(filter(None, (source["file"], sheet, within)))


def where(line: Line) -> str:
    return f"{record_name(line)} ({place(line['source'])})" if line["id"] else place(line["source"])


def problem_text(problem: Mapping[str, str]) -> str:
    return str(Problem(**{key: problem[key] for key in ("message", "field", "key", "file", "place") if key in problem}))


def stored_sides(rule: StoredRule, units: UnitSystem) -> tuple[str, str]:
    """Provided and required."""
    try:
        kind = kind_of_unit(rule["unit"]) if "unit" in rule else None
    except ValueError:
        return f"{rule.get('value', '?')} {rule['unit']}", f"{rule.get('comparison', '')} {rule.get('limit', '?')}"
    return sides(rule["status"], rule.get("value"), rule.get("comparison"), rule.get("limit"), kind, units)


def finding(rule: StoredRule, units: UnitSystem) -> str:
    """How a rule came out, in a sentence or two."""
    if not (text := rule.get("message", "")):
        provided, required = stored_sides(rule, units)
        margin = f", margin {show_margin(rule['margin'])}" if "margin" in rule else ""
        text = f"Provided {provided}, required {required}{margin}."
    if "worse" in rule:
        return f"{text} It has grown worse since the baseline."
    if waiver := rule.get("waiver"):
        return f"{text} Waived by {waiver['approver']} until {waiver['expires']}: {waiver['reason']}"
    if waiver := rule.get("expired_waiver"):
        return f"{text} Its waiver expired on {waiver['expires']}."
    if waiver := rule.get("exceeded_waiver"):
        return f"{text} Its waiver holds only down to a margin of {show_margin(waiver.get('least_margin'))}."
    return f"{text} The baseline lets it through." if "let_through" in rule else text


def clause_of(rule: StoredRule) -> str:
    return str(rule["clause"] or {"clause": "unnumbered"}.get(rule["basis"], rule["basis"]))
