"""The packs that judge a design, ready to run on any number of designs of one type."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from types import MappingProxyType
from typing import Any, NamedTuple

from checker.engine.conclusion import Conclusion, conclude
from checker.engine.corners import Corner, at_worst, field_of_place
from checker.engine.outcome import Outcome, outcome_of
from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.packs.pack import Pack
from checker.engine.settled import Settled
from checker.records import Absorber, Design, Facts
from checker.records.facts import facts_of

_MOST_SHAPES = 1024
_MOST_CONCLUSIONS = 4096
_NONE: Mapping[Any, Any] = MappingProxyType({})


class Evaluation(NamedTuple):
    """Of one design; or of columns of designs that all take one way through the rules, whose figures are `Many`."""

    design: Design
    outcomes: list[Outcome]
    """Of every rule of the plan, in its order."""
    facts: Facts
    """Exactly what its own rules have read, at the nominal values. Whoever wants more takes a copy."""
    conclusion: Conclusion
    read: Collection[str]
    """The names that any rule has read: at a corner too, or for a part."""
    corners: Mapping[int, Corner] = _NONE
    """By the rule's place."""
    parts: Mapping[str, Evaluation] = _NONE


class Plan:
    def __init__(
        self,
        absorber: Absorber,
        packs: Sequence[BoundPack],
        chosen: Iterable[str],
        unchosen: Sequence[Pack] = (),
        *,
        strict: bool = False,
        parts: Mapping[str, Plan] = _NONE,
    ) -> None:
        """`chosen` holds the ids of the packs that were named or stand in by default: each must judge something."""
        self.absorber, self.strict, self.parts = absorber, strict, parts
        self.chosen: tuple[str, ...] = tuple(
            dict.fromkeys((*chosen, *(name for plan in parts.values() for name in plan.chosen)))
        )
        self.own_packs = tuple(packs)
        every: dict[str, BoundPack] = {}
        for bound in (*packs, *(bound for plan in parts.values() for bound in plan.packs)):
            every.setdefault(bound.pack.id, bound)
        self.packs: tuple[BoundPack, ...] = tuple(every.values())
        """Its own, and then any that only its parts have, as they were compiled for a part."""
        self.unchosen = tuple(unchosen)
        """The user's own packs for this type that do not run. The inputs that they declare are still taken."""
        self.notes = tuple(
            f"The pack {pack.id} was loaded but not chosen, so its rules did not run. Name it as a standard."
            for pack in unchosen
        )
        installed = {bound.rule.id for pack in packs if pack.pack.installed for bound in pack.rules}
        self._own = tuple(bound for pack in packs for bound in pack.rules if bound.rule.yields_to not in installed)
        self.rules: tuple[BoundRule, ...] = (
            *self._own,
            *(replace(rule, part=part) for part, plan in parts.items() for rule in plan.rules),
        )
        """Its own, and then each part's."""
        self.definitions = absorber.definitions | {k: d for pack in packs for k, d in pack.definitions.items()}
        self._defaults = {name: f"{name} = {absorber.fields[name].show(v)}" for name, v in absorber.defaults.items()}
        self._judgeable = frozenset(name for name, spec in absorber.fields.items() if not spec.label)
        self._optional = [
            (place, _own_values(bound))
            for place, bound in enumerate(self._own)
            if bound.rule.optional and bound.rule.severity != "warning" and not bound.needed
        ]
        self._shape = lru_cache(_MOST_SHAPES)(partial(Settled, self._own, self.definitions, {}))
        answerable = [pack for pack in packs if pack.pack.id in self.chosen]
        self._conclude = lru_cache(_MOST_CONCLUSIONS)(partial(conclude, self.rules, answerable, strict))

    def facts(self, design: Design) -> Facts:
        return facts_of(design.values, self.definitions)

    def settle(self, design: Design, varying: Collection[str]) -> Settled:
        """For evaluating one design at many values of a few fields."""
        varying = {*varying, *map(field_of_place, design.tolerances)}
        settled = Settled(self._own, self.definitions, design.values, varying)
        for part, member in design.parts.items():
            outer = partial(self.absorber.outer, part)
            settled.parts[part] = self.parts[part].settle(member, [n for n in member.values if outer(n) in varying])
        return settled

    def evaluate(self, design: Design, settled: Settled | None = None) -> Evaluation:
        """The one way to a verdict: for a check, for each trial of `solve`, and for a gate's columns."""
        values, corners = design.values, _NONE
        read: Collection[str]
        if tolerances := design.tolerances:
            settled = settled or self.settle(design, ())
            outcomes, facts, read, corners = at_worst(self._own, design, tolerances, partial(self._judge, settled))
        else:
            outcomes, facts = self._judge(settled, design)
            read = facts
        parts = _NONE
        gaps: list[str] = []
        if self.parts:
            known = settled.parts if settled else {}
            parts = {part: self.parts[part].evaluate(each, known.get(part)) for part, each in design.parts.items()}
            read, corners = set(read), dict(corners)
            for part, found in parts.items():
                outer = partial(self.absorber.outer, part)
                read |= {part, *(outer(name) for name in found.read if name.__class__ is str)}
                corners |= {len(outcomes) + place: corner for place, corner in found.corners.items()}
                outcomes += found.outcomes
                gaps += (f"{part}: {gap}" for gap in found.conclusion.gaps)
        defaults = tuple([text for name, text in self._defaults.items() if name in read and name not in values])
        unjudged: tuple[str, ...] = ()
        if not self._judgeable.isdisjoint(unread := values.keys() - read):
            unjudged = tuple([name for name in self.absorber.fields if name in unread and name in self._judgeable])
            # An optional rule whose own value is stated cannot be left to an inspector.
            for place, own in self._optional:
                if outcomes[place].status == "undeclared" and not own.isdisjoint(unjudged):
                    outcomes[place] = outcomes[place]._replace(status="missing")
        conclusion = self._conclude(tuple([each[0] for each in outcomes]), defaults, unjudged, tuple(gaps))
        return Evaluation(design, outcomes, facts, conclusion, read, corners, parts)

    def _judge(self, settled: Settled | None, design: Design) -> tuple[list[Outcome], Facts]:
        common = settled or self._shape(tuple(design.values))
        facts = facts_of(design.values, self.definitions, common.facts)
        outcomes = [fixed or outcome_of(bound, facts) for bound, fixed in zip(self._own, common.outcomes, strict=True)]
        if settled:
            settled.learn(facts)
        return outcomes, facts


def _own_values(bound: BoundRule) -> frozenset[str]:
    """The names on the side of its check that is judged."""
    judged = bound.comparison.value if bound.comparison else bound.check
    return judged.names
