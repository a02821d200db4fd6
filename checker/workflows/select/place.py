"""The place of one buffer in the lift, and what a candidate does there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any, NamedTuple

from checker import limits
from checker.engine.outcome import Outcome
from checker.engine.packs.binding import BoundRule
from checker.engine.plan import Plan
from checker.engine.rule_result import RuleResult, rule_result
from checker.errors import Problem
from checker.records import Context, Design
from checker.records.fields.numeric import Count
from checker.records.fields.textual import Choice
from checker.records.many import spread
from checker.records.unknown import Unknown
from checker.workflows.gate.doubts import could_be
from checker.workflows.select.products import Row
from checker.workflows.select.site import SITE_FACTS, SPEEDS, Site, Values, parts_named


class Trial(NamedTuple):
    """Of one candidate, or of columns of them."""

    obstacles: tuple[RuleResult, ...] = ()
    gaps: tuple[str, ...] = ()
    margins: Sequence[tuple[str, Any]] = ()
    warnings: tuple[str, ...] = ()
    conflicts: tuple[Problem, ...] = ()
    defaults: tuple[str, ...] = ()
    """The buffer's that a rule has read, each as "name = value"."""

    def each(self, size: int) -> Iterator[Trial]:
        """Of each candidate in the columns."""
        names = [name for name, _ in self.margins]
        figures = [[each for _, each in self.margins], [[r.value, r.limit, r.margin] for r in self.obstacles]]
        for margins, sides in spread(figures) or repeat(figures, size):
            pairs = zip(self.obstacles, sides, strict=True)
            rules = tuple([replace(rule, value=one, limit=other, margin=share) for rule, (one, other, share) in pairs])
            yield Trial(rules, self.gaps, list(zip(names, margins, strict=True)), *self[3:])


class Place:
    def __init__(self, site: Site, slot: str, other: Values | None = None) -> None:
        """`other` holds the values of the other buffer. Without it, the rules that need that buffer wait."""
        self._site, self._slot = site, slot
        self._lift = {**site.values, **(other or {})}
        self._nominal = Design(site.absorber, self._lift).nominal.values
        self._awaited = {name for name in site.sides.values() if name != slot and name not in self._lift}
        self._bare = {(rule.pack, rule.id): rule for rule in site.bare.rules}
        self._settled = {(bound.rule.pack, bound.rule.id) for bound in site.bare.plan.rules if _settled(bound, site)}

    def design(self, type_name: str, product: Values, count: Any, *, nominal: bool = False) -> Design:
        lift = self._nominal if nominal else self._lift
        return Design(self._site.absorber, {**lift, **self._site.part(self._slot, type_name, product, count)})

    def rules(self, plan: Plan) -> list[BoundRule]:
        """The buffer's own, and then those of the lift that do not speak of an absent buffer."""
        lifts = [bound for bound in plan.rules if not bound.part and self._awaited.isdisjoint(parts_named(bound))]
        return [bound for bound in plan.rules if bound.part == self._slot] + lifts

    def misfits(self, row: Row) -> Iterator[Problem]:
        """Where the row says that it is not for this place."""
        absorber = self._site.absorber
        if row.serves not in (None, absorber.slots[self._slot].fixed["serves"]):
            yield Problem(f"the row is for the {row.serves} alone.", "serves")
        if row.speed and round(self._site.speed - row.speed, 9) > 0:
            own, lifts = (absorber.fields[SPEEDS[0]].show(speed) for speed in (row.speed, self._site.speed))
            yield Problem(f"the row is for {own}, and the lift runs at {lifts}.", SPEEDS[0])
        for name, wanted in self._site.kept[self._slot].items():
            if (own := row.type if name == "type" else row.values.get(name, wanted)) != wanted:
                show = absorber.fields[self._slot if name == "type" else f"{self._slot}.{name}"].show
                yield Problem(f"it is {show(own)} here, but the lift asks for {show(wanted)}.", name)

    def doubts(self, row: Row, count: int, trial: Trial) -> Iterator[Problem]:
        """As in a gate: an unread cell could be what a default stood in for, and with it the row would not pass."""
        for name, _, default in (text.partition(" = ") for text in trial.defaults if row.unread):
            spec = self._site.absorber.fields.get(f"{self._slot}.{name}")
            for title, cell in row.unread.items() if isinstance(spec, Count | Choice) else ():
                if spec and (value := could_be(Context(), spec, title, cell)) is not None:
                    other = self.trial(self.design(row.type, row.values | {name: value}, count))
                    if other.obstacles or other.gaps:
                        cause = f"this unread column could hold {name}, and {value} in place of {default} does not pass"
                        yield Problem(f"{cause}. Map the column, to {name} or to attribute.", key=title)

    def trial(self, design: Design) -> Trial:
        if conflicts := tuple(_conflicts(design, self._slot)):
            return Trial(conflicts=conflicts)
        result = self._site.judge(design.values)
        obstacles, margins, warnings = [], [], []
        for place, (bound, outcome) in enumerate(zip(result.plan.rules, result.evaluation.outcomes, strict=True)):
            if outcome.status == "not_applicable" or (outcome.status == "undeclared" and not self._site.strict):
                continue
            rule = rule_result(bound, outcome, self._site.strict, result.design)
            if rule.blocks and not self._waits(bound, outcome):
                obstacles.append(result.rules[place] if place in result.evaluation.corners else rule)
            elif rule.status == "warn" and bound.part in (None, self._slot):
                warnings.append(rule.id)
            elif rule.status == "pass" and rule.margin is not None and self._governs(bound):
                margins.append((rule.id, rule.margin))
        obstacles.sort(key=lambda rule: (rule.blocks != "fail", rule.part is None))
        own = result.evaluation.parts[self._slot].conclusion
        return Trial(tuple(obstacles), own.gaps, margins, tuple(warnings), (), own.defaults)

    def _governs(self, bound: BoundRule) -> bool:
        """A margin that the lift has with any buffer would hide the differences between them."""
        own = bound.part == self._slot if bound.part else (bound.rule.pack, bound.rule.id) not in self._settled
        return own and bound.rule.governs and bound.rule.severity == "requirement"

    def _waits(self, bound: BoundRule, outcome: Outcome) -> bool:
        """Whether it lacks only the other buffer, or what the lift leaves unsaid whatever its buffers."""
        if bound.part:
            return False
        if not self._awaited.isdisjoint(parts_named(bound)) and outcome.unknown is None:
            return True
        if outcome.unknown is None or outcome.unknown.error:
            return False
        ways = outcome.unknown.ways
        mine = [[_is_a_products(name) for name in way] for way in ways]
        if any(map(all, mine)) or all(map(any, mine)):
            return False
        bare = self._bare.get((bound.rule.pack, bound.rule.id))
        return all(not self._awaited.isdisjoint(way) for way in ways) or bool(bare and bare.blocks)


def _settled(bound: BoundRule, site: Site) -> bool:
    """Whether the lift alone gives both sides of a rule, even if its buffers decide whether the rule applies."""
    sides = (bound.comparison.value, bound.comparison.limit) if bound.comparison else ()
    facts = site.bare.evaluation.facts
    known = len(facts)
    values = [side.evaluate(facts) for side in sides]
    facts.forget(known)
    return not any(isinstance(value, Unknown) for value in values)


def _is_a_products(name: str) -> bool:
    return name.partition(".")[2] not in ("", *SITE_FACTS, "mounting")


def _conflicts(design: Design, slot: str) -> Iterator[Problem]:
    """Between a row and the lift, each of which is possible alone."""
    part = design.parts[slot]
    own = part.absorber.record(part.values).conflicts()
    for conflict in (*own, *design.absorber.joint_conflicts(design.values)):
        yield Problem(conflict.message, conflict.fields[0])
    if len(names := design.tolerances) > limits.TOLERANCES:
        yield Problem(f"with the lift's, {len(names)} quantities have a tolerance. The limit is {limits.TOLERANCES}.")
