"""The calculation of a design, or of one of its parts: its quantities, and a line for each rule."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from checker.engine.outcome import outcome_of
from checker.engine.packs.binding import BoundRule
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.findings.calculation.quantities import Quantities
from checker.findings.calculation.reading import Reading, Unworkable
from checker.findings.calculation.terms import Quantity, Reason, Term, Use, leaves
from checker.records.facts import facts_of
from checker.records.unknown import Ways
from checker.units import Kind


@dataclass
class Line:
    place: int
    """Among the rules of the whole result."""
    rule: RuleResult
    bound: BoundRule
    sides: tuple[Term, Term] | None = None
    reasons: list[Reason] = field(default_factory=list)
    """For the branches of its sides; for its outcome, if it has no sides; or for why it does not apply."""
    lacks: Ways = ()
    examined: Literal["shown", "not_shown"] | None = None
    """Where a type examination stands in for it: whether that covers this duty."""


@dataclass
class Sheet:
    part: str | None
    result: Result
    lines: list[Line]
    quantities: list[Quantity]
    further: list[Quantity]
    """Results that no rule needs."""

    @property
    def rests_on_a_model(self) -> bool:
        """A clause is judged by a simulation, and not by arithmetic."""
        used = (leaf for line in self.lines if line.rule.clause for side in line.sides or () for leaf in leaves(side))
        return any(isinstance(leaf, Use) and leaf.quantity.origin == "modelled" for leaf in used)


def sheets(result: Result) -> list[Sheet]:
    return [_sheet(result, None, result), *(_sheet(result, *pair) for pair in result.parts.items())]


def _sheet(whole: Result, part: str | None, result: Result) -> Sheet:
    quantities = Quantities(result)
    lines = [Line(n, rule, whole.plan.rules[n]) for n, rule in enumerate(whole.rules) if rule.part == part]
    _mark_examined(result, lines)
    for line in lines:
        with suppress(Unworkable):
            _work(whole, quantities, line)
    for name in result.defaults:
        if (
            "." not in name
            and name in result.evaluation.read
            and isinstance(quantities.absorber.fields[name].type, Kind)
        ):
            quantities.of_field(name)
    needed = list(quantities)
    further = [
        quantities.new(name, None, figure.value, figure.kind, "modelled")
        for name, figure in result.metrics.items()
        if name in quantities.absorber.physics.reported and name not in quantities.entered
    ]
    return Sheet(part, result, lines, needed, further)


def _work(whole: Result, quantities: Quantities, line: Line) -> None:
    bound, status, facts = line.bound, line.rule.status, whole.facts_for(line.place)
    pack = next(pack for pack in quantities.result.plan.packs if pack.pack.id == line.rule.pack)
    if (unknown := whole.evaluation.outcomes[line.place].unknown) is not None:
        line.lacks = () if unknown.error or set(line.rule.missing) <= set(whole.design.values) else unknown.ways
    elif status == "not_applicable":
        if not line.examined and (unmet := next((c for c in bound.conditions if c.evaluate(facts) is False), None)):
            line.reasons = Reading(quantities, pack, unmet, facts).why(unmet.tree)
    elif bound.comparison:
        reading = Reading(quantities, pack, bound.check, facts)
        line.sides = reading.term(bound.comparison.value.tree), reading.term(bound.comparison.limit.tree)
        line.reasons = reading.reasons
    else:
        line.reasons = Reading(quantities, pack, bound.check, facts).why(bound.check.tree)


def _mark_examined(result: Result, lines: list[Line]) -> None:
    """A clause that would have applied but for the type examination is that examination's to show."""
    values, supplied = result.design.values, set(result.design.absorber.physics.examination)
    if supplied.isdisjoint(values):
        return
    without = facts_of({name: v for name, v in values.items() if name not in supplied}, result.plan.definitions)

    def applies_without(line: Line) -> bool:
        return outcome_of(line.bound, without).status != "not_applicable"

    # The rules that hold the examination against the duty are those that would not apply without it.
    own = [line.rule for line in lines if line.rule.status != "not_applicable" and not applies_without(line)]
    covers = any(rule.status == "pass" for rule in own) and not any(rule.blocks for rule in own)
    for line in lines:
        rule = line.rule
        idle = rule.status == "not_applicable" and rule.severity == "requirement" and rule.clause
        if idle and own and applies_without(line):
            line.examined = "shown" if covers else "not_shown"
