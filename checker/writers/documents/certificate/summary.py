"""Page one, which stands alone: what was judged, the verdict, the rules, and what the verdict does not cover."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.engine.rule_result import RuleResult
from checker.findings.calculation.sheet import Line, Sheet
from checker.records.fields.numeric import Quantity
from checker.records.fields.tolerance import Toleranced
from checker.units import show_margin
from checker.writers.documents.certificate.prose import Prose, runs
from checker.writers.documents.printing import shortened
from checker.writers.wording import of_part, provided_and_required

Waivers = Mapping[str, Mapping[str, str]]
"""By "pack/rule", or "part:pack/rule", each with its reason, approver and expires."""

NAMES = ("id", "revision", "title", "manufacturer")
LONGEST_NAME = 120
_LONGEST_LIST, _LONGEST_SUBJECT, _MOST_CAUSES = 420, 50, 2


class Row(NamedTuple):
    """A rule that applies."""

    number: int
    line: Line
    group: str
    clause: str
    title: str
    provided: str
    required: str
    margin: str
    outcome: str
    waiver: Mapping[str, str] | None


class Stated(NamedTuple):
    name: str
    value: str
    stored: str = ""
    """Its path in the stored files, if `verify` can hold it to that."""


def waiver_key(rule: RuleResult) -> str:
    return of_part(rule.part, f"{rule.pack}/{rule.id}")


def content(sheets: Sequence[Sheet], listed: Sequence[Row], prose: Prose) -> dict[str, Any]:
    result, w = prose.result, prose.words
    values, kind = result.design.values, w.phrase(result.design.absorber.title)
    limits = _limits(sheets, listed, prose)
    return {
        "result": result,
        "names": {name: shortened(values.get(name, ""), LONGEST_NAME) for name in NAMES},
        "kind": kind,
        "subject": shortened(result.id or values.get("title") or kind, _LONGEST_SUBJECT),
        "duty": _stated(sheets[0], result.design.absorber.physics.duty, prose),
        "parts": list(_parts(sheets, prose)),
        "packs": [(shortened(w.phrase(b.pack.title), LONGEST_NAME), b.pack.installed) for b in result.judged_by],
        "verdict": _verdict(listed, prose),
        "limits": {key: (kept := _abridged(entries), entries[len(kept) :]) for key, entries in limits.items()},
        "record_sha256": result.design.sha256(),
    }


def rows(sheets: Sequence[Sheet], prose: Prose, waivers: Waivers) -> Iterator[Row]:
    w, packs, number = prose.words, {bound.pack.id: bound.pack for bound in prose.result.plan.packs}, 0
    for sheet in sheets:
        group = ""
        for line in sheet.lines:
            rule, pack = line.rule, packs[line.rule.pack]
            if rule.status in ("not_applicable", "undeclared") and not (rule.blocks or line.examined):
                continue
            # Parts leave little room, and design practice says what it is in the place of its clause.
            if not (sheet.part and group and pack.installed and not rule.clause and rule.basis == "practice"):
                title = shortened(w.phrase(pack.title), LONGEST_NAME)
                group = f"{prose.label(sheet.part)} · {title}" if sheet.part else title
            waiver = waivers.get(waiver_key(rule)) if rule.blocks else None
            sides = [w(side) if side in ("yes", "no") else side for side in provided_and_required(rule, prose.units)]
            number += 1
            yield Row(
                number, line, group, prose.clause(rule), prose.text(rule.title), sides[0], sides[1],
                show_margin(rule.margin), _outcome(sheet, line, prose, waived=bool(waiver)), waiver,
            )  # fmt: skip


def _outcome(sheet: Sheet, line: Line, prose: Prose, *, waived: bool) -> str:
    w, design = prose.words, sheet.result.design
    if not line.examined:
        status = w(f"status_{line.rule.status}")
        return w("waived", outcome=status) if waived else status
    number = design.values.get(design.absorber.physics.examination[0])
    return w(f"{line.examined}_by", number=shortened(number, 60)) if isinstance(number, str) else w(line.examined)


def urgency(row: Row) -> tuple[Any, ...]:
    """Which rules page one keeps if it cannot hold all."""
    rule = row.line.rule
    margin = float("inf") if rule.margin is None else round(rule.margin, 6)
    return rule.blocks != "fail", not rule.blocks, rule.status == "pass", rule.severity != "requirement", margin


def _stated(sheet: Sheet, names: Sequence[str], prose: Prose) -> list[Stated]:
    design, found = sheet.result.design, []
    values = {**sheet.result.defaults, **design.values}
    for name in (name for name in names if name in values):
        label = prose.name(name) if name in design.values else prose.words("assumed", what=prose.name(name))
        spec, value = design.absorber.fields[name], values[name]
        text = shortened(prose.value(spec, value), LONGEST_NAME)
        is_plain = text == str(value) or (isinstance(spec, Quantity) and not isinstance(value, Toleranced))
        is_given = ".".join(filter(None, (sheet.part, name))) in prose.result.design.values
        stored = "/".join(filter(None, ("record", sheet.part, name))) if is_plain and is_given else ""
        found.append(Stated(label, text, stored))
    return found


def _parts(sheets: Sequence[Sheet], prose: Prose) -> Iterator[tuple[str, list[Stated]]]:
    """And the type examinations: under each heading, names with their values."""
    for sheet in sheets:
        absorber = sheet.result.design.absorber
        if sheet.part:
            own = [n for n in absorber.physics.duty if f"{sheet.part}.{n}" in prose.result.design.absorber.fields]
            named = _stated(sheet, ("id", "manufacturer", *own), prose)
            yield prose.label(sheet.part), [Stated("", prose.words.phrase(absorber.title)), *named]
        if examination := _stated(sheet, absorber.physics.examination, prose):
            yield prose.words("examination"), examination


def _verdict(listed: Sequence[Row], prose: Prose) -> dict[str, Any]:
    result, w = prose.result, prose.words
    counts = Counter[str](row.line.examined or row.line.rule.status for row in listed)
    counts["unjudged"] = counts["missing"] + counts["error"] + counts["undeclared"] + counts["not_shown"]
    blocking = [row for row in listed if row.line.rule.blocks]
    waived = sum(bool(row.waiver) for row in blocking)
    sentences = [
        w(f"count_{key}", count=counts[key]) for key in ("pass", "shown", "fail", "warn", "unjudged") if counts[key]
    ]
    sentences += [w("count_waived", count=waived, total=len(blocking))] * bool(waived)
    least = (result.governing and result.governing.margin) or 0
    closer = (row.line for row in listed if row.line.rule.margin is not None and 0 <= row.line.rule.margin < least)
    sentences += [w("not_governing")] * any(not line.bound.rule.governs for line in closer)
    sentences += [w("strict")] * result.plan.strict
    sentences += [w("toleranced")] * bool(result.design.tolerances)
    lacking: dict[str, list[int]] = {}
    for row in blocking:
        if row.line.rule.message:
            lacking.setdefault(prose.lack(row.line).rstrip("."), []).append(row.number)
    causes = [w("of_rules", rules=runs(numbers), text=f"{shortened(text, 240)}.") for text, numbers in lacking.items()]
    return {
        "governing": next((row for row in listed if row.line.rule is result.governing), None),
        "counts": " ".join(sentences),
        "gaps": [*map(prose.text, result.gaps), *causes[:_MOST_CAUSES]],
    }


def _limits(sheets: Sequence[Sheet], listed: Sequence[Row], prose: Prose) -> dict[str, list[str]]:
    """What the verdict does not cover, by heading."""
    result, w = prose.result, prose.words
    left = [
        line for sheet in sheets for line in sheet.lines if line.rule.status == "undeclared" and not line.rule.blocks
    ]
    values, fields = result.design.values, result.design.absorber.fields
    uncovered = (entry for pack in result.judged_by for entry in result.not_covered(pack))
    sources = Counter(row.line.rule.source for row in listed if not row.line.examined)
    sourcing = [
        w(f"source_{key}_count", count=sources[key], total=sources.total())
        for key in ("primary", "secondary", "unverified")
        if sources[key]
    ]
    found = {
        "inspection": [prose.cited(line.rule.title, line.rule.clause) for line in left if line.bound.rule.optional],
        "advice": [prose.cited(line.rule.title, line.rule.clause) for line in left if not line.bound.rule.optional],
        "unjudged": [f"{prose.name(n)} ({shortened(prose.value(fields[n], values[n]), 40)})" for n in result.unjudged],
        "uncovered": [prose.cited(entry["title"] or "", entry["clause"]) for entry in uncovered],
        "sourcing": sourcing + [prose.text(note) for pack in result.judged_by for note in pack.pack.notes],
    }
    return {key: list(dict.fromkeys(entries)) for key, entries in found.items() if entries}


def _abridged(entries: Sequence[str]) -> Sequence[str]:
    """As many as page one has room for."""
    if len("".join(entries)) <= 1.3 * _LONGEST_LIST:
        return entries
    kept = sum(len("".join(entries[: n + 1])) <= _LONGEST_LIST for n in range(min(len(entries), _LONGEST_LIST)))
    return entries[: max(1, kept)]
