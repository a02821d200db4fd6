"""Everything that a certificate prints of a result, as plain data. The template adds only fixed words.

A certificate carries this data, and `verify` builds it again. Its keys are therefore part of the stored format.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import Any

from checker.engine.packs.binding import BoundRule
from checker.engine.result import Result, RuleResult
from checker.findings.working import working
from checker.records import Figure, Plot
from checker.records.fields.spec import Spec
from checker.records.lists import Items
from checker.units import UnitSystem, show, show_margin
from checker.writers.documents.plots import lettering
from checker.writers.documents.printing import shortened
from checker.writers.wording import provided_and_required

Waivers = Mapping[str, Mapping[str, str]]
"""By "pack/rule", each with its reason, approver and expires."""

_IDENTITY = ("id", "revision", "title", "manufacturer")
# So that page one keeps its places to sign, and no row is taller than a page.
_LONGEST_NAME, _LONGEST_FOOTER, _LONGEST_CELL = 120, 50, 700
_LEADING_RULES, _MOST_ATTRIBUTES, _MOST_NUMBERS = 7, 60, 24


def certificate_content(result: Result, plots: Iterable[Plot], units: UnitSystem, waivers: Waivers) -> dict[str, Any]:
    values, absorber = result.design.values, result.design.absorber
    pairs = result.worst_first()
    rules = [_rule(result, rule, bound, units, waivers) for rule, bound in pairs]
    blocking = [rule for rule in rules if rule["blocks"]]
    governing = next((n for n, (rule, _) in enumerate(pairs) if rule is result.governing), None)
    leading = sorted((n for n, (r, _) in enumerate(pairs) if _is_notable(r)), key=lambda n: _urgency(pairs[n][0]))
    counts = Counter(rule.status for rule in result.rules)
    return {
        "design": {name: shortened(values.get(name, ""), _LONGEST_NAME) for name in _IDENTITY},
        "footer": shortened(result.id or values.get("title") or absorber.title, _LONGEST_FOOTER),
        "type": absorber.name,
        "type_title": absorber.title,
        "verdict": result.verdict,
        "strict": result.plan.strict,
        "waived": sum(bool(rule["waiver"]) for rule in blocking),
        "blocking": len(blocking),
        "governing": governing,
        "leading": leading[:_LEADING_RULES],
        "more_blocking": max(0, len(blocking) - _LEADING_RULES),
        "counts": {
            "met": counts["pass"],
            "unmet": counts["fail"],
            "warnings": counts["warn"],
            "unjudged": counts["missing"] + counts["error"] + counts["undeclared"],
            "not_applicable": counts["not_applicable"],
        },
        "gaps": list(result.gaps),
        "notes": list(result.notes),
        "inputs": dict(_inputs(result, units)),
        "attributes": _attributes(values.get("attributes", {})),
        "more_attributes": max(0, len(values.get("attributes", ())) - _MOST_ATTRIBUTES),
        "rules": rules,
        "metrics": _figures(result.metrics.values(), units),
        "packs": list(_packs(result, units)),
        "plots": [{"title": p.title, "caption": p.caption, "lettering": lettering(p, units)} for p in plots],
        "record_sha256": result.design.sha256(),
    }


def _is_notable(rule: RuleResult) -> bool:
    return bool(rule.blocks) or rule.status == "warn" or (rule.status == "pass" and rule.severity == "requirement")


def _urgency(rule: RuleResult) -> tuple[bool, bool, bool, float]:
    # Rounded, so that equal margins keep the order of the pack on every machine.
    margin = float("inf") if rule.margin is None else round(rule.margin, 6)
    return rule.blocks != "fail", not rule.blocks, rule.status != "warn", margin


def _rule(result: Result, rule: RuleResult, bound: BoundRule, units: UnitSystem, waivers: Waivers) -> dict[str, Any]:
    provided, required = provided_and_required(rule, units)
    waiver = waivers.get(f"{rule.pack}/{rule.id}") if rule.blocks else None
    return {
        "pack": rule.pack,
        "id": rule.id,
        "clause": rule.clause,
        "title": shortened(rule.title, _LONGEST_CELL),
        "severity": rule.severity,
        "status": rule.status,
        "blocks": rule.blocks,
        "provided": provided,
        "required": required,
        "margin": show_margin(rule.margin),
        "message": rule.message,
        "working": asdict(working(result, bound, units)),
        "note": bound.rule.note,
        "basis": rule.basis,
        "source": rule.source,
        "reference": bound.rule.reference and shortened(bound.rule.reference, _LONGEST_CELL),
        "waiver": waiver and {key: str(waiver[key]) for key in ("reason", "approver", "expires")},
    }


def _inputs(result: Result, units: UnitSystem) -> Iterator[tuple[str, dict[str, Any]]]:
    values = result.design.values
    for name, spec in result.design.absorber.fields.items():
        on_page_one = name in _IDENTITY and len(values.get(name, "")) <= _LONGEST_NAME
        if name in result.defaults:
            yield name, _input(spec, result.defaults[name], units, default=True)
        elif name in values and name != "attributes" and not on_page_one:
            yield name, _input(spec, values[name], units)


def _input(spec: Spec, value: Any, units: UnitSystem, *, default: bool = False) -> dict[str, Any]:
    parts = [
        "; ".join(f"{name} {field.show(item, units)}" for name, field, item in spec.given(part))  # type: ignore[attr-defined]
        for part in (value if isinstance(spec, Items) else ())
    ]
    shown = shortened(spec.show(value, units), _LONGEST_CELL)
    return {
        "description": shortened(spec.description, _LONGEST_CELL),
        "value": shown,
        "default": default,
        "parts": parts,
    }


def _attributes(attributes: Mapping[str, Any]) -> list[list[str]]:
    listed = list(attributes.items())[:_MOST_ATTRIBUTES]
    return [[shortened(name, _LONGEST_NAME), shortened(str(value), _LONGEST_CELL)] for name, value in listed]


def _figures(figures: Iterable[Figure], units: UnitSystem) -> dict[str, dict[str, str]]:
    def shown(figure: Figure) -> str:
        numbers = figure.value if isinstance(figure.value, tuple) else (figure.value,)
        listed = [show(number, figure.kind, units) for number in numbers[:_MOST_NUMBERS]]
        return ", ".join(listed) + ", …" * (len(numbers) > _MOST_NUMBERS)

    return {figure.name: {"description": figure.description, "value": shown(figure)} for figure in figures}


def _packs(result: Result, units: UnitSystem) -> Iterator[dict[str, Any]]:
    shown: dict[str, dict[str, str]] = {}
    for bound in result.plan.packs:
        pack, figures = bound.pack, _figures(result.pack_values(bound), units)
        yield {
            "id": pack.id,
            "title": shortened(pack.title, _LONGEST_NAME),
            "sha256": pack.sha256,
            "installed": pack.installed,
            "chosen": pack.id in result.plan.chosen,
            "judged": bound in result.judged_by,
            "remarks": list(pack.notes),
            # Packs mostly ask for the same drop, which is listed once.
            "metrics": {name: figure for name, figure in figures.items() if shown.get(name) != figure},
            "not_covered": pack.not_covered(result.type),
        }
        shown |= figures
