"""Every row at every count, as the buffer of one side of the lift."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any, Literal, NamedTuple

import numpy as np

from checker import limits
from checker.engine.bulk import Positions
from checker.engine.outcome import Outcome
from checker.engine.packs.binding import BoundRule
from checker.engine.result import RuleResult, rule_result
from checker.errors import InputError, Problem
from checker.findings.selection import Offer, Rejection
from checker.records import Design
from checker.records.fields.textual import Choice, Flag
from checker.records.many import spread
from checker.workflows.select.columns import Columns, answers, columns_of
from checker.workflows.select.products import Row
from checker.workflows.select.sieve import Sieve
from checker.workflows.select.site import SITE_FACTS, SPEEDS, Site, Values, parts_named

_FEWEST = 4
"""Fewer candidates are judged faster one at a time."""


class Trial(NamedTuple):
    """Of one candidate, or of columns of them."""

    obstacles: tuple[RuleResult, ...] = ()
    gaps: tuple[str, ...] = ()
    margins: Sequence[tuple[str, Any]] = ()
    warnings: tuple[str, ...] = ()
    conflicts: tuple[Problem, ...] = ()


class Side:
    def __init__(self, site: Site, slot: str, counts: Sequence[int], other: Values | None = None) -> None:
        """`other` holds the values of the other buffer. Without it, the rules that need that buffer wait."""
        self._site, self._slot, self._counts = site, slot, counts
        self._lift = {**site.values, **(other or {})}
        self._nominal = Design(site.absorber, self._lift).picked(lambda name, value: float(value)).values
        self._awaited = {name for name in site.sides.values() if name != slot and name not in self._lift}
        self._bare = {(rule.pack, rule.id): rule for rule in site.bare.rules}
        self.offers: dict[Row, list[Offer]] = {}
        """Of each row that passes: at its least count, and at greater ones as far as they were tried."""
        self.rejections: dict[Row, Rejection] = {}

    def judge(self, rows: Sequence[Row], *, every_count: bool = False) -> Side:
        fitting = []
        for row in rows:
            if problems := row.problems or tuple(self._misfits(row)):
                verdict: Literal["invalid", "fail"] = "invalid" if row.problems else "fail"
                self.rejections[row] = Rejection(row.id, row.source, verdict, problems=problems)
            else:
                fitting.append(row)
        members = self._site.absorber.members
        for columns in columns_of(fitting, self._counts, lambda t, n: isinstance(members[t].fields[n], Choice | Flag)):
            try:
                self._judge_alike(columns, every_count)
            except InputError as error:
                self.rejections |= {
                    r: Rejection(r.id, r.source, "invalid", problems=error.problems) for r in columns.rows
                }
        return self

    def _misfits(self, row: Row) -> Iterator[Problem]:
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

    def _judge_alike(self, columns: Columns, every_count: bool) -> None:
        site = self._site

        def design(positions: Positions, lift: Values = self._nominal) -> Design:
            return Design(site.absorber, {**lift, **site.part(self._slot, columns.type, *columns.values(positions))})

        plan = site.library.plan(design(columns.all), site.standards, strict=site.strict)
        rules = [bound for bound in plan.rules if bound.part == self._slot]
        rules += (bound for bound in plan.rules if not bound.part and self._awaited.isdisjoint(parts_named(bound)))
        sieve = Sieve(columns, plan, design, rules)
        for row, count, failed in sieve.ruled_out():
            self.rejections[row] = Rejection(row.id, row.source, "fail", count, failed)

        trials: dict[int, Trial] = {}
        member = site.absorber.members[columns.type]
        is_plain = np.array([Design(member, row.values).is_plain for row in columns.rows]).repeat(len(self._counts))
        together = sieve.passed[is_plain[sieve.passed]]
        for positions, trial in answers(lambda at: self._trial(design(at, self._lift).values), together, _FEWEST):
            if trial:
                trials |= zip(positions.tolist(), _each(trial, len(positions)), strict=True)
        for position in sieve.passed.tolist():
            row, count = columns.candidate(position)
            if every_count or row not in self.offers:
                self._decide(row, count, trials.get(position))

    def _decide(self, row: Row, count: int, trial: Trial | None) -> None:
        trial = trial or self._trial(self._lift | self._site.part(self._slot, row.type, row.values, count))
        if trial.conflicts:
            rejection = Rejection(row.id, row.source, "invalid", count, problems=trial.conflicts)
        elif trial.obstacles or trial.gaps:
            fails, gaps = any(rule.blocks == "fail" for rule in trial.obstacles), tuple(map(Problem, trial.gaps))
            rejection = Rejection(row.id, row.source, "fail" if fails else "incomplete", count, trial.obstacles, gaps)
        else:
            governing, margin = min(trial.margins, key=lambda pair: pair[1], default=(None, None))
            price = row.price and round(row.price.amount * count, 6)
            offer = Offer(row.id, row.source, row.type, count, margin, governing, price, trial.warnings, row.unread)
            self.offers.setdefault(row, []).append(offer)
            self.rejections.pop(row, None)
            return
        if row not in self.offers:
            self.rejections[row] = min(self.rejections.get(row, rejection), rejection, key=remoteness)

    def _trial(self, values: Values) -> Trial:
        if conflicts := tuple(_conflicts(Design(self._site.absorber, values), self._slot)):
            return Trial(conflicts=conflicts)
        result = self._site.judge(values)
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
        return Trial(tuple(obstacles), result.parts[self._slot].gaps, margins, tuple(warnings))

    def _governs(self, bound: BoundRule) -> bool:
        """A margin that the lift has with any buffer would hide the differences between them."""
        own = bound.part == self._slot or (not bound.part and self._bare_status(bound) != "pass")
        return own and bound.rule.governs and bound.rule.severity == "requirement"

    def _bare_status(self, bound: BoundRule) -> str | None:
        return rule.status if (rule := self._bare.get((bound.rule.pack, bound.rule.id))) else None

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


def _is_a_products(name: str) -> bool:
    return name.partition(".")[2] not in ("", *SITE_FACTS, "mounting")


def remoteness(rejection: Rejection) -> tuple[int, bool, int, float]:
    """How far it is from a pass."""
    shortfall = -sum(rule.margin or 0.0 for rule in rejection.rules)
    return (
        ("incomplete", "fail", "invalid").index(rejection.verdict),
        not rejection.rules,
        len(rejection.rules),
        shortfall,
    )


def _each(trial: Trial, size: int) -> Iterator[Trial]:
    """Of each candidate in the columns."""
    names = [name for name, _ in trial.margins]
    figures = [[each for _, each in trial.margins], [[r.value, r.limit, r.margin] for r in trial.obstacles]]
    for margins, sides in spread(figures) or repeat(figures, size):
        pairs = zip(trial.obstacles, sides, strict=True)
        obstacles = tuple([replace(rule, value=one, limit=other, margin=share) for rule, (one, other, share) in pairs])
        yield Trial(obstacles, trial.gaps, list(zip(names, margins, strict=True)), trial.warnings, trial.conflicts)


def _conflicts(design: Design, slot: str) -> Iterator[Problem]:
    """Between a row and the lift, each of which is possible alone."""
    part = design.parts[slot]
    own = part.absorber.record.model_construct(**part.values).conflicts()
    for conflict in (*own, *design.absorber.joint_conflicts(design.values)):
        yield Problem(conflict.message, conflict.fields[0])
    if len(names := design.tolerances) > limits.TOLERANCES:
        yield Problem(f"with the lift's, {len(names)} quantities have a tolerance. The limit is {limits.TOLERANCES}.")
