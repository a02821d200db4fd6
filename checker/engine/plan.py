"""The packs that judge a design, ready to run on any number of designs of one type."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from checker.engine.conclusion import Conclusion, conclude
from checker.engine.outcome import Outcome, outcome_of
from checker.engine.packs.binding import BoundPack, BoundRule
from checker.engine.packs.pack import Pack
from checker.engine.settled import Settled
from checker.records import Absorber, Design, Facts
from checker.records.facts import facts_of

_MOST_SHAPES = 1024
_MOST_CONCLUSIONS = 4096


class Evaluation(NamedTuple):
    """Of one design; or of columns of designs that all take one way through the rules, whose figures are `Many`."""

    design: Design
    outcomes: list[Outcome]
    """Of every rule of the plan, in its order."""
    facts: Facts
    """Exactly what the rules that ran have read. Whoever wants more takes a copy."""
    conclusion: Conclusion


class Plan:
    def __init__(
        self,
        absorber: Absorber,
        packs: Sequence[BoundPack],
        chosen: Iterable[str],
        unchosen: Sequence[Pack] = (),
        *,
        strict: bool = False,
    ) -> None:
        """`chosen` holds the ids of the packs that were named or stand in by default: each must judge something."""
        self.absorber, self.packs, self.chosen, self.strict = absorber, tuple(packs), tuple(chosen), strict
        self.unchosen = tuple(unchosen)
        """The user's own packs for this type that do not run. The inputs that they declare are still taken."""
        self.notes = tuple(
            f"The pack {pack.id} was loaded but not chosen, so its rules did not run. Name it as a standard."
            for pack in unchosen
        )
        self.rules = tuple(rule for pack in packs for rule in pack.rules)
        self.definitions = absorber.definitions | {k: d for pack in packs for k, d in pack.definitions.items()}
        self._defaults = {name: f"{name} = {absorber.fields[name].show(v)}" for name, v in absorber.defaults.items()}
        self._judgeable = frozenset(name for name, spec in absorber.fields.items() if not spec.label)
        self._optional = [
            (place, _own_values(bound))
            for place, bound in enumerate(self.rules)
            if bound.rule.optional and bound.rule.severity != "warning"
        ]
        self._shape = lru_cache(_MOST_SHAPES)(partial(Settled, self.rules, self.definitions, {}))
        answerable = [pack for pack in packs if pack.pack.id in self.chosen]
        self._conclude = lru_cache(_MOST_CONCLUSIONS)(partial(conclude, self.rules, answerable, strict))

    def facts(self, design: Design) -> Facts:
        return facts_of(design.values, self.definitions)

    def settle(self, design: Design, varying: Collection[str]) -> Settled:
        """For evaluating one design at many values of a few fields."""
        return Settled(self.rules, self.definitions, design.values, varying)

    def evaluate(self, design: Design, settled: Settled | None = None) -> Evaluation:
        """The one way to a verdict: for a check, for each trial of `solve`, and for a gate's columns."""
        values = design.values
        common = settled or self._shape(tuple(values))
        facts = facts_of(values, self.definitions, common.facts)
        outcomes = [fixed or outcome_of(bound, facts) for bound, fixed in zip(self.rules, common.outcomes, strict=True)]
        if settled:
            settled.learn(facts)
        defaults = tuple([text for name, text in self._defaults.items() if name in facts and name not in values])
        unjudged: tuple[str, ...] = ()
        if not self._judgeable.isdisjoint(unread := values.keys() - facts.keys()):
            unjudged = tuple([name for name in self.absorber.fields if name in unread and name in self._judgeable])
            # An optional rule whose own value is stated is no longer left to an inspector.
            for place, own in self._optional:
                if outcomes[place].status == "undeclared" and not own.isdisjoint(unjudged):
                    outcomes[place] = outcomes[place]._replace(status="missing")
        conclusion = self._conclude(tuple([each[0] for each in outcomes]), defaults, unjudged)
        return Evaluation(design, outcomes, facts, conclusion)


def _own_values(bound: BoundRule) -> set[str]:
    """The names on the side of its check that is judged."""
    judged = bound.comparison.value if bound.comparison else bound.check
    return {node.id for node in ast.walk(judged.tree) if isinstance(node, ast.Name)}
