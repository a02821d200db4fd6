"""The last section: notes, and where the figures come from."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from checker.findings.calculation.sheet import Sheet
from checker.findings.calculation.terms import is_empirical
from checker.writers.documents.certificate.prose import Prose, capitalised, runs
from checker.writers.documents.certificate.summary import Row


def closing(sheets: Sequence[Sheet], rows: Sequence[Row], prose: Prose, *, brief: bool) -> dict[str, Any]:
    """The notes and the sources, each once, with their rules' numbers. If `brief`, only a clause's source is named."""
    w, worked = prose.words, [row for row in rows if not row.line.examined]
    notes, sources = dict[str, list[int]](), dict[str, dict[str, list[int]]]()
    for row in worked:
        rule = row.line.bound.rule
        if rule.note and (row.line.rule.clause or row.line.rule.status != "pass"):
            notes.setdefault(prose.text(rule.note), []).append(row.number)
        reference = "" if brief and not row.line.rule.clause else prose.text(rule.reference or "").rstrip(".")
        sources.setdefault(rule.source, {}).setdefault(reference, []).append(row.number)
    terms = [*(q.formula for s in sheets for q in s.quantities), *(t for row in worked for t in row.line.sides or ())]
    general = [
        *(capitalised(prose.text(note)) for note in prose.result.notes),
        *[w("bare_numbers")] * any(map(is_empirical, terms)),
    ]
    general += [w("modelled")] * any(q.origin == "modelled" for sheet in sheets for q in sheet.quantities)
    return {
        "notes": [*general, *(w("of_rules", rules=runs(numbers), text=text) for text, numbers in notes.items())],
        "sources": [
            (
                w(f"source_{source}"),
                [
                    w("source", rules=runs(n), text=text) if text else w("unsourced", rules=runs(n))
                    for text, n in found.items()
                ],
            )
            for source, found in sorted(sources.items())
        ],
    }
