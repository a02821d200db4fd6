"""The sections of a result: the type's geometry at the nominal values, with what the rules found at each dimension."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from checker.engine.packs.binding import BoundPack
from checker.engine.result import Result
from checker.engine.rule_result import RuleResult
from checker.records import YES_NO, Facts
from checker.records.sections import Dimension, Section
from checker.records.unknown import Unknown
from checker.units import LENGTH


class Reading(NamedTuple):
    """A rule that compared two lengths."""

    rule: RuleResult
    value: float
    limit: float
    nominal: float
    """The value that is drawn. Under tolerances the rule's own is that of its worst corner."""

    @property
    def name(self) -> str:
        return "/".join(filter(None, (self.rule.part, self.rule.id)))

    @property
    def met(self) -> bool:
        return self.rule.status == "pass"

    @property
    def is_least(self) -> bool:
        return self.rule.comparison in (">", ">=")


class Drawing(NamedTuple):
    section: Section
    readings: dict[Dimension, list[Reading]]
    """Of each dimension that was judged: its tightest lower limit, and its tightest upper one."""
    elsewhere: list[tuple[str, list[Reading]]]
    packs: tuple[str, ...]
    """The titles of the packs for which it holds, where others place things differently."""


def drawings(result: Result) -> list[Drawing]:
    """A section in which nothing was judged is left out."""
    facts = result.plan.facts(result.design)
    readings = list(_readings(result))
    found = []
    for draw in result.design.absorber.physics.sections:
        # Codes may differ in where a thing stands, and then each has a drawing of its own.
        views: dict[Any, list[tuple[Section, BoundPack]]] = {}
        for pack in result.plan.own_packs:
            if (section := draw(partial(_known, facts, pack))) and _judged(section, readings, pack):
                views.setdefault(section.shapes, []).append((section, pack))
        for view in views.values():
            section = view[0][0]._replace(marks=tuple(dict.fromkeys(m for each, _ in view for m in each.marks)))
            packs = [pack for _, pack in view]
            titles = tuple(pack.pack.title for pack in packs if len(views) > 1)
            found.append(Drawing(section, _judged(section, readings, *packs), [], titles))
    shown = {name for each in found for dimension in each.readings for name in dimension.rules}
    for each in found:
        for label, names in each.section.elsewhere:
            if listed := _tightest(r for r in readings if r.name in names and r.name not in shown):
                each.elsewhere.append((label, listed))
                shown.update(names)
    return found


def _known(facts: Facts, pack: BoundPack, name: str) -> Any:
    if (let := name.removeprefix("pack/")) != name:
        if let not in pack.lets or pack.lets[let].term.type not in (LENGTH, YES_NO):
            return None
        name = pack.key(let)
    value = facts[name]
    return None if isinstance(value, Unknown) else float(value) if isinstance(value, float) else value


def _readings(result: Result) -> Iterator[Reading]:
    for place, rule in enumerate(result.rules):
        corner = result.evaluation.corners.get(place)
        nominal = corner.nominal.value if corner else rule.value
        judged = rule.status in ("pass", "fail", "warn") and rule.kind == LENGTH
        if judged and rule.value is not None and rule.limit is not None and nominal is not None:
            yield Reading(rule, rule.value, rule.limit, nominal)


def _judged(section: Section, readings: Sequence[Reading], *packs: BoundPack) -> dict[Dimension, list[Reading]]:
    own = [each for each in readings if any(each.rule.pack == pack.pack.id for pack in packs)]
    found = {
        size: _tightest(
            each
            for each in own
            if each.name in size.rules and abs(each.nominal - (size.head - size.foot)) <= section.agreement
        )
        for size in (*section.clearances, *section.travel, *section.marks)
    }
    return {size: each for size, each in found.items() if each}


def _tightest(readings: Iterable[Reading]) -> list[Reading]:
    def slack(each: Reading) -> tuple[bool, bool, float]:
        return not each.rule.blocks, each.met, (each.value - each.limit) * (1 if each.is_least else -1)

    sides: dict[bool, Reading] = {}
    for each in sorted(readings, key=slack):
        sides.setdefault(each.is_least, each)
    return [sides[side] for side in (True, False) if side in sides]
