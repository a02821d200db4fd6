"""The pages of the calculation: the quantities, a line for each rule, and the rules that do not apply."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, cast

from markupsafe import Markup

from checker.findings.calculation.sheet import Sheet
from checker.findings.calculation.terms import Quantity, Reason
from checker.findings.formula_text import SIGNS
from checker.records import Figure
from checker.records.fields.tolerance import Toleranced
from checker.units import Kind, show, show_margin
from checker.writers.documents.certificate.mathematics import Mathematics, amount, measure
from checker.writers.documents.certificate.prose import LONGEST_TEXT, Prose
from checker.writers.documents.certificate.summary import LONGEST_NAME, NAMES, Row
from checker.writers.documents.printing import shortened
from checker.writers.documents.words import escaped

_MOST_ATTRIBUTES, _LONGEST_LIST = 60, 6000
_EQUALS = Markup(" =\xa0")


class Entry(NamedTuple):
    """Of the table of symbols."""

    symbol: Markup
    meaning: str
    value: str
    steps: Markup = Markup()
    remark: str = ""
    stored: str = ""
    """Where the record holds it."""


class Worked(NamedTuple):
    row: Row
    formula: Markup
    """Up to the limit, which is the row's."""
    provided: Markup
    """Up to the value."""
    remark: Markup


class Workings:
    def __init__(self, sheet: Sheet, prose: Prose) -> None:
        self._sheet, self._prose, self._words = sheet, prose, prose.words
        self._maths = Mathematics(prose.units, prose.words)
        self._whole = prose.result.design.absorber.fields

    def content(self, rows: Sequence[Row]) -> dict[str, Any]:
        sheet = self._sheet
        own = [row for row in rows if row.line.rule.part == sheet.part]
        quantities = [
            q for q in sheet.quantities if not (q.origin in ("stated", "assumed") and self._is_handed(q.name))
        ]
        return {
            "title": sheet.part and self._prose.label(sheet.part),
            "given": [self._given(q) for q in quantities if q.origin in ("stated", "assumed", "constant")],
            "stated": list(self._stated()),
            "derived": [self._derived(q) for q in quantities if q.origin in ("derived", "modelled")],
            "further": [self._given(q) for q in sheet.further if not sheet.part],
            "rules": [self._rule(row) for row in own if not row.line.examined],
            "examined": [row for row in own if row.line.examined],
            "idle": list(self._idle()),
        }

    def _is_handed(self, name: str) -> bool:
        """The whole has stated it for its parts."""
        return bool(self._sheet.part) and f"{self._sheet.part}.{name}" not in self._whole

    def _given(self, quantity: Quantity) -> Entry:
        symbol, meaning = self._maths.symbol(quantity), self._prose.text(quantity.meaning)
        if quantity.symbol is None:
            label = self._prose.label(quantity.name)
            symbol, meaning = (
                Markup(),
                meaning if meaning.startswith(label) else f"{label}: {meaning[:1].lower()}{meaning[1:]}",
            )
        if quantity.origin not in ("stated", "assumed"):
            return Entry(symbol, meaning, self._maths.value(quantity, quantity.value))
        value = self._prose.value(self._sheet.result.design.absorber.fields[quantity.name], quantity.value)
        if quantity.origin == "assumed":
            return Entry(symbol, self._words("assumed", what=meaning), value)
        if isinstance(quantity.value, Toleranced):
            return Entry(symbol, meaning, value)
        return Entry(
            symbol,
            meaning,
            value,
            stored="/".join(filter(None, ("record", self._sheet.part, *quantity.name.split(".")))),
        )

    def _stated(self) -> Iterator[str]:
        """All that is no quantity, and is not on page one."""
        prose, result, part = self._prose, self._sheet.result, self._sheet.part
        absorber, values = result.design.absorber, result.design.values
        shown = {"attributes", "standards", *absorber.slots, *absorber.physics.duty, *absorber.physics.examination}
        shown.update(() if part else NAMES)
        for name, spec in absorber.fields.items():
            value = values.get(name, result.defaults.get(name))
            if value is None or "." in name or isinstance(spec.type, Kind) or self._is_handed(name):
                continue
            if name in shown and not (isinstance(value, str) and len(value) > LONGEST_NAME):
                continue
            if isinstance(value, bool) and len(phrases := absorber.physics.symbols.get(name, ())) > 1:
                text = self._words.phrase(phrases[not value])
            else:
                text = f"{prose.name(name)}: {shortened(prose.value(spec, value), _LONGEST_LIST)}"
            yield text if name in values else self._words("assumed", what=text)
        attributes = list(values.get("attributes", {}).items())
        for name, value in attributes[:_MOST_ATTRIBUTES]:
            yield f"{shortened(name, LONGEST_NAME)}: {shortened(str(value), LONGEST_TEXT)}"
        if attributes[_MOST_ATTRIBUTES:]:
            yield self._words("more_attributes", count=len(attributes) - _MOST_ATTRIBUTES)

    def _derived(self, quantity: Quantity) -> Entry:
        maths = self._maths
        value = show(quantity.value, quantity.kind, maths.units)
        steps = maths.steps(quantity.formula, value) if quantity.formula else []
        chain = Markup().join(step + _EQUALS for step in steps)
        return Entry(
            maths.symbol(quantity), self._prose.text(quantity.meaning), value, chain, self._since(quantity.reasons)
        )

    def _since(self, reasons: Sequence[Reason]) -> str:
        causes = [reason for reason in reasons if reason.form != "table"]
        parts = [self._maths.reasons([reason]) for reason in dict.fromkeys(reasons) if reason.form == "table"]
        parts += [self._words.html("since", reasons=self._maths.reasons(causes))] if causes else []
        return Markup(", ").join(parts)

    def _rule(self, row: Row) -> Worked:
        line, rule, maths, w = row.line, row.line.rule, self._maths, self._words
        formula = provided = Markup()
        remarks: list[str] = []
        if line.sides and rule.comparison:
            value, limit = line.sides
            formula = Markup("{} {} ").format(maths.formula(value), SIGNS[rule.comparison])
            formula += Markup().join(step + _EQUALS for step in maths.steps(limit, row.required.partition(" ")[2]))
            provided = Markup().join(step + _EQUALS for step in maths.steps(value, row.provided)[1:])
        elif rule.comparison and rule.margin is not None:
            formula = Markup("{} ").format(SIGNS[rule.comparison])
        if line.sides or rule.status != "pass":
            remarks.append(self._since(line.reasons))
        if rule.corner:
            remarks.append(w.html("corner", ends=Markup(", ").join(map(self._end, rule.corner))))
            remarks += [] if rule.nominal_margin is None else [w("nominal", margin=show_margin(rule.nominal_margin))]
        if rule.message:
            remarks.append(self._prose.lack(line))
        if row.waiver:
            remarks.append(w("waiver", **{key: shortened(str(text), LONGEST_TEXT) for key, text in row.waiver.items()}))
        return Worked(row, formula, provided, Markup("; ").join(map(escaped, filter(None, remarks))))

    def _end(self, end: Figure) -> Markup:
        name = end.name.removeprefix(f"{self._sheet.part}.")
        known = (self._maths.symbol(q) for q in self._sheet.quantities if q.name == name and q.origin == "stated")
        value = amount(cast(float, end.value), end.kind, self._prose.units)
        return Markup("{}\xa0=\xa0{}").format(next(known, self._prose.name(name)), measure(value).replace(" ", "\xa0"))

    def _idle(self) -> Iterator[Markup]:
        """A line for each reason. Not a clause that another rule judges, nor the project's own guards."""
        lines = self._sheet.lines
        idle = [line for line in lines if line.rule.status == "not_applicable" and not line.examined]
        judged = {
            (line.rule.pack, line.rule.clause)
            for line in lines
            if line.rule.status != "not_applicable" or line.examined
        }
        own = {bound.pack.id for bound in self._sheet.result.plan.packs if not bound.pack.installed}
        found: dict[Markup, list[str]] = {}
        for line in idle:
            rule = line.rule
            if rule.pack in own or (rule.clause and (rule.pack, rule.clause) not in judged):
                found.setdefault(self._maths.reasons(line.reasons), []).append(
                    self._prose.cited(rule.title, rule.clause)
                )
        for reasons, titles in found.items():
            rules = "; ".join(dict.fromkeys(titles))
            yield self._words.html("idle" if reasons else "idle_alone", rules=rules, reasons=reasons)
